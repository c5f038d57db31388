// Finds the users in JSON and JSON Lines.
import { isHashName } from '../columns.js';
import type { Config } from '../config.js';
import { codeOf, usageError } from '../errors.js';
import { djangoUsers } from './django.js';
import { flatten, type Fields } from './fields.js';
import { findJsonLayout, KEYCLOAK_USERS, type JsonLayout } from './json-layout.js';
import { createParser } from './json-parser.js';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.js';

const lastKey = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
export const isJson = (head: string): boolean => /^\s*(\[\s*([{"\]]|null|$)|\{\s*["}])/.test(head);

async function* readRecords(
  chunks: AsyncIterable<string>,
  { path, product }: JsonLayout,
): AsyncGenerator<Fields[]> {
  const batch: Fields[] = [];
  let recordCount = 0;
  let lengthSinceRecord = 0;
  let isUtf8 = true;
  const parser = createParser({ paths: [path], keepStack: false }, ({ value, stack }) => {
    lengthSinceRecord = 0;
    if (product === 'Keycloak' && !KEYCLOAK_USERS.includes(stack.at(-1)?.key)) return;
    batch.push(flatten(value));
    recordCount++;
  });

  try {
    for await (const chunk of chunks) {
      if (lengthSinceRecord > MAX_RECORD_LENGTH) throw recordTooLong(`position ${recordCount + 1}`);
      lengthSinceRecord += chunk.length;
      isUtf8 &&= !chunk.includes('\ufffd');
      parser.write(chunk);
      yield batch.splice(0);
    }
    parser.end();
  } catch (error) {
    if (codeOf(error)) throw error;
    // The parser's own message is not shown, because it quotes the file.
    const advice = isUtf8
      ? 'Look there for a comment, a stray comma, NaN or an end that was cut off.'
      : 'It is not in UTF-8, and in Shift JIS, GBK or Big5 part of a character can be mistaken for a backslash. Save it as UTF-8.';
    throw usageError(`The file is not valid JSON after record ${recordCount}. ${advice}`);
  }
  if (product === 'Keycloak' && recordCount === 0)
    throw usageError(
      'This Keycloak realm has no users. Use `kc.sh export`, and audit the file that holds them.',
    );
}

export function readJson(
  chunks: AsyncIterable<string>,
  head: string,
  config: Config,
  hashColumn: string | undefined,
  notes: string[],
): AsyncIterable<Fields[]> {
  const wantedKey = hashColumn && lastKey(hashColumn).toLowerCase();
  const isWanted = (key: string): boolean => (wantedKey ? key.toLowerCase() === wantedKey : isHashName(key));
  const layout = findJsonLayout(head, config, isWanted);
  if (layout.hasOtherLists)
    notes.push(
      'Only the first list with passwords was read. Export each of the others to a file of its own.',
    );
  if (layout.product !== 'Django') return readRecords(chunks, layout);
  const isHashField = (name: string): boolean => isWanted(lastKey(name)) || lastKey(name) === layout.hashKey;
  return djangoUsers(readRecords(chunks, layout), isHashField, notes);
}
