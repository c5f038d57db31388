import { Lines, type Ranked } from './lines.js';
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

/** What a request brings to the queue. */
export interface Request {
  /** Aborting it gives up the wait. */
  signal?: AbortSignal | undefined;
  /** A lower rank goes first, and is dropped last. Default 0. */
  rank?: number | undefined;
}

interface Waiter extends Demand, Ranked {
  queuedAt: number;
  /** False for a direct call, which is never refused. */
  mayDrop: boolean;
  /** Ends the wait: with nothing when the turn has come. */
  settle(busy?: Busy): void;
}

const waiting = new Lines<Waiter>();
const load = { running: 0, runningKiB: 0 };
const totals = { completed: 0, refused: 0, abandoned: 0, totalWaitMs: 0, totalRunMs: 0 };

const waitMsBehind = (workMs: number): number => workMs / Math.max(load.running, 1);

function fits({ memoryKiB }: Demand): boolean {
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

/** Makes room for a newcomer at the cost of those who rank worse, the worst first. */
function dropWorst({ rank }: Waiter): void {
  for (const line of waiting.behind(rank)) {
    for (const waiter of line) {
      if (waitMsBehind(waiting.workMs()) <= poolSettings().maxWaitMs) return;
      if (waiter.mayDrop) drop(waiter);
    }
  }
}

/** No one is overtaken for longer than the longest wait: a request is then refused, and a direct call is next. */
function endLongWaits(overtaker: Waiter): void {
  const limit = Math.min(overtaker.queuedAt, performance.now() - poolSettings().maxWaitMs);
  for (const line of waiting.behind(overtaker.rank)) {
    for (const waiter of line) {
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
    endLongWaits(waiter);
  }
}

/** Resolves to nothing when the turn has come. Without a request, it always does. */
function wait(demand: Demand, queuedAt: number, request?: Request): Promise<Busy | undefined> {
  const { signal, rank = 0 } = request ?? {};
  return new Promise((resolve) => {
    const settle = (busy?: Busy): void => {
      signal?.removeEventListener('abort', abandon);
      resolve(busy);
    };
    const waiter: Waiter = { ...demand, rank, queuedAt, mayDrop: request !== undefined, settle };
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
  await wait(demand, queuedAt);
  return run(demand, queuedAt, work);
}

/** Says so if a turn asked for now would wait too long behind those who rank as well or better. */
export function refusal(expectedMs: number, rank = 0): Busy | undefined {
  const { threads, maxWaitMs } = poolSettings();
  if (waiting.size === 0 && load.running < threads) return undefined;
  const expectedWaitMs = waitMsBehind(waiting.workMs(rank) + expectedMs);
  return expectedWaitMs <= maxWaitMs ? undefined : refuse(expectedWaitMs);
}

/** A turn for a request: refused when the queue is full, and given up when the client leaves. */
export async function tryTurn<Result>(
  demand: Demand,
  request: Request,
  work: (waitMs: number) => Promise<Result>,
): Promise<Result | Busy> {
  const queuedAt = performance.now();
  const busy = refusal(demand.expectedMs, request.rank) ?? (await wait(demand, queuedAt, request));
  return busy ?? run(demand, queuedAt, work);
}

/** Queue depth and timings of the process's hashing pool, for metrics. */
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
