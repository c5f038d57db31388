// Tells the command line whether row-level security may keep it from seeing the whole table.
import { sql } from 'kysely';
import type { Db } from './kysely-table.js';
import { doubleQuote, quoteTable, type DriverError } from './tables/dialects/dialect.js';
import type { Table } from './tables/table.js';

const INSUFFICIENT_PRIVILEGE = '42501';

/** With `row_security` off, PostgreSQL refuses a query that a policy would filter, even behind a view. */
async function isUnderPolicies(db: Db, name: string): Promise<boolean> {
  try {
    await db.transaction().execute(async (transaction) => {
      await sql`set local row_security = off`.execute(transaction);
      await sql`select 1 from ${sql.raw(name)} limit 0`.execute(transaction);
    });
    return false;
  } catch (error) {
    if ((error as DriverError).code === INSUFFICIENT_PRIVILEGE) return true;
    throw error;
  }
}

/** Whether a policy lets this login read every row, and no restrictive one takes any away. */
async function isShownEveryRow(db: Db, name: string): Promise<boolean> {
  const { rows } = await sql<{ permits: boolean; isForAll: boolean }>`
    select polpermissive as permits, pg_get_expr(polqual, polrelid) = 'true' as "isForAll"
    from pg_catalog.pg_policy
    where polrelid = to_regclass(${name}) and polcmd in ('r', '*') and polqual is not null and exists (
      select 1 from unnest(polroles) as grantee
      where case when grantee = 0 then true else pg_has_role(grantee, 'usage') end)`.execute(db);
  const isRestricted = rows.some(({ permits, isForAll }) => !permits && !isForAll);
  return !isRestricted && rows.some(({ permits, isForAll }) => permits && isForAll);
}

/** Only PostgreSQL is asked. */
export async function mayHideRows(db: Db, { dialect, name }: Table): Promise<boolean> {
  if (dialect.name !== 'postgres') return false;
  const quoted = quoteTable(name, doubleQuote);
  return (await isUnderPolicies(db, quoted)) && !(await isShownEveryRow(db, quoted));
}
