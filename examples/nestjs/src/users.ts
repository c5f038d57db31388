import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import type { UserStore } from 'saltcellar';
import { createSqlStore } from 'saltcellar/sql';

export interface User {
  id: number;
  username: string;
}

export const databaseFile =
  process.env.DATABASE_FILE || fileURLToPath(new URL('../data/users.sqlite', import.meta.url));

export function openUserStore(): UserStore<User> {
  mkdirSync(dirname(databaseFile), { recursive: true });
  const database = new Sqlite(databaseFile);
  // Stands in for your migrations.
  database.exec(`create table if not exists users (
    id integer primary key autoincrement,
    username text not null unique,
    password_hash text not null,
    password_stamp text not null
  )`);

  return createSqlStore<User>({
    db: new Kysely({ dialect: new SqliteDialect({ database }) }),
    table: 'users',
    columns: { id: 'id', username: 'username', hash: 'password_hash', stamp: 'password_stamp' },
    user: ['id', 'username'],
  });
}
