import type { NewAccount } from '@saltcellar/core';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/core/internal';

/** Which column holds what. Only the first three are needed, and each of the others adds something. */
export interface SqlColumns {
  /** Default `id`. */
  id?: string;
  /** Default `username`. */
  username?: string;
  /** Default `password_hash`. */
  hash?: string;
  /** Read, and never changed. Bytes are given to the hasher as hex. */
  salt?: string;
  /** Text or a UUID, renewed with the password. With it, a rehash does not end sessions. */
  stamp?: string;
  /** The account is disabled unless this is null, false or 0. A time, as in `deleted_at`, disables it. */
  disabled?: string;
  /** The account is disabled unless this is true. */
  active?: string;
  /** The account is disabled while this time lies ahead. */
  lockedUntil?: string;
  /** Where tokens are sent. It may be the username column. */
  email?: string;
  /** A flag, or the time of confirmation. */
  emailConfirmed?: string;
  /** A time, or seconds since 1970. A time without a zone is UTC. */
  passwordChangedAt?: string;
  /** Earlier hashes as JSON text, for `policy.history`. */
  history?: string;
  /** The tenant. With it every call needs a `scope`, and without it none may have one. */
  scope?: string;
  /** Holds `normalize(username)`, and is searched in place of the username column. */
  normalizedUsername?: string;
  /** Holds `normalize(email)`. */
  normalizedEmail?: string;
  /** Gets a new UUID at every write, so that another app's optimistic locking notices. */
  rowVersion?: string;
}

/** The options of `createSqlStore`. */
export interface SqlStoreOptions {
  /** Your Kysely instance, from any installed copy. The store never closes it. */
  db: { selectFrom: (...args: never[]) => unknown; withoutPlugins: () => unknown };
  /** `table` or `schema.table`. */
  table: string;
  columns?: SqlColumns;
  /** The only columns that `user` holds. Default: the id and username columns. */
  user?: readonly string[];
  /** Applied to a username before it is searched for or stored. */
  normalize?: (name: string) => string;
  /** Values for the other columns of a new row. `profile` overrides them. */
  defaults?: (account: Pick<NewAccount, 'username' | 'email'>) => Record<string, unknown>;
}

export type Role = keyof SqlColumns;
export type Names = SqlColumns & Required<Pick<SqlColumns, 'id' | 'username' | 'hash'>>;

export interface Settings extends SqlStoreOptions {
  columns: Names;
  user: readonly string[];
  normalize: (name: string) => string;
}

const COLUMNS: Schema<SqlColumns> = {
  id: is.text,
  username: is.text,
  hash: is.text,
  salt: is.text,
  stamp: is.text,
  disabled: is.text,
  active: is.text,
  lockedUntil: is.text,
  email: is.text,
  emailConfirmed: is.text,
  passwordChangedAt: is.text,
  history: is.text,
  scope: is.text,
  normalizedUsername: is.text,
  normalizedEmail: is.text,
  rowVersion: is.text,
};

const isKysely = (db: unknown): boolean =>
  ['selectFrom', 'withoutPlugins'].every((method) => typeof Reflect.get(Object(db), method) === 'function');

const SCHEMA: Schema<SqlStoreOptions> = {
  db: is.required(is.rule('a Kysely instance, not a driver or a pool', isKysely)),
  table: is.required(
    is.rule('table or schema.table', (name) => typeof name === 'string' && /^[^.]+(\.[^.]+)?$/.test(name)),
  ),
  columns: is.object,
  user: is.listOf(is.text),
  normalize: is.function,
  defaults: is.function,
};

const SECRET: Role[] = ['hash', 'salt', 'stamp', 'history'];
/** Writing one of these would destroy whatever else its column stood for. */
const OVERWRITTEN: Role[] = ['hash', 'stamp', 'history', 'rowVersion', 'passwordChangedAt', 'emailConfirmed'];
const NEEDS: [Role, Role][] = [
  ['emailConfirmed', 'email'],
  ['normalizedEmail', 'email'],
];

/** `passwordHash` and `PASSWORD_HASH` can both reach the column `password_hash`. */
const fold = (name: string): string => name.toLowerCase().replaceAll('_', '');

function checkColumns(columns: Names, user: readonly string[]): void {
  const rolesOf = (name: string): Role[] =>
    (Object.keys(columns) as Role[]).filter((role) => fold(columns[role] ?? '') === fold(name));

  for (const role of OVERWRITTEN) {
    const roles = columns[role] ? rolesOf(columns[role]) : [];
    if (roles.length > 1) throw invalidOption(`columns: ${roles.join(' and ')} cannot be one column.`);
  }
  for (const name of user) {
    const secret = rolesOf(name).find((role) => SECRET.includes(role));
    if (!secret) continue;
    throw invalidOption(`"user" lists ${name}, the ${secret} column, and \`user\` is sent to the browser.`);
  }
  for (const [role, needed] of NEEDS) {
    if (columns[role] && !columns[needed]) throw invalidOption(`columns.${role} needs columns.${needed}.`);
  }
}

export function resolveOptions(options: SqlStoreOptions): Settings {
  checkOptions('createSqlStore', options, SCHEMA);
  checkOptions('createSqlStore: columns', options.columns ?? {}, COLUMNS);
  const { id = 'id', username = 'username', hash = 'password_hash', ...others } = options.columns ?? {};
  const columns = { ...others, id, username, hash };
  const user = [...(options.user ?? [id, username])];
  checkColumns(columns, user);
  if ((columns.normalizedUsername ?? columns.normalizedEmail) && !options.normalize) {
    throw invalidOption('A normalized column needs `normalize`, the function that fills it.');
  }
  return { ...options, columns, user, normalize: options.normalize ?? ((name) => name) };
}
