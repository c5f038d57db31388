// ASP.NET Core Identity's TwoFactorEnabled, which a trimmed copy of its table may lack.
import { fold, type Roles, type Settings } from './mapping/roles.js';
import type { Column } from './tables/dialects/dialect.js';
import type { Table } from './tables/table.js';

const FLAG = 'TwoFactorEnabled';
/** A spread of the preset's columns keeps this mark, which lets the table lack the flag. */
const MARK = Symbol.for('saltcellar.identity');
export const IDENTITY_COLUMNS = { secondFactorEnabled: FLAG, [MARK]: true } as Roles;

/** Also `two_factor_enabled`, as EF Core's naming conventions have it. */
export const columnLike = (table: Table, name: string): Column | undefined =>
  table.columns.find((column) => fold(column.name) === fold(name));

/** The preset maps the flag even if the program replaces its `columns` whole. */
export function withIdentityFlag({ columns = {}, userTokens }: { columns?: Roles; userTokens?: string }): {
  columns: Roles;
  isIdentity: boolean;
} {
  const isIdentity = userTokens !== undefined || MARK in columns;
  return { columns: isIdentity ? { ...IDENTITY_COLUMNS, ...columns } : columns, isIdentity };
}

/** Names the flag as this table does, or leaves it out of the roles and of a new row. */
export function fitIdentityFlag(settings: Settings, users: Table): Settings {
  const { secondFactorEnabled: given, ...others } = settings.names;
  if (given !== FLAG) return settings;
  const flag = columnLike(users, FLAG);
  if (flag) return { ...settings, names: { ...others, secondFactorEnabled: flag.name } };
  const defaults: Settings['defaults'] = (account) =>
    Object.fromEntries(Object.entries(settings.defaults(account) ?? {}).filter(([name]) => name !== FLAG));
  return { ...settings, names: others, defaults };
}
