import { messageOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import { count, readMarker, writeMarker, type Counted } from './limiter-calls.js';
import { createMemoryLimiter } from './memory-limiter.js';
import type { Limit, Limiter } from './options.js';

/** Redis clients queue commands while they reconnect, so an outage often looks like silence. */
const TIMEOUT_MS = 500;
const RETRY_AFTER_MS = 5000;

async function withTimeout<Result>(work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    // After a stall, Node runs timers before it reads sockets. One more turn lets a waiting answer in.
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

/** How many keys of each kind memory may hold. Each kind has its own bucket, so a flood of one evicts no other. */
const MAX_KEYS = {
  counts: 50_000,
  markers: 100_000,
  // Only a right password creates such a key, so there cannot be more than there are accounts.
  codes: Infinity,
};
export type Bucket = keyof typeof MAX_KEYS;

/** Counts in the shared limiter while it answers, and in memory otherwise. */
export class Counters {
  readonly #buckets: Partial<Record<Bucket, Limiter>> = {};
  readonly #shared: Limiter | undefined;
  #downUntil = 0;

  constructor(shared: Limiter | undefined) {
    this.#shared = shared;
  }

  #memory(bucket: Bucket): Limiter {
    return (this.#buckets[bucket] ??= createMemoryLimiter(MAX_KEYS[bucket]));
  }

  #isUp(): boolean {
    return this.#shared !== undefined && Date.now() >= this.#downUntil;
  }

  /** If the work fails or takes too long, this notes an outage and resolves to undefined. */
  async #orOutage<Result>(work: Promise<Result>, emit: Emit): Promise<{ result: Result } | undefined> {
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
    const shared = this.#shared && this.#isUp() ? await this.#orOutage(work(this.#shared), emit) : undefined;
    return shared ? shared.result : work(this.#memory('markers'));
  }

  async add(key: string, limit: Limit, emit: Emit, bucket: Bucket): Promise<Counted> {
    if (this.#shared && this.#isUp()) {
      const sent = count(this.#shared, key, limit);
      const counted = (await this.#orOutage(sent, emit))?.result;
      const refund = async (): Promise<void> => {
        // The refund is sent even if another request has met an outage since, but then it is not awaited.
        const refunded = this.#orOutage(
          sent.then((each) => each.refund()),
          emit,
        );
        if (this.#isUp()) await refunded;
      };
      if (counted) return { waitMs: counted.waitMs, refund };
      // The attempt is counted in memory below. If the shared count lands late, nobody else would refund it.
      sent.then((late) => late.refund()).catch(() => undefined);
    }
    return count(this.#memory(bucket), key, limit);
  }

  /** Keeps a positive number under a key for so long, in place of what was there. */
  setMarker(key: string, value: number, seconds: number, emit: Emit): Promise<void> {
    return this.#sharedOrMemory(emit, (limiter) => writeMarker(limiter, key, value, seconds));
  }

  /** There may be two, because a marker that was set during an outage is in memory, and still counts afterwards. */
  async getMarkers(key: string, emit: Emit): Promise<number[]> {
    const marker = await this.#sharedOrMemory(emit, (limiter) => readMarker(limiter, key));
    const memory = this.#shared && this.#buckets.markers;
    const fromOutage = memory && (await readMarker(memory, key));
    return [marker, fromOutage].filter((each) => each !== undefined);
  }
}
