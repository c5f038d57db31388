// Change, reset and an administrator's set differ only in what entitles the caller to the write.
import { randomUUID } from 'node:crypto';
import { stripPadding } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isPassword, isToken } from '../input.js';
import { judgePassword } from '../policy/policy.js';
import { busy, fail, failFor, type Failure, type Login } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account, AccountId, PasswordChange, RetiredHash } from '../store/contract.js';
import { shownUser } from '../store/exposure.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { contractError } from '../store/scoped-store.js';
import { withNoSession } from '../tag.js';
import { accountOfToken } from '../tokens.js';
import { checkPassword, isWrongGuess, throttled, type Verdict } from './check-password.js';
import { loginOf } from './login.js';
import { subjectOfAccount, subjectOfPassword } from './throttle-subjects.js';

type Outcome<User> = { ok: true; account: Account<User> } | Failure;

/** A write loses its swap to a rehash or to another change. Each round proves the entitlement afresh. */
const MAX_ROUNDS = 3;

/** The present password and those before it, as far back as the policy looks. */
async function earlierPasswords(
  { options, store }: Context<unknown>,
  account: Account<unknown>,
): Promise<RetiredHash[]> {
  const { history = 0, maxAgeDays } = options.policy ?? {};
  const { id, hash, salt } = account;
  const present = typeof hash === 'string' && hash !== '' ? [{ hash, ...(salt != null && { salt }) }] : [];
  if (history > 0) return [...present, ...(await store.passwordHistory(id))].slice(0, history);
  // An expired password must not renew itself.
  return maxAgeDays ? present : [];
}

/** The history is no place for a weak hash to rest either. What cannot be hardened is kept as it is. */
async function retire({ hasher }: Context<unknown>, earlier: RetiredHash[]): Promise<RetiredHash[]> {
  const retired: RetiredHash[] = [];
  for (const stored of earlier) {
    const hash = await hasher.harden(stored).catch(() => undefined);
    retired.push(hash === undefined ? stored : { ...stored, hash });
  }
  return retired;
}

/** The account as the store now has it. A replica may still show the old row. */
async function afterWrite<User>(
  context: Context<User>,
  before: Account<User>,
  change: PasswordChange,
): Promise<Account<User>> {
  const { to: hash, stamp } = change;
  const latest = await context.store.findById(before.id).catch(() => undefined);
  if (latest && latest.hash === before.hash)
    await assertWritten('setPassword', () => context.store.setPassword(change));
  // A second factor that was set up meanwhile was never proved here.
  const factorIn = (account: Account<User>): string =>
    JSON.stringify([hasSecondFactor(account), account.secondFactor ?? null]);
  if (latest && factorIn(latest) !== factorIn(before)) return withNoSession(latest);
  if (!latest || stripPadding(latest.hash ?? '') !== hash)
    return { ...before, hash, stamp: before.stamp && stamp };
  if (before.stamp && latest.stamp === before.stamp) {
    throw contractError(
      'setPassword() changed the hash but not the stamp, so old sessions and tokens still work.',
    );
  }
  return latest;
}

async function write<User>(
  context: Context<User>,
  account: Account<User>,
  password: string,
): Promise<Outcome<User> | undefined> {
  const { store, column, options } = context;
  const { id, hash: from, email } = account;
  // An account that holds its hash in `user` fails here, before anything is changed.
  const user = shownUser(account) as { username?: string };
  const username = account.username ?? user.username;
  const earlier = await earlierPasswords(context, account);
  const to =
    (await judgePassword(context, password, { username, email }, earlier)) ??
    (await context.hasher.tryHash(password, context.signal, context.throttle.ranks.enter(context).rank));
  if (typeof to !== 'string') return 'busy' in to ? busy(to) : to;

  const kept = options.policy?.history;
  const history = kept ? { history: await retire(context, earlier.slice(0, kept - 1)) } : {};
  const change = { id, from, to, stamp: randomUUID(), passwordChangedAt: new Date(), ...history };
  const commit = (): Promise<boolean> => store.setPassword(change);
  const fits = await column.fits(context, 'setPassword', to);
  const isWritten = await column.watch(
    context,
    { method: 'setPassword', id, username, from, to },
    fits,
    commit,
  );
  return isWritten ? { ok: true, account: await afterWrite(context, account, change) } : undefined;
}

async function replacePassword<User>(
  context: Context<User>,
  password: string,
  entitle: () => Promise<Outcome<User>>,
): Promise<Outcome<User>> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const entitled = await entitle();
    const outcome = entitled.ok ? await write(context, entitled.account, password) : entitled;
    if (outcome) return outcome;
  }
  return failFor('busy', 0);
}

export async function proveCurrentPassword<User>(
  context: Context<User>,
  id: AccountId,
  password: string,
): Promise<Verdict<User>> {
  const start = performance.now();
  const account = await context.store.findById(id);
  const subject = account ? subjectOfPassword(context, account) : String(id);
  const allowance = await context.throttle.guessAtAccount(context, 'change', subject);
  if (!allowance.isAllowed) return throttled(context, allowance);
  let verdict: Verdict<User> | undefined;
  try {
    verdict = await checkPassword(context, {
      password,
      start,
      account,
      upgrade: false,
    });
    return verdict;
  } finally {
    if (!isWrongGuess(verdict)) await allowance.giveBack();
  }
}

export async function changePassword<User>(
  context: Context<User>,
  { id, currentPassword, newPassword }: { id: AccountId; currentPassword: string; newPassword: string },
): Promise<Login<User> | Failure> {
  context.store.require('Changing a password', 'findById', 'setPassword');
  const invalid = checkFields({
    id: [id, isAccountId],
    currentPassword: [currentPassword, isPassword],
    newPassword: [newPassword, isPassword],
  });
  if (invalid) return invalid;
  const outcome = await replacePassword(context, newPassword, () =>
    proveCurrentPassword(context, id, currentPassword),
  );
  if (!outcome.ok) return outcome;
  context.emit({ type: 'password-changed', id: outcome.account.id });
  return loginOf(context, outcome.account);
}

export async function setPassword<User>(
  context: Context<User>,
  { id, newPassword }: { id: AccountId; newPassword: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.require('Setting a password', 'findById', 'setPassword');
  const invalid = checkFields({ id: [id, isAccountId], newPassword: [newPassword, isPassword] });
  if (invalid) return invalid;
  const outcome = await replacePassword<User>(context, newPassword, async () => {
    const account = await context.store.findById(id);
    return account ? { ok: true, account } : fail('invalid-request');
  });
  if (!outcome.ok) return outcome;
  context.emit({ type: 'password-changed', id: outcome.account.id });
  return { ok: true, user: shownUser(outcome.account) };
}

export async function resetPassword<User>(
  context: Context<User>,
  { token, newPassword }: { token: string; newPassword: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.require('Resetting a password', 'findById', 'setPassword');
  const invalid = checkFields({ token: [token, isToken], newPassword: [newPassword, isPassword] });
  if (invalid) return invalid;
  const outcome = await replacePassword<User>(context, newPassword, async () => {
    const account = await accountOfToken(context, 'password-reset', token);
    if (!account) return fail('invalid-token');
    // A refused password does not spend the token, and judging one may take several hashes.
    const proposal = await context.throttle.proposalFor(context, subjectOfAccount(context, account));
    return proposal.isAllowed ? { ok: true, account } : throttled(context, proposal);
  });
  if (!outcome.ok) return outcome;
  await context.throttle.grantPass(context, subjectOfAccount(context, outcome.account));
  context.emit({ type: 'password-reset', id: outcome.account.id });
  return { ok: true, user: shownUser(outcome.account) };
}
