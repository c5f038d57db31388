// The one place where a file's bytes become text.
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { codeOf, usageError } from '../errors.js';

/**
 * A longer record is refused, so that a file with no line ends or an unclosed quote cannot fill the memory.
 */
export const MAX_RECORD_LENGTH = 2 ** 20;

export const recordTooLong = (place: string): Error =>
  usageError(
    `The record at ${place} is longer than 1 MiB. Export only the id, hash and salt columns, and check the quotes.`,
  );

const UNSUPPORTED_FILES: [signature: RegExp, advice: string][] = [
  [/^PK\x03\x04|^\xd0\xcf\x11\xe0/, 'a spreadsheet or a zip archive. Save it as CSV'],
  [/^\x1f\x8b/, 'compressed with gzip. Unpack it, or pipe it through gunzip to `audit -`'],
  [/^PGDMP/, 'a pg_dump archive. Restore it with pg_restore first, and then use --db and --table'],
  [/^TAPE[^\t\n\r -~]/, 'a SQL Server backup. Restore it first, and then use --db and --table'],
  [/^m\xe2\x99\x81/, 'a mongodump archive. Export the users with mongoexport'],
  [/^\(\xb5\/\xfd|^\xfd7zXZ|^BZh\d1AY|^7z\xbc\xaf|^[^]{257}ustar[\0 ]/, 'an archive. Unpack it first'],
  [/^SQLite format 3\0/, 'a SQLite database. Give it as --db sqlite:PATH --table NAME'],
  [/^\xff\xfe\0\0|^\0\0\xfe\xff/, 'in UTF-32. Save it as UTF-8'],
];
const SIGNATURE_BYTES = 512;

function encodingOf(start: Buffer, file: string): string {
  const text = start.toString('latin1', 0, SIGNATURE_BYTES);
  const [, advice] = UNSUPPORTED_FILES.find(([signature]) => signature.test(text)) ?? [];
  if (advice) throw usageError(`${file} is ${advice}.`);
  // SQL Server's bcp writes UTF-16 with no byte-order mark. It is recognised by every other byte being zero.
  if (/^\xff\xfe|^([^\0]\0){2}/.test(text)) return 'utf-16le';
  return /^\xfe\xff|^(\0[^\0]){2}/.test(text) ? 'utf-16be' : 'utf-8';
}

export async function* readBytes(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file);
  } catch (error) {
    const reasons: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    throw usageError(`Cannot read ${file}: ${reasons[codeOf(error) ?? ''] ?? codeOf(error)}.`);
  }
}

/**
 * Yields the file as text, with every line ending turned into a line feed. A legacy code page need not be
 * detected: hashes are ASCII, which every such page shares, and any other byte becomes U+FFFD.
 */
export async function* readText(file: string, onRead?: (share: number) => void): AsyncGenerator<string> {
  // A pipe has no size, and a missing file is reported when it is read.
  const size = file === '-' ? 0 : (await stat(file).catch(() => undefined))?.size;
  let bytesRead = 0;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let followsReturn = false;
  for await (const bytes of readBytes(file)) {
    bytesRead += bytes.length;
    if (size) onRead?.(Math.min(1, bytesRead / size));
    decoder ??= new TextDecoder(encodingOf(bytes, file));
    const text = decoder.decode(bytes, { stream: true });
    const rest: string = followsReturn && text.startsWith('\n') ? text.slice(1) : text;
    followsReturn = text.endsWith('\r');
    // Concatenated files have byte-order marks in the middle, and DOS ends a file with Ctrl-Z.
    yield rest.replace(/\r\n?/g, '\n').replace(/[\ufeff\x1a]/g, '');
  }
}

/**
 * Reads from `items` until `isEnough` is true. Returns what was read as `head`, and the whole sequence, from
 * its start, as `all`.
 */
export async function peek<Item>(
  items: AsyncIterable<Item>,
  isEnough: (head: Item[]) => boolean,
): Promise<{ head: Item[]; isWhole: boolean; all: AsyncIterable<Item> }> {
  const iterator = items[Symbol.asyncIterator]();
  const head: Item[] = [];
  let isWhole = false;
  while (!isWhole && !isEnough(head)) {
    const next = await iterator.next();
    if (next.done) isWhole = true;
    else head.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, isWhole, all: all() };
}

export async function* readLines(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let unfinished = '';
  let lineCount = 0;
  for await (const chunk of chunks) {
    const lines = (unfinished + chunk).split('\n');
    if ((lines[0]?.length ?? 0) > MAX_RECORD_LENGTH) throw recordTooLong(`line ${lineCount + 1}`);
    unfinished = lines.pop() ?? '';
    lineCount += lines.length;
    yield lines;
  }
  yield [unfinished];
}
