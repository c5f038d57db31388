import { createHasher, enableTestMode } from '@saltcellar/core';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, NEW_PASSWORD, outcomeOf, setUp, tally, times, WRONG } from './setup.js';

afterEach(() => void vi.unstubAllEnvs().useRealTimers());

test('under fake timers every flow ends, unthrottled and cheap, even in an app that was made first', async () => {
  const { auth, sent, hashOf } = setUp({
    hasher: undefined,
    failureTimeMs: 600_000,
    requireConfirmedEmail: true,
  });
  onTestFinished(enableTestMode());
  vi.useFakeTimers();
  expect(tally(await times(30, () => auth.login(WRONG)))).toEqual({ 'invalid-credentials': 30 });
  expect(outcomeOf(await auth.login(ADA))).toBe('email-unconfirmed');
  expect(await hashOf()).toMatch(/^\$argon2id\$v=19\$m=8,t=1,/);
  await auth.requestPasswordReset(ADA);
  await auth.register({ username: 'bob', password: NEW_PASSWORD, email: 'bob@example.com' });
  expect([sent.map(({ kind }) => kind), vi.getTimerCount()]).toEqual([
    ['password-reset', 'email-confirmation'],
    0,
  ]);
});

test.for(['argon2', 'scrypt', 'pbkdf2', 'bcrypt', 'aspnet-identity'] as const)(
  'a %s hash keeps its format, and is out of date once test mode is off',
  async (format) => {
    const hasher = createHasher({ current: { format } });
    const switchOff = enableTestMode();
    const hash = await hasher.hash(NEW_PASSWORD);
    expect([await hasher.check(NEW_PASSWORD, hash), hasher.inspect(hash)]).toEqual([
      { valid: true },
      { format, grade: 'current' },
    ]);
    switchOff();
    expect(hasher.inspect(hash).grade).not.toBe('current');
  },
);

test('it cannot be switched on outside a test run, and goes off in production', async () => {
  onTestFinished(enableTestMode());
  const { auth } = setUp();
  vi.stubEnv('NODE_ENV', 'production');
  expect(enableTestMode).toThrow(/never with NODE_ENV=production/);
  expect(tally(await times(11, () => auth.login(WRONG))).throttled).toBe(1);
  vi.stubEnv('NODE_ENV', 'development').stubEnv('VITEST', '');
  expect(enableTestMode).toThrow(/only under Jest/);
});
