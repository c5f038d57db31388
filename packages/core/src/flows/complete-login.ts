// The last step of every login, once the password and any code have been proved.
import type { Context } from '../context.js';
import { isExpired } from '../policy/policy.js';
import { fail, type Failure, type Login } from '../results.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { tagOf } from '../validity/tags.js';
import { issueToken } from '../validity/tokens.js';

/** What keeps an account from a session although its password is right. Every signed-in request asks too. */
export function checkAccountStatus(
  context: Context<unknown>,
  account: Account<unknown>,
): Failure | undefined {
  if (context.options.requireConfirmedEmail && !account.emailConfirmed) return fail('email-unconfirmed');
  return isExpired(context, account) ? { ok: false, reason: 'password-expired' } : undefined;
}

export function issueLogin<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Login<User> {
  return {
    ok: true,
    user: publicUserOf(account),
    id: account.id,
    tag: tagOf(context, account, replacedHash),
  };
}

/** `replacedHash` is the hash that this login upgraded, if it did. */
export function completeLogin<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Login<User> | Failure {
  const refusal = checkAccountStatus(context, account);
  context.emit({ type: refusal ? 'login-failed' : 'login-succeeded', id: account.id });
  if (refusal?.reason === 'password-expired')
    return { ...refusal, token: issueToken(context, 'password-reset', account) };
  return refusal ?? issueLogin(context, account, replacedHash);
}
