import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Piscina } from 'piscina';
import { runJob, type Job, type JobResult } from '../algorithms/index.js';
import { messageOf, SaltcellarError } from '../errors.js';
import { folder } from './folder.cjs';
import { poolSettings } from './settings.js';

type Workers = Piscina<Job, JobResult>;

let pool: { threads: number; workers: Promise<Workers | undefined> } | undefined;
let hasWorkers = false;

/** Resolves to nothing where threads cannot be had: in a bundle, or under Node's permission model. */
async function startWorkers(threads: number): Promise<Workers | undefined> {
  try {
    const filename = join(folder ?? '', 'saltcellar-worker.js');
    if (folder === undefined || !existsSync(filename)) return undefined;
    const { Piscina } = await import('piscina');
    const workers = new Piscina<Job, JobResult>({
      filename,
      name: 'run',
      minThreads: Math.min(threads, 2),
      maxThreads: threads,
      // A thread that had to start again would make one failure slower than the others.
      idleTimeout: Infinity,
      // The app's own flags, such as loaders or --input-type, would slow or break a worker.
      execArgv: [],
      recordTiming: false,
    });
    // An idle worker that dies has no job to fail, and an unheard 'error' would end the process.
    workers.on('error', (error: unknown) =>
      process.emitWarning(`A hashing thread failed: ${messageOf(error)}`),
    );
    hasWorkers = true;
    return workers;
  } catch {
    return undefined;
  }
}

function currentWorkers(): Promise<Workers | undefined> {
  const { threads } = poolSettings();
  if (pool?.threads !== threads) {
    // Jobs already sent finish first; a failure to close leaves only idle threads behind.
    pool?.workers.then((workers) => workers?.close()).catch(() => undefined);
    pool = { threads, workers: startWorkers(threads) };
  }
  return pool.workers;
}

export const usesWorkerThreads = (): boolean => hasWorkers;

/** Runs one job. Call it only inside a turn, which is what bounds the threads and memory in use. */
export async function execute(job: Job): Promise<JobResult> {
  try {
    const workers = await currentWorkers();
    return await (workers ? workers.run(job) : runJob(job, false));
  } catch (cause) {
    throw new SaltcellarError('SALTCELLAR_HASHING_FAILED', `Hashing failed: ${messageOf(cause)}`, { cause });
  }
}
