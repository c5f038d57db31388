import { addressOf, isAddress, type Caller } from './keys.js';

/** An address with this many recent tries is ranked as a stranger, whoever has logged in from it. */
const TRUSTED_TRIES = 5;
/** What a right password costs its address: little, for an office's sake, but a flood of them adds up. */
const SUCCESS_WEIGHT = 0.125;
const MAX_ADDRESSES = 50_000;

/** Sums by address over the last one or two periods. It forgets a half at a time, and so needs no timer. */
class RecentSums {
  readonly #periodMs: number;
  #current = new Map<string, number>();
  #previous = new Map<string, number>();
  #since = Date.now();

  constructor(periodMs: number) {
    this.#periodMs = periodMs;
  }

  get(address: string): number {
    const periods = (Date.now() - this.#since) / this.#periodMs;
    if (periods >= 1 || this.#current.size >= MAX_ADDRESSES) {
      this.#previous = periods >= 2 ? new Map() : this.#current;
      this.#current = new Map();
      this.#since = Date.now();
    }
    return (this.#current.get(address) ?? 0) + (this.#previous.get(address) ?? 0);
  }

  /** Adds one, and returns a function that takes some of it off again. */
  add(address: string): (amount: number) => void {
    this.get(address);
    const sums = this.#current;
    // A copy, because a piece of a header would keep the whole header in memory.
    sums.set(Buffer.from(address).toString(), (sums.get(address) ?? 0) + 1);
    return (amount) => void sums.set(address, (sums.get(address) ?? 0) - amount);
  }
}

export interface Place {
  rank: number;
  /** The password was right. */
  succeed(): void;
  /** The queue had no room, which must not count against the next try. */
  withdraw(): void;
}

/** Orders the hashing queue by what each address has done lately. It never sees a name or an account. */
export class Ranks {
  readonly #tries = new RecentSums(5 * 60_000);
  /** Kept apart, so that a flood of addresses cannot wash these out. */
  readonly #successes = new RecentSums(12 * 86_400_000);

  /** Lower goes first. An address that has done nothing is 0, as is a caller with none. */
  of(caller: Caller): number {
    const address = addressOf(caller);
    if (address === undefined) return 0;
    const tries = Math.floor(this.#tries.get(address));
    if (tries < TRUSTED_TRIES && this.#successes.get(address) > 0) return tries - TRUSTED_TRIES;
    // By powers of two, so that the queue has few ranks to look through.
    return Math.ceil(Math.log2(tries + 1));
  }

  /** Counts a try, and gives the rank that the address had before it. */
  enter(caller: Caller): Place {
    const [rank, address] = [this.of(caller), addressOf(caller)];
    const takeOff = address === undefined ? undefined : this.#tries.add(address);
    return {
      rank,
      succeed: () => {
        takeOff?.(1 - SUCCESS_WEIGHT);
        if (isAddress(address)) this.#successes.add(address);
      },
      withdraw: () => takeOff?.(1),
    };
  }
}
