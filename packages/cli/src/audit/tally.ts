// One pass over the rows. Nothing that it keeps for the report is a hash.
import { configurePool, poolStats, type Grade } from '@saltcellar/hasher';
import type { Config } from '../config.js';
import { Findings, type Finding, type Source } from '../source.js';
import { RowKinds } from './row-kinds.js';
import { findShared, type Block, type Sharing } from './shared-hashes.js';
import { summaries } from './summaries.js';
import { increase, noCounts, type Counts, type ProblemKind } from './summary.js';

export interface Tally {
  total: number;
  grades: Record<Grade, number>;
  formats: Record<string, number>;
  problems: (ProblemKind & Finding)[];
  /** By format, the rows that look ordinary but have a salt beside them which nothing reads. */
  besideSalt: Record<string, number>;
  shared: Sharing;
  legacy: { index: number; format: string; rows: number; wrapped: number }[];
  /** Rows under each of the pepper keys that were given. */
  pepperKeys: Record<string, number>;
  /** The characters that a new hash takes, and that the longest value from `harden` would. */
  lengths: { login: number; harden: number };
  failureTimeMs: number;
}

const EARLY_TIMING_BATCH = 5;
const NO_GRADES = { current: 0, outdated: 0, wrapped: 0, weak: 0, unusable: 0, malformed: 0, unknown: 0 };

const largestFirst = (counts: Counts['formats']): Record<string, number> =>
  Object.fromEntries([...counts].sort(([, a], [, b]) => b - a));

export async function tally(source: Source, config: Config): Promise<Tally> {
  const counts = noCounts();
  const problems = new Findings<ProblemKind>();
  const blocks: Block[] = [];
  const kinds = new RowKinds(config);
  const hasSpareCore = poolStats().threads > 1;
  // Hashes are timed one at a time, and idle threads would only take memory.
  configurePool({ threads: 1 });

  for await (const summary of summaries(source, config, hasSpareCore)) {
    for (const name of Object.keys(counts) as (keyof Counts)[]) {
      for (const [key, number] of summary.counts[name]) increase(counts[name], key, number);
    }
    for (const problem of summary.problems) problems.add(problem);
    for (const row of summary.samples.map((stored) => config.read(stored)))
      if (row.state === 'readable') kinds.add(row);
    // Timed early where possible, so that a hash's memory does not come on top of a long scan's.
    if (blocks.push(summary.block) === EARLY_TIMING_BATCH) await kinds.failureTimeMs();
  }

  const failureTimeMs = await kinds.failureTimeMs();
  return {
    total: [...counts.grades.values()].reduce((sum, number) => sum + number, 0),
    grades: { ...NO_GRADES, ...Object.fromEntries(counts.grades) },
    formats: largestFirst(counts.formats),
    problems: problems.list(),
    besideSalt: largestFirst(counts.besideSalt),
    shared: findShared(blocks),
    legacy: [...config.entries.values()].map(({ index, format }) => ({
      index,
      format,
      rows: counts.entries.get(index) ?? 0,
      wrapped: counts.wrappedEntries.get(index) ?? 0,
    })),
    pepperKeys: largestFirst(counts.pepperKeys),
    lengths: { login: kinds.newHashLength, harden: kinds.hardenedLength },
    failureTimeMs,
  };
}
