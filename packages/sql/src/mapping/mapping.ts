// The store's settings, with each column name resolved against the real table or model.
import { randomUUID } from 'node:crypto';
import type { AccountId, SecondFactorChange, StoreCall } from '@saltcellar/core';
import { invalidOption, type OldFactor } from '@saltcellar/core/internal';
import type { ByColumnKey, ColumnKey } from './column-keys.js';
import type { Settings } from './settings.js';
import { listedFlagValue, readListedFlag } from './flag-values.js';
import type { Field, Condition, RowSource, FieldValues } from './row-source.js';
import { parseFlag, isStatusCode, isTimeInOtherStyle, fitUuid } from './values.js';

/** Keeps second factors outside the account's row. */
export interface SecondFactorStorage {
  /** A field to select with the account's row, if `textWhileOff` needs a generation. */
  generation: Field | undefined;
  /** `Account.secondFactor` for an account whose flag is off. This costs no query. */
  textWhileOff(generation: string | null | undefined): string;
  textWhileOn(id: AccountId): Promise<string>;
  replace(change: SecondFactorChange, call: StoreCall): Promise<boolean>;
}

/** The mapped flag is also an old app's, and that app cannot read the keys that we store. */
export interface SharedFlag {
  /** Why we may not set it, and how to fix that. */
  problem: string;
  /** False if the column is the old app's key itself. */
  canBeCleared: boolean;
}

export interface Mapping extends Settings {
  source: RowSource;
  fields: ByColumnKey<Field>;
  /** The fields of `user`, by the name under which each appears there. */
  userFields: Map<string, Field>;
  factors?: SecondFactorStorage;
  /** A preset's flag that disables an account, beside the one that the app has mapped. */
  alsoDisabled?: Field | undefined;
  /** Where the old app records a second factor that the flag does not cover. Undefined if no old app is known. */
  oldAppIndicators?: Field[] | undefined;
  /** Reads the second factor that the old app keeps for the account which `where` finds. */
  readOldFactor?: (id: AccountId, where: Condition[]) => Promise<OldFactor>;
  /** Says what the store cannot see, if that keeps it from knowing who has a second factor. */
  visibilityGap?: string | undefined;
  sharedFlag?: SharedFlag | undefined;
  /** What a change of email address also writes, so that the old app's reset links stop working. */
  valuesThatVoidResetLinks?: () => Promise<FieldValues>;
  /** A JSON list of the user's roles, for `user.roles`. */
  roles?: Field | undefined;
  /** Where the old app counts failed logins. */
  failedLoginCount?: Field | undefined;
  /** A new username is stored as it was typed, although no other field holds its normalized form. */
  keepsSpelling?: boolean;
}

const SHORTEST_STAMP = 16;

export function resolveMapping(settings: Settings, source: RowSource): Mapping {
  const { option, names, user } = settings;
  const fields = Object.fromEntries(
    Object.entries(names).map(([key, name]) => [key, source.field(name, `${option}.${key}`)]),
  ) as Mapping['fields'];

  for (const key of ['stamp', 'rowVersion'] as const) {
    const field = fields[key];
    if (field?.isComputed) {
      throw invalidOption(
        `${option}.${key} cannot be written, because the database fills ${field.name} itself. Leave ${key} out.`,
      );
    }
    if (field && (['integer', 'flag', 'time'].includes(field.kind) || field.width < SHORTEST_STAMP)) {
      throw invalidOption(
        `${option}.${key} must be a UUID column, or text of ${SHORTEST_STAMP} characters or more.`,
      );
    }
  }
  // A JSON column would reformat the text, which could then never be compared.
  const { devices } = fields;
  if (devices && (!['text', 'binary'].includes(devices.kind) || devices.labels || devices.isRequired))
    throw invalidOption(
      `${option}.devices must be a text column that allows null, and ${devices.name} is not.`,
    );

  const userFields = new Map(user.map((name) => [name, source.field(name, 'user')]));
  return { ...settings, source, fields, userFields };
}

/** The conditions that keep a statement within the caller's tenant. */
export function tenantConditions({ fields, option }: Mapping, { scope }: StoreCall = {}): Condition[] {
  if (fields.scope && scope !== undefined) return [{ field: fields.scope, key: scope }];
  if (!fields.scope && scope === undefined) return [];
  throw invalidOption(
    fields.scope
      ? `This store has ${option}.scope, so every call needs a \`scope\`.`
      : `A call has a \`scope\`, but the store cannot tell tenants apart. Name the tenant column in ${option}.scope.`,
  );
}

export function idConditions(mapping: Mapping, id: unknown, call: StoreCall): Condition[] {
  return [{ field: mapping.fields.id, key: id }, ...tenantConditions(mapping, call)];
}

/** Reads a flag's text as yes or no, allowing for a `!` and for `flagValues`. Undefined if the text cannot be understood. */
export function readFlag(
  { fields, inverted, flagValues }: Mapping,
  key: ColumnKey,
  text: string | null,
): boolean | undefined {
  const lists = flagValues.get(key);
  if (lists) return readListedFlag(lists, text);
  const field = fields[key];
  const flag = field && isStatusCode(field, text) ? undefined : parseFlag(text);
  const isSet = flag ?? (field?.kind === 'time' && isTimeInOtherStyle(text) ? true : undefined);
  return isSet === undefined ? undefined : isSet !== inverted.has(key);
}

/** Converts values by column key to values by field. Keys that are not mapped are left out. */
export function fieldValues(
  { fields, inverted, flagValues }: Mapping,
  byKey: Partial<Record<ColumnKey, unknown>>,
): FieldValues {
  const values: FieldValues = new Map();
  for (const [key, value] of Object.entries(byKey) as [ColumnKey, unknown][]) {
    const field = fields[key];
    if (!field || value === undefined) continue;
    const lists = flagValues.get(key);
    if (lists) values.set(field, listedFlagValue(lists, field, Boolean(value)));
    else if (key === 'stamp' || key === 'rowVersion') values.set(field, fitUuid(field, value as string));
    else values.set(field, inverted.has(key) ? !value : value);
  }
  return values;
}

/** Like `fieldValues`, and also renews the row version. */
export const valuesForUpdate: typeof fieldValues = (mapping, byKey) =>
  fieldValues(mapping, { ...byKey, rowVersion: randomUUID() });

/** Reads one field as text. Undefined unless exactly one row matches. */
export async function readText(
  { source }: Mapping,
  field: Field,
  where: Condition[],
): Promise<string | null | undefined> {
  const [row, another] = await source.select([[field, 'text']], where);
  return another ? undefined : (row?.[0] as string | null | undefined);
}
