import { randomUUID } from 'node:crypto';
import { IDENTITY_FLAG, optionalColumns } from './layout/optional-columns.js';
import { markOldApp } from './layout/preset-marker.js';
import type { SqlStoreOptions } from './store.js';
import { ASP_NET_FRAMEWORK, aspNetIdentity, DEVISE, DJANGO, FORTIFY } from './tables/old-apps.js';

type OptionalKey =
  | 'loginBy'
  | 'userTokens'
  | 'secondFactorCheckedBy'
  | 'flagValues'
  | 'oldSecondFactor'
  | 'roles'
  | 'usernameCharacters';

/** The layout of a well-known table. Spread it into the options, and override what differs. */
export type SqlPreset = Readonly<
  Required<Omit<SqlStoreOptions, 'db' | OptionalKey>> & Pick<SqlStoreOptions, OptionalKey>
>;

/** The one exception that .NET makes to Unicode's simple mapping. */
const DOTLESS_I = '\u0131';

/**
 * Upper-cases as .NET's ToUpperInvariant does. That maps one character to one, so ß stays ß where JavaScript
 * gives SS.
 */
function upperInvariant(character: string): string {
  if (character === DOTLESS_I) return character;
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // Greek letters with an iota below have a capital of one character, which JavaScript does not use.
  const [base = '', ...marks] = character.normalize('NFD');
  const composed = (base.toUpperCase() + marks.join('')).normalize('NFC');
  return marks.includes('\u0345') && composed.length === 1 ? composed : character;
}

const identityDefaults = (): Record<string, unknown> => ({
  PhoneNumberConfirmed: false,
  TwoFactorEnabled: false,
  LockoutEnabled: true,
  AccessFailedCount: 0,
});

/**
 * The preset for ASP.NET Core Identity's `AspNetUsers`, with second factors in `AspNetUserTokens`. Spread it
 * into the options.
 */
export const aspNetUsers: SqlPreset = markOldApp<SqlPreset>(aspNetIdentity(undefined), {
  table: 'AspNetUsers',
  columns: {
    id: 'Id',
    username: 'UserName',
    normalizedUsername: 'NormalizedUserName',
    hash: 'PasswordHash',
    stamp: 'SecurityStamp',
    rowVersion: 'ConcurrencyStamp',
    email: 'Email',
    normalizedEmail: 'NormalizedEmail',
    emailConfirmed: 'EmailConfirmed',
    lockedUntil: 'LockoutEnd',
    ...IDENTITY_FLAG,
  },
  userTokens: 'AspNetUserTokens',
  user: ['Id', 'UserName', 'Email'],
  normalize: (name) => Array.from(name.normalize('NFC'), upperInvariant).join(''),
  defaults: identityDefaults,
});

const lowerCase = (name: string): string => name.toLowerCase();

/**
 * The preset for `AspNetUsers` as ASP.NET Identity 2 makes it, on .NET Framework. Spread it into the options.
 */
export const aspNetFrameworkUsers: SqlPreset = markOldApp<SqlPreset>(ASP_NET_FRAMEWORK, {
  table: 'AspNetUsers',
  columns: {
    id: 'Id',
    username: 'UserName',
    hash: 'PasswordHash',
    stamp: 'SecurityStamp',
    email: 'Email',
    emailConfirmed: 'EmailConfirmed',
    lockedUntil: 'LockoutEndDateUtc',
    ...IDENTITY_FLAG,
  },
  user: ['Id', 'UserName', 'Email'],
  normalize: lowerCase,
  defaults: identityDefaults,
});

/**
 * The preset for Django's `auth_user`. It honours `is_active`, and the second factors of django-otp and
 * allauth.
 */
export const djangoAuthUser: SqlPreset = markOldApp<SqlPreset>(DJANGO, {
  table: 'auth_user',
  columns: { id: 'id', username: 'username', hash: 'password', email: 'email', active: 'is_active' },
  user: ['id', 'username', 'email'],
  normalize: (name) => name.normalize('NFKC'),
  defaults: () => ({
    email: '',
    first_name: '',
    last_name: '',
    is_active: true,
    is_staff: false,
    is_superuser: false,
    date_joined: new Date(),
  }),
});

const NICENAME_WIDTH = 50;

/** WordPress's slug for an author's URL. A name that has no character which a URL allows gets a random slug. */
function nicenameOf(username: string): string {
  const plain = username
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s.]+/g, '-')
    .replace(/[^\w-]/g, '');
  return plain.slice(0, NICENAME_WIDTH) || randomUUID();
}

/** The preset for WordPress's `wp_users`. Users log in by username or email address. */
export const wordpressUsers: SqlPreset = {
  table: 'wp_users',
  columns: {
    id: 'ID',
    username: 'user_login',
    hash: 'user_pass',
    email: 'user_email',
    ...optionalColumns({ disabled: 'spam' }),
  },
  user: ['ID', 'user_login', 'user_email', 'display_name'],
  loginBy: ['username', 'email'],
  normalize: (name) => name,
  defaults: ({ username }) => ({
    user_nicename: nicenameOf(username),
    // WordPress prints this column as HTML, trusting that it was cleaned when it was stored.
    display_name: username.replace(/[<>&"']/g, ''),
    user_registered: new Date(),
  }),
};

const timestamps = (): Record<string, Date> => ({ created_at: new Date(), updated_at: new Date() });

/** The preset for the `users` table of a Rails app with Devise. Users log in by email address. */
export const deviseUsers: SqlPreset = markOldApp<SqlPreset>(DEVISE, {
  table: 'users',
  columns: {
    id: 'id',
    username: 'email',
    hash: 'encrypted_password',
    email: 'email',
    ...optionalColumns({ secondFactorEnabled: 'otp_required_for_login' }),
  },
  user: ['id', 'email'],
  loginBy: ['username', 'email'],
  normalize: lowerCase,
  defaults: timestamps,
});

/**
 * The preset for Laravel's `users` table. Users log in by email address. It honours soft deletes and Fortify's
 * second factors.
 */
export const laravelUsers: SqlPreset = markOldApp<SqlPreset>(FORTIFY, {
  table: 'users',
  columns: {
    id: 'id',
    username: 'email',
    hash: 'password',
    email: 'email',
    emailConfirmed: 'email_verified_at',
    ...optionalColumns({ disabled: 'deleted_at', secondFactorEnabled: 'two_factor_confirmed_at' }),
  },
  user: ['id', 'name', 'email'],
  loginBy: ['username', 'email'],
  normalize: lowerCase,
  defaults: () => ({ name: '', ...timestamps() }),
});
