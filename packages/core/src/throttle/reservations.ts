// An attempt is counted before its work is done, so that parallel requests cannot share the last free one.
// It is refunded afterwards if it turns out not to count, as when the password was right.
import { Counters, type Bucket } from './counters.js';
import { limiterKeyOf, type Caller } from './keys.js';
import type { Counted } from './limiter-calls.js';
import type { Limit, Limiter } from './options.js';

export type Granted = { isAllowed: true; refund: () => Promise<void> };
export type Refused = { isAllowed: false; retryAfterMs: number };
export type Reservation = Granted | Refused;

/** A limit, followed by the parts of the key that it is counted under. */
export type Counter = [limit: Limit, ...key: unknown[]];

export const refused = (retryAfterMs: number): Refused => ({ isAllowed: false, retryAfterMs });

/** Refunding twice takes nothing off twice. */
export const granted = (parts: { refund(): Promise<unknown> }[]): Granted => ({
  isAllowed: true,
  refund: async () => {
    await Promise.all(parts.splice(0).map((part) => part.refund()));
  },
});

/** Counts attempts and keeps markers under hashed keys. With the throttle off, it allows all and keeps nothing. */
export class Reservations {
  readonly #counters: Counters | undefined;

  constructor(options: { limiter: Limiter | undefined } | false) {
    this.#counters = options ? new Counters(options.limiter) : undefined;
  }

  /** Adds one to each counter, in parallel. The first that is past its limit gives the wait. */
  async count(caller: Caller, group: Counter[], bucket: Bucket = 'counts'): Promise<Counted> {
    const counters = this.#counters;
    const counts = counters
      ? await Promise.all(
          group.map(([limit, ...key]) => counters.add(limiterKeyOf(caller, key), limit, caller.emit, bucket)),
        )
      : [];
    return {
      waitMs: counts.find(({ waitMs }) => waitMs !== undefined)?.waitMs,
      refund: granted(counts).refund,
    };
  }

  /**
   * Counts group by group, and stops at the first that refuses. So an IP address that is past its own limit
   * cannot use up a total that it shares with others. A refused attempt is not counted.
   */
  async reserve(caller: Caller, groups: Counter[][], bucket?: Bucket): Promise<Reservation> {
    const counts: Counted[] = [];
    for (const group of groups) {
      const counted = await this.count(caller, group, bucket);
      counts.push(counted);
      if (counted.waitMs === undefined) continue;
      await granted(counts).refund();
      return refused(counted.waitMs);
    }
    return granted(counts);
  }

  /** A marker is a positive number that the limiter keeps under a key for so long. */
  async setMarker(caller: Caller, key: unknown[], value: number, seconds: number): Promise<void> {
    await this.#counters?.setMarker(limiterKeyOf(caller, key), value, seconds, caller.emit);
  }

  async getMarkers(caller: Caller, key: unknown[]): Promise<number[]> {
    return (await this.#counters?.getMarkers(limiterKeyOf(caller, key), caller.emit)) ?? [];
  }

  async getMarker(caller: Caller, key: unknown[]): Promise<number | undefined> {
    const [marker] = await this.getMarkers(caller, key);
    return marker;
  }
}
