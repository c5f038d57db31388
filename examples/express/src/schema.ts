// Stands in for your migrations.
import { sql } from 'kysely';
import { db, postgres } from './database.js';

const usersTable = sql`
  create table if not exists users (
    id ${postgres ? sql`serial primary key` : sql`integer primary key autoincrement`},
    username text not null unique,
    email text not null unique,
    email_confirmed boolean not null default false,
    password_hash text not null,
    password_stamp text not null,
    disabled boolean not null default false,
    second_factor text,
    devices text
  )`;

/** A table that an earlier version of this example made lacks these. */
const LATER_COLUMNS = ['second_factor', 'devices'];

const sessionsTable = sql`
  create table if not exists sessions (sid text primary key, sess json not null, expire timestamptz not null)`;

export async function createTables(): Promise<void> {
  if (!postgres) {
    await usersTable.execute(db);
    // SQLite has no "if not exists" here.
    for (const column of LATER_COLUMNS) {
      await sql`alter table users add column ${sql.id(column)} text`.execute(db).catch((error: Error) => {
        if (!error.message.includes('duplicate column')) throw error;
      });
    }
    return;
  }
  await db.transaction().execute(async (transaction) => {
    // In PostgreSQL, "if not exists" can still fail when two instances start at once.
    await sql`select pg_advisory_xact_lock(hashtext('create tables'))`.execute(transaction);
    await usersTable.execute(transaction);
    for (const column of LATER_COLUMNS)
      await sql`alter table users add column if not exists ${sql.id(column)} text`.execute(transaction);
    await sessionsTable.execute(transaction);
  });
}
