// Turns a URL, a connection string, a pool or an SQLite database into a Kysely instance.
import { statSync } from 'node:fs';
import type { Socket } from 'node:net';
import { invalidOption } from '@saltcellar/core/internal';
import {
  Kysely,
  MysqlDialect,
  PostgresDialect,
  SqliteDialect,
  type Dialect,
  type MysqlPool,
  type PostgresPool,
  type SqliteDatabase,
} from 'kysely';
import type { Db } from './kysely-table.js';
import { fromNodeSqlite, type DatabaseSync } from './node-sqlite.js';
import { withPreparedStatements } from './prepared-statements.js';
import { configOf } from './sql-server/config.js';
import { isSqlServer } from './sql-server/connection-string.js';
import { dialectOver, type Pool } from './sql-server/driver.js';
import { borrowedPool, OwnPool, type NodeMssql } from './sql-server/pools.js';
import { SocketTimeouts } from './timeouts.js';

const CONNECT_TIMEOUT_MS = 10_000;
/** For a store. It is longer than the ten seconds after which pg closes an idle connection. */
export const REQUEST_TIMEOUT_MS = 15_000;
/** For the command line, whose queries may have to sort a large table. */
const BATCH_TIMEOUT_MS = 600_000;
/** Another process may hold SQLite's one write lock from time to time. */
const BUSY_TIMEOUT_MS = 30_000;

interface Drivers {
  libsql: typeof import('libsql');
  pg: typeof import('pg');
  mysql2: typeof import('mysql2');
  mssql: NodeMssql;
}

/** Makes the error for a URL that cannot be used. */
type ErrorFactory = (message: string) => Error;

/** Loads a driver. Its name is a variable, so that a bundler does not demand every driver. */
async function driver<Name extends keyof Drivers>(
  name: Name,
  makeError: ErrorFactory,
): Promise<Drivers[Name]> {
  try {
    return ((await import(/* webpackIgnore: true */ name)) as { default: Drivers[Name] }).default;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(`'${name}'`)) throw error;
    throw makeError(
      `This database needs the package ${name} to be installed alongside saltcellar. Run: npm install ${name}`,
    );
  }
}

async function openSqlite(path: string, makeError: ErrorFactory): Promise<SqliteDatabase> {
  // The driver would make an empty database of a mistyped path.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw makeError(`There is no SQLite file at ${path}.`);
  const database = new (await driver('libsql', makeError))(path);
  database.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return database as SqliteDatabase;
}

async function openPostgres(
  url: string,
  makeError: ErrorFactory,
  timeouts: SocketTimeouts,
): Promise<PostgresPool> {
  const { Pool } = await driver('pg', makeError);
  const pool = new Pool({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The pool replaces a connection that was dropped. An 'error' event with no listener would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => {
    client.on('error', () => undefined);
    timeouts.watch((client as unknown as { connection: { stream: Socket } }).connection.stream);
  });
  return withPreparedStatements({
    connect: () => pool.connect(),
    end() {
      timeouts.beginClosing();
      return pool.end();
    },
  });
}

async function openMysql(url: string, makeError: ErrorFactory, timeouts: SocketTimeouts): Promise<MysqlPool> {
  const { createPool } = await driver('mysql2', makeError);
  const pool = createPool({ uri: url, connectTimeout: CONNECT_TIMEOUT_MS });
  const socketOf = (connection: unknown): Socket => (connection as { stream: Socket }).stream;
  pool.on('connection', (connection) => {
    timeouts.watch(socketOf(connection));
    // The server's default may be off. If this fails, so does the query that waits behind it.
    connection.query('set autocommit = 1', () => undefined);
  });
  pool.on('acquire', (connection) => timeouts.start(socketOf(connection)));
  pool.on('release', (connection) => timeouts.pause(socketOf(connection)));
  return {
    getConnection: (callback) => (pool as unknown as MysqlPool).getConnection(callback),
    end(callback) {
      timeouts.beginClosing();
      // A connection that had to be destroyed is closed too, so its error is not passed on.
      pool.end(() => callback(undefined));
    },
  };
}

function dialectOfUrl(url: string, option: string, makeError: ErrorFactory, queryTimeoutMs: number): Dialect {
  if (isSqlServer(url)) {
    const config = configOf(url, (problem) => makeError(`${option} ${problem}`));
    return dialectOver(new OwnPool(() => driver('mssql', makeError), config, queryTimeoutMs));
  }
  if (url.startsWith('sqlite:')) {
    return new SqliteDialect({ database: () => openSqlite(url.replace(/^sqlite:(\/\/)?/, ''), makeError) });
  }
  if (!/^(postgres|postgresql|mysql|mariadb):\/\//.test(url)) {
    throw makeError(
      `${option} takes sqlite:PATH, postgres://USER@HOST/DATABASE, mysql://USER@HOST/DATABASE, ` +
        'mssql://USER@HOST/DATABASE or an ADO.NET connection string.',
    );
  }
  // With a raw "/", "?" or "#" in it, part of a password would be taken for a host and named in an error.
  if (!/^\w+:\/\/[^/?#]*([/?][^@#]*)?$/.test(url)) {
    throw makeError(
      `${option} is not a valid URL. Percent-encode any @, /, ? or # in its password or its options.`,
    );
  }
  const timeouts = new SocketTimeouts(queryTimeoutMs);
  return url.startsWith('postgres')
    ? new PostgresDialect({ pool: () => openPostgres(url, makeError, timeouts) })
    : new MysqlDialect({ pool: () => openMysql(url, makeError, timeouts) });
}

/** Checks the URL at once, and connects at the first query. */
export function connect(
  url: string,
  option: string = 'db',
  makeError: ErrorFactory = invalidOption,
  queryTimeoutMs: number = BATCH_TIMEOUT_MS,
): Db {
  return new Kysely({ dialect: dialectOfUrl(url, option, makeError, queryTimeoutMs) });
}

/** Reads each member, because a lazy proxy may not answer the `in` operator. */
const has = (value: unknown, ...members: string[]): boolean =>
  members.every((member) => Reflect.get(Object(value), member) !== undefined);

function dialectOfDriver(db: object): Dialect | undefined {
  if (has(db, 'connect', 'totalCount'))
    return new PostgresDialect({ pool: withPreparedStatements(db as PostgresPool) });
  if (has(db, 'prepare', 'pragma')) return new SqliteDialect({ database: db as SqliteDatabase });
  if (has(db, 'prepare', 'createSession'))
    return new SqliteDialect({ database: fromNodeSqlite(db as DatabaseSync) });
  if (has(db, 'connect', 'connected', 'request', 'transaction')) return dialectOver(borrowedPool(db as Pool));
  // The pool of mysql2/promise wraps the one that Kysely needs.
  const { pool = db } = db as { pool?: unknown };
  return has(pool, 'getConnection', 'promise') ? new MysqlDialect({ pool: pool as MysqlPool }) : undefined;
}

/** One Kysely instance for each driver object, so that stores which share an SQLite database take turns at it. */
const instances = new WeakMap<object, Db>();

/** Undefined for anything but a Kysely instance, a pool or an SQLite database. */
export function instanceFor(db: unknown): Db | undefined {
  if (has(db, 'selectFrom', 'withoutPlugins')) return db as Db;
  if (typeof db !== 'object' || db === null) return undefined;
  const dialect = instances.has(db) ? undefined : dialectOfDriver(db);
  if (dialect) instances.set(db, new Kysely({ dialect }));
  return instances.get(db);
}

/** Throws for a postgres.js client, or Drizzle over one. The general advice to give `$client` would not help there. */
export function assertIsNotPostgresJs(db: unknown): void {
  const client: unknown = Reflect.get(Object(db), '$client') ?? db;
  if (typeof client !== 'function' || !has(client, 'unsafe', 'begin')) return;
  throw invalidOption(
    'createSqlStore: "db" uses postgres.js, which the store does not support. Give it the URL of the database, ' +
      'and run: npm install pg',
  );
}
