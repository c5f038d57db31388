import { invalidOption } from './errors.js';
import { levenshtein } from './libraries.cjs';

/** What one option may hold. Messages never repeat the value of an option, which may be a secret. */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
  required?: boolean;
  /** The strings that the rule accepts, so that an error can suggest the nearest. */
  names?: string[];
}

export type Schema<Options = Record<string, unknown>> = { [Name in keyof Options]-?: Rule };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const rule = (expected: string, accepts: Rule['accepts']): Rule => ({ expected, accepts });

export const is = {
  rule,
  text: rule('a non-empty string', (value) => typeof value === 'string' && value !== ''),
  anyText: rule('a string', (value) => typeof value === 'string'),
  boolean: rule('true or false', (value) => typeof value === 'boolean'),
  function: rule('a function', (value) => typeof value === 'function'),
  object: rule('an object', isRecord),
  integer: (min: number, max: number = 2 ** 31 - 1): Rule =>
    rule(
      `a whole number from ${min} to ${max}`,
      (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
    ),
  oneOf: (...choices: readonly unknown[]): Rule => ({
    expected: `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
    accepts: (value) => choices.includes(value),
    names: choices.filter((choice) => typeof choice === 'string'),
  }),
  listOf: (item: Rule): Rule =>
    rule(
      `an array, each item ${item.expected}`,
      (value) => Array.isArray(value) && value.every((each) => item.accepts(each)),
    ),
  either: (...rules: Rule[]): Rule =>
    rule(rules.map(({ expected }) => expected).join(' or '), (value) =>
      rules.some((each) => each.accepts(value)),
    ),
  required: (inner: Rule): Rule => ({ ...inner, required: true }),
};

export function didYouMean(typed: string, names: readonly string[]): string {
  const { closest, distance } = levenshtein();
  const lowered = names.map((name) => name.toLowerCase());
  const nearest = closest(typed.toLowerCase(), lowered);
  const name = names[lowered.indexOf(nearest)];
  // A suggestion would mislead if the word is not close to any name.
  const isNear = distance(typed.toLowerCase(), nearest) <= Math.max(typed.length, nearest.length) / 2;
  return isNear ? `Did you mean "${name}"?` : `The choices are ${names.join(', ')}.`;
}

/** Throws on an unknown, missing or ill-typed option, so that a typo cannot silently weaken a setting. */
export function checkOptions(where: string, options: unknown, schema: Schema): void {
  if (!isRecord(options)) throw invalidOption(`${where} must be an object.`);
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(schema, name)) {
      throw invalidOption(`${where} has no option "${name}". ${didYouMean(name, Object.keys(schema))}`);
    }
  }
  for (const [name, each] of Object.entries(schema)) {
    const value = options[name];
    if (value === undefined ? each.required : !each.accepts(value)) {
      const hint = typeof value === 'string' && each.names?.length ? ` ${didYouMean(value, each.names)}` : '';
      throw invalidOption(`${where}: "${name}" must be ${each.expected}.${hint}`);
    }
  }
}

/** Drops the options that are `undefined`, so that spreading the rest keeps the defaults. */
export function defined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
