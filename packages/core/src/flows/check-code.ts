// The one place where a second factor's code is accepted, and where its text is written.
import { randomUUID } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidOption, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import { fail, type Failure, type Login } from '../results.js';
import { newGeneration, spend, type Factor } from '../second-factor/codes.js';
import type { Vault } from '../second-factor/vault.js';
import type { Account } from '../store/contract.js';
import { exposureIn } from '../store/exposure.js';
import { hasSecondFactor } from '../store/factor-text.js';
import { isLocked } from '../store/lockout.js';
import { contractError } from '../store/scoped-store.js';
import { withNoSession } from '../tag.js';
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

/** Why a text that was just written cannot stay: its owner could not log in, or would not be asked for it. */
function faultIn(latest: Account<unknown>, to: string): Error | undefined {
  if (latest.secondFactor === undefined)
    return contractError('findById() gave no `secondFactor` after one was stored. Give the text, or null.');
  const text = stripPadding(latest.secondFactor ?? '');
  if (text === '' || text === to || !to.startsWith(text)) return exposureIn(latest);
  const message = `The second factor's column holds ${text.length} characters, and needs ${to.length}. Make it text, or 500 wide.`;
  return new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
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
  const stamp = endsSessions ? randomUUID() : undefined;
  const swap = (before: string | null, after: string | null): Promise<boolean> =>
    store.replaceSecondFactor({ id, from: before, to: after, ...(stamp && { stamp }) });
  if (!(await swap(from, to))) return undefined;

  const latest = await store.findById(id).catch(() => undefined);
  const fault = to && latest && faultIn(latest, to);
  if (fault) {
    await swap(latest.secondFactor ?? to, hasSecondFactor(account) ? from : null);
    throw fault;
  }
  const written = { ...account, secondFactor: to };
  if (!stamp) return written;
  // Our stamp may have replaced that of a reset, and would then carry a session over it.
  if (!latest || latest.hash !== account.hash) return withNoSession(written);
  // The store may shorten a stamp, and a replica may still show the old row.
  const isOurs = to ? stripPadding(latest.secondFactor ?? '') === to : !hasSecondFactor(latest);
  return isOurs ? latest : { ...written, stamp: account.stamp && stamp };
}

/** With no stamp, only a generation lets the removal of a carried-over key end the sessions that it opened. */
const bindable = ({ stamp }: Account<unknown>, factor: Factor): Factor =>
  stamp || factor.generation ? factor : { ...factor, generation: newGeneration() };

/**
 * Counts the guess, matches the code against `factor`, and claims it by swapping in what `next` makes of the
 * factor that is left. Of two requests with one code, the one that loses the swap is refused.
 */
export async function checkCode<User>(
  context: Context<User>,
  { account, factor, code }: { account: Account<User>; factor: Factor | undefined; code: string },
  next: (left: Factor) => Next = (left) => ({ factor: bindable(account, left) }),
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
