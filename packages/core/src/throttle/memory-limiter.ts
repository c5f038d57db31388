import { memoryLimiter } from './libraries.cjs';
import type { Limiter } from './options.js';

/** rate-limiter-flexible's memory limiter, kept to a bounded number of keys. */
export function createMemoryLimiter(maxKeys: number): Limiter {
  const memory = new (memoryLimiter())({ points: 1, duration: 1, keyPrefix: '' });
  /** An upper bound: keys also expire by themselves. */
  let size = 0;

  let lastStep: Promise<unknown> = Promise.resolve();

  /** One step at a time, so that no attempt is counted between reading a zero and deleting its key. */
  function inOrder<Result>(step: () => Promise<Result>): Promise<Result> {
    const result = lastStep.then(step);
    lastStep = result.catch(() => undefined);
    return result;
  }

  /** When full, it drops the lowest counts, oldest first. So a flood of new keys cannot evict a high count. */
  function noteNewKey(): void {
    if (++size <= maxKeys) return;
    const records = memory
      .dump()
      .storage.reverse()
      .sort((a, b) => b.value - a.value);
    for (const { key } of records.splice(maxKeys * 0.75)) void memory.delete(key);
    size = records.length;
  }

  return {
    get: (key) => inOrder(() => memory.get(key)),
    set: (key, points, seconds) =>
      inOrder(async () => {
        // Deleted first, so that a key that is set again counts as the newest.
        if (await memory.delete(key)) size--;
        await memory.set(key, points, seconds);
        noteNewKey();
      }),
    penalty: (key, points, options) =>
      inOrder(async () => {
        const count = await memory.penalty(key, points, options);
        if (count.isFirstInDuration) noteNewKey();
        return count;
      }),
    // A count of zero is deleted. It would take up room, and its expiry would show when someone logged in.
    reward: (key, points, options) =>
      inOrder(async () => {
        const count = await memory.reward(key, points, options);
        if (count.consumedPoints <= 0) await memory.delete(key);
        if (count.consumedPoints === 0) size--;
        return count;
      }),
  };
}
