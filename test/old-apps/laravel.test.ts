// One users table, shared with the real Laravel.
import { spawnSync } from 'node:child_process';
import { createHasher } from 'saltcellar';
import { createSqlStore, laravelUsers } from 'saltcellar/sql';
import { describe, expect, test } from 'vitest';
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

const PROBE = 'require "Illuminate/autoload.php"; exit(extension_loaded("pdo_pgsql") ? 0 : 1);';
const isInstalled = () => spawnSync('php', ['-r', PROBE]).status === 0;
const appKey = `base64:${Buffer.alloc(32, 'app key for the tests').toString('base64')}`;

describe.skipIf(!canRun('Laravel', isInstalled))('beside Laravel', () => {
  const app = useOldApp('php', 'laravel_app.php', {
    parameters: [appKey],
    setUp: 'alter table users add second_factor text',
  });
  const { db, call } = app;
  const store = createSqlStore({ db, ...laravelUsers });
  const authWith = (options) =>
    authFor(store, { hasher: createHasher({ current: { format: 'bcrypt', ...options }, normalize: false }) });
  const auth = authWith({ prefix: '2y', cost: 4 });

  testSharedTable(app, store, auth);

  test.each([
    [4, false],
    [5, true],
  ])('Laravel at cost 4 is asked whether our hash of cost %i needs a rehash', async (cost, expected) => {
    const username = newName();
    await authWith({ prefix: '2y', cost }).register({ username, password });
    expect(await call('needs_rehash', username)).toBe(expected);
  });

  test('a higher cost here does not rewrite the rows of Laravel', async () => {
    const username = await signUpThere(app);
    const hash = await hashOf(store, username);
    expect(await authWith({ prefix: '2y', cost: 5 }).login({ username, password })).toMatchObject({
      ok: true,
    });
    expect(await hashOf(store, username)).toBe(hash);
  });

  test('without the prefix, Laravel throws on our bcrypt unless its check of the algorithm is off', async () => {
    const username = newName();
    await authWith({ cost: 4 }).register({ username, password });
    await expect(call('log_in', username, password)).rejects.toThrow('does not use the Bcrypt algorithm');
    expect(await call('check_with_default_options', username, password)).toBe(true);
  });

  test('a rehash signs the user out of Laravel only under AuthenticateSession', async () => {
    const username = await signUpThere(app);
    const session = await call('log_in', username, password);
    expect(await authFor(store).login({ username, password })).toMatchObject({ ok: true });
    expect(await call('is_signed_in_without_middleware', session)).toBe(true);
    expect(await call('is_signed_in', session)).toBe(false);
  });

  test('reset links, and without AuthenticateSession logins too, outlive a password change here', async () => {
    const username = await signUpThere(app);
    const session = await call('log_in', username, password);
    const token = await call('make_reset_token', username);
    await changePasswordHere(auth, username);
    expect(await call('is_reset_token_good', username, token)).toBe(true);
    expect(await call('is_signed_in_without_middleware', session)).toBe(true);
    expect(await call('is_remembered_without_middleware', session)).toBe(true);
  });

  test("a key and recovery codes that Laravel encrypted into Fortify's columns work here", async () => {
    const acceptsHere = codeCheckerFor(app, laravelUsers, { from: 'fortify', appKey });
    const username = await signUpThere(app);
    const secret = 'GEZDGNBVGY3TQOJQ';
    const [recoveryCode] = await call('add_authenticator', username, secret);
    expect(await acceptsHere(username, codeOf(secret))).toBe(true);
    expect(await acceptsHere(username, recoveryCode)).toBe(true);
    expect(await acceptsHere(username, recoveryCode)).toBe(false);
  });
});
