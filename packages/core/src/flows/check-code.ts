// The one place where a second factor's code is accepted.
import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import { newGeneration, redeemCode, type Factor } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { accountOfToken } from '../validity/tokens.js';
import { throttled } from './check-password.js';
import { completeLogin } from './complete-login.js';
import { readFactor, requireFactorCodec } from './read-factor.js';
import { storeFactor, type FactorUpdate } from './store-factor.js';
import { accountKeyOf, authenticatorKeyOf } from './rate-limit-keys.js';

export type Outcome<User> = { ok: true; account: Account<User> } | Failure;

interface CodeAttempt<User> {
  account: Account<User>;
  /** Undefined if the stored text cannot be read. Every code then fails. */
  factor: Factor | undefined;
  code: string;
  /** The key is being set up, and is not stored yet. */
  isNew?: boolean;
}

/** A key from the old app has no generation. Without a stamp it needs one, for its sessions to be bound to. */
function withGeneration({ stamp }: Account<unknown>, factor: Factor): Factor {
  return stamp || factor.generation || factor.isShared ? factor : { ...factor, generation: newGeneration() };
}

/**
 * Counts the attempt, matches the code, and stores the factor with that code used up. `next` may change what
 * is stored. The write is a compare-and-swap, so of two requests with one code only the first is accepted.
 * Only a code that does not match stays counted.
 */
export async function checkCode<User>(
  context: Context<User>,
  { account, factor, code, isNew }: CodeAttempt<User>,
  next: (remaining: Factor) => FactorUpdate = (remaining) => ({ factor: withGeneration(account, remaining) }),
): Promise<Outcome<User>> {
  const { id } = account;
  // Each call of `beginTotp` makes a new key, which must not bring a fresh count with it.
  const key = factor && !isNew ? authenticatorKeyOf(account, factor) : accountKeyOf(context, account);
  const reservation = await context.throttle.consumeCodeAttempt(context, key);
  if (!reservation.isAllowed) return throttled(context, reservation);

  const remaining = factor && (await redeemCode(factor, code));
  if (remaining) await reservation.refund();
  const stored = remaining && (await storeFactor(context, account, next(remaining)));
  if (!stored) {
    context.emit({ type: 'second-factor-failed', id });
    return fail('invalid-code');
  }
  if (remaining.recoveryCodes.length < factor.recoveryCodes.length)
    context.emit({ type: 'recovery-code-used', id });
  return { ok: true, account: stored };
}

export async function verifySecondFactor<User>(
  context: Context<User>,
  { token, code }: { token: string; code: string },
): Promise<Login<User> | Failure> {
  requireFactorCodec(context);
  const invalid = checkFields({ token: [token, isToken], code: [code, isToken] });
  if (invalid) return invalid;
  const account = await accountOfToken(context, 'second-factor', token);
  if (!account || !hasSecondFactor(account)) return fail('invalid-token');
  const outcome = await checkCode(context, { account, factor: await readFactor(context, account), code });
  return outcome.ok ? completeLogin(context, outcome.account) : outcome;
}
