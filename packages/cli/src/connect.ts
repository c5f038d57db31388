import { statSync } from 'node:fs';
import type { Db } from '@saltcellar/sql/internal';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect, type Dialect, type MysqlPool } from 'kysely';
import { codeOf, misuse } from './errors.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** The app stays up, and holds SQLite's one write lock from time to time. */
const BUSY_TIMEOUT_MS = 30_000;

function driver<Module>(name: string, loading: Promise<Module>): Promise<Module> {
  return loading.catch((error: unknown) => {
    if (codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    throw misuse(`This database needs the package ${name}, beside saltcellar. Run: npm install ${name}`);
  });
}

async function sqlite(path: string): Promise<Dialect> {
  // The driver would make an empty database of a mistyped path.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw misuse(`There is no SQLite file at ${path}.`);
  const { default: Database } = await driver('libsql', import('libsql'));
  const database = new Database(path);
  database.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return new SqliteDialect({ database });
}

async function postgres(url: string): Promise<Dialect> {
  const { default: pg } = await driver('pg', import('pg'));
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The pool replaces a connection that was dropped, and an unheard 'error' would end the process.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));
  return new PostgresDialect({ pool });
}

async function mysql(url: string): Promise<Dialect> {
  const { default: mysql2 } = await driver('mysql2', import('mysql2'));
  const pool = mysql2.createPool({ uri: url, connectTimeout: CONNECT_TIMEOUT_MS });
  return new MysqlDialect({ pool: pool as unknown as MysqlPool });
}

function dialectFor(url: string): Promise<Dialect> {
  if (url.startsWith('sqlite:')) return sqlite(url.replace(/^sqlite:(\/\/)?/, ''));
  const open = /^postgres(ql)?:\/\//.test(url)
    ? postgres
    : /^(mysql|mariadb):\/\//.test(url)
      ? mysql
      : undefined;
  if (!open)
    throw misuse('--db takes sqlite:PATH, postgres://USER@HOST/DATABASE or mysql://USER@HOST/DATABASE.');
  // With a raw "/", "?" or "#" in it, part of a password would be taken for a host and named in an error.
  if (!/^\w+:\/\/[^/?#]*([/?][^@#]*)?$/.test(url)) {
    throw misuse('--db is not a valid URL. Percent-encode any @, /, ? or # in its password or its options.');
  }
  return open(url);
}

export async function connect(url: string): Promise<Db> {
  return new Kysely({ dialect: await dialectFor(url) });
}
