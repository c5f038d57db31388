import { isHashName } from '../columns.js';
import { entryLabel, loadConfig, type Config, type ListedEntry } from '../config.js';
import { EXIT, usageError } from '../errors.js';
import { apply } from '../harden/apply.js';
import type { Outcome } from '../harden/outcome.js';
import type { SkipCause, Change, Shard } from '../harden/plan.js';
import { prove, unprovedEntries, type Proof } from '../harden/proof.js';
import { renderReport, type Report } from '../harden/report.js';
import { expectedSeconds, dryRun, type DryRun } from '../harden/dry-run.js';
import { withTable, type LiveTable, type TableOptions } from '../table.js';
import { printable, printNote, printResult, formatRows, type GlobalOptions } from '../terminal/output.js';

export interface HardenOptions extends GlobalOptions, TableOptions {
  apply?: boolean;
  shard?: Shard;
  prove?: string[];
  unproved?: boolean;
  removePepper?: boolean;
}

/**
 * A row that is skipped for one of these causes still needs work, so the command exits with 1. For the other
 * causes, running it again could not help.
 */
const UNFINISHED: SkipCause[] = ['pepper-key', 'refused', 'too-long', 'changed'];

/** The reasons why --apply must not run yet. */
function findObstacles(found: DryRun, unproved: ListedEntry[], options: HardenOptions): string[] {
  const needsProof = (entry: ListedEntry): string =>
    found.entries.used.has(entry)
      ? `${entryLabel(entry)} is not proved. Add --prove ID for an account that needs it and whose password you know.`
      : `${entryLabel(entry)} reads no row, so it cannot be proved. Check the entry and --salt-column, or remove the entry.`;
  const obstacles = found.outcome.hashes > 0 ? unproved.map(needsProof) : [];
  if (obstacles.length > 0 && unproved.some(({ hasDecryptionKey }) => hasDecryptionKey))
    obstacles.push(
      'To prove a decryptionKey, choose an account whose row is encrypted. If no row is, take the key out.',
    );
  if (obstacles.length > 0)
    obstacles.push(
      'Wrapping with a wrong entry can lock users out permanently. To accept that risk, add --unproved.',
    );
  if (found.removesPepper && !options.removePepper) {
    obstacles.push(
      'The config has no pepper.current, so the pepper would be removed. Set pepper.current, or add --remove-pepper.',
    );
  }
  if (found.hasWrongKey) {
    obstacles.push(
      "The current pepper key opens none of the rows that name it, so it is not the app's key. Correct it.",
    );
  }
  return obstacles;
}

const proofNotes = (proofs: Proof[]): string[] =>
  proofs.map(({ id, entries, format }) =>
    entries.length > 0
      ? `Account ${printable(id)} proves ${entries.map(entryLabel).join(' and ')}.`
      : `Account ${printable(id)} verifies without a legacy entry, so it proves ${format ? `${format} alone` : 'none'}.`,
  );

/** Warns about the rows that are to be wrapped. A proof covers only the format or entries of its own row. */
function wrapWarnings({ wraps }: DryRun, proofs: Proof[]): string[] {
  const proved = new Set(proofs.flatMap(({ entries, format = '' }) => [...entries, format]));
  const unproved = [...wraps].filter(([reader]) => !proved.has(reader));
  const sharedTableWarning =
    wraps.size > 0
      ? [
          'Only Saltcellar can read a wrapped row. Retire any old app that still checks these passwords first.',
        ]
      : [];
  if (unproved.length === 0) return sharedTableWarning;
  const amounts = unproved.map(
    ([reader, number]) =>
      `${formatRows(number)} of ${typeof reader === 'string' ? reader : entryLabel(reader)}`,
  );
  const formats = unproved.flatMap(([reader]) => (typeof reader === 'string' ? [reader] : []));
  return [
    ...sharedTableWarning,
    `These rows will be wrapped unproved, without a known password to check their format: ${amounts.join(', ')}.`,
    ...(formats.length > 0
      ? [`Values of ${formats.join(' or ')} do not show whether the old app added a secret or a first hash.`]
      : []),
    'Check one account of each with --prove ID first: `saltcellar detect` cannot find an entry for a wrapped row.',
  ];
}

async function describeOutcome(
  outcome: Outcome,
  table: LiveTable,
): Promise<Omit<Report, 'applied' | 'obstacles' | 'notes'>> {
  const { total, actions, skipped, neededWidth } = outcome;
  const howToWiden = neededWidth > 0 ? await table.howToWiden(neededWidth) : undefined;
  return { columns: table.columns, total, actions, left: skipped.list(), howToWiden };
}

async function hardenTable(table: LiveTable, config: Config, options: HardenOptions): Promise<number> {
  // A report may guess the hash column from its contents. Here a wrong guess would overwrite other data.
  if (options.hashColumn === undefined && !isHashName(table.columns.hash)) {
    throw usageError(`The hashes seem to be in ${table.columns.hash}. Confirm that with --hash-column.`);
  }
  const proofs = await prove(options.prove ?? [], table, config);
  const failed = proofs.filter(({ verifies }) => !verifies).map(({ id }) => printable(id));
  if (failed.length > 0) {
    printNote(`The password given for account ${failed.join(' and ')} does not verify. Nothing was changed.`);
    printNote(
      'If the password is right, the config must be wrong. Run `saltcellar detect` to find the entry for that row.',
    );
    return EXIT.no;
  }

  if (table.hiddenRowsWarning) printNote(table.hiddenRowsWarning);
  const { shard = { index: 1, count: 1 } } = options;
  const found = await dryRun(table, config, shard);
  const unproved = options.unproved ? [] : unprovedEntries(config, found, proofs);
  const obstacles = findObstacles(found, unproved, options);
  if (!options.apply) {
    const expected = Math.ceil(await expectedSeconds(found.outcome, config));
    const report = {
      applied: false,
      ...(await describeOutcome(found.outcome, table)),
      expectedSeconds: expected,
      obstacles,
      notes: [...proofNotes(proofs), ...wrapWarnings(found, proofs)],
    };
    printResult(options, report, renderReport(report));
    return EXIT.yes;
  }
  if (obstacles.length > 0) throw usageError(['Nothing was changed.', ...obstacles].join('\n  '));

  for (const note of wrapWarnings(found, proofs)) printNote(note);

  const permits = ({ isIrreversible, removesPepper }: Change): boolean =>
    (!isIrreversible || unproved.length === 0) && (!removesPepper || options.removePepper === true);
  const start = performance.now();
  const { changes } = found.outcome;
  const outcome = changes > 0 ? await apply({ table, config, shard, permits }, changes) : found.outcome;
  const seconds = Math.round(performance.now() - start) / 1000;
  const notes = proofNotes(proofs);
  const report = { applied: true, ...(await describeOutcome(outcome, table)), seconds, obstacles, notes };
  printResult(options, report, renderReport(report));
  const isUnfinished = report.left.some(({ cause }) => UNFINISHED.includes(cause));
  return isUnfinished || table.hiddenRowsWarning ? EXIT.no : EXIT.yes;
}

export async function harden(options: HardenOptions): Promise<number> {
  const config = await loadConfig(options.config);
  if (options.removePepper && config.settings.pepper.currentId !== undefined) {
    throw usageError('--remove-pepper needs a config that lists pepper.keys and has no pepper.current.');
  }
  return withTable(options, config, (table) => hardenTable(table, config, options));
}
