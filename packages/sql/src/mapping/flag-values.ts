// The `flagValues` option, which says what the values of a status column mean for a flag.
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/core/internal';
import { FLAGS, type ByColumnKey, type ColumnKey } from './column-keys.js';
import type { Field } from './row-source.js';

/** A value as the column stores it. */
type StoredValue = string | number | null;

/** The values that mean yes and no. Of a list, the first is the one that is written. */
export interface FlagMeaning {
  yes?: StoredValue | readonly StoredValue[];
  no?: StoredValue | readonly StoredValue[];
}

/** Which values of a status column mean yes and no for each flag. Any other value takes the safe side. */
export interface FlagValues {
  /** Needs `yes`. An account with any other value is disabled. */
  active?: FlagMeaning;
  /** Needs `no`. An account with any other value is disabled. */
  disabled?: FlagMeaning;
  /** Needs both. A sign-up writes `no`, and a confirmation replaces only a `no` with `yes`. */
  emailConfirmed?: FlagMeaning;
  /** Needs both. An account with any value but a `no` needs a code. */
  secondFactorEnabled?: FlagMeaning;
}

export type FlagLists = Record<'yes' | 'no', StoredValue[]>;

/** The lists without which no account could log in, or the store would have nothing to write. */
const NEEDED: Record<keyof FlagValues, ('yes' | 'no')[]> = {
  active: ['yes'],
  disabled: ['no'],
  emailConfirmed: ['yes', 'no'],
  secondFactorEnabled: ['yes', 'no'],
};

const isStoredValue = (value: unknown): boolean =>
  value === null || typeof value === 'string' || Number.isFinite(value);
const valueOrList = is.rule('a string, a number, null, or a list of those', (given) =>
  [given].flat().every(isStoredValue),
);
const FLAGS_SCHEMA: Schema = Object.fromEntries(FLAGS.map((key) => [key, is.object]));
const listOf = (given: FlagMeaning['yes']): StoredValue[] => (given === undefined ? [] : [given].flat());

/** A number also matches a decimal column's "1.00". Text must match exactly, apart from padding. */
function matches(value: StoredValue, text: string | null): boolean {
  if (value === null || text === null) return value === text;
  return typeof value === 'number' ? text.trim() !== '' && Number(text) === value : text.trimEnd() === value;
}

/** Undefined for a value that is in neither list. */
export function readListedFlag({ yes, no }: FlagLists, text: string | null): boolean | undefined {
  if (yes.some((value) => matches(value, text))) return true;
  return no.some((value) => matches(value, text)) ? false : undefined;
}

/** The value to write for yes or no, in the field's own type. */
export function listedFlagValue({ yes, no }: FlagLists, { kind }: Field, isSet: boolean): StoredValue {
  const [value = null] = isSet ? yes : no;
  if (value === null) return null;
  // MySQL would take a number for the position of an enum's value.
  return kind === 'integer' ? Number(value) : String(value);
}

/** Checks the option against the mapped columns, and turns each value into a list. */
export function resolveFlagValues(
  creator: string,
  flagValues: FlagValues,
  { option, names, inverted }: { option: string; names: ByColumnKey<string>; inverted: Set<ColumnKey> },
): Map<ColumnKey, FlagLists> {
  checkOptions(`${creator}: flagValues`, flagValues, FLAGS_SCHEMA);
  const resolved = new Map<ColumnKey, FlagLists>();
  for (const [key, meaning] of Object.entries(flagValues) as [keyof FlagValues, FlagMeaning | undefined][]) {
    if (meaning === undefined) continue;
    const name = `flagValues.${key}`;
    checkOptions(`${creator}: ${name}`, meaning, { yes: valueOrList, no: valueOrList });
    if (!names[key]) throw invalidOption(`${name} needs ${option}.${key}.`);
    if (inverted.has(key))
      throw invalidOption(
        `${name} already says which values mean yes, so remove the "!" from ${option}.${key}.`,
      );

    const lists = { yes: listOf(meaning.yes), no: listOf(meaning.no) };
    const missing = NEEDED[key].find((answer) => lists[answer].length === 0);
    if (missing) throw invalidOption(`${name} needs \`${missing}\`, with at least one value.`);
    const isAlsoYes = (value: StoredValue): boolean =>
      readListedFlag(lists, value === null ? null : String(value)) === true;
    const ambiguous = lists.no.find(isAlsoYes);
    if (ambiguous !== undefined)
      throw invalidOption(`${name} lists ${JSON.stringify(ambiguous)} as both yes and no.`);
    resolved.set(key, lists);
  }
  return resolved;
}
