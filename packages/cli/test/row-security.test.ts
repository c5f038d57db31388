// Rows that PostgreSQL's row-level security hides must not pass for rows that are in order.
import { expect, test } from 'vitest';
import { onDatabases } from '../../sql/test/databases.js';
import { configFlag, hasherWith, md5, MD5, saltcellar } from './run.js';

onDatabases(
  'row-level security',
  ({ url, table, run, afterwards }) => {
    /** One good row and one weak one. FORCE makes the policies hold for the table's owner too. */
    async function tableUnder(...policies) {
      const name = await table('id int primary key, password_hash text');
      await run(`insert into ${name} values (1, '${await hasherWith().hash('a')}'), (2, '${md5('a')}')`);
      await run(`alter table ${name} enable row level security, force row level security`);
      for (const [index, policy] of policies.entries())
        await run(`create policy p${index} on ${name} ${policy}`);
      return name;
    }
    const command = (verb, name, ...flags) =>
      saltcellar([verb, '--db', url, '--table', name, '--json', ...configFlag({ legacy: [MD5] }), ...flags]);

    test.each([
      ['a policy', ['using (id = 1)']],
      ['no policy', []],
      ['a restrictive policy', ['using (true)', 'as restrictive using (id = 1)']],
    ])('under %s, audit gives no all-clear', async (_title, policies) => {
      const { status, json } = await command('audit', await tableUnder(...policies), '--fail-on', 'weak');
      expect([status, json.mayHideRows, json.grades.weak]).toEqual([1, true, 0]);
      expect(json.nextStep).toMatch(/Row-level security.*BYPASSRLS/);
    });

    test('nor does it through a view', async () => {
      const name = await tableUnder('using (id = 1)');
      await run(`create view ${name}_view as select * from ${name}`);
      afterwards(`drop view ${name}_view`);
      expect((await command('audit', `${name}_view`)).json.mayHideRows).toBe(true);
    });

    test('harden does not say that it has finished', async () => {
      const { status, stderr } = await command('harden', await tableUnder('using (id = 1)'), '--apply');
      expect([status, stderr]).toEqual([1, expect.stringContaining('Row-level security may hide rows')]);
    });

    test('a policy that shows every row is no cause for a warning', async () => {
      const { json } = await command('audit', await tableUnder('using (true)'));
      expect([json.total, json.mayHideRows]).toEqual([2, undefined]);
    });
  },
  ['postgres'],
);
