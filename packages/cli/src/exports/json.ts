// Finds the users in JSON and JSON Lines.
import { Tokenizer, TokenParser, type ParsedElementInfo, type TokenParserOptions } from '@streamparser/json';
import { isHashName } from '../columns.js';
import type { Config } from '../config.js';
import { codeOf, misuse } from '../errors.js';
import { isRecognised } from '../shapes.js';
import { djangoUsers } from './django.js';
import { flatten, type Fields } from './fields.js';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.js';

interface Shape {
  /** Where the records are. */
  path: string;
  /** The key under which the first hash was seen. */
  hashKey?: string;
  product?: 'Keycloak' | 'Django';
}

const KEYCLOAK_USERS: unknown[] = ['users', 'federatedUsers'];

/** Keeps a number's digits, which a double would round to a neighbour's id. */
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

/** The records are in the outermost list that holds a password, as in `{ "users": [...] }`. */
function findShape(head: string, config: Config, isWanted: (key: string) => boolean): Shape {
  const top = head.trimStart().startsWith('[') ? '$.*' : '$';
  const topKeys = new Set<unknown>();
  let best: (Shape & { lists: number }) | undefined;
  const probe = createParser({}, ({ value, key, stack }) => {
    const keys = [...stack.slice(1).map((level) => level.key), key];
    topKeys.add(keys[top === '$' ? 0 : 1]);
    const isCredential = key === 'secretData' && keys.at(-3) === 'credentials';
    if (isCredential) keys.length -= 2;
    const isNamed = typeof key === 'string' && isWanted(key) && (!isObject(value) || '$binary' in value);
    if (!isCredential && !isNamed && !(typeof value === 'string' && isRecognised(config, value))) return;
    const lists = keys.filter((each) => typeof each === 'number').length;
    if (best && best.lists <= lists) return;
    const steps = keys.slice(0, keys.findLastIndex((each) => typeof each === 'number') + 1);
    const path = steps.map((step) => (typeof step === 'string' && /^[^.]+$/.test(step) ? `.${step}` : '.*'));
    best = { lists, path: `$${path.join('')}`, hashKey: String(key) };
  });
  try {
    probe.write(head);
  } catch {
    // The real pass meets the same fault, and says where it is.
  }
  // A realm's users may come long after its roles, and its mail server has a password too.
  if (topKeys.has('realm') && [...KEYCLOAK_USERS, 'notBefore'].some((key) => topKeys.has(key)))
    return { path: `${top}.*.*`, product: 'Keycloak' };
  if (topKeys.has('model') && topKeys.has('fields')) return { ...best, path: top, product: 'Django' };
  return best ?? { path: top };
}

async function* records(chunks: AsyncIterable<string>, { path, product }: Shape): AsyncGenerator<Fields[]> {
  const batch: Fields[] = [];
  let recordCount = 0;
  let sinceRecord = 0;
  let isUtf8 = true;
  const parser = createParser({ paths: [path], keepStack: false }, ({ value, stack }) => {
    sinceRecord = 0;
    if (product === 'Keycloak' && !KEYCLOAK_USERS.includes(stack.at(-1)?.key)) return;
    batch.push(flatten(value));
    recordCount++;
  });

  try {
    for await (const chunk of chunks) {
      if (sinceRecord > MAX_RECORD_LENGTH) throw recordTooLong(`position ${recordCount + 1}`);
      sinceRecord += chunk.length;
      isUtf8 &&= !chunk.includes('\ufffd');
      parser.write(chunk);
      yield batch.splice(0);
    }
    parser.end();
  } catch (error) {
    if (codeOf(error)) throw error;
    // The parser's own message quotes the text.
    const advice = isUtf8
      ? 'Look there for a comment, a stray comma, NaN or an end that was cut off.'
      : 'It is not in UTF-8, and in Shift JIS, GBK or Big5 half a letter can read as a backslash. Save it as UTF-8.';
    throw misuse(`The file is not valid JSON after record ${recordCount}. ${advice}`);
  }
  if (product === 'Keycloak' && recordCount === 0)
    throw misuse('This Keycloak realm has no users. Use `kc.sh export`, and audit the file that holds them.');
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
  const shape = findShape(head, config, isWanted);
  if (shape.product !== 'Django') return records(chunks, shape);
  const isHashField = (name: string): boolean => isWanted(lastKey(name)) || lastKey(name) === shape.hashKey;
  return djangoUsers(records(chunks, shape), isHashField, notes);
}
