// Remembers the table's layout, and reads it again without holding up the requests that are using it.
import { SaltcellarError } from '@saltcellar/core';
import type { Mapping } from './mapping.js';

/** How long a write trusts the column widths that it knows. */
const FRESH_FOR_WRITING_MS = 10_000;
/** A read of the catalogue that takes longer than this is probably on a stalled connection. */
const STALLED_MS = 5_000;

interface PendingRead {
  mapping: Promise<Mapping>;
  startedAt: number;
}

/** Resolves to undefined if the read has not ended in time. The read itself goes on. */
function unlessStalled({ mapping }: PendingRead): Promise<Mapping | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, STALLED_MS, undefined);
    mapping.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

const isMisconfiguration = (error: unknown): boolean =>
  error instanceof SaltcellarError && error.code === 'SALTCELLAR_INVALID_OPTION';

/** Reads the catalogue at first use. After that the known layout stays in use until a newer one has arrived. */
export class MappingCache {
  readonly #load: () => Promise<Mapping>;
  #known: Mapping | undefined;
  /** The latest read, until it ends. */
  #pending: PendingRead | undefined;
  #lastStartedAt = -Infinity;
  #isExpired = false;

  constructor(load: () => Promise<Mapping>) {
    this.#load = load;
  }

  #startRead(): PendingRead {
    const read: PendingRead = { mapping: this.#load(), startedAt: performance.now() };
    this.#pending = read;
    this.#lastStartedAt = read.startedAt;
    this.#isExpired = false;
    read.mapping.then(
      (mapping) => {
        // A read that was overtaken must not replace the result of a later one.
        if (this.#pending === read || !this.#known) this.#known = mapping;
        if (this.#pending === read) this.#pending = undefined;
      },
      (error: unknown) => {
        if (this.#pending !== read) return;
        this.#pending = undefined;
        this.#isExpired = true;
        // An outage says nothing about the table. A table that no longer fits the options must not be used.
        if (isMisconfiguration(error)) this.#known = undefined;
      },
    );
    return read;
  }

  /** Callers share one first read. If it stalls, they share a second one. */
  async #firstRead(): Promise<Mapping> {
    const first = this.#pending ?? this.#startRead();
    const mapping = (await unlessStalled(first)) ?? this.#known;
    if (mapping) return mapping;
    const second = this.#pending && this.#pending !== first ? this.#pending : this.#startRead();
    return Promise.race([first.mapping, second.mapping]);
  }

  /** The known layout, however old it is. */
  forReading(): Mapping | Promise<Mapping> {
    return this.#known ?? this.#firstRead();
  }

  /** A recent layout. Only the caller that starts a new read waits for it, and not for long. */
  async forWriting(): Promise<Mapping> {
    const known = this.#known;
    if (!known) return this.#firstRead();
    if (!this.#isExpired && performance.now() - this.#lastStartedAt < FRESH_FOR_WRITING_MS) return known;
    return (await unlessStalled(this.#startRead())) ?? known;
  }

  /** Starts a new read if the last one began at least this long ago. Nobody waits for it. */
  refreshIfOlderThan(ms: number): void {
    if (performance.now() - this.#lastStartedAt >= ms) this.#startRead();
  }

  /** Makes the next write read the layout again, since someone may have been told to alter the table. */
  expire(): void {
    this.#isExpired = true;
  }
}
