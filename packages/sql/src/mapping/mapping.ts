// The options, resolved against the real table or model.
import { randomUUID } from 'node:crypto';
import type { AccountId, SecondFactorChange, StoreCall } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import type { ByRole, Role, Settings } from './roles.js';
import type { Field, Match, Source, Values } from './source.js';
import { flagOf, stampFor } from './values.js';

export interface Mapping extends Settings {
  source: Source;
  fields: ByRole<Field>;
  /** By the name under which `user` shows each. */
  shown: Map<string, Field>;
  /** For second factors that are kept outside the account's row. */
  factors?: {
    read(id: AccountId, isEnabled: boolean): Promise<string>;
    replace(change: SecondFactorChange, call: StoreCall): Promise<boolean>;
  };
}

/** How long a write trusts the widths that it knows. */
const FRESH_MS = 10_000;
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

/** Reads the catalogue at first use, and again when a write needs to know the widths. */
export class MappingCache {
  readonly #load: () => Promise<Mapping>;
  #mapping: Promise<Mapping> | undefined;
  #readAt = -Infinity;

  constructor(load: () => Promise<Mapping>) {
    this.#load = load;
  }

  #read(): Promise<Mapping> {
    const mapping = this.#load();
    this.#mapping = mapping;
    this.#readAt = performance.now();
    // An outage, or a table not yet made, must not be remembered.
    mapping.catch(() => {
      if (this.#mapping === mapping) this.#mapping = undefined;
    });
    return mapping;
  }

  forReading(): Promise<Mapping> {
    return this.#mapping ?? this.#read();
  }

  forWriting(): Promise<Mapping> {
    return performance.now() - this.#readAt < FRESH_MS ? this.forReading() : this.#read();
  }

  /** Someone has been told to alter the table, so the next write looks again. */
  expire(): void {
    this.#readAt = -Infinity;
  }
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
export function readFlag({ inverted }: Mapping, role: Role, text: string | null): boolean | undefined {
  const flag = flagOf(text);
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
