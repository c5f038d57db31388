// The one place where a second factor's text is written.
import { randomUUID } from 'node:crypto';
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidOption, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { newGeneration, type Factor } from '../second-factor/codes.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account, SecondFactorChange } from '../store/contract.js';
import { exposureIn } from '../store/exposure.js';
import {
  hasSecondFactor,
  mayHoldKey,
  parseRemoval,
  parseSharedFactor,
  removalText,
  sharedFactorText,
} from '../store/factor-text.js';
import { contractError } from '../store/scoped-store.js';
import { credentialsDigest } from '../validity/credentials.js';
import { accountAfterWrite } from '../validity/tags.js';
import { requireFactorCodec, retireOldFactor } from './read-factor.js';

/** What to store. A `factor` of null removes the second factor. */
export interface FactorUpdate {
  factor: Factor | null;
  endsSessions?: boolean;
}

/**
 * What a removal stores. Without a stamp, null would put the account back as it was before the factor was
 * set up, and the sessions and links of that time would work again. So a new generation stays behind.
 * So does a list of an old app's keys, which would otherwise be carried over once more.
 */
async function textAfterRemoval(
  context: Context<unknown>,
  account: Account<unknown>,
): Promise<string | null> {
  const { stamp, secondFactor } = account;
  const generation = newGeneration();
  if (!parseSharedFactor(secondFactor)) {
    const { old, retiredKeys } = await retireOldFactor(context, account);
    const overridesOldApp = old.status === 'on' && !old.hasOtherKinds;
    return stamp && retiredKeys.length === 0
      ? null
      : removalText({ generation, retiredKeys, overridesOldApp });
  }
  if (stamp !== undefined) return null;
  return sharedFactorText({ key: null, recoveryCodes: null, lastStep: null, generation });
}

/** Why a text that was just written cannot stay: its owner could not log in, or would not be asked for it. */
function faultIn(latest: Account<unknown>, to: string, turnsOn: boolean): Error | undefined {
  if (latest.secondFactor === undefined)
    return contractError('findById() gave no `secondFactor` after one was stored. Give the text, or null.');
  const text = stripPadding(latest.secondFactor ?? '');
  if (turnsOn && text === to && !hasSecondFactor(latest))
    return contractError('replaceSecondFactor() stored a key, but did not set `secondFactorEnabled`.');
  if (text === '' || text === to || !to.startsWith(text)) return exposureIn(latest);
  const message = `The second factor's column holds ${text.length} characters, and needs ${to.length}. Make it text, or 500 wide.`;
  return new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
}

/** Undefined in an outage. The write has happened by then, and must not be reported as failed. */
function readBack<User>({ store }: Context<User>, { id }: Account<User>): Promise<Account<User> | undefined> {
  return store.findById(id).catch(() => undefined);
}

/**
 * For a store that ignores `enabled`, and so has switched its flag on for the record of a removal. Null
 * switches the flag off, and a write without a stamp then leaves the flag alone.
 */
async function clearFlag<User>(
  context: Context<User>,
  account: Account<User>,
  { id, to: record, stamp }: SecondFactorChange,
): Promise<Account<User> | undefined> {
  const { store } = context;
  const removeRecord = (): Promise<boolean> =>
    store.replaceSecondFactor({ id, from: record, to: null, stamp });
  await removeRecord();
  await store.replaceSecondFactor({ id, from: null, to: record });
  const latest = await readBack(context, account);
  if (!latest || latest.secondFactor !== record || !hasSecondFactor(latest)) return latest;

  // This store takes any text for a second factor, so the record would lock the owner out.
  await removeRecord();
  const error = invalidOption(
    'A second factor was removed, and sessions from before it was set up may work again. Give the store a ' +
      '`stamp`, or leave `secondFactorEnabled` out unless the table has a column for it.',
  );
  context.emit({ type: 'misconfigured', id, error });
  return readBack(context, account);
}

/** The write compares only the factor's text, so it would not notice a reset that came while the code was checked. */
async function hasNewCredentials(context: Context<unknown>, account: Account<unknown>): Promise<boolean> {
  const latest = await context.store.findById(account.id);
  return !latest || credentialsDigest(context, latest) !== credentialsDigest(context, account);
}

/** Resolves to the account as it then stands, or to undefined if another write came first. */
export async function storeFactor<User>(
  context: Context<User>,
  account: Account<User>,
  { factor, endsSessions }: FactorUpdate,
): Promise<Account<User> | undefined> {
  const { store } = context;
  const { id, secondFactor: from = null } = account;
  const to = factor
    ? requireFactorCodec(context).write(context, account, factor)
    : await textAfterRemoval(context, account);
  const isRecordOfRemoval = !factor && to !== null;
  const stamp = endsSessions ? randomUUID() : undefined;
  const change = { id, from, to, ...(stamp && { stamp }), ...(isRecordOfRemoval && { enabled: false }) };
  if (endsSessions && (await hasNewCredentials(context, account))) return undefined;
  if (!(await store.replaceSecondFactor(change))) return undefined;

  let latest = await readBack(context, account);
  const looksUnchanged = latest && (latest.secondFactor ?? null) === from;
  // Clearing an account that has no key leaves its text as it was, and may well succeed twice.
  if (looksUnchanged && (factor || mayHoldKey(from)))
    await assertWritten('replaceSecondFactor', () => store.replaceSecondFactor(change));

  const fault = factor && to && latest && faultIn(latest, to, stamp !== undefined);
  if (fault) {
    const enabled = hasSecondFactor(account);
    const restored = enabled || !mayHoldKey(from) ? from : null;
    await store.replaceSecondFactor({ ...change, from: latest?.secondFactor ?? to, to: restored, enabled });
    throw fault;
  }
  if (
    to === null &&
    latest &&
    !mayHoldKey(latest.secondFactor) &&
    hasSecondFactor(latest) &&
    mayHoldKey(from)
  )
    throw contractError('replaceSecondFactor() removed the key, but did not clear `secondFactorEnabled`.');
  // An old app's flag stays on by design, and the record that overrides it must never leave the column.
  const hasFlagToClear = account.secondFactorEnabled != null && !parseRemoval(to)?.overridesOldApp;
  if (isRecordOfRemoval && hasFlagToClear && (!latest || hasSecondFactor(latest)))
    latest = await clearFlag(context, account, change);

  const written = { ...account, secondFactor: to };
  if (!stamp) return written;
  const showsOurWrite = factor
    ? stripPadding(latest?.secondFactor ?? '') === to
    : !hasSecondFactor(latest ?? account);
  return accountAfterWrite(
    { ...written, secondFactorEnabled: factor !== null, stamp: account.stamp && stamp },
    latest,
    { otherCredentialChanged: latest?.hash !== account.hash, showsOurWrite },
  );
}
