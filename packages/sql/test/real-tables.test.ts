// Views, enums and column types as other apps have them.
import { storeConformance } from '@saltcellar/core';
import { createSqlStore } from '@saltcellar/sql';
import { DummyDriver, Kysely, MssqlAdapter, MssqlIntrospector, MssqlQueryCompiler } from 'kysely';
import { beforeAll, expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, NEW_PASSWORD, newAccount, PASSWORD } from './helpers.js';

onDatabases('a view', ({ db, table, serial, pick, run, kind, afterwards }) => {
  const layout = `id ${serial}, username varchar(40) unique, password_hash varchar(99), factor text`;

  /** `writes` says whether the trigger passes an update on. On PostgreSQL `result` decides the count. */
  async function viewOver(name, { writes = true, result = 'new' } = {}) {
    const view = `${name}_view`;
    await run(`create view ${view} as select * from ${name}`);
    const update = `update ${name} set password_hash = new.password_hash, factor = new.factor
      where id = old.id and password_hash = old.password_hash and ${writes};`;
    if (kind === 'sqlite')
      await run(`create trigger ${view}_u instead of update on ${view} begin ${update} end`);
    if (kind === 'mssql') {
      await run(`create trigger ${view}_u on ${view} instead of update as
        update t set password_hash = i.password_hash, factor = i.factor from ${name} as t
        join inserted as i on i.id = t.id join deleted as d on d.id = t.id and d.password_hash = t.password_hash
        where 1 = ${writes}`);
    }
    if (kind === 'postgres') {
      await run(
        `create function ${view}() returns trigger language plpgsql as $$ begin ${update} return ${result}; end $$`,
      );
      afterwards(`drop function ${view}`);
      await run(`create trigger u instead of update on ${view} for each row execute function ${view}()`);
    }
    afterwards(`drop view ${view}`);
    if (kind === 'mssql') afterwards(`drop trigger ${view}_u`);
    await createSqlStore({ db, table: name }).create(newAccount('ada'), {});
    return createSqlStore({ db, table: view, columns: { secondFactor: 'factor' } });
  }

  test.each(pick({ postgres: ['new', 'null'], other: ['new'] }))(
    'a password change is reported as it happened, under RETURN %s',
    async (result) => {
      const store = await viewOver(await table(layout), { result });
      const auth = authFor(store, { upgrade: false });
      expect(
        (await auth.changePassword({ id: 1, currentPassword: PASSWORD, newPassword: NEW_PASSWORD })).ok,
      ).toBe(true);
      const { hash } = await store.findById(1, {});
      expect(await store.replaceHash({ id: 1, from: 'stale', to: hash }, {})).toBe(false);
      const racers = ['a', 'b', 'c', 'd'].map((to) => store.replaceHash({ id: 1, from: hash, to }, {}));
      expect((await Promise.all(racers)).filter(Boolean)).toHaveLength(1);
      // Finding the text there does not show which of two calls spent a code.
      expect(await store.replaceSecondFactor({ id: 1, from: null, to: 'x' }, {})).toBe(result === 'new');
    },
  );

  if (kind !== 'mysql') {
    test('a trigger that writes nothing is not believed', async () => {
      const store = await viewOver(await table(layout), { writes: false });
      const { hash } = await store.findById(1, {});
      expect(await store.replaceHash({ id: 1, from: hash, to: 'x' }, {})).toBe(false);
    });
  }

  test('no ALTER TABLE is given for it', async () => {
    const advice = await (await viewOver(await table(layout))).howToWiden(255, {});
    expect(advice).toMatch(/^-- .* is a view\. Widen the column behind its password_hash to 255/);
  });
});

onDatabases(
  'a flag that is an enum',
  ({ db, table, serial, run, kind, afterwards }) => {
    async function enumOf(labels) {
      const list = labels.map((label) => `'${label}'`).join();
      if (kind === 'mysql') return `enum(${list})`;
      const type = `e_${process.pid}_${labels.join('_')}`;
      await run(`create type ${type} as enum (${list})`);
      afterwards(`drop type ${type}`);
      return type;
    }

    test.each([
      [['no', 'yes'], 'no', 'yes'],
      [['Y', 'N'], 'N', 'Y'],
      [['1', '0'], '0', '1'],
    ])('%j is written by its meaning', async (labels, no, yes) => {
      const type = await enumOf(labels);
      const name = await table(
        `id ${serial}, username text, password_hash text, shut ${type} not null, ok ${type}`,
      );
      const store = createSqlStore({
        db,
        table: name,
        columns: { email: 'username', disabled: 'shut', emailConfirmed: 'ok' },
      });
      expect(await store.create(newAccount('ada'), {})).toMatchObject({
        disabled: false,
        emailConfirmed: false,
      });
      expect(await store.confirmEmail({ id: 1, email: 'ada' }, {})).toBe(true);
      expect(await run(`select shut, ok from ${name}`)).toEqual([{ shut: no, ok: yes }]);
    });

    test('one with no yes or no is an error that lists its values', async () => {
      const name = await table(
        `id ${serial}, username text, password_hash text, state ${await enumOf(['new', 'old'])}`,
      );
      const store = createSqlStore({ db, table: name, columns: { active: 'state' } });
      await expect(store.create(newAccount('ada'), {})).rejects.toThrow(/none of new, old means true/);
    });
  },
  ['postgres', 'mysql'],
);

onDatabases('an id of the type UUID, and a second factor', ({ db, table, pick, run }) => {
  const name = `factors_${process.pid}_${Date.now()}`;
  const options = {
    db,
    table: name,
    columns: { stamp: 'stamp', secondFactor: 'factor', secondFactorEnabled: 'since' },
  };
  const store = createSqlStore(options);
  // MariaDB has the type, and MySQL has not.
  const lacksUuid = async () =>
    pick({ mysql: true, other: false }) && !(await run('select version() as v'))[0].v.includes('MariaDB');
  beforeAll(async () =>
    table(
      `id ${(await lacksUuid()) ? 'char(36)' : 'UUID'} primary key, username varchar(40), password_hash text, stamp varchar(36), since timestamp null,
      factor varchar(500) ${pick({ sqlite: 'collate nocase', other: '' })}, short varchar(32)`,
      { name },
    ),
  );

  for (const check of storeConformance({ store })) test(check.name, check.run);

  test('the flag and the stamp change only with a stamp', async () => {
    const { id, stamp } = await store.create(newAccount('ada'), {});
    const after = async (change) => [
      await store.replaceSecondFactor({ id, ...change }, {}),
      await store.findById(id, {}),
    ];
    const [one, two] = ['1', '2'].map((digit) => digit.repeat(36));
    expect(await after({ from: null, to: 'Key' })).toMatchObject([
      true,
      { secondFactorEnabled: false, stamp },
    ]);
    expect(await after({ from: 'key', to: 'x', stamp: one })).toMatchObject([
      false,
      { secondFactor: 'Key', stamp },
    ]);
    expect(await after({ from: 'Key', to: 'On', stamp: one })).toMatchObject([
      true,
      { secondFactorEnabled: true, stamp: one },
    ]);
    expect(await after({ from: 'On', to: null, stamp: two })).toMatchObject([
      true,
      { secondFactor: null, secondFactorEnabled: false, stamp: two },
    ]);
    const flagless = createSqlStore({ ...options, columns: { secondFactor: 'factor' } });
    expect(await flagless.findById(id, {})).not.toHaveProperty('secondFactorEnabled');
  });

  test('a column that is too short for it is left alone', async () => {
    const narrow = createSqlStore({ ...options, columns: { secondFactor: 'short' } });
    const { id } = await narrow.create(newAccount('bob'), {});
    const outcome = await narrow
      .replaceSecondFactor({ id, from: null, to: 'x'.repeat(33) }, {})
      .catch(String);
    expect(outcome).toEqual(pick({ sqlite: true, other: expect.stringMatching(/ALTER TABLE .*\(500\)/) }));
  });
});

test('for SQL Server, a name is cast to the type of a varchar column, so that its index serves', async () => {
  const statements = [];
  const column = (name, type) => ({ name, type, preset: null, collated: 'Latin1_General_CI_AS' });
  const catalogue = [
    column('id', 'int'),
    column('username', 'varchar'),
    column('wide', 'nvarchar'),
    column('password_hash', 'varchar'),
  ];
  const executeQuery = async ({ sql }) => ({
    rows: sql.includes('INFORMATION_SCHEMA') ? catalogue : (statements.push(sql), []),
  });
  const db = new Kysely({
    dialect: {
      createAdapter: () => new MssqlAdapter(),
      createDriver: () =>
        Object.assign(new DummyDriver(), { acquireConnection: async () => ({ executeQuery }) }),
      createIntrospector: (each) => new MssqlIntrospector(each),
      createQueryCompiler: () => new MssqlQueryCompiler(),
    },
  });
  for (const username of ['username', 'wide']) {
    await createSqlStore({ db, table: 'users', columns: { username } }).findByUsername('ada', {});
  }
  expect(statements[0]).toContain(
    '"username" = cast(@1 collate Latin1_General_CI_AS as varchar(8000)) and "username" = @2',
  );
  expect(statements[1]).toContain('"wide" = @1');
});
