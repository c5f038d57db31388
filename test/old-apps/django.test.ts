// One auth_user table, shared with the real Django.
import { createHasher } from 'saltcellar';
import { createSqlStore, djangoAuthUser } from 'saltcellar/sql';
import { beforeEach, describe, expect, test } from 'vitest';
import { authFor } from '../../packages/sql/test/helpers.js';
import { canRun, newName, useOldApp } from './old-app.js';
import { changePasswordHere, hashOf, password, signUpThere, testSharedTable } from './shared-table.js';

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
});
