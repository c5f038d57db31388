import * as hashing from '@saltcellar/hasher';
import { loadConfig } from '../config.js';
import { EXIT, usageError } from '../errors.js';
import { printNote, printResult } from '../terminal/output.js';
import { readPasswords } from '../terminal/passwords.js';
import type { StoredOptions } from './single.js';

export interface DetectOptions extends StoredOptions {
  secret?: boolean;
  timeLimitMs?: number;
}

const PLACEHOLDER = 'PUT THE SECRET HERE';

function withoutSecret(entry: hashing.LegacyEntry): hashing.LegacyEntry {
  if ('decryptionKey' in entry) return { ...entry, decryptionKey: PLACEHOLDER };
  return 'secret' in entry && entry.secret ? { ...entry, secret: PLACEHOLDER } : entry;
}

function adviceFor({ matches, needsNoEntry, timedOut }: hashing.Detection, options: DetectOptions): string {
  if (needsNoEntry)
    return 'This value names its format and the password verifies. It needs no `legacy` entry.';
  if (matches.length === 1) return 'Add this to `legacy`:';
  if (matches.length > 1)
    return 'Each of these reproduces the value. Add one to `legacy`. If in doubt, try another account:';
  return [
    timedOut
      ? 'The time ran out before a match was found. A larger --time-limit-ms tries slower settings too.'
      : 'No known format or formula gives this value from this password.',
    options.salt === undefined
      ? 'Check the password, and give --salt if the table has a salt column.'
      : 'Check the password and the salt.',
    options.secret
      ? "Then check the secret, or write the old app's steps as a formula: see docs/formats.md."
      : "Then look in the old app's code for a secret that it adds, and run this again with --secret.",
  ].join('\n');
}

export async function detect(text: string, options: DetectOptions): Promise<number> {
  const stored = { hash: text, salt: options.salt };
  const { hasher, read } = await loadConfig(undefined);
  const { format } = hasher.inspect(stored);
  if (format === 'wrapped' || format === 'peppered') {
    throw usageError(`This value is ${format}. Run detect on the original hash, from a backup.`);
  }
  const [password = '', secret] = await readPasswords(options.secret ? ['Password', 'Secret'] : ['Password']);
  if (secret === '') throw usageError('The secret is empty. Leave --secret out if the old app had none.');
  const detection = await hashing.detect(password, stored, { secret, timeLimitMs: options.timeLimitMs });

  const matches = detection.matches.map(withoutSecret);
  const row = read(stored);
  const isUnsupported = matches.length === 0 && row.state === 'unreadable' && row.problem.isUnsupported;
  const advice = isUnsupported ? row.problem.message : adviceFor(detection, options);
  const lines = matches.map((entry) => JSON.stringify(entry));
  if (lines.length > 0 && !options.json) printNote(advice);
  printResult(options, { ...detection, matches }, lines.length > 0 ? lines : [advice]);
  if (lines.some((line) => line.includes(PLACEHOLDER)))
    printNote('The secret is never printed. Put it in the entry yourself, from the environment if you can.');
  if (!options.json) for (const caveat of detection.caveats ?? []) printNote(caveat);
  return lines.length > 0 || detection.needsNoEntry ? EXIT.yes : EXIT.no;
}
