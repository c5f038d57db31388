// Every failed login must take the same time, or its time would show whether the account exists.
import { isTestMode, Series } from '@saltcellar/hasher/internal';

/** The minimum is set to 1.5 times what the slowest failure needs, and is moved only when it leaves the range. */
const MARGIN = { target: 1.5, least: 1.15, most: 2.5 };

/** Resolves at a moment on the `performance.now()` clock. */
export async function sleepUntil(moment: number): Promise<void> {
  const remainingMs = moment - performance.now();
  if (remainingMs > 0 && !isTestMode())
    await new Promise((resolve) => setTimeout(resolve, Math.ceil(remainingMs)));
}

/** Learns how long a failed login must take to look like any other. Its wait in the hashing queue is extra. */
export class MinimumFailureTime {
  /** By band of password lengths, because some algorithms take longer for a longer password. */
  readonly #minimums = new Map<string, number>();
  readonly #overhead = new Series();
  /** A store may be slower when it finds a row. A run of unknown usernames must not hide that. */
  readonly #overheadWhenFound = new Series();

  /** Records the time that a login spent outside the hash: in the limiter, the store and the worker pool. */
  recordOverhead(ms: number, wasAccountFound: boolean): void {
    this.#overhead.add(ms);
    if (wasAccountFound) this.#overheadWhenFound.add(ms);
  }

  ms(slowestHash: { band: string; ms: number }): number {
    const whenFound = this.#overheadWhenFound.isTrusted ? this.#overheadWhenFound.median() : 0;
    const needed = slowestHash.ms + Math.max(this.#overhead.median(), whenFound);
    const minimum = this.#minimums.get(slowestHash.band) ?? 0;
    // If the minimum followed every sample, it would reveal what kind of account was tried last.
    if (minimum >= needed * MARGIN.least && minimum <= needed * MARGIN.most) return minimum;
    this.#minimums.set(slowestHash.band, needed * MARGIN.target);
    return needed * MARGIN.target;
  }
}
