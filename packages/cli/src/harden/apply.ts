// The pass of `harden` that writes. Each row is one compare-and-swap, so the job is safe to kill at any
// moment.
import { poolStats } from '@saltcellar/hasher';
import type { HashRow } from '@saltcellar/sql/internal';
import type { Config } from '../config.js';
import type { LiveTable } from '../table.js';
import { Progress } from '../terminal/progress.js';
import { Outcome } from './outcome.js';
import { isInShard, planRow, type Change, type Skip, type Shard } from './plan.js';

export interface Job {
  table: LiveTable;
  config: Config;
  shard: Shard;
  /**
   * Whether a change is allowed. It is checked for each row, since the app may have written after the dry
   * run.
   */
  permits: (change: Change) => boolean;
}

/** Pages are small, so that a row has seldom changed between being read and being written. */
const PAGE_ROWS = 500;
const MAX_ATTEMPTS = 3;
/** Several rows are in progress for each thread, so that no thread is idle while a row is written. */
const ROWS_PER_THREAD = 3;
const CHANGED: Skip = {
  cause: 'changed',
  reason: 'The row changed while harden ran, or the write had no effect. Run harden again.',
};

async function hardenRow(
  first: HashRow,
  { table, config, permits }: Job,
  progress: Progress,
): Promise<Change | Skip | undefined> {
  let stored = first;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const plan = planRow(stored, config.read(stored), config, table.width);
    if (!plan || !('action' in plan)) return plan;
    if (!permits(plan)) break;
    const hardened = await config.hasher.harden(stored);
    if (attempt === 0) progress.advance();
    if (hardened !== undefined && (await table.scan.replace(stored, hardened))) return plan;

    // A login or a password change wrote first. The row is read again, as the new hash may need the pepper.
    const [latest, another] = await table.scan.find(stored.id ?? '');
    if (!latest || another) break;
    stored = latest;
  }
  return CHANGED;
}

async function* rowsOf({ table, shard }: Job): AsyncGenerator<HashRow> {
  for await (const page of table.scan.pages(PAGE_ROWS))
    yield* page.filter((stored) => isInShard(stored, shard));
}

export async function apply(job: Job, expectedChanges: number): Promise<Outcome> {
  const outcome = new Outcome(job.table);
  const progress = new Progress(expectedChanges);
  const rows = rowsOf(job);
  // The workers share one generator. If one fails it closes the generator, and the others stop after their
  // current row.
  const work = async (): Promise<void> => {
    for await (const stored of rows) outcome.record(stored, await hardenRow(stored, job, progress));
  };
  const workers = await Promise.allSettled(
    Array.from({ length: poolStats().threads * ROWS_PER_THREAD }, work),
  );
  progress.stop();
  const failed = workers.find((worker) => worker.status === 'rejected');
  if (failed) throw failed.reason;
  return outcome;
}
