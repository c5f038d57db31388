// The commands that work on one password or one stored value.
import { randomBytes } from 'node:crypto';
import * as hashing from '@saltcellar/hasher';
import { inspectRow, neededEntries } from '@saltcellar/hasher/internal';
import { entryLabel, loadConfig } from '../config.js';
import { EXIT } from '../errors.js';
import { GRADE_DESCRIPTIONS } from '../grades.js';
import { printNote, printResult, type GlobalOptions } from '../terminal/output.js';
import { readNewPassword, readPassword } from '../terminal/passwords.js';

export interface StoredOptions extends GlobalOptions {
  salt?: string;
}

const KEY_BYTES = 32;
const QUOTING_HINT = 'Put a hash in single quotes, or the shell will treat its $ signs as variables.';

export async function hash(options: GlobalOptions): Promise<number> {
  const { hasher } = await loadConfig(options.config);
  const text = await hasher.hash(await readNewPassword());
  printResult(options, { hash: text }, [text]);
  return EXIT.yes;
}

export async function verify(text: string, options: StoredOptions): Promise<number> {
  const { hasher, read } = await loadConfig(options.config);
  const stored = { hash: text, salt: options.salt };
  const row = read(stored);
  if (row.state === 'unreadable') {
    throw new hashing.SaltcellarError(
      row.problem.code,
      `${row.problem.message}${text.includes('$') || row.problem.isUnsupported ? '' : ` ${QUOTING_HINT}`}`,
    );
  }
  const valid = await hasher.verify(await readPassword(), stored);
  printResult(options, { valid, ...hasher.inspect(stored) }, [
    valid ? 'The password matches.' : 'The password does not match.',
  ]);
  return valid ? EXIT.yes : EXIT.no;
}

export async function identify(text: string, options: StoredOptions): Promise<number> {
  const { read, settings, entries } = await loadConfig(options.config);
  const row = read({ hash: text, salt: options.salt });
  const { format, grade } = inspectRow(row, settings);
  const needed =
    row.state === 'readable' ? neededEntries(row).flatMap((entry) => entries.get(entry) ?? []) : [];
  printResult(options, { format, grade }, [
    `${format ?? 'no format'}: ${grade}`,
    row.state === 'unreadable' ? row.problem.message : GRADE_DESCRIPTIONS[grade],
    ...needed.map((entry) => `Read by ${entryLabel(entry)}.`),
  ]);
  if (row.state === 'unreadable' && !row.problem.isUnsupported && !text.includes('$'))
    printNote(QUOTING_HINT);
  return row.state === 'unreadable' ? EXIT.no : EXIT.yes;
}

export function keygen(options: GlobalOptions): number {
  const key = randomBytes(KEY_BYTES).toString('base64');
  printResult(options, { key }, [key]);
  return EXIT.yes;
}

export async function calibrate(options: GlobalOptions & { targetMs?: number }): Promise<number> {
  const current = await hashing.calibrate({ targetMs: options.targetMs });
  if (!options.json)
    printNote("Use this as `current`. It is never below OWASP's minimum, whatever the target:");
  printResult(options, current, [JSON.stringify(current)]);
  return EXIT.yes;
}
