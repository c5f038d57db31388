import { RateLimiterMemory } from 'rate-limiter-flexible';
import { expect, test } from 'vitest';
import { ADA, fakeCalendar, outcomeOf, setUp, tally, times, tokenSecret, WRONG } from './setup.js';

const home = '203.0.113.1';
const elsewhere = '198.51.100.1';
const BOB = { ...ADA, username: 'bob' };
const accounts = [{}, { username: 'bob', email: 'bob@example.com' }];
const sharedLimiter = () => new RateLimiterMemory({ points: 1, duration: 1 });

/** 120 wrong guesses from 30 addresses. */
async function attack(auth, username = 'ada') {
  const results = [];
  for (let host = 0; host < 30; host++)
    results.push(...(await times(4, () => auth.login({ ...WRONG, username, ip: `192.0.2.${host}` }))));
  return tally(results);
}
const outcome = async (auth, who, ip) => outcomeOf(await auth.login({ ...who, ip }));

test('strangers get 100 guesses in all, and the owner still logs in at her usual address, on any instance', async () => {
  const throttle = { limiter: sharedLimiter() };
  const [a, b] = [setUp({ throttle }).auth, setUp({ throttle }).auth];
  await a.login({ ...ADA, ip: home });
  expect(await attack(a)).toEqual({ 'invalid-credentials': 100, throttled: 20 });
  for (let login = 0; login < 25; login++) expect(await outcome(b, ADA, home)).toBe('ok');
  expect(await outcome(b, ADA, elsewhere)).toBe('throttled');
});

test('guesses from the familiar address are limited too, to 10 in 15 minutes and 20 a day', async () => {
  const wait = fakeCalendar();
  const { auth } = setUp();
  await auth.login({ ...ADA, ip: home });
  await attack(auth);
  for (const afterWait of ['ok', 'throttled']) {
    expect(tally(await times(9, () => auth.login({ ...WRONG, ip: home })))).toEqual({ throttled: 9 });
    expect(await outcome(auth, ADA, home)).toBe('ok');
    await auth.login({ ...WRONG, ip: home });
    expect(await outcome(auth, ADA, home)).toBe('throttled');
    wait(15);
    expect(await outcome(auth, ADA, home)).toBe(afterWait);
  }
});

test('an account of his own, even one with a like name, makes no address familiar to another', async () => {
  const { auth } = setUp({ accounts: [...accounts, { username: 'áda', email: 'other@example.com' }] });
  for (const username of ['bob', 'áda']) expect(await outcome(auth, { ...ADA, username }, home)).toBe('ok');
  await attack(auth);
  expect(await outcome(auth, ADA, home)).toBe('throttled');
});

test('nor does the same id in another tenant, a wrong password, or having no address', async () => {
  const wrap = (rows) => ({ findByUsername: (name) => rows.findByUsername(name, {}) });
  const { auth } = setUp({ accounts, wrap });
  await auth.login({ ...BOB, ip: home });
  await auth.login({ ...ADA, ip: home, scope: 'other' });
  await auth.login({ ...WRONG, ip: home });
  for (const ip of ['unknown', undefined]) expect(await outcome(auth, ADA, ip)).toBe('ok');
  await attack(auth);
  for (const ip of [home, 'unknown', undefined]) expect(await outcome(auth, ADA, ip)).toBe('throttled');
});

test('a neighbour cannot tell from the reply, or from when it stops, whose address he shares', async () => {
  fakeCalendar();
  const { auth } = setUp({ accounts });
  await auth.login({ ...ADA, ip: home });
  const seen = [];
  for (const username of ['ada', 'bob', 'nobody']) {
    await attack(auth, username);
    const replies = [];
    for (let guess = 0; guess < 12; guess++) replies.push(await auth.login({ ...WRONG, username, ip: home }));
    seen.push(replies);
  }
  expect(seen[0].map(({ retryAfter }) => retryAfter)).toEqual([...Array(10).fill(86_400), 900, 900]);
  expect(seen).toEqual([seen[0], seen[0], seen[0]]);
});

test('an attack on another name of the account spares the familiar address too', async () => {
  const { auth } = setUp({
    wrap: (rows) => ({ findByUsername: (name, call) => rows.findByUsername(name.split('+')[0], call) }),
  });
  await auth.login({ ...ADA, ip: home });
  await attack(auth, 'ada+other');
  expect(await outcome(auth, ADA, home)).toBe('ok');
  expect(await outcome(auth, ADA, elsewhere)).toBe('invalid-credentials');
  await times(10, (index) => auth.login({ ...WRONG, username: `ada+${index}`, ip: home }));
  expect(await outcome(auth, ADA, home)).toBe('invalid-credentials');
});

test.for([
  [23, 'ok'],
  [25, 'throttled'],
])('%i days after her last login there, the answer is %s', async ([days, expected]) => {
  const wait = fakeCalendar();
  const { auth } = setUp();
  await auth.login({ ...ADA, ip: home });
  wait(20 * 1440);
  await auth.login({ ...ADA, ip: home });
  wait(days * 1440);
  await attack(auth);
  expect(await outcome(auth, ADA, home)).toBe(expected);
});

test('the limiter holds no address or name, and its lasting keys depend on tokenSecret', async () => {
  async function lastingKeys(secret) {
    const limiter = sharedLimiter();
    await setUp({ throttle: { limiter }, tokenSecret: secret }).auth.login({ ...ADA, ip: home });
    const { storage } = limiter.dump();
    for (const { key } of storage) expect(key).toMatch(/^[\w-]{24}$/);
    return storage.filter(({ value }) => value > 0).map(({ key }) => key);
  }
  expect(new Set([...(await lastingKeys(tokenSecret)), ...(await lastingKeys(`${tokenSecret}!`))]).size).toBe(
    4,
  );
});
