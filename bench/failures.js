// How long a wrong password takes on each kind of row, over HTTP, with no failureTimeMs set.
import { createHash, pbkdf2Sync, randomBytes } from 'node:crypto';
import { createHasher } from 'saltcellar';
import { logInRepeatedly, median, PASSWORD, startServer } from './load.js';

const argon2 = await createHasher().hash(PASSWORD);
const salt = randomBytes(16);
const KINDS = {
  unknown: undefined,
  'no password': { hash: null },
  damaged: { hash: argon2.slice(0, 60) },
  disabled: { hash: argon2, disabled: true },
  'SHA-1': { hash: `{SHA}${createHash('sha1').update(PASSWORD).digest('base64')}` },
  'Identity V2': {
    hash: Buffer.concat([Buffer.of(0), salt, pbkdf2Sync(PASSWORD, salt, 1000, 32, 'sha1')]).toString(
      'base64',
    ),
  },
  Argon2id: { hash: argon2 },
  'bcrypt 12': { hash: await createHasher({ current: { format: 'bcrypt', cost: 12 } }).hash(PASSWORD) },
};
const names = Object.keys(KINDS);
const server = await startServer({
  setUp: 'saltcellar/express',
  rows: { ...KINDS, user: { hash: argon2 } },
  options: { throttle: false },
});

async function medians(password, rounds) {
  const times = Object.fromEntries(names.map((name) => [name, []]));
  // The first round shows the server each kind. Later ones vary which kind follows which.
  for (let round = 0; round <= rounds; round++) {
    for (let index = 0; index < names.length; index++) {
      const name = names[(index * (2 * round + 1) + round) % names.length];
      const { status, ms } = await server.login(name, password);
      if (status !== 401) throw new Error(`A wrong password for "${name}" answered ${status}.`);
      if (round > 0) times[name].push(ms);
    }
  }
  const values = names.map((name) => median(times[name]));
  const spread = `${(100 * (Math.max(...values) / Math.min(...values) - 1)).toFixed(1)}%`;
  return { ...Object.fromEntries(names.map((name, index) => [name, Math.round(values[index])])), spread };
}

const table = { idle: await medians('wrong', 5), '4,096 bytes': await medians('x'.repeat(4096), 5) };
let isLoaded = true;
const load = logInRepeatedly(server, 8, () => isLoaded);
try {
  table['8 clients logging in'] = await medians('wrong', 23);
} finally {
  isLoaded = false;
  await load;
  await server.stop();
}
console.log('\nMedian time of a failure, in ms.');
console.table(table);
