// These drive the throttle itself: through `login`, each of the many keys would cost a hash.
import fc from 'fast-check';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { expect, onTestFinished, test, vi } from 'vitest';
import { foldName } from '../dist/esm/throttle/keys.js';
import { Ranks } from '../dist/esm/throttle/ranks.js';
import { Throttle } from '../dist/esm/throttle/throttle.js';

const from = (host) => ({
  scope: undefined,
  ip: `10.${host >> 16}.${(host >> 8) & 255}.${host & 255}`,
  emit: () => {},
});

test("a flood of invented names is kept to a bounded number of keys, and washes out nothing of a target's", async () => {
  const throttle = new Throttle({});
  const owner = from(2 ** 23);
  await throttle.rememberLogin(owner, 1);
  await throttle.guessAtCode(owner, 1);
  const counted = vi.spyOn(RateLimiterMemory.prototype, 'penalty');
  for (let host = 0; host < 100; host++) await throttle.guessAtName(from(host), 'ada');
  const [limiter] = counted.mock.contexts;
  counted.mockRestore();

  // Each makes four keys.
  for (let host = 100; host < 13_000; host++) await throttle.guessAtName(from(host), `invented-${host}`);
  expect(limiter.dump().storage.length).toBeGreaterThan(30_000);
  expect(limiter.dump().storage.length).toBeLessThanOrEqual(50_000);

  expect((await throttle.guessAtName(from(2 ** 22), 'ada')).isAllowed).toBe(false);
  const { overTotal } = await throttle.guessAtName(owner, 'ada');
  expect(overTotal).toBeDefined();
  expect((await throttle.guessAtLogin(owner, 1, overTotal)).isAllowed).toBe(true);
  const codes = [];
  for (let code = 0; code < 10; code++) codes.push((await throttle.guessAtCode(owner, 1)).isAllowed);
  expect(codes).toEqual([...Array(9).fill(true), false]);
});

test('ranks forget all but the last 100,000 addresses, and keep those that logged in', () => {
  const ranks = new Ranks();
  const [owner, stranger] = [from(2 ** 23), from(2 ** 22)];
  ranks.enter(owner).succeed(1);
  ranks.enter(stranger);
  expect(ranks.of(stranger)).toBe(1);
  for (let host = 0; host < 100_000; host++) ranks.enter(from(host));
  expect([ranks.of(stranger), ranks.of(from(99_999))]).toEqual([0, 1]);
  expect(ranks.of(owner)).toBeLessThan(0);
});

test('ranks keep the addresses of the last 50,000 accounts, and an address while any of them uses it', () => {
  const ranks = new Ranks();
  const [alone, shared] = [from(2 ** 23), from(2 ** 22)];
  for (const caller of [alone, shared, alone]) ranks.enter(caller).succeed('first');
  ranks.enter(shared).succeed('second');
  for (let id = 0; id < 49_999; id++) ranks.enter(from(id)).succeed(id);
  expect(ranks.of(alone)).toBe(0);
  expect(ranks.of(shared)).toBeLessThan(0);
});

test('tries leave the rank in ten minutes, and a login in 24 days', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const ranks = new Ranks();
  ranks.enter(from(1)).succeed(1);
  for (let guess = 0; guess < 8; guess++) ranks.enter(from(1));
  expect(ranks.of(from(1))).toBeGreaterThan(0);
  vi.setSystemTime(Date.now() + 10 * 60_000);
  expect(ranks.of(from(1))).toBeLessThan(0);
  vi.setSystemTime(Date.now() + 24 * 86_400_000);
  expect(ranks.of(from(1))).toBe(0);
});

test('a plain name is folded as the table of look-alikes would fold it', () => {
  // The invisible character sends the name the long way.
  const agrees = (name) => foldName(name) === foldName(`${name}\u200b`);
  expect(
    Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter((name) => !agrees(name)),
  ).toEqual([]);
  fc.assert(fc.property(fc.stringMatching(/^[\w.@+-]*$/), agrees), { seed: 1 });
});
