// SQL Server's catalogue hides a table from a login that may not read it.
import { randomBytes } from 'node:crypto';
import { aspNetUsers, createSqlStore, djangoAuthUser } from '@saltcellar/sql';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../databases.js';
import { identityLayout, newAccount } from '../helpers.js';
import { poolConfigOf } from './server.js';

onDatabases(
  'a login with few rights',
  ({ url, table, schema, serial, pick, run, afterwards }) => {
    const login = `saltcellar_${randomBytes(5).toString('hex')}`;
    beforeAll(async () => {
      await run(`create login ${login} with password = '${poolConfigOf(url).password}'`);
      await run(`create user ${login} for login ${login}`);
      afterwards(`drop login ${login}`);
      afterwards(`drop user ${login}`);
    });

    async function storeOn(name, options) {
      await run(`grant select, insert, update on ${name} to ${login}`);
      const db = Object.assign(new URL(url), { username: login }).href;
      const store = createSqlStore({ ...options, db, table: name });
      onTestFinished(() => store.close());
      return store;
    }

    test("leaves a column's default in force", async () => {
      const name = await table(
        `id ${serial}, username text, password_hash text, approved bit not null default 0`,
      );
      const store = await storeOn(name, { columns: { active: 'approved' } });
      expect((await store.create(newAccount('ada'), {})).disabled).toBe(true);
    });

    test('does not take a closed table of second factors for a missing one', async () => {
      const place = await schema();
      await table('user_id int, confirmed bit', { schema: place, name: 'otp_totp_totpdevice' });
      const layout = `id ${serial}, username text, password text, email text, is_active bit`;
      const store = await storeOn(await table(layout, { schema: place }), djangoAuthUser);
      await expect(store.findByUsername('ada', {})).rejects.toThrow(/may not read.*otp_totp_totpdevice/);
    });

    test('does not take closed tables of roles for no roles', async () => {
      const place = await schema();
      await table('"UserId" varchar(99), "RoleId" varchar(99)', { schema: place, name: 'AspNetUserRoles' });
      const users = await table(identityLayout(pick), { schema: place });
      const store = await storeOn(users, { ...aspNetUsers, roles: true });
      await expect(store.findByUsername('ada', {})).rejects.toThrow(/roles needs the table AspNetUserRoles/);
    });
  },
  ['mssql'],
);
