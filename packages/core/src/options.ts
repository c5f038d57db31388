import type { Hasher } from '@saltcellar/hasher';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/hasher/internal';
import { checkDevices, type DeviceOptions } from './devices/options.js';
import type { AuthEvent } from './events.js';
import { checkPolicy, type PolicyOptions } from './policy/options.js';
import { checkSecondFactor, type SecondFactorOptions } from './second-factor/options.js';
import type { UserStore } from './store/contract.js';
import { hasMethods, requireMethods, type StoreMethod } from './store/scoped-store.js';
import { checkThrottle, type ThrottleOptions } from './throttle/options.js';

/** What a mailed token is for. */
export type TokenKind = 'password-reset' | 'email-confirmation';

/** What `sendToken` is asked to deliver. Build the link from your own configured origin. */
export interface TokenMessage<User> {
  kind: TokenKind;
  /** One email address: the account's stored one, or the new one that its owner asked to change to. */
  to: string;
  /** Put this in the link. */
  token: string;
  /** When the token stops working. Saltcellar always gives it. */
  expiresAt?: Date;
  user: User;
  /** The tenant's name, if the app has tenants. */
  scope?: string;
}

/** The options of `createAuth`. Only `store` is required. */
export interface AuthOptions<User> {
  /** Your user table: `createSqlStore`, an ORM store, or an object of your own. */
  store: UserStore<User>;
  /** From `createHasher`. Default: Argon2id, reading every format that names itself. */
  hasher?: Hasher;
  /** The rules for new passwords. Default: NIST SP 800-63B-4. */
  policy?: PolicyOptions;
  /** The rate limits. They are on by default, and count in this process's memory. */
  throttle?: ThrottleOptions | false;
  /** `false` verifies without rehashing, for as long as old code still reads the table. */
  upgrade?: boolean;
  /** The least time that a failed login takes. `saltcellar audit` says what your table needs. */
  failureTimeMs?: number;
  /** At least 32 random characters or bytes. It signs mailed links, refresh tokens and second-factor steps. */
  tokenSecret?: string | Uint8Array | undefined;
  /** How long mailed links work, in seconds. Default: an hour for a reset, and a day for a confirmation. */
  tokenSeconds?: Partial<Record<TokenKind, number>>;
  /** Sends a token by mail. The reply does not wait for it, so call `flush` before the process ends. */
  sendToken?: (message: TokenMessage<User> & { expiresAt: Date }) => unknown;
  /** Refuse a login until the account's email address is confirmed. */
  requireConfirmedEmail?: boolean;
  /** Mail a confirmation link at sign-up, but let the user in without waiting for it. */
  confirmEmailOnSignUp?: boolean;
  /** Keep a list of each account's logins, for refresh tokens and a logout that revokes. It needs `tokenSecret`. */
  devices?: boolean | DeviceOptions;
  /** Authenticator codes and recovery codes, for the accounts that have them. It needs `tokenSecret`. */
  secondFactor?: SecondFactorOptions;
  /** Called for each login, failure and change, for your audit log. It cannot affect the result. */
  onEvent?: (event: AuthEvent) => unknown;
}

const isSecret = (value: unknown): boolean =>
  (typeof value === 'string' && value.length >= 32) || (ArrayBuffer.isView(value) && value.byteLength >= 32);

export const AUTH_SCHEMA: Schema<AuthOptions<unknown>> = {
  store: is.required(is.rule('your UserStore', (value) => Object(value) === value)),
  hasher: is.object,
  policy: is.object,
  throttle: is.either(
    is.object,
    is.rule('false', (value) => value === false),
  ),
  upgrade: is.boolean,
  failureTimeMs: is.rule(
    '0 to 600000',
    (value) => typeof value === 'number' && value >= 0 && value <= 600_000,
  ),
  tokenSecret: is.rule('at least 32 random characters. Make one with: npx saltcellar keygen', isSecret),
  tokenSeconds: is.object,
  sendToken: is.function,
  requireConfirmedEmail: is.boolean,
  confirmEmailOnSignUp: is.boolean,
  devices: is.either(is.boolean, is.object),
  secondFactor: is.object,
  onEvent: is.function,
};

function checkStore({ maxHashLength }: UserStore<unknown>): void {
  const isWidth = typeof maxHashLength === 'number' && maxHashLength > 0;
  if (maxHashLength == null || isWidth || typeof maxHashLength === 'function') return;
  throw invalidOption('store.maxHashLength must be a positive number, or a function that resolves to one.');
}

const TOKEN_SECONDS = is.integer(1, 30 * 86_400);

/** Whatever would fail in the middle of a flow fails here, at start-up. */
export function checkAuthOptions<User>(options: AuthOptions<User>): void {
  checkOptions('createAuth', options, AUTH_SCHEMA);
  const { store, policy = {}, throttle = {}, tokenSeconds = {}, sendToken } = options;
  requireMethods(store, 'Logging in', 'findByUsername', 'replaceHash');
  checkStore(store);
  checkPolicy(policy);
  if (throttle) checkThrottle(throttle);
  checkOptions('tokenSeconds', tokenSeconds, {
    'password-reset': TOKEN_SECONDS,
    'email-confirmation': TOKEN_SECONDS,
  });

  /** For an option that signs tokens, and finds their account by its id. */
  function requireTokens(option: string, method: StoreMethod): void {
    requireMethods(store, option, 'findById', method);
    if (!options.tokenSecret)
      throw invalidOption(`${option} needs \`tokenSecret\`. Make one with: npx saltcellar keygen`);
  }

  for (const name of ['requireConfirmedEmail', 'confirmEmailOnSignUp'] as const) {
    if (!options[name]) continue;
    requireMethods(store, `\`${name}\``, 'findById', 'confirmEmail');
    if (!sendToken) throw invalidOption(`\`${name}\` needs \`sendToken\` and \`tokenSecret\`.`);
  }
  if (sendToken)
    requireTokens('`sendToken`', hasMethods(store, 'confirmEmail') ? 'confirmEmail' : 'setPassword');
  if (options.secondFactor) {
    checkSecondFactor(options.secondFactor);
    requireTokens('`secondFactor`', 'replaceSecondFactor');
  }
  if (options.devices) {
    checkDevices(options.devices);
    requireTokens('`devices`', 'replaceDevices');
  }
  if (policy.history) requireMethods(store, '`policy.history`', 'setPassword', 'passwordHistory');
  // A user whose password has expired gets a token with which to set a new one.
  if (policy.maxAgeDays) requireTokens('`policy.maxAgeDays`', 'setPassword');
}
