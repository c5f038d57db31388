import type { Busy } from '@saltcellar/hasher/internal';
import type { AccountId } from './store/contract.js';

/** One rule that a new password breaks. */
export interface PasswordProblem {
  code: string;
  /** A sentence to show beside the field. */
  message: string;
}

type PlainReason =
  'invalid-request' | 'invalid-credentials' | 'email-unconfirmed' | 'username-taken' | 'invalid-token';

/** Why a flow said no. */
export type Failure =
  | { [Reason in PlainReason]: { ok: false; reason: Reason } }[PlainReason]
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
}

export const fail = (reason: PlainReason): Failure => ({ ok: false, reason });

export function failFor(reason: 'throttled' | 'busy', waitMs: number): Failure {
  return { ok: false, reason, retryAfter: Math.max(1, Math.ceil(waitMs / 1000)) };
}

export const busy = ({ retryAfterMs }: Busy): Failure => failFor('busy', retryAfterMs);
