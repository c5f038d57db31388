// Where other frameworks record that an account has a second factor.
import type { Mapping, SharedFlag } from '../mapping/mapping.js';
import { foldName } from '../mapping/settings.js';
import type { Table } from './table.js';

/** Another table, in which a row for the user means a second factor. Every value here is trusted SQL text. */
export interface SecondFactorTable {
  name: string;
  userColumn: string;
  /** A row counts only if it has these values. */
  only?: Record<string, string>;
  /** A row does not count if it has one of these values. */
  except?: Record<string, string>;
}

export interface OldApp {
  name: string;
  /** The column of the user table that says whether the second factor is on. */
  flag?: string;
  /** The columns of the user table that may hold the key. */
  secrets: string[];
  tables: SecondFactorTable[];
  /** Without the flag, the app asks everyone who has a key for a code. Otherwise a key may be a leftover. */
  keyIsEnough: boolean;
  /** Set for ASP.NET Identity, whose tables need some more care. `framework` is Identity 2. */
  identity?: 'core' | 'framework';
}

export const FORTIFY: OldApp = {
  name: 'Laravel Fortify',
  flag: 'two_factor_confirmed_at',
  secrets: ['two_factor_secret'],
  tables: [],
  keyIsEnough: true,
};

export const DEVISE: OldApp = {
  name: 'devise-two-factor',
  flag: 'otp_required_for_login',
  secrets: ['otp_secret', 'encrypted_otp_secret'],
  tables: [],
  keyIsEnough: false,
};

/** The device models of django-otp's plugins, and of django-two-factor-auth, which builds on it. */
const DJANGO_OTP_TABLES = [
  'otp_totp_totpdevice',
  'otp_hotp_hotpdevice',
  'otp_static_staticdevice',
  'otp_email_emaildevice',
  'otp_twilio_twiliosmsdevice',
  'otp_yubikey_yubikeydevice',
  'otp_yubikey_remoteyubikeydevice',
  'two_factor_phonedevice',
  'two_factor_webauthn_webauthndevice',
];

export const DJANGO: OldApp = {
  name: 'Django',
  secrets: [],
  tables: [
    ...DJANGO_OTP_TABLES.map((name) => ({ name, userColumn: 'user_id', except: { confirmed: '0' } })),
    // allauth does not ask for a code if recovery codes are all that an account has.
    { name: 'mfa_authenticator', userColumn: 'user_id', except: { type: 'recovery_codes' } },
  ],
  keyIsEnough: true,
};

/** Recognises Django's user table, or a custom one that is built on it, without a preset. */
export const isDjangoTable = (table: Table): boolean =>
  table.columnLike('is_superuser') !== undefined &&
  (table.columnLike('last_login') ?? table.columnLike('date_joined')) !== undefined;

/** `userTokens` is the name of AspNetUserTokens, if the store uses it. */
export function aspNetIdentity(userTokens: string | undefined): OldApp {
  const only = { LoginProvider: '[AspNetUserStore]', Name: 'AuthenticatorKey' };
  return {
    name: 'ASP.NET Identity',
    flag: 'TwoFactorEnabled',
    secrets: [],
    tables: userTokens ? [{ name: userTokens, userColumn: 'UserId', only }] : [],
    keyIsEnough: false,
    identity: 'core',
  };
}

/** Identity 2, on .NET Framework. It sends its codes by mail or SMS, and stores no keys. */
export const ASP_NET_FRAMEWORK: OldApp = { ...aspNetIdentity(undefined), identity: 'framework' };

const isAmong = (names: (string | undefined)[], name: string): boolean =>
  names.some((each) => each !== undefined && foldName(each) === foldName(name));

/** `retire` says how to show the store that the old app no longer reads its flag. */
export function sharedFlagOf(app: OldApp, flag: string, retire: string): SharedFlag {
  const problem =
    `A second factor cannot be set up here, because it would set ${flag} with no key that ${app.name} can read. ` +
    'That app would then refuse the user, or accept the password alone. ' +
    `Map a column of your own as secondFactorEnabled, or, once that app is retired, ${retire}.`;
  return { problem, canBeCleared: true };
}

/** Whether the table has one of these columns, or may have one that this login cannot see. */
async function mayHaveColumn(table: Table, names: string[]): Promise<boolean> {
  if (table.isView || table.columns.some(({ name }) => isAmong(names, name))) return true;
  const hidden = await table.hiddenColumns().catch(() => 'unknown' as const);
  return hidden === 'unknown' || hidden.some((name) => isAmong(names, name));
}

/** Recognises Fortify's and Devise's columns by name, so that it serves without a preset too. */
export async function findSharedFlag(
  table: Table,
  fields: Mapping['fields'],
  oldApp?: OldApp,
): Promise<SharedFlag | undefined> {
  const { secondFactorEnabled: flag, secondFactor } = fields;
  if (!flag || !secondFactor) return undefined;
  if (oldApp?.identity === 'framework' && isAmong([oldApp.flag], flag.name))
    return sharedFlagOf(oldApp, flag.name, 'rename that column, and map it under its new name');
  for (const app of [FORTIFY, DEVISE]) {
    if (isAmong(app.secrets, flag.name)) {
      const problem =
        `A second factor cannot be set up or removed here, because that would overwrite ${flag.name}, ` +
        `the key of ${app.name}. Map a column of your own as secondFactorEnabled.`;
      return { problem, canBeCleared: false };
    }
    // An app that has mapped the old key's column as `secondFactor` has taken both columns over.
    const isOldFlag = isAmong([app.flag], flag.name) && !isAmong(app.secrets, secondFactor.name);
    if (isOldFlag && (await mayHaveColumn(table, app.secrets)))
      return sharedFlagOf(app, flag.name, `drop or rename ${app.secrets.join(' and ')}`);
  }
  return undefined;
}
