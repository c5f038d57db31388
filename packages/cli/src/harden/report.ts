import { describeColumns, section } from '../audit/report.js';
import type { Finding, Source } from '../source.js';
import { count, duration, printable, rows, someIds } from '../terminal/output.js';
import type { Action, Cause } from './plan.js';

export interface Report {
  applied: boolean;
  columns: Source['columns'];
  /** The rows of this shard. */
  total: number;
  /** What was done, or without --apply what would be. */
  actions: Record<Action, number>;
  left: ({ cause: Cause } & Finding)[];
  howToWiden?: string;
  /** Without --apply. */
  expectedSeconds?: number;
  /** With --apply. */
  seconds?: number;
  /** What stands in the way of --apply. */
  obstacles: string[];
  notes: string[];
}

const ACTIONS: Record<Action, string> = {
  wrap: 'wrap a weak hash',
  hash: 'hash a clear-text password',
  addPepper: 'add the pepper',
  rotatePepper: 'move to the current pepper key',
  removePepper: 'take the pepper off',
};

function closing(
  { applied, seconds = 0, expectedSeconds = 0, obstacles }: Report,
  changes: number,
): string[] {
  if (changes === 0) return ['', 'No row to change.'];
  if (applied) return ['', `Changed ${rows(changes)} in ${duration(seconds)}.`];
  return [
    ...section('Before --apply', obstacles),
    '',
    `Nothing was changed. Back the table up, then add --apply: expect about ${duration(expectedSeconds)}.`,
  ];
}

export function renderReport(report: Report): string[] {
  const actions = (Object.entries(report.actions) as [Action, number][]).filter(([, number]) => number > 0);
  const width = count(report.total).length;
  return [
    `${rows(report.total)} (${describeColumns(report.columns)})`,
    ...section(
      report.applied ? 'Done' : 'To do',
      actions.map(([action, number]) => `${count(number).padStart(width)}  ${ACTIONS[action]}`),
    ),
    ...section(
      'Left untouched',
      report.left.flatMap((each) => [
        `${rows(each.rows)}. ${printable(each.reason)}`,
        `  ${someIds(each.ids, each.rows)}`,
      ]),
    ),
    ...section('Widen the column, then run harden again', report.howToWiden ? [report.howToWiden] : []),
    ...section('Notes', report.notes),
    ...closing(
      report,
      actions.reduce((sum, [, number]) => sum + number, 0),
    ),
  ];
}
