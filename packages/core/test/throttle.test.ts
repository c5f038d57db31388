import { createHasher } from '@saltcellar/core';
import { configurePool, poolStats } from '@saltcellar/hasher';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ADA, fakeCalendar, NEW_PASSWORD, outcomeOf, setUp, tally, times, WRONG } from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^limiter-down:/);

const ip = '203.0.113.1';
const elsewhere = '198.51.100.1';
const LIMITED = { 'invalid-credentials': 10, throttled: 40 };

/** Uses up a name's daily total from ten addresses. */
async function exhaust(auth, username = 'ada') {
  for (let host = 0; host < 10; host++)
    await times(10, () => auth.login({ ...WRONG, username, ip: `192.0.2.${host}` }));
}

test.for(['ada', 'nobody'])(
  '50 parallel guesses at "%s" get 10 tries, and more after 15 minutes',
  async (username) => {
    const wait = fakeCalendar();
    const { auth } = setUp();
    expect(tally(await times(50, () => auth.login({ ...WRONG, username, ip })))).toEqual(LIMITED);
    expect(await auth.login({ ...ADA, username, ip })).toEqual({
      ok: false,
      reason: 'throttled',
      retryAfter: 900,
    });
    wait(15);
    expect(outcomeOf(await auth.login({ ...WRONG, username, ip }))).toBe('invalid-credentials');
  },
);

test('a success, a full queue and an outage each give the try back', async () => {
  const { auth, store } = setUp();
  for (let login = 0; login < 25; login++) expect((await auth.login({ ...ADA, ip })).ok).toBe(true);

  // The queue fills while the store is being asked, so the try has been counted by then.
  configurePool({ maxWaitMs: 0 });
  onTestFinished(() => configurePool({ maxWaitMs: 5000 }));
  const filler = createHasher({ current: { format: 'bcrypt', cost: 8 } });
  let drained: Promise<unknown>;
  const lookup = vi.spyOn(store, 'findByUsername').mockImplementationOnce(async () => {
    drained = times(poolStats().threads, () => filler.hash('filler'));
    return null;
  });
  expect(outcomeOf(await auth.login({ ...WRONG, ip }))).toBe('busy');
  await drained;
  configurePool({ maxWaitMs: 5000 });

  lookup.mockRejectedValueOnce(new Error('down'));
  await expect(auth.login({ ...WRONG, ip })).rejects.toThrow('down');
  expect(tally(await times(50, () => auth.login({ ...WRONG, ip })))).toEqual(LIMITED);
});

test('other spellings of a name earn no extra tries', async () => {
  const { auth } = setUp();
  await times(10, () => auth.login({ ...WRONG, username: 'alice.weiss', ip }));
  const spellings = [
    'ALICE.WEISS',
    ' alice.weiss ',
    'álice.weiss',
    'a\u0301lice.weiss',
    '\uff41lice.weiss',
    '\u0430lice.weiss',
    '\u0410L\u0130CE.weiss',
    'ali\u200bce.weiss',
    'alice.weiß',
    'al\u0131ce.weiss',
  ];
  expect(
    tally(await Promise.all(spellings.map((username) => auth.login({ ...WRONG, username, ip })))),
  ).toEqual({ throttled: 10 });
  expect(outcomeOf(await auth.login({ ...WRONG, username: 'alina.weiss', ip }))).toBe('invalid-credentials');
});

test('nor do names that only the store takes for one account, and the reply does not show that it does', async () => {
  const { auth } = setUp({
    wrap: (rows) => ({ findByUsername: (name, call) => rows.findByUsername(name.split('+')[0], call) }),
  });
  await times(10, (index) => auth.login({ ...WRONG, username: `ada+${index}`, ip }));
  expect(outcomeOf(await auth.login({ ...ADA, username: 'ada+more', ip }))).toBe('invalid-credentials');
  expect(outcomeOf(await auth.login({ ...ADA, username: 'ada+more', ip: elsewhere }))).toBe('ok');
});

test.for([
  ['an IPv6 /64', (index) => `2001:db8:0:1:${index}::1`, '2001:db8:0:2::1'],
  [
    'IPv4 in any notation',
    (index) => [ip, `::ffff:${ip}`, `${ip}:${5000 + index}`][index % 3],
    `::ffff:${elsewhere}`,
  ],
  ['text that is no address', (index) => `forged-${index}`, ip],
])('%s is one address', async ([, addressOf, other]) => {
  const { auth } = setUp();
  expect(tally(await times(50, (index) => auth.login({ ...WRONG, ip: addressOf(index) })))).toEqual(LIMITED);
  expect((await auth.login({ ...ADA, ip: other })).ok).toBe(true);
});

test('a stranger at one address gets 20 guesses a day, and cannot lock the owner out', async () => {
  const wait = fakeCalendar();
  const { auth } = setUp();
  const results = [];
  for (let quarter = 0; quarter < 95; quarter++, wait(15))
    results.push(...(await times(15, () => auth.login({ ...WRONG, ip }))));
  expect(tally(results)['invalid-credentials']).toBe(20);
  expect((await auth.login({ ...ADA, ip: elsewhere })).ok).toBe(true);
});

test('a name gets 100 failures a day from anywhere, and a reset lets the owner in from that address', async () => {
  const { auth, resetToken } = setUp();
  await exhaust(auth);
  expect(outcomeOf(await auth.login({ ...ADA, ip }))).toBe('throttled');

  await auth.resetPassword({ token: await resetToken({ ip }), newPassword: NEW_PASSWORD, ip });
  const owner = { username: 'ada', password: NEW_PASSWORD };
  expect(outcomeOf(await auth.login({ ...owner, ip }))).toBe('ok');
  expect(outcomeOf(await auth.login({ ...owner, ip: elsewhere }))).toBe('throttled');
  expect(tally(await times(50, () => auth.login({ ...WRONG, ip })))).toEqual(LIMITED);
});

test('owning "áda" buys no guesses at "ada"', async () => {
  const { auth, resetToken } = setUp({ accounts: [{}, { username: 'áda', email: 'other@example.com' }] });
  await times(9, () => auth.login({ ...WRONG, ip }));
  expect((await auth.login({ ...ADA, username: 'áda', ip })).ok).toBe(true);
  await auth.resetPassword({
    token: await resetToken({ username: 'áda', ip }),
    newPassword: NEW_PASSWORD,
    ip,
  });
  expect(tally(await times(5, () => auth.login({ ...WRONG, ip })))).toEqual({
    'invalid-credentials': 1,
    throttled: 4,
  });
  expect((await auth.login({ username: 'áda', password: NEW_PASSWORD, ip })).ok).toBe(true);
  expect(outcomeOf(await auth.login({ ...ADA, ip }))).toBe('throttled');
});

test('one address cannot try a password on every name, and callers with no address share no such limit', async () => {
  const { auth } = setUp();
  const spray = async (caller) =>
    tally(await times(210, (index) => auth.login({ ...WRONG, username: `user-${index}`, ...caller })));
  expect(await spray({ ip })).toEqual({ 'invalid-credentials': 200, throttled: 10 });
  expect(await spray({})).toEqual({ 'invalid-credentials': 210 });
});

test('tenants are counted apart, and `throttle: false` counts nothing', async () => {
  const { auth } = setUp({ accounts: [{ scope: 'a' }, { scope: 'b' }] });
  await times(10, () => auth.login({ ...WRONG, ip, scope: 'a' }));
  expect((await auth.login({ ...ADA, ip, scope: 'b' })).ok).toBe(true);
  const open = setUp({ throttle: false }).auth;
  expect(tally(await times(50, () => open.login({ ...WRONG, ip })))).toEqual({ 'invalid-credentials': 50 });
});

test('the current password, sign-ups and reset requests are limited too', async () => {
  const { auth } = setUp();
  expect(
    tally(
      await times(50, () =>
        auth.changePassword({ id: 1, currentPassword: 'wrong', newPassword: NEW_PASSWORD, ip }),
      ),
    ),
  ).toEqual(LIMITED);
  expect(
    tally(
      await times(35, (index) => auth.register({ username: `user${index}`, password: NEW_PASSWORD, ip })),
    ),
  ).toEqual({ ok: 30, throttled: 5 });
  for (const username of ['ada', 'nobody']) {
    expect(tally(await times(30, () => auth.requestPasswordReset({ username, ip })))).toEqual({
      ok: 5,
      throttled: 25,
    });
  }
  expect((await auth.requestPasswordReset({ username: 'ada', ip: elsewhere })).ok).toBe(true);
});

test('a refused try, which costs nothing to send, leaves no key in memory', async () => {
  const { auth } = setUp();
  await exhaust(auth);
  const counted = vi.spyOn(RateLimiterMemory.prototype, 'penalty');
  onTestFinished(() => counted.mockRestore());
  await auth.login({ ...ADA, ip });
  const [limiter] = counted.mock.contexts;
  const { length } = limiter.dump().storage;
  await times(100, (index) => auth.login({ ...ADA, ip: `10.99.${index}.1` }));
  expect(limiter.dump().storage).toHaveLength(length);
});

test('an ordinary login takes four rounds of calls to a shared limiter, and counts before it hashes', async () => {
  const shared = new RateLimiterMemory({ points: 1, duration: 1 });
  const rounds = [];
  let round;
  const inRound =
    (method) =>
    async (...parameters) => {
      if (!round) {
        rounds.push({ calls: [], hashes: poolStats().completed });
        round = new Promise((resolve) => setImmediate(resolve)).then(() => (round = undefined));
      }
      rounds.at(-1).calls.push(method);
      await round;
      return shared[method](...parameters);
    };
  const limiter = Object.fromEntries(
    ['penalty', 'reward', 'set', 'get'].map((name) => [name, inRound(name)]),
  );
  const { completed } = poolStats();
  expect((await setUp({ throttle: { limiter } }).auth.login({ ...ADA, ip })).ok).toBe(true);
  expect(rounds).toEqual([
    ...[3, 1, 3].map((calls) => ({ calls: Array(calls).fill('penalty'), hashes: completed })),
    { calls: ['set', 'set', ...Array(7).fill('reward')], hashes: completed + 1 },
  ]);
});

test("a right password's try goes back even if another request has just found the limiter down", async () => {
  const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
  const { auth, store, types } = setUp({ throttle: { limiter } });
  vi.spyOn(store, 'findByUsername').mockImplementationOnce(async (...parameters) => {
    vi.spyOn(limiter, 'penalty').mockRejectedValue(new Error('down'));
    await auth.login({ ...WRONG, username: 'other', ip: elsewhere });
    return store.findByUsername(...parameters);
  });
  expect((await auth.login({ ...ADA, ip })).ok).toBe(true);
  expect(types()).toContain('limiter-down');
  await expect.poll(() => limiter.dump().storage.map(({ value }) => value)).toEqual([0, 0, 0, 0]);
});

test('a reset during an outage of the limiter still gives its fresh attempts afterwards', async () => {
  const wait = fakeCalendar();
  const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
  const { auth, resetToken } = setUp({ throttle: { limiter } });
  await times(10, () => auth.login({ ...WRONG, ip }));
  const token = await resetToken();
  const outage = vi.spyOn(limiter, 'penalty').mockRejectedValue(new Error('down'));
  expect((await auth.resetPassword({ token, newPassword: NEW_PASSWORD, ip })).ok).toBe(true);
  outage.mockRestore();
  wait(1);
  expect((await auth.login({ ...ADA, password: NEW_PASSWORD, ip })).ok).toBe(true);
});

test('a request for another email address during an outage of the limiter still voids the first', async () => {
  const wait = fakeCalendar();
  const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
  const { auth, sent } = setUp({ throttle: { limiter } });
  const ask = (newEmail) => auth.requestEmailChange({ id: 1, currentPassword: ADA.password, newEmail });
  await ask('typo@example.org');
  wait(1);
  const outage = vi.spyOn(limiter, 'penalty').mockRejectedValue(new Error('down'));
  await ask('right@example.org');
  outage.mockRestore();
  wait(1);
  expect([await auth.checkToken(sent[0]), await auth.checkToken(sent[1])].map(outcomeOf)).toEqual([
    'invalid-token',
    'ok',
  ]);
});

test('inventing tenants does not get one address past its own limit', async () => {
  const { auth } = setUp({ wrap: (rows) => ({ findByUsername: (name) => rows.findByUsername(name, {}) }) });
  expect(tally(await times(210, (index) => auth.login({ ...WRONG, ip, scope: `t${index}` })))).toMatchObject({
    throttled: 10,
  });
});

test('weak passwords are limited too, at sign-up and at reset', async () => {
  const { auth, resetToken } = setUp();
  const token = await resetToken();
  for (const propose of [
    () => auth.register({ username: 'bob', password: 'a', ip }),
    () => auth.resetPassword({ token, newPassword: 'a' }),
  ]) {
    const results = [];
    for (let index = 0; index < 105; index++) results.push(await propose());
    expect(tally(results)).toEqual({ 'weak-password': 100, throttled: 5 });
  }
});

test('strangers cannot use up reset requests without the owner getting a link', async () => {
  const { auth, sent } = setUp();
  const ask = (username) =>
    times(30, (index) => auth.requestPasswordReset({ username, ip: `192.0.2.${index}` }));
  await ask('áda');
  expect(tally(await ask('ada'))).toEqual({ ok: 30 });
  expect(sent).toHaveLength(20);
});

test('a count that reaches the shared limiter after its time-out is taken off again', async () => {
  const shared = new RateLimiterMemory({ points: 1, duration: 1 });
  let arrive;
  const late = new Promise((resolve) => (arrive = resolve));
  const penalty = vi
    .spyOn(shared, 'penalty')
    .mockImplementationOnce((...parameters) => late.then(() => shared.penalty(...parameters)));
  await setUp({ throttle: { limiter: shared } }).auth.login({ ...ADA, ip });
  arrive();
  await expect.poll(() => shared.get(penalty.mock.calls[0][0])).toMatchObject({ consumedPoints: 0 });
});

test('instances with one limiter share its counts', async () => {
  const throttle = { limiter: new RateLimiterMemory({ points: 1, duration: 1 }) };
  const instances = [setUp({ throttle }).auth, setUp({ throttle }).auth];
  expect(tally(await times(50, (index) => instances[index % 2].login({ ...WRONG, ip })))).toEqual(LIMITED);
});

test.for([
  ['fails', () => Promise.reject(new Error('connection refused'))],
  ['never answers', () => new Promise(() => {})],
])('when the shared limiter %s, memory takes over and the operator hears once', async ([, down]) => {
  const { auth, types } = setUp({
    throttle: { limiter: { penalty: down, reward: down, get: down, set: down } },
  });
  expect((await auth.login({ ...ADA, ip })).ok).toBe(true);
  expect(tally(await times(50, () => auth.login({ ...WRONG, ip })))).toEqual(LIMITED);
  expect(types().filter((type) => type === 'limiter-down')).toHaveLength(1);
});
