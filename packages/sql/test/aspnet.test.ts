// .NET's own tables. Its part is played in SQL here, on every database; test/other-stacks/dotnet.test.ts runs .NET itself.
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { createHasher, storeConformance } from '@saltcellar/core';
import { aspNetUsers, createSqlStore } from '@saltcellar/sql';
import { beforeAll, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { onDatabases } from './databases.js';
import { allowWarnings } from './expected-warnings.js';
import { authFor, CHEAP, identityLayout, NEW_PASSWORD, PASSWORD, TOKEN_SECRET } from './helpers.js';

allowWarnings(/^unreadable-second-factor/);

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const CODES = ['BC2DF-GH3JK', 'MN4PQ-RT5VW', 'XY6BC-DF7GH'];

onDatabases('AspNetUserTokens', ({ db, connect, table, schema, pick, run, kind }) => {
  let users, tokens, store, auth;
  const authOver = (each) =>
    authFor(each, { secondFactor, tokenSecret: TOKEN_SECRET, onEvent: () => undefined });
  const storeOver = (instance, options) =>
    createSqlStore({ db: instance, ...aspNetUsers, table: users.replaceAll('"', ''), ...options });

  beforeAll(async () => {
    const place = kind === 'sqlite' ? 'main' : await schema();
    [users, tokens] = ['AspNetUsers', 'AspNetUserTokens'].map((name) => `"${place}"."${name}"`);
    await table(identityLayout(pick), { schema: place, name: 'AspNetUsers' });
    await table(
      `"UserId" varchar(255) not null, "LoginProvider" varchar(128) not null, "Name" varchar(128) not null, "Value" text,
      primary key ("UserId", "LoginProvider", "Name"),
      foreign key ("UserId") references ${pick({ sqlite: '"AspNetUsers"', other: users })} ("Id") on delete cascade`,
      { schema: place, name: 'AspNetUserTokens' },
    );
    store = storeOver(db);
    auth = authOver(store);
  });

  const userRow = async (id) => (await run(`select * from ${users} where "Id" = '${id}'`))[0];
  async function tokenRows(id) {
    const rows = await run(`select * from ${tokens} where "UserId" = '${id}'`);
    return Object.fromEntries(rows.map((row) => [`${row.LoginProvider} ${row.Name}`, row.Value]));
  }
  async function enrolledInDotNet(username, isEnabled = true) {
    const { id } = await auth.register({ username, password: PASSWORD });
    await run(`insert into ${tokens} values ('${id}', '[AspNetUserStore]', 'AuthenticatorKey', '${KEY}'),
      ('${id}', '[AspNetUserStore]', 'RecoveryCodes', '${CODES.join(';')}'), ('${id}', 'GitHub', 'access_token', 'theirs')`);
    await run(`update ${users} set "TwoFactorEnabled" = ${isEnabled} where "Id" = '${id}'`);
    return id;
  }
  /** Splits at semicolons, matches exactly, and writes the rest back if the user's row is as it was read. */
  async function redeemInDotNet(id, code, meanwhile = async () => undefined) {
    const { ConcurrencyStamp } = await userRow(id);
    const codes = (await tokenRows(id))['[AspNetUserStore] RecoveryCodes'].split(';');
    await meanwhile();
    if (!codes.includes(code) || (await userRow(id)).ConcurrencyStamp !== ConcurrencyStamp) return false;
    const rest = codes.filter((each) => each !== code).join(';');
    await run(
      `update ${tokens} set "Value" = '${rest}' where "UserId" = '${id}' and "Name" = 'RecoveryCodes'`,
    );
    return true;
  }
  const pending = async (username) => (await auth.login({ username, password: PASSWORD })).token;
  const give = async (username, code) =>
    (await auth.verifySecondFactor({ token: await pending(username), code })).ok;

  test('the same key works, each of its codes once, and its rows stay as .NET reads them', async () => {
    const id = await enrolledInDotNet('ada');
    const { SecurityStamp } = await userRow(id);
    const code = codeOf(KEY);
    expect([await give('ada', code), await give('ada', code)]).toEqual([true, false]);
    expect(await tokenRows(id)).toEqual({
      '[AspNetUserStore] AuthenticatorKey': KEY,
      '[AspNetUserStore] RecoveryCodes': CODES.join(';'),
      '[Saltcellar] LastStep': expect.stringMatching(/^\d+$/),
      'GitHub access_token': 'theirs',
    });
    expect((await userRow(id)).SecurityStamp).toBe(SecurityStamp);
  });

  test('a recovery code spent on either side is spent on both', async () => {
    const id = await enrolledInDotNet('bob');
    expect([await give('bob', CODES[0]), await redeemInDotNet(id, CODES[0])]).toEqual([true, false]);
    expect([await redeemInDotNet(id, CODES[1]), await give('bob', CODES[1])]).toEqual([true, false]);
    const spendHere = async () => expect(await give('bob', CODES[2])).toBe(true);
    expect(await redeemInDotNet(id, CODES[2], spendHere)).toBe(false);
    expect((await tokenRows(id))['[AspNetUserStore] RecoveryCodes']).toBe('');
  });

  test('a code that is sent to several instances at once works once', async () => {
    await enrolledInDotNet('cy');
    const instances = [0, 1, 2, 3].map(() => authOver(storeOver(connect())));
    for (const code of [codeOf(KEY), CODES[0]]) {
      const token = await pending('cy');
      const results = await Promise.all(instances.map((each) => each.verifySecondFactor({ token, code })));
      expect(results.filter(({ ok }) => ok)).toHaveLength(1);
    }
  });

  test('rows that .NET left behind mean nothing, and an enrolment here replaces them', async () => {
    const id = await enrolledInDotNet('dee', false);
    expect((await auth.login({ username: 'dee', password: PASSWORD })).ok).toBe(true);
    const before = await userRow(id);
    const { secret, token } = await auth.beginTotp({ id, currentPassword: PASSWORD });
    const { recoveryCodes } = await auth.confirmTotp({ id, token, code: codeOf(secret) });
    const after = await userRow(id);
    expect([Number(after.TwoFactorEnabled), after.SecurityStamp === before.SecurityStamp]).toEqual([
      1,
      false,
    ]);
    expect((await tokenRows(id))['[AspNetUserStore] AuthenticatorKey']).toBe(secret);
    expect([await give('dee', CODES[0]), await redeemInDotNet(id, recoveryCodes[0])]).toEqual([false, true]);

    expect(
      (await auth.removeSecondFactor({ id, currentPassword: PASSWORD, code: recoveryCodes[1] })).ok,
    ).toBe(true);
    expect(Number((await userRow(id)).TwoFactorEnabled)).toBe(0);
    expect(await tokenRows(id)).toEqual({ 'GitHub access_token': 'theirs' });
  });

  test('a flag with no key refuses the account, and can be cleared but not enrolled over', async () => {
    const { secondFactor: to } = await store.findById(await enrolledInDotNet('model'), {});
    const credentials = { username: 'sms', password: PASSWORD };
    const { id } = await auth.register(credentials);
    const { secondFactor: from } = await store.findById(id, {});
    await run(`update ${users} set "TwoFactorEnabled" = true where "Id" = '${id}'`);
    const before = await userRow(id);
    expect(await auth.login(credentials)).toEqual({ ok: false, reason: 'second-factor-required' });
    expect(await store.replaceSecondFactor({ id, from, to, stamp: 'x'.repeat(36) }, {})).toBe(false);
    expect(await userRow(id)).toEqual(before);
    await auth.clearSecondFactor({ id });
    expect((await auth.login(credentials)).ok).toBe(true);
  });

  test('without the table, logins go on and an enrolment says what is missing', async () => {
    const bare = storeOver(db, { userTokens: 'NoSuchTable' });
    const { id } = await authOver(bare).register({ username: 'eve', password: PASSWORD });
    expect((await authOver(bare).login({ username: 'eve', password: PASSWORD })).ok).toBe(true);
    expect(await bare.findById(id, {})).not.toHaveProperty('secondFactor');
    await expect(bare.replaceSecondFactor({ id, from: null, to: 'x' }, {})).rejects.toThrow(
      /needs the table NoSuchTable/,
    );
  });

  test('without the table, the store conforms', async () => {
    const checks = storeConformance({ store: storeOver(db, { userTokens: 'NoSuchTable' }) });
    for (const check of checks) await expect(check.run()).resolves.toBeUndefined();
  });
});

onDatabases("the docs' recipe for SQL Membership", ({ db, table, pick, run, kind, afterwards }) => {
  const prefix = `m${process.pid}_${Date.now()}_`;
  const page = readFileSync(new URL('../../../docs/aspnet.md', import.meta.url), 'utf8');
  const recipe = page.split('## The Membership provider')[1].replaceAll('aspnet_', prefix);
  const [view, forSqlServer, forPostgres, forSqlite] = [...recipe.matchAll(/```sql\n(.*?)```/gs)].map(
    ([, text]) => text,
  );
  // From SqlMembershipProvider itself.
  const [password, hash, salt] = [
    'meadow🧭4853🌵',
    'VreP3wCyI2IhcMUokoA1qIQiPCU=',
    'P92VlcQqz389AvEdK9641g==',
  ];

  test('lets in the approved of one application, and writes through the view', async () => {
    const guid = pick({ postgres: 'uuid', mssql: 'uuid', other: 'char(36)' });
    const idOf = (number) => `00000000-0000-4000-8000-00000000000${number}`;
    await table(`"ApplicationId" ${guid} primary key, "LoweredApplicationName" varchar(256) not null`, {
      name: `${prefix}Applications`,
    });
    await table(
      `"ApplicationId" ${guid} not null, "UserId" ${guid} primary key, "UserName" varchar(256) not null, "LoweredUserName" varchar(256) not null`,
      { name: `${prefix}Users` },
    );
    await table(
      `"ApplicationId" ${guid} not null, "UserId" ${guid} primary key, "Password" varchar(128) not null, "PasswordFormat" int not null,
      "PasswordSalt" varchar(128) not null, "Email" varchar(256), "IsApproved" boolean not null, "IsLockedOut" boolean not null`,
      { name: `${prefix}Membership` },
    );
    await run(`insert into "${prefix}Applications" values ('${idOf(1)}', '/'), ('${idOf(2)}', '/other')`);
    const people = [
      ['Ada', 1, true, false],
      ['Unapproved', 1, false, false],
      ['Locked', 1, true, true],
      ['Abroad', 2, true, false],
    ];
    for (const [index, [name, application, approved, locked]] of people.entries()) {
      const keys = `'${idOf(application)}', '${idOf(index)}'`;
      await run(`insert into "${prefix}Users" values (${keys}, '${name}', lower('${name}'))`);
      await run(
        `insert into "${prefix}Membership" values (${keys}, '${hash}', 1, '${salt}', null, ${approved}, ${locked})`,
      );
    }
    await run(view);
    if (kind !== 'mysql') await run(pick({ postgres: forPostgres, sqlite: forSqlite, mssql: forSqlServer }));
    if (kind === 'postgres') afterwards(`drop function "${prefix}SetPassword"`);
    afterwards(`drop view "${prefix}Logins"`);
    if (kind === 'mssql') afterwards(`drop trigger "${prefix}SetPassword"`);

    const options = /createSqlStore\(\{\n {2}db,(.*?)\n\}\);/s.exec(recipe)[1];
    const store = createSqlStore({ db, ...runInThisContext(`({${options}})`) });
    const legacy = [{ format: 'aspnet-membership', algorithm: 'sha1' }];
    const auth = authFor(store, { hasher: createHasher({ current: CHEAP, legacy }) });
    const outcomes = people.map(
      async ([name]) => (await auth.login({ username: String(name).toUpperCase(), password })).ok,
    );
    expect(await Promise.all(outcomes)).toEqual([true, false, false, false]);
    const id = idOf(0);
    expect((await store.findById(id, {})).hash).toMatch(/^\$argon2id/);
    expect((await auth.changePassword({ id, currentPassword: password, newPassword: NEW_PASSWORD })).ok).toBe(
      true,
    );
    expect((await auth.login({ username: 'ada', password: NEW_PASSWORD })).ok).toBe(true);
  });
});
