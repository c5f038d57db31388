// How long a wrong password takes on each kind of row, over HTTP, with no failureTimeMs set.
import { createHash, pbkdf2Sync, randomBytes } from 'node:crypto';
import { createHasher } from 'saltcellar';
import { logInRepeatedly, OWASP_COSTS, ownAddress, PASSWORD, startServer } from './load.js';
import { median, printTable } from './report.js';

// Low costs make the most samples in the time, and give a difference the least room to hide.
const current = { format: 'argon2', ...OWASP_COSTS };
const argon2 = await createHasher({ current }).hash(PASSWORD);
const salt = randomBytes(16);
const KINDS = {
  Unknown: undefined,
  'No password': { hash: null },
  Damaged: { hash: argon2.slice(0, 60) },
  Disabled: { hash: argon2, disabled: true },
  'SHA-1': { hash: `{SHA}${createHash('sha1').update(PASSWORD).digest('base64')}` },
  'Identity V2': {
    hash: Buffer.concat([Buffer.of(0), salt, pbkdf2Sync(PASSWORD, salt, 1000, 32, 'sha1')]).toString(
      'base64',
    ),
  },
  Argon2id: { hash: argon2 },
  'bcrypt 10': { hash: await createHasher({ current: { format: 'bcrypt', cost: 10 } }).hash(PASSWORD) },
};
const names = Object.keys(KINDS);
const server = await startServer({
  setUp: 'saltcellar/express',
  current,
  rows: { ...KINDS, user: { hash: argon2 } },
  options: { throttle: false },
});

let series = 1;

async function medians(password, rounds) {
  series++;
  const times = Object.fromEntries(names.map((name) => [name, []]));
  // Each probe has an address of its own, so that all have one rank in the queue.
  // The first round shows the server each kind. Later ones vary which kind follows which.
  for (let round = 0; round <= rounds; round++) {
    for (let index = 0; index < names.length; index++) {
      const name = names[(index * (2 * round + 1) + round) % names.length];
      const { status, ms } = await server.login(name, password, `10.${series}.${round}.${index}`);
      if (status !== 401) throw new Error(`A wrong password for "${name}" answered ${status}.`);
      if (round > 0) times[name].push(ms);
    }
  }
  const values = names.map((name) => median(times[name]));
  const spread = `${(100 * (Math.max(...values) / Math.min(...values) - 1)).toFixed(1)}%`;
  return [...values.map((ms) => ms.toFixed(0)), spread, rounds];
}

const columns = [await medians('wrong', 7), await medians('x'.repeat(4096), 7)];
let isLoaded = true;
let logins = 0;
// From new addresses, as the probes are, or the queue would serve these first.
const load = logInRepeatedly(
  server,
  8,
  () => isLoaded,
  () => ownAddress(logins++),
);
try {
  columns.push(await medians('wrong', 35));
} finally {
  isLoaded = false;
  await load;
  await server.stop();
}
printTable(
  'Failures: the median time in ms. The targets for the spread are 2% idle and 5% under load.',
  ['Account', 'Idle', '4,096-byte password', '8 clients logging in'],
  [...names, '**Spread**', 'Samples of each'].map((name, row) => [
    name,
    ...columns.map((column) => column[row]),
  ]),
);
