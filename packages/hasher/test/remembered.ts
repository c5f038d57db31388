// The vectors have their producers' real costs, and the tests ask for the same few hashes of each many times.
// In this hasher each distinct job runs once, on the built package's own workers, and its result is remembered.
import { vi } from 'vitest';

vi.mock('../src/pool/threads.js', async () => {
  const threads = await import('../dist/esm/pool/threads.js');
  const results = new Map();
  function execute(job) {
    const key = JSON.stringify(job);
    if (!results.has(key)) results.set(key, threads.execute(job));
    return results.get(key);
  }
  return { ...threads, execute };
});

// Vite does not compile a .cts file.
vi.mock('../src/support/libraries.cjs', () => import('../dist/esm/support/libraries.cjs'));

export const { createHasher, detect } = await import('../src/index.js');
