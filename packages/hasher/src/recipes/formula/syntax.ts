// Turns a formula's text into a tree. It is never evaluated as JavaScript.
import { didYouMean } from '../../support/options.js';
import { DIGEST_ALGORITHMS } from '../algorithms/digests.js';

/** A name with its arguments, a `+` with its pieces, a `text` or a `number`. */
export interface Term {
  name: string;
  at: number;
  args: Term[];
  literal?: string;
}

/** What is wrong at one place in a formula. The message quotes nothing of it but our own names. */
export class Mistake extends Error {
  readonly at: number;

  constructor(at: number, message: string) {
    super(message);
    this.at = at;
  }
}

const MAX_LENGTH = 1000;
const MAX_DEPTH = 12;

const named = (names: string[], parameters: string[]): [string, string[]][] =>
  names.map((name) => [name, parameters]);

/** The parameters of each name. A last one called `bytes` may be left out. */
const PARAMETERS = new Map([
  ...named(['password', 'salt', 'secret', 'last', 'n'], []),
  ...named([...DIGEST_ALGORITHMS, 'hex', 'base64', 'upper', 'unhex', 'unbase64'], ['x']),
  ...named(['utf16le', 'latin1', 'standard'], ['x']),
  ...named(['repeat'], ['count', 'start', 'step']),
  ...named(['scrypt'], ['x', 'salt', 'N', 'r', 'p', 'bytes']),
  ...named(['argon2id'], ['x', 'salt', 'KiB', 'passes', 'lanes', 'bytes']),
  ...DIGEST_ALGORITHMS.flatMap((digest) => [
    ...named([`hmac-${digest}`], ['key', 'x']),
    ...named([`pbkdf2-${digest}`], ['x', 'salt', 'count', 'bytes']),
  ]),
]);

/** What people write from habit of another language. */
const HABITS = new Map([
  ['pepper', 'Write secret.'],
  ['key', 'Write secret.'],
  ['pwd', 'Write password.'],
  ['pass', 'Write password.'],
  ['bcrypt', 'Write standard(x), which reads the salt and cost from the stored value.'],
  ['hmac', 'Name the digest too, as in hmac-sha256(key, x).'],
  ['pbkdf2', 'Name the digest too, as in pbkdf2-sha256(x, salt, count).'],
  ['utf8', 'Leave it out: text is UTF-8 already.'],
  ['lower', 'Leave it out: hex(x) is in lower case already.'],
]);

const TOKEN = /'[^']*'?|"[^"]*"?|\w[\w-]*|\S/g;

function adviceOn(word: string): string {
  const advice = HABITS.get(word) ?? didYouMean(word, [...PARAMETERS.keys()]);
  return advice.startsWith('The choices') ? "Put text in quotes, as in ':'." : advice;
}

export function parseFormula(formula: string): Term {
  if (formula.length > MAX_LENGTH)
    throw new Mistake(MAX_LENGTH, `A formula may have at most ${MAX_LENGTH} characters.`);
  const tokens = [...formula.matchAll(TOKEN)].map(({ 0: text, index: at }) => ({ text, at })).reverse();
  const peek = (): { text: string; at: number } => tokens.at(-1) ?? { text: '', at: formula.length };
  const skip = (text: string): boolean => peek().text === text && tokens.pop() !== undefined;

  function piece(depth: number): Term {
    const { text: name, at } = peek();
    tokens.pop();
    if (/^['"]/.test(name)) {
      if (name.length < 2 || name.at(-1) !== name[0]) throw new Mistake(at, 'This quote is never closed.');
      return { name: 'text', at, args: [], literal: name.slice(1, -1) };
    }
    if (/^\d[\d_]*$/.test(name)) return { name: 'number', at, args: [], literal: name.replaceAll('_', '') };
    if (!/^\w/.test(name)) throw new Mistake(at, "Expected password, salt, secret, a 'text' or a function.");
    const parameters = PARAMETERS.get(name);
    if (!parameters) throw new Mistake(at, `This name is unknown. ${adviceOn(name)}`);
    if (parameters.length === 0) return { name, at, args: [] };

    const required = parameters.filter((each) => each !== 'bytes');
    const usage = `Write ${name}(${required.join(', ')}).`;
    if (!skip('(')) throw new Mistake(peek().at, `Expected "(". ${usage}`);
    if (depth === MAX_DEPTH) throw new Mistake(at, `Functions may nest at most ${MAX_DEPTH} deep.`);
    const args = [joined(depth + 1)];
    while (skip(',')) args.push(joined(depth + 1));
    if (!skip(')')) throw new Mistake(peek().at, `Expected ")" to close ${name}, or "+" to join.`);
    if (args.length < required.length || args.length > parameters.length)
      throw new Mistake(at, `The number of arguments is wrong. ${usage} Join pieces with "+".`);
    return { name, at, args };
  }

  function joined(depth: number): Term {
    const first = piece(depth);
    const args = [first];
    while (skip('+')) args.push(piece(depth));
    return args.length > 1 ? { name: '+', at: first.at, args } : first;
  }

  const term = joined(0);
  if (tokens.length > 0) throw new Mistake(peek().at, 'Expected the end, or "+" to join.');
  return term;
}

/** Shows the place. Texts and unknown words are starred, since someone may have pasted a secret there. */
export function explain({ at, message }: Mistake, formula: string): string {
  const isShown = (token: string): boolean =>
    /^([(),+]|\d{1,7}|'\W{0,2}')$/.test(token) || PARAMETERS.has(token) || HABITS.has(token);
  const shown = formula
    .slice(0, MAX_LENGTH)
    .replace(TOKEN, (token) => (isShown(token) ? token : '*'.repeat(token.length)))
    .replace(/\s/g, ' ');
  const start = Math.max(0, at - 60);
  return `at character ${at + 1}: ${message}\n  ${shown.slice(start, start + 100)}\n  ${' '.repeat(at - start)}^`;
}
