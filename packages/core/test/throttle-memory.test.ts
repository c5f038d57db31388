// These drive the throttle itself: through `login`, each of the many keys would cost a hash.
import fc from 'fast-check';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { expect, onTestFinished, test, vi } from 'vitest';
import { foldName } from '../dist/esm/throttle/keys.js';
import { QueuePriorities } from '../dist/esm/throttle/priorities.js';
import { Throttle } from '../dist/esm/throttle/throttle.js';

const from = (host) => ({
  scope: undefined,
  ip: `10.${host >> 16}.${(host >> 8) & 255}.${host & 255}`,
  emit: () => {},
});

test("a flood of invented names is kept to a bounded number of keys, and washes out nothing of a target's", async () => {
  const throttle = new Throttle({});
  const owner = from(2 ** 23);
  await throttle.passwords.rememberLogin(owner, 1);
  await throttle.consumeCodeAttempt(owner, 1);
  const counted = vi.spyOn(RateLimiterMemory.prototype, 'penalty');
  for (let host = 0; host < 100; host++) await throttle.passwords.consumeByUsername(from(host), 'ada');
  const [limiter] = counted.mock.contexts;
  counted.mockRestore();

  // Each makes four keys.
  for (let host = 100; host < 13_000; host++)
    await throttle.passwords.consumeByUsername(from(host), `invented-${host}`);
  expect(limiter.dump().storage.length).toBeGreaterThan(30_000);
  expect(limiter.dump().storage.length).toBeLessThanOrEqual(50_000);

  expect((await throttle.passwords.consumeByUsername(from(2 ** 22), 'ada')).limit).toBe('exceeded');
  const { limit } = await throttle.passwords.consumeByUsername(owner, 'ada');
  expect(limit).toBe('total-exceeded');
  expect((await throttle.passwords.consumeByAccount(owner, 1, limit)).allowance).toBe('ordinary');
  const codes = [];
  for (let code = 0; code < 10; code++) codes.push((await throttle.consumeCodeAttempt(owner, 1)).isAllowed);
  expect(codes).toEqual([...Array(9).fill(true), false]);
});

test('ranks forget all but the last 100,000 addresses, and keep those that logged in', () => {
  const ranks = new QueuePriorities();
  const [owner, stranger] = [from(2 ** 23), from(2 ** 22)];
  ranks.takeTicket(owner).succeed(1);
  ranks.takeTicket(stranger);
  expect(ranks.rankOf(stranger)).toBe(1);
  for (let host = 0; host < 100_000; host++) ranks.takeTicket(from(host));
  expect([ranks.rankOf(stranger), ranks.rankOf(from(99_999))]).toEqual([0, 1]);
  expect(ranks.rankOf(owner)).toBeLessThan(0);
});

test('ranks keep the addresses of the last 50,000 accounts, and an address while any of them uses it', () => {
  const ranks = new QueuePriorities();
  const [alone, shared] = [from(2 ** 23), from(2 ** 22)];
  for (const caller of [alone, shared, alone]) ranks.takeTicket(caller).succeed('first');
  ranks.takeTicket(shared).succeed('second');
  for (let id = 0; id < 49_999; id++) ranks.takeTicket(from(id)).succeed(id);
  expect(ranks.rankOf(alone)).toBe(0);
  expect(ranks.rankOf(shared)).toBeLessThan(0);
});

test('tries leave the rank in ten minutes, and a login in 24 days', () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  const ranks = new QueuePriorities();
  ranks.takeTicket(from(1)).succeed(1);
  for (let guess = 0; guess < 8; guess++) ranks.takeTicket(from(1));
  expect(ranks.rankOf(from(1))).toBeGreaterThan(0);
  vi.setSystemTime(Date.now() + 10 * 60_000);
  expect(ranks.rankOf(from(1))).toBeLessThan(0);
  vi.setSystemTime(Date.now() + 24 * 86_400_000);
  expect(ranks.rankOf(from(1))).toBe(0);
});

test('a plain name is folded as the table of look-alikes would fold it', () => {
  // The invisible character sends the name the long way.
  const agrees = (name) => foldName(name) === foldName(`${name}\u200b`);
  expect(
    Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter((name) => !agrees(name)),
  ).toEqual([]);
  fc.assert(fc.property(fc.stringMatching(/^[\w.@+-]*$/), agrees), { seed: 1 });
});
