// Runs on every signed-in request. It reads the account afresh, so that a session ends at once.
import { isAccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { isToken } from '../input.js';
import { fail, secondsOf, type Failure } from '../results.js';
import type { Account, AccountId } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { validityOfSession } from '../validity/sessions.js';
import { checkAccountStatus } from './complete-login.js';

/** `retryAfter` tells an adapter to keep the session. */
function suspended({ lockedUntil }: Account<unknown>): Failure {
  const remainingMs = new Date(lockedUntil ?? NaN).getTime() - Date.now();
  return { ok: false, reason: 'invalid-credentials', retryAfter: secondsOf(remainingMs || 0) };
}

export async function resume<User>(
  context: Context<User>,
  { id, tag }: { id: AccountId; tag: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.requireMethods('Resuming a session', 'findById');
  if (!isAccountId(id) || !isToken(tag)) return fail('invalid-request');
  const account = await context.store.findById(id);
  if (!account) return fail('invalid-credentials');

  const validity = validityOfSession(context, account, tag);
  if (validity === 'ended') return fail('invalid-credentials');
  if (validity === 'suspended') return suspended(account);
  return checkAccountStatus(context, account) ?? { ok: true, user: publicUserOf(account) };
}
