import { describeColumns, section } from '../audit/report.js';
import type { Finding, Source } from '../source.js';
import { formatCount, formatDuration, printable, formatRows, formatIds } from '../terminal/output.js';
import type { Action, SkipCause } from './plan.js';

export interface Report {
  applied: boolean;
  columns: Source['columns'];
  /** The number of rows in this shard. */
  total: number;
  /** What was done, or without --apply what would be. */
  actions: Record<Action, number>;
  /** The rows that are left as they are, grouped by reason. */
  left: ({ cause: SkipCause } & Finding)[];
  howToWiden?: string;
  /** How long --apply should take. Only a dry run sets it. */
  expectedSeconds?: number;
  /** How long the writing took. Only a run with --apply sets it. */
  seconds?: number;
  /** The reasons why --apply would refuse to run. */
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

function closingLines(
  { applied, seconds = 0, expectedSeconds = 0, obstacles }: Report,
  changes: number,
): string[] {
  if (changes === 0) return ['', 'No row to change.'];
  if (applied) return ['', `Changed ${formatRows(changes)} in ${formatDuration(seconds)}.`];
  return [
    ...section('Before --apply', obstacles),
    '',
    `Nothing was changed. Back the table up, then add --apply: expect about ${formatDuration(expectedSeconds)}.`,
  ];
}

export function renderReport(report: Report): string[] {
  const actions = (Object.entries(report.actions) as [Action, number][]).filter(([, number]) => number > 0);
  const width = formatCount(report.total).length;
  return [
    `${formatRows(report.total)} (${describeColumns(report.columns)})`,
    ...section(
      report.applied ? 'Done' : 'To do',
      actions.map(([action, number]) => `${formatCount(number).padStart(width)}  ${ACTIONS[action]}`),
    ),
    ...section(
      'Left untouched',
      report.left.flatMap((each) => [
        `${formatRows(each.rows)}. ${printable(each.reason)}`,
        `  ${formatIds(each.ids, each.rows)}`,
      ]),
    ),
    ...section('Widen the column, then run harden again', report.howToWiden ? [report.howToWiden] : []),
    ...section('Notes', report.notes),
    ...closingLines(
      report,
      actions.reduce((sum, [, number]) => sum + number, 0),
    ),
  ];
}
