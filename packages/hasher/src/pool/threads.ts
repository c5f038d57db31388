import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { runJob, type Job, type JobResult } from '../recipes/algorithms/index.js';
import { messageOf, SaltcellarError } from '../support/errors.js';
import { isTestMode } from '../support/test-mode.js';
import { folder } from './folder.cjs';

/** A worker's reply. If it has neither field, the main thread must run the job itself. */
export interface WorkerReply {
  result?: JobResult | undefined;
  failure?: string;
}

/**
 * The flags that a worker may need to find its modules: Yarn's Plug'n'Play resolver, and --preserve-symlinks.
 */
const RESOLVER_FLAGS =
  /--(?:require|experimental-loader)[ =](?:"[^"]*\.pnp\.[^"]*"|[^\s"]*\.pnp\.\S*)|--preserve-symlinks\S*/g;

/**
 * Keeps only the resolver flags of NODE_OPTIONS. A worker would otherwise run the app's preloads again, and
 * many of those fail off the main thread.
 */
function workerEnv(): Record<string, string> {
  return { ...process.env, NODE_OPTIONS: process.env.NODE_OPTIONS?.match(RESOLVER_FLAGS)?.join(' ') ?? '' };
}

/** Idle threads are never stopped. Restarting one would make one failed login slower than the others. */
const idle = new Set<Thread>();

/**
 * A worker that runs one job at a time. If it dies, only that job fails, and the next job starts a new
 * worker.
 */
class Thread {
  readonly #worker: Worker;
  #answer: ((answer: WorkerReply) => void) | undefined;

  constructor(filename: string) {
    // The app's own flags, such as loaders or --input-type, would slow or break a worker.
    this.#worker = new Worker(filename, { execArgv: [], env: workerEnv() })
      .on('message', (answer: WorkerReply) => {
        this.#worker.unref();
        idle.add(this);
        this.#answer?.(answer);
      })
      .on('error', (error: unknown) => this.#end(messageOf(error)))
      .on('exit', () => this.#end('its thread ended'));
    this.#worker.unref();
    idle.add(this);
  }

  #end(failure: string): void {
    if (idle.delete(this)) process.emitWarning(`A hashing thread failed: ${failure}`);
    this.#answer?.({ failure });
  }

  run(job: Job): Promise<WorkerReply> {
    return new Promise((resolve) => {
      this.#worker.postMessage(job);
      this.#answer = resolve;
      idle.delete(this);
      this.#worker.ref();
    });
  }
}

let canUseThreads: boolean | undefined;
let hasStartedThread = false;
export const usesWorkerThreads = (): boolean => hasStartedThread;

/** Returns undefined where workers are not available: in a bundle, or under Node's permission model. */
function startThread(): Thread | undefined {
  const filename = join(folder ?? '', 'saltcellar-worker.js');
  try {
    canUseThreads ??= folder !== undefined && existsSync(filename);
    const thread = canUseThreads ? new Thread(filename) : undefined;
    hasStartedThread = canUseThreads;
    return thread;
  } catch {
    // This job runs without a worker. A shortage of threads may be temporary, so the next job tries again.
    return undefined;
  }
}

async function runOnThread(job: Job): Promise<JobResult | undefined> {
  const [thread = startThread()] = idle;
  if (!thread) return undefined;
  const { result, failure } = await thread.run(job);
  if (failure !== undefined) throw new Error(failure);
  return result;
}

/** Without a worker, these algorithms run on libuv's threads and do not block the event loop. */
const NATIVE = new Set<string>(['argon2', 'bcrypt', 'scrypt']);
let isFirstJob = true;

/** A worker takes longer to start than a hash takes to run, so a process's first job does not wait for one. */
async function runFirst(job: Job): Promise<JobResult> {
  const result = await runJob(job, false);
  if (!hasStartedThread) startThread();
  return result;
}

/**
 * Runs one job. Call it only during a turn of the queue, because the queue limits the threads and memory in
 * use.
 */
export async function execute(job: Job): Promise<JobResult> {
  const run = isFirstJob && NATIVE.has(job.derivation.algorithm) ? runFirst : runOnThread;
  isFirstJob = false;
  try {
    // Test mode uses no worker, because fake timers can stall a thread's start.
    const result = isTestMode() ? undefined : await run(job);
    return result ?? (await runJob(job, false));
  } catch (cause) {
    throw new SaltcellarError('SALTCELLAR_HASHING_FAILED', `Hashing failed: ${messageOf(cause)}`, { cause });
  }
}
