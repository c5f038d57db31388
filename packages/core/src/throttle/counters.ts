import { messageOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import { count, readMark, writeMark, type Counted } from './limiter-calls.js';
import { createMemoryLimiter } from './memory-limiter.js';
import type { Limit, Limiter } from './options.js';

/** Redis clients queue commands while they reconnect, so an outage often looks like silence. */
const TIMEOUT_MS = 500;
const RETRY_AFTER_MS = 5000;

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

/** What memory may hold of each kind of key. They are kept apart, so that one cannot wash out another. */
const MAX_KEYS = {
  counts: 50_000,
  marks: 100_000,
  // Only an account's password makes such a key, so the table bounds them.
  codes: Infinity,
};
export type Shelf = keyof typeof MAX_KEYS;

/** Counts in the shared limiter while it answers, and in memory otherwise. */
export class Counters {
  readonly #shelves: Partial<Record<Shelf, Limiter>> = {};
  readonly #shared: Limiter | undefined;
  #downUntil = 0;

  constructor(shared: Limiter | undefined) {
    this.#shared = shared;
  }

  #memory(shelf: Shelf): Limiter {
    return (this.#shelves[shelf] ??= createMemoryLimiter(MAX_KEYS[shelf]));
  }

  #isUp(): boolean {
    return this.#shared !== undefined && Date.now() >= this.#downUntil;
  }

  /** Resolves to nothing if the work fails or takes too long. */
  async #watch<Result>(work: Promise<Result>, emit: Emit): Promise<{ result: Result } | undefined> {
    try {
      return { result: await withTimeout(work) };
    } catch (cause) {
      const reason = messageOf(cause);
      // The limiter takes a newer node-redis client for ioredis, and calls what it lacks.
      const advice = /rlflxIncr is not/.test(reason)
        ? ' With node-redis, give it useRedisPackage: true.'
        : '';
      const message = `The shared limiter is down (${reason}), so this process counts in memory.${advice}`;
      if (this.#isUp()) emit({ type: 'limiter-down', error: new Error(message) });
      this.#downUntil = Date.now() + RETRY_AFTER_MS;
      return undefined;
    }
  }

  async #sharedOrMemory<Result>(emit: Emit, work: (limiter: Limiter) => Promise<Result>): Promise<Result> {
    const shared = this.#shared && this.#isUp() ? await this.#watch(work(this.#shared), emit) : undefined;
    return shared ? shared.result : work(this.#memory('marks'));
  }

  async add(key: string, limit: Limit, emit: Emit, shelf: Shelf): Promise<Counted> {
    if (this.#shared && this.#isUp()) {
      const sent = count(this.#shared, key, limit);
      const counted = (await this.#watch(sent, emit))?.result;
      const undo = async (): Promise<void> => {
        // Sent even in an outage, which may have been another request's, but then not waited for.
        const undone = this.#watch(
          sent.then((each) => each.undo()),
          emit,
        );
        if (this.#isUp()) await undone;
      };
      if (counted) return { waitMs: counted.waitMs, undo };
      // A count that lands after its time-out would never be given back, and memory has it already.
      sent.then((late) => late.undo()).catch(() => undefined);
    }
    return count(this.#memory(shelf), key, limit);
  }

  /** Keeps a positive number under a key for so long, in place of what was there. */
  mark(key: string, value: number, seconds: number, emit: Emit): Promise<void> {
    return this.#sharedOrMemory(emit, (limiter) => writeMark(limiter, key, value, seconds));
  }

  markAt(key: string, emit: Emit): Promise<number | undefined> {
    return this.#sharedOrMemory(emit, (limiter) => readMark(limiter, key));
  }
}
