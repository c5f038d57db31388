// What `audit` and `harden` read, be it a table or an export.
import type { HashRow } from '@saltcellar/sql/internal';
import { columnLabel, isKeyName, type Chosen, type Sampled } from './columns.js';
import { isHashShaped, isMarked } from './shapes.js';

export type RowId = string | number;

export interface Source {
  /** Such as "CSV" or "table". */
  kind: string;
  columns: { id?: string; hash: string; salt?: string };
  /** What was skipped or assumed. Complete once every batch has been read. */
  notes: string[];
  batches: AsyncIterable<HashRow[]>;
  /** From 0 to 1, where the size is known. */
  shareRead?: () => number | undefined;
}

const MAX_ID_LENGTH = 256;
const MAX_LISTED_IDS = 1000;

export function labelsOf(columns: Sampled[], { id, hash, salt }: Chosen): Source['columns'] {
  const label = (index?: number): string | undefined =>
    index === undefined ? undefined : columnLabel(columns, index);
  return { id: label(id), hash: columnLabel(columns, hash), salt: label(salt) };
}

/** A row's id as a report may show it. One that could be a hash gives way to the row's position. */
export function shownId(
  { id, hash }: HashRow,
  position: number,
  { columns }: Pick<Source, 'columns'>,
): RowId {
  if (typeof id === 'number') return id;
  // A GUID without dashes looks like MD5, so a key column gets the benefit of that doubt.
  const isSuspect = (text: string): boolean =>
    isHashShaped(text) && (isMarked(text) || text.length > 32 || !isKeyName(columns.id));
  const repeatsHash = (text: string): boolean =>
    text === hash || (hash !== null && hash.length >= 8 && text.includes(hash));
  return !id || id.length > MAX_ID_LENGTH || repeatsHash(id) || isSuspect(id) ? `row ${position}` : id;
}

/** Rows that have one thing wrong with them. */
export interface Finding {
  reason: string;
  rows: number;
  /** The first thousand. */
  ids: RowId[];
}

export class Findings<Kind extends object> {
  readonly #byReason = new Map<string, Kind & Finding>();

  add({ rows, ids, ...kind }: Kind & Finding): void {
    // A cost that is past the limit differs from row to row, and must not make a list of each.
    const key = kind.reason.replace(/asks for \d+/, '');
    const finding = this.#byReason.get(key) ?? ({ ...kind, rows: 0, ids: [] as RowId[] } as Kind & Finding);
    this.#byReason.set(key, finding);
    finding.rows += rows;
    const kept = ids.slice(0, MAX_LISTED_IDS - finding.ids.length);
    // Cloned, because a slice of a string keeps the whole chunk of the file in memory.
    if (kept.length > 0) finding.ids.push(...structuredClone(kept));
  }

  list(): (Kind & Finding)[] {
    return [...this.#byReason.values()].sort((a, b) => b.rows - a.rows);
  }
}
