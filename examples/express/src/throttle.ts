import { Redis } from 'ioredis';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import type { ThrottleOptions } from 'saltcellar';
import { config } from './config.js';

async function connectLimiter(url: string): Promise<RateLimiterRedis> {
  // With no queue and no retry, a command fails at once while Redis is down, and Saltcellar counts in memory.
  const redis = new Redis(url, { lazyConnect: true, enableOfflineQueue: false, maxRetriesPerRequest: 0 });
  // The client reconnects by itself, and an outage reaches `onEvent` as "limiter-down".
  redis.on('error', () => undefined);
  await redis.connect().catch(() => console.warn('Redis is not answering. Starting without it.'));
  // The limiter insists on points and a duration, but Saltcellar applies its own limits.
  return new RateLimiterRedis({ storeClient: redis, keyPrefix: config.redisPrefix, points: 1, duration: 1 });
}

/** Guesses are counted in this process's memory, or in Redis for all instances together. */
export const throttle: ThrottleOptions = config.redisUrl
  ? { limiter: await connectLimiter(config.redisUrl) }
  : {};
