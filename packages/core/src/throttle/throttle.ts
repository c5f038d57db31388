import { randomInt } from 'node:crypto';
import { defined } from '@saltcellar/hasher/internal';
import { Counters, type Shelf } from './counters.js';
import { addressOf, foldName, isAddress, keyOf, type Caller } from './keys.js';
import type { Counted } from './limiter-calls.js';
import { DEFAULT_LIMITS, MAX_SECONDS, type Limit, type Limits, type ThrottleOptions } from './options.js';
import { Ranks } from './ranks.js';

type Refusal = { isAllowed: false; retryAfterMs: number };
type Allowance = { isAllowed: true; giveBack: () => Promise<void> };

/** A try, counted before the work is done so that parallel requests cannot share one. */
export type Try = Allowance | Refusal;
/** With `overTotal` the name's total is spent, and the try is good only at a familiar address. */
export type TryAtName = Try & { overTotal?: Refusal };

type Counter = [limit: Limit, ...key: unknown[]];

const CODE_LIMITS: Limit[] = [
  { tries: 10, seconds: 900 },
  { tries: 100, seconds: 86_400 },
];

const refusal = (retryAfterMs: number): Refusal => ({ isAllowed: false, retryAfterMs });
const allowance = (taken: { undo(): Promise<unknown> }[]): Allowance => ({
  isAllowed: true,
  giveBack: async () => {
    await Promise.all(taken.splice(0).map((each) => each.undo()));
  },
});
const times = ({ tries, seconds }: Limit, factor: number): Limit => ({ tries: tries * factor, seconds });

/** The mark of a login from this address: to this account or, with none given, to any. */
function familiarKey(caller: Caller, account?: string): unknown[] {
  // These last for weeks. With the secret in them, whoever reads the store cannot test addresses against them.
  const secret = Buffer.from(caller.tokenKey ?? []).toString('base64');
  return ['familiar', secret, addressOf(caller), account];
}

export class Throttle {
  readonly ranks = new Ranks();
  readonly #counters: Counters | undefined;
  readonly #limits: Limits;

  constructor(options: ThrottleOptions | false) {
    const { limiter, ...limits } = defined(options || {});
    this.#counters = options ? new Counters(limiter) : undefined;
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  /** One round of calls to the limiter. The first counter that is past its limit gives the wait. */
  async #count(caller: Caller, group: Counter[], shelf: Shelf = 'counts'): Promise<Counted> {
    const counters = this.#counters;
    const counts = counters
      ? await Promise.all(
          group.map(([limit, ...key]) => counters.add(keyOf(caller, key), limit, caller.emit, shelf)),
        )
      : [];
    return {
      waitMs: counts.find(({ waitMs }) => waitMs !== undefined)?.waitMs,
      undo: allowance(counts).giveBack,
    };
  }

  /** Counts group by group, so that a refusal by one address's limits never touches the shared total. */
  async #take(caller: Caller, groups: Counter[][], shelf?: Shelf): Promise<Try> {
    const taken: Counted[] = [];
    for (const group of groups) {
      const counted = await this.#count(caller, group, shelf);
      taken.push(counted);
      if (counted.waitMs === undefined) continue;
      await allowance(taken).giveBack();
      return refusal(counted.waitMs);
    }
    return allowance(taken);
  }

  async #mark(caller: Caller, key: unknown[], value: number, seconds: number): Promise<void> {
    await this.#counters?.mark(keyOf(caller, key), value, seconds, caller.emit);
  }

  async #markAt(caller: Caller, key: unknown[]): Promise<number | undefined> {
    return this.#counters?.markAt(keyOf(caller, key), caller.emit);
  }

  /** The limits on guesses at a name or an account: from the caller's address, and from anywhere. */
  #guesses(caller: Caller, subject: unknown[], isLogin = false): [here: Counter[], total: Counter[]] {
    const [address, limits] = [addressOf(caller), this.#limits];
    const here: Counter[] = [[limits.usernameAndAddress, 'pair', ...subject, address]];
    // With no address every caller is the same one, and these limits would fall on all of them.
    if (address !== undefined) here.push([limits.addressShare, 'share', ...subject, address]);
    if (address !== undefined && isLogin) here.push([limits.address, 'address', 'login', address]);
    return [here, [[limits.username, 'total', ...subject]]];
  }

  /** Nothing here depends on whether the name exists. */
  async guessAtName(caller: Caller, username: string): Promise<TryAtName> {
    const [fromHere, fromAnywhere] = this.#guesses(caller, ['name', foldName(username)], true);
    const here = await this.#take(caller, [fromHere]);
    if (!here.isAllowed) return here;
    const total = await this.#count(caller, fromAnywhere);
    if (total.waitMs === undefined) return allowance([{ undo: here.giveBack }, total]);

    const [hasLoggedIn] = await Promise.all([this.#markAt(caller, familiarKey(caller)), total.undo()]);
    if (hasLoggedIn) return { ...here, overTotal: refusal(total.waitMs) };
    await here.giveBack();
    return refusal(total.waitMs);
  }

  /**
   * For spellings that only the store knows to be one account, such as its name and its address. One round
   * is enough, because the name's limits have already stopped a flood.
   */
  async guessAtLogin(caller: Caller, account: string, overTotal: Refusal | undefined): Promise<Try> {
    const [fromHere, fromAnywhere] = this.#guesses(caller, ['login', account]);
    const [here, total] = await Promise.all([
      this.#count(caller, fromHere),
      this.#count(caller, overTotal ? [] : fromAnywhere),
    ]);
    const waitMs = here.waitMs ?? total.waitMs ?? overTotal?.retryAfterMs;
    if (waitMs === undefined) return allowance([here, total]);

    // A hash follows either way. Waiting for these as well would make a known name slower.
    void total.undo();
    if (here.waitMs === undefined && (await this.#markAt(caller, familiarKey(caller, account))))
      return allowance([here]);
    void here.undo();
    return refusal(waitMs);
  }

  /** After a right password: this address is spared the account's total from now on. */
  async rememberLogin(caller: Caller, account: string): Promise<void> {
    if (!isAddress(addressOf(caller))) return;
    const keys = [familiarKey(caller), familiarKey(caller, account)];
    await Promise.all(keys.map((key) => this.#mark(caller, key, 1, MAX_SECONDS)));
  }

  /** The current password of someone who is signed in. */
  guessAtAccount(caller: Caller, flow: 'change', account: string): Promise<Try> {
    return this.#take(caller, this.#guesses(caller, [flow, account]));
  }

  /** A second-factor code, counted for the account over all addresses. Nothing lifts these limits. */
  guessAtCode(caller: Caller, account: string): Promise<Try> {
    const groups = CODE_LIMITS.map((limit): Counter[] => [[limit, 'code', limit.seconds, account]]);
    return this.#take(caller, groups, 'codes');
  }

  fromAddress(caller: Caller, limit: 'signUp' | 'proposals'): Promise<Try> {
    return this.#take(
      caller,
      caller.ip ? [[[this.#limits[limit], 'address', limit, addressOf(caller)]]] : [],
    );
  }

  proposalFor(caller: Caller, account: string): Promise<Try> {
    return this.#take(caller, [[[this.#limits.proposals, 'proposals', account]]]);
  }

  mailRequest(caller: Caller, kind: string, username: string): Promise<Try> {
    const [address, { mail }] = [addressOf(caller), this.#limits];
    return this.#take(caller, [
      [[mail, kind, foldName(username), address]],
      address === undefined ? [] : [[times(mail, 10), 'address', 'mail', address]],
    ]);
  }

  /** Counts mails really sent, so whoever uses this limit up has sent the owner a good link. */
  mailTo(caller: Caller, kind: string, account: string): Promise<Try> {
    return this.#take(caller, [[[times(this.#limits.mail, 4), 'sent', kind, account]]]);
  }

  #passSeconds(): number {
    return Math.max(...Object.values(this.#limits).map((limit) => limit.seconds));
  }

  /** After a reset: fresh tries at that one account from that address. No shared count is cleared. */
  async grantPass(caller: Caller, account: string): Promise<void> {
    // Each pass has a number, under which its tries are counted.
    const number = randomInt(1, 2 ** 30);
    for (const key of [['has-pass'], ['pass', account]])
      await this.#mark(caller, [...key, addressOf(caller)], number, this.#passSeconds());
  }

  /** Asked before the store is, so that a refused try costs no query. */
  async mayHoldPass(caller: Caller): Promise<boolean> {
    return (await this.#markAt(caller, ['has-pass', addressOf(caller)])) !== undefined;
  }

  async usePass(caller: Caller, account: string): Promise<Try | undefined> {
    const key = ['pass', account, addressOf(caller)];
    const number = await this.#markAt(caller, key);
    if (number === undefined) return undefined;
    const limit = { tries: this.#limits.usernameAndAddress.tries, seconds: this.#passSeconds() };
    return this.#take(caller, [[[limit, ...key, number]]]);
  }
}
