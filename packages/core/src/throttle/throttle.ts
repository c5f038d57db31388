import { defined, digestOf } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import type { AccountId } from '../store/contract.js';
import { Counters, type Counted } from './counters.js';
import { foldAddress, foldName } from './keys.js';
import { DEFAULT_LIMITS, type Limit, type Limits, type ThrottleOptions } from './options.js';

interface Caller {
  scope: string | undefined;
  ip: string | undefined;
  emit: Emit;
}

/** A try, counted before the work is done so that parallel requests cannot share one. */
export type Try = { isAllowed: true; giveBack(): Promise<void> } | { isAllowed: false; retryAfterMs: number };

type Counter = [limit: Limit, ...key: unknown[]];

const CODE_LIMITS: Limit[] = [
  { tries: 10, seconds: 900 },
  { tries: 100, seconds: 86_400 },
];

const FREE_TRY: Try = { isAllowed: true, giveBack: async () => undefined };
const times = ({ tries, seconds }: Limit, factor: number): Limit => ({ tries: tries * factor, seconds });

function keyOf({ scope }: Caller, parts: unknown[]): string {
  // An address's own limits span the tenants, or inventing one would buy fresh tries.
  const tenant = parts[0] === 'address' ? undefined : scope?.toLowerCase();
  const text = JSON.stringify([tenant ?? null, ...parts]);
  // Hashed, so that keys have one length and the limiter's store learns no names.
  return digestOf('sha256', Buffer.from(text)).toString('base64url', 0, 18);
}

const addressOf = ({ ip }: Caller): string | undefined => (ip === undefined ? undefined : foldAddress(ip));

export class Throttle {
  readonly #counters: Counters | undefined;
  /** Never dropped to make room. Only an account's password makes a key, so the table bounds them. */
  readonly #codeCounters: Counters | undefined;
  readonly #limits: Limits;

  constructor(options: ThrottleOptions | false) {
    const { limiter, ...limits } = defined(options || {});
    this.#counters = options ? new Counters(limiter) : undefined;
    this.#codeCounters = options ? new Counters(limiter, Infinity) : undefined;
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
  }

  /** Counts group by group, so that a refusal by one address's limits never touches the shared total. */
  async #take(caller: Caller, groups: () => Counter[][], counters = this.#counters): Promise<Try> {
    if (!counters) return FREE_TRY;
    const taken: Counted[] = [];
    const giveBack = async (): Promise<void> => {
      await Promise.all(taken.splice(0).map((each) => each.undo()));
    };

    for (const group of groups()) {
      const waits = await Promise.all(
        group.map(async ([limit, ...key]) => {
          const counted = await counters.add(keyOf(caller, key), limit.seconds, caller.emit);
          taken.push(counted);
          return counted.count > limit.tries ? [counted.resetsInMs] : [];
        }),
      );
      if (waits.flat().length === 0) continue;
      await giveBack();
      return { isAllowed: false, retryAfterMs: Math.max(...waits.flat()) };
    }
    return { isAllowed: true, giveBack };
  }

  #guesses(subject: unknown[], address: string | undefined, extra: Counter[] = []): Counter[][] {
    const { usernameAndAddress, addressShare, username } = this.#limits;
    return [
      [[usernameAndAddress, 'pair', ...subject, address]],
      // With no address every caller is the same one, and these limits would fall on all of them.
      address === undefined ? [] : [[addressShare, 'share', ...subject, address], ...extra],
      [[username, 'total', ...subject]],
    ];
  }

  guessAtName(caller: Caller, username: string): Promise<Try> {
    return this.#take(caller, () => {
      const address = addressOf(caller);
      return this.#guesses(['name', foldName(username)], address, [
        [this.#limits.address, 'address', 'login', address],
      ]);
    });
  }

  /** For spellings that only the store knows to be one account, such as its name and its address. */
  guessAtAccount(caller: Caller, flow: 'login' | 'change', id: AccountId): Promise<Try> {
    return this.#take(caller, () => this.#guesses([flow, String(id)], addressOf(caller)));
  }

  /** A second-factor code, counted for the account over all addresses. Nothing lifts these limits. */
  guessAtCode(caller: Caller, id: AccountId): Promise<Try> {
    const groups = CODE_LIMITS.map((limit): Counter[] => [[limit, 'code', limit.seconds, String(id)]]);
    return this.#take(caller, () => groups, this.#codeCounters);
  }

  fromAddress(caller: Caller, limit: 'signUp' | 'proposals'): Promise<Try> {
    return this.#take(caller, () =>
      caller.ip ? [[[this.#limits[limit], 'address', limit, addressOf(caller)]]] : [],
    );
  }

  proposalFor(caller: Caller, id: AccountId): Promise<Try> {
    return this.#take(caller, () => [[[this.#limits.proposals, 'proposals', String(id)]]]);
  }

  mailRequest(caller: Caller, kind: string, username: string): Promise<Try> {
    return this.#take(caller, () => {
      const [address, { mail }] = [addressOf(caller), this.#limits];
      return [
        [[mail, kind, foldName(username), address]],
        address === undefined ? [] : [[times(mail, 10), 'address', 'mail', address]],
      ];
    });
  }

  /** Counts mails really sent, so whoever uses this limit up has sent the owner a good link. */
  mailTo(caller: Caller, kind: string, id: AccountId): Promise<Try> {
    return this.#take(caller, () => [[[times(this.#limits.mail, 4), 'sent', kind, String(id)]]]);
  }

  /** After a reset: fresh tries at that one account from that address. No shared count is cleared. */
  async grantPass(caller: Caller, id: AccountId): Promise<void> {
    const seconds = Math.max(...Object.values(this.#limits).map((limit) => limit.seconds));
    for (const key of [['has-pass'], ['pass', String(id)]]) {
      await this.#counters?.open(keyOf(caller, [...key, addressOf(caller)]), seconds, caller.emit);
    }
  }

  /** Asked before the store is, so that a refused try costs no query. */
  async mayHoldPass(caller: Caller): Promise<boolean> {
    return (
      (await this.#counters?.exists(keyOf(caller, ['has-pass', addressOf(caller)]), caller.emit)) ?? false
    );
  }

  async usePass(caller: Caller, id: AccountId): Promise<Try | undefined> {
    const key = ['pass', String(id), addressOf(caller)];
    if (!(await this.#counters?.exists(keyOf(caller, key), caller.emit))) return undefined;
    const { tries, seconds } = this.#limits.usernameAndAddress;
    // The count of a pass starts at one.
    return this.#take(caller, () => [[[{ tries: tries + 1, seconds }, ...key]]]);
  }
}
