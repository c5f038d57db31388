import { invalidOption } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { warnOnce } from '../events.js';
import { checkFields, isPassword, isToken, isUsername } from '../input.js';
import { isExpired } from '../policy/policy.js';
import { because, busy, fail, secondsOf, type Failure, type Login } from '../results.js';
import { decideCodeRequirement } from '../second-factor/requirement.js';
import type { Account, AccountId } from '../store/contract.js';
import { shownUser } from '../store/exposure.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { isLocked } from '../store/lockout.js';
import { isTagOf, tagOf } from '../tag.js';
import { issueToken } from '../tokens.js';
import { attempt, type Credentials } from './attempt.js';
import { rehash } from './rehash.js';

export function loginOf<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Login<User> {
  return { ok: true, user: shownUser(account), id: account.id, tag: tagOf(context, account, replacedHash) };
}

/** What keeps an account from a session although its password is right. */
function holdOn(context: Context<unknown>, account: Account<unknown>): Failure | undefined {
  if (context.options.requireConfirmedEmail && !account.emailConfirmed) return fail('email-unconfirmed');
  return isExpired(context, account) ? { ok: false, reason: 'password-expired' } : undefined;
}

const ASSUMED_APP_ASKS =
  "An account with a second factor logged in on its password alone, because the store's `user` lists the flag. " +
  "If your app asks for the code itself, give the store secondFactorCheckedBy: 'app'. If not, set the option " +
  '`secondFactor`, or take the flag out of `user`.';
const NOTHING_CHECKS_CODES =
  'An account with a second factor was refused. Set the option `secondFactor`, so that it can give its code. ' +
  "If your app asks for the code itself, give the store secondFactorCheckedBy: 'app'.";

/** The refusal for an account whose password is not enough. It has a token if a code could be checked. */
export function askForCode(context: Context<unknown>, account: Account<unknown>): Failure | undefined {
  const { vault, emit } = context;
  const { id } = account;
  const requirement = decideCodeRequirement({
    hasSecondFactor: hasSecondFactor(account),
    canCheckCodes: vault !== undefined,
    appChecksSecondFactor: Boolean(account.appChecksSecondFactor),
    userShowsSecondFactor: Boolean(account.userShowsSecondFactor),
    appSeesLogin: context.appSeesLogin,
  });
  if (requirement === 'no-second-factor' || requirement === 'left-to-app') return undefined;
  if (requirement === 'assume-app-asks') {
    warnOnce(context.warned, ASSUMED_APP_ASKS);
    return undefined;
  }

  emit({ type: 'second-factor-required', id });
  if (requirement === 'refuse')
    emit({ type: 'misconfigured', id, error: invalidOption(NOTHING_CHECKS_CODES) });
  const refusal: Failure = { ok: false, reason: 'second-factor-required' };
  if (vault?.read(context, account))
    return { ...refusal, token: issueToken(context, 'second-factor', account) };
  return because(refusal, {
    fault: 'This account has a second factor that cannot be checked here. Ask the site for help.',
  });
}

/** Ends a login in which everything asked for has been proved. */
export function admit<User>(
  context: Context<User>,
  account: Account<User>,
  replacedHash?: string,
): Login<User> | Failure {
  const hold = holdOn(context, account);
  context.emit({ type: hold ? 'login-failed' : 'login-succeeded', id: account.id });
  if (hold?.reason === 'password-expired')
    return { ...hold, token: issueToken(context, 'password-reset', account) };
  return hold ?? loginOf(context, account, replacedHash);
}

export async function login<User>(
  context: Context<User>,
  { username, password }: Credentials,
): Promise<Login<User> | Failure> {
  const start = performance.now();
  const invalid = checkFields({ username: [username, isUsername], password: [password, isPassword] });
  if (invalid) return invalid;
  // Asked first as well, so that a flood costs the limiter and the database nothing.
  const full = context.hasher.busy(context.throttle.ranks.of(context));
  if (full) return busy(full);
  if (context.vault) await context.store.checkSecondFactorSupport('login');

  const verdict = await attempt(context, { username, password }, start);
  if (!verdict.ok) return verdict;
  // Checked against the old hash too, before the row is changed.
  shownUser(verdict.account);
  const account = verdict.upgrade
    ? await rehash(context, { account: verdict.account, username, password, to: verdict.upgrade })
    : verdict.account;
  // A `findByUsername` that forgets the field must not let the password in alone.
  if (context.vault && account.secondFactor === undefined)
    account.secondFactor = (await context.store.findById(account.id))?.secondFactor;
  // The code comes before an expired password's token, which would let the password alone set a new one.
  const replacedHash =
    account.hash === verdict.account.hash ? undefined : (verdict.account.hash ?? undefined);
  return askForCode(context, account) ?? admit(context, account, replacedHash);
}

export async function resume<User>(
  context: Context<User>,
  { id, tag }: { id: AccountId; tag: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.require('Resuming a session', 'findById');
  if (!isAccountId(id) || !isToken(tag)) return fail('invalid-request');
  const account = await context.store.findById(id);
  if (!account || account.disabled || !isTagOf(context, account, tag)) return fail('invalid-credentials');
  // Whoever locks or removes a password by hand may well leave the stamp as it was.
  if (context.hasher.inspect(account).grade === 'unusable') return fail('invalid-credentials');
  if (isLocked(account)) {
    const retryAfter = secondsOf(new Date(account.lockedUntil ?? NaN).getTime() - Date.now() || 0);
    return { ok: false, reason: 'invalid-credentials', retryAfter };
  }
  return holdOn(context, account) ?? { ok: true, user: shownUser(account) };
}
