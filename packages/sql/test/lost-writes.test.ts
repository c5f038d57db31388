// A write that the database accepts and then drops must never be reported as made.
import { randomUUID } from 'node:crypto';
import { aspNetUsers, createSqlStore } from '@saltcellar/sql';
import { describe, expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { bcryptHash, identityLayout, newAccount, TOKENS_LAYOUT } from './helpers.js';

const shared = (fields) =>
  `shared:${JSON.stringify({ key: null, recoveryCodes: null, lastStep: null, ...fields })}`;
const ENROLLED = { key: 'KEY', recoveryCodes: 'A;B', lastStep: '1' };
const isMade = (write) => write.catch(() => false);

onDatabases('lost writes', ({ db, connect, table, serial, pick, run, kind, afterwards }) => {
  async function postgresTrigger(name, event, body) {
    await run(`create function ${name}_f() returns trigger language plpgsql as $$ begin ${body}; end $$`);
    afterwards(`drop function ${name}_f cascade`);
    await run(`create trigger t before ${event} on ${name} for each row execute function ${name}_f()`);
  }
  /** Updates are counted as usual, but this column keeps its value. */
  function freeze(name, column) {
    if (kind === 'mssql') {
      const isSameRow = column === 'Value' ? 'd."Name" = t."Name"' : '1 = 1';
      return run(`create trigger ${name}_t on ${name} after update as if trigger_nestlevel() = 1
        update t set "${column}" = d."${column}" from ${name} as t join deleted as d on ${isSameRow}`);
    }
    const [now, before] = [`new."${column}"`, `old."${column}"`];
    if (kind === 'postgres') return postgresTrigger(name, 'update', `${now} = ${before}; return new`);
    return run(
      kind === 'mysql'
        ? `create trigger ${name}_t before update on ${name} for each row set ${now} = ${before}`
        : `create trigger ${name}_t after update on ${name} begin
            update ${name} set "${column}" = ${before} where rowid = old.rowid; end`,
    );
  }
  /** Such statements reach no row, as under row-level security. MySQL has no way to do that. */
  const ignore = (name, event) =>
    kind === 'postgres'
      ? postgresTrigger(name, event, 'return null')
      : run(
          pick({
            mssql: `create trigger ${name}_t on ${name} instead of ${event} as set nocount on`,
            sqlite: `create trigger ${name}_t before ${event} on ${name} begin select raise(ignore); end`,
          }),
        );

  describe('in a table of your own', () => {
    const change = () => ({ id: 1, stamp: randomUUID(), passwordChangedAt: new Date() });
    const writes = {
      replaceHash: (store) => store.replaceHash({ id: 1, from: bcryptHash, to: 'new' }, {}),
      setPassword: (store) => store.setPassword({ ...change(), from: bcryptHash, to: 'new' }, {}),
      confirmEmail: (store) => store.confirmEmail({ id: 1, email: 'ada' }, {}),
      changeEmail: (store) =>
        store.changeEmail({ id: 1, from: 'ada', to: 'a@b.example', hash: bcryptHash }, {}),
      replaceDevices: (store) => store.replaceDevices({ id: 1, from: null, to: 'list' }, {}),
      spendCode: (store) => store.replaceSecondFactor({ id: 1, from: null, to: 'spent' }, {}),
      enrol: (store) => store.replaceSecondFactor({ ...change(), from: null, to: 'key' }, {}),
    };
    const layout = `id ${serial}, username varchar(20), password_hash text, stamp varchar(36),
      confirmed boolean, factor text, factor_on boolean, devices text`;
    const columns = {
      email: 'username',
      stamp: 'stamp',
      devices: 'devices',
      emailConfirmed: 'confirmed',
      secondFactor: 'factor',
      secondFactorEnabled: 'factor_on',
    };

    test.each([
      ['replaceHash', 'password_hash'],
      ['setPassword', 'password_hash'],
      ['setPassword', 'stamp'],
      ['confirmEmail', 'confirmed'],
      ['changeEmail', 'username'],
      ['changeEmail', 'confirmed'],
      ['replaceDevices', 'devices'],
      ['spendCode', 'factor'],
      ['enrol', 'factor'],
      ['enrol', 'factor_on'],
      ['enrol', 'stamp'],
    ])('%s fails if %s keeps its value', async (write, column) => {
      const name = await table(layout);
      const store = createSqlStore({ db, table: name, columns });
      const { stamp: _stamp, ...before } = await store.create(newAccount('ada'), {});
      await freeze(name, column);
      expect(await isMade(writes[write](store))).toBe(false);
      expect(await store.findById(1, {})).toMatchObject(before);
    });

    test('changeEmail leaves the username alone if the email address keeps its value', async () => {
      const name = await table(`${layout}, email varchar(20)`);
      const store = createSqlStore({ db, table: name, columns: { ...columns, email: 'email' } });
      const before = await store.create(newAccount('a@x.example', { email: 'a@x.example' }), {});
      await freeze(name, 'email');
      const change = { id: 1, from: 'a@x.example', to: 'b@x.example', hash: bcryptHash };
      expect(await isMade(store.changeEmail(change, {}))).toBe(false);
      expect(await store.findById(1, {})).toEqual(before);
    });
  });

  async function identity(options = {}) {
    const [users, tokens] = [await table(identityLayout(pick)), await table(TOKENS_LAYOUT)];
    const store = createSqlStore({ db, ...aspNetUsers, table: users, userTokens: tokens, ...options });
    const { id } = await store.create(newAccount('ada'), {});
    const swap = (from, to, more) => store.replaceSecondFactor({ id, from, to, ...more }, {});
    return { users, tokens, store, id, swap };
  }

  describe("in ASP.NET's tables", () => {
    const writes = {
      enrol: (swap) => swap(shared(), shared(ENROLLED), { stamp: randomUUID() }),
      spend: (swap) => swap(shared(ENROLLED), shared({ ...ENROLLED, recoveryCodes: 'B' })),
      remove: (swap) => swap(shared(ENROLLED), null, { stamp: randomUUID() }),
    };
    const frozen = [
      ['spend', 'tokens', 'Value', freeze],
      ['spend', 'users', 'ConcurrencyStamp', freeze],
      ['enrol', 'users', 'TwoFactorEnabled', freeze],
      ['enrol', 'users', 'SecurityStamp', freeze],
      ['remove', 'users', 'TwoFactorEnabled', freeze],
    ];
    const ignored = [
      ['spend', 'tokens', 'update', ignore],
      ['spend', 'users', 'update', ignore],
      ['enrol', 'tokens', 'insert', ignore],
      ['enrol', 'users', 'update', ignore],
      ['remove', 'tokens', 'delete', ignore],
    ];

    test.each(pick({ mysql: frozen, other: [...frozen, ...ignored] }))(
      '%s fails whole, and says why, if %s loses its %s',
      async (write, which, what, sabotage) => {
        const { store, id, swap, ...tables } = await identity();
        if (write !== 'enrol') await writes.enrol(swap);
        const before = await store.findById(id, {});
        await sabotage(tables[which], what);
        await expect(writes[write](swap)).rejects.toThrow(/did not store.*row-level security/);
        expect(await store.findById(id, {})).toEqual(before);
      },
    );
  });

  test.for(['SecurityStamp', 'NormalizedEmail'])(
    'a change of email address is undone if %s keeps its value',
    async (column) => {
      const { users, store } = await identity();
      const { id, email } = await store.create(newAccount('bob', { email: 'bob@x.example' }), {});
      await freeze(users, column);
      await expect(
        store.changeEmail({ id, from: email, to: 'new@x.example', hash: bcryptHash }, {}),
      ).rejects.toThrow(/did not store/);
      expect((await store.findById(id, {})).email).toBe(email);
    },
  );

  describe("a generation in ASP.NET's tables", () => {
    const removal = { stamp: randomUUID(), enabled: false };

    test('outlasts a removal where there is no stamp, at no further query', async () => {
      const log = [];
      const { store, id, swap } = await identity({
        db: connect({ log: (event) => void log.push(event) }),
        columns: { ...aspNetUsers.columns, stamp: undefined },
      });
      const [on, off] = [shared({ ...ENROLLED, generation: 'one' }), shared({ generation: 'two' })];
      expect(await swap(shared(), on, { stamp: randomUUID() })).toBe(true);
      expect(await store.findById(id, {})).toMatchObject({ secondFactor: on, secondFactorEnabled: true });
      expect(await swap(on, off, removal)).toBe(true);
      log.length = 0;
      expect(await store.findById(id, {})).toMatchObject({ secondFactor: off, secondFactorEnabled: false });
      expect(log).toHaveLength(1);
      expect(await swap(shared(), on, { stamp: randomUUID() })).toBe(false);
      expect(await swap(off, on, { stamp: randomUUID() })).toBe(true);
    });

    test('does not keep a flag with no key from being cleared, nor let it be enrolled over', async () => {
      const { users, store, id, swap } = await identity({
        columns: { ...aspNetUsers.columns, stamp: undefined },
      });
      const [first, second] = [shared({ generation: 'one' }), shared({ generation: 'two' })];
      await swap(shared(), first, removal);
      await run(`update ${users} set "TwoFactorEnabled" = true`);
      expect(await swap(first, shared(ENROLLED), { stamp: randomUUID() })).toBe(false);
      expect(await swap(first, second, removal)).toBe(true);
      expect((await store.findById(id, {})).secondFactorEnabled).toBe(false);
    });
  });
});
