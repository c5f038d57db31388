// mysql2 pastes values into the statement. Whatever the session makes of its escapes, a name stays a name.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createSqlStore } from 'saltcellar/sql';
import { afterAll, describe, expect, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { ROOT, run as runCommand, writeFiles } from '../support/shell.js';
import { mysql2With } from './mysql-sessions.js';

const md5 = (text) => createHash('md5').update(text).digest('hex');
const SESSIONS = [
  ["set sql_mode = 'STRICT_ALL_TABLES'", 'utf8mb4'],
  ["set sql_mode = 'NO_BACKSLASH_ESCAPES'", 'utf8mb4'],
  ["set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI'", 'latin1'],
  ["set sql_mode = 'NO_BACKSLASH_ESCAPES', names latin1", 'utf8mb3'],
  // In these, a character can end in the byte of a backslash.
  ["set sql_mode = '', character_set_client = gbk", 'utf8mb4'],
  ["set sql_mode = '', character_set_client = sjis", 'utf8mb4'],
];
const QUOTED = [
  "z' or id=1) #",
  "z' or id=1))) #",
  "z\\' or 1 #",
  '" or ""="',
  "中' or 1 #",
  "ソ' or 1 #",
  '?',
  '\\',
];

onDatabases(
  'quotes in values',
  ({ url, table, serial, run }) => {
    describe.each(['mysql2-oldest', 'mysql2'])('with %s', (driver) => {
      test.each(SESSIONS)('after %s, on a table in %s', async (session, charset) => {
        const text = `varchar(60) character set ${charset}`;
        const name = await table(
          `id ${serial}, username ${text} unique, password_hash text, tenant ${text}, note text`,
        );
        const others = Array.from({ length: 50 }, (_, index) => `('user${index}', 'h', 'o''neil')`);
        await run(`insert into ${name} (username, password_hash, tenant) values ${others.join()}`);
        const pool = mysql2With(driver, session).createPool({ uri: url, connectionLimit: 1 });
        const queries = [];
        pool.on('connection', (connection) => {
          const { query } = connection;
          connection.query = (...given) => (queries.push(given), query.apply(connection, given));
        });
        try {
          const store = createSqlStore({
            db: pool,
            table: name,
            columns: { scope: 'tenant' },
            user: ['note'],
          });
          const call = { scope: "o'neil" };
          for (const each of QUOTED) {
            expect(await store.findByUsername(each, call)).toBeNull();
            expect(await store.findByUsername('user1', { scope: each })).toBeNull();
            expect(await store.replaceHash({ id: 1, from: each, to: 'x' }, call)).toBe(false);
          }
          for (const each of ["d'arcy", ...QUOTED.filter((one) => /^[ -~]+$/.test(one))]) {
            const { id } = await store.create(newAccount(each, { profile: { note: each } }), call);
            expect(await store.replaceHash({ id, from: bcryptHash, to: each }, call)).toBe(true);
            expect(await store.findByUsername(each, call)).toMatchObject({
              id,
              hash: each,
              user: { note: each },
            });
          }
          const [statement, values] = queries.at(-1);
          const [plan] = await pool.promise().query(`explain format=traditional ${statement}`, values);
          expect(plan).toMatchObject([{ type: 'const', key: 'username' }]);
        } finally {
          await pool.promise().end();
        }
      });
    });

    const folder = join(import.meta.dirname, `tmp/quoting-${process.pid}`);
    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    test('the command rewrites each row by its own id and salt', async () => {
      const name = await table('id varchar(40) primary key, password_hash varchar(255), salt varchar(40)');
      await run(
        `insert into ${name} values ('z'' or 1))) #', '${md5('a')}', 'it''s'), ('d''arcy', '${md5('b')}', 'x\\\\'), ('plain', '!', '')`,
      );
      writeFiles(folder, {
        'config.mjs': `export default {
          current: { format: 'argon2', memoryCost: 64, timeCost: 1 },
          legacy: [{ format: 'digest', algorithm: 'md5', saltPosition: 'suffix' }],
        };`,
        'old-driver.cjs': `require('mysql2').createPool = (options) => require('mysql2-oldest').createPool(options)
          .on('connection', (each) => each.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'"));`,
      });
      const flags = ['--db', url, '--table', name, '--config', 'config.mjs', '--unproved', '--apply'];
      const command = [
        '--require',
        './old-driver.cjs',
        join(ROOT, 'dist/esm/cli/main.js'),
        'harden',
        ...flags,
      ];
      await runCommand(folder, process.execPath, ...command);
      const hashes = (await run(`select password_hash from ${name} order by id`)).map(
        (row) => row.password_hash,
      );
      expect(hashes).toEqual([expect.stringContaining('argon2id'), '!', expect.stringContaining('argon2id')]);
    });
  },
  ['mysql'],
);
