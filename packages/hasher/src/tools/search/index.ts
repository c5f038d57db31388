// The search behind `detect`. It tries the named entries and then formulas. Every entry that it reports has
// been verified by the same code that checks a login.
import { setImmediate } from 'node:timers/promises';
import type { LegacyEntry } from '../../formats/entries.js';
import { parseStandard } from '../../formats/formula-entry.js';
import { parserFor } from '../../formats/index.js';
import { derive } from '../../pool/derive.js';
import { poolSettings } from '../../pool/settings.js';
import { claimsOf, type Reading, type StoredValue } from '../../read/claims.js';
import { columnsOf, readRow, type Stored } from '../../read/row.js';
import { estimateMs } from '../../recipes/costs.js';
import { resolveSettings } from '../../settings.js';
import { stripPadding } from '../../support/encoding.js';
import { findMatch, type RunDerivation } from '../../verify/match.js';
import { caveatsFor } from './caveats.js';
import {
  formulaEntry,
  namedEntries,
  rarityFactor,
  productEntries,
  searchEntries,
  slowEntries,
  standardEntries,
  withSaltSpellings,
  type KnownInputs,
} from './entries.js';
import { searchesOf } from './formulas.js';
import { DIGEST_SIZES, joinedSplits, separatedSplits, type Split } from './splits.js';

/** What `detect` found. */
export interface Detection {
  /** The `legacy` entries that reproduce the value. Empty if it needs none, or if none was found. */
  matches: LegacyEntry[];
  /** True if the value is self-describing, and the password verifies with no `legacy` entry. */
  needsNoEntry: boolean;
  /** True if nothing was found, and the time ran out before every candidate was tried. */
  timedOut: boolean;
  /**
   * Warnings about what this password could not decide, such as the text encoding. Absent if there are none.
   */
  caveats?: string[];
}

/** Candidates faster than this are tried even after a match, so that every equivalent entry is listed. */
const QUICK_MS = 0.1;
const SLOW_MS = 50;
const GUESSES_BETWEEN_PAUSES = 500;
/** Only this many of the likeliest splits get the slower searches. */
const LIKELY_SPLITS = 2;
const NOT_COMPUTED = new Uint8Array(0);

/**
 * Shortens a PBKDF2 key to one block. Its start does not depend on its length, so that rules out most entries
 * cheaply.
 */
function shortened(reading: Reading): Reading {
  if (reading.derivation.algorithm !== 'pbkdf2') return reading;
  return {
    ...reading,
    derivation: { ...reading.derivation, length: 16 },
    digest: reading.digest.subarray(0, 16),
  };
}

/** The `ascii` encoding accepts some wrong passwords, so it is offered only if UTF-8 does not match. */
function withoutNeedlessAscii(entries: LegacyEntry[]): LegacyEntry[] {
  const encodings = entries.map((entry) => (entry.format === 'digest' ? entry.encoding : undefined));
  return encodings.includes('utf8') ? entries.filter((_, index) => encodings[index] !== 'ascii') : entries;
}

class Search {
  readonly found = new Set<LegacyEntry>();
  timedOut = false;
  /** The ratio of the last slow hash's real time to its estimate. */
  #slowdown = 1;
  /** A cache of results, because many entries lead to the same computation. */
  readonly #results = new Map<string, Promise<Uint8Array>>();
  readonly #settings = resolveSettings({});
  readonly #known: KnownInputs;
  readonly #value: StoredValue;
  readonly #deadline: number;

  constructor(known: KnownInputs, value: StoredValue, deadline: number) {
    this.#known = known;
    this.#value = value;
    this.#deadline = deadline;
  }

  #hasTimeFor(ms: number): boolean {
    const hasTime = performance.now() + ms * this.#slowdown <= this.#deadline;
    this.timedOut ||= !hasTime;
    return hasTime;
  }

  readonly compute: RunDerivation = async (derivation, password) => {
    const { digest, ms } = await derive({ derivation, password });
    if (estimateMs(derivation) > SLOW_MS) this.#slowdown = Math.max(1, ms / estimateMs(derivation));
    return digest;
  };

  readonly #run: RunDerivation = async (derivation, bytes) => {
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

  async #check(reading: Reading, run: RunDerivation): Promise<void> {
    const { password } = this.#known;
    const short = shortened(reading);
    if (!(await findMatch({ readings: [short] }, password, run))) return;
    if (short === reading || (await findMatch({ readings: [reading] }, password, this.compute)))
      this.found.add(reading.entry as LegacyEntry);
  }

  /** Tries the entries on the pool, fastest first. It does nothing if a match was already found. */
  async tryEntries(entries: LegacyEntry[]): Promise<void> {
    if (this.found.size > 0) return;
    const readings = entries.flatMap((entry) => this.#readingsOf(entry));
    const costOf = (reading: Reading): number =>
      Math.floor(estimateMs(shortened(reading).derivation) * rarityFactor(reading, this.#value.salt));
    const costs = new Map(readings.map((reading) => [reading, costOf(reading)]));
    const queue = readings.sort((a, b) => (costs.get(a) ?? 0) - (costs.get(b) ?? 0)).values();
    const work = async (): Promise<void> => {
      for (const reading of queue) await this.#check(reading, this.#run);
    };
    await Promise.all(Array.from({ length: poolSettings().threads }, work));
  }

  /** Tries generated formulas on this thread, and yields to the event loop regularly. */
  async tryFormulas(splits: Split[], joined: Split[]): Promise<void> {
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
        const whole = split.isDoubleEncoded ? `base64(${inHex})` : formula;
        for (const reading of this.#readingsOf(formulaEntry(whole, layout, this.#known)))
          await this.#check(reading, this.compute);
      }
    }
  }
}

export async function search(known: KnownInputs, stored: Stored, deadline: number): Promise<Detection> {
  const { password } = known;
  const row = readRow(stored, resolveSettings({}));
  if (row.state === 'unusable') return { matches: [], needsNoEntry: false, timedOut: false };
  const { hash, salt } = columnsOf(stored);
  const text = stripPadding(hash);
  const search = new Search(known, { text, salt, unstripped: hash }, deadline);
  const plain = row.state === 'readable' ? await findMatch(row, password, search.compute) : undefined;
  // Nearly every phpass row comes from a product that alters passwords, so the search goes on to find its
  // entry.
  if (plain && plain.reading.format !== 'phpass')
    return { matches: [], needsNoEntry: true, timedOut: false, ...caveatsFor(text, password, []) };

  const isStandard = parseStandard(text) !== undefined;
  const splits = separatedSplits(text, salt && stripPadding(salt));
  const slow = (isCounted: boolean): LegacyEntry[] =>
    splits
      .filter((split) => split.salt)
      .slice(0, LIKELY_SPLITS)
      .flatMap((split) => withSaltSpellings(slowEntries(known, split, isCounted), split.salt));
  // If entries of several kinds match, only those of the earliest kind are reported.
  const kinds = [
    productEntries(password),
    namedEntries(known),
    searchEntries(text),
    isStandard ? withSaltSpellings(standardEntries(known), salt && stripPadding(salt)) : slow(false),
  ];
  const [products = [], named = [], ...usual] = kinds;
  await search.tryEntries(known.secret ? [...named, ...products] : [...products, ...named]);
  await search.tryEntries(slow(true));
  await Promise.all([
    isStandard ? undefined : search.tryFormulas(splits, salt ? [] : joinedSplits(text)),
    search.tryEntries(usual.flat()),
  ]);

  const [best = []] = [...kinds, [...search.found]]
    .map((entries) => entries.filter((entry) => search.found.has(entry)))
    .filter((entries) => entries.length > 0);
  const matches = withoutNeedlessAscii(best);
  if (matches.length === 0) return { matches, needsNoEntry: plain !== undefined, timedOut: search.timedOut };
  return { matches, needsNoEntry: false, timedOut: false, ...caveatsFor(text, password, matches) };
}
