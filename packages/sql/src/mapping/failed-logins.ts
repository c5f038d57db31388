// Resets the count of failed logins that the old app keeps.
import type { AccountId, StoreCall } from '@saltcellar/core';
import { idConditions, readText, valuesForUpdate, type Mapping } from './mapping.js';

/** If the old app counts another failure meanwhile, the swap loses and that count stays. */
export async function resetFailedLogins(mapping: Mapping, id: AccountId, call: StoreCall): Promise<void> {
  const field = mapping.failedLoginCount;
  if (!field) return;
  const where = idConditions(mapping, id, call);
  // It is not read with the account, so that a database login which may not read it can still find accounts.
  const from = await readText(mapping, field, where);
  if (!from || Number(from) === 0) return;
  await mapping.source.swap({ where, field, from, to: '0', also: valuesForUpdate(mapping, {}) });
}
