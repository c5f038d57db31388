// A whole table's hashes, for the command line.
import type { AccountId } from '@saltcellar/core';
import { sql } from 'kysely';
import { hasKey, holds, keyValue } from './conditions.js';
import type { Column, Fragment } from './dialects/dialect.js';
import { keyField, saltField, textField } from './read-values.js';
import { swap } from './swap.js';
import type { Table } from './table.js';

export interface HashRow {
  id: AccountId | null;
  hash: string | null;
  salt?: string | null;
}

export interface HashColumns {
  id: Column;
  hash: Column;
  salt?: Column | undefined;
}

export class HashScan {
  readonly table: Table;
  readonly columns: HashColumns;

  constructor(table: Table, columns: HashColumns) {
    this.table = table;
    this.columns = columns;
  }

  async #read(where: Fragment[]): Promise<HashRow[]> {
    const { dialect } = this.table;
    const id = keyField(dialect, this.columns.id);
    const hash = textField(dialect, this.columns.hash);
    const salt = this.columns.salt && saltField(dialect, this.columns.salt);
    const fields = [id.select, hash.select, ...(salt ? [salt.select] : [])];
    const rows = await this.table.select(fields, where, sql`order by ${this.columns.id.ref}`);
    return rows.map((row) => ({ id: id.read(row[0]), hash: hash.read(row[1]), salt: salt?.read(row[2]) }));
  }

  /** The key of the row that is `size` rows on, if there are so many. */
  async #boundary(after: Fragment, size: number): Promise<Fragment | undefined> {
    const { dialect } = this.table;
    const { id } = this.columns;
    // One SQLite column can mix numbers, text and bytes, and only its own quote() keeps them apart.
    const key = keyField(dialect, id);
    const isSqlite = dialect.name === 'sqlite';
    const ending = sql`order by ${id.ref} limit 1 offset ${sql.lit(size - 1)}`;
    const [row] = await this.table.select([isSqlite ? sql`quote(${id.ref})` : key.select], [after], ending);
    if (!row) return undefined;
    return isSqlite ? sql.raw(row[0] as string) : keyValue(id, String(key.read(row[0])));
  }

  /** Every row once, in short statements. A page is a range of keys, so rows that share one stay together. */
  async *pages(size: number): AsyncGenerator<HashRow[]> {
    const { ref } = this.columns.id;
    yield await this.#read([sql`${ref} is null`]);
    let after = sql`${ref} is not null`;
    for (;;) {
      const boundary = await this.#boundary(after, size);
      yield await this.#read(boundary ? [after, sql`${ref} <= ${boundary}`] : [after]);
      if (!boundary) return;
      after = sql`${ref} > ${boundary}`;
    }
  }

  find(id: AccountId): Promise<HashRow[]> {
    return this.#read([hasKey(this.table.dialect, this.columns.id, id)]);
  }

  /** The salt is compared too, because the new value may have it built in. */
  replace(row: HashRow, to: string): Promise<boolean> {
    const { dialect } = this.table;
    const { id, hash, salt } = this.columns;
    const where = [hasKey(dialect, id, row.id), ...(salt ? [holds(dialect, salt, row.salt ?? null)] : [])];
    return swap(this.table, { column: hash, from: row.hash, to, where });
  }
}

/** A few values of each column that could hold a hash, to tell which one does. */
export async function sampleColumns(table: Table, size: number): Promise<Map<string, (string | null)[]>> {
  const columns = table.columns.filter(({ kind }) => ['text', 'binary', 'other'].includes(kind));
  const fields = columns.map((column) => ({ name: column.name, ...textField(table.dialect, column) }));
  if (fields.length === 0) return new Map();
  const rows = await table.select(
    fields.map(({ select }) => select),
    [],
    sql`limit ${sql.lit(size)}`,
  );
  return new Map(fields.map(({ name, read }, index) => [name, rows.map((row) => read(row[index]))]));
}
