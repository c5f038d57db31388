// Stores a second factor, without making an old app's columns say something false.
import { SaltcellarError, type SecondFactorChange, type StoreCall } from '@saltcellar/core';
import { invalidOption, parseRemoval } from '@saltcellar/core/internal';
import { checkedSwap, readSecurityState } from './checked-swap.js';
import { idConditions, valuesForUpdate, type Mapping } from './mapping.js';
import type { Condition } from './row-source.js';
import { guardOtherFlags } from './status-column.js';
import { assertFits, parseFlag } from './values.js';

const SUGGESTED_WIDTH = 500;

const nowhereToStore = (userTokens: string | undefined): string =>
  userTokens
    ? `needs the table ${userTokens} and the column TwoFactorEnabled, or columns.secondFactor.`
    : 'needs a column that is mapped as `secondFactor`.';

/** Why this table cannot safely serve the `secondFactor` option for this purpose, if it cannot. */
export function secondFactorProblem(
  { visibilityGap, sharedFlag, factors, fields }: Mapping,
  purpose: 'login' | 'enrolment',
  userTokens: string | undefined,
): string | undefined {
  if (visibilityGap !== undefined || purpose === 'login') return visibilityGap;
  if (!factors && !fields.secondFactor) return `Setting up an authenticator ${nowhereToStore(userTokens)}`;
  return sharedFlag?.problem;
}

/** We cannot remove a second factor that the old app keeps, and the account would go on needing it. */
async function assertOldAppHasNone(
  { source, oldAppIndicators = [] }: Mapping,
  where: Condition[],
): Promise<void> {
  if (oldAppIndicators.length === 0) return;
  const [row = []] = await source.select(
    oldAppIndicators.map((field) => [field, 'text']),
    where,
  );
  const remaining = oldAppIndicators.filter(
    (_field, at) => parseFlag((row[at] ?? null) as string | null) !== false,
  );
  if (remaining.length === 0) return;
  throw invalidOption(
    `This account still has a second factor in the old app, in ${remaining.map(({ name }) => name).join(' and ')}. ` +
      "Remove it there first. If the old app is retired and every key is carried over, set secondFactorCheckedBy: 'nobody'.",
  );
}

/** The value to write to the flag, or undefined to leave it as it is. */
async function newFlagValue(
  mapping: Mapping,
  where: Condition[],
  isEnabled: boolean,
): Promise<boolean | undefined> {
  const { sharedFlag } = mapping;
  if (!sharedFlag) return isEnabled;
  // Clearing the old app's flag switches the second factor off in both apps, which is true.
  if (!isEnabled && sharedFlag.canBeCleared) return false;
  const state = await readSecurityState(mapping, where);
  if (state && state.isEnabled !== isEnabled) throw invalidOption(sharedFlag.problem);
  return undefined;
}

export async function replaceSecondFactor(
  mapping: Mapping,
  change: SecondFactorChange,
  call: StoreCall,
  userTokens: string | undefined,
): Promise<boolean> {
  const { source, fields, factors } = mapping;
  const { id, from, to, stamp, enabled = to !== null } = change;
  const where = idConditions(mapping, id, call);
  // Core gives a stamp when a factor is set up, renewed or removed, and none when a code is spent.
  const isSwitch = stamp !== undefined;
  const flag = isSwitch ? await newFlagValue(mapping, where, enabled) : undefined;
  // Core overrides the old app's second factor only once it has read all of it.
  if (isSwitch && !enabled && !parseRemoval(to)?.overridesOldApp) await assertOldAppHasNone(mapping, where);
  const unchanged = await guardOtherFlags(mapping, where, flag);
  if (factors) return factors.replace(change, call);

  const field = fields.secondFactor;
  if (!field) {
    const message = `replaceSecondFactor() ${nowhereToStore(userTokens)}`;
    throw new SaltcellarError('SALTCELLAR_STORE_METHOD_MISSING', message);
  }
  await assertFits(source, field, to ?? '', SUGGESTED_WIDTH);
  const also = valuesForUpdate(mapping, { stamp, secondFactorEnabled: flag });
  return checkedSwap(mapping, { where, field, from, to, also, needsRowCount: true }, flag, unchanged);
}
