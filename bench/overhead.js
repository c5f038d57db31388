// The work around the hash: the server's CPU time for a whole login over HTTP, on the cheapest Argon2.
import { labelOf, logInRepeatedly, SET_UPS, startWithCosts } from './load.js';
import { printTable } from './report.js';

const LOGINS = 2000;

async function cpuMsOfEach(server) {
  const before = await server.usage();
  let left = LOGINS;
  await logInRepeatedly(server, 8, () => left-- > 0);
  return ((await server.usage()).cpuMs - before.cpuMs) / LOGINS;
}

const rows = [];
for (const setUp of SET_UPS) {
  const server = await startWithCosts(setUp, { memoryCost: 8, timeCost: 1 });
  // The first run is for the compiler.
  await cpuMsOfEach(server);
  rows.push([labelOf(setUp), (await cpuMsOfEach(server)).toFixed(2)]);
  await server.stop();
}
printTable('The work around the hash.', ['Set-up', 'CPU ms a login'], rows);
