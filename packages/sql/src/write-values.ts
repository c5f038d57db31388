// From core's and the app's values to what every driver can bind.
import { SaltcellarError } from '@saltcellar/core';
import { sql } from 'kysely';
import type { Column, Dialect } from './dialects/dialect.js';
import type { Table } from './table.js';

const SUGGESTED_WIDTH = 255;

export function lengthIn({ kind }: Column, text: string): number {
  return kind === 'binary' ? Buffer.byteLength(text) : Array.from(text).length;
}

export const fits = (column: Column, text: string): boolean =>
  column.width === Infinity || lengthIn(column, text) <= column.width;

/** MySQL outside strict mode would cut the value without a word. */
export async function assertFits(table: Table, column: Column, text: string): Promise<void> {
  if (fits(column, text)) return;
  const needed = lengthIn(column, text);
  const statement = await table.howToWiden(column, Math.max(needed, SUGGESTED_WIDTH));
  throw new SaltcellarError(
    'SALTCELLAR_COLUMN_TOO_SHORT',
    `The column ${column.name} holds ${column.width} characters, and this value needs ${needed}. Run: ${statement}`,
  );
}

function flagValue(dialect: Dialect, column: Column, value: boolean): unknown {
  if (column.kind === 'time') return value ? dialect.time(column, new Date()) : null;
  // PostgreSQL takes '1' for a boolean, a bit or a number. MySQL's BIT takes only the number.
  const isQuoted = dialect.name === 'postgres' || column.kind === 'text';
  return isQuoted ? String(Number(value)) : sql.lit(Number(value));
}

export function toColumn(dialect: Dialect, column: Column, value: unknown): unknown {
  if (typeof value === 'boolean') return flagValue(dialect, column, value);
  if (typeof value === 'string') return column.kind === 'binary' ? Buffer.from(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) {
    return column.kind === 'integer' ? Math.floor(value.getTime() / 1000) : dialect.time(column, value);
  }
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  // mysql2 would spread an object or an array into the statement. PostgreSQL's array types begin with "_".
  return Array.isArray(value) && column.type.startsWith('_') ? value : JSON.stringify(value);
}
