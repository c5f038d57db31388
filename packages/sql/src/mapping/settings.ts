// The options that the SQL store and the ORM stores share, and their checks at start-up.
import type { NewAccount } from '@saltcellar/core';
import { checkOptions, invalidOption, is, type Schema } from '@saltcellar/core/internal';
import {
  COLUMN_MAP_SCHEMA,
  FLAGS,
  NORMALIZED,
  OVERWRITTEN,
  SECRET,
  type ByColumnKey,
  type ColumnKey,
  type ColumnMap,
  type RequiredKey,
} from './column-keys.js';
import { resolveFlagValues, type FlagLists, type FlagValues } from './flag-values.js';
import { checkOldSecondFactor, type OldSecondFactor } from './old-factor-option.js';

/** What a user may type to log in: a username, an email address or either. */
export type LoginBy = readonly ('username' | 'email')[];

/** Who asks for the second factor, if Saltcellar is not to: the app's own code, or nobody since no account has one. */
export type SecondFactorCheckedBy = 'app' | 'nobody';

interface Options {
  user?: readonly string[];
  loginBy?: LoginBy;
  normalize?: (name: string) => string;
  defaults?: (account: Pick<NewAccount, 'username' | 'email'>) => object;
  flagValues?: FlagValues;
  secondFactorCheckedBy?: SecondFactorCheckedBy | undefined;
  oldSecondFactor?: OldSecondFactor | undefined;
}

export interface Settings extends Required<
  Omit<Options, 'flagValues' | 'secondFactorCheckedBy' | 'oldSecondFactor'>
> {
  oldSecondFactor: OldSecondFactor | undefined;
  secondFactorCheckedBy: SecondFactorCheckedBy | undefined;
  /** The name of the option that maps the columns, for error messages. */
  option: 'columns' | 'fields';
  names: ByColumnKey<string>;
  inverted: Set<ColumnKey>;
  flagValues: Map<ColumnKey, FlagLists>;
}

export const SHARED_OPTIONS: Schema<Options> = {
  user: is.listOf(is.text),
  loginBy: is.listOf(is.oneOf('username', 'email')),
  normalize: is.function,
  defaults: is.function,
  flagValues: is.object,
  secondFactorCheckedBy: is.oneOf('app', 'nobody'),
  oldSecondFactor: is.object,
};

/**
 * Removes case and underscores, because `passwordHash` and `PASSWORD_HASH` can both mean the column
 * `password_hash`.
 */
export const foldName = (name: string): string => name.toLowerCase().replaceAll('_', '');

/** Whether `inner` is `outer` or lies inside it, as `local.password` lies inside `local` in a model. */
export const containsPath = (outer: string, inner: string): boolean => `${inner}.`.startsWith(`${outer}.`);

function checkNames({ option, names, user, loginBy, flagValues }: Settings): void {
  const keysIn = (name: string): ColumnKey[] =>
    (Object.keys(names) as ColumnKey[]).filter((key) =>
      containsPath(foldName(name), foldName(names[key] ?? '')),
    );

  for (const key of OVERWRITTEN) {
    const keys = names[key] ? keysIn(names[key]) : [];
    // One status column can serve several flags, if each says what its values mean.
    if (keys.every((each) => flagValues.has(each))) continue;
    if (keys.length > 1)
      throw invalidOption(
        `${option}: ${keys.join(' and ')} cannot be one column${keys.every((each) => FLAGS.includes(each)) ? ', unless flagValues describes each' : ''}.`,
      );
  }
  for (const name of user) {
    const secret = keysIn(name).find((key) => SECRET.includes(key));
    if (!secret) continue;
    throw invalidOption(
      `"user" lists ${name}, the ${secret} column, and \`user\` is sent to the browser. Remove it from the list.`,
    );
  }
  for (const key of ['emailConfirmed', 'normalizedEmail'] as const) {
    if (names[key] && !names.email) throw invalidOption(`${option}.${key} needs ${option}.email.`);
  }
  if (loginBy.length === 0) throw invalidOption('loginBy must list "username", "email" or both.');
  if (loginBy.includes('email') && !names.email) throw invalidOption(`loginBy needs ${option}.email.`);
}

function checkCarryOver(
  creator: string,
  { option, names, oldSecondFactor, secondFactorCheckedBy }: Settings,
): void {
  if (!oldSecondFactor) return;
  checkOldSecondFactor(creator, oldSecondFactor);
  if (!names.secondFactor)
    throw invalidOption(
      `oldSecondFactor needs ${option}.secondFactor, a new text column to copy the keys into.`,
    );
  if (secondFactorCheckedBy === 'nobody')
    throw invalidOption(
      "secondFactorCheckedBy: 'nobody' contradicts oldSecondFactor. Remove one of the two.",
    );
}

/**
 * Checks the options and fills in the defaults. `defaultNames` has the columns to use for keys that are left
 * out.
 */
export function resolveSettings(
  creator: string,
  option: Settings['option'],
  options: Options & { columns?: ColumnMap; fields?: ColumnMap },
  defaultNames: Record<RequiredKey, string>,
): Settings {
  const given = options[option] ?? {};
  checkOptions(`${creator}: ${option}`, given, COLUMN_MAP_SCHEMA);
  const names: ByColumnKey<string> = { ...defaultNames };
  const inverted = new Set<ColumnKey>();
  for (const [key, name] of Object.entries(given) as [ColumnKey, string | undefined][]) {
    if (FLAGS.includes(key) && name?.startsWith('!')) inverted.add(key);
    if (name !== undefined) names[key] = inverted.has(key) ? name.slice(1) : name;
  }
  if (NORMALIZED.some((key) => names[key]) && !options.normalize) {
    throw invalidOption('A normalized column needs `normalize`, the function that fills it.');
  }
  const settings: Settings = {
    option,
    names,
    inverted,
    flagValues: resolveFlagValues(creator, options.flagValues ?? {}, { option, names, inverted }),
    user: [...(options.user ?? [names.id, names.username])],
    loginBy: [...(options.loginBy ?? ['username'])],
    normalize: options.normalize ?? ((name) => name),
    defaults: options.defaults ?? (() => ({})),
    secondFactorCheckedBy: options.secondFactorCheckedBy,
    oldSecondFactor: options.oldSecondFactor && { ...options.oldSecondFactor },
  };
  checkNames(settings);
  checkCarryOver(creator, settings);
  return settings;
}
