// The rows of a database table for `audit`. A row with no password in the main column is graded by a hash in
// another column, if it has one.
import type { HashRow } from '@saltcellar/sql/internal';
import type { Field, OtherHashes } from '../other-hashes.js';
import type { LiveTable } from '../table.js';

const PAGE_ROWS = 2000;

/** For each row with no password in the main column, its values in the other columns that may hold a hash. */
async function readOtherFields(
  table: LiveTable,
  otherHashes: OtherHashes,
): Promise<Map<HashRow['id'], Field[]>> {
  const fieldsById = new Map<HashRow['id'], Field[]>();
  for (const { name, scan } of table.otherColumns) {
    const label = (): string => name;
    for await (const page of scan.pages(PAGE_ROWS)) {
      for (const { id, hash: value, salt: mainHash = null } of page) {
        if (!value || !otherHashes.hasNoPassword(mainHash)) continue;
        fieldsById.set(id, [...(fieldsById.get(id) ?? []), { name, label, value }]);
      }
    }
  }
  return fieldsById;
}

export async function* tableRows(
  table: LiveTable,
  otherHashes: OtherHashes,
  notes: string[],
): AsyncGenerator<HashRow[]> {
  // The other columns are read only once a row without a password turns up.
  let fieldsById: Map<HashRow['id'], Field[]> | undefined;
  for await (const page of table.scan.pages(PAGE_ROWS)) {
    for (const row of page.filter(({ hash }) => otherHashes.hasNoPassword(hash))) {
      fieldsById ??= await readOtherFields(table, otherHashes);
      row.hash = otherHashes.find(fieldsById.get(row.id) ?? []) ?? row.hash;
    }
    yield page;
  }
  notes.push(...otherHashes.notes(table.columns.hash));
}
