import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { fastEngineFor } from '../recipes/algorithms/argon2.js';
import { runJob, type Job, type JobResult } from '../recipes/algorithms/index.js';
import { partsOf } from '../recipes/costs.js';
import { messageOf } from '../support/errors.js';
import type { WorkerReply } from './threads.js';

// Hashing runs at a lower priority than the event loop. Only Linux sets a priority for one thread; elsewhere
// this would slow the whole process.
if (process.platform === 'linux') {
  try {
    setPriority(
      Math.min(getPriority() + constants.priority.PRIORITY_BELOW_NORMAL, constants.priority.PRIORITY_LOW),
    );
  } catch {
    // Some sandboxes forbid it. Hashing works at any priority.
  }
}

/** Resolves to undefined for a job that the main thread must start. */
async function run(job: Job): Promise<JobResult | undefined> {
  // The `argon2` package aborts the process if its worker ends during a hash. It hashes on libuv's threads
  // anyway, so the main thread starts those jobs.
  for (const part of partsOf(job.derivation))
    if (part.algorithm === 'argon2' && !(await fastEngineFor(part, job.engine))) return undefined;
  return runJob(job, true);
}

const answer = (message: WorkerReply): void => parentPort?.postMessage(message);

parentPort?.on('message', (job: Job) => {
  run(job).then(
    (result) => answer({ result }),
    (error: unknown) => answer({ failure: messageOf(error) }),
  );
});
