import type { Context } from '../context.js';
import { checkFields, isPassword, isUsername } from '../input.js';
import { busy, fail, type Failure, type Login } from '../results.js';
import { assertNoSecretsInUser } from '../store/exposure.js';
import { authenticate, type Credentials } from './authenticate.js';
import { completeLogin } from './complete-login.js';
import { upgradeHash } from './rehash.js';
import { requireSecondFactor, withSecondFactorText } from './require-second-factor.js';

/** Asked before anything is counted, so that a flood costs the limiter and the database nothing. */
function checkQueueHasRoom(context: Context<unknown>): Failure | undefined {
  const full = context.hasher.busy(context.throttle.priorities.rankOf(context));
  return full ? busy(full) : undefined;
}

export async function login<User>(
  context: Context<User>,
  { username, password }: Credentials,
): Promise<Login<User> | Failure> {
  const arrival = performance.now();
  const refusal =
    checkFields({ username: [username, isUsername], password: [password, isPassword] }) ??
    checkQueueHasRoom(context);
  if (refusal) return refusal;
  if (context.factorCodec) await context.store.checkSecondFactorSupport('login');

  const checked = await authenticate(context, { username, password }, arrival);
  if (!checked.ok) return checked;
  // This must come before the upgrade, after which a `user` that holds the old hash would go unnoticed.
  assertNoSecretsInUser(checked.account);

  const upgraded = await upgradeHash(context, checked, { username, password });
  const account = await withSecondFactorText(context, upgraded.account);
  if (!account) return fail('invalid-credentials');
  // The code comes first. An expired password gets a reset token, which the password alone must not earn.
  return (
    (await requireSecondFactor(context, account)) ?? completeLogin(context, account, upgraded.replacedHash)
  );
}
