import type { AccountId } from '../account-id.js';
import { addressOf, isAddress, keyOf, type Caller } from './keys.js';
import { MAX_SECONDS } from './options.js';

/** An address with this many recent tries is ranked as a stranger, whoever has logged in from it. */
const TRUSTED_TRIES = 5;
/** What a right password costs its address: little, for an office's sake, but a flood of them adds up. */
const SUCCESS_WEIGHT = 0.125;
const PERIOD_MS = 5 * 60_000;
const MAX_ADDRESSES = 50_000;
const MAX_ACCOUNTS = 50_000;
/** Or one account would be enough to put any number of addresses ahead of first-time owners. */
const ADDRESSES_PER_ACCOUNT = 4;

/** A piece of a header would keep the whole header in memory. */
const copyOf = (text: string): string => Buffer.from(text).toString();

/** Tries by address over the last one or two periods. It forgets a half at a time, and so needs no timer. */
class RecentTries {
  #current = new Map<string, number>();
  #previous = new Map<string, number>();
  #since = Date.now();

  get(address: string): number {
    const periods = (Date.now() - this.#since) / PERIOD_MS;
    if (periods >= 1 || this.#current.size >= MAX_ADDRESSES) {
      this.#previous = periods >= 2 ? new Map() : this.#current;
      this.#current = new Map();
      this.#since = Date.now();
    }
    return (this.#current.get(address) ?? 0) + (this.#previous.get(address) ?? 0);
  }

  /** Adds one, and returns a function that takes some of it off again. */
  add(address: string): (amount: number) => void {
    const sums = this.#current;
    sums.set(copyOf(address), (sums.get(address) ?? 0) + 1);
    return (amount) => void sums.set(address, (sums.get(address) ?? 0) - amount);
  }
}

/** The last few addresses of the accounts that logged in last. A flood of guesses cannot wash them out. */
class RecentLogins {
  readonly #byAccount = new Map<string, string[]>();
  readonly #byAddress = new Map<string, { accounts: number; at: number }>();

  has(address: string): boolean {
    return Date.now() - (this.#byAddress.get(address)?.at ?? -Infinity) < MAX_SECONDS * 1000;
  }

  add(account: string, address: string): void {
    const before = this.#byAccount.get(account) ?? [];
    const addresses = [address, ...before.filter((each) => each !== address)];
    const accounts = (this.#byAddress.get(address)?.accounts ?? 0) + addresses.length - before.length;
    this.#byAddress.set(address, { accounts, at: Date.now() });
    this.#release(addresses.splice(ADDRESSES_PER_ACCOUNT));
    // Deleted first, so that the map stays in the order of the last logins.
    this.#byAccount.delete(account);
    this.#byAccount.set(account, addresses);
    if (this.#byAccount.size <= MAX_ACCOUNTS) return;
    const [oldest = ''] = this.#byAccount.keys();
    this.#release(this.#byAccount.get(oldest) ?? []);
    this.#byAccount.delete(oldest);
  }

  #release(addresses: string[]): void {
    for (const address of addresses) {
      const entry = this.#byAddress.get(address);
      if (entry && --entry.accounts === 0) this.#byAddress.delete(address);
    }
  }
}

export interface Place {
  rank: number;
  /** The password was right. */
  succeed(id: AccountId): void;
  /** The queue had no room, which must not count against the next try. */
  withdraw(): void;
}

/** Orders the hashing queue by what each address has done lately. The name that is tried plays no part. */
export class Ranks {
  readonly #tries = new RecentTries();
  readonly #logins = new RecentLogins();

  /** Lower goes first. An address that has done nothing is 0, as is a caller with none. */
  of(caller: Caller): number {
    const address = addressOf(caller);
    if (address === undefined) return 0;
    const tries = Math.floor(this.#tries.get(address));
    if (tries < TRUSTED_TRIES && this.#logins.has(address)) return tries - TRUSTED_TRIES;
    // By powers of two, so that the queue has few ranks to look through.
    return Math.ceil(Math.log2(tries + 1));
  }

  /** Counts a try, and gives the rank that the address had before it. */
  enter(caller: Caller): Place {
    const [rank, address] = [this.of(caller), addressOf(caller)];
    const takeOff = address === undefined ? undefined : this.#tries.add(address);
    return {
      rank,
      succeed: (id) => {
        takeOff?.(1 - SUCCESS_WEIGHT);
        if (isAddress(address)) this.#logins.add(keyOf(caller, [String(id)]), copyOf(address));
      },
      withdraw: () => takeOff?.(1),
    };
  }
}
