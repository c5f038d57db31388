import type { Context } from '../context.js';
import { isPassword, isToken, isUsername } from '../input.js';
import { isExpired } from '../policy/policy.js';
import { busy, fail, type Failure, type Login } from '../results.js';
import type { Account, AccountId } from '../store/contract.js';
import { shownUser } from '../store/exposure.js';
import { isAccountId } from '../store/scoped-store.js';
import { sameText, tagOf } from '../tag.js';
import { issueToken } from '../tokens.js';
import { attempt, type Credentials } from './attempt.js';
import { rehash } from './rehash.js';

export function loginOf<User>(context: Context<User>, account: Account<User>): Login<User> {
  return { ok: true, user: shownUser(account), id: account.id, tag: tagOf(context, account) };
}

export async function login<User>(
  context: Context<User>,
  { username, password }: Credentials,
): Promise<Login<User> | Failure> {
  const start = performance.now();
  if (!isUsername(username) || !isPassword(password)) return fail('invalid-request');
  // Asked first as well, so that a flood costs the limiter and the database nothing.
  const full = context.hasher.busy();
  if (full) return busy(full);

  const verdict = await attempt(context, { username, password }, start);
  if (!verdict.ok) return verdict;
  const user = shownUser(verdict.account);
  const account = verdict.upgrade
    ? await rehash(context, { account: verdict.account, username, password, to: verdict.upgrade })
    : verdict.account;

  const hold = holdOn(context, account);
  context.emit({ type: hold ? 'login-failed' : 'login-succeeded', id: account.id });
  if (hold?.reason === 'password-expired')
    return { ...hold, token: issueToken(context, 'password-reset', account) };
  return hold ?? { ok: true, user, id: account.id, tag: tagOf(context, account) };
}

/** What keeps an account from a session although its password is right. */
function holdOn(context: Context<unknown>, account: Account<unknown>): Failure | undefined {
  if (context.options.requireConfirmedEmail && !account.emailConfirmed) return fail('email-unconfirmed');
  return isExpired(context, account) ? { ok: false, reason: 'password-expired' } : undefined;
}

export async function resume<User>(
  context: Context<User>,
  { id, tag }: { id: AccountId; tag: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.require('Resuming a session', 'findById');
  if (!isAccountId(id) || !isToken(tag)) return fail('invalid-request');
  const account = await context.store.findById(id);
  if (!account || account.disabled || !sameText(tag, tagOf(context, account)))
    return fail('invalid-credentials');
  // Whoever locks or removes a password by hand may well leave the stamp as it was.
  if (context.hasher.inspect(account).grade === 'unusable') return fail('invalid-credentials');
  return holdOn(context, account) ?? { ok: true, user: shownUser(account) };
}
