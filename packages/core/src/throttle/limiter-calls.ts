// Keeps counts and markers in any rate-limiter-flexible limiter. Their stores differ in what they can do.
import type { Limit, Limiter } from './options.js';

export interface Counted {
  /** Given if this attempt is past the limit: how long until the count starts afresh. */
  waitMs: number | undefined;
  refund(): Promise<void>;
}

/** The etcd limiters never end a count, so there each window has a key of its own. */
function windowOf(limiter: Limiter, key: string, seconds: number): [key: string, seconds: number] {
  if (!limiter.constructor?.name.includes('Etcd')) return [key, seconds];
  const now = Date.now() / 1000;
  return [`${key}:${Math.floor(now / seconds)}`, Math.ceil(seconds - (now % seconds))];
}

export async function count(limiter: Limiter, name: string, limit: Limit): Promise<Counted> {
  const [key, seconds] = windowOf(limiter, name, limit.seconds);
  // Memcached cannot subtract. An attempt that a limiter will not take back is added up here instead.
  const refundsKey = `${key}:back`;
  const sentAt = Date.now();
  const { consumedPoints, msBeforeNext } = await limiter.penalty(key, 1, { customDuration: seconds });
  // Memcached does not know when a count ends while another request is still creating it.
  const windowMs = msBeforeNext < 0 ? seconds * 1000 : msBeforeNext;

  let tries = consumedPoints;
  const refunds = tries > limit.tries ? await readMarker(limiter, refundsKey) : undefined;
  // Read again, since the refunds may include those of attempts that were counted after this one.
  if (refunds) tries = ((await readMarker(limiter, key)) ?? tries) - refunds;

  return {
    waitMs: tries > limit.tries ? windowMs : undefined,
    async refund() {
      const secondsLeft = (sentAt + windowMs - Date.now()) / 1000;
      // Past the end of its window, the refund would be taken off the next one.
      if (secondsLeft <= 0) return;
      await limiter.reward(key, 1, { customDuration: Math.ceil(secondsLeft) }).catch(async () => {
        if (secondsLeft >= 1)
          await limiter.penalty(refundsKey, 1, { customDuration: Math.floor(secondsLeft) });
      });
    },
  };
}

export async function writeMarker(
  limiter: Limiter,
  key: string,
  value: number,
  seconds: number,
): Promise<void> {
  try {
    await limiter.set(key, value, seconds);
  } catch {
    // The Cluster limiter's `set` only throws.
    await limiter.delete?.(key);
    await limiter.penalty(key, value, { customDuration: seconds });
  }
}

export async function readMarker(limiter: Limiter, key: string): Promise<number | undefined> {
  const found = await limiter.get(key);
  return found && found.consumedPoints > 0 && found.msBeforeNext > 0 ? found.consumedPoints : undefined;
}
