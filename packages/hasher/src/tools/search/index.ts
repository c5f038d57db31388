// Tries the named entries, and then formulas. Whatever it reports has verified through the real reader.
import { setImmediate } from 'node:timers/promises';
import type { LegacyEntry } from '../../formats/entries.js';
import { parseStandard } from '../../formats/formula-entry.js';
import { parserFor } from '../../formats/index.js';
import { derive } from '../../pool/derive.js';
import { poolSettings } from '../../pool/settings.js';
import { claimsOf, type Reading, type Value } from '../../read/claims.js';
import { columnsOf, readRow, type Stored } from '../../read/row.js';
import { estimateMs } from '../../recipes/costs.js';
import { resolveSettings } from '../../settings.js';
import { stripPadding } from '../../support/encoding.js';
import { findMatch, type Run } from '../../verify/match.js';
import { caveatsOn } from './caveats.js';
import {
  formulaEntry,
  namedEntries,
  oddsAgainst,
  productEntries,
  searchEntries,
  slowEntries,
  standardEntries,
  type Known,
} from './entries.js';
import { searchesOf } from './formulas.js';
import { DIGEST_SIZES, joinedSplits, separatedSplits, type Split } from './splits.js';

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
const SLOW_MS = 50;
const GUESSES_BETWEEN_PAUSES = 500;
/** Of the ways to split a text, how many get more than the quickest search. */
const LIKELY_SPLITS = 2;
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

/** `ascii` admits wrong passwords, so it is offered only where UTF-8 does not match as well. */
function withoutNeedlessAscii(entries: LegacyEntry[]): LegacyEntry[] {
  const encodings = entries.map((entry) => (entry.format === 'digest' ? entry.encoding : undefined));
  return encodings.includes('utf8') ? entries.filter((_, index) => encodings[index] !== 'ascii') : entries;
}

class Search {
  readonly found = new Set<LegacyEntry>();
  timedOut = false;
  /** How much longer than its estimate the last slow hash took. */
  #slowdown = 1;
  /** Many entries come to one computation. It is made once, and then speaks for all of them. */
  readonly #results = new Map<string, Promise<Uint8Array>>();
  readonly #settings = resolveSettings({});
  readonly #known: Known;
  readonly #value: Value;
  readonly #deadline: number;

  constructor(known: Known, value: Value, deadline: number) {
    this.#known = known;
    this.#value = value;
    this.#deadline = deadline;
  }

  #hasTimeFor(ms: number): boolean {
    const hasTime = performance.now() + ms * this.#slowdown <= this.#deadline;
    this.timedOut ||= !hasTime;
    return hasTime;
  }

  readonly compute: Run = async (derivation, password) => {
    const { digest, ms } = await derive({ derivation, password });
    if (estimateMs(derivation) > SLOW_MS) this.#slowdown = Math.max(1, ms / estimateMs(derivation));
    return digest;
  };

  readonly #run: Run = async (derivation, bytes) => {
    const key = JSON.stringify([derivation, bytes]);
    if (!this.#results.has(key)) {
      const ms = estimateMs(derivation);
      if ((this.found.size > 0 && ms > QUICK_MS) || !this.#hasTimeFor(ms)) return NOT_COMPUTED;
      this.#results.set(key, this.compute(derivation, bytes));
    }
    return this.#results.get(key) ?? NOT_COMPUTED;
  };

  #readingsOf(entry: LegacyEntry): Reading[] {
    const settings = this.#settings;
    const claims = claimsOf(this.#value, {
      ...settings,
      parsers: [parserFor(entry, 'detect', settings.limits)],
    });
    return 'readings' in claims ? claims.readings : [];
  }

  async #check(reading: Reading, run: Run): Promise<void> {
    const { password } = this.#known;
    const short = shortened(reading);
    if (!(await findMatch({ readings: [short] }, password, run))) return;
    if (short === reading || (await findMatch({ readings: [reading] }, password, this.compute)))
      this.found.add(reading.entry as LegacyEntry);
  }

  /** Tries the entries in the pool, quickest first, unless the answer is known already. */
  async try(entries: LegacyEntry[]): Promise<void> {
    if (this.found.size > 0) return;
    const readings = entries.flatMap((entry) => this.#readingsOf(entry));
    const costOf = (reading: Reading): number =>
      Math.floor(estimateMs(shortened(reading).derivation) * oddsAgainst(reading, this.#value.salt));
    const costs = new Map(readings.map((reading) => [reading, costOf(reading)]));
    const queue = readings.sort((a, b) => (costs.get(a) ?? 0) - (costs.get(b) ?? 0)).values();
    const work = async (): Promise<void> => {
      for (const reading of queue) await this.#check(reading, this.#run);
    };
    await Promise.all(Array.from({ length: poolSettings().threads }, work));
  }

  /** Runs on this thread, in short spells. */
  async guess(splits: Split[], joined: Split[]): Promise<void> {
    const fitting = splits.filter(({ digest }) => DIGEST_SIZES.includes(digest.length));
    const searches = [...fitting, ...joined].map((split, index) =>
      searchesOf(this.#known, split)
        .slice(0, index < LIKELY_SPLITS ? undefined : 1)
        .map((guesses, depth) => ({ split, guesses, depth: index < fitting.length ? depth : depth + 1 })),
    );
    const rounds = searches.flat().sort((a, b) => a.depth - b.depth);
    let count = 0;
    for (const { split, guesses } of rounds) {
      for (const { formula, bytes, isHex, layout = split.layout } of guesses) {
        if (count++ % GUESSES_BETWEEN_PAUSES === 0) await setImmediate();
        if (this.found.size > 0 || !this.#hasTimeFor(0)) return;
        if (!bytes.equals(split.digest)) continue;
        const inHex = isHex ? formula : `hex(${formula})`;
        const whole = split.isSpelledTwice ? `base64(${inHex})` : formula;
        for (const reading of this.#readingsOf(formulaEntry(whole, layout, this.#known)))
          await this.#check(reading, this.compute);
      }
    }
  }
}

export async function search(known: Known, stored: Stored, deadline: number): Promise<Detection> {
  const { password } = known;
  const row = readRow(stored, resolveSettings({}));
  if (row.state === 'unusable') return { matches: [], needsNoEntry: false, timedOut: false };
  const { hash, salt } = columnsOf(stored);
  const text = stripPadding(hash);
  const search = new Search(known, { text, salt, unstripped: hash }, deadline);
  const plain = row.state === 'readable' ? await findMatch(row, password, search.compute) : undefined;
  // Nearly every phpass row is from a product that edits passwords, so its entries are searched for.
  if (plain && plain.reading.format !== 'phpass')
    return { matches: [], needsNoEntry: true, timedOut: false, ...caveatsOn(text, password, []) };

  const isStandard = parseStandard(text) !== undefined;
  const splits = separatedSplits(text, salt && stripPadding(salt));
  const slow = (isCounted: boolean): LegacyEntry[] =>
    splits
      .filter((split) => split.salt)
      .slice(0, LIKELY_SPLITS)
      .flatMap((split) => slowEntries(known, split, isCounted));
  // Where several kinds of entry give the value, the first kind is reported.
  const kinds = [
    productEntries(password),
    namedEntries(known),
    searchEntries(text),
    isStandard ? standardEntries(known) : slow(false),
  ];
  const [products = [], named = [], ...usual] = kinds;
  await search.try(known.secret ? [...named, ...products] : [...products, ...named]);
  await search.try(slow(true));
  await Promise.all([
    isStandard ? undefined : search.guess(splits, salt ? [] : joinedSplits(text)),
    search.try(usual.flat()),
  ]);

  const [best = []] = [...kinds, [...search.found]]
    .map((entries) => entries.filter((entry) => search.found.has(entry)))
    .filter((entries) => entries.length > 0);
  const matches = withoutNeedlessAscii(best);
  if (matches.length === 0) return { matches, needsNoEntry: plain !== undefined, timedOut: search.timedOut };
  return { matches, needsNoEntry: false, timedOut: false, ...caveatsOn(text, password, matches) };
}
