// The tables behind the models, made with SQL and the same for each ORM.
import { randomBytes } from 'node:crypto';
import { beforeAll } from 'vitest';
import { MODELS } from './suite.js';

/** The most hostile session: escapes do not work, and a value that is too long is cut. */
export const MYSQL_SESSION = "set sql_mode = 'NO_BACKSLASH_ESCAPES'";
export const COLUMNS = { username: 'User Name', changedAt: 'changed_at', deletedAt: 'deleted_at' };

export function tablesIn({ table, run, serial, pick, kind }, postgresTime = 'timestamp(3)') {
  const suffix = randomBytes(5).toString('hex');
  const nameOf = (model) => `${model}_${suffix}`;
  const columnOf = (field) => `"${COLUMNS[field] ?? field}"`;
  const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));
  const ids = {
    integer: serial,
    bigint: 'bigint primary key',
    uuid: `${pick({ postgres: 'uuid', mssql: 'uuid default newid()', other: 'varchar(36)' })} primary key`,
  };
  const time = pick({ postgres: postgresTime, mssql: 'datetime2', mysql: 'datetime(3)', sqlite: 'datetime' });

  beforeAll(async () => {
    for (const [model, id] of Object.entries(MODELS)) {
      const unique = model === 'loose' ? '' : 'unique';
      await table(
        `id ${ids[id]}, "User Name" varchar(40) not null ${unique}, email varchar(100) ${pick({ mysql: 'character set utf8mb3', other: '' })} ${unique},
        password varchar(255) ${pick({ sqlite: 'collate nocase', other: '' })}, stamp ${pick({ postgres: 'uuid', other: 'varchar(36)' })},
        confirmed boolean not null default false, changed_at ${time}, history text, devices text, factor varchar(500),
        "factorOn" boolean not null default false, deleted_at ${time}, tenant varchar(20), role varchar(60)`,
        { name: nameOf(model) },
      );
    }
  });

  return {
    nameOf,
    isSqlite: kind === 'sqlite',
    hasWidths: kind !== 'sqlite',
    rows: (model) => run(`select * from ${nameOf(model)} order by id`),
    insert: (model, row) =>
      run(
        `insert into ${nameOf(model)} (${Object.keys(row).map(columnOf).join()}) values (${Object.values(row).map(literal).join()})`,
      ),
    update(model, username, row) {
      const set = Object.entries(row).map(([field, value]) => `${columnOf(field)} = ${literal(value)}`);
      return run(`update ${nameOf(model)} set ${set.join()} where "User Name" = '${username}'`);
    },
  };
}
