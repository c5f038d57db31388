// The pool has one thread, which the test holds until everyone is waiting. No clock decides the order.
import { configurePool, poolStats } from '@saltcellar/hasher';
import { beforeEach, expect, test } from 'vitest';
import { takeTurn } from '../../hasher/dist/esm/pool/queue.js';
import { ADA, NEW_PASSWORD, outcomeOf, setUp, times, WRONG } from './setup.js';

const FOR_EVER = 1e9;
beforeEach(() => configurePool({ threads: 1, maxWaitMs: FOR_EVER }));

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));
const turn = (expectedMs, work) => takeTurn({ expectedMs, memoryKiB: 0 }, work);
const guess = (auth, ip, count) =>
  times(count, (index) => auth.login({ ...WRONG, username: `invented-${index}`, ip }));

function holdThread() {
  const held = new Promise((resolve) => void turn(0, () => new Promise((release) => resolve(release))));
  return held;
}

/** Queues one login from each address, and gives the addresses in the order that they were hashed. */
async function orderOf({ auth, events }, addresses, nameOf = (_ip) => 'nobody') {
  const release = await holdThread();
  events.length = 0;
  const logins = [];
  for (const ip of addresses) {
    logins.push(auth.login({ ...WRONG, username: nameOf(ip), ip }));
    while (poolStats().waiting < logins.length) await nextTurn();
  }
  release();
  await Promise.all(logins);
  return events.map(({ ip }) => ip);
}

const [returning, fresh, few, many] = ['10.0.0.1', '10.0.0.2', '10.0.0.3', '10.0.0.4'];

test.for([
  ['with the throttle', {}, 'nobody', 'ada'],
  ['whichever names exist', {}, 'ada', 'nobody'],
  ['with `throttle: false`', false, 'nobody', 'nobody'],
])('a recent login goes first, then the fewest recent tries, %s', async ([, throttle, early, late]) => {
  const app = setUp({ throttle });
  await app.auth.login({ ...ADA, ip: returning });
  await guess(app.auth, returning, 2);
  await guess(app.auth, few, 2);
  await guess(app.auth, many, 9);
  const nameOf = (ip) => ([many, few].includes(ip) ? early : late);
  expect(await orderOf(app, [many, few, fresh, returning], nameOf)).toEqual([returning, fresh, few, many]);
});

test('an address that keeps failing loses its place, and logging in again does not win it back', async () => {
  const app = setUp();
  await app.auth.login({ ...ADA, ip: many });
  await guess(app.auth, many, 5);
  await app.auth.login({ ...ADA, ip: many });
  expect(await orderOf(app, [many, fresh])).toEqual([fresh, many]);
});

test('so does one that floods with a right password, while an office keeps its place', async () => {
  const app = setUp();
  for (let login = 0; login < 40; login++) await app.auth.login({ ...ADA, ip: many });
  for (let login = 0; login < 30; login++) await app.auth.login({ ...ADA, ip: returning });
  expect(await orderOf(app, [many, fresh, returning])).toEqual([returning, fresh, many]);
});

test('one account earns a place for its last four addresses only', async () => {
  const app = setUp();
  const own = [1, 2, 3, 4, 5].map((host) => `192.0.2.${host}`);
  for (const ip of own) await app.auth.login({ ...ADA, ip });
  expect(await orderOf(app, [fresh, ...own])).toEqual([...own.slice(1), fresh, own[0]]);
});

test('a right password earns no place if the account is disabled, or the address is not one', async () => {
  const app = setUp({ accounts: [{}, { username: 'off', disabled: true }] });
  await app.auth.login({ ...ADA, username: 'off', ip: few });
  await app.auth.login({ ...ADA, ip: 'unknown' });
  expect(await orderOf(app, [few, fresh, 'unknown'])).toEqual([fresh, 'unknown', few]);
});

test('an IPv6 /64 has one rank, and sign-ups count towards it', async () => {
  const app = setUp();
  await app.auth.register({ username: 'bob', password: NEW_PASSWORD, ip: '2001:db8:0:1::1' });
  const [same, other] = ['2001:db8:0:1::2', '2001:db8:0:2::1'];
  expect(await orderOf(app, [same, other])).toEqual([other, same]);
});

test('a queue that is full for strangers lets a returning owner log in and change her password', async () => {
  const { auth } = setUp();
  await auth.login({ ...ADA, ip: returning });
  for (const flow of [
    (ip) => auth.login({ ...ADA, ip }),
    (ip) => auth.changePassword({ id: 1, currentPassword: ADA.password, newPassword: NEW_PASSWORD, ip }),
  ]) {
    const release = await holdThread();
    const filler = turn(FOR_EVER, async () => {});
    expect(outcomeOf(await flow(fresh))).toBe('busy');
    const owner = flow(returning);
    await Promise.race([owner, nextTurn()]);
    release();
    expect(outcomeOf(await owner)).toBe('ok');
    await filler;
  }
});

test('a login that is dropped from the queue gets its try back, and keeps its rank', async () => {
  const app = setUp({ throttle: { usernameAndAddress: { tries: 1, seconds: 900 } } });
  await app.auth.login({ ...ADA, ip: returning });
  const release = await holdThread();
  const dropped = app.auth.login({ ...WRONG, ip: few });
  while (poolStats().waiting === 0) await nextTurn();
  const others = [turn(FOR_EVER, async () => {}), app.auth.login({ ...ADA, ip: returning })];
  expect(outcomeOf(await dropped)).toBe('busy');
  release();
  await Promise.all(others);
  expect(await orderOf(app, [few, fresh], () => 'ada')).toEqual([few, fresh]);
});
