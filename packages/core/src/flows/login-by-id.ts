// A login for someone whom the app has identified itself: by OAuth, a passkey or a mailed link.
import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import { statusOf } from '../validity/credentials.js';
import { completeLogin } from './complete-login.js';
import { requireSecondFactor } from './require-second-factor.js';

export interface LoginByIdRequest {
  id: AccountId;
  /** Set this if the app's own method stands for two factors, as a passkey may. */
  skipSecondFactor?: boolean;
}

/** Anything but a boolean is refused, since the text "false" would otherwise turn the check off. */
const isOptionalBoolean = (value: unknown): boolean => value === undefined || typeof value === 'boolean';

export async function loginById<User>(
  context: Context<User>,
  { id, skipSecondFactor }: LoginByIdRequest,
): Promise<Login<User> | Failure> {
  context.store.requireMethods('loginById', 'findById');
  const invalid = checkFields({
    id: [id, isAccountId],
    skipSecondFactor: [skipSecondFactor, isOptionalBoolean],
  });
  if (invalid) return invalid;
  if (context.factorCodec && !skipSecondFactor) await context.store.checkSecondFactorSupport('login');

  const account = await context.store.findById(id);
  if (!account || statusOf(account) !== 'active') {
    context.emit({ type: 'login-failed', id: account?.id });
    return fail('invalid-credentials');
  }
  const refusal = skipSecondFactor ? undefined : await requireSecondFactor(context, account);
  return refusal ?? completeLogin(context, account);
}
