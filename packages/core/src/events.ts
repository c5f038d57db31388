import { messageOf } from '@saltcellar/hasher/internal';
import type { AccountId } from './account-id.js';

/**
 * What happened, for your audit log. One with an `error` needs an operator. None holds a password, hash,
 * token or key, nor the typed username, which is sometimes a password in the wrong field.
 */
export interface AuthEvent {
  type:
    | 'login-succeeded'
    | 'login-failed'
    | 'throttled'
    | 'no-password'
    | 'rehashed'
    | 'registered'
    | 'password-changed'
    | 'password-reset'
    | 'email-confirmed'
    | 'second-factor-required'
    | 'second-factor-failed'
    | 'second-factor-enabled'
    | 'second-factor-removed'
    | 'recovery-code-used'
    | 'recovery-codes-renewed'
    | 'email-changed'
    | 'sessions-ended'
    | 'device-revoked'
    | 'refresh-token-reused'
    // These carry an error.
    | 'unreadable-hash'
    | 'unreadable-second-factor'
    | 'unreadable-devices'
    | 'rehash-failed'
    | 'column-too-short'
    | 'send-failed'
    | 'limiter-down'
    | 'breach-check-failed'
    | 'misconfigured';
  /** The tenant's name, if the app has tenants. */
  scope?: string;
  /** The account, if there is one. */
  id?: AccountId;
  /** The client's IP address. */
  ip?: string;
  /** With `device-revoked` and `refresh-token-reused`: the id of the device. */
  device?: string;
  /** With `email-changed`: the old email address, so that you can tell its owner. */
  previousEmail?: string;
  /** What an operator needs to fix. */
  error?: Error & { code?: string };
}

export type Emit = (event: AuthEvent) => void;
export type EventListener = (event: AuthEvent) => unknown;

export function warn(message: string): void {
  process.emitWarning(message, 'SaltcellarWarning');
}

/** `warned` remembers what has been said. Messages of one `kind` count as the same. */
export function warnOnce(warned: Set<string>, message: string, kind: string = message): void {
  if (!warned.has(kind)) warn(message);
  warned.add(kind);
}

/** Each kind of trouble is also a process warning, once, so that an app without `onEvent` hears of it. */
export function announce(event: AuthEvent, listener: EventListener | undefined, warned: Set<string>): void {
  const { type, error } = event;
  if (error) warnOnce(warned, `${type}: ${error.message}`, `${type} ${error.code}`);
  if (!listener) return;
  // A faulty listener must not decide a login.
  new Promise((resolve) => resolve(listener(event))).catch((thrown: unknown) =>
    warnOnce(warned, `onEvent threw: ${messageOf(thrown)}`, 'listener'),
  );
}
