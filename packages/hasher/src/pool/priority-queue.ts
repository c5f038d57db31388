export interface Ranked {
  rank: number;
  expectedMs: number;
}

/**
 * A priority queue with one first-in, first-out bucket for each rank. There are few ranks, so no operation
 * slows down as more items wait.
 */
export class PriorityQueue<Waiter extends Ranked> {
  /** Sorted with the lowest rank first. An empty bucket is removed. */
  #buckets: { rank: number; workMs: number; waiters: Set<Waiter> }[] = [];

  get size(): number {
    return this.#buckets.reduce((sum, { waiters }) => sum + waiters.size, 0);
  }

  /** The expected time of all the items at this rank or a better (lower) one. */
  workMs(rank = Infinity): number {
    return this.#buckets.reduce((sum, bucket) => (bucket.rank <= rank ? sum + bucket.workMs : sum), 0);
  }

  first(): Waiter | undefined {
    return this.#buckets[0]?.waiters.values().next().value;
  }

  /** The buckets of the ranks that are worse than this one, the worst first. */
  bucketsAfter(rank: number): Iterable<Waiter>[] {
    return this.#buckets.flatMap((bucket) => (bucket.rank > rank ? [bucket.waiters] : [])).reverse();
  }

  add(waiter: Waiter): void {
    let bucket = this.#buckets.find(({ rank }) => rank === waiter.rank);
    if (!bucket) {
      bucket = { rank: waiter.rank, workMs: 0, waiters: new Set() };
      this.#buckets = [...this.#buckets, bucket].sort((a, b) => a.rank - b.rank);
    }
    bucket.waiters.add(waiter);
    bucket.workMs += waiter.expectedMs;
  }

  delete(waiter: Waiter): void {
    const bucket = this.#buckets.find(({ rank }) => rank === waiter.rank);
    if (!bucket?.waiters.delete(waiter)) return;
    bucket.workMs -= waiter.expectedMs;
    if (bucket.waiters.size === 0) this.#buckets.splice(this.#buckets.indexOf(bucket), 1);
  }

  move(waiter: Waiter, rank: number): void {
    this.delete(waiter);
    waiter.rank = rank;
    this.add(waiter);
  }
}
