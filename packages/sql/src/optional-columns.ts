// Flags that a preset heeds where the table has them, since not every installation does.
import { invalidOption, warn } from '@saltcellar/core/internal';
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

/** The layout is read again before writes, and one warning for a store is enough. */
const warned = new WeakSet<Settings>();

/** A flag that is only hidden from this login must not pass for a missing one, or its accounts would get in. */
async function checkNotHidden(settings: Settings, missing: string[], table: Table): Promise<void> {
  const flags = missing.filter((name) => Object.values(settings.names).includes(name));
  if (flags.length === 0) return;
  const hidden = await table.hiddenColumns();
  if (hidden !== 'unknown') {
    const flag = hidden.find((column) => flags.some((name) => fold(name) === fold(column)));
    if (flag === undefined) return;
    throw invalidOption(
      `This database login may not read the column ${flag} of ${table.name.name}, ` +
        'which says who may log in on a password. Grant SELECT on it.',
    );
  }
  if (warned.has(settings)) return;
  warned.add(settings);
  warn(
    `This database login may read only some columns, so the store cannot tell whether ${table.name.name} has ` +
      `${flags.join(' or ')}. Accounts that such a column marks can log in on their password alone. ` +
      'Grant SELECT on it, or set its role in `columns` to undefined if the table lacks it.',
  );
}

/** Names each optional column as this table does, or leaves it out of the roles and of a new row. */
export async function fitOptionalColumns(
  settings: Settings,
  columns: Roles,
  table: Table,
): Promise<Settings> {
  const optional = (Reflect.get(columns, OPTIONAL) ?? []) as string[];
  const missing = optional.filter((name) => !columnLike(table, name));
  await checkNotHidden(settings, missing, table);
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
