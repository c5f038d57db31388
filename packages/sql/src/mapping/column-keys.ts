// The keys of the `columns` option, each of which says what a column is used for.
import { is, type Schema } from '@saltcellar/core/internal';

/**
 * Says which column holds what. Only `id`, `username` and `hash` are needed, and each other key switches a
 * feature on. A `!` before the name of a flag inverts it.
 */
export interface ColumnMap<Name extends string = string> {
  /** The primary key: an integer, text, a UUID or bytes. Default: `id`. */
  id?: Name;
  /** The login name. Give it a unique index. Default: `username`. */
  username?: Name;
  /** The password hash. Allow 255 characters. Default: `password_hash`, or `passwordHash` in a model. */
  hash?: Name;
  /** The old app's salt, which is read and never changed. Bytes are given to the hasher as hex. */
  salt?: Name;
  /** Text or a UUID, renewed with the password. With it, a rehash does not end sessions. */
  stamp?: Name;
  /** The account is disabled unless this is null, false or 0. A time, as in `deleted_at`, disables it. */
  disabled?: Name | `!${Name}`;
  /** The account is disabled unless this is true. */
  active?: Name | `!${Name}`;
  /** Logins and sessions are refused while this time lies ahead. */
  lockedUntil?: Name;
  /** The email address to which links are sent. It may be the username column. */
  email?: Name;
  /** Whether the email address is confirmed: a flag, or the time of confirmation. */
  emailConfirmed?: Name | `!${Name}`;
  /**
   * When the password was last set, for `policy.maxAgeDays`: a time, or seconds since 1970. A time without a
   * zone is UTC.
   */
  passwordChangedAt?: Name;
  /** Earlier hashes as JSON text, for `policy.history`. */
  history?: Name;
  /** The tenant. With it every call needs a `scope`, and without it none may have one. */
  scope?: Name;
  /** Holds `normalize(username)`, and is searched in place of the username column. */
  normalizedUsername?: Name;
  /** Holds `normalize(email)`, and is searched in place of the email column. */
  normalizedEmail?: Name;
  /** Gets a new UUID at every write, so that another app's optimistic locking notices. */
  rowVersion?: Name;
  /** A flag or a time. The password alone is not enough unless this is null, false or 0. */
  secondFactorEnabled?: Name | `!${Name}`;
  /** Nullable text of 500 characters or more, for the authenticator's key and the recovery codes. */
  secondFactor?: Name;
  /** Nullable text for the list of the account's logins, which the `devices` option needs. Use a type with no limit. */
  devices?: Name;
}

export type ColumnKey = keyof ColumnMap;
export type RequiredKey = 'id' | 'username' | 'hash';
export type ByColumnKey<Value> = Partial<Record<ColumnKey, Value>> & Record<RequiredKey, Value>;

export const FLAGS: ColumnKey[] = ['disabled', 'active', 'emailConfirmed', 'secondFactorEnabled'];
/** These must never appear in `user`. */
export const SECRET: ColumnKey[] = ['hash', 'salt', 'stamp', 'history', 'secondFactor', 'devices'];
/** The store overwrites these columns, so none of them may be shared with another key. */
export const OVERWRITTEN: ColumnKey[] = [
  'hash',
  'stamp',
  'history',
  'rowVersion',
  'passwordChangedAt',
  'emailConfirmed',
  'secondFactor',
  'devices',
];
const OTHERS: ColumnKey[] = ['id', 'username', 'lockedUntil', 'email', 'scope'];
export const NORMALIZED: ColumnKey[] = ['normalizedUsername', 'normalizedEmail'];
export const COLUMN_MAP_SCHEMA: Schema = Object.fromEntries(
  [...OTHERS, ...SECRET, ...FLAGS, ...OVERWRITTEN, ...NORMALIZED].map((key) => [key, is.text]),
);
