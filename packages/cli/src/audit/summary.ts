// Reduces a batch of rows to plain data, so that any thread can do it.
import type { Grade } from '@saltcellar/hasher';
import {
  inspectRow,
  kindOfRow,
  neededEntries,
  stripPadding,
  type ReadableRow,
  type UnreadableRow,
} from '@saltcellar/hasher/internal';
import type { HashRow } from '@saltcellar/sql/internal';
import type { Config } from '../config.js';
import { shapeOf } from '../shapes.js';
import { Findings, shownId, type Finding, type RowId, type Source } from '../source.js';
import { toBlock, type Block } from './shared-hashes.js';

export interface Batch extends Pick<Source, 'columns'> {
  rows: HashRow[];
  /** How many rows came before these. */
  offset: number;
}

/** Rows by grade, format and pepper key, and by the index of each `legacy` entry that they need. */
export type Counts = Record<
  'grades' | 'formats' | 'pepperKeys' | 'entries' | 'wrappedEntries' | 'besideSalt',
  Map<string | number, number>
>;
export type ProblemKind = { grade: Grade; code: string; isUnsupported?: true | undefined };

export interface Summary {
  counts: Counts;
  problems: (ProblemKind & Finding)[];
  block: Block;
  /** One readable row of each kind and length. */
  samples: HashRow[];
}

export const noCounts = (): Counts => ({
  grades: new Map(),
  formats: new Map(),
  pepperKeys: new Map(),
  entries: new Map(),
  wrappedEntries: new Map(),
  besideSalt: new Map(),
});

export function increase(counts: Counts['grades'], key: string | number | undefined, by: number = 1): void {
  if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + by);
}

const SALTED = ['bcrypt', 'argon2', 'pbkdf2', 'scrypt'];
export const NO_FORMAT = 'No enabled format reads this';

export function reasonFor({ problem, text }: UnreadableRow, stored: string): string {
  if (problem.code !== 'SALTCELLAR_UNKNOWN_FORMAT' || problem.isUnsupported) return problem.message;
  if (/^(null|\\N)$/i.test(text ?? stored))
    return 'The text NULL, probably from an import. Set it to SQL NULL.';
  if ((text ?? stored).includes('"secretData"'))
    return "A Keycloak credential. Add `{ format: 'keycloak' }` to `legacy`.";
  return problem.format === 'wrapped'
    ? 'Wrapped, and the `legacy` entry that it was wrapped under is not listed. Put the entry back.'
    : `${NO_FORMAT}: ${shapeOf(text ?? stored)}.`;
}

/** A hash with a salt of its own has no use for a salt column, unless the old app joined that to the password. */
function ignoresItsSalt({ salt = '', text, readings }: ReadableRow): boolean {
  // Some apps keep a copy of the hash's own salt.
  if (text.includes(stripPadding(salt)) || readings.some(({ usesSaltColumn }) => usesSaltColumn))
    return false;
  return readings.some(({ entry, derivation }) => !entry && SALTED.includes(derivation.algorithm));
}

export function summarise(batch: Batch, config: Config): Summary {
  const counts = noCounts();
  const problems = new Findings<ProblemKind>();
  const samples = new Map<string, HashRow>();
  const texts: string[] = [];
  const ids: RowId[] = [];

  batch.rows.forEach((stored, index) => {
    const row = config.read(stored);
    const { format, grade } = inspectRow(row, config.settings);
    increase(counts.grades, grade);
    increase(counts.formats, format);
    if (row.state === 'unusable') return;

    const id = shownId(stored, batch.offset + index + 1, batch);
    const text = row.text ?? stripPadding(stored.hash ?? '');
    ids.push(id);
    texts.push(text);
    increase(counts.pepperKeys, row.keyId);
    if (row.state === 'unreadable') {
      const { code, isUnsupported } = row.problem;
      problems.add({ grade, code, isUnsupported, reason: reasonFor(row, text), rows: 1, ids: [id] });
      return;
    }
    if (grade !== 'current' && ignoresItsSalt(row)) increase(counts.besideSalt, format);
    samples.set(`${kindOfRow(row)} ${text.length} ${row.salt?.length} ${row.keyId}`, stored);
    for (const entry of config.entries.size > 0 ? neededEntries(row) : []) {
      const listedAt = config.entries.get(entry)?.index;
      increase(counts.entries, listedAt);
      if (row.outer) increase(counts.wrappedEntries, listedAt);
    }
  });
  return { counts, problems: problems.list(), block: toBlock(texts, ids), samples: [...samples.values()] };
}
