// The one place where a second factor's code is accepted.
import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import { newGeneration, spend, type Factor } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { isLocked } from '../store/lockout.js';
import { accountOfToken } from '../tokens.js';
import { throttled } from './check-password.js';
import { admit } from './login.js';
import { storeFactor, vaultOf, type Next } from './store-factor.js';
import { subjectOfAccount, subjectOfKey } from './throttle-subjects.js';

export type Outcome<User> = { ok: true; account: Account<User> } | Failure;

/** With no stamp, only a generation lets the removal of a carried-over key end the sessions that it opened. */
const bindable = ({ stamp }: Account<unknown>, factor: Factor): Factor =>
  stamp || factor.generation || factor.isShared ? factor : { ...factor, generation: newGeneration() };

/**
 * Counts the guess, matches the code against `factor`, and claims it by swapping in what `next` makes of the
 * factor that is left. Of two requests with one code, the one that loses the swap is refused.
 */
export async function checkCode<User>(
  context: Context<User>,
  {
    account,
    factor,
    code,
    isNew,
  }: { account: Account<User>; factor: Factor | undefined; code: string; isNew?: boolean },
  next: (left: Factor) => Next = (left) => ({ factor: bindable(account, left) }),
): Promise<Outcome<User>> {
  const { id } = account;
  // A key that is being set up is new at each try, and must not bring a fresh count with it.
  const subject = factor && !isNew ? subjectOfKey(account, factor) : subjectOfAccount(context, account);
  const guess = await context.throttle.guessAtCode(context, subject);
  if (!guess.isAllowed) return throttled(context, guess);
  const left = factor && (await spend(factor, code));
  if (left) await guess.giveBack();
  const after = left && (await storeFactor(context, account, next(left)));
  if (!after) {
    context.emit({ type: 'second-factor-failed', id });
    return fail('invalid-code');
  }
  if (left.recoveryCodes.length < factor.recoveryCodes.length)
    context.emit({ type: 'recovery-code-used', id });
  return { ok: true, account: after };
}

export async function verifySecondFactor<User>(
  context: Context<User>,
  { token, code }: { token: string; code: string },
): Promise<Login<User> | Failure> {
  const vault = vaultOf(context);
  const invalid = checkFields({ token: [token, isToken], code: [code, isToken] });
  if (invalid) return invalid;
  const account = await accountOfToken(context, 'second-factor', token);
  if (!account || isLocked(account) || !hasSecondFactor(account)) return fail('invalid-token');
  const outcome = await checkCode(context, { account, factor: vault.read(context, account), code });
  return outcome.ok ? admit(context, outcome.account) : outcome;
}
