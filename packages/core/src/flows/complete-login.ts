// The last step of every login, once the password and any code have been proved.
import type { Context } from '../context.js';
import { isExpired } from '../policy/policy.js';
import { fail, type Failure, type Login } from '../results.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { hasNoPassword } from '../validity/credentials.js';
import { issueToken } from '../validity/tokens.js';
import { issueLogin } from './issue-login.js';

/** What keeps an account from a session although its password is right. Every signed-in request asks too. */
export function checkAccountStatus(
  context: Context<unknown>,
  account: Account<unknown>,
): Failure | undefined {
  if (context.options.requireConfirmedEmail && !account.emailConfirmed) return fail('email-unconfirmed');
  const hasExpired = isExpired(context, account) && !hasNoPassword(context, account);
  return hasExpired ? { ok: false, reason: 'password-expired' } : undefined;
}

/** `replacedHash` is the hash that this login upgraded, if it did. */
export async function completeLogin<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Promise<Login<User> | Failure> {
  const result = checkAccountStatus(context, account) ?? (await issueLogin(context, account, replacedHash));
  if (result.ok) await context.store.resetFailedLogins(account.id);
  context.emit({ type: result.ok ? 'login-succeeded' : 'login-failed', id: account.id });
  if (result.ok || result.reason !== 'password-expired') return result;
  // If the app asks for the code itself, it has not asked yet. That user must reset the password by mail.
  const isCodeUnchecked = hasSecondFactor(account) && !context.factorCodec;
  return isCodeUnchecked ? result : { ...result, token: issueToken(context, 'password-reset', account) };
}
