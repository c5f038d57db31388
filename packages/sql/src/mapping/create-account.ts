// Creates an account. No two accounts get the same username or email address, even if the table has no unique
// index.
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
import {
  conflictsWithEmail,
  findAccounts,
  usernameConflicts,
  waitUntilAlone,
  waitUntilGone,
} from './conflicts.js';
import { isSameEmail } from './email-spellings.js';
import { loginNameValues, newRowValues } from './new-row.js';
import { rememberTakenField } from './taken-field.js';
import { validateNewRow } from './validate-new-row.js';
import { assertFits } from './values.js';

/** The accounts that have the new account's username or email address. */
function findConflicts<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User>[]> {
  const conditions = [
    ...usernameConflicts(mapping, account.username),
    ...conflictsWithEmail(mapping, account),
  ];
  return findAccounts(mapping, conditions, call);
}

async function areNamesAcceptable(mapping: Mapping, account: NewAccount): Promise<boolean> {
  const { source, fields, loginBy, normalize } = mapping;
  const { username, email } = account;
  const isOwnEmail =
    fields.email === fields.username || (email !== undefined && isSameEmail(username, email));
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

/** Reads the new account back. If another process inserted the same name at the same moment, at most one row stays. */
async function resolveDuplicates<User>(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  const { own, isAlone } = await waitUntilAlone<User>(
    () => findConflicts(mapping, account, call),
    ({ hash }) => hash?.startsWith(account.hash) === true,
  );
  if (!own) {
    throw new SaltcellarError(
      'SALTCELLAR_STORE_FAILED',
      'The new row was inserted, but could not be read back with its username and hash. If reads go to a replica, ' +
        'connect the store to the primary instead. Otherwise, look for a trigger, a hook or a filter that changes or hides the row.',
    );
  }
  if (isAlone) return own;
  const ownRow = [...idConditions(mapping, own.id, call), { field: mapping.fields.hash, holds: own.hash }];
  await mapping.source.remove(ownRow);
  if (!(await waitUntilGone(() => selectAccounts(mapping, ownRow))))
    throw lostWrite('the deletion of a duplicate account');
  return null;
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
  if (!(await validateNewRow(mapping, account, row))) return null;
  if (await isTaken()) return null;

  let id: AccountId | undefined;
  try {
    id = await source.insert(row);
  } catch (error) {
    const cause = source.classifyWriteError(error, [...loginNameValues(mapping, account).keys()]);
    if (cause === 'name') rememberTakenField(mapping, account, error);
    // A sequence that lags behind imported rows also gives a duplicate key, which does not mean that the name
    // is taken.
    if (cause === 'name' || (cause === 'key' && (await isTaken()))) return null;
    throw error;
  }
  if (id !== undefined) await restoreHash(mapping, id, account, call);
  return resolveDuplicates(mapping, account, call);
}
