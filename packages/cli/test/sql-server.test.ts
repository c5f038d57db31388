// The command line on SQL Server, beyond what harden.test.ts runs on every database.
import { expect, test } from 'vitest';
import { onDatabases } from '../../sql/test/databases.js';
import { connectionStringOf } from '../../sql/test/sql-server/server.js';
import { configFlag, hasherWith, md5, MD5, saltcellar } from './run.js';

test('a Windows login is refused by name, and the connection string is not printed', async () => {
  const db = 'Server=db;Password=hunter2;Trusted_Connection=True';
  const { status, all } = await saltcellar(['audit', '--db', db, '--table', 'AspNetUsers']);
  expect([status, all]).toEqual([2, expect.stringContaining('--db asks for a Windows login')]);
  expect(all).not.toContain('hunter2');
});

onDatabases(
  'a connection string',
  ({ url, table, run }) => {
    test('serves audit and harden, over GUIDs and beside columns of the old types', async () => {
      const name = await table(`"Id" uuid primary key default newid(), "PasswordHash" ntext, photo image,
        notes TEXT, settings xml`);
      await run(
        `insert into ${name} ("PasswordHash", photo) values ('${md5('a')}', 0xFFD8), ('${md5('a')}', null)`,
      );
      const flags = [
        '--db',
        connectionStringOf(url),
        '--table',
        name,
        '--json',
        ...configFlag({ legacy: [MD5] }),
      ];
      expect((await saltcellar(['audit', ...flags])).json).toMatchObject({ total: 2, grades: { weak: 2 } });
      expect((await saltcellar(['harden', ...flags, '--apply', '--unproved'])).status).toBe(0);
      const rows = await run(`select "PasswordHash" as hash from ${name}`);
      const hasher = hasherWith({ legacy: [MD5] });
      expect(rows.map((row) => hasher.inspect(row).grade)).toEqual(['wrapped', 'wrapped']);
      expect(await hasher.verify('a', rows[0])).toBe(true);
    });
  },
  ['mssql'],
);
