// Sign-up: builds the new row and inserts it.
import { randomUUID } from 'node:crypto';
import { SaltcellarError, type Account, type NewAccount, type StoreCall } from '@saltcellar/core';
import { invalidArgument } from '@saltcellar/core/internal';
import { selectAccounts, theOneNamed } from './accounts.js';
import { hasName, isSendable, keyValue } from './conditions.js';
import type { Column, DriverError } from './dialects/dialect.js';
import { inScope, stampFor, type Mapping } from './mapping.js';
import type { Settings } from './options.js';
import type { Assignments } from './table.js';
import { assertFits, fits, toColumn } from './write-values.js';

type Entry<Value> = [Column | undefined, Value | undefined];

const present = <Value>(entries: Entry<Value>[]): [Column, Value][] =>
  entries.filter((entry): entry is [Column, Value] => entry[0] !== undefined && entry[1] !== undefined);

/** What the person typed, in each column that holds it. */
function namesOf(
  { columns }: Mapping,
  { normalize }: Settings,
  { username, email }: NewAccount,
): Map<Column, string> {
  return new Map(
    present<string>([
      [columns.email, email],
      [columns.normalizedEmail, columns.normalizedEmail && email && normalize(email)],
      [columns.username, columns.normalizedUsername ? username : normalize(username)],
      [columns.normalizedUsername, normalize(username)],
    ]),
  );
}

/** The app's own values. A mapped column takes one from `defaults`, and never from `profile`. */
function extrasOf({ table, columns }: Mapping, settings: Settings, account: NewAccount): [Column, unknown][] {
  const resolve = (values: object | undefined, source: string): [Column, unknown][] =>
    present(Object.entries(values ?? {}).map(([name, value]) => [table.column(name, source), value]));
  const mapped = new Set(Object.values(columns));
  return [
    ...resolve(settings.defaults?.({ username: account.username, email: account.email }), 'defaults'),
    ...resolve(account.profile, 'profile').filter(([column]) => !mapped.has(column)),
  ];
}

function rowOf(mapping: Mapping, settings: Settings, account: NewAccount, call: StoreCall): Assignments {
  const { id, hash, stamp, rowVersion, passwordChangedAt, emailConfirmed, active, disabled } =
    mapping.columns;
  const needsId = !id.hasDefault && (id.kind === 'text' || id.kind === 'uuid');
  // A flag with no default gets the value of an ordinary account. A time is simply left null.
  const unset = (flag?: Column): Column | undefined =>
    flag && !flag.hasDefault && (flag.kind === 'flag' || flag.kind === 'integer') ? flag : undefined;
  const values = present<unknown>([
    [id, needsId ? stampFor(id, randomUUID()) : undefined],
    [unset(active), true],
    [unset(disabled), false],
    ...extrasOf(mapping, settings, account),
    ...namesOf(mapping, settings, account),
    [hash, account.hash],
    [stamp, stamp && stampFor(stamp, account.stamp)],
    [rowVersion, rowVersion && stampFor(rowVersion, randomUUID())],
    [passwordChangedAt, account.passwordChangedAt],
    [emailConfirmed, false],
  ]);
  const row = new Map(
    values.map(([column, value]) => [column, toColumn(mapping.table.dialect, column, value)]),
  );

  const tenant = mapping.columns.scope;
  if (!tenant) return row;
  const key =
    fits(tenant, String(call.scope)) || tenant.kind === 'binary'
      ? keyValue(tenant, String(call.scope))
      : undefined;
  if (!key) throw invalidArgument('scope', `a value that the column ${tenant.name} can hold`);
  return row.set(tenant, key);
}

/** A sequence that lags behind imported rows also gives a duplicate key, and is no fault of the name. */
const isOnPrimaryKey = ({ code, message }: DriverError): boolean =>
  /_pkey"|"PK_|PRIMARY'$|PRIMARY ?KEY/.test(`${String(code)} ${String(message)}`);

/** Null if the name or address is taken, or is one that the table cannot hold as it was typed. */
export async function createAccount<User>(
  mapping: Mapping,
  settings: Settings,
  account: NewAccount,
  call: StoreCall,
): Promise<Account<User> | null> {
  const { table, columns } = mapping;
  const { dialect } = table;
  const tenant = inScope(mapping, call);
  const names = namesOf(mapping, settings, account);
  for (const [column, name] of names) {
    const isOfItsType = column.kind === 'binary' || keyValue(column, name) !== undefined;
    if (!isSendable(name) || !isOfItsType || !fits(column, name)) return null;
  }
  await assertFits(table, columns.hash, account.hash);

  const row = rowOf(mapping, settings, account, call);
  const searched = columns.normalizedUsername ?? columns.username;
  const namesakes = (): Promise<Account<User>[]> =>
    selectAccounts(mapping, [hasName(dialect, searched, settings.normalize(account.username)), ...tenant]);
  try {
    // Outside strict mode MySQL stores "?" for a character that it lacks, but it refuses to compare one.
    if (dialect.name === 'mysql') {
      await table.select(
        [searched.ref],
        [...names].map(([column, name]) => hasName(dialect, column, name)),
      );
    }
    // The unique index decides a race. This protects an account in a table that has none.
    if ((await namesakes()).length > 0) return null;
    await table.insert(row);
  } catch (thrown) {
    const error = thrown as DriverError;
    if (dialect.isUnstorable(error)) return null;
    if (dialect.isDuplicate(error) && (!isOnPrimaryKey(error) || (await namesakes()).length > 0)) return null;
    throw thrown;
  }

  const created = theOneNamed(await namesakes(), account.username);
  if (created?.hash?.startsWith(account.hash)) return created;
  throw new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    `The new row could not be read back by its name. Does the column ${searched.name} have a unique index?`,
  );
}
