// JSON and JSON Lines, as records whose nested keys are joined by dots.
import { isRecord } from '@saltcellar/hasher/internal';
import { Tokenizer, TokenParser, type ParsedElementInfo, type TokenParserOptions } from '@streamparser/json';
import { isHashName } from '../columns.js';
import type { Config } from '../config.js';
import { codeOf, misuse } from '../errors.js';
import { isRecognised } from '../shapes.js';
import { MAX_RECORD_LENGTH, recordTooLong } from './text.js';

export type JsonRecord = Map<string, string>;

const MAX_DEPTH = 6;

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

export const isJson = (head: string): boolean => /^\s*(\[\s*([{"\]]|null|$)|\{\s*["}])/.test(head);

/** Where the records are: in the outermost list that holds a password, as in `{ "users": [...] }`. */
function recordPath(head: string, config: Config, hashColumn: string | undefined): string {
  const wantedKey = hashColumn?.split('.').at(-1);
  let best: { lists: number; path: string } | undefined;
  const probe = createParser({}, ({ value, key, stack }) => {
    if (typeof value === 'object' && value !== null) return;
    const isNamed =
      typeof key === 'string' && (wantedKey === undefined ? isHashName(key) : key === wantedKey);
    if (!isNamed && !(typeof value === 'string' && isRecognised(config, value))) return;
    const keys = [...stack.slice(1).map((level) => level.key), key];
    const lists = keys.filter((each) => typeof each === 'number').length;
    if (best && best.lists <= lists) return;
    const steps = keys.slice(0, keys.findLastIndex((each) => typeof each === 'number') + 1);
    const path = steps.map((step) => (typeof step === 'string' && /^[^.]+$/.test(step) ? `.${step}` : '.*'));
    best = { lists, path: `$${path.join('')}` };
  });
  try {
    probe.write(head);
  } catch {
    // The real pass meets the same fault, and says where it is.
  }
  return best?.path ?? (head.trimStart().startsWith('[') ? '$.*' : '$');
}

function flatten(value: unknown, name: string, record: JsonRecord, depth: number): JsonRecord {
  if (isRecord(value) && depth < MAX_DEPTH) {
    for (const key of Object.keys(value))
      flatten(value[key], name ? `${name}.${key}` : key, record, depth + 1);
  } else if (typeof value !== 'object' || value === null) {
    record.set(name, String((value as string | boolean | null) ?? ''));
  }
  return record;
}

export async function* readJson(
  chunks: AsyncIterable<string>,
  head: string,
  config: Config,
  hashColumn: string | undefined,
): AsyncGenerator<JsonRecord[]> {
  const batch: JsonRecord[] = [];
  let recordCount = 0;
  let sinceRecord = 0;
  const parser = createParser(
    { paths: [recordPath(head, config, hashColumn)], keepStack: false },
    ({ value }) => {
      batch.push(flatten(value, '', new Map(), 0));
      recordCount++;
      sinceRecord = 0;
    },
  );

  try {
    for await (const chunk of chunks) {
      if (sinceRecord > MAX_RECORD_LENGTH) throw recordTooLong(`position ${recordCount + 1}`);
      sinceRecord += chunk.length;
      parser.write(chunk);
      yield batch.splice(0);
    }
    parser.end();
  } catch (error) {
    if (codeOf(error)) throw error;
    // The parser's own message quotes the text.
    throw misuse(
      `The file is not valid JSON after record ${recordCount}. ` +
        'Look there for a comment, a stray comma or an end that was cut off.',
    );
  }
}
