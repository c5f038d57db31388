// Reads from another table as if it were one more column of the user table, so that no further query is needed.
import type { Column } from './dialects/dialect.js';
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

function rowsOfUser({ users, id, other, userId }: Relation, conditions: Fragment[]): Fragment {
  const { dialect } = users;
  const outer = { ...id, ref: sql`${raw(dialect.quote(users.name.name))}.${id.ref}` };
  const inner = { ...userId, ref: related(userId) };
  // PostgreSQL will not compare text with a UUID, nor MySQL two collations. As text, any two can be compared.
  const isAlike = id.kind === userId.kind && (dialect.name !== 'mysql' || id.collation === userId.collation);
  const isSameUser = isAlike
    ? sql`${inner.ref} = ${outer.ref}`
    : sql`${dialect.text(inner)} = ${dialect.text(outer)}`;
  return sql`from ${other.ref} as ${ALIAS} where ${all([isSameUser, ...conditions])}`;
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
