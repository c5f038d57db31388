// A citext column ignores case wherever its extension is installed. Supabase puts it in `extensions`.
import { randomBytes } from 'node:crypto';
import { createSqlStore } from '@saltcellar/sql';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { onDatabases } from '../databases.js';
import { newAccount } from '../helpers.js';

onDatabases(
  'citext outside the search path',
  ({ url, run }) => {
    // A database has an extension only once, so this one is made for the purpose.
    const database = `saltcellar_citext_${randomBytes(5).toString('hex')}`;
    const urlOf = (more = {}) => Object.assign(new URL(url), { pathname: database, ...more }).href;
    const pool = new pg.Pool({ connectionString: urlOf() });

    beforeAll(async () => {
      await run(`create database ${database}`);
      await pool.query(`create schema extensions; create extension citext schema extensions;
        create table users (id serial primary key, username extensions.citext unique, password_hash text);
        insert into users (username) select 'user' || number from generate_series(1, 3000) as number;
        insert into users (username) values ('Ada');
        analyze users; grant all on users to saltcellar_limited`);
    });
    afterAll(async () => {
      await pool.end();
      // Connections may still be closing, and this login may not end those of another.
      await vi.waitFor(() => run(`drop database ${database}`), { timeout: 300_000 });
    });

    test('a name is found in any case, through the index', async () => {
      const statements = [];
      function query(text, values) {
        statements.push([text, values]);
        return pool.query(text, values);
      }
      const db = { totalCount: 0, connect: async () => ({ query, release: () => undefined }) };
      const store = createSqlStore({ db, table: 'users' });
      expect((await store.findByUsername('aDA', {})).username).toBe('Ada');
      const [text, values] = statements.at(-1);
      expect(JSON.stringify((await pool.query(`explain ${text}`, values)).rows)).toContain('Index Scan');
      expect(await store.create(newAccount('ADA'), {})).toBeNull();
    });

    test("so it is by a login that may not use the extension's schema", async () => {
      const store = createSqlStore({ db: urlOf({ username: 'saltcellar_limited' }), table: 'users' });
      onTestFinished(() => store.close());
      expect((await store.findByUsername('aDA', {})).username).toBe('Ada');
    });
  },
  ['postgres'],
);
