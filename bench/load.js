// Starts servers on loopback and sends them load, for a bounded time.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hashSync } from '@node-rs/argon2';

export const PASSWORD = 'plum kettle on the ferry';
export const DEFAULT_COSTS = { memoryCost: 65536, timeCost: 3 };
export const OWASP_COSTS = { memoryCost: 19456, timeCost: 2 };

export const RECIPE = 'passport-local + @node-rs/argon2';
/** The recipe comes first, since the others are compared with it. */
export const SET_UPS = [
  RECIPE,
  ...['express', 'nestjs', 'fastify', 'fetch', 'passport'].map((name) => `saltcellar/${name}`),
];
export const labelOf = (setUp) => (setUp === RECIPE ? 'The recipe' : `\`${setUp}\``);

const staticFolder = mkdtempSync(join(tmpdir(), 'saltcellar-bench-'));
writeFileSync(join(staticFolder, 'static.txt'), 'x'.repeat(4096));
process.on('exit', () => rmSync(staticFolder, { recursive: true }));

export async function startServer(settings) {
  const child = fork(join(import.meta.dirname, 'server.js'), [JSON.stringify({ ...settings, staticFolder })]);
  const exited = once(child, 'exit');
  const [port] = await Promise.race([once(child, 'message'), exited]);
  if (!child.connected) throw new Error(`The server for ${settings.setUp} did not start.`);
  const agent = new http.Agent({ keepAlive: true, maxFreeSockets: 1024 });

  const send = (options, body) =>
    new Promise((resolve, reject) => {
      const start = performance.now();
      const request = http.request(
        { host: '127.0.0.1', port, agent, timeout: 120_000, ...options },
        (response) =>
          response.resume().on('end', () =>
            resolve({
              status: response.statusCode,
              headers: response.headers,
              ms: performance.now() - start,
            }),
          ),
      );
      request
        .on('timeout', () => request.destroy(new Error('no answer')))
        .on('error', reject)
        .end(body);
    });

  return {
    file: () => send({ path: '/static.txt' }),
    login: (username, password = PASSWORD, address = '10.0.0.1') =>
      send(
        {
          method: 'POST',
          path: '/auth/login',
          headers: { 'Content-Type': 'application/json', 'X-Forwarded-For': address },
        },
        JSON.stringify({ username, password }),
      ),
    async usage() {
      child.send('usage');
      const [{ maxRSS, userCPUTime, systemCPUTime }] = await once(child, 'message');
      return { peakMegabytes: maxRSS / 1024, cpuMs: (userCPUTime + systemCPUTime) / 1000 };
    },
    async stop() {
      agent.destroy();
      child.disconnect();
      await exited;
    },
  };
}

/** A server on which every name beginning "user" has an Argon2id hash of these costs. */
export const startWithCosts = (setUp, costs) =>
  startServer({
    setUp,
    current: { format: 'argon2', ...costs },
    rows: { user: { hash: hashSync(PASSWORD, costs) } },
  });

/** Fetches the static file 50 times a second while `isOn`, and gives each time taken. */
export async function fetchFile(server, isOn) {
  const times = [];
  while (isOn()) {
    const { status, ms } = await server.file();
    if (status !== 200) throw new Error(`The static file answered ${status}.`);
    times.push(ms);
    await sleep(20);
  }
  return times;
}

export const ownAddress = (index) => `10.1.${index >> 8}.${index & 255}`;

/** Each client logs in again as soon as it is answered, and waits a second if it is told `busy`. */
export async function logInRepeatedly(server, clients, isOn, addressOf = ownAddress) {
  const counts = { logins: 0, busy: 0 };
  async function client(index) {
    while (isOn()) {
      const { status } = await server.login(`user${index}`, PASSWORD, addressOf(index));
      if (status !== 200 && status !== 503) throw new Error(`A login answered ${status}.`);
      counts[status === 200 ? 'logins' : 'busy']++;
      if (status === 503) await sleep(1000);
    }
  }
  await Promise.all(Array.from({ length: clients }, (_, index) => client(index)));
  return counts;
}

export function forSeconds(seconds) {
  const end = performance.now() + seconds * 1000;
  return () => performance.now() < end;
}

/** The rate counts every login, up to the moment when the last is answered. */
export async function loginRate(server, clients, seconds) {
  const start = performance.now();
  const { logins } = await logInRepeatedly(server, clients, forSeconds(seconds));
  return (1000 * logins) / (performance.now() - start);
}
