import { setFlagsFromString } from 'node:v8';
import type { Grade } from '@saltcellar/hasher';
import { nextStep, renderReport, type Report } from '../audit/report.js';
import { tally } from '../audit/tally.js';
import { loadConfig, type Config } from '../config.js';
import { EXIT, misuse } from '../errors.js';
import { openExport } from '../exports/index.js';
import { BY_SEVERITY } from '../grades.js';
import type { Source } from '../source.js';
import type { LiveTable, TableOptions } from '../table.js';
import { printNote, printResult, rows, type GlobalOptions } from '../terminal/output.js';
import { withProgress } from '../terminal/progress.js';

export interface AuditOptions extends GlobalOptions, Partial<TableOptions> {
  failOn?: Grade;
}

const PAGE_ROWS = 2000;

async function examine(source: Source, config: Config, table?: LiveTable): Promise<Report> {
  const batches = withProgress(source.batches, () => source.shareRead?.());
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
    nextStep: nextStep(counted, column, lengths.harden > 0),
  };
}

async function reportOn(file: string | undefined, options: AuditOptions): Promise<Report> {
  const { db, table } = options;
  const config = await loadConfig(options.config);
  if (file !== undefined && db === undefined && table === undefined) {
    if (file.includes('://')) throw misuse('Give a database as --db URL --table NAME.');
    let share: number | undefined;
    const source = await openExport(file, options, config, (read) => (share = read));
    return examine({ ...source, shareRead: () => share }, config);
  }
  if (file !== undefined || db === undefined || table === undefined) {
    throw misuse('Give either an exported FILE, or --db URL with --table NAME.');
  }
  // Only here, so that an export is audited without the memory that Kysely and core take.
  const { withTable } = await import('../table.js');
  return withTable({ ...options, db, table }, config, (live) =>
    examine(
      { kind: 'table', columns: live.columns, notes: [], batches: live.scan.pages(PAGE_ROWS) },
      config,
      live,
    ),
  );
}

export async function audit(file: string | undefined, options: AuditOptions): Promise<number> {
  // Rows are garbage at once, yet V8 would grow its young heap by tens of megabytes for them.
  setFlagsFromString('--semi-space-growth-factor=1');
  const report = await reportOn(file, options);
  printResult(options, report, renderReport(report));
  if (!options.failOn) return EXIT.yes;
  const failing = BY_SEVERITY.slice(BY_SEVERITY.indexOf(options.failOn)).reduce(
    (sum, grade) => sum + report.grades[grade],
    0,
  );
  if (failing === 0) return EXIT.yes;
  printNote(`Failed: ${rows(failing)} graded ${options.failOn} or worse.`);
  return EXIT.no;
}
