// Adds up the summaries in one pass over the rows. No hash is kept for the report.
import { configurePool, poolStats, type Grade } from '@saltcellar/hasher';
import type { Config } from '../config.js';
import { Findings, type Finding, type Source } from '../source.js';
import { RowSampler } from './row-sampler.js';
import { findSharedHashes, type FingerprintBlock, type SharedHashes } from './shared-hashes.js';
import { summariseBatches } from './summarise-batches.js';
import { increment, emptyCounts, type Counts, type ProblemKind } from './summary.js';

export interface Tally {
  total: number;
  grades: Record<Grade, number>;
  formats: Record<string, number>;
  problems: (ProblemKind & Finding)[];
  /** For each format, the number of rows that look ordinary but have an unused value in the salt column. */
  besideSalt: Record<string, number>;
  shared: SharedHashes;
  /** `lacksSalt` marks an entry that no row needs, but that would read some rows if they had a salt. */
  legacy: { index: number; format: string; rows: number; wrapped: number; lacksSalt?: true }[];
  /** The number of rows for each pepper key in the config. */
  pepperKeys: Record<string, number>;
  /** The length of a new hash, and of the longest value that `harden` would write. */
  lengths: { login: number; harden: number };
  failureTimeMs: number;
}

const EARLY_TIMING_BATCH = 5;
const NO_GRADES = { current: 0, outdated: 0, wrapped: 0, weak: 0, unusable: 0, malformed: 0, unknown: 0 };

const largestFirst = (counts: Counts['formats']): Record<string, number> =>
  Object.fromEntries([...counts].sort(([, a], [, b]) => b - a));

export async function tally(source: Source, config: Config): Promise<Tally> {
  const counts = emptyCounts();
  const problems = new Findings<ProblemKind>();
  const blocks: FingerprintBlock[] = [];
  const sampler = new RowSampler(config);
  const hasSpareCore = poolStats().threads > 1;
  // Hashes are timed one at a time, and idle threads would only take memory.
  configurePool({ threads: 1 });

  for await (const summary of summariseBatches(source, config, hasSpareCore)) {
    for (const name of Object.keys(counts) as (keyof Counts)[]) {
      for (const [key, number] of summary.counts[name]) increment(counts[name], key, number);
    }
    for (const problem of summary.problems) problems.add(problem);
    for (const stored of summary.samples) {
      const row = config.read(stored);
      if (row.state === 'readable') sampler.add(row);
    }
    blocks.push(summary.block);
    // Failures are timed early in a long scan, so that a hash's memory is not added to the scan's peak.
    if (blocks.length === EARLY_TIMING_BATCH) await sampler.failureTimeMs();
  }

  const failureTimeMs = await sampler.failureTimeMs();
  return {
    total: [...counts.grades.values()].reduce((sum, number) => sum + number, 0),
    grades: { ...NO_GRADES, ...Object.fromEntries(counts.grades) },
    formats: largestFirst(counts.formats),
    problems: problems.list(),
    besideSalt: largestFirst(counts.besideSalt),
    shared: findSharedHashes(blocks),
    legacy: [...config.entries.values()].map(({ index, format }) => ({
      index,
      format,
      rows: counts.entries.get(index) ?? 0,
      wrapped: counts.wrappedEntries.get(index) ?? 0,
      ...(!counts.entries.has(index) && counts.saltlessEntries.has(index) && { lacksSalt: true as const }),
    })),
    pepperKeys: largestFirst(counts.pepperKeys),
    lengths: { login: sampler.newHashLength, harden: sampler.hardenedLength },
    failureTimeMs,
  };
}
