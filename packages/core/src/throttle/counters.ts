import { messageOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import { createMemoryLimiter } from './memory-limiter.js';
import type { Limiter } from './options.js';

/** Redis clients queue commands while they reconnect, so an outage often looks like silence. */
const TIMEOUT_MS = 500;
const RETRY_AFTER_MS = 5000;

export interface Counted {
  count: number;
  resetsInMs: number;
  undo(): Promise<void>;
}

async function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    // After a stalled event loop timers run before sockets are read, so the answer gets one more turn.
    timer = setTimeout(
      () => setImmediate(() => reject(new Error(`no answer in ${TIMEOUT_MS} ms`))),
      TIMEOUT_MS,
    );
  });
  try {
    return await Promise.race([work, timeout]);
  } finally {
    clearTimeout(timer);
  }
}

/** Counts in the shared limiter while it answers, and in memory otherwise. */
export class Counters {
  readonly #memory: Limiter;
  readonly #shared: Limiter | undefined;
  #downUntil = 0;

  constructor(shared: Limiter | undefined, maxKeys?: number) {
    this.#shared = shared;
    this.#memory = createMemoryLimiter(maxKeys);
  }

  async #tryShared<Result>(
    emit: Emit,
    work: (limiter: Limiter) => Promise<Result>,
  ): Promise<{ result: Result } | undefined> {
    if (!this.#shared || Date.now() < this.#downUntil) return undefined;
    try {
      return { result: await withTimeout(work(this.#shared)) };
    } catch (cause) {
      const message = `The shared limiter is down (${messageOf(cause)}), so this process counts in memory.`;
      if (Date.now() >= this.#downUntil) emit({ type: 'limiter-down', error: new Error(message) });
      this.#downUntil = Date.now() + RETRY_AFTER_MS;
      return undefined;
    }
  }

  async add(key: string, seconds: number, emit: Emit): Promise<Counted> {
    const options = { customDuration: seconds };
    let sent: Promise<unknown> | undefined;
    const shared = await this.#tryShared(emit, (limiter) => (sent = limiter.penalty(key, 1, options)));
    // A count that lands after its time-out would never be given back, and memory has it already.
    if (!shared) sent?.then(() => this.#shared?.reward(key, 1, options)).catch(() => undefined);
    const { consumedPoints, msBeforeNext } = shared?.result ?? (await this.#memory.penalty(key, 1, options));
    const resetsAt = Date.now() + msBeforeNext;
    return {
      count: consumedPoints,
      resetsInMs: msBeforeNext,
      undo: async () => {
        // Past the end of its window, the try would be taken off the next one.
        if (Date.now() >= resetsAt) return;
        await (shared
          ? this.#tryShared(emit, (limiter) => limiter.reward(key, 1, options))
          : this.#memory.reward(key, 1, options));
      },
    };
  }

  /** Starts a count afresh, at one. */
  async open(key: string, seconds: number, emit: Emit): Promise<void> {
    if (!(await this.#tryShared(emit, (limiter) => limiter.set(key, 1, seconds))))
      await this.#memory.set(key, 1, seconds);
  }

  async exists(key: string, emit: Emit): Promise<boolean> {
    const shared = await this.#tryShared(emit, (limiter) => limiter.get(key));
    const count = shared ? shared.result : await this.#memory.get(key);
    return count !== null && count.consumedPoints > 0 && count.msBeforeNext > 0;
  }
}
