// The queue in front of the hashing threads. A "turn" is the use of one thread and a share of the memory
// budget, for as many hashes as one operation needs. A request, such as a login, can be refused with `busy`.
// A direct call, such as `hasher.hash`, always waits.
import { PriorityQueue, type Ranked } from './priority-queue.js';
import { poolSettings } from './settings.js';
import { usesWorkerThreads } from './threads.js';

/**
 * A snapshot of the hashing pool. `running`, `waiting` and `expectedWaitMs` are gauges. The other counts and
 * totals only grow, as metrics systems expect of counters.
 */
export interface PoolStats {
  /** The most hashes that may run at once. */
  threads: number;
  /**
   * Whether worker threads are in use. False before the first hash, and where there are none, as in a bundle.
   */
  workerThreads: boolean;
  /** The operations that are hashing now. */
  running: number;
  /** The operations that are waiting in the queue. */
  waiting: number;
  /** How long an operation that joined the back of the queue now should wait. */
  expectedWaitMs: number;
  /** The operations that have finished. */
  completed: number;
  /** The requests that were answered `busy`. */
  refused: number;
  /** The requests whose client disconnected while they waited. */
  abandoned: number;
  /** The time that operations have waited for a thread, added up. */
  totalWaitMs: number;
  /** The time that finished operations have held a thread, added up. */
  totalRunMs: number;
}

/** The time and memory that one turn is expected to need. */
export interface TurnCost {
  expectedMs: number;
  memoryKiB: number;
}

/** The answer when the queue is full, or when the caller gave up waiting. */
export interface Busy {
  busy: true;
  retryAfterMs: number;
}

/** How a request waits in the queue. */
export interface QueueOptions {
  /** Aborting it gives up the wait. */
  signal?: AbortSignal | undefined;
  /** A lower rank goes first, and is dropped last. Default 0. */
  rank?: number | undefined;
}

interface Waiter extends TurnCost, Ranked {
  queuedAt: number;
  /** False for a direct call, which is never refused. */
  mayDrop: boolean;
  /** Ends the wait. It is called with no argument when the turn has come. */
  settle(busy?: Busy): void;
}

const waiting = new PriorityQueue<Waiter>();
const load = { running: 0, runningKiB: 0 };
const totals = { completed: 0, refused: 0, abandoned: 0, totalWaitMs: 0, totalRunMs: 0 };

/** How long it takes the running threads to get through this much work. */
const waitMsBehind = (workMs: number): number => workMs / Math.max(load.running, 1);

function fits({ memoryKiB }: TurnCost): boolean {
  const settings = poolSettings();
  // A hash larger than the whole budget runs alone.
  if (load.running === 0) return true;
  return load.running < settings.threads && load.runningKiB + memoryKiB <= settings.memoryKiB;
}

function refuse(retryAfterMs: number): Busy {
  totals.refused++;
  return { busy: true, retryAfterMs };
}

function drop(waiter: Waiter): void {
  const busy = refuse(waitMsBehind(waiting.workMs()));
  waiting.delete(waiter);
  waiter.settle(busy);
}

/**
 * Drops waiting requests that rank worse than a new one, the worst first, until the wait is within its limit.
 */
function dropWorst({ rank }: Waiter): void {
  for (const bucket of waiting.bucketsAfter(rank)) {
    for (const waiter of bucket) {
      if (waitMsBehind(waiting.workMs()) <= poolSettings().maxWaitMs) return;
      if (waiter.mayDrop) drop(waiter);
    }
  }
}

/**
 * Prevents starvation. A waiter that has been overtaken for longer than `maxWaitMs` is refused if it is a
 * request, and is moved to the front if it is a direct call.
 */
function preventStarvation(overtaker: Waiter): void {
  const limit = Math.min(overtaker.queuedAt, performance.now() - poolSettings().maxWaitMs);
  for (const bucket of waiting.bucketsAfter(overtaker.rank)) {
    for (const waiter of bucket) {
      if (waiter.queuedAt >= limit) break;
      if (waiter.mayDrop) drop(waiter);
      else waiting.move(waiter, -Infinity);
    }
  }
}

function startWhatFits(): void {
  for (let waiter = waiting.first(); waiter && fits(waiter); waiter = waiting.first()) {
    waiting.delete(waiter);
    load.running++;
    load.runningKiB += waiter.memoryKiB;
    waiter.settle();
    preventStarvation(waiter);
  }
}

/**
 * Resolves to undefined when the turn has come, or to `Busy`. A direct call has no `request`, and is never
 * refused.
 */
function wait(cost: TurnCost, queuedAt: number, request?: QueueOptions): Promise<Busy | undefined> {
  const { signal, rank = 0 } = request ?? {};
  return new Promise((resolve) => {
    const settle = (busy?: Busy): void => {
      signal?.removeEventListener('abort', abandon);
      resolve(busy);
    };
    const waiter: Waiter = { ...cost, rank, queuedAt, mayDrop: request !== undefined, settle };
    const abandon = (): void => {
      totals.abandoned++;
      waiting.delete(waiter);
      startWhatFits();
      settle({ busy: true, retryAfterMs: 0 });
    };
    waiting.add(waiter);
    if (signal?.aborted) return abandon();
    signal?.addEventListener('abort', abandon, { once: true });
    startWhatFits();
    if (request) dropWorst(waiter);
  });
}

async function run<Result>(
  cost: TurnCost,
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
    load.runningKiB -= cost.memoryKiB;
    startWhatFits();
  }
}

/** Waits for a thread, however long that takes, and holds it while `work` runs. */
export async function takeTurn<Result>(cost: TurnCost, work: () => Promise<Result>): Promise<Result> {
  const queuedAt = performance.now();
  await wait(cost, queuedAt);
  return run(cost, queuedAt, work);
}

/** Returns `Busy` if a new request would wait too long behind those of the same or a better rank. */
export function refuseIfFull(expectedMs: number, rank = 0): Busy | undefined {
  const { threads, maxWaitMs } = poolSettings();
  if (waiting.size === 0 && load.running < threads) return undefined;
  const expectedWaitMs = waitMsBehind(waiting.workMs(rank) + expectedMs);
  return expectedWaitMs <= maxWaitMs ? undefined : refuse(expectedWaitMs);
}

/** Runs `work` for a request. It is refused if the queue is full, and abandoned if the client disconnects. */
export async function tryTurn<Result>(
  cost: TurnCost,
  request: QueueOptions,
  work: (waitMs: number) => Promise<Result>,
): Promise<Result | Busy> {
  const queuedAt = performance.now();
  const busy = refuseIfFull(cost.expectedMs, request.rank) ?? (await wait(cost, queuedAt, request));
  return busy ?? run(cost, queuedAt, work);
}

/** Returns the queue depth and timings of the process's hashing pool, for metrics. */
export function poolStats(): PoolStats {
  return {
    threads: poolSettings().threads,
    workerThreads: usesWorkerThreads(),
    running: load.running,
    waiting: waiting.size,
    expectedWaitMs: waitMsBehind(waiting.workMs()),
    ...totals,
  };
}
