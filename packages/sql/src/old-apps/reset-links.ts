// An old app that shares the table mails reset links of its own. Those that went to an email address must not
// outlive a change of it, so we do what that app would do.
import { randomUUID } from 'node:crypto';
import { fieldValues, type Mapping } from '../mapping/mapping.js';
import type { FieldValues } from '../mapping/row-source.js';
import { foldName } from '../mapping/settings.js';
import type { Table } from '../tables/table.js';

export function withOldResetLinks(mapping: Mapping, table: Table): Mapping {
  const deviseToken = table.columnLike('reset_password_token');
  const wordpressKey = table.columnLike('user_activation_key');
  const hasIdentityStamp = foldName(mapping.fields.stamp?.name ?? '') === foldName('SecurityStamp');

  function valuesThatVoidResetLinks(): FieldValues {
    const values = fieldValues(mapping, { stamp: hasIdentityStamp ? randomUUID() : undefined });
    if (deviseToken && !deviseToken.isRequired && !deviseToken.hasDefault) values.set(deviseToken, null);
    if (wordpressKey) values.set(wordpressKey, '');
    return values;
  }
  return { ...mapping, valuesThatVoidResetLinks };
}
