import { randomUUID } from 'node:crypto';
import { isRecord } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { sleepUntil } from '../deadline.js';
import { isEmail, isNewUsername, isPassword } from '../input.js';
import { judgePassword } from '../policy/policy.js';
import { busy, fail, type Failure, type Login } from '../results.js';
import type { Account } from '../store/contract.js';
import { throttled } from './check-password.js';
import type { Credentials } from './attempt.js';
import { loginOf } from './login.js';
import { REPLY_TIME_MS, sendToken } from './mail.js';

export interface SignUp extends Credentials {
  email?: string | undefined;
  /** The app's own columns. Never pass a request's body here whole. */
  profile?: Record<string, unknown>;
}

/** With `requireConfirmedEmail` a sign-up has no user yet, and looks the same for a name that is taken. */
export type Registration<User> = Login<User> | { ok: true; user?: undefined };

function isValid({ username, password, email, profile }: SignUp, needsEmail: boolean): boolean {
  const hasValidEmail = email === undefined ? !needsEmail : isEmail(email);
  return (
    isNewUsername(username) &&
    isPassword(password) &&
    hasValidEmail &&
    (profile === undefined || isRecord(profile))
  );
}

async function create<User>(
  context: Context<User>,
  { username, email, profile }: SignUp,
  hash: string,
): Promise<Account<User> | undefined> {
  const { store, column } = context;
  const fits = await column.fits(context, hash);
  const optional = { ...(email !== undefined && { email }), ...(profile && { profile }) };
  const account = await store.create({
    username,
    hash,
    stamp: randomUUID(),
    passwordChangedAt: new Date(),
    ...optional,
  });
  // The row has no id until it is written, so the guard sees this write only afterwards.
  if (account && !fits)
    await column.watch(context, { id: account.id, username, from: null, to: hash }, async () => true);
  return account;
}

export async function register<User>(
  context: Context<User>,
  signUp: SignUp,
): Promise<Registration<User> | Failure> {
  context.store.require('Signing up', 'create');
  const needsConfirmation = context.options.requireConfirmedEmail ?? false;
  if (!isValid(signUp, needsConfirmation)) return fail('invalid-request');
  const allowance = await context.throttle.fromAddress(context, 'signUp');
  if (!allowance.isAllowed) return throttled(context, allowance);
  // A weak password costs no sign-up, but judging it is work, so that has a looser limit of its own.
  const proposal = await context.throttle.fromAddress(context, 'proposals');
  if (!proposal.isAllowed) {
    await allowance.giveBack();
    return throttled(context, proposal);
  }

  const { username, password, email } = signUp;
  const hash =
    (await judgePassword(context, password, { username, email })) ??
    (await context.hasher.tryHash(password, context.signal));
  if (typeof hash !== 'string') {
    await allowance.giveBack();
    return 'busy' in hash ? busy(hash) : hash;
  }

  const replyAt = performance.now() + REPLY_TIME_MS;
  const account = await create(context, signUp, hash);
  if (account) context.emit({ type: 'registered', id: account.id });
  if (!needsConfirmation) return account ? loginOf(context, account) : fail('username-taken');

  if (account) void sendToken(context, 'email-confirmation', account);
  await sleepUntil(replyAt);
  return { ok: true };
}
