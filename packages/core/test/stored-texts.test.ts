// What this release issues and stores must open in every later one. Older versions are in the release tests.
import { createAuth, createHasher, createMemoryStore } from '@saltcellar/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import fixture from './fixtures/logins-v3.json' with { type: 'json' };
import { CHEAP, NEW_PASSWORD, outcomeOf } from './setup.js';

const hasher = createHasher({
  current: { ...CHEAP, timeCost: 2 },
  legacy: [{ format: 'digest', algorithm: 'md5' }],
});

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'], now: fixture.time });
  return () => void vi.useRealTimers();
});

describe.for(fixture.cases)('what was issued for an account with $name', (given) => {
  const { id, scope, stamp, hash } = given.account;
  const devices = given.refreshToken !== undefined;
  const start = () =>
    createAuth({ store: createMemoryStore([given.account]), hasher, tokenSecret: fixture.secret, devices });
  const resume = async (auth) => outcomeOf(await auth.resume({ id, tag: given.tag, scope }));

  test('its session and links work, until the password is reset', async () => {
    const auth = start();
    expect(await resume(auth)).toBe('ok');
    expect(outcomeOf(await auth.confirmEmail({ token: given.confirmationToken, scope }))).toBe('ok');
    expect(
      outcomeOf(await auth.resetPassword({ token: given.resetToken, newPassword: NEW_PASSWORD, scope })),
    ).toBe('ok');
    expect(await resume(auth)).toBe('invalid-credentials');
  });

  if (hash) {
    test('the password logs in, and the upgrade ends the session only without a stamp', async () => {
      const auth = start();
      expect(outcomeOf(await auth.login({ username: 'ada', password: fixture.password, scope }))).toBe('ok');
      expect(await resume(auth)).toBe(stamp ? 'ok' : 'invalid-credentials');
    });

    test('its change of email address works once', async () => {
      const auth = start();
      const confirm = async () =>
        outcomeOf(await auth.confirmEmail({ token: given.emailChangeToken, scope }));
      expect([await confirm(), await confirm()]).toEqual(['ok', 'invalid-token']);
    });
  }

  if (devices) {
    test('its device is listed, and refreshes', async () => {
      const auth = start();
      expect((await auth.listDevices({ id, tag: given.tag })).devices).toMatchObject([
        { label: 'Firefox on Linux', createdAt: new Date(fixture.time), isCurrent: true },
      ]);
      expect(await auth.refresh({ refreshToken: given.refreshToken })).toMatchObject({
        ok: true,
        tag: given.tag,
      });
    });
  }
});

test('what was issued for an account with a second factor works, its device included', async () => {
  const { account, tag, refreshToken, resetToken, confirmationToken } = fixture.withSecondFactor;
  const store = createMemoryStore([account]);
  const auth = createAuth({ store, hasher, tokenSecret: fixture.secret, devices: true });
  const results = [
    await auth.resume({ id: account.id, tag }),
    await auth.refresh({ refreshToken }),
    await auth.confirmEmail({ token: confirmationToken }),
    await auth.resetPassword({ token: resetToken, newPassword: NEW_PASSWORD }),
  ];
  expect(results.map(outcomeOf)).toEqual(['ok', 'ok', 'ok', 'ok']);
});
