// Every rate limit. Those on password guesses have a file of their own.
import { defined } from '@saltcellar/hasher/internal';
import type { AccountId } from '../account-id.js';
import { foldName, ipKeyOf, type Caller } from './keys.js';
import { DEFAULT_LIMITS, MAX_SECONDS, type Limit, type Limits, type ThrottleOptions } from './options.js';
import { PasswordLimits } from './password-limits.js';
import { QueuePriorities } from './priorities.js';
import { Reservations, type Counter, type Reservation } from './reservations.js';

const CODE_LIMITS: Limit[] = [
  { tries: 10, seconds: 900 },
  { tries: 100, seconds: 86_400 },
];

/** Some limiters store 32-bit integers, so a marker holds a time modulo this. It is longer than a marker lasts. */
const CLOCK_PERIOD_MS = 2 ** 31 - 1;
const MAX_CLOCK_SKEW_MS = 3_600_000;

const times = ({ tries, seconds }: Limit, factor: number): Limit => ({ tries: tries * factor, seconds });

export class Throttle {
  readonly priorities = new QueuePriorities();
  readonly passwords: PasswordLimits;
  readonly #reservations: Reservations;
  readonly #limits: Limits;

  constructor(options: ThrottleOptions | false) {
    const { limiter, ...limits } = defined(options || {});
    this.#reservations = new Reservations(options && { limiter });
    this.#limits = { ...DEFAULT_LIMITS, ...limits };
    this.passwords = new PasswordLimits(this.#reservations, this.#limits);
  }

  /** Counts a second-factor code for the account, over all IP addresses. Not even a reset lifts these limits. */
  consumeCodeAttempt(caller: Caller, account: string): Promise<Reservation> {
    const groups = CODE_LIMITS.map((limit): Counter[] => [[limit, 'code', limit.seconds, account]]);
    return this.#reservations.reserve(caller, groups, 'codes');
  }

  /** A caller with no IP address is not limited here. */
  consumeByIp(caller: Caller, limit: 'signUp' | 'proposals' | 'refresh'): Promise<Reservation> {
    const counter: Counter = [this.#limits[limit], 'address', limit, ipKeyOf(caller)];
    return this.#reservations.reserve(caller, caller.ip ? [[counter]] : []);
  }

  /** Counts a new password that is offered with a reset link. */
  consumeResetAttempt(caller: Caller, account: string): Promise<Reservation> {
    return this.#reservations.reserve(caller, [[[this.#limits.proposals, 'proposals', account]]]);
  }

  /** Counts a refresh whose token has a good signature, so nobody else can use this limit up. */
  consumeRefresh(caller: Caller, device: string): Promise<Reservation> {
    return this.#reservations.reserve(caller, [[[this.#limits.refresh, 'refresh', device]]]);
  }

  #rememberTime(caller: Caller, key: unknown[]): Promise<void> {
    const marker = 1 + (Date.now() % CLOCK_PERIOD_MS);
    return this.#reservations.setMarker(caller, key, marker, MAX_SECONDS);
  }

  async #rememberedTime(caller: Caller, key: unknown[]): Promise<number | undefined> {
    const markers = await this.#reservations.getMarkers(caller, key);
    if (markers.length === 0) return undefined;
    // Each is taken for the latest time that fits it, allowing for an instance whose clock is ahead.
    const latest = Date.now() + MAX_CLOCK_SKEW_MS;
    return Math.max(...markers.map((marker) => latest - ((latest - (marker - 1)) % CLOCK_PERIOD_MS)));
  }

  /** Records that the account has just stopped using this email address. */
  rememberEmailChange(caller: Caller, id: AccountId, oldEmail: unknown): Promise<void> {
    return this.#rememberTime(caller, ['email-change', String(id), oldEmail]);
  }

  /** When the account last stopped using this email address, if that is still remembered. */
  lastEmailChange(caller: Caller, id: AccountId, email: unknown): Promise<number | undefined> {
    return this.#rememberedTime(caller, ['email-change', String(id), email]);
  }

  /** Records that the account has just asked to change from this email address to another. */
  rememberEmailRequest(caller: Caller, id: AccountId, email: unknown): Promise<void> {
    return this.#rememberTime(caller, ['email-request', String(id), email]);
  }

  lastEmailRequest(caller: Caller, id: AccountId, email: unknown): Promise<number | undefined> {
    return this.#rememberedTime(caller, ['email-request', String(id), email]);
  }

  /** Counts a request for a mail, whether or not the username exists. */
  consumeMailRequest(caller: Caller, kind: string, username: string): Promise<Reservation> {
    const ip = ipKeyOf(caller);
    const { mail } = this.#limits;
    return this.#reservations.reserve(caller, [
      [[mail, kind, foldName(username), ip]],
      ip === undefined ? [] : [[times(mail, 10), 'address', 'mail', ip]],
    ]);
  }

  /** Counts a mail that is really sent. Whoever uses this limit up has sent the owner a link that works. */
  consumeMailDelivery(caller: Caller, kind: string, account: string): Promise<Reservation> {
    return this.#reservations.reserve(caller, [[[times(this.#limits.mail, 4), 'sent', kind, account]]]);
  }
}
