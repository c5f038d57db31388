import type { Job, JobResult } from '../recipes/algorithms/index.js';
import { estimateMs, memoryKiB } from '../recipes/costs.js';
import { takeTurn } from './queue.js';
import { execute } from './threads.js';

/** Waits in the queue for a thread, and runs one job on it. */
export function derive(job: Job): Promise<JobResult> {
  const cost = { expectedMs: estimateMs(job.derivation), memoryKiB: memoryKiB(job.derivation) };
  return takeTurn(cost, () => execute(job));
}
