// The options that the SQL store and the ORM stores share, and their checks at start-up.
import type { NewAccount } from '@saltcellar/core';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/core/internal';

/**
 * Which column holds what. Only the first three are needed, and each of the others adds something.
 * A `!` before the name of a flag inverts it.
 */
export interface Roles<Name extends string = string> {
  /** Default `id`. */
  id?: Name;
  /** Default `username`. */
  username?: Name;
  /** Default `password_hash`, or `passwordHash` in a model. */
  hash?: Name;
  /** Read, and never changed. Bytes are given to the hasher as hex. */
  salt?: Name;
  /** Text or a UUID, renewed with the password. With it, a rehash does not end sessions. */
  stamp?: Name;
  /** The account is disabled unless this is null, false or 0. A time, as in `deleted_at`, disables it. */
  disabled?: Name | `!${Name}`;
  /** The account is disabled unless this is true. */
  active?: Name | `!${Name}`;
  /** Logins and sessions are refused while this time lies ahead. */
  lockedUntil?: Name;
  /** Where tokens are sent. It may be the username column. */
  email?: Name;
  /** A flag, or the time of confirmation. */
  emailConfirmed?: Name | `!${Name}`;
  /** A time, or seconds since 1970. A time without a zone is UTC. */
  passwordChangedAt?: Name;
  /** Earlier hashes as JSON text, for `policy.history`. */
  history?: Name;
  /** The tenant. With it every call needs a `scope`, and without it none may have one. */
  scope?: Name;
  /** Holds `normalize(username)`, and is searched in place of the username column. */
  normalizedUsername?: Name;
  /** Holds `normalize(email)`. */
  normalizedEmail?: Name;
  /** Gets a new UUID at every write, so that another app's optimistic locking notices. */
  rowVersion?: Name;
  /** A flag or a time. The password alone is not enough unless this is null, false or 0. */
  secondFactorEnabled?: Name | `!${Name}`;
  /** Nullable text of 500 characters or more, for the authenticator's key and the recovery codes. */
  secondFactor?: Name;
}

/** What a login name may be. */
export type LoginBy = readonly ('username' | 'email')[];

/** Who asks for the second factor, if Saltcellar is not to: the app's own code, or nobody since no account has one. */
export type SecondFactorCheckedBy = 'app' | 'nobody';

export type Role = keyof Roles;
type Needed = 'id' | 'username' | 'hash';
export type ByRole<Value> = Partial<Record<Role, Value>> & Record<Needed, Value>;

interface Options {
  user?: readonly string[];
  loginBy?: LoginBy;
  normalize?: (name: string) => string;
  defaults?: (account: Pick<NewAccount, 'username' | 'email'>) => object;
  secondFactorCheckedBy?: SecondFactorCheckedBy | undefined;
}

export interface Settings extends Required<Omit<Options, 'secondFactorCheckedBy'>> {
  secondFactorCheckedBy: SecondFactorCheckedBy | undefined;
  /** What the option that maps the roles is called. */
  option: 'columns' | 'fields';
  names: ByRole<string>;
  inverted: Set<Role>;
}

const FLAGS: Role[] = ['disabled', 'active', 'emailConfirmed', 'secondFactorEnabled'];
const SECRET: Role[] = ['hash', 'salt', 'stamp', 'history', 'secondFactor'];
/** Writing one of these would destroy whatever else its column stood for. */
const OVERWRITTEN: Role[] = [
  'hash',
  'stamp',
  'history',
  'rowVersion',
  'passwordChangedAt',
  'emailConfirmed',
  'secondFactor',
];
const OTHERS: Role[] = ['id', 'username', 'lockedUntil', 'email', 'scope'];
const NORMALIZED: Role[] = ['normalizedUsername', 'normalizedEmail'];
const ROLES: Schema = Object.fromEntries(
  [...OTHERS, ...SECRET, ...FLAGS, ...OVERWRITTEN, ...NORMALIZED].map((role) => [role, is.text]),
);

export const OPTIONS: Schema<Options> = {
  user: is.listOf(is.text),
  loginBy: is.listOf(is.oneOf('username', 'email')),
  normalize: is.function,
  defaults: is.function,
  secondFactorCheckedBy: is.oneOf('app', 'nobody'),
};

/** `passwordHash` and `PASSWORD_HASH` can both reach the column `password_hash`. */
export const fold = (name: string): string => name.toLowerCase().replaceAll('_', '');

/** In a model, `local` holds `local.password`. */
export const contains = (outer: string, inner: string): boolean => `${inner}.`.startsWith(`${outer}.`);

function checkNames({ option, names, user, loginBy }: Settings): void {
  const rolesIn = (name: string): Role[] =>
    (Object.keys(names) as Role[]).filter((role) => contains(fold(name), fold(names[role] ?? '')));

  for (const role of OVERWRITTEN) {
    const roles = names[role] ? rolesIn(names[role]) : [];
    if (roles.length > 1) throw invalidOption(`${option}: ${roles.join(' and ')} cannot be one column.`);
  }
  for (const name of user) {
    const secret = rolesIn(name).find((role) => SECRET.includes(role));
    if (!secret) continue;
    throw invalidOption(`"user" lists ${name}, the ${secret} column, and \`user\` is sent to the browser.`);
  }
  for (const role of ['emailConfirmed', 'normalizedEmail'] as const) {
    if (names[role] && !names.email) throw invalidOption(`${option}.${role} needs ${option}.email.`);
  }
  if (loginBy.length === 0) throw invalidOption('loginBy must list "username", "email" or both.');
  if (loginBy.includes('email') && !names.email) throw invalidOption(`loginBy needs ${option}.email.`);
}

/** `usual` has the names that stand for the roles that are left out. */
export function resolveSettings(
  creator: string,
  option: Settings['option'],
  options: Options & { columns?: Roles; fields?: Roles },
  usual: Record<Needed, string>,
): Settings {
  const given = options[option] ?? {};
  checkOptions(`${creator}: ${option}`, given, ROLES);
  const names: ByRole<string> = { ...usual };
  const inverted = new Set<Role>();
  for (const [role, name] of Object.entries(given) as [Role, string | undefined][]) {
    if (FLAGS.includes(role) && name?.startsWith('!')) inverted.add(role);
    if (name !== undefined) names[role] = inverted.has(role) ? name.slice(1) : name;
  }
  if (NORMALIZED.some((role) => names[role]) && !options.normalize) {
    throw invalidOption('A normalized column needs `normalize`, the function that fills it.');
  }
  const settings: Settings = {
    option,
    names,
    inverted,
    user: [...(options.user ?? [names.id, names.username])],
    loginBy: [...(options.loginBy ?? ['username'])],
    normalize: options.normalize ?? ((name) => name),
    defaults: options.defaults ?? (() => ({})),
    secondFactorCheckedBy: options.secondFactorCheckedBy,
  };
  checkNames(settings);
  return settings;
}
