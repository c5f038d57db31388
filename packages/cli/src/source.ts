// The rows that `audit` and `harden` read, whether they come from a table or from an export.
import type { HashRow } from '@saltcellar/sql/internal';
import { columnLabel, isKeyName, type ColumnIndexes, type SampledColumn } from './columns.js';
import { isHashShaped, hasFormatPrefix } from './shapes.js';

export type RowId = string | number;

export interface Source {
  /** Such as "CSV" or "table". */
  kind: string;
  columns: { id?: string; hash: string; salt?: string };
  /** What was skipped or assumed. Complete once every batch has been read. */
  notes: string[];
  batches: AsyncIterable<HashRow[]>;
  /** The fraction that has been read, from 0 to 1, if the size is known. */
  fractionRead?: () => number | undefined;
}

const MAX_ID_LENGTH = 256;
const MAX_LISTED_IDS = 1000;

export function labelsOf(columns: SampledColumn[], { id, hash, salt }: ColumnIndexes): Source['columns'] {
  const label = (index?: number): string | undefined =>
    index === undefined ? undefined : columnLabel(columns, index);
  return { id: label(id), hash: columnLabel(columns, hash), salt: label(salt) };
}

/** The id to show for a row in a report. If the id could be a hash, the row's position is shown instead. */
export function displayId(
  { id, hash }: HashRow,
  position: number,
  { columns }: Pick<Source, 'columns'>,
): RowId {
  if (typeof id === 'number') return id;
  // A GUID without dashes looks like MD5. It is still shown if its column is named like a key.
  const isSuspect = (text: string): boolean =>
    isHashShaped(text) && (hasFormatPrefix(text) || text.length > 32 || !isKeyName(columns.id));
  const repeatsHash = (text: string): boolean =>
    text === hash || (hash !== null && hash.length >= 8 && text.includes(hash));
  return !id || id.length > MAX_ID_LENGTH || repeatsHash(id) || isSuspect(id) ? `row ${position}` : id;
}

/** A group of rows that have the same problem. */
export interface Finding {
  reason: string;
  rows: number;
  /** The ids of the first thousand rows. */
  ids: RowId[];
}

/** Groups rows by the reason for their problem. */
export class Findings<Kind extends object> {
  readonly #byReason = new Map<string, Kind & Finding>();

  add({ rows, ids, ...kind }: Kind & Finding): void {
    // An excessive cost differs from row to row. It is left out of the key, so that such rows form one group.
    const key = kind.reason.replace(/asks for \d+/, '');
    const finding = this.#byReason.get(key) ?? ({ ...kind, rows: 0, ids: [] as RowId[] } as Kind & Finding);
    this.#byReason.set(key, finding);
    finding.rows += rows;
    const kept = ids.slice(0, MAX_LISTED_IDS - finding.ids.length);
    // The ids are cloned, because a slice of a string keeps its whole chunk of the file in memory.
    if (kept.length > 0) finding.ids.push(...structuredClone(kept));
  }

  list(): (Kind & Finding)[] {
    return [...this.#byReason.values()].sort((a, b) => b.rows - a.rows);
  }
}
