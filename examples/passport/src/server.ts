import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { app, isProduction } from './app.js';
import { databaseFile, seedDemoUser } from './users.js';

const server = app.listen(Number(process.env.PORT || 3000), '127.0.0.1');
await once(server, 'listening');
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

console.log(`Users are in ${databaseFile}`);
if (!isProduction) {
  const body = JSON.stringify(seedDemoUser());
  console.log(`\n  curl ${address}/auth/login -H 'Content-Type: application/json' -d '${body}'\n`);
}
console.log(`Listening on ${address}`);
