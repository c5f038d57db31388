import { compareCost } from '../recipes/costs.js';
import type { Derivation } from '../recipes/recipe.js';
import type { Settings } from '../settings.js';
import { attemptsOf } from './match.js';
import { newPasswordBytes } from './rewrite.js';
import { kindOfRow, type RowShape } from './row-kind.js';
import { lengthBand, Series, type Timings } from './timings.js';

export interface Step {
  derivation: Derivation;
  password: Uint8Array;
}

const NO_ROW: RowShape = { readings: [], customFormats: [] };
const MAX_KINDS = 32;

function stepsOf({ readings, outer }: RowShape, password: string): Step[] {
  return attemptsOf(readings, password).flatMap(({ reading, bytes }) => [
    { derivation: reading.derivation, password: bytes },
    ...(outer ? [{ derivation: outer.derivation, password: new Uint8Array(0) }] : []),
  ]);
}

/** The dummy hashes that bring a failure up to the work of one on a current row. */
export function paddingSteps(row: RowShape = NO_ROW, password: string, settings: Settings): Step[] {
  const bytes = newPasswordBytes(password, settings);
  const spellings = bytes.equals(Buffer.from(password)) ? 1 : 2;
  const done = stepsOf(row, password).filter(({ derivation }) =>
    ['equal', 'more'].includes(compareCost(derivation, settings.current) ?? ''),
  );
  const length = Math.max(0, spellings - done.length);
  return Array.from({ length }, () => ({ derivation: settings.current, password: bytes }));
}

/** Remembers the kinds of row seen, to say how long a wrong password would take on the slowest. */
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
    // Only the recipes are needed. A digest or a clear-text password must not linger here.
    const forgotten = { digest: new Uint8Array(0), clearText: undefined };
    this.#kinds.set(kind, {
      readings: row.readings.map((reading) => ({ ...reading, ...forgotten })),
      outer: row.outer && { ...row.outer, ...forgotten },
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
    const steps = [...stepsOf(row, password), ...paddingSteps(row, password, this.#settings)];
    const times = [
      ...steps.map((step) => this.#timings.expectedMs(step.derivation, step.password.length)),
      ...row.customFormats.map(({ id }) => this.#customTimes.get(id)?.median(0) ?? 0),
    ];
    return { ms: times.reduce((sum, ms) => sum + ms, 0), steps: times.length };
  }

  /** Passwords in one `band` cost about the same. Neither figure depends on the row being tried. */
  slowest(password: string): { band: string; ms: number } {
    const costs = [NO_ROW, ...this.#kinds.values()].map((row) => this.costOf(row, password));
    // Counted against a plain password, so that meeting a quicker kind of row does not change the band.
    const extraSteps = [NO_ROW, ...this.#kinds.values()].map(
      (row, index) => (costs[index]?.steps ?? 0) - this.costOf(row, 'a').steps,
    );
    const band = `${lengthBand(Buffer.byteLength(password))} ${Math.max(...extraSteps)}`;
    return { band, ms: Math.max(...costs.map(({ ms }) => ms)) };
  }
}
