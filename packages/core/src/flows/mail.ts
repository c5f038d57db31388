// The flows that send a token. Their reply, and its time, are the same whether or not the account exists.
import { invalidOption, isTestMode, messageOf, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { sleepUntil } from '../failure-time.js';
import { checkFields, isEmail, isToken, isUsername } from '../input.js';
import type { TokenKind } from '../options.js';
import { fail, type Failure } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { accountOfToken, issueToken, mayReset } from '../validity/tokens.js';
import { throttled } from './check-password.js';
import { accountKeyOf } from './rate-limit-keys.js';

/** Long enough for a query and the start of a mail. What takes longer goes on after the reply. */
export const REPLY_TIME_MS = 100;

/** The stored email address without its padding. A list would send the token to someone else as well. */
function recipientOf({ email }: Account<unknown>): string | undefined {
  const address = typeof email === 'string' ? stripPadding(email).trim() : undefined;
  return isEmail(address) ? address : undefined;
}

/** It never rejects, because an error would show that the account exists. */
export async function sendToken<User>(
  context: Context<User>,
  kind: TokenKind,
  account: Account<User>,
): Promise<void> {
  const { email, id } = account;
  if (email === undefined) {
    const error = invalidOption(
      'No token was sent: the store gives no `email`. For createSqlStore, set columns.email, which may be the username column.',
    );
    context.emit({ type: 'misconfigured', id, error });
  }
  if (!email || account.disabled) return;
  const to = recipientOf(account);
  if (!to) {
    const error = new Error("No token was sent: the account's `email` is not one email address.");
    context.emit({ type: 'send-failed', id, error });
    return;
  }
  let token = '[no token]';
  try {
    if (
      !(await context.throttle.consumeMailDelivery(context, kind, accountKeyOf(context, account))).isAllowed
    )
      return;
    token = issueToken(context, kind, account);
    const { scope } = context;
    await context.sendToken?.({
      kind,
      to,
      token,
      user: publicUserOf(account),
      ...(scope !== undefined && { scope }),
    });
  } catch (cause) {
    const error = new Error(`sendToken failed: ${messageOf(cause).replaceAll(token, '[hidden]')}`);
    context.emit({ type: 'send-failed', id, error });
  }
}

async function requestToken<User>(
  context: Context<User>,
  kind: TokenKind,
  username: string,
  isWanted: (account: Account<User>) => boolean,
): Promise<{ ok: true } | Failure> {
  if (!context.sendToken)
    throw invalidOption('Sending a token needs the options `sendToken` and `tokenSecret`.');
  const invalid = checkFields({ username: [username, isUsername] });
  if (invalid) return invalid;
  const reservation = await context.throttle.consumeMailRequest(context, kind, username);
  if (!reservation.isAllowed) return throttled(context, reservation);

  const replyTime = sleepUntil(performance.now() + REPLY_TIME_MS);
  let outage: Error | undefined;
  const sending = context.store.findByUsername(username).then(
    (account) => (account && isWanted(account) ? sendToken(context, kind, account) : undefined),
    (error: Error) => {
      outage = error;
      context.emit({ type: 'send-failed', error });
    },
  );
  // A test expects its mail as soon as it has the reply.
  await (isTestMode() ? sending : replyTime);
  if (!outage) return { ok: true };
  await reservation.refund();
  throw outage;
}

export function requestPasswordReset<User>(
  context: Context<User>,
  { username }: { username: string },
): Promise<{ ok: true } | Failure> {
  context.store.require('Resetting a password', 'findById', 'setPassword');
  return requestToken(context, 'password-reset', username, mayReset);
}

export function requestEmailConfirmation<User>(
  context: Context<User>,
  { username }: { username: string },
): Promise<{ ok: true } | Failure> {
  context.store.require('Confirming an address', 'findById', 'confirmEmail');
  return requestToken(context, 'email-confirmation', username, ({ emailConfirmed }) => !emailConfirmed);
}

export async function confirmEmail<User>(
  context: Context<User>,
  { token }: { token: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.require('Confirming an address', 'findById', 'confirmEmail');
  const invalid = checkFields({ token: [token, isToken] });
  if (invalid) return invalid;
  const account = await accountOfToken(context, 'email-confirmation', token);
  if (!account?.email || account.emailConfirmed || !recipientOf(account)) return fail('invalid-token');
  const { id, email } = account;
  const confirm = (): Promise<boolean> => context.store.confirmEmail({ id, email });
  if (!(await confirm())) return fail('invalid-token');
  const latest = await context.store.findById(id);
  if (latest?.email === email && !latest.emailConfirmed) await assertWritten('confirmEmail', confirm);
  context.emit({ type: 'email-confirmed', id });
  return { ok: true, user: publicUserOf(latest ?? account) };
}
