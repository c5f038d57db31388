import { createRequire } from 'node:module';
import { createAuth } from '@saltcellar/core';
import { createSqlStore } from '@saltcellar/sql';
import { CamelCasePlugin, ParseJSONResultsPlugin, sql } from 'kysely';
import Database from 'libsql';
import { describe, expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { allowWarnings } from './expected-warnings.js';
import { authFor, bcryptHash, newAccount, PASSWORD } from './helpers.js';

allowWarnings(/^column-too-short/);

onDatabases('names and plugins', ({ db, connect, table, schema, serial, run }) => {
  test('a plugin is asked at every look-up, and no account is remembered', async () => {
    const name = await table(`id ${serial}, username varchar(20), password_hash text`);
    let isHiding = false;
    const { where: never } = db
      .selectFrom(name)
      .selectAll()
      .where(sql`1 = 0`)
      .toOperationNode();
    const plugin = {
      transformQuery: ({ node }) =>
        isHiding && node.kind === 'SelectQueryNode' ? { ...node, where: never } : node,
      transformResult: async ({ result }) => result,
    };
    const [plain, filtered] = [db, db.withPlugin(plugin)].map((each) =>
      createSqlStore({ db: each, table: name }),
    );
    await plain.create(newAccount('ada'), {});
    const hashes = () =>
      Promise.all([plain, filtered].map(async (store) => (await store.findById(1, {}))?.hash));
    expect(await hashes()).toEqual([bcryptHash, bcryptHash]);
    await run(`update ${name} set password_hash = 'new'`);
    isHiding = true;
    expect(await hashes()).toEqual(['new', undefined]);
  });

  const usual = `id ${serial}, username varchar(20), password_hash text`;

  test('a schema, mixed case, spaces and reserved words', async () => {
    const layout = `"Key" ${serial}, "User Name" varchar(20), "order" text`;
    const name = await table(layout, { schema: await schema(), name: 'Site Users' });
    const store = createSqlStore({
      db,
      table: name,
      columns: { id: 'Key', username: 'User Name', hash: 'order' },
    });
    await store.create(newAccount('ada'), {});
    const { user } = await authFor(store).login({ username: 'ada', password: PASSWORD });
    expect(user).toEqual({ Key: 1, 'User Name': 'ada' });
    expect((await store.findById(1, {})).hash).toMatch(/^\$argon2id/);
  });

  test('withSchema is followed, though the default schema has a table of that name', async () => {
    const name = await table(usual, { stem: 'MixedCase' });
    const tenant = await schema();
    await table(usual, { schema: tenant, name });
    for (const base of [db, db.withPlugin(new CamelCasePlugin())]) {
      await run(`delete from ${tenant}."${name}"`);
      expect(
        await createSqlStore({ db: base.withSchema(tenant), table: name }).create(newAccount('ada'), {}),
      ).not.toBeNull();
      expect(await run(`select username from ${tenant}."${name}"`)).toEqual([{ username: 'ada' }]);
      expect(await run(`select username from "${name}"`)).toEqual([]);
    }
  });

  test('under CamelCasePlugin both spellings work, and no plugin parses a hash', async () => {
    const name = await table(`${usual}, display_name text`);
    const plugged = connect({ plugins: [new CamelCasePlugin(), new ParseJSONResultsPlugin()] });
    const store = createSqlStore({
      db: plugged,
      table: name,
      columns: { hash: 'passwordHash' },
      user: ['displayName', 'display_name'],
    });
    const profile = { displayName: 'Ada', passwordHash: 'x' };
    const account = await store.create(newAccount('ada', { hash: '{"a":1}', profile }), {});
    expect(account).toMatchObject({ hash: '{"a":1}', user: { displayName: 'Ada', display_name: 'Ada' } });
  });

  test('a plugin that hides rows hides them from the store', async () => {
    const name = await table(usual);
    await run(`insert into ${name} values (1, 'ada', 'h'), (2, 'bob', 'h')`);
    const filter = db.selectFrom(name).selectAll().where('id', '>', 1).toOperationNode().where.where;
    const transformQuery = ({ node }) =>
      node.where
        ? {
            ...node,
            where: { kind: 'WhereNode', where: { kind: 'AndNode', left: node.where.where, right: filter } },
          }
        : node;
    const store = createSqlStore({
      db: db.withPlugin({ transformQuery, transformResult: async ({ result }) => result }),
      table: name,
    });
    expect(await store.findByUsername('ada', {})).toBeNull();
    expect((await store.findByUsername('bob', {})).id).toBe(2);
  });

  test('a missing table or column is named, and is found once it is there', async () => {
    const name = `late_${process.pid}_${Date.now()}`;
    const store = createSqlStore({ db, table: name });
    await expect(store.findById(1, {})).rejects.toThrow(/has no table/);
    await table(`id ${serial}, username text`, { name });
    await expect(store.findById(1, {})).rejects.toThrow(/columns\.hash.*It has: id, username/);
    await run(`alter table ${name} add password_hash text`);
    expect(await store.findById(1, {})).toBeNull();
  });
});

onDatabases(
  'a narrow hash column',
  ({ db, connect, table, serial, pick, run }) => {
    const types = pick({
      postgres: ['char(60) collate "C" not null', 'varchar(60)'],
      mysql: [
        "char(60) character set latin1 collate latin1_bin not null default 'x' comment 'a, b'",
        'binary(60)',
      ],
      mssql: ['char(60)', 'varchar(60)', 'varbinary(60)'],
    });
    const attributes = (name) =>
      run(`select is_nullable, collation_name, column_default from information_schema.columns
        where table_name = '${name}' and column_name = 'password_hash'`);

    test.each(types)('%s is left whole, and is used once the given statement has run', async (type) => {
      const name = await table(`id ${serial}, username varchar(20), password_hash ${type}`);
      const store = createSqlStore({ db, table: name });
      const events = [];
      const auth = authFor(store, { onEvent: (event) => void events.push(event) });
      await store.create(newAccount('ada'), {});
      const hashAfterLogin = async () => {
        expect((await auth.login({ username: 'ada', password: PASSWORD })).ok).toBe(true);
        return (await store.findById(1, {})).hash;
      };
      expect(await hashAfterLogin()).toBe(bcryptHash);

      const before = await attributes(name);
      await run(events.find(({ type }) => type === 'column-too-short').error.message.split('Run: ')[1]);
      expect(await attributes(name)).toEqual(before);
      expect(await hashAfterLogin()).toMatch(/^\$argon2id/);
      expect(await store.maxHashLength()).toBe(255);
    });

    test('writes share one look at the catalogue', async () => {
      const statements = [];
      const name = await table(`id ${serial}, username varchar(20), password_hash varchar(99)`);
      const store = createSqlStore({
        db: connect({ log: ({ query }) => void statements.push(query.sql) }),
        table: name,
      });
      for (const username of ['a', 'b', 'c']) await authFor(store).register({ username, password: PASSWORD });
      expect(statements.filter((text) => text.startsWith('insert'))).toHaveLength(3);
      expect(statements.filter((text) => /information_schema/i.test(text))).toHaveLength(1);
    });

    test('an id that is taken is not passed off as a name that is taken', async () => {
      const name = await table('id int default 1 primary key, username varchar(20), password_hash text');
      const store = createSqlStore({ db, table: name });
      await store.create(newAccount('ada'), {});
      await expect(store.create(newAccount('bob'), {})).rejects.toThrow(/duplicate/i);
    });
  },
  ['postgres', 'mysql', 'mssql'],
);

describe('options', () => {
  // The CommonJS build is a second copy of Kysely, with classes of its own.
  const other = createRequire(import.meta.url)('kysely');
  const database = new Database(':memory:');
  database.exec('create table users (id integer primary key, username text, password_hash varchar(10))');
  const db = new other.Kysely({ dialect: new other.SqliteDialect({ database }) });

  test('an instance from another copy of Kysely works, and SQLite has no width', async () => {
    const store = createSqlStore({ db, table: 'users' });
    expect((await store.create(newAccount('ada'), {})).user).toEqual({ id: 1, username: 'ada' });
    expect(await store.maxHashLength()).toBe(Infinity);
  });

  test('an instance behind a proxy works', async () => {
    const get = (_target, name) => (typeof db[name] === 'function' ? db[name].bind(db) : db[name]);
    expect(await createSqlStore({ db: new Proxy({}, { get }), table: 'users' }).findById(99, {})).toBeNull();
  });

  test.each([
    [{ db: {} }, /Kysely instance/],
    [{ db: undefined }, /must be a URL/],
    [{ db: 'oracle://host/app' }, /takes sqlite:PATH/],
    [{ db: 'postgres://app:a/b@127.0.0.1/app' }, /Percent-encode/],
    [{ loginBy: ['email'] }, /needs columns\.email/],
    [{ loginBy: [] }, /loginBy must list/],
    [{ columns: { secondFactor: 's' }, user: ['s'] }, /the secondFactor column/],
    [{ columns: { secondFactor: 's', secondFactorEnabled: '!s' } }, /cannot be one column/],
    [{ table: 'a.b.c' }, /schema\.table/],
    [{ columns: { hahs: 'x' } }, /Did you mean "hash"/],
    [{ user: ['passwordHash'] }, /the hash column/],
    [{ columns: { salt: 's' }, user: ['S'] }, /the salt column/],
    [{ columns: { stamp: 's' }, user: ['s'] }, /the stamp column/],
    [{ columns: { history: 's' }, user: ['s'] }, /the history column/],
    [{ columns: { stamp: 'id' } }, /cannot be one column/],
    [{ columns: { emailConfirmed: 'ok' } }, /needs columns\.email/],
    [{ columns: { normalizedUsername: 'n' } }, /needs `normalize`/],
  ])('mistake %# fails at start-up', (options, message) => {
    expect(() => createSqlStore({ db, table: 'users', ...options })).toThrow(message);
  });

  test('a flow whose column is not mapped fails at start-up', () => {
    const store = createSqlStore({ db, table: 'users' });
    expect(() => createAuth({ store, policy: { history: 2 } })).toThrow(/passwordHistory/);
    expect(() => createAuth({ store, requireConfirmedEmail: true })).toThrow(/confirmEmail/);
  });
});
