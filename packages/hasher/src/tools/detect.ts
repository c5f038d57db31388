import type { LegacyEntry } from '../formats/entries.js';
import { parserFor } from '../formats/index.js';
import { derive } from '../pool/derive.js';
import { poolSettings } from '../pool/settings.js';
import { claimsOf, type Reading } from '../read/claims.js';
import { columnsOf, readRow, type Stored } from '../read/row.js';
import { estimateMs } from '../recipes/costs.js';
import { resolveSettings, type Settings } from '../settings.js';
import { stripPadding } from '../support/encoding.js';
import { assertString } from '../support/errors.js';
import { checkOptions, is } from '../support/options.js';
import { findMatch, type Run } from '../verify/match.js';
import { caveatsOn } from './caveats.js';
import { productEntries, searchEntries } from './detect-candidates.js';

/** What `detect` found. */
export interface Detection {
  /** The `legacy` entries that reproduce the value. Empty if it needs none, or if none was found. */
  matches: LegacyEntry[];
  /** The value names its format, and the password verifies with no configuration. */
  needsNoEntry: boolean;
  /** The time ran out before every candidate was tried. */
  timedOut: boolean;
  /** What this password leaves open, and which entries that concerns. Absent if nothing. */
  caveats?: string[];
}

/** Candidates quicker than this are all tried, so that every way to write the entry is listed. */
const QUICK_MS = 0.1;
const NOT_COMPUTED = new Uint8Array(0);

/** The start of a PBKDF2 key does not depend on its length, so one block rules most entries out. */
function shortened(reading: Reading): Reading {
  if (reading.derivation.algorithm !== 'pbkdf2') return reading;
  return {
    ...reading,
    derivation: { ...reading.derivation, length: 16 },
    digest: reading.digest.subarray(0, 16),
  };
}

/** The readings that the entries give, likeliest first, and within that the quickest. */
function candidates(password: string, stored: Stored, settings: Settings): Reading[] {
  const { hash, salt } = columnsOf(stored);
  const value = { text: stripPadding(hash), salt, unstripped: hash };
  return [productEntries(password), searchEntries(value.text)].flatMap((entries) =>
    entries
      .flatMap((entry) => {
        const claims = claimsOf(value, { ...settings, parsers: [parserFor(entry)] });
        return 'readings' in claims ? claims.readings : [];
      })
      .sort((a, b) => estimateMs(shortened(a).derivation) - estimateMs(shortened(b).derivation)),
  );
}

/** `ascii` admits wrong passwords, so it is offered only where UTF-8 does not match as well. */
function withoutNeedlessAscii(entries: LegacyEntry[]): LegacyEntry[] {
  const encodings = entries.map((entry) => (entry.format === 'digest' ? entry.encoding : undefined));
  return encodings.includes('utf8') ? entries.filter((_, index) => encodings[index] !== 'ascii') : entries;
}

/** Finds the `legacy` entry for a stored value, given the password that it was made from. */
export async function detect(
  password: string,
  stored: Stored,
  options: { timeLimitMs?: number } = {},
): Promise<Detection> {
  assertString(password, 'password');
  checkOptions('detect', options, { timeLimitMs: is.integer(1) });
  const deadline = performance.now() + (options.timeLimitMs ?? 20_000);
  const settings = resolveSettings({});
  const row = readRow(stored, settings);
  if (row.state === 'unusable') return { matches: [], needsNoEntry: false, timedOut: false };

  const found = new Set<Reading>();
  let timedOut = false;
  // Many entries come to one computation. It is made once, and then speaks for all of them.
  const results = new Map<string, Promise<Uint8Array>>();
  const compute: Run = async (derivation, bytes) => (await derive({ derivation, password: bytes })).digest;
  const run: Run = async (derivation, bytes) => {
    const key = JSON.stringify([derivation, bytes]);
    if (!results.has(key)) {
      if (found.size > 0 && estimateMs(derivation) > QUICK_MS) return NOT_COMPUTED;
      timedOut ||= performance.now() > deadline;
      if (timedOut) return NOT_COMPUTED;
      results.set(key, compute(derivation, bytes));
    }
    return results.get(key) ?? NOT_COMPUTED;
  };
  const plain = row.state === 'readable' ? await findMatch(row, password, compute) : undefined;
  // Nearly every phpass row is from a product that edits passwords, so its entries are searched for.
  if (plain && plain.reading.format !== 'phpass')
    return { matches: [], needsNoEntry: true, timedOut, ...caveatsOn(columnsOf(stored).hash, password, []) };

  const all = candidates(password, stored, settings);
  const queue = all.values();
  const work = async (): Promise<void> => {
    for (const reading of queue) {
      const isLikely = await findMatch({ readings: [shortened(reading)] }, password, run);
      if (isLikely && (await findMatch({ readings: [reading] }, password, compute))) found.add(reading);
    }
  };
  await Promise.all(Array.from({ length: poolSettings().threads }, work));

  const entries = new Set(
    all.flatMap((reading) => (found.has(reading) && reading.entry ? [reading.entry] : [])),
  );
  const matches = withoutNeedlessAscii([...entries]);
  return {
    matches,
    ...(matches.length > 0 && caveatsOn(columnsOf(stored).hash, password, matches)),
    needsNoEntry: false,
    timedOut: timedOut && found.size === 0,
  };
}
