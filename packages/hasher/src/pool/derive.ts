import type { Job, JobResult } from '../recipes/algorithms/index.js';
import { estimateMs, memoryKiB } from '../recipes/costs.js';
import { takeTurn } from './queue.js';
import { execute } from './threads.js';

/** Runs one job in a turn of its own. */
export function derive(job: Job): Promise<JobResult> {
  const demand = { expectedMs: estimateMs(job.derivation), memoryKiB: memoryKiB(job.derivation) };
  return takeTurn(demand, () => execute(job));
}
