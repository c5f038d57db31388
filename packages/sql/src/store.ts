import type { NewAccount } from '@saltcellar/core';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/core/internal';
import { assertIsNotPostgresJs, connect, instanceFor, REQUEST_TIMEOUT_MS } from './connect.js';
import type { Db } from './kysely-table.js';
import { IDENTITY_FLAG } from './layout/optional-columns.js';
import { oldAppOf } from './layout/preset-marker.js';
import { readLayout } from './layout/read-layout.js';
import type { ColumnMap } from './mapping/column-keys.js';
import {
  SHARED_OPTIONS,
  resolveSettings,
  type LoginBy,
  type SecondFactorCheckedBy,
} from './mapping/settings.js';
import type { OldSecondFactor } from './mapping/old-factor-option.js';
import type { FlagValues } from './mapping/flag-values.js';
import { createMappedStore, type MappedStore } from './mapping/store.js';
import { withUsernameRule } from './mapping/username-characters.js';

/** Says which column holds what. Only `id`, `username` and `hash` are needed. */
export interface SqlColumns extends ColumnMap {}

/**
 * What `createSqlStore` returns. Confirming email addresses, password history and second factors need their
 * columns mapped.
 */
export interface SqlStore<User> extends MappedStore<User> {}

type Method = (...args: never[]) => unknown;

/** The options of `createSqlStore`. */
export interface SqlStoreOptions {
  /** Your Kysely instance, from any installed copy. The store never closes it. */
  db: { selectFrom: (...args: never[]) => unknown; withoutPlugins: () => unknown };
  /** The user table, as `table` or `schema.table`. */
  table: string;
  /** Says which column holds what, as in `{ username: 'email', hash: 'password' }`. */
  columns?: SqlColumns;
  /** The only columns that `user` holds. Default: the id and username columns. */
  user?: readonly string[];
  /** What a user may type to log in: a username, an email address or either. Default: `['username']`. */
  loginBy?: LoginBy;
  /** Converts a username before it is searched for or stored, for example to lower case. */
  normalize?: (name: string) => string;
  /** Gives values for the other columns of a new row. A sign-up's `profile` overrides them. */
  defaults?: (account: Pick<NewAccount, 'username' | 'email'>) => Record<string, unknown>;
  /**
   * Says which values of a status column mean yes and no for a flag, as in `{ active: { yes: ['trial', 'paid'] } }`.
   * Any other value takes the safe side. Of a list, the first value is the one that is written.
   */
  flagValues?: FlagValues;
  /** ASP.NET Identity's table of tokens, which holds its second factors. `aspNetUsers` sets it. */
  userTokens?: string | undefined;
  /** Gives `user.roles`: the names of the user's roles in ASP.NET Identity's tables, read at each request. */
  roles?: boolean | undefined;
  /**
   * The only characters that a new username may have, or null for any. By default any are allowed, except that
   * `aspNetUsers` keeps to Identity's own default while the hasher writes Identity's format.
   */
  usernameCharacters?: string | null | undefined;
  /**
   * Says who asks for the second factor, if Saltcellar does not. With `'app'`, your own code does, so without
   * the `secondFactor` option the password is enough here. With `'nobody'`, the store does not look for second
   * factors in the old app's columns and tables. A mapped flag or `secondFactor` column still counts.
   */
  secondFactorCheckedBy?: SecondFactorCheckedBy;
  /**
   * Reads the authenticators that users set up in Django, Laravel Fortify or devise-two-factor, and never writes
   * there. The first accepted code copies them into `columns.secondFactor`, which must be a new column.
   */
  oldSecondFactor?: OldSecondFactor | undefined;
}

/** A pg `Pool`, a mysql2 pool of either kind, a node-mssql `ConnectionPool`, or a database of better-sqlite3, libsql or node:sqlite. */
type Driver =
  | { connect: Method; totalCount: number }
  | { getConnection: Method }
  | { request: Method; transaction: Method }
  | { prepare: Method; pragma: Method }
  | { prepare: Method; createSession: Method };

type OptionsWith<Database> = Omit<SqlStoreOptions, 'db'> & { db: Database };

const tableName = is.rule(
  'table or schema.table',
  (name) => typeof name === 'string' && /^[^.]+(\.[^.]+)?$/.test(name),
);

const SCHEMA: Schema<SqlStoreOptions> = {
  db: is.required(
    is.rule(
      'a URL, an ADO.NET connection string, a Kysely instance, a pool of pg, mysql2 or mssql, or an SQLite Database. With Drizzle, give its $client; with Knex, the URL',
      (db) => typeof db === 'string' || instanceFor(db) !== undefined,
    ),
  ),
  table: is.required(tableName),
  columns: is.object,
  ...SHARED_OPTIONS,
  userTokens: tableName,
  roles: is.boolean,
  usernameCharacters: is.rule(
    'a string of every allowed character, or null for any',
    (characters) => characters === null || (typeof characters === 'string' && characters !== ''),
  ),
};

/** Makes a user store over a table that you already have, with connections of its own that `close` ends. */
export function createSqlStore<User = Record<string, unknown>>(
  options: OptionsWith<string | undefined>,
): SqlStore<User> & { close(): Promise<void> };
/** Makes a user store over a table that you already have, on your own pool or SQLite database. */
export function createSqlStore<User = Record<string, unknown>>(
  options: OptionsWith<Driver | SqlStoreOptions['db'] | string>,
): SqlStore<User>;
/** Makes a user store over a table that you already have. It reads the table's layout at first use. */
export function createSqlStore<User = Record<string, unknown>>(options: SqlStoreOptions): SqlStore<User>;
export function createSqlStore<User>(options: OptionsWith<unknown>): SqlStore<User> {
  assertIsNotPostgresJs(options?.db);
  checkOptions('createSqlStore', options, SCHEMA);
  const { table, userTokens, roles = false } = options;
  // Identity's flag is honoured even if the program replaces all of the preset's columns.
  const columns = { ...(userTokens && IDENTITY_FLAG), ...options.columns };
  const defaultNames = { id: 'id', username: 'username', hash: 'password_hash' };
  const settings = resolveSettings('createSqlStore', 'columns', { ...options, columns }, defaultNames);
  if (roles && settings.user.includes('roles'))
    throw invalidOption(
      '"user" lists a column named roles, which the option roles would replace. Remove one of the two.',
    );
  const db =
    typeof options.db === 'string'
      ? connect(options.db, 'db', invalidOption, REQUEST_TIMEOUT_MS)
      : (instanceFor(options.db) as Db);

  const layout = { db, table, columns, userTokens, roles, oldApp: oldAppOf(options) };
  const store = withUsernameRule(
    createMappedStore<User>(settings, () => readLayout(settings, layout), userTokens),
    { characters: options.usernameCharacters, isIdentityTable: layout.oldApp?.identity !== undefined },
  );
  return typeof options.db === 'string' ? Object.assign(store, { close: () => db.destroy() }) : store;
}
