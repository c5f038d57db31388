// Other tables name a user by the id alone, so their rows cannot be trusted if two tenants use that id.
import type { AccountId } from '@saltcellar/core';
import type { Mapping } from './mapping.js';

export async function isIdShared({ fields, source }: Mapping, key: AccountId): Promise<boolean> {
  const { id: field, scope } = fields;
  if (!scope) return false;
  const rows = await source.select([[field, 'key']], [{ field, key }]);
  return rows.length > 1;
}
