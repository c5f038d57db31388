import { poolSettings } from './settings.js';
import { usesWorkerThreads } from './threads.js';

/** The hashing pool at this moment. The counts and totals only grow, as metrics systems expect. */
export interface PoolStats {
  threads: number;
  /** False before the first hash, and where hashing runs in process, as in a bundle. */
  workerThreads: boolean;
  running: number;
  /** The depth of the queue. */
  waiting: number;
  expectedWaitMs: number;
  completed: number;
  /** Logins answered `busy`. */
  refused: number;
  /** Logins whose client hung up while they waited. */
  abandoned: number;
  totalWaitMs: number;
  totalRunMs: number;
}

export interface Demand {
  expectedMs: number;
  memoryKiB: number;
}

/** The queue is full, or the caller left it. */
export interface Busy {
  busy: true;
  retryAfterMs: number;
}

interface Waiter extends Demand {
  start(): void;
}

const waiting = new Set<Waiter>();
const load = { running: 0, runningKiB: 0, waitingMs: 0 };
const totals = { completed: 0, refused: 0, abandoned: 0, totalWaitMs: 0, totalRunMs: 0 };

function fits({ memoryKiB }: Demand): boolean {
  const settings = poolSettings();
  // A hash larger than the whole budget runs alone.
  if (load.running === 0) return true;
  return load.running < settings.threads && load.runningKiB + memoryKiB <= settings.memoryKiB;
}

function leave(waiter: Waiter): void {
  waiting.delete(waiter);
  load.waitingMs = waiting.size === 0 ? 0 : load.waitingMs - waiter.expectedMs;
}

function startWhatFits(): void {
  for (const waiter of waiting) {
    if (!fits(waiter)) return;
    leave(waiter);
    load.running++;
    load.runningKiB += waiter.memoryKiB;
    waiter.start();
  }
}

/** Resolves to whether the turn came before the signal. */
function wait(demand: Demand, signal?: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const abandon = (): void => {
      leave(waiter);
      startWhatFits();
      resolve(false);
    };
    const waiter: Waiter = {
      ...demand,
      start: () => {
        signal?.removeEventListener('abort', abandon);
        resolve(true);
      },
    };
    signal?.addEventListener('abort', abandon, { once: true });
    waiting.add(waiter);
    load.waitingMs += demand.expectedMs;
    startWhatFits();
  });
}

async function run<Result>(
  demand: Demand,
  queuedAt: number,
  work: (waitMs: number) => Promise<Result>,
): Promise<Result> {
  const startedAt = performance.now();
  totals.totalWaitMs += startedAt - queuedAt;
  try {
    return await work(startedAt - queuedAt);
  } finally {
    totals.completed++;
    totals.totalRunMs += performance.now() - startedAt;
    load.running--;
    load.runningKiB -= demand.memoryKiB;
    startWhatFits();
  }
}

/** Waits for a thread, however long that takes, and holds it while `work` runs. */
export async function takeTurn<Result>(demand: Demand, work: () => Promise<Result>): Promise<Result> {
  const queuedAt = performance.now();
  await wait(demand);
  return run(demand, queuedAt, work);
}

/** Says so if a turn asked for now would wait too long. */
export function refusal(expectedMs: number): Busy | undefined {
  const { threads, maxWaitMs } = poolSettings();
  if (waiting.size === 0 && load.running < threads) return undefined;
  const expectedWaitMs = (load.waitingMs + expectedMs) / Math.max(load.running, 1);
  if (expectedWaitMs <= maxWaitMs) return undefined;
  totals.refused++;
  return { busy: true, retryAfterMs: expectedWaitMs };
}

/** A turn for a request: refused when the queue is full, and given up when the client leaves. */
export async function tryTurn<Result>(
  demand: Demand,
  signal: AbortSignal | undefined,
  work: (waitMs: number) => Promise<Result>,
): Promise<Result | Busy> {
  const busy = refusal(demand.expectedMs);
  if (busy) return busy;
  const queuedAt = performance.now();
  if (!signal?.aborted && (await wait(demand, signal))) return run(demand, queuedAt, work);
  totals.abandoned++;
  return { busy: true, retryAfterMs: 0 };
}

/** Queue depth and timings of the process's hashing pool, for metrics. */
export function poolStats(): PoolStats {
  return {
    threads: poolSettings().threads,
    workerThreads: usesWorkerThreads(),
    running: load.running,
    waiting: waiting.size,
    expectedWaitMs: load.waitingMs / Math.max(load.running, 1),
    ...totals,
  };
}
