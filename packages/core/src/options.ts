import type { Hasher } from '@saltcellar/hasher';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/hasher/internal';
import type { AuthEvent } from './events.js';
import { checkPolicy, type PolicyOptions } from './policy/options.js';
import { checkSecondFactor, type SecondFactorOptions } from './second-factor/options.js';
import type { UserStore } from './store/contract.js';
import { hasMethods, requireMethods } from './store/scoped-store.js';
import { checkThrottle, type ThrottleOptions } from './throttle/options.js';

/** What a mailed token is for. */
export type TokenKind = 'password-reset' | 'email-confirmation';

/** What `sendToken` is asked to deliver. Build the link from your own configured origin. */
export interface TokenMessage<User> {
  kind: TokenKind;
  /** The stored address, never the typed one. */
  to: string;
  token: string;
  user: User;
  scope?: string;
}

/** The options of `createAuth`. Only `store` is required. */
export interface AuthOptions<User> {
  store: UserStore<User>;
  /** From `createHasher`. Default: Argon2id, reading every format that names itself. */
  hasher?: Hasher;
  /** The rules for new passwords. Default: NIST SP 800-63B-4. */
  policy?: PolicyOptions;
  /** On by default, in memory. */
  throttle?: ThrottleOptions | false;
  /** `false` verifies without rehashing, for as long as old code still reads the table. */
  upgrade?: boolean;
  /** The least time that a failed login takes. `saltcellar audit` says what your table needs. */
  failureTimeMs?: number;
  /** At least 32 random characters or bytes. It signs reset and confirmation tokens. */
  tokenSecret?: string | Uint8Array | undefined;
  /** Sends a token by mail. It is not awaited, so that its time reveals nothing. */
  sendToken?: (message: TokenMessage<User>) => unknown;
  /** Refuse a login until the account's address is confirmed. */
  requireConfirmedEmail?: boolean;
  /** Authenticator codes and recovery codes, for the accounts that have them. It needs `tokenSecret`. */
  secondFactor?: SecondFactorOptions;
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
  tokenSecret: is.rule('at least 32 random characters. Make one with: saltcellar keygen', isSecret),
  sendToken: is.function,
  requireConfirmedEmail: is.boolean,
  secondFactor: is.object,
  onEvent: is.function,
};

function checkStore({ maxHashLength }: UserStore<unknown>): void {
  const isWidth = typeof maxHashLength === 'number' && maxHashLength > 0;
  if (maxHashLength == null || isWidth || typeof maxHashLength === 'function') return;
  throw invalidOption('store.maxHashLength must be a positive number, or a function that resolves to one.');
}

/** Whatever would fail in the middle of a flow fails here, at start-up. */
export function checkAuthOptions<User>(options: AuthOptions<User>): void {
  checkOptions('createAuth', options, AUTH_SCHEMA);
  const { store, policy = {}, throttle = {}, tokenSecret, sendToken } = options;
  requireMethods(store, 'Logging in', 'findByUsername', 'replaceHash');
  checkStore(store);
  checkPolicy(policy);
  if (throttle) checkThrottle(throttle);

  if (options.requireConfirmedEmail) {
    requireMethods(store, '`requireConfirmedEmail`', 'findById', 'confirmEmail');
    if (!sendToken) throw invalidOption('`requireConfirmedEmail` needs `sendToken` and `tokenSecret`.');
  }
  if (sendToken) {
    requireMethods(
      store,
      '`sendToken`',
      'findById',
      hasMethods(store, 'confirmEmail') ? 'confirmEmail' : 'setPassword',
    );
    if (!tokenSecret)
      throw invalidOption('`sendToken` needs `tokenSecret`. Make one with: saltcellar keygen');
  }
  if (options.secondFactor) {
    checkSecondFactor(options.secondFactor);
    requireMethods(store, '`secondFactor`', 'findById', 'replaceSecondFactor');
    if (!tokenSecret)
      throw invalidOption('`secondFactor` needs `tokenSecret`. Make one with: saltcellar keygen');
  }
  if (policy.history) requireMethods(store, '`policy.history`', 'setPassword', 'passwordHistory');
  if (policy.maxAgeDays) {
    requireMethods(store, '`policy.maxAgeDays`', 'findById', 'setPassword');
    if (!tokenSecret)
      throw invalidOption('`policy.maxAgeDays` needs `tokenSecret`, for the token that lets a user renew.');
  }
}
