import type { SqlStoreOptions } from './options.js';

/** The layout of a well-known table. Spread it into the options, and override what differs. */
export type SqlPreset = Readonly<Required<Omit<SqlStoreOptions, 'db'>>>;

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
export const aspNetUsers: SqlPreset = {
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
  },
  user: ['Id', 'UserName', 'Email'],
  normalize: (name) => Array.from(name.normalize('NFC'), upperInvariant).join(''),
  defaults: () => ({
    PhoneNumberConfirmed: false,
    TwoFactorEnabled: false,
    LockoutEnabled: true,
    AccessFailedCount: 0,
  }),
};

/** Django's `auth_user`. */
export const djangoAuthUser: SqlPreset = {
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
};
