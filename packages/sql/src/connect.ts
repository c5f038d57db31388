// From a URL, a pool or an SQLite database to a Kysely instance.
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
import type { Db } from './kysely.js';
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
}

/** Makes the error for a URL that cannot be used. */
type Refuse = (message: string) => Error;

/** The name is not written out, so that a bundler does not ask for every driver. */
async function driver<Name extends keyof Drivers>(name: Name, refuse: Refuse): Promise<Drivers[Name]> {
  try {
    return ((await import(/* webpackIgnore: true */ name)) as { default: Drivers[Name] }).default;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.endsWith('MODULE_NOT_FOUND') || !message.includes(`'${name}'`)) throw error;
    throw refuse(`This database needs the package ${name}, beside saltcellar. Run: npm install ${name}`);
  }
}

async function openSqlite(path: string, refuse: Refuse): Promise<SqliteDatabase> {
  // The driver would make an empty database of a mistyped path.
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw refuse(`There is no SQLite file at ${path}.`);
  const database = new (await driver('libsql', refuse))(path);
  database.exec(`pragma busy_timeout = ${BUSY_TIMEOUT_MS}`);
  return database as SqliteDatabase;
}

async function openPostgres(url: string, refuse: Refuse, timeouts: SocketTimeouts): Promise<PostgresPool> {
  const { Pool } = await driver('pg', refuse);
  const pool = new Pool({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  // The pool replaces a connection that was dropped. An 'error' event with no listener would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => {
    client.on('error', () => undefined);
    timeouts.watch((client as unknown as { connection: { stream: Socket } }).connection.stream);
  });
  return {
    connect: () => pool.connect(),
    end() {
      timeouts.beginClosing();
      return pool.end();
    },
  };
}

async function openMysql(url: string, refuse: Refuse, timeouts: SocketTimeouts): Promise<MysqlPool> {
  const { createPool } = await driver('mysql2', refuse);
  const pool = createPool({ uri: url, connectTimeout: CONNECT_TIMEOUT_MS });
  const socketOf = (connection: unknown): Socket => (connection as { stream: Socket }).stream;
  pool.on('connection', (connection) => timeouts.watch(socketOf(connection)));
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

function dialectOfUrl(url: string, option: string, refuse: Refuse, timeouts: SocketTimeouts): Dialect {
  if (url.startsWith('sqlite:')) {
    return new SqliteDialect({ database: () => openSqlite(url.replace(/^sqlite:(\/\/)?/, ''), refuse) });
  }
  if (!/^(postgres|postgresql|mysql|mariadb):\/\//.test(url)) {
    throw refuse(`${option} takes sqlite:PATH, postgres://USER@HOST/DATABASE or mysql://USER@HOST/DATABASE.`);
  }
  // With a raw "/", "?" or "#" in it, part of a password would be taken for a host and named in an error.
  if (!/^\w+:\/\/[^/?#]*([/?][^@#]*)?$/.test(url)) {
    throw refuse(
      `${option} is not a valid URL. Percent-encode any @, /, ? or # in its password or its options.`,
    );
  }
  return url.startsWith('postgres')
    ? new PostgresDialect({ pool: () => openPostgres(url, refuse, timeouts) })
    : new MysqlDialect({ pool: () => openMysql(url, refuse, timeouts) });
}

/** Checks the URL at once, and connects at the first query. */
export function connect(
  url: string,
  option: string = 'db',
  refuse: Refuse = invalidOption,
  queryTimeoutMs: number = BATCH_TIMEOUT_MS,
): Db {
  return new Kysely({ dialect: dialectOfUrl(url, option, refuse, new SocketTimeouts(queryTimeoutMs)) });
}

/** Not `in`, which a lazy proxy may not answer. */
const has = (value: unknown, ...members: string[]): boolean =>
  members.every((member) => Reflect.get(Object(value), member) !== undefined);

function dialectOfDriver(db: object): Dialect | undefined {
  if (has(db, 'connect', 'totalCount')) return new PostgresDialect({ pool: db as PostgresPool });
  if (has(db, 'prepare', 'pragma')) return new SqliteDialect({ database: db as SqliteDatabase });
  // The pool of mysql2/promise wraps the one that Kysely needs.
  const { pool = db } = db as { pool?: unknown };
  return has(pool, 'getConnection', 'promise') ? new MysqlDialect({ pool: pool as MysqlPool }) : undefined;
}

/** Stores that share an SQLite database must take turns at it, which one instance makes them do. */
const instances = new WeakMap<object, Db>();

/** Undefined for anything but a Kysely instance, a pool or an SQLite database. */
export function instanceFor(db: unknown): Db | undefined {
  if (has(db, 'selectFrom', 'withoutPlugins')) return db as Db;
  if (typeof db !== 'object' || db === null) return undefined;
  const dialect = instances.has(db) ? undefined : dialectOfDriver(db);
  if (dialect) instances.set(db, new Kysely({ dialect }));
  return instances.get(db);
}
