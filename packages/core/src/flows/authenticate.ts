// The first half of a login: the rate limits, the lookup and the password.
import type { Context } from '../context.js';
import { decideAttempt } from '../throttle/attempt-decision.js';
import { NO_ALLOWANCE } from '../throttle/password-limits.js';
import {
  checkPassword,
  delayFailure,
  staysCounted,
  throttled,
  type PasswordCheck,
} from './check-password.js';
import { accountKeyOf } from './rate-limit-keys.js';

/** What a user types to log in. */
export interface Credentials {
  /** The username, or the email address if the store finds accounts by it. */
  username: string;
  password: string;
}

/** `arrival` is when the request began, on the `performance.now()` clock. */
export async function authenticate<User>(
  context: Context<User>,
  { username, password }: Credentials,
  arrival: number,
): Promise<PasswordCheck<User>> {
  const limits = context.throttle.passwords;
  // The ticket is taken before the username is looked at, so the wait in the queue cannot depend on it.
  const ticket = context.throttle.priorities.takeTicket(context);

  const byUsername = await limits.consumeByUsername(context, username);
  // Only a reset allowance could still let this attempt through. Without one, the store need not be asked.
  if (byUsername.limit === 'exceeded' && !(await limits.hasResetAllowance(context)))
    return throttled(context, byUsername);
  // A username past its limits has made extra calls to the limiter, so its failure is timed from here.
  const start = byUsername.limit === 'within-limits' ? arrival : performance.now();

  let byAccount = NO_ALLOWANCE;
  let checked: PasswordCheck<User> | undefined;
  try {
    await context.columnGuard.verifyPendingWrites(context);
    const account = await context.store.findByUsername(username);
    if (account)
      byAccount = await limits.consumeByAccount(context, accountKeyOf(context, account), byUsername.limit);

    const { action, failure } = decideAttempt(byUsername.limit, byAccount.allowance);
    if (action === 'refuse') {
      // The store was asked, and its time alone would show whether the account exists.
      await delayFailure(context, password, start);
      return throttled(context, byUsername);
    }
    const mayUpgrade = context.options.upgrade ?? true;
    const mustFail = action === 'dummy-check';
    checked = await checkPassword(context, { password, start, account, mustFail, mayUpgrade, ticket });
    return staysCounted(checked) && failure === 'throttled' ? throttled(context, byUsername) : checked;
  } finally {
    if (!staysCounted(checked)) {
      await Promise.all([
        byUsername.refund(),
        byAccount.refund(),
        checked?.ok && limits.rememberLogin(context, accountKeyOf(context, checked.account)),
      ]);
    }
  }
}
