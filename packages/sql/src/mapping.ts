// The options, resolved against the real table.
import type { StoreCall } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import { hasKey } from './conditions.js';
import type { Column, Db, Fragment } from './dialects/dialect.js';
import type { Names, Settings } from './options.js';
import { Table } from './table.js';

export interface Mapping {
  table: Table;
  columns: { [Role in keyof Names]: Column };
  /** By the name under which `user` shows each. */
  user: Map<string, Column>;
}

/** How long a write trusts the widths that it knows. */
const FRESH_MS = 10_000;
const UUID_LENGTH = 36;
const SHORTEST_STAMP = 16;

async function resolve(settings: Settings): Promise<Mapping> {
  const table = await Table.open(settings.db as Db, settings.table);
  const columns = Object.fromEntries(
    Object.entries(settings.columns).flatMap(([role, name]) =>
      name === undefined ? [] : [[role, table.column(name, `columns.${role}`)]],
    ),
  ) as Mapping['columns'];

  for (const role of ['stamp', 'rowVersion'] as const) {
    const column = columns[role];
    if (column && (['integer', 'flag', 'time'].includes(column.kind) || column.width < SHORTEST_STAMP)) {
      throw invalidOption(
        `columns.${role} must be a UUID column, or text of ${SHORTEST_STAMP} characters or more.`,
      );
    }
  }
  return { table, columns, user: new Map(settings.user.map((name) => [name, table.column(name, 'user')])) };
}

/** Reads the catalogue at first use, and again when a write needs to know the widths. */
export class MappingCache {
  readonly #settings: Settings;
  #mapping: Promise<Mapping> | undefined;
  #readAt = -Infinity;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  #read(): Promise<Mapping> {
    const mapping = resolve(this.#settings);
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
export function inScope({ table, columns }: Mapping, { scope }: StoreCall = {}): Fragment[] {
  if (columns.scope && scope !== undefined) return [hasKey(table.dialect, columns.scope, scope)];
  if (!columns.scope && scope === undefined) return [];
  throw invalidOption(
    columns.scope
      ? 'This store has columns.scope, so every call needs a `scope`.'
      : 'A call has a `scope`, but the store cannot tell tenants apart. Give it columns.scope.',
  );
}

export function byId(mapping: Mapping, id: unknown, call: StoreCall): Fragment[] {
  return [hasKey(mapping.table.dialect, mapping.columns.id, id), ...inScope(mapping, call)];
}

/** A UUID, without its dashes and cut to size if the column is narrower. */
export function stampFor({ width }: Column, uuid: string): string {
  return width >= UUID_LENGTH ? uuid : uuid.replaceAll('-', '').slice(0, width);
}
