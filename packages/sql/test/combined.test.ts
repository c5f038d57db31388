// Features that meet in one table.
import { aspNetUsers, createSqlStore, laravelUsers } from '@saltcellar/sql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { codeOf } from '../../../test/support/authenticator.js';
import { ADA, authOver, enrol, identityTables } from './aspnet/tables.js';
import { onDatabases } from './databases.js';
import { allowWarnings } from './expected-warnings.js';
import { authFor, identityLayout, newAccount, PASSWORD, TOKEN_SECRET } from './helpers.js';

allowWarnings(/An account with a second factor was refused/);

onDatabases('combined features', (database) => {
  const { db, table, serial, pick, run } = database;

  async function laravelTable() {
    const time = pick({ sqlite: 'datetime', mssql: 'datetime2', other: 'timestamp null' });
    const name = await table(
      `id ${serial}, name text, email varchar(99), password varchar(255), email_verified_at ${time},
       created_at ${time}, updated_at ${time}`,
    );
    const store = createSqlStore({ db, ...laravelUsers, table: name });
    await store.create(newAccount('ada@example.com'), {});
    return { name, store };
  }

  test('clearing a second factor does not lift a ban that is in the same status column', async () => {
    const name = await table(
      `id ${serial}, username varchar(40), password_hash text, status varchar(20), factor varchar(500)`,
    );
    const auth = authOver(
      createSqlStore({
        db,
        table: name,
        columns: { active: 'status', secondFactorEnabled: 'status', secondFactor: 'factor' },
        flagValues: { active: { yes: ['plain', 'totp'] }, secondFactorEnabled: { yes: 'totp', no: 'plain' } },
      }),
    );
    const { id } = await auth.register(ADA);
    await enrol(auth, id);
    await run(`update ${name} set status = 'banned'`);
    await expect(auth.clearSecondFactor({ id })).rejects.toThrow(/status also decides `active`/);
    expect((await auth.login(ADA)).reason).toBe('invalid-credentials');

    await run(`update ${name} set status = 'totp'`);
    await auth.clearSecondFactor({ id });
    expect((await auth.login(ADA)).ok).toBe(true);
  });

  test('loginById notices a second-factor column that the old app has gained', async () => {
    const { name, store } = await laravelTable();
    const auth = authFor(store);
    await run(`alter table ${name} add two_factor_secret varchar(99)`);
    await run(`update ${name} set two_factor_secret = 'a key'`);
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000);
    onTestFinished(() => clock.mockRestore());
    await vi.waitFor(
      async () => expect((await auth.loginById({ id: 1 })).reason).toBe('second-factor-required'),
      { timeout: 300_000 },
    );
  });

  test.each(['\u212Aate@example.com', 'ada@STRA\u1E9EE.example', 'ada@ΟΔΟΣ-a.example'])(
    '%s is refused as a new email address, since its link would confirm another mailbox',
    async (newEmail) => {
      const { store } = await laravelTable();
      const sendToken = vi.fn<() => void>();
      const auth = authFor(store, { tokenSecret: TOKEN_SECRET, sendToken });
      const request = { id: 1, currentPassword: PASSWORD };
      expect((await auth.requestEmailChange({ ...request, newEmail })).reason).toBe('invalid-request');
      expect(sendToken).not.toHaveBeenCalled();
      expect((await auth.requestEmailChange({ ...request, newEmail: 'Zoë@Straße.example' })).ok).toBe(true);
    },
  );

  test('a username in a binary column can sign up and log in', async () => {
    const bytes = pick({ sqlite: 'blob', postgres: 'bytea', other: 'varbinary(40)' });
    const name = await table(`id ${serial}, username ${bytes}, password_hash varchar(255)`);
    const auth = authFor(createSqlStore({ db, table: name }));
    expect((await auth.register(ADA)).ok).toBe(true);
    expect((await auth.login(ADA)).ok).toBe(true);
    expect((await auth.register(ADA)).reason).toBe('username-taken');
  });

  test("an id that two tenants share does not give one the other's roles", async () => {
    const users = `${identityLayout(pick).replace(' primary key', '')}, "Tenant" varchar(9)`;
    const { storeWith, sql } = await identityTables(database, { users });
    const store = storeWith({ roles: true, columns: { ...aspNetUsers.columns, scope: 'Tenant' } });
    const { id } = await store.create(newAccount('ada'), { scope: 'a' });
    await store.create(newAccount('eve'), { scope: 'b' });
    await sql(`insert into "AspNetRoles" values ('r', 'Admin')`);
    await sql(`insert into "AspNetUserRoles" values ('${id}', 'r')`);
    expect((await store.findById(id, { scope: 'a' })).user.roles).toEqual(['Admin']);

    await sql(`update "AspNetUsers" set "Id" = '${id}'`);
    expect((await store.findById(id, { scope: 'b' })).user.roles).toEqual([]);
  });

  test('an id that two tenants share does not share an authenticator in AspNetUserTokens', async () => {
    const users = `${identityLayout(pick).replace(' primary key', '')}, "Tenant" varchar(9)`;
    const { storeWith, sql } = await identityTables(database, { users });
    const auth = authOver(storeWith({ columns: { ...aspNetUsers.columns, scope: 'Tenant' } }));
    async function enrolIn(scope: string, id: string) {
      const { secret, token } = await auth.beginTotp({ scope, id, currentPassword: PASSWORD });
      return auth.confirmTotp({ scope, id, token, code: codeOf(secret) });
    }
    const { id } = await auth.register({ ...ADA, scope: 'a' });
    await auth.register({ username: 'eve', password: PASSWORD, scope: 'b' });
    expect((await enrolIn('a', id)).ok).toBe(true);

    await sql(`update "AspNetUsers" set "Id" = '${id}'`);
    await expect(enrolIn('b', id)).rejects.toThrow(/Several tenants have an account with this id/);
    await expect(auth.login({ ...ADA, scope: 'a' })).rejects.toThrow(/Several tenants/);
  });
});
