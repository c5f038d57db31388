// The report of `audit`: its data, its text, and the advice at its end.
import { entryLabel } from '../config.js';
import type { Source } from '../source.js';
import { bar, barWidth, formatCount, printable, formatRows, formatIds } from '../terminal/output.js';
import { NO_FORMAT, NO_SALT } from './summary.js';
import type { Tally } from './tally.js';

export interface Report extends Omit<Tally, 'lengths'> {
  source: { kind: string; columns: Source['columns']; notes: string[] };
  /** The hash column's size. `width` is missing for an export, and is null for a column with no limit. */
  column: { needed: number; width?: number | null; fits?: boolean; howToWiden?: string };
  /** Row-level security applies to this database login, so the counts may leave rows out. */
  mayHideRows?: true;
  nextStep: string;
}

const GROUPS_SHOWN = 5;

/** Chooses the one thing that the user should do next. The most urgent checks come first. */
export function nextStep(
  { total, grades, problems, besideSalt }: Tally,
  column: Report['column'],
  canHarden: boolean,
  sharedWith: string | undefined,
): string {
  const hasProblem = (code: string): boolean =>
    problems.some((problem) => problem.code === `SALTCELLAR_${code}`);
  if (total === 0) return 'There are no rows. Check that this is the right table.';
  if (grades.unusable === total)
    return 'No row has a password. Check that this is the right column, and that the hashes were exported.';
  if (hasProblem('MISSING_PEPPER_KEY') || hasProblem('WRONG_PEPPER_KEY'))
    return 'Give the right pepper keys with --config, and audit again.';
  if (hasProblem('FUTURE_VERSION')) return 'Upgrade Saltcellar, and audit again.';
  if (problems.some(({ reason }) => reason.startsWith(NO_SALT)))
    return 'Name the column that holds the salts with --salt-column, and audit again. An export must include it.';
  const runDetect =
    'Run `saltcellar detect` on an unknown row whose password you know, add the entry to --config, and audit again.';
  const unknownRows = problems
    .filter(({ reason }) => reason.startsWith(NO_FORMAT))
    .reduce((sum, problem) => sum + problem.rows, 0);
  const rowsWithPassword = total - grades.unusable;
  if (unknownRows > rowsWithPassword / 2) {
    const warning = 'Most rows are unknown, so the column or the file is probably the wrong one.';
    return `${warning} Check the first line of this report, and name the right column with --hash-column. If both are right, the rows need a \`legacy\` entry. ${runDetect}`;
  }
  if (problems.some(({ grade, isUnsupported }) => grade === 'unknown' && !isUnsupported)) return runDetect;
  if (Object.keys(besideSalt).length > 0)
    return 'Run `saltcellar detect` with --salt on a row whose password you know, before you deploy or harden.';
  if (column.fits === false) return `Widen the column: ${column.howToWiden}`;
  if (canHarden)
    return 'Once no other app checks these passwords, back the table up and run `saltcellar harden` on it. Without --apply it changes nothing.';
  if (grades.unknown > 0)
    return 'Write a format of your own for the unknown rows, or have their owners reset their passwords.';
  if (grades.malformed > 0)
    return 'Restore the damaged rows from a backup, or have their owners reset their passwords.';
  if (grades.current + grades.unusable === total) return 'Nothing to do.';
  return sharedWith
    ? `Nothing to run while the table is shared with ${sharedWith}. Once that app is retired, remove \`current\` and audit again.`
    : 'Nothing to run. Each login upgrades its own row.';
}

function barChart(counts: Record<string, number>, total: number, labelWidth: number): string[] {
  const countWidth = formatCount(total).length;
  const width = barWidth(process.stdout, `  ${' '.repeat(labelWidth + countWidth)}   100.0%`);
  return Object.entries(counts)
    .filter(([, number]) => number > 0)
    .map(([name, number]) => {
      const share = `${((100 * number) / total).toFixed(1)}%`.padStart(6);
      return `${name.padEnd(labelWidth)} ${bar(number / total, width)} ${formatCount(number).padStart(countWidth)} ${share}`;
    });
}

export const section = (title: string, lines: string[]): string[] =>
  lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];

export function describeColumns({ id, hash, salt }: Source['columns']): string {
  return [`hash in ${hash}`, salt && `salt in ${salt}`, id && `id in ${id}`].filter(Boolean).join(', ');
}

function describeWidth({ needed, width, fits, howToWiden }: Report['column']): string[] {
  if (width === undefined)
    return [`It must hold ${needed} characters. An export does not show whether it does.`];
  if (width === null) return ['Wide enough: it has no limit.'];
  const sizes = `it holds ${width} characters, and needs ${needed}.`;
  return fits ? [`Wide enough: ${sizes}`] : [`Too narrow: ${sizes}`, howToWiden ?? ''];
}

function describeSharing({ rows: sharing, hashes, groups }: Report['shared']): string[] {
  if (sharing === 0) return [];
  return [
    `${formatRows(sharing)} share ${formatCount(hashes)} ${hashes === 1 ? 'hash' : 'hashes'}: a default password, a copied row, or no salt.`,
    ...groups
      .slice(0, GROUPS_SHOWN)
      .map((group) => `${formatRows(group.rows)}: ${formatIds(group.ids, group.rows)}`),
  ];
}

function describeUse({ rows, wrapped, lacksSalt }: Report['legacy'][number]): string {
  if (lacksSalt) return 'it needs a salt, and none was found. Check --salt-column before you remove it.';
  return rows === 0
    ? 'no row needs it'
    : `needed by ${formatRows(rows)}, ${formatCount(wrapped)} of them wrapped`;
}

export function renderReport(report: Report): string[] {
  const { total, grades, formats, problems, legacy, pepperKeys, source } = report;
  const labelWidth = Math.max(...Object.keys({ ...grades, ...formats }).map(({ length }) => length));
  return [
    `${formatRows(total)} (${source.kind}; ${describeColumns(source.columns)})`,
    ...source.notes,
    ...section('Grades', barChart(grades, total, labelWidth)),
    ...section('Formats', barChart(formats, total, labelWidth)),
    ...section(
      'Rows that cannot log in',
      problems.flatMap((each) => [
        `${formatRows(each.rows)}, ${each.grade}. ${printable(each.reason)}`,
        `  ${formatIds(each.ids, each.rows)}`,
      ]),
    ),
    ...section(
      'Rows that may not be what they seem',
      Object.entries(report.besideSalt).map(
        ([format, number]) =>
          `${formatRows(number)} of ${format} with a value in the salt column, which no entry reads. If the old app joined it to the password, as Sorcery and Authlogic do, every such login fails.`,
      ),
    ),
    ...section('Shared hashes', describeSharing(report.shared)),
    ...section(
      'Legacy entries',
      legacy.map((entry) => `${entryLabel(entry)}: ${describeUse(entry)}`),
    ),
    ...section(
      'Pepper keys',
      Object.entries(pepperKeys).map(([id, number]) => `${id}: ${formatRows(number)}`),
    ),
    ...section('Hash column', describeWidth(report.column)),
    ...section('Time of a failed login', [
      `On a machine like this one, give createAuth failureTimeMs: ${report.failureTimeMs}`,
    ]),
    ...section('Next step', [report.nextStep]),
  ];
}
