// Values that a driver, a collation or a time zone could get wrong.
import { createHash, pbkdf2Sync, randomUUID } from 'node:crypto';
import { createHasher } from '@saltcellar/core';
import { createSqlStore } from '@saltcellar/sql';
import { CompiledQuery } from 'kysely';
import { expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, bcryptHash, CHEAP, newAccount, PASSWORD } from './helpers.js';

onDatabases('ids and names', ({ db, table, serial, pick, run }) => {
  test('neighbouring ids above 2^53 stay apart', async () => {
    const name = await table('id bigint primary key, username varchar(20), password_hash text, org bigint');
    await run(`insert into ${name} values (9007199254740992, 'even', 'h', 1), (7, 'small', 'h', 1),
      (9007199254740993, 'odd', 'h', 9007199254740995)`);
    const store = createSqlStore({ db, table: name, user: ['id', 'org'] });
    const id = '9007199254740993';
    expect(await store.findByUsername('odd', {})).toMatchObject({
      id,
      user: { id, org: '9007199254740995' },
    });
    expect((await store.findById(id, {})).username).toBe('odd');
    expect(await store.findById(Number(id), {})).toBeNull();
    expect((await store.findById('7', {})).id).toBe(7);
    expect(await store.replaceHash({ id, from: 'h', to: 'new' }, {})).toBe(true);
    expect((await store.findByUsername('even', {})).hash).toBe('h');
  });

  const uuid = pick({ sqlite: 'text', postgres: 'uuid', mysql: 'char(36)', mssql: 'uuid' });
  test.each([serial, `${uuid} primary key`, 'varchar(32) primary key'])(
    'an id of the wrong type is a miss against %s',
    async (type) => {
      const store = createSqlStore({
        db,
        table: await table(`id ${type}, username text, password_hash text`),
      });
      const { id } = await store.create(newAccount('ada'), {});
      expect((await store.findById(id, {})).username).toBe('ada');
      const others = [
        'abc',
        `${id}abc`,
        `${id} `,
        `0${id}`,
        '1.0',
        0,
        1.5,
        '9'.repeat(30),
        'a\0',
        '😀',
        randomUUID(),
        {},
      ];
      for (const other of others) {
        expect(await store.findById(other, {})).toBeNull();
        expect(await store.replaceHash({ id: other, from: bcryptHash, to: 'x' }, {})).toBe(false);
      }
    },
  );

  test('a binary id is hex', async () => {
    const type = pick({ sqlite: 'blob', postgres: 'bytea', other: 'binary(2)' });
    const name = await table(`id ${type} primary key, username text, password_hash text`);
    await db
      .insertInto(name)
      .values({ id: Buffer.from('ff00', 'hex'), username: 'ada', password_hash: 'h' })
      .execute();
    const store = createSqlStore({ db, table: name });
    expect((await store.findByUsername('ada', {})).id).toBe('ff00');
    expect(await store.replaceHash({ id: 'ff00', from: 'h', to: 'new' }, {})).toBe(true);
  });

  test.each(pick({ mysql: ['character set latin1', 'character set utf8mb3'], other: [''] }))(
    'odd names are misses %s',
    async (charset) => {
      const name = await table(`id ${serial}, username varchar(20) ${charset}, password_hash text`);
      await run(`insert into ${name} (username) values ('ada'), ('ada?')`);
      const store = createSqlStore({ db, table: name });
      for (const odd of [
        'ada\0',
        'ada\0x',
        'ada😀',
        'ada\ud800',
        "ada' or '1'='1",
        'ada\\',
        'a'.repeat(1000),
        0,
      ]) {
        expect(await store.findByUsername(odd, {})).toBeNull();
      }
    },
  );

  test('a name that several rows share belongs to none, unless one is spelled exactly so', async () => {
    const collation = pick({ sqlite: 'collate nocase', other: '' });
    const name = await table(`id ${serial}, username varchar(20) ${collation}, password_hash text`);
    await run(`insert into ${name} (username) values ('twin'), ('twin'), ('Bob'), ('bob')`);
    const store = createSqlStore({ db, table: name });
    expect(await store.findByUsername('twin', {})).toBeNull();
    expect(await store.findByUsername('BOB', {})).toBeNull();
    expect((await store.findByUsername('bob', {})).id).toBe(4);
    expect(await store.create(newAccount('Bob'), {})).toBeNull();
  });
});

onDatabases('hash columns', ({ db, table, serial, pick, run }) => {
  const bytes = pick({
    sqlite: () => 'blob',
    postgres: () => 'bytea',
    other: (width) => `varbinary(${width})`,
  });

  test('the swap sees case and trailing spaces', async () => {
    const name = await table(`id ${serial}, username text, password_hash varchar(99)`);
    await run(`insert into ${name} (username, password_hash) values ('ada', 'Hash ')`);
    const store = createSqlStore({ db, table: name });
    for (const from of ['Hash', 'Hash  ', 'hash ', 'Hásh ']) {
      expect(await store.replaceHash({ id: 1, from, to: 'x' }, {})).toBe(false);
    }
    expect(await store.replaceHash({ id: 1, from: 'Hash ', to: 'x' }, {})).toBe(true);
  });

  test("Identity's raw bytes log in, and are replaced only while they are there", async () => {
    const name = await table(`id ${serial}, username text, password_hash ${bytes(255)}`);
    const store = createSqlStore({ db, table: name });
    const salt = Buffer.alloc(16, 0xfe);
    for (const [username, header, iterations, digest] of [
      ['v2', '00', 1000, 'sha1'],
      ['v3', '01000000020000000a00000010', 10, 'sha512'],
    ] as const) {
      const key = pbkdf2Sync(PASSWORD, salt, iterations, 32, digest);
      const raw = Buffer.concat([Buffer.from(header, 'hex'), salt, key]);
      await db.insertInto(name).values({ username, password_hash: raw }).execute();
      const { id, hash } = await store.findByUsername(username, {});
      const other = Buffer.from(raw).fill(1, raw.length - 1);
      for (const from of [other.toString('base64'), `${hash} `])
        expect(await store.replaceHash({ id, from, to: 'x' }, {})).toBe(false);
      expect((await authFor(store).login({ username, password: PASSWORD })).ok).toBe(true);
      expect((await store.findById(id, {})).hash).toMatch(/^\$argon2id/);
    }
  });

  test("a raw digest that begins with Identity's version is still hex", async () => {
    const name = await table(`id ${serial}, username text, password_hash ${bytes(255)}`);
    const store = createSqlStore({ db, table: name });
    for (const hex of [16, 20, 32, 48, 64].flatMap((size) =>
      ['00', '01'].map((start) => start.padEnd(size * 2, 'fe')),
    )) {
      await db
        .insertInto(name)
        .values({ username: hex, password_hash: Buffer.from(hex, 'hex') })
        .execute();
      expect((await store.findByUsername(hex, {})).hash).toBe(hex);
    }
  });

  test('a raw digest in a binary column logs in and is upgraded', async () => {
    const name = await table(`id ${serial}, username text, password_hash ${bytes(255)}`);
    const digest = createHash('sha256').update(PASSWORD).digest();
    await db.insertInto(name).values({ username: 'ada', password_hash: digest }).execute();
    const store = createSqlStore({ db, table: name });
    const hasher = createHasher({ current: CHEAP, legacy: [{ format: 'digest', algorithm: 'sha256' }] });
    expect((await authFor(store, { hasher }).login({ username: 'ada', password: PASSWORD })).ok).toBe(true);
    expect(await hasher.verify(PASSWORD, await store.findById(1, {}))).toBe(true);
    expect((await store.findById(1, {})).hash).toMatch(/^\$argon2id/);
  });

  test.each([
    ['clear text in CHAR(n)', { format: 'plaintext' }, PASSWORD],
    [
      'a salt in CHAR(n)',
      { format: 'digest', algorithm: 'md5', saltPosition: 'prefix' },
      createHash('md5').update(`pepper${PASSWORD}`).digest('hex'),
    ],
  ])('%s logs in and is upgraded', async (_title, entry, hash) => {
    const name = await table(`id ${serial}, username char(20), password_hash char(200), salt char(20)`);
    await run(`insert into ${name} values (1, 'ada', '${hash}', 'pepper')`);
    const store = createSqlStore({ db, table: name, columns: { salt: 'salt' } });
    const auth = authFor(store, { hasher: createHasher({ current: CHEAP, legacy: [entry] }) });
    expect((await auth.login({ username: 'ada', password: PASSWORD })).ok).toBe(true);
    expect((await store.findById(1, {})).hash).toMatch(/^\$argon2id/);
  });
});

onDatabases('flags and times', ({ db, connect, table, serial, pick, run, kind }) => {
  const base = `id ${serial}, username varchar(20), password_hash text`;

  test.each(
    pick({
      sqlite: ['boolean', 'text', ''],
      mssql: ['bit', 'tinyint', 'char(1)', 'nchar(5)'],
      other: ['boolean', 'bit(1)', 'smallint', 'char(1)'],
    }),
  )('a flag of type %s is read and written', async (type) => {
    const name = await table(`${base}, shut ${type}, confirmed ${type}`);
    const columns = { email: 'username', disabled: 'shut', emailConfirmed: 'confirmed' };
    const store = createSqlStore({ db, table: name, columns });
    expect(await store.create(newAccount('ada'), {})).toMatchObject({
      disabled: false,
      emailConfirmed: false,
    });
    expect(await store.confirmEmail({ id: 1, email: 'ADA' }, {})).toBe(false);
    expect(await store.confirmEmail({ id: 1, email: 'ada' }, {})).toBe(true);
    await run(`update ${name} set shut = confirmed`);
    expect(await store.findById(1, {})).toMatchObject({ disabled: true, emailConfirmed: true });
  });

  test('a value that is not understood keeps the account shut', async () => {
    const name = await table(`${base}, state varchar(20)`);
    await run(`insert into ${name} values (1, 'ada', 'h', 'pending')`);
    const read = (columns) => createSqlStore({ db, table: name, columns }).findById(1, {});
    for (const state of ['state', '!state']) {
      expect((await read({ disabled: state })).disabled).toBe(true);
      expect((await read({ active: state })).disabled).toBe(true);
      expect((await read({ secondFactorEnabled: state })).secondFactorEnabled).toBe(true);
      expect((await read({ email: 'username', emailConfirmed: state })).emailConfirmed).toBe(false);
    }
    expect((await read({ lockedUntil: 'state' })).lockedUntil.getTime()).toBeNaN();
  });

  test.each([
    [1, true],
    [1_700_000_000, true],
    [1_700_000_000_000, true],
    [20240131, true],
    [2, false],
    [3, false],
    [-1, false],
    [9999, false],
  ])('the integer %d opens an account: %s', async (status, isYes) => {
    const name = await table(`${base}, status bigint`);
    await run(`insert into ${name} values (1, 'ada', 'h', ${status})`);
    const storeWith = (columns) =>
      createSqlStore({ db, table: name, columns: { email: 'username', ...columns } });
    const read = (columns) => storeWith(columns).findById(1, {});
    expect((await read({ active: 'status' })).disabled).toBe(!isYes);
    expect((await read({ disabled: '!status' })).disabled).toBe(!isYes);
    expect((await read({ secondFactorEnabled: '!status' })).secondFactorEnabled).toBe(!isYes);
    expect((await read({ emailConfirmed: 'status' })).emailConfirmed).toBe(isYes);
    expect((await read({ disabled: 'status' })).disabled).toBe(true);
    expect((await read({ secondFactorEnabled: 'status' })).secondFactorEnabled).toBe(true);
    // The status may mean "banned", which a mailed link must not undo.
    expect(await storeWith({ emailConfirmed: 'status' }).confirmEmail({ id: 1, email: 'ada' }, {})).toBe(
      false,
    );
  });

  test('a flag can be inverted, for reading and for writing', async () => {
    const name = await table(`${base}, approved boolean not null, pending boolean not null`);
    const columns = { email: 'username', disabled: '!approved', emailConfirmed: '!pending' };
    const store = createSqlStore({ db, table: name, columns });
    expect(await store.create(newAccount('ada'), {})).toMatchObject({
      disabled: false,
      emailConfirmed: false,
    });
    expect(await run(`select id from ${name} where approved = true and pending = true`)).toHaveLength(1);
    expect(await store.confirmEmail({ id: 1, email: 'ada' }, {})).toBe(true);
    await run(`update ${name} set approved = false where pending = false`);
    expect(await store.findById(1, {})).toMatchObject({ disabled: true, emailConfirmed: true });
  });

  test('a past time disables as deleted_at, and confirms as verified_at', async () => {
    const name = await table(`${base}, deleted_at timestamp null, verified_at timestamp null`);
    const columns = { email: 'username', disabled: 'deleted_at', emailConfirmed: 'verified_at' };
    const store = createSqlStore({ db, table: name, columns });
    expect(await store.create(newAccount('ada'), {})).toMatchObject({
      disabled: false,
      emailConfirmed: false,
    });
    expect(await store.confirmEmail({ id: 1, email: 'ada' }, {})).toBe(true);
    await run(`update ${name} set deleted_at = '2020-01-01 00:00:00'`);
    expect(await store.findById(1, {})).toMatchObject({ disabled: true, emailConfirmed: true });
  });

  const timeTypes = {
    sqlite: ['text', 'datetime'],
    postgres: ['timestamp', 'timestamptz'],
    mysql: ['datetime', 'timestamp'],
    mssql: ['datetime', 'datetime2', 'datetimeoffset', 'smalldatetime'],
  };
  test.each([...pick(timeTypes), 'bigint'])(
    'a time of type %s is the same in every time zone',
    async (type) => {
      const options = {
        table: await table(`${base}, changed ${type} null`),
        columns: { passwordChangedAt: 'changed' },
      };
      const passwordChangedAt = new Date('2024-03-31T01:30:00Z');
      await connect()
        .connection()
        .execute(async (abroad) => {
          const setZone = { postgres: "set time zone 'Asia/Kolkata'", mysql: "set time_zone = '+05:30'" }[
            kind
          ];
          if (setZone) await abroad.executeQuery(CompiledQuery.raw(setZone));
          const created = await createSqlStore({ db: abroad, ...options }).create(
            newAccount('ada', { passwordChangedAt }),
            {},
          );
          expect(created.passwordChangedAt).toEqual(passwordChangedAt);
        });
      expect((await createSqlStore({ db, ...options }).findById(1, {})).passwordChangedAt).toEqual(
        passwordChangedAt,
      );
    },
  );
});

onDatabases(
  'loose typing',
  ({ db, table, run }) => {
    test('a column with no type may hold numbers, and text may end in NULs or be no UTF-8', async () => {
      const name = await table('id, username, password_hash');
      await run(
        `insert into ${name} values (1, 'ada', 123456), (2, 'bob', 'h' || char(0, 0)), (3, 'cy', cast(x'ff41' as text))`,
      );
      const store = createSqlStore({ db, table: name });
      for (const username of ['ada', 'bob', 'cy']) {
        const { id, hash } = await store.findByUsername(username, {});
        expect(await store.replaceHash({ id, from: hash, to: 'new' }, {})).toBe(true);
      }
    });

    test('a column of `user` keeps its type, and may hold text that is no UTF-8', async () => {
      const name = await table('id, username, password_hash, latin text, plain, number, bytes, absent');
      await run(
        `insert into ${name} values (1, 'ada', 'h', cast(x'5a6feb' as text), 'Zoë', 1.5, x'ff', null)`,
      );
      const user = ['latin', 'plain', 'number', 'bytes', 'absent'];
      const { bytes, ...rest } = (await createSqlStore({ db, table: name, user }).findByUsername('ada', {}))
        .user;
      expect(rest).toEqual({ latin: 'Zo\ufffd', plain: 'Zoë', number: 1.5, absent: null });
      expect(Buffer.from(bytes)).toEqual(Buffer.from([0xff]));
    });
  },
  ['sqlite'],
);

onDatabases(
  'connection settings',
  ({ connect, table, serial, run }) => {
    const layout = `id ${serial}, username varchar(5) character set latin1 unique, password_hash varchar(60)`;

    test('a swap for the same value succeeds where only changed rows are counted', async () => {
      const store = createSqlStore({
        db: connect({ driver: { flags: ['-FOUND_ROWS'] } }),
        table: await table(layout),
      });
      const { id } = await store.create(newAccount('ada'), {});
      expect(await store.replaceHash({ id, from: bcryptHash, to: bcryptHash }, {})).toBe(true);
      expect(await store.replaceHash({ id, from: 'other', to: 'other' }, {})).toBe(false);
    });

    test('outside strict mode nothing is stored cut or altered', async () => {
      const name = await table(layout);
      await connect()
        .connection()
        .execute(async (db) => {
          await db.executeQuery(CompiledQuery.raw("set sql_mode = ''"));
          const store = createSqlStore({ db, table: name });
          expect(await store.create(newAccount('admin1'), {})).toBeNull();
          expect(await store.create(newAccount('a😀'), {})).toBeNull();
          await expect(store.create(newAccount('ada', { hash: 'h'.repeat(61) }), {})).rejects.toThrow(
            /ALTER TABLE/,
          );
        });
      expect(await run(`select * from ${name}`)).toEqual([]);
    });
  },
  ['mysql'],
);
