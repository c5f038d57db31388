// The pass of `harden` that only reads. Every reason to refuse --apply is found here, before the first write.
import { poolStats } from '@saltcellar/hasher';
import { namedKeyId, neededEntries } from '@saltcellar/hasher/internal';
import type { Config, ListedEntry } from '../config.js';
import type { LiveTable } from '../table.js';
import { Outcome } from './outcome.js';
import { isInShard, planRow, type Shard } from './plan.js';

export interface DryRun {
  outcome: Outcome;
  removesPepper: boolean;
  /**
   * `used` holds the entries that read some row. `needed` holds those that add to what a built-in format
   * reads.
   */
  entries: { used: Set<ListedEntry | undefined>; needed: Set<ListedEntry | undefined> };
  /** The number of rows to wrap for each entry. Rows that need no entry are counted under their format. */
  wraps: Map<ListedEntry | string, number>;
  /** True if some rows name the current pepper key, but it decrypts none of them. */
  hasWrongKey: boolean;
}

const PAGE_ROWS = 2000;
/** An estimate for one UPDATE and its commit, which cannot be timed without writing. */
const WRITE_MS = 2;

export async function dryRun(table: LiveTable, config: Config, shard: Shard): Promise<DryRun> {
  const { currentId } = config.settings.pepper;
  const outcome = new Outcome(table);
  const entries: DryRun['entries'] = { used: new Set(), needed: new Set() };
  const wraps: DryRun['wraps'] = new Map();
  const currentKey = { isNamed: false, opens: false };
  let removesPepper = false;

  for await (const page of table.scan.pages(PAGE_ROWS)) {
    for (const stored of page) {
      const row = config.read(stored);
      // Entries and keys are checked against the whole table, so that every shard reaches the same decision.
      if (currentId !== undefined && row.state !== 'unusable') {
        currentKey.isNamed ||= namedKeyId(stored.hash ?? '') === currentId;
        currentKey.opens ||= row.keyId === currentId;
      }
      const readings = row.state === 'readable' ? row.readings : [];
      const needed = row.state === 'readable' ? neededEntries(row) : [];
      for (const { entry } of readings) if (entry) entries.used.add(config.entries.get(entry));
      for (const entry of needed) entries.needed.add(config.entries.get(entry));
      if (!isInShard(stored, shard)) continue;

      const plan = planRow(stored, row, config, table.width);
      outcome.record(stored, plan);
      if (!plan || !('action' in plan)) continue;
      removesPepper ||= plan.removesPepper;
      if (plan.action !== 'wrap') continue;
      const listed = needed.flatMap((entry) => config.entries.get(entry) ?? []);
      for (const reader of listed.length > 0 ? listed : [readings[0]?.format ?? ''])
        wraps.set(reader, (wraps.get(reader) ?? 0) + 1);
    }
  }
  return {
    outcome,
    removesPepper,
    entries,
    wraps,
    hasWrongKey: currentKey.isNamed && !currentKey.opens,
  };
}

/**
 * Estimates how long --apply will take. Hashes are timed with every thread busy, because they compete for
 * memory bandwidth.
 */
export async function expectedSeconds({ hashes, changes }: Outcome, { hasher }: Config): Promise<number> {
  const writingMs = changes * WRITE_MS;
  if (hashes === 0) return writingMs / 1000;
  const { threads } = poolStats();
  const round = (): Promise<unknown> =>
    Promise.all(Array.from({ length: threads }, () => hasher.hash('a sample')));
  // The first round starts the threads.
  await round();
  const start = performance.now();
  await Promise.all([round(), round()]);
  const msEach = (performance.now() - start) / (2 * threads);
  return Math.max(hashes * msEach, writingMs) / 1000;
}
