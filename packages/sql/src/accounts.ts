// Reads rows as accounts.
import { SaltcellarError, type Account, type RetiredHash } from '@saltcellar/core';
import { isRecord } from '@saltcellar/core/internal';
import type { Column, Dialect, DriverError, Fragment } from './dialects/dialect.js';
import type { Mapping } from './mapping.js';
import {
  flagField,
  keyField,
  saltField,
  textField,
  timeField,
  userField,
  type Field,
} from './read-values.js';

type Reader<Value> = (row: unknown[]) => Value;

/** Gathers the fields of one SELECT, and gives for each a function that finds its value in a row. */
function selection(dialect: Dialect): {
  fields: Fragment[];
  add: <Value>(column: Column, field: (dialect: Dialect, column: Column) => Field<Value>) => Reader<Value>;
} {
  const fields: Fragment[] = [];
  return {
    fields,
    add(column, field) {
      const { select, read } = field(dialect, column);
      const index = fields.push(select) - 1;
      return (row) => read(row[index]);
    },
  };
}

export async function selectAccounts<User>(mapping: Mapping, where: Fragment[]): Promise<Account<User>[]> {
  const { table, columns } = mapping;
  const { fields, add } = selection(table.dialect);
  const id = add(columns.id, keyField);
  const username = add(columns.username, textField);
  const hash = add(columns.hash, textField);
  const salt = columns.salt && add(columns.salt, saltField);
  const stamp = columns.stamp && add(columns.stamp, textField);
  const email = columns.email && add(columns.email, textField);
  const emailConfirmed = columns.emailConfirmed && add(columns.emailConfirmed, flagField);
  const changedAt = columns.passwordChangedAt && add(columns.passwordChangedAt, timeField);
  const disabled = columns.disabled && add(columns.disabled, flagField);
  const active = columns.active && add(columns.active, flagField);
  const lockedUntil = columns.lockedUntil && add(columns.lockedUntil, timeField);
  const user = [...mapping.user].map(
    ([name, column]) => [name, column === columns.id ? id : add(column, userField)] as const,
  );

  // Each test is put so that a value which cannot be understood keeps the account shut.
  const isOpen = (row: unknown[]): boolean =>
    (!disabled || disabled(row) === false) &&
    (!active || active(row) === true) &&
    (!lockedUntil || Number(lockedUntil(row)) <= Date.now());

  return (await table.select(fields, where)).map((row) => ({
    id: id(row) ?? '',
    user: Object.fromEntries(user.map(([name, read]) => [name, read(row)])) as User,
    username: username(row) ?? undefined,
    hash: hash(row),
    disabled: !isOpen(row),
    ...(salt && { salt: salt(row) }),
    ...(stamp && { stamp: stamp(row) }),
    ...(email && { email: email(row) }),
    ...(emailConfirmed && { emailConfirmed: emailConfirmed(row) === true }),
    ...(changedAt && { passwordChangedAt: changedAt(row) }),
  }));
}

/** Gives `fallback` where the database refuses a character that the column cannot hold. */
export function unlessUnstorable<Result>(
  { table }: Mapping,
  work: Promise<Result>,
  fallback: Result,
): Promise<Result> {
  return work.catch((error: DriverError) =>
    table.dialect.isUnstorable(error) ? fallback : Promise.reject(error),
  );
}

/** Of several rows that a collation takes for one name, only one spelled exactly so may answer to it. */
export function theOneNamed<User>(accounts: Account<User>[], username: string): Account<User> | null {
  const candidates = accounts.length > 1 ? accounts.filter((each) => each.username === username) : accounts;
  return candidates.length === 1 ? (candidates[0] ?? null) : null;
}

export function parseHistory(text: string | null): RetiredHash[] {
  let list: unknown;
  try {
    list = JSON.parse(text?.replace(/[\0\s]+$/, '') || '[]') ?? [];
  } catch {
    // The parser's message would quote the hashes.
  }
  if (Array.isArray(list) && list.every((each) => isRecord(each) && typeof each.hash === 'string'))
    return list;
  throw new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    "This account's history column is not a JSON list of { hash }. Set it to NULL to start it afresh.",
  );
}
