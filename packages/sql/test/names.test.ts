// Whose a name or an address is, at login and at sign-up.
import { randomUUID } from 'node:crypto';
import { createSqlStore } from '@saltcellar/sql';
import { CompiledQuery } from 'kysely';
import { expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, bcryptHash, newAccount, PASSWORD } from './helpers.js';

const normalize = (name) => name.toLowerCase();

onDatabases('letter case', ({ db, connect, table, serial, pick, run, kind }) => {
  const collations = pick({
    sqlite: [''],
    mssql: ['collate Latin1_General_CS_AS', 'collate Latin1_General_BIN2', ''],
    postgres: ['collate "C"', 'collate "en-x-icu"'],
    mysql: ['collate utf8mb4_bin', 'collate latin1_general_cs', 'collate utf8mb4_general_ci'],
  });

  test.each(collations)(
    'rows in mixed case are found through the index, in any spelling %s',
    async (collation) => {
      const name = await table(`id ${serial}, username varchar(40) ${collation} unique, password_hash text`);
      const stored = ['Bob@Example.com', 'aNNa.McKay@EXAMPLE.org', 'Émile.ZOË', 'X1', '42'];
      const others = Array.from(
        { length: 3000 },
        (_, index) => `${randomUUID().slice(0, 6)}${index}@example.com`,
      );
      // SQL Server takes a thousand rows at a time.
      const rows = [...stored, ...others].map((each) => `('${each}')`);
      while (rows.length > 0)
        await run(`insert into ${name} (username) values ${rows.splice(0, 1000).join()}`);
      if (kind !== 'mssql') await run(`analyze ${pick({ mysql: 'table', other: '' })} ${name}`);
      const queries = [];
      const store = createSqlStore({
        db: connect({ log: ({ query }) => void queries.push(query) }),
        table: name,
        normalize,
      });

      for (const username of stored) {
        for (const typed of [username, username.toLowerCase(), username.toUpperCase()]) {
          expect((await store.findByUsername(typed, {}))?.username).toBe(username);
        }
        expect(await store.create(newAccount(username.toLowerCase()), {})).toBeNull();
      }
      queries.length = 0;
      expect(await store.findByUsername('bob@example.com', {})).not.toBeNull();
      expect(await store.findByUsername('bob@example.cot', {})).toBeNull();
      const [hit, miss] = queries.map(({ sql }) => sql.replaceAll(/X'\w*'/g, '?'));
      expect([queries.length, miss]).toEqual([2, hit]);

      // Babelfish's plans are PostgreSQL's, and would say nothing about SQL Server's.
      if (kind === 'mssql') return;
      const explain = pick({
        sqlite: 'explain query plan',
        postgres: 'explain',
        mysql: 'explain format=traditional',
      });
      const plan = await connect().executeQuery(
        CompiledQuery.raw(`${explain} ${queries[0].sql}`, queries[0].parameters),
      );
      expect(JSON.stringify(plan.rows)).toMatch(
        pick({ sqlite: /USING INDEX/, postgres: /Index Scan/, mysql: /"key":"username"/ }),
      );
      expect(JSON.stringify(plan.rows)).not.toMatch(/SCAN t_|Seq Scan|"type":"(ALL|index)"/);
    },
  );

  test('of two spellings each keeps its own, and any other goes to the normalized one', async () => {
    const name = await table(`id ${serial}, username varchar(40) ${collations[0]}, password_hash text`);
    await run(`insert into ${name} (username) values ('Bob'), ('bob'), ('İpek'), ('Eve'), ('EVE')`);
    const store = createSqlStore({ db, table: name, normalize });
    const ids = ['Bob', 'bob', 'BOB', 'İpek', 'eve'].map(
      async (typed) => (await store.findByUsername(typed, {}))?.id,
    );
    expect(await Promise.all(ids)).toEqual([1, 2, 2, 3, undefined]);
  });

  test('where case matters at login, a sign-up still cannot take another spelling', async () => {
    const name = await table(
      `id ${serial}, username varchar(40) ${collations[0]} unique, password_hash text`,
    );
    const store = createSqlStore({ db, table: name });
    await store.create(newAccount('Admin'), {});
    expect(await store.findByUsername('admin', {})).toBeNull();
    expect(await store.create(newAccount('admin'), {})).toBeNull();
    expect(await store.create(newAccount('admin2'), {})).not.toBeNull();
  });
});

onDatabases('addresses', ({ db, connect, table, serial, run, kind }) => {
  const layout = `id ${serial}, username varchar(40), email varchar(40), password_hash text`;
  const columns = { email: 'email' };
  const loginBy = ['username', 'email'];

  test('loginBy takes a name with @ for an address first', async () => {
    const name = await table(layout);
    await run(`insert into ${name} (username, email) values ('ada', 'Ada@example.com'), ('ada@example.com', 'x@example.com'),
      ('old@example.com', null), ('one', 'family@example.com'), ('two', 'family@example.com'), ('bare', 'nobody')`);
    const idsUnder = (options) => {
      const store = createSqlStore({ db, table: name, columns, ...options });
      const typed = ['ada', 'ada@example.com', 'old@example.com', 'family@example.com', 'nobody'];
      return Promise.all(typed.map(async (each) => (await store.findByUsername(each, {}))?.id ?? null));
    };
    expect(await idsUnder({})).toEqual([1, 2, 3, null, null]);
    expect(await idsUnder({ loginBy })).toEqual([1, 1, 3, null, null]);
    expect(await idsUnder({ loginBy: ['email'] })).toEqual([null, 1, null, null, null]);
  });

  test('a sign-up can take neither the address nor the logins of another', async () => {
    const name = await table(layout);
    await run(
      `insert into ${name} (username, email) values ('ada', 'Ada@example.com'), ('old@example.com', '')`,
    );
    const signUp = async (options, username, email) =>
      (await createSqlStore({ db, table: name, columns, ...options }).create(
        newAccount(username, { email }),
        {},
      )) !== null;
    expect(await signUp({}, 'eve', 'ada@EXAMPLE.com')).toBe(false);
    expect(await signUp({ loginBy }, 'eve', 'Old@example.com')).toBe(false);
    expect(await signUp({ loginBy }, 'bob@example.com', 'eve@example.com')).toBe(false);
    expect(await signUp({ loginBy }, 'bob@example.com', undefined)).toBe(false);
    const nfkc = { loginBy, normalize: (typed) => typed.normalize('NFKC') };
    expect(await signUp(nfkc, 'bob\uff20example.com', undefined)).toBe(false);
    expect(await signUp({ loginBy }, 'eve@example.com', 'Eve@example.com')).toBe(true);
  });

  test('guesses by name and by address share one count', async () => {
    const store = createSqlStore({ db, table: await table(layout), columns, loginBy });
    await store.create(newAccount('ada', { email: 'ada@example.com' }), {});
    const auth = authFor(store, { throttle: {}, failureTimeMs: 0 });
    const login = (username, password) => auth.login({ username, password, ip: '203.0.113.9' });
    expect((await login('ada@example.com', PASSWORD)).ok).toBe(true);
    while ((await login('ada', 'wrong')).reason !== 'throttled');
    expect((await login('ada@example.com', PASSWORD)).ok).toBe(false);
  });

  test('an address that the table needs is asked for', async () => {
    const name = await table(`id ${serial}, username text, password_hash text, must varchar(40) not null,
      preset varchar(40) not null default '', may varchar(40)`);
    const needs = (options) => createSqlStore({ db, table: name, ...options }).requiresEmail({});
    expect(await needs({ columns: { email: 'must' }, defaults: () => ({ must: '' }) })).toBe(false);
    expect(await needs({ columns: { email: 'must', username: 'must' } })).toBe(false);
    expect(await needs({ columns: { email: 'preset' } })).toBe(false);
    expect(await needs({ columns: { email: 'may' } })).toBe(false);
    expect(await needs({ columns: { email: 'may' }, loginBy: ['email'] })).toBe(true);
    const auth = authFor(createSqlStore({ db, table: name, columns: { email: 'must' } }));
    expect(await auth.register({ username: 'ada', password: PASSWORD })).toMatchObject({
      reason: 'invalid-request',
    });
  });

  test.each([
    ['a name', (index) => ['ada', `${index}@example.com`]],
    ['two spellings', (index) => [index % 2 ? 'Ada' : 'ada', undefined]],
    ['an address', (index) => [`user${index}`, 'ada@example.com']],
  ])('with no unique index, stores that race for %s leave one row', async (_title, namesOf) => {
    const name = await table(layout);
    const stores = [0, 1, 2, 3].map(() => createSqlStore({ db: connect(), table: name, columns }));
    await Promise.all(stores.map((store) => store.findById(1, {})));
    const created = await Promise.all(
      stores.map((store, index) => {
        const [username, email] = namesOf(index);
        return store.create(newAccount(username, { email, hash: `${kind}${index}${bcryptHash}` }), {});
      }),
    );
    const winners = created.filter(Boolean).map(({ hash }) => ({ password_hash: hash }));
    expect(winners).toHaveLength(1);
    expect(await run(`select password_hash from ${name}`)).toEqual(winners);
  });
});
