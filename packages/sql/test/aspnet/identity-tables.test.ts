// ASP.NET Identity's tables beyond the users' own: other spellings, roles, usernames and Identity 2.
import { createHasher } from '@saltcellar/core';
import { aspNetFrameworkUsers, createSqlStore } from '@saltcellar/sql';
import { describe, expect, test } from 'vitest';
import { vectorOf } from '../../../hasher/test/vectors.js';
import { onDatabases } from '../databases.js';
import { allowWarnings } from '../expected-warnings.js';
import { authFor, hasher, NEW_PASSWORD, PASSWORD, TOKENS_LAYOUT } from '../helpers.js';
import { ADA, authOver, enrol, identityTables, same } from './tables.js';

allowWarnings(/An account with a second factor was refused/);

const identityHasher = createHasher({ current: { format: 'aspnet-identity', iterations: 1000 } });

const snakeCase = (name) => name.replaceAll(/(?<=[a-z])[A-Z]/g, '_$&').toLowerCase();
const lowerCase = (name) => name.toLowerCase();

onDatabases("Identity's tables", (database) => {
  const { db, connect, pick, kind } = database;
  const tables = (layout = {}) => identityTables(database, layout);

  test.each([
    ["EF Core's own", same, same],
    ['snake_case', snakeCase, snakeCase],
    ['snake_case for the columns alone', same, snakeCase],
    ['lower case', lowerCase, lowerCase],
  ])('names in %s give users, roles and second factors', async (_title, ofTable, ofColumn) => {
    const { storeWith, sql } = await tables({ ofTable, ofColumn });
    const auth = authOver(storeWith({ roles: true }));
    const { id } = await auth.register({ ...ADA, email: 'ada@example.com' });
    await sql(`insert into "AspNetRoles" values ('r1', 'Admin')`);
    await sql(`insert into "AspNetUserRoles" values ('${id}', 'r1')`);
    const [code] = await enrol(auth, id);
    expect(
      await sql(`select "UserId" from "AspNetUserTokens" where "Name" = 'AuthenticatorKey'`),
    ).toHaveLength(1);
    const { token } = await auth.login({ ...ADA, username: 'ADA' });
    expect((await auth.verifySecondFactor({ token, code })).user).toEqual({
      Id: id,
      UserName: 'ada',
      Email: 'ada@example.com',
      roles: ['Admin'],
    });
  });

  test("a leftover table in the other spelling is not taken for the users' own", async () => {
    const { create, storeWith, sql } = await tables({ ofTable: snakeCase, ofColumn: snakeCase });
    await create('AspNetUserTokens', TOKENS_LAYOUT);
    const auth = authOver(storeWith());
    await enrol(auth, (await auth.register(ADA)).id);
    expect(await sql('select * from "AspNetUserTokens"')).not.toEqual([]);
  });

  describe('roles', () => {
    test("are the user's own, in order, and current at each request for one query", async () => {
      const { storeWith, sql } = await tables();
      const statements = [];
      const logged = connect({ log: ({ query }) => void statements.push(query.sql) });
      const [plain, auth] = [
        authFor(storeWith()),
        authFor(storeWith({ roles: true, db: kind === 'sqlite' ? db : logged })),
      ];
      const [ada, bob] = [await auth.register(ADA), await auth.register({ ...ADA, username: 'bob' })];
      expect(ada.user.roles).toEqual([]);

      const odd = 'Zoë, R&D <Łódź> [1]';
      await sql(
        `insert into "AspNetRoles" values ('1', '${odd}'), ('2', 'Admin'), ('3', 'Clerk'), ('4', null)`,
      );
      await sql(`insert into "AspNetUserRoles" values ('${ada.id}', '1'), ('${ada.id}', '2'), ('${ada.id}', '4'),
        ('${bob.id}', '3')`);
      statements.length = 0;
      expect((await auth.resume(ada)).user.roles).toEqual(['Admin', odd]);
      expect(statements).toHaveLength(kind === 'sqlite' ? 0 : 1);
      await sql(`delete from "AspNetUserRoles" where "RoleId" = '2'`);
      expect((await auth.resume(ada)).user.roles).toEqual([odd]);
      expect((await plain.resume(ada)).user).not.toHaveProperty('roles');
    });

    test.each(['AspNetRoles', 'AspNetUserRoles'])(
      'are an error without %s, and not an empty list',
      async (leftOut) => {
        const { storeWith } = await tables({ leftOut });
        await expect(storeWith({ roles: true }).findById('a', {})).rejects.toThrow(
          `roles needs the table ${leftOut}`,
        );
      },
    );
  });

  test("sign-up keeps to Identity's characters while it writes hashes for .NET, unless told otherwise", async () => {
    const { storeWith } = await tables();
    const signUp = (username, options, writer = identityHasher) =>
      authFor(storeWith(options), { hasher: writer }).register({ ...ADA, username });
    expect(await signUp('José Núñez')).toMatchObject({ reason: 'invalid-request' });
    expect((await signUp('Az09-._@+')).ok).toBe(true);
    expect((await signUp('José', { usernameCharacters: 'Josué' })).ok).toBe(true);
    expect((await signUp('Joe', { usernameCharacters: 'Josué' }, hasher)).ok).toBe(false);
    expect((await signUp('José Núñez', { usernameCharacters: null })).ok).toBe(true);
    expect((await signUp('Ærø', {}, hasher)).ok).toBe(true);
    const auth = authFor(storeWith(), { hasher: identityHasher });
    expect((await auth.login({ ...ADA, username: 'José Núñez' })).ok).toBe(true);
  });

  test('nor does a change of email address give a username other characters', async () => {
    const store = (await tables()).storeWith();
    const auth = authFor(store, { hasher: identityHasher });
    async function change(username, from, to) {
      const { id } = await auth.register({ username, email: from, password: PASSWORD });
      return store.changeEmail({ id, from, to, hash: (await store.findById(id, {})).hash }, {});
    }
    expect(await change('a@example.com', 'a@example.com', "o'a@example.com")).toBe(false);
    expect(await change('b@example.com', 'b@example.com', 'ob@example.com')).toBe(true);
    expect(await change('cy', 'c@example.com', "o'c@example.com")).toBe(true);
  });

  describe('of Identity 2', () => {
    const flag = 'boolean not null';
    /** As Entity Framework 6 makes it from IdentityUser and IdentityDbContext. */
    const users = `"Id" varchar(128) not null primary key, "Email" varchar(256), "EmailConfirmed" ${flag},
      "PasswordHash" text, "SecurityStamp" text, "PhoneNumber" text, "PhoneNumberConfirmed" ${flag},
      "TwoFactorEnabled" ${flag}, "LockoutEndDateUtc" ${pick({ postgres: 'timestamp', other: 'datetime' })},
      "LockoutEnabled" ${flag}, "AccessFailedCount" integer not null, "UserName" varchar(256) not null unique`;
    const { password, hash } = vectorOf('aspnet-identity-v2');

    async function withAda(layout = users) {
      const { place, sql } = await tables({ users: layout, leftOut: 'AspNetUserTokens' });
      await sql(`insert into "AspNetUsers" ("Id", "UserName", "PasswordHash", "SecurityStamp", "EmailConfirmed",
          "PhoneNumberConfirmed", "TwoFactorEnabled", "LockoutEnabled", "AccessFailedCount")
        values ('a1', 'Ada', '${hash}', 'stamp', false, false, false, true, 2)`);
      const storeWith = (options) =>
        createSqlStore({ db, ...aspNetFrameworkUsers, table: `${place}.AspNetUsers`, ...options });
      return { sql, storeWith };
    }

    test('a user logs in under any letter case, with roles, until locked or asked for a code', async () => {
      const { sql, storeWith } = await withAda();
      await sql(`insert into "AspNetRoles" values ('r1', 'Admin')`);
      await sql(`insert into "AspNetUserRoles" values ('a1', 'r1')`);
      const auth = authFor(storeWith({ roles: true }), { upgrade: false, onEvent: () => undefined });
      const login = () => auth.login({ username: 'aDA', password });
      expect((await login()).user).toEqual({ Id: 'a1', UserName: 'Ada', Email: null, roles: ['Admin'] });
      expect(await sql('select "PasswordHash", "AccessFailedCount" from "AspNetUsers"')).toEqual([
        { PasswordHash: hash, AccessFailedCount: 0 },
      ]);
      await sql(`update "AspNetUsers" set "LockoutEndDateUtc" = '2999-01-01T00:00:00'`);
      expect((await login()).ok).toBe(false);
      await sql(`update "AspNetUsers" set "LockoutEndDateUtc" = '2001-01-01T00:00:00'`);
      expect((await login()).ok).toBe(true);
      await sql('update "AspNetUsers" set "TwoFactorEnabled" = true');
      expect((await login()).ok).toBe(false);
    });

    test('a sign-up keeps its spelling, which nobody else can take in another case', async () => {
      const auth = authFor((await withAda()).storeWith());
      const { id, user } = await auth.register({ username: 'McKay', password: PASSWORD });
      expect(user.UserName).toBe('McKay');
      expect((await auth.register({ username: 'mckay', password: PASSWORD })).ok).toBe(false);
      await auth.changePassword({ id, currentPassword: PASSWORD, newPassword: NEW_PASSWORD });
      expect((await auth.login({ username: 'MCKAY', password: NEW_PASSWORD })).ok).toBe(true);
    });

    test('its flag is not set for an authenticator, which it could not ask for', async () => {
      const { storeWith } = await withAda(`${users}, "Factor" varchar(600)`);
      const columns = { ...aspNetFrameworkUsers.columns, secondFactor: 'Factor' };
      const auth = authOver(storeWith({ columns }));
      await expect(auth.beginTotp({ id: 'a1', currentPassword: password })).rejects.toThrow(
        /Map a column of your own as secondFactorEnabled/,
      );
    });
  });
});
