// What logins do to the rest of the app: a static file's latency, and the process's peak memory.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DEFAULT_COSTS,
  fetchFile,
  forSeconds,
  labelOf,
  logInRepeatedly,
  SET_UPS,
  startWithCosts,
} from './load.js';
import { printTable, quantile, whole } from './report.js';

const rows = [];
for (const setUp of [...SET_UPS, 'passport-local + argon2']) {
  const server = await startWithCosts(setUp, DEFAULT_COSTS);
  await Promise.all([
    logInRepeatedly(server, 2, forSeconds(0.3)),
    ...Array.from({ length: 200 }, server.file),
  ]);

  const isOn = forSeconds(2.5);
  const [, times] = await Promise.all([
    logInRepeatedly(server, 32, isOn),
    // All the clients start in the same instant, which steady load would not repeat every few seconds.
    sleep(300).then(() => fetchFile(server, isOn)),
  ]);
  const few = await server.usage();

  // The recipes would need up to a minute to answer them all, so the server is stopped under them.
  const crowd = logInRepeatedly(server, 320, forSeconds(2)).catch((error) => {
    if (error.code !== 'ECONNRESET') throw error;
  });
  await sleep(2000);
  const many = await server.usage();
  await Promise.all([server.stop(), crowd]);
  rows.push([labelOf(setUp), ...[quantile(times, 0.99), few.peakMegabytes, many.peakMegabytes].map(whole)]);
}
printTable(
  'The rest of the app, at 64 MiB.',
  ['Set-up', 'File, p99 in ms', 'Peak MB, 32 clients', 'Peak MB, 320 clients'],
  rows,
);
