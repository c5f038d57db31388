// One users table, shared with the real Rails, Devise and devise-two-factor.
import { spawnSync } from 'node:child_process';
import { createHasher } from 'saltcellar';
import { createSqlStore, deviseUsers } from 'saltcellar/sql';
import { afterEach, describe, expect, test } from 'vitest';
import { authFor, NEW_PASSWORD } from '../../packages/sql/test/helpers.js';
import { codeOf } from '../support/authenticator.js';
import { canRun, useOldApp } from './old-app.js';
import {
  changePasswordHere,
  codeCheckerFor,
  hashOf,
  password,
  signUpThere,
  testSharedTable,
} from './shared-table.js';

const PROBE = '%w[rails devise devise-two-factor pg].each { |name| gem name }';
const isInstalled = () => spawnSync('ruby', ['-e', PROBE]).status === 0;
const encryptionKey = 'an otp_secret_encryption_key for the tests';

describe.skipIf(!canRun('Devise', isInstalled))('beside Devise', () => {
  const app = useOldApp('ruby', 'rails_app.rb', {
    parameters: [encryptionKey],
    setUp: 'alter table users add second_factor text',
  });
  const { db, call } = app;
  const store = createSqlStore({ db, ...deviseUsers });
  const hasherOf = (cost: number) => createHasher({ current: { format: 'bcrypt', cost }, normalize: false });
  const auth = authFor(store, { hasher: hasherOf(4) });
  afterEach(() => call('set_pepper', null));

  testSharedTable(app, store, auth);

  test('a higher cost here rehashes once, which signs the user out of Devise', async () => {
    const ours = authFor(store, { hasher: hasherOf(5) });
    const username = await signUpThere(app);
    const session = await call('log_in', username, password);
    await ours.login({ username, password });
    const hash = await hashOf(store, username);
    expect(hash).toMatch(/^\$2b\$05\$/);
    expect(await call('is_signed_in', session)).toBe(false);

    expect(await call('log_in', username, password)).not.toBeNull();
    expect(await ours.login({ username, password })).toMatchObject({ ok: true });
    expect(await hashOf(store, username)).toBe(hash);
  });

  test('an upgrade to Argon2id makes Devise throw', async () => {
    const username = await signUpThere(app);
    await authFor(store).login({ username, password });
    await expect(call('log_in', username, password)).rejects.toThrow('InvalidHash');
  });

  test('with a pepper and no upgrades its users log in on both sides, until we set a password', async () => {
    const secret = 'a pepper for the tests';
    await call('set_pepper', secret);
    const hasher = createHasher({
      current: { format: 'bcrypt', cost: 4 },
      normalize: false,
      legacy: [{ format: 'devise', secret }],
    });
    const ours = authFor(store, { hasher, upgrade: false });
    const username = await signUpThere(app);
    expect(await ours.login({ username, password })).toMatchObject({ ok: true });
    expect(await call('log_in', username, password)).not.toBeNull();

    await changePasswordHere(ours, username);
    expect(await call('log_in', username, NEW_PASSWORD)).toBeNull();
  });

  test('a reset link of Devise outlives a password change here', async () => {
    const username = await signUpThere(app);
    const token = await call('make_reset_token', username);
    await changePasswordHere(auth, username);
    expect(await call('is_reset_token_good', username, token)).toBe(true);
  });

  test('a lock that has lapsed holds here until the next login on Rails', async () => {
    const columns = { ...deviseUsers.columns, disabled: 'locked_at' };
    const ours = authFor(createSqlStore({ db, ...deviseUsers, columns }), { hasher: hasherOf(4) });
    const username = await signUpThere(app);
    await call('lock', username, 2);
    expect(await ours.login({ username, password })).toMatchObject({ ok: false });
    expect(await call('log_in', username, password)).not.toBeNull();
    expect(await ours.login({ username, password })).toMatchObject({ ok: true });
  });

  test("devise-two-factor's codes work here unless it has used them, and so does its next key", async () => {
    const acceptsHere = codeCheckerFor(app, deviseUsers, { from: 'devise', encryptionKey });
    const [username, another] = [await signUpThere(app), await signUpThere(app)];
    const secret = await call('add_authenticator', username);
    const code = codeOf(secret);
    expect(await call('log_in', username, password)).toBeNull();
    expect(await call('log_in', username, password, code)).not.toBeNull();
    expect(await acceptsHere(username, code)).toBe(false);

    const first = await call('add_authenticator', another);
    expect(await acceptsHere(another, codeOf(first))).toBe(true);
    const next = await call('add_authenticator', another);
    expect(await acceptsHere(another, codeOf(first, 1))).toBe(false);
    expect(await acceptsHere(another, codeOf(next, 1))).toBe(true);
  });
});
