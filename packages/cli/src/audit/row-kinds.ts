// What depends on the kind of a row and not on the row: the time of a wrong password, and the room to rewrite it.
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
/** Estimates are rough between algorithms, so a kind is measured unless it is this many times quicker. */
const ESTIMATE_ERROR = 10;
const RUNS = 3;
const TIME_FOR_ONE_KIND_MS = 200;
const MARGIN = 1.25;
/** Its loose accent has this password tried both as typed and composed, and an attacker would choose so. */
const TWO_SPELLINGS = 'cafe\u0301 password';

export class RowKinds {
  /** The length of what `harden` would write, at its longest. */
  hardenedLength = 0;
  readonly #config: Config;
  readonly #timed = new Set<string>();
  /** The costliest row of each mix of algorithms. */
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
      // A row that `harden` refuses needs no room.
    }
  }

  /** The hasher keeps the times, as it does for logins. */
  async #fail(row: Row): Promise<void> {
    const kind = row.state === 'readable' ? kindOfRow(row) : '';
    if (this.#timed.has(kind)) return;
    this.#timed.add(kind);
    const start = performance.now();
    for (let run = 0; run < RUNS && performance.now() - start < TIME_FOR_ONE_KIND_MS; run++) {
      await this.#config.login(row, randomUUID(), { upgrade: false });
    }
  }

  /** Tries a wrong password on those of the slowest kinds that are not timed yet, as a login would. */
  async failureTimeMs(): Promise<number> {
    const kinds = [...this.#slowest.values()].sort((a, b) => b.estimate - a.estimate);
    const least = (kinds[0]?.estimate ?? 0) / ESTIMATE_ERROR;
    const measured = kinds.filter(
      ({ row, estimate }, index) =>
        row.customFormats.length > 0 || (index < MAX_MEASURED && estimate >= least),
    );
    for (const { row } of measured) await this.#fail(row);
    if (measured.length === 0) await this.#fail({ state: 'unusable' });
    return Math.ceil((this.#config.slowestFailure(TWO_SPELLINGS).ms * MARGIN) / 10) * 10;
  }
}
