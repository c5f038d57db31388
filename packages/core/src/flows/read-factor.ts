// Finds the factor that an account's code is checked against: in our column, or where an old app keeps it.
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { carryOver, keysToRetire } from '../second-factor/carry-over.js';
import type { FactorCodec } from '../second-factor/codec.js';
import type { Factor, OldAppLink } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';
import { mayHoldKey } from '../store/factor-text.js';
import type { OldFactor } from '../store/old-factor.js';

const REMOVE_KEY = 'clearSecondFactor removes it.';
const REMOVE_FLAG =
  'clearSecondFactor removes it, unless an old app set its flag. In that case, set `oldSecondFactor` or turn it off there.';

export function requireFactorCodec({ factorCodec }: Context<unknown>): FactorCodec {
  if (!factorCodec) throw invalidOption('This flow needs the option `secondFactor`.');
  return factorCodec;
}

/** Passes a factor on. A string says why there is none, and goes to the operator as an event. */
export function reportIfUnreadable(
  { emit }: Context<unknown>,
  { id }: Account<unknown>,
  factor: Factor | string,
): Factor | undefined {
  if (typeof factor !== 'string') return factor;
  const message = `An account's second factor cannot be read, so it cannot log in. ${factor}`;
  const error = new SaltcellarError('SALTCELLAR_UNREADABLE_SECOND_FACTOR', message);
  emit({ type: 'unreadable-second-factor', id, error });
  return undefined;
}

async function findFactor(context: Context<unknown>, account: Account<unknown>): Promise<Factor | string> {
  const opened = requireFactorCodec(context).open(context, account);
  const stored =
    typeof opened === 'string'
      ? `${opened} ${mayHoldKey(account.secondFactor) ? REMOVE_KEY : REMOVE_FLAG}`
      : opened;
  const copy = typeof stored !== 'string' && stored.oldApp?.followsKey ? stored : undefined;
  // A key that was set up here, or a text that we cannot read, never falls back on the old app's key.
  if (!copy && mayHoldKey(account.secondFactor)) return stored;

  const old = await context.store.readOldFactor(account.id);
  // Our copy outlives the old app's, because the old app's columns are emptied when it is retired.
  if (old.status === 'off') return stored;
  return old.status === 'unreadable' ? old.reason : carryOver(account, old, copy);
}

/** Undefined if there is none that can be read. An event then tells the operator why. */
export async function readFactor(
  context: Context<unknown>,
  account: Account<unknown>,
): Promise<Factor | undefined> {
  return reportIfUnreadable(context, account, await findFactor(context, account));
}

/** What replacing or removing the account's second factor must record about the old app's. */
export async function retireOldFactor(
  context: Context<unknown>,
  account: Account<unknown>,
): Promise<{ old: OldFactor; retiredKeys: string[] }> {
  const stored = requireFactorCodec(context).open(context, account);
  const old = await context.store.readOldFactor(account.id);
  return { old, retiredKeys: keysToRetire(account, typeof stored === 'string' ? undefined : stored, old) };
}

/** For a key that is being set up here. Undefined if the store knows no old app. */
export async function linkForNewKey(
  context: Context<unknown>,
  account: Account<unknown>,
): Promise<OldAppLink | undefined> {
  if (!context.store.readsOldFactors) return undefined;
  const { retiredKeys } = await retireOldFactor(context, account);
  return { followsKey: false, followsCodes: false, usedCodes: [], retiredKeys };
}
