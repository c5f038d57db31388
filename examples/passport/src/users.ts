import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { createSqlStore } from 'saltcellar/sql';

export const databaseFile =
  process.env.DATABASE_FILE || fileURLToPath(new URL('../data/users.sqlite', import.meta.url));
mkdirSync(dirname(databaseFile), { recursive: true });
const database = new Sqlite(databaseFile);

// Stands in for the table that you already have. With no stamp column, sessions are bound to the hash.
database.exec(`create table if not exists members (
  member_id integer primary key autoincrement,
  login text not null unique,
  passwd text not null
)`);

export const store = createSqlStore<Express.User>({
  db: new Kysely({ dialect: new SqliteDialect({ database }) }),
  table: 'members',
  columns: { id: 'member_id', username: 'login', hash: 'passwd' },
  // All that `req.user` shows.
  user: ['member_id', 'login'],
});

/** Adds a row as PHP's `password_hash` wrote it, and returns its credentials. Leave this out of your app. */
export function seedDemoUser(): { username: string; password: string } {
  database
    .prepare('insert or ignore into members (login, passwd) values (?, ?)')
    .run('php', '$2y$10$i0HhCvgtaN9kghjb83UuLevW3bF9Aa3Dm2bP1BEH5ufQ8s8GNaB1i');
  return { username: 'php', password: 'Lantern-comet9601#' };
}
