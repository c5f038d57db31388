import type { AccountId } from '../account-id.js';
import { ipKeyOf, isKnownIp, limiterKeyOf, type Caller } from './keys.js';
import { MAX_SECONDS } from './options.js';

/** An IP address with this many recent attempts is ranked as a stranger's, even if someone logged in from it. */
const MAX_TRUSTED_ATTEMPTS = 5;
/** A right password counts for little, since a whole office may share an IP address. A flood still adds up. */
const SUCCESS_WEIGHT = 0.125;
const PERIOD_MS = 5 * 60_000;
const MAX_ADDRESSES = 50_000;
const MAX_ACCOUNTS = 50_000;
/** Without this cap, one account could move any number of IP addresses to the front of the queue. */
const ADDRESSES_PER_ACCOUNT = 4;

/** V8 keeps a whole header in memory for as long as a slice of it lives, so what is stored is a copy. */
const copyOf = (text: string): string => Buffer.from(text).toString();

/** Attempts by IP address in this period and the one before. It drops a period at a time, so it needs no timer. */
class RecentAttempts {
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

/** The IP addresses from which accounts last logged in. Wrong guesses add nothing here, so they evict nothing. */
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

/** One attempt's place in the hashing queue. */
export interface QueueTicket {
  /** A lower rank is served first. */
  rank: number;
  /** The password was right. */
  succeed(id: AccountId): void;
  /** The queue had no room, so the attempt must not count against the IP address. */
  withdraw(): void;
}

/** Orders the hashing queue by what each IP address has done lately. The username plays no part. */
export class QueuePriorities {
  readonly #attempts = new RecentAttempts();
  readonly #logins = new RecentLogins();

  /** An IP address that has done nothing has rank 0, and so has a caller without one. */
  rankOf(caller: Caller): number {
    const address = ipKeyOf(caller);
    if (address === undefined) return 0;
    const attempts = Math.floor(this.#attempts.get(address));
    if (attempts < MAX_TRUSTED_ATTEMPTS && this.#logins.has(address)) return attempts - MAX_TRUSTED_ATTEMPTS;
    // By powers of two, so that the queue has few ranks to look through.
    return Math.ceil(Math.log2(attempts + 1));
  }

  /** Counts an attempt, and gives it the rank that its IP address had before. */
  takeTicket(caller: Caller): QueueTicket {
    const [rank, address] = [this.rankOf(caller), ipKeyOf(caller)];
    const takeOff = address === undefined ? undefined : this.#attempts.add(address);
    return {
      rank,
      succeed: (id) => {
        takeOff?.(1 - SUCCESS_WEIGHT);
        if (isKnownIp(address)) this.#logins.add(limiterKeyOf(caller, [String(id)]), copyOf(address));
      },
      withdraw: () => takeOff?.(1),
    };
  }
}
