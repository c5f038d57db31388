// The options, resolved against the real table or model.
import { randomUUID } from 'node:crypto';
import type { AccountId, SecondFactorChange, StoreCall } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import type { ByRole, Role, Settings } from './roles.js';
import type { Field, Match, Source, Values } from './source.js';
import { flagOf, isStatusCode, stampFor } from './values.js';

/** Keeps second factors outside the account's row. */
export interface FactorStorage {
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
  source: Source;
  fields: ByRole<Field>;
  /** By the name under which `user` shows each. */
  shown: Map<string, Field>;
  factors?: FactorStorage;
  /** Where the old app records a second factor that the flag does not cover. Undefined if no old app is known. */
  oldAppIndicators?: Field[] | undefined;
  /** Says what the store cannot see, if that keeps it from knowing who has a second factor. */
  blindSpot?: string | undefined;
  sharedFlag?: SharedFlag | undefined;
}

const SHORTEST_STAMP = 16;

export function resolveMapping(settings: Settings, source: Source): Mapping {
  const { option, names, user } = settings;
  const fields = Object.fromEntries(
    Object.entries(names).map(([role, name]) => [role, source.field(name, `${option}.${role}`)]),
  ) as Mapping['fields'];

  for (const role of ['stamp', 'rowVersion'] as const) {
    const field = fields[role];
    if (field && (['integer', 'flag', 'time'].includes(field.kind) || field.width < SHORTEST_STAMP)) {
      throw invalidOption(
        `${option}.${role} must be a UUID column, or text of ${SHORTEST_STAMP} characters or more.`,
      );
    }
  }
  const shown = new Map(user.map((name) => [name, source.field(name, 'user')]));
  return { ...settings, source, fields, shown };
}

/** Keeps a statement within the caller's tenant. */
export function inScope({ fields, option }: Mapping, { scope }: StoreCall = {}): Match[] {
  if (fields.scope && scope !== undefined) return [{ field: fields.scope, key: scope }];
  if (!fields.scope && scope === undefined) return [];
  throw invalidOption(
    fields.scope
      ? `This store has ${option}.scope, so every call needs a \`scope\`.`
      : `A call has a \`scope\`, but the store cannot tell tenants apart. Give it ${option}.scope.`,
  );
}

export function byId(mapping: Mapping, id: unknown, call: StoreCall): Match[] {
  return [{ field: mapping.fields.id, key: id }, ...inScope(mapping, call)];
}

/** What a flag's text means for its role. Undefined if it cannot be understood. */
export function readFlag(
  { fields, inverted }: Mapping,
  role: Role,
  text: string | null,
): boolean | undefined {
  const field = fields[role];
  const flag = field && isStatusCode(field, text) ? undefined : flagOf(text);
  return flag === undefined ? undefined : flag !== inverted.has(role);
}

/** The values of those roles that are mapped, as their fields take them. */
export function valuesOf({ fields, inverted }: Mapping, byRole: Partial<Record<Role, unknown>>): Values {
  const values: Values = new Map();
  for (const [role, value] of Object.entries(byRole) as [Role, unknown][]) {
    const field = fields[role];
    if (!field || value === undefined) continue;
    if (role === 'stamp' || role === 'rowVersion') values.set(field, stampFor(field, value as string));
    else values.set(field, inverted.has(role) ? !value : value);
  }
  return values;
}

/** The same, with a new row version. */
export const changes: typeof valuesOf = (mapping, byRole) =>
  valuesOf(mapping, { ...byRole, rowVersion: randomUUID() });

/** One field of one row. Undefined if there is no such row. */
export async function readText(
  { source }: Mapping,
  field: Field,
  where: Match[],
): Promise<string | null | undefined> {
  const [row, another] = await source.select([[field, 'text']], where);
  return another ? undefined : (row?.[0] as string | null | undefined);
}
