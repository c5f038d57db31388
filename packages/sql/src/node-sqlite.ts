// Lets Kysely use a DatabaseSync of node:sqlite, whose statements differ a little from better-sqlite3's.
import { invalidOption } from '@saltcellar/core/internal';
import type { SqliteDatabase } from 'kysely';

interface StatementSync {
  columns?(): unknown[];
  all(...parameters: unknown[]): unknown[];
  run(...parameters: unknown[]): { changes: number | bigint; lastInsertRowid: number | bigint };
  iterate(...parameters: unknown[]): IterableIterator<unknown>;
}

export interface DatabaseSync {
  prepare(text: string): StatementSync;
  close(): void;
}

export function fromNodeSqlite(database: DatabaseSync): SqliteDatabase {
  return {
    close: () => database.close(),
    prepare(text) {
      const statement = database.prepare(text);
      if (!statement.columns) throw invalidOption('A node:sqlite database needs Node 22.16 or later.');
      return {
        reader: statement.columns().length > 0,
        all: (parameters) => statement.all(...parameters),
        run: (parameters) => statement.run(...parameters),
        iterate: (parameters) => statement.iterate(...parameters),
      };
    },
  };
}
