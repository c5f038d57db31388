// What must hold for every old app while it shares its table with us.
import { createSqlStore } from 'saltcellar/sql';
import { expect, test } from 'vitest';
import { authFor, NEW_PASSWORD, TOKEN_SECRET } from '../../packages/sql/test/helpers.js';
import { secondFactor } from '../support/authenticator.js';
import { newName, type OldApp } from './old-app.js';

/** Unicode normalisation or trimming would change this password, and none of the old apps does either. */
export const password = 'ﬁve pa\u0308sswords and a 🦊 ';

export async function hashOf(store, username: string): Promise<string> {
  return (await store.findByUsername(username, {})).hash;
}

/** Resolves to the name of a user whom the old app has just made. */
export async function signUpThere({ call }: OldApp): Promise<string> {
  const username = newName();
  await call('sign_up', username, password);
  return username;
}

export async function changePasswordHere(auth, username: string): Promise<void> {
  const { id } = await auth.login({ username, password });
  const change = await auth.changePassword({ id, currentPassword: password, newPassword: NEW_PASSWORD });
  expect(change).toMatchObject({ ok: true });
}

/** Gives a function that says whether a user gets in here with the password and a code from the old app. */
export function codeCheckerFor({ db }: OldApp, preset, oldSecondFactor) {
  const columns = { ...preset.columns, secondFactor: 'second_factor' };
  const store = createSqlStore({ db, ...preset, columns, oldSecondFactor });
  const auth = authFor(store, { secondFactor, tokenSecret: TOKEN_SECRET, upgrade: false });
  return async (username: string, code: string): Promise<boolean> => {
    const login = await auth.login({ username, password });
    expect(login).toMatchObject({ reason: 'second-factor-required', token: expect.any(String) });
    return (await auth.verifySecondFactor({ token: login.token, code })).ok;
  };
}

export function testSharedTable(app: OldApp, store, auth): void {
  const { call } = app;

  async function signUpHere(): Promise<string> {
    const username = newName();
    expect(await auth.register({ username, password })).toMatchObject({ ok: true });
    return username;
  }

  /** Whether the old app and Saltcellar, in that order, accept the password. */
  const accepts = async (username: string, given: string): Promise<boolean[]> => [
    (await call('log_in', username, given)) !== null,
    (await auth.login({ username, password: given })).ok,
  ];

  test.each([
    ['there', () => signUpThere(app)],
    ['here', signUpHere],
  ])('a user made %s logs in on both sides, and neither side rewrites the row', async (_side, signUp) => {
    const username = await signUp();
    const hash = await hashOf(store, username);
    const sessionThere = await call('log_in', username, password);
    const sessionHere = await auth.login({ username, password });

    expect(await accepts(username, password)).toEqual([true, true]);
    expect(await accepts(username, password.normalize('NFKC'))).toEqual([false, false]);
    expect(await hashOf(store, username)).toBe(hash);
    expect(await call('is_signed_in', sessionThere)).toBe(true);
    expect(await auth.resume(sessionHere)).toMatchObject({ ok: true });
  });

  test.each([
    ['there', (username) => call('change_password', username, NEW_PASSWORD)],
    ['here', (username) => changePasswordHere(auth, username)],
  ])('a password changed %s holds on both sides, and ends the sessions of both', async (_side, change) => {
    const username = await signUpThere(app);
    const sessionThere = await call('log_in', username, password);
    const sessionHere = await auth.login({ username, password });
    await change(username);
    const hash = await hashOf(store, username);

    expect(await accepts(username, NEW_PASSWORD)).toEqual([true, true]);
    expect(await accepts(username, password)).toEqual([false, false]);
    expect(await hashOf(store, username)).toBe(hash);
    expect(await call('is_signed_in', sessionThere)).toBe(false);
    expect(await auth.resume(sessionHere)).toMatchObject({ ok: false });
  });
}
