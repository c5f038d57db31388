import { RateLimiterMemory } from 'rate-limiter-flexible';
import type { Limiter } from './options.js';

const MAX_KEYS = 50_000;

/** rate-limiter-flexible's memory limiter, kept to a bounded number of keys. */
export function createMemoryLimiter(): Limiter {
  const memory = new RateLimiterMemory({ points: 1, duration: 1, keyPrefix: '' });
  /** An upper bound: keys also expire by themselves. */
  let size = 0;

  /** The lowest counts go, so a flood of invented names cannot wash out the count of a real target. */
  function noteNewKey<Count extends { isFirstInDuration: boolean }>(count: Count): Count {
    if (!count.isFirstInDuration || ++size <= MAX_KEYS) return count;
    const records = memory.dump().storage.sort((a, b) => b.value - a.value);
    for (const { key } of records.splice(MAX_KEYS * 0.75)) void memory.delete(key);
    size = records.length;
    return count;
  }

  return {
    get: (key) => memory.get(key),
    set: async (key, points, seconds) => {
      await memory.set(key, points, seconds);
      noteNewKey({ isFirstInDuration: true });
    },
    penalty: async (key, points, options) => noteNewKey(await memory.penalty(key, points, options)),
    async reward(key, points, options) {
      const count = await memory.reward(key, points, options);
      // The key was dropped meanwhile, and a count below zero would be a free try.
      return count.consumedPoints < 0 ? noteNewKey(await memory.penalty(key, points, options)) : count;
    },
  };
}
