import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createApp } from './app.js';
import { config } from './config.js';
import { postgres } from './database.js';
import { DEMO_USERS } from './demo-users.js';
import { seedDemoUsers } from './demo.js';
import { createTables } from './schema.js';

await createTables();
if (!config.isProduction) await seedDemoUsers();

// The app needs its own address for links, and with PORT=0 that is known only after listening.
const server = createServer().listen(config.port, '127.0.0.1');
await once(server, 'listening');
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
server.on('request', createApp(config.origin ?? address));

// A PostgreSQL URL may hold a password.
console.log(`Users are in ${postgres ? 'PostgreSQL' : config.databaseUrl}`);
if (!config.smtpUrl) console.log('Mail, with its links, is printed here.');
if (!config.isProduction) {
  const body = JSON.stringify(DEMO_USERS[0], ['username', 'password']);
  console.log('Log in a user whose hash ASP.NET Identity wrote, and the row turns to Argon2id:\n');
  console.log(`  curl ${address}/auth/login -H 'Content-Type: application/json' -d '${body}'\n`);
}
console.log(`Listening on ${address}`);
