// Finds the users in JSON and JSON Lines.
import { Tokenizer, TokenParser, type ParsedElementInfo, type TokenParserOptions } from '@streamparser/json';
import { isHashName } from '../columns.js';
import type { Config } from '../config.js';
import { codeOf, usageError } from '../errors.js';
import { isRecognised } from '../shapes.js';
import { djangoUsers } from './django.js';
import { flatten, type Fields } from './fields.js';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.js';

interface JsonLayout {
  /** The JSON path of the records, in the streaming parser's syntax. */
  path: string;
  /** The key under which the first hash was seen. */
  hashKey?: string;
  product?: 'Keycloak' | 'Django';
}

const KEYCLOAK_USERS: unknown[] = ['users', 'federatedUsers'];

/** Keeps each number as its digits. Converting a large id to a double could turn it into another row's id. */
class ExactTokenizer extends Tokenizer {
  protected override parseNumber(digits: string): number {
    return digits as unknown as number;
  }
}

function createParser(
  options: TokenParserOptions,
  onValue: (element: ParsedElementInfo) => void,
): { write: (text: string) => void; end: () => void } {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({ ...options, separator: '' });
  tokenizer.onToken = (token) => parser.write(token);
  parser.onValue = onValue;
  return {
    write: (text) => tokenizer.write(text),
    end() {
      tokenizer.end();
      parser.end();
    },
  };
}

const lastKey = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const isJson = (head: string): boolean => /^\s*(\[\s*([{"\]]|null|$)|\{\s*["}])/.test(head);

/**
 * Finds the records by parsing the start of the file. They are in the outermost list that holds a password,
 * as in `{ "users": [...] }`.
 */
function findJsonLayout(head: string, config: Config, isWanted: (key: string) => boolean): JsonLayout {
  const top = head.trimStart().startsWith('[') ? '$.*' : '$';
  const topKeys = new Set<unknown>();
  let best: (JsonLayout & { lists: number }) | undefined;
  const probe = createParser({}, ({ value, key, stack }) => {
    const keys = [...stack.slice(1).map((level) => level.key), key];
    topKeys.add(keys[top === '$' ? 0 : 1]);
    const isCredential = key === 'secretData' && keys.at(-3) === 'credentials';
    if (isCredential) keys.length -= 2;
    const isNamed = typeof key === 'string' && isWanted(key) && (!isObject(value) || '$binary' in value);
    const isPassword = isCredential || isNamed || (typeof value === 'string' && isRecognised(config, value));
    if (!isPassword) return;

    // A numeric key is an index into a list. The password inside the fewest lists wins.
    const lists = keys.filter((each) => typeof each === 'number').length;
    if (best && best.lists <= lists) return;
    const steps = keys.slice(0, keys.findLastIndex((each) => typeof each === 'number') + 1);
    const path = steps.map((step) => (typeof step === 'string' && /^[^.]+$/.test(step) ? `.${step}` : '.*'));
    best = { lists, path: `$${path.join('')}`, hashKey: String(key) };
  });
  try {
    probe.write(head);
  } catch {
    // The full pass meets the same syntax error, and reports where it is.
  }
  // A Keycloak realm is recognised by its keys. Its users may come long after its roles, beyond the sample,
  // and its mail server's settings have a password too.
  if (topKeys.has('realm') && [...KEYCLOAK_USERS, 'notBefore'].some((key) => topKeys.has(key)))
    return { path: `${top}.*.*`, product: 'Keycloak' };
  if (topKeys.has('model') && topKeys.has('fields')) return { ...best, path: top, product: 'Django' };
  return best ?? { path: top };
}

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
      : 'It is not in UTF-8, and in Shift JIS, GBK or Big5 half a letter can read as a backslash. Save it as UTF-8.';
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
  if (layout.product !== 'Django') return readRecords(chunks, layout);
  const isHashField = (name: string): boolean => isWanted(lastKey(name)) || lastKey(name) === layout.hashKey;
  return djangoUsers(readRecords(chunks, layout), isHashField, notes);
}
