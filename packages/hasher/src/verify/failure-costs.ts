// Works out what a wrong password costs, so that a failed login does not reveal what kind of row it met.
import { NORMALIZED_FORMATS } from '../read/claims.js';
import { compareCost } from '../recipes/costs.js';
import type { Derivation } from '../recipes/recipe.js';
import type { Settings } from '../settings.js';
import { attemptsOf } from './match.js';
import { newPasswordBytes } from './rewrite.js';
import { kindOfRow, type RowShape } from './row-kind.js';
import { lengthBand, Series, type Timings } from './timings.js';

export interface HashStep {
  derivation: Derivation;
  password: Uint8Array;
}

const NO_ROW: RowShape = { readings: [], customFormats: [] };
const MAX_KINDS = 32;

function stepsOf({ readings, outer }: RowShape, password: string): HashStep[] {
  return attemptsOf(readings, password).flatMap(({ reading, bytes }) => [
    { derivation: reading.derivation, password: bytes },
    ...(outer ? [{ derivation: outer.derivation, password: new Uint8Array(0) }] : []),
  ]);
}

/**
 * The dummy hashes to run after a failure, so that it does at least as much work as a failure on a current
 * row.
 */
export function dummyHashes(row: RowShape = NO_ROW, password: string, settings: Settings): HashStep[] {
  const bytes = newPasswordBytes(password, settings);
  // A current row is hashed twice if normalising changes the password: once in NFC, and once as typed.
  const triesNfc = settings.normalize && NORMALIZED_FORMATS.includes(settings.format);
  const hashesOnCurrentRow = triesNfc && password.normalize('NFC') !== password ? 2 : 1;
  const done = stepsOf(row, password).filter(({ derivation }) =>
    ['equal', 'more'].includes(compareCost(derivation, settings.current) ?? ''),
  );
  const length = Math.max(0, hashesOnCurrentRow - done.length);
  return Array.from({ length }, () => ({ derivation: settings.current, password: bytes }));
}

/**
 * Remembers the kinds of row that logins have met, to predict how long a wrong password takes on the slowest.
 */
export class FailureCosts {
  readonly #kinds = new Map<string, RowShape>();
  readonly #customTimes = new Map<string, Series>();
  readonly #settings: Settings;
  readonly #timings: Timings;

  constructor(settings: Settings, timings: Timings) {
    this.#settings = settings;
    this.#timings = timings;
  }

  remember(row: RowShape): void {
    const kind = kindOfRow(row);
    if (this.#kinds.has(kind)) return;
    // Only the recipes are needed. A digest or a plaintext password must not stay in memory here.
    const withoutSecrets = { digest: new Uint8Array(0), clearText: undefined };
    this.#kinds.set(kind, {
      readings: row.readings.map((reading) => ({ ...reading, ...withoutSecrets })),
      outer: row.outer && { ...row.outer, ...withoutSecrets },
      customFormats: row.customFormats,
    });
    if (this.#kinds.size <= MAX_KINDS) return;
    const [quickest] = [...this.#kinds].sort(([, a], [, b]) => this.costOf(a, '').ms - this.costOf(b, '').ms);
    this.#kinds.delete(quickest?.[0] ?? kind);
  }

  recordCustom(id: string, ms: number): void {
    const series = this.#customTimes.get(id) ?? new Series();
    this.#customTimes.set(id, series);
    series.add(ms);
  }

  costOf(row: RowShape, password: string): { ms: number; steps: number } {
    const steps = [...stepsOf(row, password), ...dummyHashes(row, password, this.#settings)];
    const times = [
      ...steps.map((step) => this.#timings.expectedMs(step.derivation, step.password.length)),
      ...row.customFormats.map(({ id }) => this.#customTimes.get(id)?.median(0) ?? 0),
    ];
    return { ms: times.reduce((sum, ms) => sum + ms, 0), steps: times.length };
  }

  /**
   * How long this password would take to fail on the slowest kind of row. Passwords in the same `band` cost
   * about the same. Neither result depends on the row that is being tried.
   */
  slowest(password: string): { band: string; ms: number } {
    const costs = [NO_ROW, ...this.#kinds.values()].map((row) => this.costOf(row, password));
    // The steps are counted relative to a plain password, so that meeting a faster kind of row keeps the same
    // band.
    const extraSteps = [NO_ROW, ...this.#kinds.values()].map(
      (row, index) => (costs[index]?.steps ?? 0) - this.costOf(row, 'a').steps,
    );
    const band = `${lengthBand(Buffer.byteLength(password))} ${Math.max(...extraSteps)}`;
    return { band, ms: Math.max(...costs.map(({ ms }) => ms)) };
  }
}
