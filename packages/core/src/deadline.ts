import { isTestMode, Series } from '@saltcellar/hasher/internal';

/** The floor is set this far above the slowest median, and moved only when it leaves the range. */
const MARGIN = { target: 1.5, least: 1.15, most: 2.5 };

/** Resolves at a moment on the `performance.now()` clock. */
export async function sleepUntil(moment: number): Promise<void> {
  const remainingMs = moment - performance.now();
  if (remainingMs > 0 && !isTestMode())
    await new Promise((resolve) => setTimeout(resolve, Math.ceil(remainingMs)));
}

/** How long a failure must take, apart from its wait in the queue, to look like any other. */
export class FailureFloor {
  readonly #floors = new Map<string, number>();
  readonly #overhead = new Series();
  /** Kept apart too, or a run of unknown names would hide a store that is slower on a hit. */
  readonly #overheadOnHit = new Series();

  /** The time around the hashing: the throttle, the store and the trips to a worker. */
  recordOverhead(ms: number, isHit: boolean): void {
    this.#overhead.add(ms);
    if (isHit) this.#overheadOnHit.add(ms);
  }

  ms(slowest: { band: string; ms: number }): number {
    const onHit = this.#overheadOnHit.isTrusted ? this.#overheadOnHit.median() : 0;
    const needed = slowest.ms + Math.max(this.#overhead.median(), onHit);
    const floor = this.#floors.get(slowest.band) ?? 0;
    // A floor that followed every sample would itself tell what was tried last.
    if (floor >= needed * MARGIN.least && floor <= needed * MARGIN.most) return floor;
    this.#floors.set(slowest.band, needed * MARGIN.target);
    return needed * MARGIN.target;
  }
}
