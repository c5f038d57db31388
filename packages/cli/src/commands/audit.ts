import { setFlagsFromString } from 'node:v8';
import type { Grade } from '@saltcellar/hasher';
import { nextStep, renderReport, type Report } from '../audit/report.js';
import { tableRows } from '../audit/table-rows.js';
import { tally } from '../audit/tally.js';
import { loadConfig, type Config } from '../config.js';
import { EXIT, usageError } from '../errors.js';
import { openExport } from '../exports/index.js';
import { BY_SEVERITY } from '../grades.js';
import { OtherHashes } from '../other-hashes.js';
import type { Source } from '../source.js';
import type { LiveTable, TableOptions } from '../table.js';
import { printNote, printResult, formatRows, type GlobalOptions } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';

export interface AuditOptions extends GlobalOptions, Partial<TableOptions> {
  failOn?: Grade;
}

async function auditSource(source: Source, config: Config, table?: LiveTable): Promise<Report> {
  const batches = withProgress(source.batches, () => source.fractionRead?.());
  const counted = await tally({ ...source, batches }, config);
  const { lengths, ...findings } = counted;
  const needed = Math.max(lengths.login, lengths.harden);
  const column: Report['column'] = { needed };
  if (table) {
    column.width = table.width === Infinity ? null : table.width;
    column.fits = needed <= table.width;
    if (!column.fits) column.howToWiden = await table.howToWiden(needed);
  }
  const { kind, columns, notes } = source;
  return {
    ...findings,
    column,
    source: { kind, columns, notes },
    ...(table?.hiddenRowsWarning && { mayHideRows: true }),
    nextStep:
      table?.hiddenRowsWarning ?? nextStep(counted, column, lengths.harden > 0, config.settings.sharedWith),
  };
}

async function buildReport(file: string | undefined, options: AuditOptions): Promise<Report> {
  const { db, table } = options;
  const config = await loadConfig(options.config);
  if (file !== undefined && db === undefined && table === undefined) {
    if (file.includes('://')) throw usageError('Give a database as --db URL --table NAME.');
    let share: number | undefined;
    const source = await openExport(file, options, config, (read) => (share = read));
    return auditSource({ ...source, fractionRead: () => share }, config);
  }
  if (file !== undefined || db === undefined || table === undefined) {
    throw usageError('Give either an exported FILE, or --db URL with --table NAME.');
  }
  // This is imported late, so that auditing an export does not spend memory on Kysely and core.
  const { withTable } = await import('../table.js');
  return withTable({ ...options, db, table }, config, (live) => {
    const notes: string[] = [];
    const batches = tableRows(live, new OtherHashes(config, options.hashColumn !== undefined), notes);
    return auditSource({ kind: 'table', columns: live.columns, notes, batches }, config, live);
  });
}

export async function audit(file: string | undefined, options: AuditOptions): Promise<number> {
  // Rows are short-lived, yet V8 would grow its young generation by tens of megabytes for them.
  setFlagsFromString('--semi-space-growth-factor=1');
  const report = await buildReport(file, options);
  printResult(options, report, renderReport(report));
  if (!options.failOn) return EXIT.yes;
  const failingGrades = BY_SEVERITY.slice(BY_SEVERITY.indexOf(options.failOn));
  const failing = failingGrades.reduce((sum, grade) => sum + report.grades[grade], 0);
  if (failing === 0 && report.mayHideRows) {
    printNote('Failed: row-level security may hide rows, which could have any grade.');
    return EXIT.no;
  }
  if (failing === 0) return EXIT.yes;
  printNote(`Failed: ${formatRows(failing)} graded ${options.failOn} or worse.`);
  return EXIT.no;
}
