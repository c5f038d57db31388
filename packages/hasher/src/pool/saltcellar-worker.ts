import { constants, getPriority, setPriority } from 'node:os';
import { runJob, type Job, type JobResult } from '../algorithms/index.js';

// On Linux this lowers the calling thread alone. Elsewhere it would lower the whole process.
if (process.platform === 'linux') {
  try {
    setPriority(
      Math.min(getPriority() + constants.priority.PRIORITY_BELOW_NORMAL, constants.priority.PRIORITY_LOW),
    );
  } catch {
    // Some sandboxes forbid it. Hashing works at any priority.
  }
}

export function run(job: Job): Promise<JobResult> {
  return runJob(job, true);
}
