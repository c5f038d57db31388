// Measures how long a wrong password takes, and how long a rewritten hash is. Both depend only on a row's
// algorithms and costs (its kind), so a few sample rows stand for the whole table.
import { randomUUID } from 'node:crypto';
import {
  estimateFailureMs,
  kindOfRow,
  planHardening,
  planHash,
  preview,
  type ReadableRow,
  type Row,
} from '@saltcellar/hasher/internal';
import type { Config } from '../config.js';

const MAX_MEASURED = 8;
/**
 * Estimates compare algorithms only roughly. A kind is skipped only if its estimate is this many times below
 * the slowest one.
 */
const ESTIMATE_ERROR = 10;
const RUNS = 3;
const TIME_FOR_ONE_KIND_MS = 200;
const MARGIN = 1.25;
/**
 * A password with a combining accent is tried twice: as typed, and in Unicode's composed form. That is the
 * slowest failure, so it is the one that an attacker would choose.
 */
const DECOMPOSED_PASSWORD = 'cafe\u0301 password';

export class RowSampler {
  /** The length of the longest value that `harden` would write. */
  hardenedLength = 0;
  readonly #config: Config;
  readonly #timed = new Set<string>();
  /** The most expensive row for each combination of algorithms. */
  readonly #slowest = new Map<string, { row: ReadableRow; estimate: number }>();

  constructor(config: Config) {
    this.#config = config;
  }

  get newHashLength(): number {
    const { settings } = this.#config;
    return preview(planHash('any password', settings), settings).length;
  }

  add(row: ReadableRow): void {
    const algorithms = kindOfRow(row).replace(/ \d+/g, '');
    const estimate = estimateFailureMs(row);
    if (estimate > (this.#slowest.get(algorithms)?.estimate ?? -1))
      this.#slowest.set(algorithms, { row, estimate });
    try {
      const rewrite = planHardening(row, this.#config.settings);
      if (rewrite)
        this.hardenedLength = Math.max(this.hardenedLength, preview(rewrite, this.#config.settings).length);
    } catch {
      // `harden` would refuse this row, so it has no effect on the column's width.
    }
  }

  /** Tries a wrong password on a row a few times. The hasher records the timings, as it does for logins. */
  async #timeFailure(row: Row): Promise<void> {
    const kind = row.state === 'readable' ? kindOfRow(row) : '';
    if (this.#timed.has(kind)) return;
    this.#timed.add(kind);
    const start = performance.now();
    for (let run = 0; run < RUNS && performance.now() - start < TIME_FOR_ONE_KIND_MS; run++) {
      await this.#config.login(row, randomUUID(), { upgrade: false });
    }
  }

  /** Times the slowest kinds that are not timed yet, and returns the `failureTimeMs` to recommend. */
  async failureTimeMs(): Promise<number> {
    const kinds = [...this.#slowest.values()].sort((a, b) => b.estimate - a.estimate);
    const minimumEstimate = (kinds[0]?.estimate ?? 0) / ESTIMATE_ERROR;
    const measured = kinds.filter(
      ({ row, estimate }, index) =>
        row.customFormats.length > 0 || (index < MAX_MEASURED && estimate >= minimumEstimate),
    );
    for (const { row } of measured) await this.#timeFailure(row);
    if (measured.length === 0) await this.#timeFailure({ state: 'unusable' });

    const slowestMs = this.#config.slowestFailure(DECOMPOSED_PASSWORD).ms;
    return Math.ceil((slowestMs * MARGIN) / 10) * 10;
  }
}
