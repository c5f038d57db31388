import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isPassword } from '../input.js';
import type { Failure } from '../results.js';
import { publicUserOf } from '../store/exposure.js';
import { checkCurrentPassword } from './check-password.js';

/** It shares its rate limit with `changePassword`, so the two together give no more guesses than one. */
export async function verifyPassword<User>(
  context: Context<User>,
  { id, password }: { id: AccountId; password: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.requireMethods('verifyPassword', 'findById');
  const invalid = checkFields({ id: [id, isAccountId], password: [password, isPassword] });
  const checked = invalid ?? (await checkCurrentPassword(context, id, password));
  return checked.ok ? { ok: true, user: publicUserOf(checked.account) } : checked;
}
