// An old app that shares the table mails reset links of its own. After a change of email address, none of them
// may work from the old mailbox, so we write what that app would write.
import { randomUUID } from 'node:crypto';
import { invalidOption } from '@saltcellar/core/internal';
import type { Mapping } from '../mapping/mapping.js';
import type { FieldValues } from '../mapping/row-source.js';
import { fitUuid } from '../mapping/values.js';
import { isDjangoTable } from '../tables/old-apps.js';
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

/** allauth keeps each user's email addresses in a table of its own, and mails a reset link to any of them. */
async function assertAllauthIsAbsent(table: Table): Promise<void> {
  // A custom user model may have no other column of Django's.
  const mayBeDjango = isDjangoTable(table) || table.columnLike('last_login') !== undefined;
  if (!mayBeDjango || !(await table.hasSibling('account_emailaddress'))) return;
  throw invalidOption(
    'An email address cannot be changed, because django-allauth would keep the old one in account_emailaddress, ' +
      'and go on mailing reset links to it. Let users change it in Django, or drop that table once Django is retired.',
  );
}

export function withOldResetLinks(mapping: Mapping, table: Table): Mapping {
  const isIdentity = ['AccessFailedCount', 'LockoutEnabled', 'TwoFactorEnabled'].some((name) =>
    table.columnLike(name),
  );
  const identityStamp = isIdentity ? table.columnLike('SecurityStamp') : undefined;
  // Devise keeps a change of email address that was asked for there, which its link would still make.
  const pendingChange = table.columnLike('unconfirmed_email')
    ? ['unconfirmed_email', 'confirmation_token']
    : [];
  const deviseColumns = ['reset_password_token', ...pendingChange].flatMap(
    (name) => table.columnLike(name) ?? [],
  );
  const wordpressKey = table.columnLike('user_activation_key');

  async function valuesThatVoidResetLinks(): Promise<FieldValues> {
    await assertAllauthIsAbsent(table);
    const values: FieldValues = new Map();
    if (identityStamp) {
      assertNormalizedEmailIsMapped(mapping, table);
      values.set(identityStamp, fitUuid(identityStamp, randomUUID()));
    }
    for (const column of deviseColumns) if (!column.isRequired) values.set(column, null);
    if (wordpressKey) values.set(wordpressKey, '');
    return values;
  }
  return { ...mapping, valuesThatVoidResetLinks };
}
