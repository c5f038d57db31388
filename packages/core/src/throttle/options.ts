import { checkOptions, is, isRecord } from '@saltcellar/hasher/internal';

interface Count {
  consumedPoints: number;
  msBeforeNext: number;
}

/** The part of a rate-limiter-flexible limiter that the throttle uses. */
export interface Limiter {
  penalty(key: string, points: number, options: { customDuration: number }): Promise<Count>;
  reward(key: string, points: number, options: { customDuration: number }): Promise<Count>;
  set(key: string, points: number, seconds: number): Promise<unknown>;
  get(key: string): Promise<Count | null>;
  delete?(key: string): unknown;
}

/** A rate limit. */
export interface Limit {
  /** How many attempts are allowed in one window. */
  tries: number;
  /** The length of the window, at most 24 days. */
  seconds: number;
}

/** The limits on guessing. */
export interface ThrottleOptions {
  /** A rate-limiter-flexible limiter for all instances to share. Its own points and duration are unused. */
  limiter?: Limiter;
  /** Failures for one username from one IP address. Default: 10 in 15 minutes. */
  usernameAndAddress?: Limit;
  /** What one IP address may add to a username's total. Default: 20 a day. */
  addressShare?: Limit;
  /** Failures for one username from anywhere. The owner's usual IP addresses are exempt. Default: 100 a day. */
  username?: Limit;
  /** Failures from one IP address. Default: 200 in 15 minutes. */
  address?: Limit;
  /** Sign-ups from one IP address. Default: 30 an hour. */
  signUp?: Limit;
  /** New passwords offered by one IP address at sign-up, or for one account by reset. Default: 100 an hour. */
  proposals?: Limit;
  /** Mails for one username, asked for from one IP address. Default: 5 an hour. */
  mail?: Limit;
  /** Refreshes of one device, and forged refresh tokens from one IP address. Default: 100 in 15 minutes. */
  refresh?: Limit;
}

export type Limits = Required<Omit<ThrottleOptions, 'limiter'>>;

export const DEFAULT_LIMITS: Limits = {
  usernameAndAddress: { tries: 10, seconds: 900 },
  addressShare: { tries: 20, seconds: 86_400 },
  username: { tries: 100, seconds: 86_400 },
  address: { tries: 200, seconds: 900 },
  signUp: { tries: 30, seconds: 3600 },
  proposals: { tries: 100, seconds: 3600 },
  mail: { tries: 5, seconds: 3600 },
  refresh: { tries: 100, seconds: 900 },
};

/** The memory limiter keeps a timer for each key, and Node's timers end at 24.8 days. */
export const MAX_SECONDS = 24 * 86_400;

export function checkThrottle(options: ThrottleOptions): void {
  const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
  const limiter = is.rule(
    'a limiter from rate-limiter-flexible, such as a RateLimiterRedis',
    (value) =>
      isRecord(value) &&
      ['penalty', 'reward', 'set', 'get'].every((name) => is.function.accepts(value[name])),
  );
  checkOptions('throttle', options, {
    limiter,
    ...Object.fromEntries(names.map((name) => [name, is.object])),
  });
  for (const name of names.filter((each) => options[each])) {
    checkOptions(`throttle.${name}`, options[name], {
      tries: is.required(is.integer(1)),
      seconds: is.required(is.integer(1, MAX_SECONDS)),
    });
  }
}
