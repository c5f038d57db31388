// Checks a sign-up's values before any account is looked up, so that the reply cannot show whether a name is taken.
import type { NewAccount } from '@saltcellar/core';
import { invalidField } from '@saltcellar/core/internal';
import type { Mapping } from './mapping.js';
import { profileMaySet } from './new-row.js';
import type { Field, FieldValues, ValidationProblem } from './row-source.js';
import { containsPath } from './settings.js';
import { fits } from './values.js';

/** What the table would refuse about the row's value for this field, if anything. */
function faultInColumn(field: Field, row: FieldValues): string | undefined {
  const value = row.get(field);
  if (typeof value === 'string') return fits(field, value) ? undefined : 'is too long';
  if (!field.isRequired) return undefined;
  // A null replaces the default, except that MySQL may take it for the current time.
  const isNullRefused = !field.hasDefault || field.kind !== 'time';
  const isEmpty = row.has(field) ? value === null && isNullRefused : !field.hasDefault;
  return isEmpty ? 'is missing' : undefined;
}

/** Throws if `profile` gives a column a value that it would refuse, and no hook or trigger could replace that value. */
async function assertProfileFits(mapping: Mapping, { profile }: NewAccount, row: FieldValues): Promise<void> {
  for (const name of Object.keys(profile ?? {})) {
    const field = mapping.source.field(name, 'profile');
    const fault = profileMaySet(mapping, field) ? faultInColumn(field, row) : undefined;
    if (fault && !(await mapping.source.mayFill(field, row))) throw invalidField(name, fault);
  }
}

/** Core's name for a model's field that holds the username or the email address. */
function loginFieldNamed({ names }: Mapping, name: string): 'username' | 'email' | undefined {
  if ([names.username, names.normalizedUsername].includes(name)) return 'username';
  return [names.email, names.normalizedEmail].includes(name) ? 'email' : undefined;
}

/**
 * - `invalid`: the person can correct this value.
 * - `maybe-taken`: the validator may have looked for other accounts, so its verdict is reported as a taken name.
 * - `app-mistake`: the value came from the app or the store.
 */
function classify(
  mapping: Mapping,
  { profile = {} }: NewAccount,
  problem: ValidationProblem,
): 'invalid' | 'maybe-taken' | 'app-mistake' {
  const { name, isMissing, isAsync, isOfWholeRow } = problem;
  if (isOfWholeRow || loginFieldNamed(mapping, name)) return isAsync ? 'maybe-taken' : 'invalid';
  if (Object.values(mapping.names).includes(name)) return 'app-mistake';
  const isFromProfile = Object.keys(profile).some((key) => containsPath(key, name));
  return isFromProfile || isMissing ? 'invalid' : 'app-mistake';
}

/** Throws `invalidField` for a value that the table or the model refuses. Resolves to false if the name counts as taken. */
export async function validateNewRow(
  mapping: Mapping,
  account: NewAccount,
  row: FieldValues,
): Promise<boolean> {
  await assertProfileFits(mapping, account, row);
  const failure = await mapping.source.validate?.(row);
  if (!failure) return true;

  const firstOf = (outcome: ReturnType<typeof classify>): ValidationProblem | undefined =>
    failure.problems.find((problem) => classify(mapping, account, problem) === outcome);
  const invalid = firstOf('invalid');
  if (invalid) {
    const field = loginFieldNamed(mapping, invalid.name) ?? invalid.name;
    throw invalidField(field, invalid.isMissing ? 'is missing' : 'is not valid');
  }
  if (firstOf('app-mistake')) throw failure.error;
  return false;
}
