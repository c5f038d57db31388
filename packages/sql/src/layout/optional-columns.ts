// Columns that a preset uses only if the table has them, since not every installation does.
import type { Role, Roles, Settings } from '../mapping/roles.js';
import type { Table } from '../tables/table.js';

/** Spreading a preset's columns copies this list too. Any other name that the table lacks is an error. */
const OPTIONAL = Symbol.for('saltcellar.optionalColumns');

/** Marks these columns as optional. */
export const ifPresent = (columns: Roles): Roles =>
  ({ ...columns, [OPTIONAL]: Object.values(columns) }) as Roles;

export const IDENTITY_FLAG = ifPresent({ secondFactorEnabled: 'TwoFactorEnabled' });

/** Spells each optional column as this table does. One that is missing is left out of the mapping and of new rows. */
export function fitOptionalColumns(settings: Settings, columns: Roles, table: Table): Settings {
  const optional = (Reflect.get(columns, OPTIONAL) ?? []) as string[];
  const missing = optional.filter((name) => !table.columnLike(name));
  const names = { ...settings.names };
  for (const [role, name] of Object.entries(names) as [Role, string][]) {
    if (missing.includes(name)) delete names[role];
    else if (optional.includes(name)) names[role] = table.columnLike(name)?.name ?? name;
  }
  const defaults: Settings['defaults'] = (account) =>
    Object.fromEntries(
      Object.entries(settings.defaults(account) ?? {}).filter(([name]) => !missing.includes(name)),
    );
  return { ...settings, names, defaults };
}
