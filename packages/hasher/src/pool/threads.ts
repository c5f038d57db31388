import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Piscina } from 'piscina';
import { runJob, type Job, type JobResult } from '../recipes/algorithms/index.js';
import { messageOf, SaltcellarError } from '../support/errors.js';
import { folder } from './folder.cjs';

/**
 * A Piscina of one worker. In a shared one, a job waits for ever if a replacement worker dies while it
 * starts. Here a death fails the thread's one job, and the next job makes a new thread.
 */
type Thread = Piscina<Job, JobResult | undefined>;

/** Idle threads are kept: one that had to start again would make one failure slower than the others. */
const idle = new Set<Thread>();
const dead = new WeakSet<Thread>();
let canUseThreads: boolean | undefined;

/** The flags without which a worker might not find its modules: Yarn's resolver, and the rule for links. */
const RESOLVER_FLAGS =
  /--(?:require|experimental-loader)[ =](?:"[^"]*\.pnp\.[^"]*"|[^\s"]*\.pnp\.\S*)|--preserve-symlinks\S*/g;

/** A worker would run the preloads in NODE_OPTIONS again, and many of them fail off the main thread. */
function workerEnv(): Record<string, string> {
  return { ...process.env, NODE_OPTIONS: process.env.NODE_OPTIONS?.match(RESOLVER_FLAGS)?.join(' ') ?? '' };
}

/** Resolves to nothing where threads cannot be had: in a bundle, or under Node's permission model. */
async function startThread(): Promise<Thread | undefined> {
  const filename = join(folder ?? '', 'saltcellar-worker.js');
  try {
    canUseThreads ??= folder !== undefined && existsSync(filename);
    if (!canUseThreads) return undefined;
    const { Piscina } = await import('piscina');
    // The app's own flags, such as loaders or --input-type, would slow or break a worker.
    const thread: Thread = new Piscina({
      filename,
      name: 'run',
      minThreads: 1,
      maxThreads: 1,
      execArgv: [],
      env: workerEnv(),
      recordTiming: false,
    });
    // An idle worker that dies has no job to fail, and an unheard 'error' would end the process.
    thread.on('error', (error: unknown) =>
      process.emitWarning(`A hashing thread failed: ${messageOf(error)}`),
    );
    thread.once('workerDestroy', () => {
      dead.add(thread);
      idle.delete(thread);
      void thread.destroy();
    });
    return thread;
  } catch {
    // This job runs in process. A shortage of threads may pass, so the next one tries again.
    return undefined;
  }
}

let hasUsedThreads = false;
export const usesWorkerThreads = (): boolean => hasUsedThreads;

async function runOnThread(job: Job): Promise<JobResult | undefined> {
  const [waiting] = idle;
  if (waiting) idle.delete(waiting);
  const thread = waiting ?? (await startThread());
  if (!thread) return undefined;
  hasUsedThreads = true;
  try {
    return await thread.run(job);
  } finally {
    if (!dead.has(thread)) idle.add(thread);
  }
}

/** Runs one job. Call it only inside a turn, which is what bounds the threads and memory in use. */
export async function execute(job: Job): Promise<JobResult> {
  try {
    return (await runOnThread(job)) ?? (await runJob(job, false));
  } catch (cause) {
    throw new SaltcellarError('SALTCELLAR_HASHING_FAILED', `Hashing failed: ${messageOf(cause)}`, { cause });
  }
}
