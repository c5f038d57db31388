import type { Busy } from '@saltcellar/hasher/internal';
import type { AccountId } from './account-id.js';

/** One rule that a new password breaks. */
export interface PasswordProblem {
  code: string;
  /** A sentence to show beside the field. */
  message: string;
}

type PlainReason = 'email-unconfirmed' | 'invalid-token' | 'invalid-code';

/** Why a flow said no. */
export type Failure =
  | { [Reason in PlainReason]: { ok: false; reason: Reason } }[PlainReason]
  /** `field` names the field that is missing or not valid, if that is known. JSON leaves it out. */
  | { ok: false; reason: 'invalid-request'; field?: string }
  /** `field` names what another account has, such as `'email'`, if that is known. JSON leaves it out. */
  | { ok: false; reason: 'username-taken'; field?: string }
  /** From `resume`, `retryAfter` marks a passing lockout: keep the session, which will work again. */
  | { ok: false; reason: 'invalid-credentials'; retryAfter?: number }
  /** The password was right. With the `secondFactor` option it has a token for `verifySecondFactor`. */
  | { ok: false; reason: 'second-factor-required'; token?: string }
  /** From `login` it carries a token for `resetPassword`, since that user has no session. */
  | { ok: false; reason: 'password-expired'; token?: string }
  | { ok: false; reason: 'weak-password'; problems: PasswordProblem[] }
  /** `retryAfter` is in seconds. */
  | { ok: false; reason: 'throttled'; retryAfter: number }
  | { ok: false; reason: 'busy'; retryAfter: number };

/** A signed-in user. Keep `id` and `tag` in your session or signed JWT, and pass them to `resume`. */
export interface Login<User> {
  ok: true;
  user: User;
  id: AccountId;
  /** Stops matching when the password changes. It is no credential by itself. */
  tag: string;
  /** Only with the `devices` option, for `refresh`. It is a credential, so guard it as you would a password. */
  refreshToken?: string;
}

export const fail = (reason: PlainReason | 'invalid-request' | 'invalid-credentials'): Failure => ({
  ok: false,
  reason,
});

/** `field` is not enumerable, so an app that sends the result as it is does not start to reveal more. */
export function taken(field: string | undefined): Failure {
  const refusal: Failure = { ok: false, reason: 'username-taken' };
  return field === undefined ? refusal : Object.defineProperty(refusal, 'field', { value: field });
}

export const secondsOf = (ms: number): number => Math.max(1, Math.ceil(ms / 1000));

export function failFor(reason: 'throttled' | 'busy', waitMs: number): Failure {
  return { ok: false, reason, retryAfter: secondsOf(waitMs) };
}

export const busy = ({ retryAfterMs }: Busy): Failure => failFor('busy', retryAfterMs);

/** Why a request was refused, for its reply: what is wrong with a field, or a whole sentence. */
export interface Cause {
  field?: string;
  fault: string;
  /** Only a sign-up whose name is free gets this far, so the refusal is hidden wherever that must not show. */
  showsNameIsFree?: boolean;
}

/** Registered, so that it survives two copies of this package. */
const CAUSE = Symbol.for('saltcellar.refusal.cause');

/** Adds the cause, and its `field`. Neither is enumerable, so a refusal still serialises as `{ ok, reason }`. */
export function because<Refusal extends object>(refusal: Refusal, cause: Cause): Refusal {
  if (cause.field !== undefined) Object.defineProperty(refusal, 'field', { value: cause.field });
  return Object.defineProperty(refusal, CAUSE, { value: cause });
}

export const causeOf = (refusal: object): Cause | undefined =>
  Reflect.get(refusal, CAUSE) as Cause | undefined;
