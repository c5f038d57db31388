// Marks an account's email address as confirmed.
import type { AccountId, StoreCall } from '@saltcellar/core';
import { fieldValues, idConditions, readFlag, readText, valuesForUpdate, type Mapping } from './mapping.js';
import type { CompareAndSwap } from './row-source.js';

/**
 * A value that is neither yes nor no may be a status such as "banned", which a link must not replace with yes.
 * In an inverted column such a value is the old app's pending token, which is to be cleared.
 */
export function confirmationStatus(
  mapping: Mapping,
  text: string | null,
): 'confirmed' | 'pending' | 'unknown' {
  const isConfirmed = readFlag(mapping, 'emailConfirmed', text);
  if (isConfirmed !== undefined) return isConfirmed ? 'confirmed' : 'pending';
  return mapping.inverted.has('emailConfirmed') ? 'pending' : 'unknown';
}

export async function confirmEmail(
  mapping: Mapping,
  { id, email }: { id: AccountId; email: string },
  call: StoreCall,
): Promise<boolean> {
  const { email: emailField, emailConfirmed: field } = mapping.fields as Required<Mapping['fields']>;
  const where = [...idConditions(mapping, id, call), { field: emailField, holds: email }];
  const from = await readText(mapping, field, where);
  if (from === undefined || confirmationStatus(mapping, from) !== 'pending') return false;
  const to = fieldValues(mapping, { emailConfirmed: true }).get(field) as CompareAndSwap['to'];
  return mapping.source.swap({ where, field, from, to, also: valuesForUpdate(mapping, {}) });
}
