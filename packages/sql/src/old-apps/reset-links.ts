// An old app that shares the table mails reset links of its own. After a change of email address, none of them
// may work from the old mailbox, so we write what that app would write.
import { randomUUID } from 'node:crypto';
import { invalidOption } from '@saltcellar/core/internal';
import type { Mapping } from '../mapping/mapping.js';
import type { FieldValues } from '../mapping/row-source.js';
import { fitUuid } from '../mapping/values.js';
import type { Table } from '../tables/table.js';

/** Identity finds an account by this column, and then mails the link to the email address that was typed. */
function assertNormalizedEmailIsMapped({ fields, option }: Mapping, table: Table): void {
  const column = table.columnLike('NormalizedEmail');
  if (!column || fields.normalizedEmail || fields.email?.name === column.name) return;
  throw invalidOption(
    `An email address cannot be changed, because ${column.name} would keep the old one, and ASP.NET Identity ` +
      `would go on mailing it. Map that column as ${option}.normalizedEmail.`,
  );
}

export function withOldResetLinks(mapping: Mapping, table: Table): Mapping {
  const identityStamp = table.columnLike('SecurityStamp');
  const deviseToken = table.columnLike('reset_password_token');
  const wordpressKey = table.columnLike('user_activation_key');

  function valuesThatVoidResetLinks(): FieldValues {
    const values: FieldValues = new Map();
    if (identityStamp) {
      assertNormalizedEmailIsMapped(mapping, table);
      values.set(identityStamp, fitUuid(identityStamp, randomUUID()));
    }
    if (deviseToken && !deviseToken.isRequired) values.set(deviseToken, null);
    if (wordpressKey) values.set(wordpressKey, '');
    return values;
  }
  return { ...mapping, valuesThatVoidResetLinks };
}
