import { randomUUID } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { isRecord, isTestMode, messageOf } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { sleepUntil } from '../failure-time.js';
import { checkFields, isEmail, isNewUsername, isPassword } from '../input.js';
import { checkNewPassword } from '../policy/policy.js';
import { because, busy, causeOf, fail, taken, type Failure, type Login } from '../results.js';
import type { Account, NewAccount } from '../store/contract.js';
import { throttled } from './check-password.js';
import type { Credentials } from './authenticate.js';
import { issueLoginAfterWrite } from './issue-login.js';
import { requireSecondFactor } from './require-second-factor.js';
import { inBackground, REPLY_TIME_MS, sendToken, startMail } from './send-token.js';

export interface SignUp extends Credentials {
  email?: string | undefined;
  /** The app's own columns. Never pass a request's body here whole. */
  profile?: Record<string, unknown>;
}

/** With `requireConfirmedEmail` a sign-up has no user yet, and looks the same for a name that is taken. */
export type Registration<User> = Login<User> | { ok: true; user?: undefined };

async function checkSignUp(
  { options, store }: Context<unknown>,
  { username, password, email, profile }: SignUp,
): Promise<Failure | undefined> {
  const invalid = checkFields({ username: [username, isNewUsername], password: [password, isPassword] });
  if (invalid || (profile !== undefined && !isRecord(profile))) return invalid ?? fail('invalid-request');
  if (store.usernameIsEmail) {
    if (!isEmail(username))
      return because(fail('invalid-request'), { field: 'username', fault: 'must be an email address' });
    const isSame =
      email === undefined || (typeof email === 'string' && email.toLowerCase() === username.toLowerCase());
    return isSame
      ? undefined
      : because(fail('invalid-request'), { field: 'email', fault: 'must be the same as the username' });
  }
  const needsEmail =
    email !== undefined ||
    options.requireConfirmedEmail ||
    options.confirmEmailOnSignUp ||
    (await store.requiresEmail());
  return needsEmail ? checkFields({ email: [email, isEmail] }) : undefined;
}

function newAccountOf({ username, email, profile }: SignUp, hash: string): NewAccount {
  const optional = { ...(email !== undefined && { email }), ...(profile && { profile }) };
  return { username, hash, stamp: randomUUID(), passwordChangedAt: new Date(), ...optional };
}

async function create<User>(
  context: Context<User>,
  newAccount: NewAccount,
  fits: boolean,
): Promise<Account<User> | undefined> {
  const { username, hash } = newAccount;
  const { store, columnGuard } = context;
  // A double click sends one username twice, and a table with no unique index would take both.
  const queueKey = ['sign-up', context.scope, username.normalize('NFKC').toLowerCase()];
  const account = await context.writeQueue.run(queueKey, () => store.create(newAccount));
  if (!account) return undefined;
  // The row has no id until it is inserted, so the guard is told afterwards, and only reads it back.
  await columnGuard.writeAndVerify(
    context,
    { method: 'create', id: account.id, username, from: null, to: hash },
    fits,
    async () => true,
  );
  return { ...account, hash: account.hash ?? hash };
}

/**
 * Only a free name gets as far as the insert, so its error would show that the name is free. It goes to the
 * operator instead. An outage fails for every name, and is still thrown.
 */
async function reportHiddenFailure(
  context: Context<unknown>,
  username: string,
  cause: unknown,
): Promise<void> {
  await context.store.findByUsername(username);
  const error = new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    `A sign-up was not stored, and was answered as any other: ${messageOf(cause)}`,
  );
  context.emit({ type: 'misconfigured', error });
}

/** For a store that cannot say, it is the username if that is found, and otherwise the email address. */
async function takenFieldOf({ store }: Context<unknown>, account: NewAccount): Promise<string | undefined> {
  if (store.has('findTakenField')) return store.findTakenField(account);
  if (await store.findByUsername(account.username)) return 'username';
  // A profile field may have a unique index too.
  return account.email !== undefined && !account.profile ? 'email' : undefined;
}

async function signInNewAccount<User>(
  context: Context<User>,
  account: Account<User>,
): Promise<Login<User> | Failure> {
  if (context.options.confirmEmailOnSignUp && !account.emailConfirmed)
    await startMail(context, sendToken(context, 'email-confirmation', account));
  return (await requireSecondFactor(context, account)) ?? issueLoginAfterWrite(context, account);
}

export async function register<User>(
  context: Context<User>,
  signUp: SignUp,
): Promise<Registration<User> | Failure> {
  context.store.requireMethods('Signing up', 'create');
  const needsConfirmation = context.options.requireConfirmedEmail ?? false;
  const invalid = await checkSignUp(context, signUp);
  if (invalid) return invalid;
  const reservation = await context.throttle.consumeByIp(context, 'signUp');
  if (!reservation.isAllowed) return throttled(context, reservation);
  // A refused password does not count as a sign-up. Checking it is still work, so it has a looser limit.
  const proposal = await context.throttle.consumeByIp(context, 'proposals');
  if (!proposal.isAllowed) {
    await reservation.refund();
    return throttled(context, proposal);
  }

  const { username, password, email } = signUp;
  const hash =
    (await checkNewPassword(context, password, { username, email })) ??
    (await context.hasher.tryHash(
      password,
      context.signal,
      context.throttle.priorities.takeTicket(context).rank,
    ));
  if (typeof hash !== 'string') {
    await reservation.refund();
    return 'busy' in hash ? busy(hash) : hash;
  }

  const replyAt = performance.now() + REPLY_TIME_MS;
  const fits = await context.columnGuard.checkWidth(context, 'create', hash);
  const newAccount = newAccountOf(signUp, hash);
  let account: Account<User> | undefined;
  try {
    account = await create(context, newAccount, fits);
  } catch (error) {
    const cause = isRecord(error) ? causeOf(error) : undefined;
    if (cause && !(needsConfirmation && cause.showsNameIsFree)) {
      await reservation.refund();
      return because(fail('invalid-request'), cause);
    }
    if (!needsConfirmation) throw error;
    await reportHiddenFailure(context, username, error);
  }
  if (account) context.emit({ type: 'registered', id: account.id });
  if (!needsConfirmation)
    return account ? signInNewAccount(context, account) : taken(await takenFieldOf(context, newAccount));

  const sending = account && inBackground(context, sendToken(context, 'email-confirmation', account));
  await (isTestMode() ? sending : sleepUntil(replyAt));
  return { ok: true };
}
