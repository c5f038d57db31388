import type { Context } from '../context.js';
import { sleepUntil } from '../deadline.js';
import { busy, fail, failFor, type Failure } from '../results.js';
import type { Account } from '../store/contract.js';
import { isLocked } from '../store/lockout.js';
import { contractError } from '../store/scoped-store.js';
import type { Place } from '../throttle/ranks.js';

export interface Guess<User> {
  password: string;
  /** When the request began, on the `performance.now()` clock. */
  start: number;
  account: Account<User> | undefined;
  /** Fail whatever the password is. */
  isBarred?: boolean;
  upgrade: boolean;
  /** The caller's place in the hashing queue, if one has been taken already. */
  place?: Place;
}

export type Verdict<User> = { ok: true; account: Account<User>; upgrade: string | undefined } | Failure;

export function throttled({ emit }: Context<unknown>, { retryAfterMs }: { retryAfterMs: number }): Failure {
  emit({ type: 'throttled' });
  return failFor('throttled', retryAfterMs);
}

/** Whether the verdict says something about the password, and so uses up a try. */
export const isWrongGuess = (verdict: Verdict<unknown> | undefined): boolean =>
  verdict?.ok === false && verdict.reason === 'invalid-credentials';

export function waitOutFloor(
  { floor, hasher, options }: Context<unknown>,
  password: string,
  from: number,
): Promise<void> {
  return sleepUntil(from + Math.max(floor.ms(hasher.slowestFailure(password)), options.failureTimeMs ?? 0));
}

/** The one place where a password is accepted. Every failure does the same work and takes the same time. */
export async function checkPassword<User>(
  context: Context<User>,
  guess: Guess<User>,
): Promise<Verdict<User>> {
  const { hasher, floor, emit, signal } = context;
  const { password, start, account, upgrade, place = context.throttle.ranks.enter(context) } = guess;
  const id = account?.id;

  const isText = typeof (account?.hash ?? '') === 'string' && typeof (account?.salt ?? '') === 'string';
  if (!isText)
    emit({
      type: 'unreadable-hash',
      id,
      error: contractError("An account's hash and salt must be strings or null."),
    });
  const isShut = guess.isBarred || account?.disabled || (account && isLocked(account));
  const candidate = isText && !isShut ? account : undefined;
  const row = hasher.read(candidate);

  const check = await hasher.login(row, password, { upgrade, signal, rank: place.rank });
  if ('busy' in check) {
    place.withdraw();
    // The store was asked, and its time would tell a hit from a miss.
    if (!signal?.aborted) await waitOutFloor(context, password, start);
    return busy(check);
  }
  floor.recordOverhead(performance.now() - start - check.waitMs - check.workMs, account !== undefined);

  if (check.error) emit({ type: check.valid ? 'rehash-failed' : 'unreadable-hash', id, error: check.error });
  if (check.valid && candidate) {
    place.succeed(candidate.id);
    return { ok: true, account: candidate, upgrade: check.upgrade };
  }

  if (candidate && row.state === 'unusable') emit({ type: 'no-password', id });
  emit({ type: 'login-failed', id });
  await waitOutFloor(context, password, start + check.waitMs);
  return fail('invalid-credentials');
}
