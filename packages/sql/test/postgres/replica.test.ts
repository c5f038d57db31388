// A connection that sends reads to a replica. A snapshot that is renewed late plays the replica.
import { createSqlStore } from '@saltcellar/sql';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../databases.js';
import { newAccount } from '../helpers.js';

onDatabases(
  'reads on a replica that lags',
  ({ url, table, serial, run }) => {
    /** After each write, the replica answers `staleReads` queries before it catches up. */
    async function laggingStore(name, staleReads, beforeInsert = async () => undefined) {
      const [primary, replica] = [new pg.Client(url), new pg.Client(url)];
      await Promise.all([primary.connect(), replica.connect()]);
      onTestFinished(() => Promise.all([primary.end(), replica.end()]));
      let readsLeft = 0;
      async function query(text, values) {
        if (/^\s*select/.test(text)) return (readsLeft-- > 0 ? replica : primary).query(text, values);
        if (text.startsWith('insert')) await beforeInsert();
        await replica.query('commit; begin isolation level repeatable read; select 1');
        readsLeft = staleReads;
        return primary.query(text, values);
      }
      const db = { totalCount: 0, connect: async () => ({ query, release: () => undefined }) };
      return createSqlStore({ db, table: name });
    }
    const layout = `id ${serial}, username varchar(20), password_hash text`;

    test('a sign-up waits for its row', async () => {
      const store = await laggingStore(await table(layout), 3);
      expect(await store.create(newAccount('ada'), {})).toMatchObject({ id: 1, username: 'ada' });
    });

    test('one that loses a race takes its row back, and is told that the name is taken', async () => {
      const name = await table(layout);
      const rival = () => run(`insert into ${name} (username, password_hash) values ('ada', 'theirs')`);
      const store = await laggingStore(name, 3, rival);
      expect(await store.create(newAccount('ada'), {})).toBeNull();
      expect(await run(`select password_hash from ${name}`)).toEqual([{ password_hash: 'theirs' }]);
    });

    test('if the row never arrives, the error names the replica', async () => {
      const store = await laggingStore(await table(layout), Infinity);
      await expect(store.create(newAccount('ada'), {})).rejects.toThrow(/was inserted.*replica/);
    });
  },
  ['postgres'],
);
