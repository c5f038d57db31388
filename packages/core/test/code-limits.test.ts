import { expect, onTestFinished, test, vi } from 'vitest';
import { Throttle } from '../dist/esm/throttle/throttle.js';
import { fakeCalendar, times } from './setup.js';

const from = (host) => ({ scope: undefined, ip: `192.0.2.${host}`, emit: () => {} });
const allowed = async (throttle, count) =>
  (await times(count, (host) => throttle.consumeCodeAttempt(from(host), 1))).filter((each) => each.isAllowed)
    .length;

test('an account gets 10 codes in 15 minutes and 100 a day, from all addresses together', async () => {
  const wait = fakeCalendar();
  const throttle = new Throttle({});
  const quarters = [];
  for (let quarter = 0; quarter < 12; quarter++, wait(15)) quarters.push(await allowed(throttle, 15));
  expect(quarters).toEqual([...Array(10).fill(10), 0, 0]);
  expect((await throttle.consumeCodeAttempt(from(1), 2)).isAllowed).toBe(true);
});

test('a right code gives its try back, and a reset lifts nothing', async () => {
  const throttle = new Throttle({});
  for (let code = 0; code < 15; code++) await (await throttle.consumeCodeAttempt(from(1), 1)).refund();
  expect(await allowed(throttle, 15)).toBe(10);
  await throttle.passwords.grantResetAllowance(from(1), 1);
  expect(await allowed(throttle, 15)).toBe(0);
});

test('`throttle: false` counts no code and sets no timer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await allowed(new Throttle(false), 15)).toBe(15);
  expect(vi.getTimerCount()).toBe(0);
});
