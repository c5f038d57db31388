// Reads from another table as if it were one more column of the user table, so that no further query is needed.
import type { Column, Dialect } from './dialects/dialect.js';
import { all, raw, sql, type Fragment } from './fragment.js';
import type { Table } from './table.js';

/** A table whose rows belong to users. */
export interface Relation {
  users: Table;
  id: Column;
  other: Table;
  /** The column of `other` that holds the user's id. */
  userId: Column;
}

const ALIAS = raw('related');

/** A column of the other table, inside the subquery. */
export const related = ({ ref }: Column): Fragment => sql`${ALIAS}.${ref}`;

/** Only for constants of our own, which hold no quote. */
export const constant = (text: string): Fragment => raw(`'${text}'`);

function areEqual(dialect: Dialect, left: Column, right: Column): Fragment {
  // PostgreSQL will not compare text with a UUID, nor MySQL two collations. As text, any two can be compared.
  const isAlike =
    left.kind === right.kind && (dialect.name !== 'mysql' || left.collation === right.collation);
  return isAlike ? sql`${left.ref} = ${right.ref}` : sql`${dialect.text(left)} = ${dialect.text(right)}`;
}

/** The user's id, as a subquery refers to it. */
const outerId = ({ users, id }: Relation): Column => ({
  ...id,
  ref: sql`${raw(users.dialect.quote(users.name.name))}.${id.ref}`,
});

/** A condition that holds if no other row of the user table has this user's id. */
export function hasUniqueId(relation: Relation): Fragment {
  const { users, id } = relation;
  return sql`(select count(*) from ${users.ref} as same_id where same_id.${id.ref} = ${outerId(relation).ref}) = 1`;
}

function rowsOfUser(relation: Relation, conditions: Fragment[], joined: Fragment = raw('')): Fragment {
  const { users, other, userId } = relation;
  const isSameUser = areEqual(users.dialect, { ...userId, ref: related(userId) }, outerId(relation));
  return sql`from ${other.ref} as ${ALIAS}${joined} where ${all([isSameUser, ...conditions])}`;
}

/** A column that is 1 if the user has a row that meets the conditions, and otherwise 0. */
export function existsColumn(relation: Relation, conditions: Fragment[]): Column {
  const ref = sql`(case when exists (select 1 ${rowsOfUser(relation, conditions)}) then 1 else 0 end)`;
  return { ...relation.userId, name: relation.other.name.name, kind: 'integer', type: 'integer', ref };
}

/** A column that has `value` from the user's row that meets the conditions, or null. */
export function valueColumn(relation: Relation, value: Column, conditions: Fragment[]): Column {
  return { ...value, ref: sql`(select max(${related(value)}) ${rowsOfUser(relation, conditions)})` };
}

/** A third table, which has a `value` for each `key`. */
interface Lookup {
  table: Table;
  key: Column;
  value: Column;
}

const JSON_AGGREGATES = { postgres: 'json_agg', mysql: 'json_arrayagg', sqlite: 'json_group_array' };

/**
 * A column with a JSON list, or null for an empty one. It has the value that `reference` looks up for each of
 * the user's rows. SQL Server makes each item an object, with the value as `item`.
 */
export function listColumn(
  relation: Relation,
  reference: Column,
  { table, key, value }: Lookup,
  conditions: Fragment[],
): Column {
  const { dialect } = relation.users;
  const inLookup = (column: Column): Column => ({ ...column, ref: sql`looked_up.${column.ref}` });
  const isReferenced = areEqual(dialect, inLookup(key), { ...reference, ref: related(reference) });
  const joined = sql` join ${table.ref} as looked_up on ${isReferenced}`;
  const rows = rowsOfUser(relation, [sql`${inLookup(value).ref} is not null`, ...conditions], joined);
  const item = dialect.text(inLookup(value));
  const ref =
    dialect.name === 'mssql'
      ? sql`(select ${item} as item ${rows} for json path)`
      : sql`(select ${raw(JSON_AGGREGATES[dialect.name])}(${item}) ${rows})`;
  // PostgreSQL's driver would parse the list itself, unless it is cast to text.
  const type = dialect.name === 'postgres' ? 'json' : value.type;
  return { ...value, kind: 'text', type, isPadded: false, ref };
}
