// The CSV of `firebase auth:export`, which has fixed columns and no header.
import type { Cells } from './splitters.js';
import { readLines } from './text.js';

const FIRST_COLUMNS = ['uid', 'email', 'emailVerified', 'passwordHash', 'salt'];
/** The exporter has gained columns over the years, but its dates have always come after these. */
const MIN_WIDTH = 23;
const ROW_START = /^[^,\n]+,[^,\n]*,(true|false),[\w+/=-]*,[\w+/=-]*,(?:[^,\n]*,){18}/m;
/** Older exporters wrote the JSON of the custom claims without quotes, in the last column. */
const UNQUOTED_CLAIMS = /,\{".*\},$/gm;

export const isFirebaseCsv = (head: string): boolean => ROW_START.test(head);

export const dropClaims = (text: string): string => text.replace(UNQUOTED_CLAIMS, ',,');

export async function* withoutClaims(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const lines of readLines(chunks)) yield lines.map((line) => `${dropClaims(line)}\n`).join('');
}

/** The names of the first columns, if these rows are Firebase's. A spreadsheet may have saved them again. */
export function firebaseNames(sample: Cells[]): string[] {
  const isUser = ([, , isVerified = '', hash = '', salt = '', ...rest]: Cells): boolean =>
    /^(true|false)$/i.test(isVerified) &&
    /^[\w+/=-]*$/.test(hash + salt) &&
    FIRST_COLUMNS.length + rest.length >= MIN_WIDTH;
  return sample.length > 0 && sample.every(isUser) ? FIRST_COLUMNS : [];
}
