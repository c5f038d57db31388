import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { runJob, type Job, type JobResult } from '../recipes/algorithms/index.js';
import { messageOf, SaltcellarError } from '../support/errors.js';
import { isTestMode } from '../support/test-mode.js';
import { folder } from './folder.cjs';

/** A worker's answer. With neither field, the main thread must start the job itself. */
export interface Answer {
  result?: JobResult | undefined;
  failure?: string;
}

/** The flags without which a worker might not find its modules: Yarn's resolver, and the rule for links. */
const RESOLVER_FLAGS =
  /--(?:require|experimental-loader)[ =](?:"[^"]*\.pnp\.[^"]*"|[^\s"]*\.pnp\.\S*)|--preserve-symlinks\S*/g;

/** A worker would run the preloads in NODE_OPTIONS again, and many of them fail off the main thread. */
function workerEnv(): Record<string, string> {
  return { ...process.env, NODE_OPTIONS: process.env.NODE_OPTIONS?.match(RESOLVER_FLAGS)?.join(' ') ?? '' };
}

/** Idle threads are kept: one that had to start again would make one failure slower than the others. */
const idle = new Set<Thread>();

/** One worker, with one job at a time. Its death fails that job alone, and the next job makes a new one. */
class Thread {
  readonly #worker: Worker;
  #answer: ((answer: Answer) => void) | undefined;

  constructor(filename: string) {
    // The app's own flags, such as loaders or --input-type, would slow or break a worker.
    this.#worker = new Worker(filename, { execArgv: [], env: workerEnv() })
      .on('message', (answer: Answer) => {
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

  run(job: Job): Promise<Answer> {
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

/** Gives nothing where threads cannot be had: in a bundle, or under Node's permission model. */
function startThread(): Thread | undefined {
  const filename = join(folder ?? '', 'saltcellar-worker.js');
  try {
    canUseThreads ??= folder !== undefined && existsSync(filename);
    const thread = canUseThreads ? new Thread(filename) : undefined;
    hasStartedThread = canUseThreads;
    return thread;
  } catch {
    // This job runs in process. A shortage of threads may pass, so the next one tries again.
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

/** In process, these run on libuv's threads and leave the event loop alone. */
const NATIVE = new Set<string>(['argon2', 'bcrypt', 'scrypt']);
let isFirstJob = true;

/** A worker takes longer to start than a hash takes to run, so a process's first job does not wait for one. */
async function runFirst(job: Job): Promise<JobResult> {
  const result = await runJob(job, false);
  if (!hasStartedThread) startThread();
  return result;
}

/** Runs one job. Call it only inside a turn, which is what bounds the threads and memory in use. */
export async function execute(job: Job): Promise<JobResult> {
  const run = isFirstJob && NATIVE.has(job.derivation.algorithm) ? runFirst : runOnThread;
  isFirstJob = false;
  try {
    // Fake timers can stall a thread's start.
    return (isTestMode() ? undefined : await run(job)) ?? (await runJob(job, false));
  } catch (cause) {
    throw new SaltcellarError('SALTCELLAR_HASHING_FAILED', `Hashing failed: ${messageOf(cause)}`, { cause });
  }
}
