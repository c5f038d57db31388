import { aspNetUsers, createSqlStore, laravelUsers } from '@saltcellar/sql';
import { describe, expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { bcryptHash, identityLayout, newAccount } from './helpers.js';

const OLD = 'old@example.com';
const NEW = 'New@example.com';
const UNICODE = 'ada@bücher.example';
const PUNYCODE = 'ada@xn--bcher-kva.example';

onDatabases('email addresses', ({ db, connect, table, serial, pick, run, kind, afterwards }) => {
  const columns = { email: 'email', emailConfirmed: 'confirmed' };

  /** The table has no unique index. */
  async function setUp(options = {}) {
    const name = await table(
      `id ${serial}, username varchar(40), password_hash text, email varchar(40), confirmed integer`,
    );
    const store = createSqlStore({ db, table: name, columns, ...options });
    const create = (username, email) => store.create(newAccount(username, { email }), {});
    const change = (id, from, to, hash = bcryptHash) => store.changeEmail({ id, from, to, hash }, {});
    return { name, store, create, change };
  }

  describe('a change', () => {
    test('needs the exact old address and hash, and leaves another username alone', async () => {
      const { store, create, change } = await setUp();
      await create('ada', OLD);
      expect(await change(1, OLD.toUpperCase(), NEW)).toBe(false);
      expect(await change(1, null, NEW)).toBe(false);
      expect(await change(1, OLD, NEW, bcryptHash.toLowerCase())).toBe(false);
      expect([await change(1, OLD, NEW), await change(1, OLD, NEW)]).toEqual([true, false]);
      expect(await store.findById(1, {})).toMatchObject({
        username: 'ada',
        email: NEW,
        emailConfirmed: true,
      });
    });

    test.for([
      ['reset_password_token', 'varchar(40) default null', null],
      ['unconfirmed_email', 'varchar(40)', null],
      ['confirmation_token', 'varchar(40), unconfirmed_email varchar(40)', null],
      ['user_activation_key', "varchar(40) not null default ''", ''],
    ] as const)("voids the old app's reset link in %s", async ([column, type, cleared]) => {
      const name = await table(
        `id ${serial}, username varchar(40), password_hash text, email varchar(40), ${column} ${type}`,
      );
      const store = createSqlStore({ db, table: name, columns: { email: 'email' }, user: [column] });
      await store.create(newAccount('ada', { email: OLD }), {});
      await run(`update ${name} set ${column} = 'mailed'`);
      expect(await store.changeEmail({ id: 1, from: OLD, to: NEW, hash: bcryptHash }, {})).toBe(true);
      expect((await store.findById(1, {})).user[column]).toBe(cleared);
    });

    test('confirms an email address that the store spells as before', async () => {
      const { store, create, change } = await setUp({
        columns: { ...columns, email: 'username' },
        normalize: (name) => name.toLowerCase(),
      });
      await create(OLD, OLD);
      expect(await change(1, OLD, OLD.toUpperCase())).toBe(true);
      expect(await store.findById(1, {})).toMatchObject({ email: OLD, emailConfirmed: true });
    });

    test('through a view, is reported as made though it also changes the username and the flag', async () => {
      const { name, create } = await setUp();
      await create(OLD, OLD);
      await run(`create view ${name}_v as select * from ${name}`);
      afterwards(`drop view ${name}_v`);
      if (kind === 'sqlite')
        await run(`create trigger ${name}_u instead of update on ${name}_v begin update ${name}
          set username = new.username, email = new.email, confirmed = new.confirmed where id = old.id; end`);
      const store = createSqlStore({ db, table: `${name}_v`, columns });
      expect(await store.changeEmail({ id: 1, from: OLD, to: NEW, hash: bcryptHash }, {})).toBe(true);
      expect(await store.findById(1, {})).toMatchObject({ username: NEW, email: NEW, emailConfirmed: true });
    });

    test.for(['before', 'after'])('never lifts a ban that comes just %s its write', async (when) => {
      const name = await table(
        `id ${serial}, username varchar(40), password_hash text, email varchar(40), status varchar(9)`,
      );
      let isArmed = false;
      // Kysely waits for its logger after each statement.
      async function log({ query }) {
        const isTurn =
          when === 'before' ? /^select .*status/is.test(query.sql) : query.sql.startsWith('update');
        if (!isArmed || !isTurn) return;
        isArmed = false;
        await run(`update ${name} set status = 'banned'`);
      }
      const store = createSqlStore({
        db: connect({ log }),
        table: name,
        columns: { email: 'email', active: 'status', emailConfirmed: 'status' },
        flagValues: {
          active: { yes: ['pending', 'active'] },
          emailConfirmed: { yes: 'active', no: 'pending' },
        },
      });
      await store.create(newAccount('ada', { email: OLD }), {});
      isArmed = true;
      await store.changeEmail({ id: 1, from: OLD, to: NEW, hash: bcryptHash }, {}).catch(() => false);
      expect([isArmed, await run(`select status from ${name}`)]).toEqual([false, [{ status: 'banned' }]]);
    });

    test('can give an account its first address, or change only the letter case', async () => {
      const { create, change } = await setUp();
      await create('ada');
      expect([await change(1, null, NEW), await change(1, NEW, NEW.toLowerCase())]).toEqual([true, true]);
    });

    test("is refused for another account's address or username, and for one that does not fit", async () => {
      const { name, create, change } = await setUp();
      await create('ada', OLD);
      await create('named@example.com', PUNYCODE);
      const before = await run(`select * from ${name} order by id`);
      for (const to of ['NAMED@example.com', PUNYCODE.toUpperCase(), UNICODE, 'a\0@example.com'])
        expect(await change(1, OLD, to)).toBe(false);
      expect(await run(`select * from ${name} order by id`)).toEqual(before);
    });

    test('never replaces a status that is not understood', async () => {
      const { name, create, change } = await setUp();
      await create('ada', OLD);
      await run(`update ${name} set confirmed = 3`);
      await expect(change(1, OLD, NEW)).rejects.toThrow(/means neither confirmed nor unconfirmed/);
      expect(await run(`select email, confirmed from ${name}`)).toEqual([{ email: OLD, confirmed: 3 }]);
    });

    test('to one address by several accounts at once leaves it with one, and the others as they were', async () => {
      const { name, store, create } = await setUp();
      const accounts = [];
      for (const letter of 'abcd')
        accounts.push(await create(`${letter}@example.com`, `${letter}@example.com`));
      const instances = accounts.map(() =>
        createSqlStore({ db: pick({ sqlite: db, other: connect() }), table: name, columns }),
      );
      await Promise.all(instances.map((instance) => instance.findById(1, {})));
      const results = await Promise.all(
        accounts.map(({ id, email }, index) =>
          instances[index].changeEmail({ id, from: email, to: NEW, hash: bcryptHash }, {}),
        ),
      );
      expect(results.filter(Boolean)).toHaveLength(1);
      for (const account of accounts.filter((_account, index) => !results[index]))
        expect(await store.findById(account.id, {})).toEqual(account);
    });

    test("renews Identity's stamp though it is not mapped, and refuses to leave its normalised column behind", async () => {
      const name = await table(identityLayout(pick));
      const storeWith = (columns) =>
        createSqlStore({ db, ...aspNetUsers, table: name, columns: { ...aspNetUsers.columns, ...columns } });
      const { id, stamp } = await storeWith({}).create(newAccount('ada', { email: OLD }), {});
      const change = { id, from: OLD, to: NEW, hash: bcryptHash };
      await expect(storeWith({ normalizedEmail: undefined }).changeEmail(change, {})).rejects.toThrow(
        /NormalizedEmail would keep the old one/i,
      );
      expect(await storeWith({ stamp: undefined }).changeEmail(change, {})).toBe(true);
      expect((await storeWith({}).findById(id, {})).stamp).not.toBe(stamp);
    });

    test("updates Identity's username, normalised columns and row version", async () => {
      const name = await table(identityLayout(pick));
      const store = createSqlStore({ db, ...aspNetUsers, table: name });
      const { id } = await store.create(newAccount('Old@example.com', { email: OLD }), {});
      const [before] = await run(`select * from ${name}`);
      expect(await store.changeEmail({ id, from: OLD, to: NEW, hash: bcryptHash }, {})).toBe(true);
      const [after] = await run(`select * from ${name}`);
      const upper = NEW.toUpperCase();
      expect(after).toMatchObject({
        UserName: NEW,
        Email: NEW,
        NormalizedUserName: upper,
        NormalizedEmail: upper,
      });
      expect(after.ConcurrencyStamp).not.toBe(before.ConcurrencyStamp);
      expect(after.SecurityStamp).not.toBe(before.SecurityStamp);
      expect((await store.findByUsername(NEW, {})).emailConfirmed).toBe(true);
    });

    test('normalises an address that is the username column, and sets the time of confirmation', async () => {
      const time = pick({ sqlite: 'datetime', other: 'timestamp null' });
      const name = await table(`id ${serial}, name text, email varchar(99) unique, email_verified_at ${time},
        password text, created_at ${time}, updated_at ${time}`);
      const store = createSqlStore({ db, ...laravelUsers, table: name });
      await store.create(newAccount(OLD), {});
      expect(await store.changeEmail({ id: 1, from: OLD, to: NEW, hash: bcryptHash }, {})).toBe(true);
      expect(await store.findById(1, {})).toMatchObject({ email: NEW.toLowerCase(), emailConfirmed: true });
    });

    test('is not offered where the address is the id', () => {
      expect(createSqlStore({ db, table: 't', columns: { id: 'email', email: 'email' } })).not.toHaveProperty(
        'changeEmail',
      );
    });
  });

  describe.each([
    ['a column of its own', { loginBy: ['email'] }, (email, index) => [`user${index}`, email]],
    ['the username', { columns: { email: 'username' } }, (email) => [email]],
  ])('an international domain in %s', (_where, options, namesFor) => {
    test.each([UNICODE, PUNYCODE, UNICODE.normalize('NFD'), 'ada@ｂücher.example'])(
      'stored as %s is one account',
      async (stored) => {
        const { store, create } = await setUp(options);
        await create(...namesFor(stored, 1));
        for (const typed of [stored, UNICODE, PUNYCODE]) {
          expect((await store.findByUsername(typed, {})).id).toBe(1);
          expect(await create(...namesFor(typed, 2))).toBeNull();
        }
      },
    );

    test('that two older accounts spell differently leaves each its own spelling', async () => {
      const { name, store } = await setUp(options);
      for (const email of [UNICODE, PUNYCODE])
        await run(`insert into ${name} (username, email) values ('${email}', '${email}')`);
      expect((await store.findByUsername(UNICODE, {})).id).toBe(1);
      expect((await store.findByUsername(PUNYCODE, {})).id).toBe(2);
    });
  });
});
