// Flags that a preset heeds where the table has them, since not every installation does.
import { fold, type Role, type Roles, type Settings } from './mapping/roles.js';
import type { Column } from './tables/dialects/dialect.js';
import type { Table } from './tables/table.js';

/** A spread of a preset's columns keeps this list. Any other name that the table lacks is a mistake. */
const OPTIONAL = Symbol.for('saltcellar.optionalColumns');

export const ifPresent = (columns: Roles): Roles =>
  ({ ...columns, [OPTIONAL]: Object.values(columns) }) as Roles;

export const IDENTITY_FLAG = ifPresent({ secondFactorEnabled: 'TwoFactorEnabled' });

/** Also `two_factor_enabled` for `TwoFactorEnabled`, as EF Core's naming conventions have it. */
export const columnLike = (table: Table, name: string): Column | undefined =>
  table.columns.find((column) => fold(column.name) === fold(name));

/** Names each optional column as this table does, or leaves it out of the roles and of a new row. */
export function fitOptionalColumns(settings: Settings, columns: Roles, table: Table): Settings {
  const optional = (Reflect.get(columns, OPTIONAL) ?? []) as string[];
  const missing = optional.filter((name) => !columnLike(table, name));
  const names = { ...settings.names };
  for (const [role, name] of Object.entries(names) as [Role, string][]) {
    if (missing.includes(name)) delete names[role];
    else if (optional.includes(name)) names[role] = columnLike(table, name)?.name ?? name;
  }
  const defaults: Settings['defaults'] = (account) =>
    Object.fromEntries(
      Object.entries(settings.defaults(account) ?? {}).filter(([name]) => !missing.includes(name)),
    );
  return { ...settings, names, defaults };
}
