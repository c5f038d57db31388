// Where SQL Server's counts, types and catalogue differ from those of the other databases.
import { createSqlStore } from '@saltcellar/sql';
import { CompiledQuery } from 'kysely';
import { describe, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../../../../test/support/authenticator.js';
import { onDatabases } from '../databases.js';
import { authFor, NEW_PASSWORD, newAccount, PASSWORD, TOKEN_SECRET } from '../helpers.js';

/** Lets `change` replace each statement, or what it resolves to, to play a server that behaves otherwise. */
function through(db, change) {
  const executor = db.getExecutor();
  const getExecutor = () =>
    new Proxy(executor, {
      get(target, name) {
        if (name === 'executeQuery') return (query) => change(query, (each) => target.executeQuery(each));
        return typeof target[name] === 'function' ? target[name].bind(target) : target[name];
      },
    });
  const wrapped = new Proxy(db, {
    get(target, name) {
      if (name === 'getExecutor') return getExecutor;
      if (name === 'withoutPlugins') return () => wrapped;
      if (name === 'executeQuery') return (query) => getExecutor().executeQuery(query);
      return typeof target[name] === 'function' ? target[name].bind(target) : target[name];
    },
  });
  return wrapped;
}

onDatabases(
  "SQL Server's quirks",
  ({ db, connect, table, serial, run }) => {
    const base = `id ${serial}, username varchar(20), password_hash text`;

    describe.each(['NOCOUNT', 'an audit trigger', 'a trigger that sets NOCOUNT'])('under %s', (setting) => {
      async function withStore(work) {
        const name = await table(`id ${serial}, username varchar(20), password_hash char(200),
          stamp varchar(36), confirmed boolean not null, factor char(600)`);
        if (setting !== 'NOCOUNT') {
          const log = await table('entry int');
          const start = setting.includes('NOCOUNT') ? 'set nocount on;' : '';
          await run(
            `create trigger ${name}_u on ${name} after update as ${start} insert into ${log} values (1)`,
          );
        }
        await connect()
          .connection()
          .execute(async (session) => {
            // A setting that is made inside a statement ends with it, so each statement makes it anew.
            const prefix = setting === 'NOCOUNT' ? 'set nocount on; ' : '';
            const counted = through(session, (query, send) => send({ ...query, sql: prefix + query.sql }));
            const columns = { stamp: 'stamp', email: 'username', emailConfirmed: 'confirmed' };
            const store = createSqlStore({
              db: counted,
              table: name,
              columns: { ...columns, secondFactor: 'factor' },
            });
            await store.create(newAccount('ada'), {});
            await work(store, authFor(store, { secondFactor, tokenSecret: TOKEN_SECRET }));
          });
      }

      test('an authenticator is set up, and its code works once', () =>
        withStore(async (_store, auth) => {
          const { secret, token } = await auth.beginTotp({ id: 1, currentPassword: PASSWORD });
          const { recoveryCodes } = await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
          const pending = await auth.login({ username: 'ada', password: PASSWORD });
          const give = () => auth.verifySecondFactor({ token: pending.token, code: recoveryCodes[0] });
          expect([(await give()).ok, (await give()).ok]).toEqual([true, false]);
        }));

      test('of several confirmations of an email address, one succeeds', () =>
        withStore(async (store) => {
          const racers = [1, 2, 3].map(() => store.confirmEmail({ id: 1, email: 'ada' }, {}));
          expect((await Promise.all(racers)).filter(Boolean)).toHaveLength(1);
        }));

      test('a change of password in a char column is reported as it happened', () =>
        withStore(async (store, auth) => {
          const change = { id: 1, currentPassword: PASSWORD, newPassword: NEW_PASSWORD };
          expect((await auth.changePassword(change)).ok).toBe(true);
          expect(await store.replaceHash({ id: 1, from: 'stale', to: 'x' }, {})).toBe(false);
        }));
    });

    test('a name that a varchar column would respell is refused, and finds nobody', async () => {
      // Babelfish keeps every character in a varchar, so there the cast is made to lose one.
      const lossy = through(db, (query, send) => {
        const sql = query.sql.replaceAll(
          /cast\((@\d+) collate/g,
          "cast(replace($1 collate Latin1_General_BIN2, N'ā', N'a') collate",
        );
        return send({ ...query, sql });
      });
      for (const collation of ['', 'collate Latin1_General_CS_AS']) {
        const name = await table(`id ${serial}, username VARCHAR(20) ${collation}, password_hash text`);
        const store = createSqlStore({ db: lossy, table: name, normalize: (each) => each.toLowerCase() });
        expect(await store.create(newAccount('adā'), {})).toBeNull();
        expect(await store.create(newAccount('ada'), {})).not.toBeNull();
        expect(await store.findByUsername('adā', {})).toBeNull();
        expect((await store.create(newAccount('zoë'), {})).username).toBe('zoë');
      }
    });

    test('the width of an nvarchar counts UTF-16 units', async () => {
      const name = await table(`id ${serial}, username varchar(4), password_hash text`);
      const store = createSqlStore({ db, table: name });
      expect(await store.create(newAccount('abc🦊'), {})).toBeNull();
      expect((await store.create(newAccount('ab🦊'), {})).username).toBe('ab🦊');
    });

    test('a default counts even where the login may not see its definition', async () => {
      const name = await table(`${base}, approved boolean not null default 0`);
      // Babelfish shows the definition to every login, so it is hidden here as SQL Server would hide it.
      const hiding = through(db, (query, send) =>
        send({ ...query, sql: query.sql.replaceAll(/\bCOLUMN_DEFAULT\b/gi, 'null') }),
      );
      const store = createSqlStore({ db: hiding, table: name, columns: { active: 'approved' } });
      expect((await store.create(newAccount('ada'), {})).disabled).toBe(true);
    });

    test('a rowversion column is left to the server, and cannot be mapped', async () => {
      const [{ version }] = await run('select @@version as version');
      const name = `versioned_${process.pid}_${Date.now()}`;
      await db.connection().execute(async (session) => {
        const allow = "exec sp_babelfish_configure 'escape_hatch_rowversion', 'ignore'";
        if (version.includes('Babelfish')) await session.executeQuery(CompiledQuery.raw(allow));
        await table(`${base}, version rowversion`, { name, on: session });
      });
      for (const key of ['rowVersion', 'stamp']) {
        const mapped = createSqlStore({ db, table: name, columns: { [key]: 'version' } });
        await expect(mapped.findById(1, {})).rejects.toThrow(/the database fills version itself/);
      }
      const auth = authFor(createSqlStore({ db, table: name }));
      expect((await auth.register({ username: 'ada', password: PASSWORD })).ok).toBe(true);
    });

    test('a null is written out, since a null parameter is not accepted for varbinary', async () => {
      const parameters = [];
      const name = await table(`${base}, factor varbinary(600), photo varbinary(max)`);
      const store = createSqlStore({
        db: connect({ log: ({ query }) => void parameters.push(...query.parameters) }),
        table: name,
        columns: { secondFactor: 'factor' },
      });
      await store.create(newAccount('ada', { profile: { photo: null } }), {});
      expect(await store.replaceSecondFactor({ id: 1, from: null, to: 'key' }, {})).toBe(true);
      expect(await store.replaceSecondFactor({ id: 1, from: 'key', to: null }, {})).toBe(true);
      expect(parameters).not.toContain(null);
    });

    test('a duplicate is recognised among several errors of one statement', async () => {
      const name = await table(`${base}, nick varchar(9) not null unique`);
      const several = through(db, (query, send) =>
        send(query).catch((error) => Promise.reject([error, new Error('The transaction ended.')])),
      );
      const store = createSqlStore({ db: several, table: name, defaults: () => ({ nick: 'same' }) });
      await store.create(newAccount('ada'), {});
      expect(await store.create(newAccount('bob'), {})).toBeNull();
      await expect(store.create(newAccount('cy', { profile: { nick: 'x'.repeat(10) } }), {})).rejects.toThrow(
        /truncated|too long/,
      );
    });

    test('a lock that .NET set for ever, or in another time zone, is read', async () => {
      const name = await table(`${base}, locked datetimeoffset`);
      const times = ['9999-12-31T23:59:59.999+00:00', '2030-01-02T03:04:05.123-08:00'];
      const store = createSqlStore({ db, table: name, columns: { lockedUntil: 'locked' } });
      for (const [index, time] of times.entries()) {
        await run(`insert into ${name} (locked) values (cast('${time}' as datetimeoffset))`);
        expect((await store.findById(index + 1, {})).lockedUntil).toEqual(new Date(time));
      }
    });

    test('a column is widened to max beyond what nvarchar(n) can hold', async () => {
      const name = await table(`id ${serial}, username varchar(20), password_hash varchar(60)`);
      const store = createSqlStore({ db, table: name });
      await run(await store.howToWiden(4001, {}));
      expect(await store.maxHashLength()).toBe(Infinity);
    });

    test('the statement that widens a column keeps its collation and NOT NULL', async () => {
      const name = await table(
        `id int, username text, password_hash CHAR(32) collate Latin1_General_CS_AS not null`,
      );
      expect(await createSqlStore({ db, table: name }).howToWiden(255, {})).toMatch(
        /ALTER COLUMN "password_hash" varchar\(255\) COLLATE \w+_CS_AS NOT NULL;$/i,
      );
    });
  },
  ['mssql'],
);
