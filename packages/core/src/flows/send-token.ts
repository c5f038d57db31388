// Hands a token to the app's `sendToken`. No reply waits for the mail, since its time would show that the
// account exists.
import { invalidOption, isTestMode, messageOf, stripPadding } from '@saltcellar/hasher/internal';
import type { Context, SharedState } from '../context.js';
import { sleepUntil } from '../failure-time.js';
import { isEmail } from '../input.js';
import type { TokenKind } from '../options.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { expiryOf, issueToken } from '../validity/tokens.js';
import { accountKeyOf } from './rate-limit-keys.js';

/** Long enough for a query and the start of a mail. What takes longer goes on after the reply. */
export const REPLY_TIME_MS = 100;

export function requireSendToken(context: Context<unknown>): void {
  if (!context.sendToken)
    throw invalidOption('Sending a token needs the options `sendToken` and `tokenSecret`.');
}

/** Makes `flush` wait for work that goes on after the reply. The work must never reject. */
export function inBackground({ pendingMail }: SharedState, work: Promise<void>): Promise<void> {
  pendingMail.add(work);
  return work.finally(() => pendingMail.delete(work));
}

/** For a caller who knows that the account exists. The reply waits for the mail, but only for a moment. */
export async function startMail(shared: SharedState, work: Promise<void>): Promise<void> {
  const sending = inBackground(shared, work);
  // A test expects its mail as soon as it has the reply.
  await (isTestMode() ? sending : Promise.race([sending, sleepUntil(performance.now() + REPLY_TIME_MS)]));
}

export async function flush({ pendingMail }: SharedState): Promise<void> {
  while (pendingMail.size > 0) await Promise.allSettled(pendingMail);
}

/** The stored email address without its padding. A list would send the token to someone else as well. */
export function recipientOf({ email }: Account<unknown>): string | undefined {
  const address = typeof email === 'string' ? stripPadding(email).trim() : undefined;
  return isEmail(address) ? address : undefined;
}

/** It never rejects. `isNewEmail` makes the token one that changes the account's email address to `to`. */
export async function deliverToken<User>(
  context: Context<User>,
  kind: TokenKind,
  account: Account<User>,
  { to, isNewEmail = false }: { to: string; isNewEmail?: boolean },
): Promise<void> {
  const { throttle, scope } = context;
  let token = '[no token]';
  try {
    // A stranger can ask for confirmations, and must not use up the owner's changes of address by it.
    const counted = isNewEmail ? 'email-change' : kind;
    if (!(await throttle.consumeMailDelivery(context, counted, accountKeyOf(context, account))).isAllowed)
      return;
    if (isNewEmail) await throttle.rememberEmailRequest(context, account.id, account.email ?? null);
    token = isNewEmail ? issueToken(context, kind, account, to) : issueToken(context, kind, account);
    await context.sendToken?.({
      kind,
      to,
      token,
      expiresAt: expiryOf(token),
      user: publicUserOf(account),
      ...(scope !== undefined && { scope }),
    });
  } catch (cause) {
    const error = new Error(`sendToken failed: ${messageOf(cause).replaceAll(token, '[hidden]')}`);
    context.emit({ type: 'send-failed', id: account.id, error });
  }
}

/** Sends to the account's stored email address. It never rejects, because an error would show that it exists. */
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
  await deliverToken(context, kind, account, { to });
}
