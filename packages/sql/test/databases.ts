// The four databases, each with tables that are made for one test file and dropped after it.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Kysely, MysqlDialect, PostgresDialect, sql, SqliteDialect } from 'kysely';
import Database from 'libsql';
import { createPool } from 'mysql2';
import pg from 'pg';
import { afterAll, describe } from 'vitest';
import { createTableStatement, inTransactSql, kyselyDialectOf, withGivenIds } from './sql-server/server.js';

const SERVERS = { postgres: 'TEST_POSTGRES_URL', mysql: 'TEST_MYSQL_URL', mssql: 'TEST_MSSQL_URL' };

function dialectFor(kind, url, driverOptions) {
  if (kind === 'postgres')
    return new PostgresDialect({ pool: new pg.Pool({ connectionString: url, ...driverOptions }) });
  if (kind === 'mysql') return new MysqlDialect({ pool: createPool({ uri: url, ...driverOptions }) });
  if (kind === 'mssql') return kyselyDialectOf(url);
  const database = new Database(url.slice('sqlite:'.length));
  database.exec('pragma busy_timeout = 10000');
  return new SqliteDialect({ database });
}

function open(kind, url) {
  const instances = [];
  const cleanUp = [];
  const connect = ({ driver, ...config } = {}) => {
    instances.push(new Kysely({ dialect: dialectFor(kind, url, driver), ...config }));
    return instances.at(-1);
  };
  const db = connect();
  /** Statements are written with double quotes around names. */
  async function run(text, on = db) {
    let statement = kind === 'mysql' ? text.replaceAll('"', '`') : text;
    if (kind === 'mssql') statement = inTransactSql(await withGivenIds(text, (query) => run(query, on)));
    return (await sql.raw(statement).execute(on)).rows;
  }
  const unique = (stem) => `${stem}_${randomBytes(5).toString('hex')}`;

  afterAll(async () => {
    for (const statement of cleanUp.toReversed()) await run(statement);
    await Promise.all(instances.map((each) => each.destroy()));
  });

  return {
    kind,
    url,
    db,
    connect,
    run,
    /** The value for this database, or else `other`. */
    pick: (choices) => choices[kind] ?? choices.other,
    serial: {
      sqlite: 'integer primary key',
      postgres: 'serial primary key',
      mysql: 'int auto_increment primary key',
      mssql: 'int identity primary key',
    }[kind],
    async table(columns, { name = unique('t'), schema, stem, on } = {}) {
      const parts = [...(schema ? [schema] : []), stem ? unique(stem) : name];
      const quoted = parts.map((part) => `"${part}"`).join('.');
      const create =
        kind === 'mssql' ? createTableStatement(quoted, columns) : `create table ${quoted} (${columns})`;
      await run(create, on);
      cleanUp.push(`drop table ${quoted}`);
      return parts.join('.');
    },
    /** Runs `statement` after the tests, before the tables that exist now are dropped. */
    afterwards: (statement) => void cleanUp.push(statement),
    async schema() {
      const name = unique('saltcellar');
      await run(kind === 'sqlite' ? `attach ':memory:' as ${name}` : `create schema ${name}`);
      if (kind !== 'sqlite') cleanUp.push(`drop schema ${name}`);
      return name;
    },
  };
}

/** Declares `suite` once for each database that can be reached. */
export function onDatabases(title, suite, kinds = ['sqlite', 'postgres', 'mysql', 'mssql']) {
  for (const kind of kinds) {
    const variable = SERVERS[kind];
    if (kind === 'mssql' && !process.env[variable]) {
      // Few machines have this server, so its absence is no skip. A file with no test at all would fail.
      if (kinds.length === 1) describe.todo(`${title} on ${kind}`);
      continue;
    }
    if (variable && !process.env[variable]) {
      console.warn(`Skipped "${title}" on ${kind}: set ${variable} to run it.`);
      describe.skip(`${title} on ${kind}`, () => {});
      continue;
    }
    describe(`${title} on ${kind}`, () => {
      const folder = variable ? undefined : mkdtempSync(join(tmpdir(), 'saltcellar-'));
      if (folder) afterAll(() => rmSync(folder, { recursive: true }));
      suite(open(kind, folder ? `sqlite:${join(folder, 'users.db')}` : process.env[variable]));
    });
  }
}
