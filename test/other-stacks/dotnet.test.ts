// One pair of tables, shared with the real ASP.NET Core Identity: its UserManager, hasher and authenticator.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import Database from 'libsql';
import { createHasher } from 'saltcellar';
import { aspNetUsers, createSqlStore } from 'saltcellar/sql';
import { beforeAll, describe, expect, test } from 'vitest';
import { authFor, identityLayout, NEW_PASSWORD, TOKEN_SECRET } from '../../packages/sql/test/helpers.js';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { ROOT, run } from '../support/shell.js';

const hasDotNet = !spawnSync('dotnet', ['--list-sdks']).error;
if (!hasDotNet) console.warn('Skipping the checks against .NET, whose SDK is not installed.');

// Unicode normalisation would change this password, and .NET does none.
const password = 'ﬁve pa\u0308sswords and a 🦊 ';
const FLAGS = ['EmailConfirmed', 'PhoneNumberConfirmed', 'TwoFactorEnabled', 'LockoutEnabled'];

describe.skipIf(!hasDotNet)('beside ASP.NET Core Identity', () => {
  const db = new Database(':memory:');
  db.exec(`create table AspNetUsers (${identityLayout(({ sqlite }) => sqlite)});
    create table AspNetUserTokens (UserId text, LoginProvider text, Name text, Value text,
      primary key (UserId, LoginProvider, Name))`);
  const authWith = (usernameCharacters) =>
    authFor(createSqlStore({ db, ...aspNetUsers, usernameCharacters }), {
      hasher: createHasher({ current: { format: 'aspnet-identity' } }),
      secondFactor,
      tokenSecret: TOKEN_SECRET,
    });
  const auth = authWith(undefined);

  let app, answers;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'saltcellar-dotnet-'));
    cpSync(join(ROOT, 'test/dotnet'), folder, { recursive: true });
    await run(folder, 'dotnet', 'build', '--disable-build-servers', '--output', 'out');
    app = spawn('dotnet', [join(folder, 'out/Identity.dll')], { stdio: ['pipe', 'pipe', 'inherit'] });
    answers = createInterface(app.stdout)[Symbol.asyncIterator]();
    const exited = once(app, 'exit');
    return async () => {
      app.stdin.end();
      await exited;
      rmSync(folder, { recursive: true });
    };
  });

  const withFlags = (user, convert) => ({
    ...user,
    ...Object.fromEntries(FLAGS.map((flag) => [flag, convert(user[flag])])),
  });
  const rowsOf = (table) => db.prepare(`select * from ${table}`).all();
  function replaceRows(table, rows) {
    db.exec(`delete from ${table}`);
    for (const row of rows) {
      const names = Object.keys(row);
      const marks = names.map(() => '?');
      db.prepare(`insert into ${table} (${names.join()}) values (${marks.join()})`).run(Object.values(row));
    }
  }
  /** Hands the rows to .NET with an action, and stores what it makes of them. `MoreCharacters` widens its usernames. */
  async function dotNet(Action, Name, Text = '', MoreCharacters = '') {
    const Users = rowsOf('AspNetUsers').map((user) => withFlags(user, Boolean));
    app.stdin.write(
      `${JSON.stringify({ Action, Name, Text, MoreCharacters, Users, Tokens: rowsOf('AspNetUserTokens') })}\n`,
    );
    const answer = JSON.parse((await answers.next()).value);
    const users = answer.Users.map((user) => withFlags(user, Number));
    replaceRows('AspNetUsers', users);
    replaceRows('AspNetUserTokens', answer.Tokens);
    return answer.Result;
  }
  async function give(username, code) {
    const { token } = await auth.login({ username, password });
    return (await auth.verifySecondFactor({ token, code })).ok;
  }

  test('its user logs in here, and it accepts the upgraded hash as it is', async () => {
    await dotNet('register', 'Straße', password, 'ß');
    const [before] = rowsOf('AspNetUsers');
    expect((await auth.login({ username: 'STRAßE', password: 'other' })).ok).toBe(false);
    expect((await auth.login({ username: 'STRAßE', password })).ok).toBe(true);
    expect(rowsOf('AspNetUsers')[0].PasswordHash).not.toBe(before.PasswordHash);
    expect(await dotNet('verify', 'straße', password)).toBe('Success');
  });

  test('it finds our user and checks her password, and its change of it ends her session', async () => {
    const session = await authWith('Ærø').register({ username: 'Ærø', password });
    expect(await dotNet('verify', 'æRØ', password)).toBe('Success');
    expect(await dotNet('verify', 'æRØ', 'other')).toBe('Failed');
    expect(await auth.resume(session)).toMatchObject({ user: { UserName: 'Ærø' } });
    await dotNet('setPassword', 'ærø', NEW_PASSWORD, 'Æø');
    expect((await auth.resume(session)).ok).toBe(false);
    expect((await auth.login({ username: 'ærø', password: NEW_PASSWORD })).ok).toBe(true);
  });

  test('a sign-up here takes only a name whose row it can update', async () => {
    const everyAllowed = await dotNet('usernameCharacters', '');
    expect((await auth.register({ username: everyAllowed, password })).ok).toBe(true);
    expect(await dotNet('update', everyAllowed)).toBe(true);

    for (const username of ['José', 'ada lovelace', "o'brien"]) {
      expect(await auth.register({ username, password })).toMatchObject({ reason: 'invalid-request' });
      await authWith(null).register({ username, password });
      expect(await dotNet('update', username)).toBe(false);
    }
  });

  test('every Latin, Greek and Cyrillic letter is normalised alike', async () => {
    // Latin Extended-B and IPA are left out: Unicode still gives their letters new capitals.
    const letters = Array.from({ length: 0x2000 }, (_, code) => String.fromCodePoint(code)).filter((each) =>
      /[!-~¡-ſ\u0370-\u052f\u1e00-\u1fff]/.test(each),
    );
    const ours = letters.map((each) => aspNetUsers.normalize(each));
    expect(ours).toEqual(await dotNet('normalize', '', letters.join(' ')));
  });

  test('its authenticator works here, and a recovery code is spent on both sides', async () => {
    await dotNet('register', 'cy', password);
    const { secret, recoveryCodes } = await dotNet('enrol', 'cy');
    const [ours, theirs] = recoveryCodes;
    expect((await auth.login({ username: 'cy', password })).reason).toBe('second-factor-required');
    expect(await give('cy', codeOf(secret))).toBe(true);
    expect([await give('cy', ours), await dotNet('redeem', 'cy', ours)]).toEqual([true, false]);
    expect([await dotNet('redeem', 'cy', theirs), await give('cy', theirs)]).toEqual([true, false]);
  });

  test('an authenticator that is set up and removed here is so there', async () => {
    const { id } = await auth.register({ username: 'dee', password });
    const { secret, token } = await auth.beginTotp({ id, currentPassword: password });
    const { recoveryCodes } = await auth.confirmTotp({ id, token, code: codeOf(secret) });
    expect(await dotNet('asksForCode', 'dee')).toBe(true);
    expect(await dotNet('checkCode', 'dee', codeOf(secret))).toBe(true);
    expect(await dotNet('redeem', 'dee', recoveryCodes[0])).toBe(true);
    await auth.removeSecondFactor({ id, currentPassword: password, code: recoveryCodes[1] });
    expect(await dotNet('asksForCode', 'dee')).toBe(false);
    expect(await dotNet('redeem', 'dee', recoveryCodes[2])).toBe(false);
  });
});
