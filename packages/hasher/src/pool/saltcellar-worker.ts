import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { fastEngineFor } from '../recipes/algorithms/argon2.js';
import { runJob, type Job, type JobResult } from '../recipes/algorithms/index.js';
import { partsOf } from '../recipes/costs.js';
import { messageOf } from '../support/errors.js';
import type { Answer } from './threads.js';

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

/** Resolves to nothing for a job that the main thread must start. */
async function run(job: Job): Promise<JobResult | undefined> {
  // The `argon2` package aborts the process if its worker ends in mid-hash. It runs on libuv anyway.
  for (const part of partsOf(job.derivation))
    if (part.algorithm === 'argon2' && !(await fastEngineFor(part, job.engine))) return undefined;
  return runJob(job, true);
}

const answer = (message: Answer): void => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => {
  run(job).then(
    (result) => answer({ result }),
    (error: unknown) => answer({ failure: messageOf(error) }),
  );
});
