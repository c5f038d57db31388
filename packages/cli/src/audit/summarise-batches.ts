// Summarises each batch of a source, in order. Parsing a hash costs more than reading its row from the
// source, so a large audit shares the batches with a worker thread.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Config } from '../config.js';
import type { Source } from '../source.js';
import { summarise, type Batch, type Summary } from './summary.js';

/** The worker starts after this many rows. A smaller audit would end before the thread was ready. */
const MIN_ROWS_FOR_WORKER = 20_000;
const MAX_WORKER_BACKLOG = 4;
const MAX_WAITING = 16;

class SummaryWorker {
  readonly #worker: Worker;
  readonly #jobs: { batch: Batch; resolve: (summary: Summary) => void }[] = [];
  #isReady = false;

  constructor(config: Config) {
    this.#worker = new Worker(new URL('summary-worker.js', import.meta.url), {
      workerData: config.origin,
      // Nearly everything that the worker allocates is short-lived, so a small heap does not slow it.
      resourceLimits: { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 64 },
    });
    this.#worker.on('message', (summary: Summary | undefined) => {
      if (summary) this.#jobs.shift()?.resolve(summary);
      else this.#isReady = true;
    });
    // A config module may fail in a worker, or need more than its small heap. The main thread then takes back
    // the pending batches and does all the work.
    this.#worker
      .on('error', () => undefined)
      .on('exit', () => {
        this.#isReady = false;
        for (const { batch, resolve } of this.#jobs.splice(0)) resolve(summarise(batch, config));
      });
  }

  /** Sends a batch to the worker. Returns undefined if the worker is not ready or its backlog is full. */
  trySubmit(batch: Batch): Promise<Summary> | undefined {
    if (!this.#isReady || this.#jobs.length >= MAX_WORKER_BACKLOG) return undefined;
    this.#worker.postMessage(batch);
    return new Promise((resolve) => this.#jobs.push({ batch, resolve }));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

export async function* summariseBatches(
  { batches, columns }: Source,
  config: Config,
  hasSpareCore: boolean,
): AsyncGenerator<Summary> {
  const waiting: (Summary | Promise<Summary>)[] = [];
  let worker: SummaryWorker | undefined;
  let offset = 0;
  try {
    for await (const rows of batches) {
      if (offset >= MIN_ROWS_FOR_WORKER && hasSpareCore) worker ??= new SummaryWorker(config);
      // The worker's replies arrive only when the event loop runs, and reading SQLite never yields to it.
      if (worker) await setImmediate();
      const batch = { rows, offset, columns };
      offset += rows.length;
      waiting.push(worker?.trySubmit(batch) ?? summarise(batch, config));
      // The newest summaries are held back, so that this thread keeps working while the worker does.
      const heldBack = worker ? MAX_WAITING : 0;
      yield* waiting.splice(0, waiting.length - heldBack);
    }
    yield* waiting;
  } finally {
    await worker?.stop();
  }
}
