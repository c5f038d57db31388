// Reduces a batch of rows to counts and samples. The result is plain data, so a worker thread can send it.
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
import { entryLabel, type Config, type ListedEntry } from '../config.js';
import { describeShape } from '../shapes.js';
import { Findings, displayId, type Finding, type RowId, type Source } from '../source.js';
import { toFingerprintBlock, type FingerprintBlock } from './shared-hashes.js';

export interface Batch extends Pick<Source, 'columns'> {
  rows: HashRow[];
  /** How many rows came before these. */
  offset: number;
}

/** Row counts by grade, by format, by pepper key, and by the index of each `legacy` entry that they need. */
export type Counts = Record<
  'grades' | 'formats' | 'pepperKeys' | 'entries' | 'wrappedEntries' | 'saltlessEntries' | 'besideSalt',
  Map<string | number, number>
>;
export type ProblemKind = { grade: Grade; code: string; isUnsupported?: true | undefined };

export interface Summary {
  counts: Counts;
  problems: (ProblemKind & Finding)[];
  block: FingerprintBlock;
  /** One readable row of each kind and length. */
  samples: HashRow[];
}

export const emptyCounts = (): Counts => ({
  grades: new Map(),
  formats: new Map(),
  pepperKeys: new Map(),
  entries: new Map(),
  wrappedEntries: new Map(),
  saltlessEntries: new Map(),
  besideSalt: new Map(),
});

export function increment(counts: Counts['grades'], key: string | number | undefined, by: number = 1): void {
  if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + by);
}

const SELF_SALTED_ALGORITHMS = ['bcrypt', 'argon2', 'pbkdf2', 'scrypt'];
export const NO_FORMAT = 'No enabled format reads this';

/** Explains why a row cannot be read, without showing its value. */
export function unreadableReason({ problem, text }: UnreadableRow, stored: string): string {
  if (problem.code !== 'SALTCELLAR_UNKNOWN_FORMAT' || problem.isUnsupported) return problem.message;
  if (/^(null|\\N)$/i.test(text ?? stored))
    return 'This is the text NULL, probably from an import. Set it to SQL NULL.';
  if ((text ?? stored).includes('"secretData"'))
    return "A Keycloak credential. Add `{ format: 'keycloak' }` to `legacy`.";
  return problem.format === 'wrapped'
    ? 'This was wrapped with a `legacy` entry that is no longer listed. Put the entry back.'
    : `${NO_FORMAT}: ${describeShape(text ?? stored)}.`;
}

/**
 * Whether the row has a value in its salt column that no format uses. A hash that contains its own salt needs
 * no such column, so the old app may have joined that value to the password.
 */
function hasUnusedSalt({ salt = '', text, readings }: ReadableRow): boolean {
  // Some apps store a copy of the hash's own salt in the column, which is harmless.
  if (text.includes(stripPadding(salt)) || readings.some(({ usesSaltColumn }) => usesSaltColumn))
    return false;
  return readings.some(
    ({ entry, derivation }) => !entry && SELF_SALTED_ALGORITHMS.includes(derivation.algorithm),
  );
}

/** One salt in each form that an entry may require. The first is valid as text, as hex and as base64. */
const TRIAL_SALTS = ['0'.repeat(32), '00000000-0000-0000-0000-000000000000'];
export const NO_SALT = 'No salt was found for this';

/** The `legacy` entries that would read this row if it had a salt. */
function entriesLackingSalt({ hash, salt }: HashRow, config: Config): ListedEntry[] {
  if (salt || config.entries.size === 0) return [];
  const readings = TRIAL_SALTS.flatMap((trial) => {
    const row = config.read({ hash, salt: trial });
    return row.state === 'readable' ? row.readings : [];
  });
  const entries = readings.flatMap(({ entry, usesSaltColumn }) => (entry && usesSaltColumn ? [entry] : []));
  return [...new Set(entries)].flatMap((entry) => config.entries.get(entry) ?? []);
}

export function summarise(batch: Batch, config: Config): Summary {
  const counts = emptyCounts();
  const problems = new Findings<ProblemKind>();
  const samples = new Map<string, HashRow>();
  const texts: string[] = [];
  const ids: RowId[] = [];
  const noteMissingSalt = (stored: HashRow): ListedEntry[] => {
    const entries = entriesLackingSalt(stored, config);
    for (const { index } of entries) increment(counts.saltlessEntries, index);
    return entries;
  };

  batch.rows.forEach((stored, index) => {
    const row = config.read(stored);
    const { format, grade } = inspectRow(row, config.settings);
    increment(counts.grades, grade);
    increment(counts.formats, format);
    if (row.state === 'unusable') return;

    const id = displayId(stored, batch.offset + index + 1, batch);
    const text = row.text ?? stripPadding(stored.hash ?? '');
    ids.push(id);
    texts.push(text);
    increment(counts.pepperKeys, row.keyId);
    if (row.state === 'unreadable') {
      const { code, isUnsupported } = row.problem;
      const lacking = noteMissingSalt(stored).map(entryLabel).join(' or ');
      const reason = lacking ? `${NO_SALT}, and ${lacking} needs one.` : unreadableReason(row, text);
      problems.add({ grade, code, isUnsupported, reason, rows: 1, ids: [id] });
      return;
    }
    if (grade !== 'current' && hasUnusedSalt(row)) increment(counts.besideSalt, format);
    samples.set(`${kindOfRow(row)} ${text.length} ${row.salt?.length} ${row.keyId}`, stored);
    for (const entry of config.entries.size > 0 ? neededEntries(row) : []) {
      const listedAt = config.entries.get(entry)?.index;
      increment(counts.entries, listedAt);
      if (row.outer) increment(counts.wrappedEntries, listedAt);
    }
  });
  // Without its salt, a row may be read by another entry. One row of each kind is enough to show that.
  for (const stored of samples.values()) noteMissingSalt(stored);
  return {
    counts,
    problems: problems.list(),
    block: toFingerprintBlock(texts, ids),
    samples: [...samples.values()],
  };
}
