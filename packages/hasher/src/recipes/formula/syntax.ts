// Turns a formula's text into a tree. It is never evaluated as JavaScript.
import { didYouMean } from '../../support/options.js';
import { DIGEST_ALGORITHMS } from '../algorithms/digests.js';

/** A node of the syntax tree: a name with its arguments, a `+` with its operands, a `text` or a `number`. */
export interface Term {
  name: string;
  at: number;
  args: Term[];
  literal?: string;
}

/**
 * An error at one position in a formula. The formula may hold a secret, so the message quotes only built-in
 * names.
 */
export class FormulaError extends Error {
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
  ...named([...DIGEST_ALGORITHMS, 'hex', 'base64', 'upper', 'lower', 'unhex', 'unbase64'], ['x']),
  ...named(['utf16le', 'latin1', 'standard'], ['x']),
  ...named(['repeat'], ['count', 'start', 'step']),
  ...named(['scrypt'], ['x', 'salt', 'N', 'r', 'p', 'bytes']),
  ...named(['argon2id'], ['x', 'salt', 'KiB', 'passes', 'lanes', 'bytes']),
  ...DIGEST_ALGORITHMS.flatMap((digest) => [
    ...named([`hmac-${digest}`], ['key', 'x']),
    ...named([`pbkdf2-${digest}`], ['x', 'salt', 'count', 'bytes']),
  ]),
]);

/** Hints for names that people know from other languages. */
const HINTS = new Map([
  ['pepper', 'Write secret.'],
  ['key', 'Write secret.'],
  ['pwd', 'Write password.'],
  ['pass', 'Write password.'],
  ['bcrypt', 'Write standard(x), which reads the salt and cost from the stored value.'],
  ['hmac', 'Name the digest too, as in hmac-sha256(key, x).'],
  ['pbkdf2', 'Name the digest too, as in pbkdf2-sha256(x, salt, count).'],
  ['utf8', 'Leave it out: text is UTF-8 already.'],
]);

const TOKEN = /'[^']*'?|"[^"]*"?|\w[\w-]*|\S/g;

function hintFor(word: string): string {
  const advice = HINTS.get(word) ?? didYouMean(word, [...PARAMETERS.keys()]);
  return advice.startsWith('The choices') ? "Put text in quotes, as in ':'." : advice;
}

export function parseFormula(formula: string): Term {
  if (formula.length > MAX_LENGTH)
    throw new FormulaError(MAX_LENGTH, `A formula may have at most ${MAX_LENGTH} characters.`);
  const tokens = [...formula.matchAll(TOKEN)].map(({ 0: text, index: at }) => ({ text, at })).reverse();
  const peek = (): { text: string; at: number } => tokens.at(-1) ?? { text: '', at: formula.length };
  const skip = (text: string): boolean => peek().text === text && tokens.pop() !== undefined;

  function parseOperand(depth: number): Term {
    const { text: name, at } = peek();
    tokens.pop();
    if (/^['"]/.test(name)) {
      if (name.length < 2 || name.at(-1) !== name[0])
        throw new FormulaError(at, 'This quote is never closed.');
      return { name: 'text', at, args: [], literal: name.slice(1, -1) };
    }
    if (/^\d[\d_]*$/.test(name)) return { name: 'number', at, args: [], literal: name.replaceAll('_', '') };
    if (!/^\w/.test(name))
      throw new FormulaError(at, "Expected password, salt, secret, a 'text' or a function.");
    const parameters = PARAMETERS.get(name);
    if (!parameters) throw new FormulaError(at, `This name is unknown. ${hintFor(name)}`);
    if (parameters.length === 0) return { name, at, args: [] };

    const required = parameters.filter((each) => each !== 'bytes');
    const usage = `Write ${name}(${required.join(', ')}).`;
    if (!skip('(')) throw new FormulaError(peek().at, `Expected "(". ${usage}`);
    if (depth === MAX_DEPTH) throw new FormulaError(at, `Functions may nest at most ${MAX_DEPTH} deep.`);
    const args = [parseExpression(depth + 1)];
    while (skip(',')) args.push(parseExpression(depth + 1));
    if (!skip(')')) throw new FormulaError(peek().at, `Expected ")" to close ${name}, or "+" to join.`);
    if (args.length < required.length || args.length > parameters.length)
      throw new FormulaError(at, `The number of arguments is wrong. ${usage} Join pieces with "+".`);
    return { name, at, args };
  }

  function parseExpression(depth: number): Term {
    const first = parseOperand(depth);
    const args = [first];
    while (skip('+')) args.push(parseOperand(depth));
    return args.length > 1 ? { name: '+', at: first.at, args } : first;
  }

  const term = parseExpression(0);
  if (tokens.length > 0) throw new FormulaError(peek().at, 'Expected the end, or "+" to join.');
  return term;
}

/**
 * Formats an error with a caret under its position. String literals and unknown words become asterisks, since
 * someone may have pasted a secret there.
 */
export function formatFormulaError({ at, message }: FormulaError, formula: string): string {
  const isShown = (token: string): boolean =>
    /^([(),+]|\d{1,7}|'\W{0,2}')$/.test(token) || PARAMETERS.has(token) || HINTS.has(token);
  const shown = formula
    .slice(0, MAX_LENGTH)
    .replace(TOKEN, (token) => (isShown(token) ? token : '*'.repeat(token.length)))
    .replace(/\s/g, ' ');
  const start = Math.max(0, at - 60);
  return `at character ${at + 1}: ${message}\n  ${shown.slice(start, start + 100)}\n  ${' '.repeat(at - start)}^`;
}
