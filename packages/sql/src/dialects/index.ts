import { sql } from 'kysely';
import type { Db, Dialect } from './dialect.js';
import { mssql } from './mssql.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';
import { sqlite } from './sqlite.js';

/** Told by the SQL that the instance writes, since its classes may be another copy's or a third party's. */
export function dialectOf(db: Db): Dialect {
  const probe = sql`${sql.id('a')} = ${0}`.compile(db.withoutPlugins()).sql;
  if (probe.includes('$1')) return postgres;
  if (probe.includes('@1')) return mssql;
  return probe.includes('`') ? mysql : sqlite;
}
