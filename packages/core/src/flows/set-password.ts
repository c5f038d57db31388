// Changing, resetting and setting a password. The three differ only in how the caller is authorised.
import { randomUUID } from 'node:crypto';
import { stripPadding } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isPassword, isToken } from '../input.js';
import { checkNewPassword } from '../policy/policy.js';
import { busy, fail, failFor, type Failure, type Login } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account, AccountId, PasswordChange, RetiredHash } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { contractError } from '../store/scoped-store.js';
import { accountAfterWrite } from '../validity/tags.js';
import { accountOfToken } from '../validity/tokens.js';
import { checkCurrentPassword, throttled } from './check-password.js';
import { issueLoginAfterWrite } from './issue-login.js';
import { accountKeyOf } from './rate-limit-keys.js';

type Outcome<User> = { ok: true; account: Account<User> } | Failure;

/** A rehash or another change may write first. The caller is then authorised afresh, and the write is tried again. */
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
  // Under `maxAgeDays`, the new password must differ from the one that expired.
  return maxAgeDays ? present : [];
}

/** A weak hash is hardened before it goes into the history. One that cannot be hardened is kept as it is. */
async function hardenHistory({ hasher }: Context<unknown>, earlier: RetiredHash[]): Promise<RetiredHash[]> {
  const retired: RetiredHash[] = [];
  for (const stored of earlier) {
    const hash = await hasher.harden(stored).catch(() => undefined);
    retired.push(hash === undefined ? stored : { ...stored, hash });
  }
  return retired;
}

const secondFactorState = (account: Account<unknown>): string =>
  JSON.stringify([hasSecondFactor(account), account.secondFactor ?? null]);

/** Reads the row again, to see that the store kept its contract and to make the user's new tag from it. */
async function readBack<User>(
  context: Context<User>,
  before: Account<User>,
  change: PasswordChange,
): Promise<Account<User>> {
  const { to: hash, stamp } = change;
  // The password has changed by now, so an outage must not be reported as a failure.
  const latest = await context.store.findById(before.id).catch(() => undefined);
  if (latest && latest.hash === before.hash)
    await assertWritten('setPassword', () => context.store.setPassword(change));

  const showsOurWrite = stripPadding(latest?.hash ?? '') === hash;
  if (showsOurWrite && before.stamp && latest?.stamp === before.stamp) {
    throw contractError(
      'setPassword() changed the hash but not the stamp, so old sessions and tokens still work.',
    );
  }
  const otherCredentialChanged = secondFactorState(latest ?? before) !== secondFactorState(before);
  const written = { ...before, hash, stamp: before.stamp && stamp };
  return accountAfterWrite(written, latest, { otherCredentialChanged, showsOurWrite });
}

async function writePassword<User>(
  context: Context<User>,
  account: Account<User>,
  password: string,
): Promise<Outcome<User> | undefined> {
  const { store, columnGuard, options } = context;
  const { id, hash: from, email } = account;
  // An account that holds its hash in `user` fails here, before anything is changed.
  const user = publicUserOf(account) as { username?: string };
  const username = account.username ?? user.username;
  const earlier = await earlierPasswords(context, account);
  const to =
    (await checkNewPassword(context, password, { username, email }, earlier)) ??
    (await context.hasher.tryHash(
      password,
      context.signal,
      context.throttle.priorities.takeTicket(context).rank,
    ));
  if (typeof to !== 'string') return 'busy' in to ? busy(to) : to;

  const kept = options.policy?.history;
  const history = kept ? { history: await hardenHistory(context, earlier.slice(0, kept - 1)) } : {};
  const change = { id, from, to, stamp: randomUUID(), passwordChangedAt: new Date(), ...history };
  const commit = (): Promise<boolean> => store.setPassword(change);
  const fits = await columnGuard.checkWidth(context, 'setPassword', to);
  const isWritten = await columnGuard.writeAndVerify(
    context,
    { method: 'setPassword', id, username, from, to },
    fits,
    commit,
  );
  return isWritten ? { ok: true, account: await readBack(context, account, change) } : undefined;
}

async function replacePassword<User>(
  context: Context<User>,
  password: string,
  authorise: () => Promise<Outcome<User>>,
): Promise<Outcome<User>> {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const authorised = await authorise();
    const outcome = authorised.ok ? await writePassword(context, authorised.account, password) : authorised;
    if (outcome) return outcome;
  }
  return failFor('busy', 0);
}

export async function changePassword<User>(
  context: Context<User>,
  { id, currentPassword, newPassword }: { id: AccountId; currentPassword: string; newPassword: string },
): Promise<Login<User> | Failure> {
  context.store.requireMethods('Changing a password', 'findById', 'setPassword');
  const invalid = checkFields({
    id: [id, isAccountId],
    currentPassword: [currentPassword, isPassword],
    newPassword: [newPassword, isPassword],
  });
  if (invalid) return invalid;
  const outcome = await replacePassword(context, newPassword, () =>
    checkCurrentPassword(context, id, currentPassword),
  );
  if (!outcome.ok) return outcome;
  context.emit({ type: 'password-changed', id: outcome.account.id });
  return issueLoginAfterWrite(context, outcome.account);
}

export async function setPassword<User>(
  context: Context<User>,
  { id, newPassword }: { id: AccountId; newPassword: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.requireMethods('Setting a password', 'findById', 'setPassword');
  const invalid = checkFields({ id: [id, isAccountId], newPassword: [newPassword, isPassword] });
  if (invalid) return invalid;
  const outcome = await replacePassword<User>(context, newPassword, async () => {
    const account = await context.store.findById(id);
    return account ? { ok: true, account } : fail('invalid-request');
  });
  if (!outcome.ok) return outcome;
  context.emit({ type: 'password-changed', id: outcome.account.id });
  return { ok: true, user: publicUserOf(outcome.account) };
}

export async function resetPassword<User>(
  context: Context<User>,
  { token, newPassword }: { token: string; newPassword: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.requireMethods('Resetting a password', 'findById', 'setPassword');
  const invalid = checkFields({ token: [token, isToken], newPassword: [newPassword, isPassword] });
  if (invalid) return invalid;
  const outcome = await replacePassword<User>(context, newPassword, async () => {
    const account = await accountOfToken(context, 'password-reset', token);
    if (!account) return fail('invalid-token');
    // A refused password leaves the token valid, and checking one may take several hashes, so this is limited.
    const proposal = await context.throttle.consumeResetAttempt(context, accountKeyOf(context, account));
    return proposal.isAllowed ? { ok: true, account } : throttled(context, proposal);
  });
  if (!outcome.ok) return outcome;
  await context.throttle.passwords.grantResetAllowance(context, accountKeyOf(context, outcome.account));
  context.emit({ type: 'password-reset', id: outcome.account.id });
  return { ok: true, user: publicUserOf(outcome.account) };
}
