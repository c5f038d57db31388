// The `./db.js` that the docs' code blocks import.
import { Kysely, SqliteDialect, type SqliteDatabase } from 'kysely';
import Database from 'libsql';

interface Tables {
  users: { id: number; username: string; password_hash: string | null };
}

const database = new Database(':memory:');
database.exec('create table users (id integer primary key, username text unique, password_hash text)');

export const db = new Kysely<Tables>({
  dialect: new SqliteDialect({ database: database as SqliteDatabase }),
});
