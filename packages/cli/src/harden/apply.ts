// The pass that writes. Each row is one compare-and-swap, so the job can be killed at any moment.
import { poolStats } from '@saltcellar/hasher';
import type { HashRow } from '@saltcellar/sql/internal';
import type { Config } from '../config.js';
import type { LiveTable } from '../table.js';
import { Progress } from '../terminal/progress.js';
import { Outcome } from './outcome.js';
import { isInShard, planRow, type Change, type Left, type Shard } from './plan.js';

export interface Job {
  table: LiveTable;
  config: Config;
  shard: Shard;
  /** Asked again for each row, since the app may have written it after the survey. */
  permits: (change: Change) => boolean;
}

/** Small, so that a row is seldom stale by the time that its turn comes. */
const PAGE_ROWS = 500;
const MAX_ROUNDS = 3;
/** Rows in flight for each thread, so that no thread waits while its last row is written. */
const ROWS_PER_THREAD = 3;
const CHANGED: Left = {
  cause: 'changed',
  reason: 'It changed while this ran, or the write had no effect. Run harden again.',
};

async function hardenRow(
  first: HashRow,
  { table, config, permits }: Job,
  progress: Progress,
): Promise<Change | Left | undefined> {
  let stored = first;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const plan = planRow(stored, config.read(stored), config, table.width);
    if (!plan || !('action' in plan)) return plan;
    if (!permits(plan)) break;
    const hardened = await config.hasher.harden(stored);
    if (round === 0) progress.advance();
    if (hardened !== undefined && (await table.scan.replace(stored, hardened))) return plan;

    // A login or a password change came first. What it wrote may still need the pepper.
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
  // A worker that fails closes the generator, which stops the others after their present row.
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
