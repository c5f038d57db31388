export interface Ranked {
  rank: number;
  expectedMs: number;
}

/** A line for each rank, in order of arrival. Ranks are few, so no step depends on how many are waiting. */
export class Lines<Waiter extends Ranked> {
  /** The lowest rank first. None is empty. */
  #lines: { rank: number; workMs: number; waiters: Set<Waiter> }[] = [];

  get size(): number {
    return this.#lines.reduce((sum, { waiters }) => sum + waiters.size, 0);
  }

  /** The work that waits at this rank and ahead of it. */
  workMs(rank = Infinity): number {
    return this.#lines.reduce((sum, line) => (line.rank <= rank ? sum + line.workMs : sum), 0);
  }

  first(): Waiter | undefined {
    return this.#lines[0]?.waiters.values().next().value;
  }

  /** The lines behind this rank, the last one first. */
  behind(rank: number): Iterable<Waiter>[] {
    return this.#lines.flatMap((line) => (line.rank > rank ? [line.waiters] : [])).reverse();
  }

  add(waiter: Waiter): void {
    let line = this.#lines.find(({ rank }) => rank === waiter.rank);
    if (!line) {
      line = { rank: waiter.rank, workMs: 0, waiters: new Set() };
      this.#lines = [...this.#lines, line].sort((a, b) => a.rank - b.rank);
    }
    line.waiters.add(waiter);
    line.workMs += waiter.expectedMs;
  }

  delete(waiter: Waiter): void {
    const line = this.#lines.find(({ rank }) => rank === waiter.rank);
    if (!line?.waiters.delete(waiter)) return;
    line.workMs -= waiter.expectedMs;
    if (line.waiters.size === 0) this.#lines.splice(this.#lines.indexOf(line), 1);
  }

  move(waiter: Waiter, rank: number): void {
    this.delete(waiter);
    waiter.rank = rank;
    this.add(waiter);
  }
}
