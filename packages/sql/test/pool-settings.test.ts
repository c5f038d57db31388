// Settings of the app's own pool that change what the store reads or writes.
import { aspNetUsers, createSqlStore } from '@saltcellar/sql';
import mysql from 'mysql2';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from './databases.js';
import { newAccount } from './helpers.js';

onDatabases(
  "the app's pool",
  ({ url, table, serial }) => {
    async function storeOver(pool, preset = {}) {
      onTestFinished(() => pool.promise().end());
      const name = await table(`id ${serial}, username varchar(20), password_hash text`);
      return createSqlStore({ db: pool, ...preset, table: name });
    }

    test.for([{}, aspNetUsers])('is refused if it never commits (%#)', async (preset) => {
      const pool = mysql.createPool({ uri: url });
      pool.on('connection', (connection) => connection.query('set autocommit = 0'));
      await expect((await storeOver(pool, preset)).create(newAccount('ada'), {})).rejects.toThrow(
        /autocommit off/,
      );
    });

    test.for(['rowsAsArray', 'nestTables'])('is refused by name if it has %s', async (option) => {
      const store = await storeOver(mysql.createPool({ uri: url, [option]: true }));
      await expect(store.findById(1, {})).rejects.toThrow(option);
    });
  },
  ['mysql'],
);

onDatabases(
  "the app's pool",
  ({ url, table, serial, run }) => {
    test.for(['SQL,DMY', 'German', 'Postgres'])(
      'reads a time as yes under the DateStyle %s',
      async (style) => {
        const db = new pg.Pool({ connectionString: url, options: `-c DateStyle=${style}` });
        onTestFinished(() => db.end());
        const name = await table(`id ${serial}, username text, password_hash text, confirmed_at timestamptz`);
        await run(`insert into ${name} (username, confirmed_at) values ('ada', now()), ('bob', null)`);
        const columns = { email: 'username', emailConfirmed: 'confirmed_at' };
        const store = createSqlStore({ db, table: name, columns });
        const accounts = [await store.findById(1, {}), await store.findById(2, {})];
        expect(accounts.map(({ emailConfirmed }) => emailConfirmed)).toEqual([true, false]);
      },
    );
  },
  ['postgres'],
);
