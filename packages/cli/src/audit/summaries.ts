// Summarises a source in order. Reading a hash costs more than parsing its row, so a second thread helps.
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Config } from '../config.js';
import type { Source } from '../source.js';
import { summarise, type Batch, type Summary } from './summary.js';

/** Fewer rows are done before a thread has started. */
const HELP_FROM_ROWS = 20_000;
const HELPER_BACKLOG = 4;
const MAX_WAITING = 16;

class Helper {
  readonly #worker: Worker;
  readonly #jobs: { batch: Batch; resolve: (summary: Summary) => void }[] = [];
  #isReady = false;

  constructor(config: Config) {
    this.#worker = new Worker(new URL('helper-thread.js', import.meta.url), {
      workerData: config.origin,
      // Nearly all that it makes is garbage at once, so a small heap costs no time.
      resourceLimits: { maxYoungGenerationSizeMb: 8, maxOldGenerationSizeMb: 64 },
    });
    this.#worker.on('message', (summary: Summary | undefined) => {
      if (summary) this.#jobs.shift()?.resolve(summary);
      else this.#isReady = true;
    });
    // A config module may not run in a thread, or in its heap. The main one then does all the work.
    this.#worker
      .on('error', () => undefined)
      .on('exit', () => {
        this.#isReady = false;
        for (const { batch, resolve } of this.#jobs.splice(0)) resolve(summarise(batch, config));
      });
  }

  /** Nothing, if it has enough to do. */
  offer(batch: Batch): Promise<Summary> | undefined {
    if (!this.#isReady || this.#jobs.length >= HELPER_BACKLOG) return undefined;
    this.#worker.postMessage(batch);
    return new Promise((resolve) => this.#jobs.push({ batch, resolve }));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

export async function* summaries(
  { batches, columns }: Source,
  config: Config,
  hasSpareCore: boolean,
): AsyncGenerator<Summary> {
  const waiting: (Summary | Promise<Summary>)[] = [];
  let helper: Helper | undefined;
  let offset = 0;
  try {
    for await (const rows of batches) {
      if (offset >= HELP_FROM_ROWS && hasSpareCore) helper ??= new Helper(config);
      // The helper's answers arrive only between turns of the event loop, and SQLite never gives it one.
      if (helper) await setImmediate();
      const batch = { rows, offset, columns };
      offset += rows.length;
      waiting.push(helper?.offer(batch) ?? summarise(batch, config));
      yield* waiting.splice(0, waiting.length - (helper ? MAX_WAITING : 0));
    }
    yield* waiting;
  } finally {
    await helper?.stop();
  }
}
