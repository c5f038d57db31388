// Sign-up: one account for a name and for an address, whether or not a unique index says so.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  SaltcellarError,
  type Account,
  type AccountId,
  type NewAccount,
  type StoreCall,
} from '@saltcellar/core';
import { selectAccounts } from './accounts.js';
import { lostWrite } from './checked-swap.js';
import { byId, inScope, type Mapping } from './mapping.js';
import { hasAddress, hasUsername } from './names.js';
import { assertProfileIsComplete, namesOf, rowOf } from './new-row.js';
import { assertFits } from './values.js';

/** How long to wait, pause by pause, for rivals to take their rows back. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** The accounts that the new one could be taken for. */
async function namesakes<User>(
  mapping: Mapping,
  { username, email }: NewAccount,
  call: StoreCall,
): Promise<Account<User>[]> {
  const { fields, loginBy } = mapping;
  const matches = [hasUsername(mapping, username, true)];
  if (email && fields.email && fields.email !== fields.username) {
    matches.push(hasAddress(mapping, email));
    // An address is tried first, so it would take the logins of an account that has it as its name.
    if (loginBy.includes('email')) matches.push(hasUsername(mapping, email, true));
  }
  const found: Account<User>[] = [];
  for (const match of matches)
    found.push(...(await selectAccounts<User>(mapping, [match, ...inScope(mapping, call)])));
  return [...new Map(found.map((account) => [account.id, account])).values()];
}

async function isAllowed(mapping: Mapping, account: NewAccount): Promise<boolean> {
  const { source, fields, loginBy, normalize } = mapping;
  const { username, email } = account;
  const isOwnAddress = fields.email === fields.username || username.toLowerCase() === email?.toLowerCase();
  // NFKC makes an @ of a full-width one.
  const hasAt = username.includes('@') || normalize(username).includes('@');
  if (loginBy.includes('email') && hasAt && !isOwnAddress) return false;
  for (const [field, name] of namesOf(mapping, account))
    if (!(await source.canHold(field, name))) return false;
  return true;
}

/** A model's hook may have taken the hash for a password, and hashed it again. */
async function restoreHash(
  mapping: Mapping,
  id: AccountId,
  account: NewAccount,
  call: StoreCall,
): Promise<void> {
  // Not by the id alone, which a driver may have rounded into another account's.
  const stored = (await namesakes(mapping, account, call)).find((each) => each.id === id);
  if (!stored || stored.hash?.startsWith(account.hash)) return;
  const where = byId(mapping, id, call);
  await mapping.source.swap({ where, field: mapping.fields.hash, from: stored.hash, to: account.hash });
}

/**
 * Without a unique index, two processes can both insert. A row stays only once its maker has seen it alone,
 * so at most one does. Of those that see each other, the first by id waits and the others withdraw.
 */
async function settle<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  for (let round = 0; ; round++) {
    const all = await namesakes<User>(mapping, account, call);
    const own = all.find(({ hash }) => hash?.startsWith(account.hash));
    if (!own) {
      throw new SaltcellarError(
        'SALTCELLAR_STORE_FAILED',
        'The new row could not be read back by its name, with its hash. Does a trigger, a hook or a filter change or hide it?',
      );
    }
    if (all.length === 1) return own;
    const pause = PAUSES_MS[round];
    if (pause === undefined || all.some(({ id }) => id < own.id)) {
      const ownRow = [...byId(mapping, own.id, call), { field: mapping.fields.hash, holds: own.hash }];
      await mapping.source.remove(ownRow);
      if ((await selectAccounts(mapping, ownRow)).length > 0)
        throw lostWrite('the deletion of a second account with one name');
      return null;
    }
    await sleep(pause);
  }
}

/** Null if the name or address is taken, or is one that the table cannot hold as it was typed. */
export async function createAccount<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  const { source, fields } = mapping;
  const isTaken = async (): Promise<boolean> => (await namesakes(mapping, account, call)).length > 0;
  inScope(mapping, call);
  if (!(await isAllowed(mapping, account))) return null;
  await assertFits(source, fields.hash, account.hash);
  const row = rowOf(mapping, account, call);
  // This comes first, so that a name that is taken gets the same reply as one that is free.
  await assertProfileIsComplete(mapping, account, row);
  if (await isTaken()) return null;

  let id: AccountId | undefined;
  try {
    id = await source.insert(row);
  } catch (error) {
    const refusal = source.refusal(error, [...namesOf(mapping, account).keys()]);
    // A sequence that lags behind imported rows also gives a duplicate key, and is no fault of the name.
    if (refusal === 'name' || (refusal === 'key' && (await isTaken()))) return null;
    throw error;
  }
  if (id !== undefined) await restoreHash(mapping, id, account, call);
  return settle(mapping, account, call);
}
