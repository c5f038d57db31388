// The work around the hash: the server's CPU time for a whole login over HTTP, on the cheapest Argon2.
import { labelOf, loginRate, SET_UPS, startWithCosts } from './load.js';
import { printTable } from './report.js';

const rows = [];
for (const setUp of SET_UPS) {
  const server = await startWithCosts(setUp, { memoryCost: 8, timeCost: 1 });
  await loginRate(server, 8, 2);
  rows.push([labelOf(setUp), (await loginRate(server, 8, 1.5)).cpuMs.toFixed(2)]);
  await server.stop();
}
printTable('The work around the hash.', ['Set-up', 'CPU ms a login'], rows);
