import { randomUUID } from 'node:crypto';
import { IDENTITY_FLAG, ifPresent } from './layout/optional-columns.js';
import { madeBy } from './layout/preset-marker.js';
import type { SqlStoreOptions } from './store.js';
import { aspNetIdentity, DEVISE, DJANGO, FORTIFY } from './tables/old-apps.js';

type Seldom = 'loginBy' | 'userTokens' | 'secondFactorCheckedBy';

/** The layout of a well-known table. Spread it into the options, and override what differs. */
export type SqlPreset = Readonly<
  Required<Omit<SqlStoreOptions, 'db' | Seldom>> & Pick<SqlStoreOptions, Seldom>
>;

/** The one exception that .NET makes to Unicode's simple mapping. */
const DOTLESS_I = '\u0131';

/** .NET maps one character to one, so ß stays, where JavaScript gives SS. */
function upperInvariant(character: string): string {
  if (character === DOTLESS_I) return character;
  const upper = character.toUpperCase();
  if (upper.length === character.length) return upper;
  // Greek letters with an iota below have a capital of one character, which JavaScript does not use.
  const [base = '', ...marks] = character.normalize('NFD');
  const composed = (base.toUpperCase() + marks.join('')).normalize('NFC');
  return marks.includes('\u0345') && composed.length === 1 ? composed : character;
}

/** ASP.NET Core Identity's `AspNetUsers`. */
export const aspNetUsers: SqlPreset = madeBy<SqlPreset>(aspNetIdentity(undefined), {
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
  defaults: () => ({
    PhoneNumberConfirmed: false,
    TwoFactorEnabled: false,
    LockoutEnabled: true,
    AccessFailedCount: 0,
  }),
});

/** Django's `auth_user`. */
export const djangoAuthUser: SqlPreset = madeBy<SqlPreset>(DJANGO, {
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

/** The name in an author's URL. Where nothing of it can stand in one, a random name does. */
function nicenameOf(username: string): string {
  const plain = username
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\s.]+/g, '-')
    .replace(/[^\w-]/g, '');
  return plain.slice(0, NICENAME_WIDTH) || randomUUID();
}

/** WordPress's `wp_users`. */
export const wordpressUsers: SqlPreset = {
  table: 'wp_users',
  columns: {
    id: 'ID',
    username: 'user_login',
    hash: 'user_pass',
    email: 'user_email',
    ...ifPresent({ disabled: 'spam' }),
  },
  user: ['ID', 'user_login', 'user_email', 'display_name'],
  loginBy: ['username', 'email'],
  normalize: (name) => name,
  defaults: ({ username }) => ({
    user_nicename: nicenameOf(username),
    // WordPress takes this column for HTML, having cleaned it on the way in.
    display_name: username.replace(/[<>&"']/g, ''),
    user_registered: new Date(),
  }),
};

const lowerCase = (name: string): string => name.toLowerCase();
const timestamps = (): Record<string, Date> => ({ created_at: new Date(), updated_at: new Date() });

/** The `users` table that Devise's generator makes for Rails. */
export const deviseUsers: SqlPreset = madeBy<SqlPreset>(DEVISE, {
  table: 'users',
  columns: {
    id: 'id',
    username: 'email',
    hash: 'encrypted_password',
    email: 'email',
    ...ifPresent({ secondFactorEnabled: 'otp_required_for_login' }),
  },
  user: ['id', 'email'],
  loginBy: ['username', 'email'],
  normalize: lowerCase,
  defaults: timestamps,
});

/** The `users` table of a new Laravel app. */
export const laravelUsers: SqlPreset = madeBy<SqlPreset>(FORTIFY, {
  table: 'users',
  columns: {
    id: 'id',
    username: 'email',
    hash: 'password',
    email: 'email',
    emailConfirmed: 'email_verified_at',
    ...ifPresent({ disabled: 'deleted_at', secondFactorEnabled: 'two_factor_confirmed_at' }),
  },
  user: ['id', 'name', 'email'],
  loginBy: ['username', 'email'],
  normalize: lowerCase,
  defaults: () => ({ name: '', ...timestamps() }),
});
