// The flows that ask for a mailed link. Their reply, and its time, are the same whether or not the account exists.
import { isTestMode } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { sleepUntil } from '../failure-time.js';
import { checkFields, isUsername } from '../input.js';
import type { TokenKind } from '../options.js';
import type { Failure } from '../results.js';
import type { Account } from '../store/contract.js';
import { mayReset } from '../validity/tokens.js';
import { throttled } from './check-password.js';
import { inBackground, REPLY_TIME_MS, requireSendToken, sendToken } from './send-token.js';

async function requestToken<User>(
  context: Context<User>,
  kind: TokenKind,
  username: string,
  isWanted: (account: Account<User>) => boolean,
): Promise<{ ok: true } | Failure> {
  requireSendToken(context);
  const invalid = checkFields({ username: [username, isUsername] });
  if (invalid) return invalid;
  const reservation = await context.throttle.consumeMailRequest(context, kind, username);
  if (!reservation.isAllowed) return throttled(context, reservation);

  const replyTime = sleepUntil(performance.now() + REPLY_TIME_MS);
  let outage: Error | undefined;
  const lookUpAndSend = context.store.findByUsername(username).then(
    (account) => (account && isWanted(account) ? sendToken(context, kind, account) : undefined),
    (error: Error) => {
      outage = error;
      context.emit({ type: 'send-failed', error });
    },
  );
  const sending = inBackground(context, lookUpAndSend);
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
  context.store.requireMethods('Resetting a password', 'findById', 'setPassword');
  return requestToken(context, 'password-reset', username, mayReset);
}

export function requestEmailConfirmation<User>(
  context: Context<User>,
  { username }: { username: string },
): Promise<{ ok: true } | Failure> {
  context.store.requireMethods('Confirming an email address', 'findById', 'confirmEmail');
  return requestToken(context, 'email-confirmation', username, ({ emailConfirmed }) => !emailConfirmed);
}
