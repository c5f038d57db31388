// One auth_user table, shared with the real Django.
import { createHasher } from 'saltcellar';
import { createSqlStore, djangoAuthUser } from 'saltcellar/sql';
import { beforeEach, describe, expect, test } from 'vitest';
import { authFor } from '../../packages/sql/test/helpers.js';
import { codeOf } from '../support/authenticator.js';
import { canRun, newName, useOldApp } from './old-app.js';
import {
  changePasswordHere,
  codeCheckerFor,
  hashOf,
  password,
  signUpThere,
  testSharedTable,
} from './shared-table.js';

const python = process.env.TEST_DJANGO_PYTHON ?? '';
const ITERATIONS = 1000;

describe.skipIf(!canRun('Django', () => python !== ''))('beside Django', () => {
  const app = useOldApp(python, 'django_app.py', { setUp: 'alter table auth_user add second_factor text' });
  const { db, call } = app;
  const store = createSqlStore({ db, ...djangoAuthUser });
  const authWith = (current) => authFor(store, { hasher: createHasher({ current }) });
  const auth = authWith({ format: 'django', iterations: ITERATIONS });
  beforeEach(() => call('set_iterations', ITERATIONS));

  testSharedTable(app, store, auth);

  test("our default count of iterations is Django 6.0's, so it leaves the row alone", async () => {
    await call('set_iterations');
    const username = newName();
    await authWith({ format: 'django' }).register({ username, password });
    const hash = await hashOf(store, username);
    expect(await call('log_in', username, password)).not.toBeNull();
    expect(await hashOf(store, username)).toBe(hash);
  });

  test.each([500, 2000])(
    'with %i iterations here, Django rehashes once and we never do',
    async (iterations) => {
      const ours = authWith({ format: 'django', iterations });
      const username = newName();
      await ours.register({ username, password });
      const sessionHere = await ours.login({ username, password });
      const sessionThere = await call('log_in', username, password);
      const hash = await hashOf(store, username);
      expect(hash).toMatch(/^pbkdf2_sha256\$1000\$/);
      expect(await ours.resume(sessionHere)).toMatchObject({ ok: false });

      expect(await ours.login({ username, password })).toMatchObject({ ok: true });
      expect(await call('log_in', username, password)).not.toBeNull();
      expect(await hashOf(store, username)).toBe(hash);
      expect(await call('is_signed_in', sessionThere)).toBe(true);
    },
  );

  test('a password change here ends the reset links that Django mailed', async () => {
    const username = await signUpThere(app);
    const token = await call('make_reset_token', username);
    await auth.login({ username, password });
    expect(await call('is_reset_token_good', username, token)).toBe(true);
    await changePasswordHere(auth, username);
    expect(await call('is_reset_token_good', username, token)).toBe(false);
  });

  test('an upgrade to Argon2id signs the user out of Django, and locks her out there', async () => {
    const username = await signUpThere(app);
    const session = await call('log_in', username, password);
    expect(await authFor(store).login({ username, password })).toMatchObject({ ok: true });
    expect(await call('is_signed_in', session)).toBe(false);
    expect(await call('log_in', username, password)).toBeNull();
  });

  const acceptsHere = codeCheckerFor(app, djangoAuthUser, { from: 'django' });

  test("django-otp's codes work here with its digits and drift, unless it has used them", async () => {
    const username = await signUpThere(app);
    const secret = await call('add_otp_device', username, { digits: 8, drift: 4 });
    const [first, second] = await call('add_otp_recovery_codes', username);
    const [code, nextCode] = [4, 5].map((steps) => codeOf(secret, steps, { digits: 8 }));
    for (const [usedThere, usedHere] of [
      [code, nextCode],
      [first, second],
    ]) {
      expect(await call('check_otp_code', username, usedThere)).toBe(true);
      expect(await acceptsHere(username, usedThere)).toBe(false);
      expect(await acceptsHere(username, usedHere)).toBe(true);
      expect(await acceptsHere(username, usedHere)).toBe(false);
      // Nothing is written to Django's tables, so it does not learn of that.
      expect(await call('check_otp_code', username, usedHere)).toBe(true);
    }
  });

  test("allauth's codes work here, except for a recovery code that it has used", async () => {
    const username = await signUpThere(app);
    const { secret, recoveryCodes } = await call('add_allauth_authenticator', username);
    expect(await acceptsHere(username, codeOf(secret))).toBe(true);
    expect(await call('check_allauth_recovery_code', username, recoveryCodes[3])).toBe(true);
    expect(await acceptsHere(username, recoveryCodes[3])).toBe(false);
    expect(await acceptsHere(username, recoveryCodes[9])).toBe(true);
  });
});
