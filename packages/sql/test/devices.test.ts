import { createSqlStore } from '@saltcellar/sql';
import { expect, test } from 'vitest';
import { onDatabases } from './databases.js';
import { newAccount } from './helpers.js';

onDatabases('the devices column', ({ db, connect, table, serial, pick, run, kind }) => {
  const columns = { devices: 'devices', stamp: 'stamp', rowVersion: 'version' };

  async function setUp(type) {
    const name = await table(`id ${serial}, username varchar(20), password_hash text, stamp varchar(36),
      version varchar(36), devices ${type}`);
    const store = createSqlStore({ db, table: name, columns });
    return { name, store, swap: (from, to) => store.replaceDevices({ id: 1, from, to }, {}) };
  }

  test.each([
    pick({ sqlite: 'text collate nocase', other: 'text' }),
    'varchar(100)',
    pick({ postgres: 'bytea', mssql: 'varbinary(max)', other: 'blob' }),
  ])('as %s is compared by case and padding, and no other column changes', async (type) => {
    const { name, store, swap } = await setUp(type);
    const { devices } = await store.create(newAccount('ada', { profile: { devices: 'mine' } }), {});
    const before = await run(`select * from ${name}`);
    expect([devices, await swap('', 'x'), await swap(null, 'List ')]).toEqual([null, false, true]);
    for (const from of ['List', 'list ', 'List  ', 'Líst ', null]) expect(await swap(from, 'x')).toBe(false);
    expect((await store.findByUsername('ada', {})).devices).toBe('List ');
    expect([await swap('List ', 'List '), await swap('List ', null)]).toEqual([true, true]);
    expect(await run(`select * from ${name}`)).toEqual(before);
  });

  test('loses none of 20 additions that two instances make at once', async () => {
    const { name, store } = await setUp('text');
    await store.create(newAccount('ada'), {});
    const other = createSqlStore({ db: pick({ sqlite: db, other: connect() }), table: name, columns });
    const letters = Array.from('abcdefghijklmnopqrst');
    async function add(letter, index) {
      const instance = index % 2 === 0 ? store : other;
      for (;;) {
        const { devices: from } = await instance.findById(1, {});
        if (await instance.replaceDevices({ id: 1, from, to: (from ?? '') + letter }, {})) return;
      }
    }
    await Promise.all(letters.map(add));
    expect(Array.from((await store.findById(1, {})).devices).toSorted()).toEqual(letters);
  });

  if (kind !== 'sqlite') {
    test('reports its width, and is never cut', async () => {
      const { store, swap } = await setUp('varchar(10)');
      await store.create(newAccount('ada'), {});
      expect(await store.maxDevicesLength({})).toBe(10);
      await expect(swap(null, 'x'.repeat(11))).rejects.toThrow(/holds 10 characters.*ALTER TABLE/);
    });
  }

  test.each(['integer', 'text not null', ...pick({ postgres: ['jsonb'], other: [] })])(
    'cannot be %s',
    async (type) => {
      await expect((await setUp(type)).store.findById(1, {})).rejects.toThrow(
        /devices must be a text column/,
      );
    },
  );

  test('cannot be shown in `user`, and without it the store has no methods for it', () => {
    expect(() => createSqlStore({ db, table: 't', columns, user: ['devices'] })).toThrow(
      /the devices column/,
    );
    expect(createSqlStore({ db, table: 't' })).not.toHaveProperty('replaceDevices');
  });
});
