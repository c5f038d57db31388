// Columns that a preset uses only if the table has them, since not every installation does.
import type { ColumnKey, ColumnMap } from '../mapping/column-keys.js';
import type { Settings } from '../mapping/settings.js';
import type { Column } from '../tables/dialects/dialect.js';
import type { Table } from '../tables/table.js';

/** Spreading a preset's columns copies this list too. Any other name that the table lacks is an error. */
const OPTIONAL = Symbol.for('saltcellar.optionalColumns');

const DISABLED = Symbol.for('saltcellar.presetDisabled');

/** Marks these columns as optional. */
export const optionalColumns = (columns: ColumnMap): ColumnMap =>
  ({ ...columns, [OPTIONAL]: Object.values(columns), [DISABLED]: columns.disabled }) as ColumnMap;

export const IDENTITY_FLAG = optionalColumns({ secondFactorEnabled: 'TwoFactorEnabled' });

/** Spells each optional column as this table does. One that is missing is left out of the mapping and of new rows. */
export function fitOptionalColumns(settings: Settings, columns: ColumnMap, table: Table): Settings {
  const optional = (Reflect.get(columns, OPTIONAL) ?? []) as string[];
  const missing = optional.filter((name) => !table.columnLike(name));
  const names = { ...settings.names };
  for (const [key, name] of Object.entries(names) as [ColumnKey, string][]) {
    if (missing.includes(name)) delete names[key];
    else if (optional.includes(name)) names[key] = table.columnLike(name)?.name ?? name;
  }
  const defaults: Settings['defaults'] = (account) =>
    Object.fromEntries(
      Object.entries(settings.defaults(account) ?? {}).filter(([name]) => !missing.includes(name)),
    );
  return { ...settings, names, defaults };
}

/**
 * The preset's own `disabled` column, if the app has mapped another in its place. An app that adds a ban does not
 * mean to let deleted users in. Only `disabled: undefined` turns it off.
 */
export function replacedDisabledColumn(
  { names }: Settings,
  columns: ColumnMap,
  table: Table,
): Column | undefined {
  const ofPreset = Reflect.get(columns, DISABLED) as string | undefined;
  if (ofPreset === undefined || names.disabled === undefined) return undefined;
  const column = table.columnLike(ofPreset);
  return column === table.columnLike(names.disabled) ? undefined : column;
}
