// The one place where a password is accepted. Every failure does the same work and takes the same time.
import type { Context } from '../context.js';
import { sleepUntil } from '../failure-time.js';
import { busy, fail, failFor, type Failure } from '../results.js';
import type { Account, AccountId } from '../store/contract.js';
import { contractError } from '../store/scoped-store.js';
import type { QueueTicket } from '../throttle/priorities.js';
import { validityOfSession } from '../validity/sessions.js';
import { statusOf } from '../validity/credentials.js';
import { passwordKeyOf } from './rate-limit-keys.js';

export interface Guess<User> {
  password: string;
  /** When the request began, on the `performance.now()` clock. */
  start: number;
  account: Account<User> | undefined;
  /** Hash as usual, but fail whatever the password is. */
  mustFail?: boolean;
  /** Make a better hash if the stored one is out of date. */
  mayUpgrade: boolean;
  /** The caller's place in the hashing queue, if it has taken one already. */
  ticket?: QueueTicket;
}

/** `upgrade` is the better hash, which has not been stored yet. */
export type PasswordCheck<User> = { ok: true; account: Account<User>; upgrade: string | undefined } | Failure;

export function throttled({ emit }: Context<unknown>, { retryAfterMs }: { retryAfterMs: number }): Failure {
  emit({ type: 'throttled' });
  return failFor('throttled', retryAfterMs);
}

/**
 * Whether the attempt stays counted. An unknown username and a disabled or locked account count as wrong
 * guesses too, because they must look the same.
 */
export const staysCounted = (checked: PasswordCheck<unknown> | undefined): boolean =>
  checked?.ok === false && checked.reason === 'invalid-credentials';

/** Waits until a failure that began at `start` has taken as long as the slowest would. */
export function delayFailure(
  { minimumFailureTime, hasher, options }: Context<unknown>,
  password: string,
  start: number,
): Promise<void> {
  const learnedMs = minimumFailureTime.ms(hasher.slowestFailure(password));
  return sleepUntil(start + Math.max(learnedMs, options.failureTimeMs ?? 0));
}

/** The account, if its hash may be used. For any other, the hasher works on a dummy hash. */
function accountToCheck<User>(
  { emit }: Context<User>,
  { account, mustFail }: Guess<User>,
): Account<User> | undefined {
  if (!account) return undefined;
  if (typeof (account.hash ?? '') !== 'string' || typeof (account.salt ?? '') !== 'string') {
    const error = contractError("An account's hash and salt must be strings or null.");
    emit({ type: 'unreadable-hash', id: account.id, error });
    return undefined;
  }
  return mustFail || statusOf(account) !== 'active' ? undefined : account;
}

export async function checkPassword<User>(
  context: Context<User>,
  guess: Guess<User>,
): Promise<PasswordCheck<User>> {
  const { hasher, minimumFailureTime, emit, signal } = context;
  const { password, start, mayUpgrade, ticket = context.throttle.priorities.takeTicket(context) } = guess;
  const id = guess.account?.id;
  const account = accountToCheck(context, guess);
  const row = hasher.read(account);

  const check = await hasher.login(row, password, { upgrade: mayUpgrade, signal, rank: ticket.rank });
  if ('busy' in check) {
    ticket.withdraw();
    // The store was asked, and its time alone would show whether the account exists.
    if (!signal?.aborted) await delayFailure(context, password, start);
    return busy(check);
  }
  const overheadMs = performance.now() - start - check.waitMs - check.workMs;
  minimumFailureTime.recordOverhead(overheadMs, guess.account !== undefined);

  if (check.error) emit({ type: check.valid ? 'rehash-failed' : 'unreadable-hash', id, error: check.error });
  if (check.valid && account) {
    ticket.succeed(account.id);
    return { ok: true, account, upgrade: check.upgrade };
  }

  if (account && row.state === 'unusable') emit({ type: 'no-password', id });
  emit({ type: 'login-failed', id });
  await delayFailure(context, password, start + check.waitMs);
  return fail('invalid-credentials');
}

/** Checks the password of a user who is signed in. Only a wrong guess stays counted. */
export async function checkCurrentPassword<User>(
  context: Context<User>,
  id: AccountId,
  password: string,
): Promise<PasswordCheck<User>> {
  const start = performance.now();
  const account = await context.store.findById(id);
  // The session may have ended since the route checked it. The flow must not hand out a new one in its place.
  const { sessionTag } = context;
  if (account && sessionTag !== undefined && validityOfSession(context, account, sessionTag) === 'ended')
    return fail('invalid-credentials');
  const key = account ? passwordKeyOf(context, account) : String(id);
  const reservation = await context.throttle.passwords.consumeCurrentPassword(context, key);
  if (!reservation.isAllowed) return throttled(context, reservation);
  let checked: PasswordCheck<User> | undefined;
  try {
    checked = await checkPassword(context, { password, start, account, mayUpgrade: false });
    return checked;
  } finally {
    if (!staysCounted(checked)) await reservation.refund();
  }
}
