import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { Kysely, PostgresDialect, SqliteDialect, type Dialect, type Generated } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { config } from './config.js';

export interface Tables {
  users: {
    id: Generated<number>;
    username: string;
    email: string;
    email_confirmed: Generated<boolean>;
    password_hash: string;
    password_stamp: string;
    second_factor: string | null;
    devices: string | null;
    disabled: Generated<boolean>;
  };
}

function openPostgres(connectionString: string): pg.Pool {
  // Without a listener, losing an idle connection would end the process.
  return new pg.Pool({ connectionString }).on('error', (error) => console.error(error.message));
}

function openSqlite(url: string): Dialect {
  if (!url.startsWith('sqlite:')) throw new Error('DATABASE_URL must be sqlite:PATH or postgres://...');
  const path = url.slice('sqlite:'.length);
  mkdirSync(dirname(path), { recursive: true });
  const database = new Sqlite(path);
  // Another process may be using the file.
  database.exec('pragma busy_timeout = 5000');
  return new SqliteDialect({ database });
}

export const postgres = /^postgres(ql)?:/.test(config.databaseUrl)
  ? openPostgres(config.databaseUrl)
  : undefined;

export const db = new Kysely<Tables>({
  dialect: postgres ? new PostgresDialect({ pool: postgres }) : openSqlite(config.databaseUrl),
});
