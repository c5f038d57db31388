// The rate limits on password guesses. attempt-decision.ts says what their results mean for a login.
// The words in the keys stay as released, so that counts survive an upgrade. In them, `address` is an IP
// address, and `pass` is the allowance after a reset.
import { randomInt } from 'node:crypto';
import type { AccountAllowance, UsernameLimit } from './attempt-decision.js';
import { foldName, ipKeyOf, isKnownIp, type Caller } from './keys.js';
import { MAX_SECONDS, type Limits } from './options.js';
import { granted, type Counter, type Granted, type Reservation, type Reservations } from './reservations.js';

export interface UsernameReservation {
  limit: UsernameLimit;
  /** Zero while the username is within its limits. */
  retryAfterMs: number;
  refund(): Promise<void>;
}

export interface AccountReservation {
  allowance: AccountAllowance;
  refund(): Promise<void>;
}

const nothingToRefund = async (): Promise<void> => undefined;

export const NO_ALLOWANCE: AccountReservation = { allowance: 'none', refund: nothingToRefund };

/** The marker of a login from this IP address: to this account or, with none given, to any. */
function familiarIpKey(caller: Caller, account?: string): unknown[] {
  // These markers last for weeks. The secret keeps a reader of the limiter from testing IP addresses against them.
  const secret = Buffer.from(caller.tokenKey ?? []).toString('base64');
  return ['familiar', secret, ipKeyOf(caller), account];
}

export class PasswordLimits {
  readonly #reservations: Reservations;
  readonly #limits: Limits;

  constructor(reservations: Reservations, limits: Limits) {
    this.#reservations = reservations;
    this.#limits = limits;
  }

  /** The counters for guesses at a username or an account: from the caller's IP address, and from all. */
  #countersFor(caller: Caller, subject: unknown[]): { fromIp: Counter[]; total: Counter[] } {
    const ip = ipKeyOf(caller);
    const fromIp: Counter[] = [[this.#limits.usernameAndAddress, 'pair', ...subject, ip]];
    // Callers with no IP address all look like one, and would share this smaller daily limit.
    if (ip !== undefined) fromIp.push([this.#limits.addressShare, 'share', ...subject, ip]);
    return { fromIp, total: [[this.#limits.username, 'total', ...subject]] };
  }

  /** Counts a login attempt under the typed username. Nothing here depends on whether it exists. */
  async consumeByUsername(caller: Caller, username: string): Promise<UsernameReservation> {
    const counters = this.#countersFor(caller, ['name', foldName(username)]);
    const ip = ipKeyOf(caller);
    if (ip !== undefined) counters.fromIp.push([this.#limits.address, 'address', 'login', ip]);

    const fromIp = await this.#reservations.reserve(caller, [counters.fromIp]);
    if (!fromIp.isAllowed)
      return { limit: 'exceeded', retryAfterMs: fromIp.retryAfterMs, refund: nothingToRefund };
    const total = await this.#reservations.count(caller, counters.total);
    if (total.waitMs === undefined)
      return { limit: 'within-limits', retryAfterMs: 0, refund: granted([fromIp, total]).refund };

    const [hasLoggedIn] = await Promise.all([
      this.#reservations.getMarker(caller, familiarIpKey(caller)),
      total.refund(),
    ]);
    if (hasLoggedIn) return { limit: 'total-exceeded', retryAfterMs: total.waitMs, refund: fromIp.refund };
    await fromIp.refund();
    return { limit: 'exceeded', retryAfterMs: total.waitMs, refund: nothingToRefund };
  }

  /**
   * Counts the same attempt under the account. This catches spellings that only the store knows to be one
   * account, such as its username and its email address.
   */
  async consumeByAccount(
    caller: Caller,
    account: string,
    usernameLimit: UsernameLimit,
  ): Promise<AccountReservation> {
    if (usernameLimit === 'within-limits') {
      const ordinary = await this.#consumeOrdinary(caller, account, { isTotalExceeded: false });
      if (ordinary) return { allowance: 'ordinary', refund: ordinary.refund };
    }
    const afterReset = await this.#consumeResetAllowance(caller, account);
    if (afterReset?.isAllowed) return { allowance: 'after-reset', refund: afterReset.refund };
    if (usernameLimit === 'total-exceeded') {
      const asOwner = await this.#consumeOrdinary(caller, account, { isTotalExceeded: true });
      if (asOwner) return { allowance: 'ordinary', refund: asOwner.refund };
    }
    return NO_ALLOWANCE;
  }

  /**
   * Grants an attempt within the account's limits, or past its total at an IP address that its owner has used.
   * Both counts are sent at once, because the username's limits have already stopped a flood.
   */
  async #consumeOrdinary(
    caller: Caller,
    account: string,
    { isTotalExceeded }: { isTotalExceeded: boolean },
  ): Promise<Granted | undefined> {
    const counters = this.#countersFor(caller, ['login', account]);
    const [fromIp, total] = await Promise.all([
      this.#reservations.count(caller, counters.fromIp),
      this.#reservations.count(caller, isTotalExceeded ? [] : counters.total),
    ]);
    const isIpWithinLimits = fromIp.waitMs === undefined;
    if (isIpWithinLimits && total.waitMs === undefined && !isTotalExceeded) return granted([fromIp, total]);

    // These refunds are not awaited, because the wait would make a known username slower than an unknown one.
    void total.refund();
    if (isIpWithinLimits && (await this.#reservations.getMarker(caller, familiarIpKey(caller, account))))
      return granted([fromIp]);
    void fromIp.refund();
    return undefined;
  }

  /** After a right password, strangers who use up the account's total can no longer lock this IP address out. */
  async rememberLogin(caller: Caller, account: string): Promise<void> {
    if (!isKnownIp(ipKeyOf(caller))) return;
    const keys = [familiarIpKey(caller), familiarIpKey(caller, account)];
    await Promise.all(keys.map((key) => this.#reservations.setMarker(caller, key, 1, MAX_SECONDS)));
  }

  /** Counts a guess at the current password by someone who is signed in, apart from the login's counts. */
  consumeCurrentPassword(caller: Caller, account: string): Promise<Reservation> {
    const { fromIp, total } = this.#countersFor(caller, ['change', account]);
    return this.#reservations.reserve(caller, [fromIp, total]);
  }

  /** The allowance must outlast every limit that it stands in for. */
  #resetAllowanceSeconds(): number {
    return Math.max(...Object.values(this.#limits).map((limit) => limit.seconds));
  }

  /** After a password reset, this IP address gets fresh attempts at that one account. No count is cleared. */
  async grantResetAllowance(caller: Caller, account: string): Promise<void> {
    // Attempts are counted under this number, so each reset starts a new count.
    const number = randomInt(1, 2 ** 30);
    for (const key of [['has-pass'], ['pass', account]]) {
      const seconds = this.#resetAllowanceSeconds();
      await this.#reservations.setMarker(caller, [...key, ipKeyOf(caller)], number, seconds);
    }
  }

  /** Whether this IP address has an allowance for any account. If not, a refused attempt needs no query. */
  async hasResetAllowance(caller: Caller): Promise<boolean> {
    return (await this.#reservations.getMarker(caller, ['has-pass', ipKeyOf(caller)])) !== undefined;
  }

  async #consumeResetAllowance(caller: Caller, account: string): Promise<Reservation | undefined> {
    const key = ['pass', account, ipKeyOf(caller)];
    const number = await this.#reservations.getMarker(caller, key);
    if (number === undefined) return undefined;
    const limit = { tries: this.#limits.usernameAndAddress.tries, seconds: this.#resetAllowanceSeconds() };
    return this.#reservations.reserve(caller, [[[limit, ...key, number]]]);
  }
}
