// Reads and replaces the hashes of a whole table, for the command line.
import type { AccountId } from '@saltcellar/core';
import type { Condition, FieldRead } from './mapping/row-source.js';
import { assertFits } from './mapping/values.js';
import { keyValue } from './tables/conditions.js';
import type { Column } from './tables/dialects/dialect.js';
import { raw, sql, type Fragment } from './tables/fragment.js';
import type { Table } from './tables/table.js';

export interface HashRow {
  id: AccountId | null;
  hash: string | null;
  salt?: string | null;
}

interface HashColumns {
  id: Column;
  hash: Column;
  salt?: Column | undefined;
}

const page = ({ dialect }: Table, offset: number, count: number): Fragment =>
  dialect.page?.(offset, count) ?? sql`limit ${raw(count)} offset ${raw(offset)}`;

export class HashScan {
  readonly table: Table;
  readonly columns: HashColumns;

  constructor(table: Table, columns: HashColumns) {
    this.table = table;
    this.columns = columns;
  }

  async #read(where: Fragment[]): Promise<HashRow[]> {
    const { id, hash, salt } = this.columns;
    const reads: FieldRead<Column>[] = [
      [id, 'key'],
      [hash, 'text'],
    ];
    if (salt) reads.push([salt, 'salt']);
    const rows = await this.table.readWhere(reads, where, sql`order by ${id.ref}`);
    return rows.map((row) => ({ id: row[0], hash: row[1], salt: row[2] }) as HashRow);
  }

  /** The id of the last row of the next page, or undefined if that page is the last one. */
  async #boundary(after: Fragment, size: number): Promise<Fragment | undefined> {
    const { table } = this;
    const { id } = this.columns;
    const ending = sql`order by ${id.ref} ${page(table, size - 1, 1)}`;
    if (table.dialect.name === 'sqlite') {
      // One SQLite column can mix numbers, text and bytes, and only its own quote() keeps them apart.
      // Text goes as hex, since libsql ends the process on text that is not UTF-8.
      const literal = sql`case typeof(${id.ref})
        when 'text' then '(cast(x''' || hex(${id.ref}) || ''' as text) || '''')' else quote(${id.ref}) end`;
      const [quoted] = await table.rows([literal], [after], ending);
      return quoted && raw(quoted[0] as string);
    }
    const [row] = await table.readWhere([[id, 'key']], [after], ending);
    return row && keyValue(table.dialect, id, String(row[0]));
  }

  /** Yields every row once, a page at a time. A page is a range of ids, so rows that share an id stay together. */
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
    return this.#read(this.table.conditions([{ field: this.columns.id, key: id }]));
  }

  /** The salt is compared too, because the new value may have it built in. */
  async replace(row: HashRow, to: string): Promise<boolean> {
    const { id, hash, salt } = this.columns;
    const where: Condition<Column>[] = [{ field: id, key: row.id }];
    if (salt) where.push({ field: salt, holds: row.salt ?? null });
    await assertFits(this.table, hash, to);
    return this.table.swap({ where, field: hash, from: row.hash, to });
  }
}

/** A few values of each column that could hold a hash, to tell which one does. */
export async function sampleColumns(table: Table, size: number): Promise<Map<string, (string | null)[]>> {
  const columns = table.columns.filter(({ kind }) => ['text', 'binary', 'other'].includes(kind));
  if (columns.length === 0) return new Map();
  const reads = columns.map((column): FieldRead<Column> => [column, 'text']);
  // SQL Server takes a page only of rows that are in some order.
  const order = raw(table.dialect.name === 'mssql' ? 'order by (select null)' : '');
  const rows = (await table.readWhere(reads, [], sql`${order} ${page(table, 0, size)}`)) as (
    string | null
  )[][];
  return new Map(columns.map(({ name }, index) => [name, rows.map((row) => row[index] ?? null)]));
}
