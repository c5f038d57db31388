// The one place where a second factor's code is accepted, and where its text is written.
import { randomUUID } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidOption, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import { spend, type Factor } from '../second-factor/codes.js';
import type { Vault } from '../second-factor/vault.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { isLocked } from '../store/lockout.js';
import { accountOfToken } from '../tokens.js';
import { throttled } from './check-password.js';
import { admit } from './login.js';

export type Outcome<User> = { ok: true; account: Account<User> } | Failure;

/** What to store. A change that the user makes also ends the account's sessions. */
export interface Next {
  factor: Factor | null;
  endsSessions?: boolean;
}

export function vaultOf({ vault }: Context<unknown>): Vault {
  if (!vault) throw invalidOption('This flow needs the option `secondFactor`.');
  return vault;
}

/** Resolves to the account as it then stands, or to nothing if another write came first. */
export async function storeFactor<User>(
  context: Context<User>,
  account: Account<User>,
  { factor, endsSessions }: Next,
): Promise<Account<User> | undefined> {
  const { store } = context;
  const { id, secondFactor: from = null } = account;
  const to = factor && vaultOf(context).write(context, account, factor);
  const renewal = endsSessions ? { stamp: randomUUID() } : {};
  if (!(await store.replaceSecondFactor({ id, from, to, ...renewal }))) return undefined;

  const latest = await store.findById(id).catch(() => undefined);
  const stored = latest?.secondFactor ?? null;
  const text = stripPadding(stored ?? '');
  if (to && text !== '' && text !== to && to.startsWith(text)) {
    await store.replaceSecondFactor({
      id,
      from: stored,
      to: hasSecondFactor(account) ? from : null,
      ...renewal,
    });
    const message = `The second factor's column holds ${text.length} characters, and needs ${to.length}. Make it text, or 500 wide.`;
    throw new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
  }
  // A replica may still show the old row, and a later one may be of a new password.
  const isOurs = latest?.hash === account.hash && (to ? text === to : !hasSecondFactor(latest));
  return isOurs
    ? latest
    : { ...account, secondFactor: to, stamp: account.stamp && (renewal.stamp ?? account.stamp) };
}

/**
 * Counts the guess, matches the code against `factor`, and claims it by swapping in what `next` makes of the
 * factor that is left. Of two requests with one code, the one that loses the swap is refused.
 */
export async function checkCode<User>(
  context: Context<User>,
  { account, factor, code }: { account: Account<User>; factor: Factor | undefined; code: string },
  next: (left: Factor) => Next = (left) => ({ factor: left }),
): Promise<Outcome<User>> {
  const { id } = account;
  const guess = await context.throttle.guessAtCode(context, id);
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
