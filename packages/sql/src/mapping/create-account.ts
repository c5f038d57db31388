// Creates an account. No two accounts get the same username or email address, even if the table has no unique
// index.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  SaltcellarError,
  type Account,
  type AccountId,
  type NewAccount,
  type StoreCall,
} from '@saltcellar/core';
import { selectAccounts } from './read-accounts.js';
import { lostWrite } from './checked-swap.js';
import { idConditions, tenantConditions, type Mapping } from './mapping.js';
import { emailCondition, usernameCondition } from './lookup.js';
import { assertProfileIsComplete, loginNameValues, newRowValues } from './new-row.js';
import { assertFits } from './values.js';

/** The pauses between checks, while we wait for a competing sign-up to delete its row. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** The accounts that have the new account's username or email address. */
async function findConflicts<User>(
  mapping: Mapping,
  { username, email }: NewAccount,
  call: StoreCall,
): Promise<Account<User>[]> {
  const { fields, loginBy } = mapping;
  const matches = [usernameCondition(mapping, username, true)];
  if (email && fields.email && fields.email !== fields.username) {
    matches.push(emailCondition(mapping, email));
    // A login tries email addresses first, so this one would capture the logins of an account that has it as
    // its username.
    if (loginBy.includes('email')) matches.push(usernameCondition(mapping, email, true));
  }
  const found: Account<User>[] = [];
  for (const match of matches)
    found.push(...(await selectAccounts<User>(mapping, [match, ...tenantConditions(mapping, call)])));
  return [...new Map(found.map((account) => [account.id, account])).values()];
}

async function areNamesAcceptable(mapping: Mapping, account: NewAccount): Promise<boolean> {
  const { source, fields, loginBy, normalize } = mapping;
  const { username, email } = account;
  const isOwnEmail = fields.email === fields.username || username.toLowerCase() === email?.toLowerCase();
  // Normalisation can turn a full-width @ into an ordinary one.
  const hasAt = username.includes('@') || normalize(username).includes('@');
  if (loginBy.includes('email') && hasAt && !isOwnEmail) return false;
  for (const [field, name] of loginNameValues(mapping, account))
    if (!(await source.canStore(field, name))) return false;
  return true;
}

/** A model's hook may have mistaken the hash for a password and hashed it again. This puts the right hash back. */
async function restoreHash(
  mapping: Mapping,
  id: AccountId,
  account: NewAccount,
  call: StoreCall,
): Promise<void> {
  // The row is found by name too, because a driver may have rounded a large id into another account's.
  const stored = (await findConflicts(mapping, account, call)).find((each) => each.id === id);
  if (!stored || stored.hash?.startsWith(account.hash)) return;
  const where = idConditions(mapping, id, call);
  await mapping.source.swap({ where, field: mapping.fields.hash, from: stored.hash, to: account.hash });
}

/**
 * Without a unique index, two processes can insert the same name. Each keeps its row only after it has seen no
 * other, so at most one stays. If they see each other, the lowest id waits and the others delete their rows.
 */
async function resolveDuplicates<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  for (let round = 0; ; round++) {
    const all = await findConflicts<User>(mapping, account, call);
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
      const ownRow = [
        ...idConditions(mapping, own.id, call),
        { field: mapping.fields.hash, holds: own.hash },
      ];
      await mapping.source.remove(ownRow);
      if ((await selectAccounts(mapping, ownRow)).length > 0)
        throw lostWrite('the deletion of a second account with one name');
      return null;
    }
    await sleep(pause);
  }
}

/** Resolves to null if the username or email address is taken, or if the table cannot store it as it was typed. */
export async function createAccount<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  const { source, fields } = mapping;
  const isTaken = async (): Promise<boolean> => (await findConflicts(mapping, account, call)).length > 0;
  tenantConditions(mapping, call);
  if (!(await areNamesAcceptable(mapping, account))) return null;
  await assertFits(source, fields.hash, account.hash);
  const row = newRowValues(mapping, account, call);
  // This comes first, so that a name that is taken gets the same reply as one that is free.
  await assertProfileIsComplete(mapping, account, row);
  if (await isTaken()) return null;

  let id: AccountId | undefined;
  try {
    id = await source.insert(row);
  } catch (error) {
    const cause = source.classifyWriteError(error, [...loginNameValues(mapping, account).keys()]);
    // A sequence that lags behind imported rows also gives a duplicate key, which does not mean that the name
    // is taken.
    if (cause === 'name' || (cause === 'key' && (await isTaken()))) return null;
    throw error;
  }
  if (id !== undefined) await restoreHash(mapping, id, account, call);
  return resolveDuplicates(mapping, account, call);
}
