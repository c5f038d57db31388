// The names of a user's roles in ASP.NET Identity's tables, selected with the user's own row.
import { invalidOption } from '@saltcellar/core/internal';
import type { KyselyTable } from '../kysely-table.js';
import type { Column } from '../tables/dialects/dialect.js';
import { hasUniqueId, listColumn } from '../tables/subqueries.js';
import { identityTableName } from './identity-tables.js';

/** An empty list would pass for "no roles", so a table that cannot be read is an error. */
async function requireTable(
  users: KyselyTable,
  name: string,
  columnNames: [string, string],
): Promise<[KyselyTable, Column, Column]> {
  const { table, access } = await users.inspectSibling(await identityTableName(users, name));
  const [first, second] = columnNames.map((each) => table?.columnLike(each));
  if (table && first && second && access === 'readable') return [table, first, second];
  throw invalidOption(
    `roles needs the table ${name} beside ${users.name.name}, and the right to read its ${columnNames.join(' and ')}. ` +
      'If your table has another name, make a view with this one.',
  );
}

/** A column that holds the names of the user's roles as a JSON list. */
export async function rolesColumn(users: KyselyTable, id: Column, hasTenants: boolean): Promise<Column> {
  const [other, userId, roleId] = await requireTable(users, 'AspNetUserRoles', ['UserId', 'RoleId']);
  const [table, key, value] = await requireTable(users, 'AspNetRoles', ['Id', 'Name']);
  const relation = { users, id, other, userId };
  // Roles are found by the id alone. If two tenants have that id, we cannot tell whose they are, so neither gets them.
  return listColumn(relation, roleId, { table, key, value }, hasTenants ? [hasUniqueId(relation)] : []);
}
