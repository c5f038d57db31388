import { estimateMs, kindOf } from '../recipes/costs.js';
import type { Derivation } from '../recipes/recipe.js';
import { growsWithPassword } from '../recipes/password-transform.js';

const KEPT_SAMPLES = 9;
/** With fewer samples than this, one stall could explain them all, so they are trusted only for a while. */
const TRUSTED_SAMPLES = 3;
const PROVISIONAL_MS = 10 * 60_000;
const MAX_SERIES = 1024;

/** The last few durations of one operation. Taking their median hides an occasional stall. */
export class Series {
  readonly #samples: number[] = [];
  #updatedAt = 0;

  add(ms: number): void {
    if (this.#samples.push(ms) > KEPT_SAMPLES) this.#samples.shift();
    this.#updatedAt = performance.now();
  }

  get isTrusted(): boolean {
    return this.#samples.length >= TRUSTED_SAMPLES;
  }

  /** The median duration. If there are only one or two old samples, it is capped at twice `estimate`. */
  median(estimate: number = Infinity): number {
    const { length } = this.#samples;
    const median = this.#samples.toSorted((a, b) => a - b)[(length - 1) >> 1] ?? 0;
    const isDoubtful = !this.isTrusted && performance.now() - this.#updatedAt > PROVISIONAL_MS;
    return isDoubtful ? Math.min(median, 2 * estimate) : median;
  }
}

/**
 * Groups password lengths into bands. Each band ends at 1.4 times the length of the one before, and the
 * margin of the minimum failure time covers that difference.
 */
export const lengthBand = (bytes: number): number => Math.ceil(2 * Math.log2(Math.max(bytes, 64) / 64));
const bandBytes = (band: number): number => 64 * 2 ** (band / 2);

/** How long each kind of derivation takes on this machine. */
export class Timings {
  readonly #byKind = new Map<string, Map<number, Series>>();

  record(derivation: Derivation, passwordBytes: number, ms: number): void {
    const kind = kindOf(derivation);
    const bands = this.#byKind.get(kind) ?? new Map<number, Series>();
    // Re-inserting keeps the map in order of use, so that the least recently used kind is evicted.
    this.#byKind.delete(kind);
    this.#byKind.set(kind, bands);
    if (this.#byKind.size > MAX_SERIES) this.#byKind.delete(this.#byKind.keys().next().value ?? '');

    const band = growsWithPassword(derivation) ? lengthBand(passwordBytes) : 0;
    const series = bands.get(band) ?? new Series();
    bands.set(band, series);
    series.add(ms);
  }

  expectedMs(derivation: Derivation, passwordBytes: number = 0): number {
    const band = growsWithPassword(derivation) ? lengthBand(passwordBytes) : 0;
    const estimateFor = (each: number): number => estimateMs(derivation, bandBytes(each));
    const [nearest] = [...(this.#byKind.get(kindOf(derivation)) ?? [])].sort(
      ([a], [b]) => Math.abs(a - band) - Math.abs(b - band),
    );
    if (!nearest) return estimateFor(band);
    // An unmeasured length is scaled from the nearest measured one, so that even its first attempt is
    // covered.
    const [measuredBand, series] = nearest;
    return (series.median(estimateFor(measuredBand)) * estimateFor(band)) / estimateFor(measuredBand);
  }
}
