// What the readers of each old app's second factor share.
import { invalidOption, totpKeyOf, type OldFactor, type TotpKey } from '@saltcellar/core/internal';
import type { Condition } from '../mapping/row-source.js';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';
import { UnreadableValue } from './decryption.js';

export type Found = Omit<Extract<OldFactor, { status: 'on' }>, 'status' | 'isOwnFlagSet'>;

/** One old app's columns and tables, as they were found in this database. */
export interface OldFactorReader {
  /** The old app asks for a code if any of these holds anything but a clear "no". */
  indicators: Column[];
  /** Called for an account with the indicators `set`. It throws `UnreadableValue` if there is no usable key. */
  read(account: { id: unknown; where: Condition<Column>[] }, set: Column[]): Promise<Found>;
}

export function requireColumn(table: Table, name: string): Column {
  const column = table.columnLike(name);
  if (column) return column;
  throw invalidOption(
    `oldSecondFactor: the table ${table.name.name} has no column ${name} that this login may read. ` +
      'If the old app is retired and its keys are copied, remove the option.',
  );
}

/** Reads rows as objects of text, by the names that `columns` gives. */
export async function selectText<Name extends string>(
  table: Table,
  columns: Record<Name, Column>,
  where: Condition<Column>[],
): Promise<Record<Name, string | null>[]> {
  const entries = Object.entries<Column>(columns);
  const rows = await table.select(
    entries.map(([, column]) => [column, 'text']),
    where,
  );
  return rows.map(
    (row) => Object.fromEntries(entries.map(([name], at) => [name, row[at]])) as Record<Name, string | null>,
  );
}

export const requireKey: (...parts: Parameters<typeof totpKeyOf>) => TotpKey = (base32, more) => {
  const key = totpKeyOf(base32, more);
  if (typeof key === 'string') throw new UnreadableValue(key);
  return key;
};
