import { holds } from './conditions.js';
import type { Column, Fragment } from './dialects/dialect.js';
import type { Assignments, Table } from './table.js';
import { assertFits, toColumn } from './write-values.js';

export interface Swap {
  column: Column;
  from: string | null;
  to: string;
  /** Picks the row. */
  where: Fragment[];
  /** Written in the same statement. */
  also?: Assignments;
}

/** The compare-and-swap of a hash: writes `to` only over exactly `from`, and says whether it did. */
export async function swap(table: Table, { column, from, to, where, also }: Swap): Promise<boolean> {
  await assertFits(table, column, to);
  const conditions = [...where, holds(table.dialect, column, from)];
  const values: Assignments = new Map([...(also ?? []), [column, toColumn(table.dialect, column, to)]]);
  if (await table.update(values, conditions)) return true;
  // Without the FOUND_ROWS flag, MySQL does not count a row that already had the new value.
  return from === to && (await table.select([column.ref], conditions)).length > 0;
}
