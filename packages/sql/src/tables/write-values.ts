// Converts core's and the app's values to parameters that every driver can send.
import { toFieldType } from '../mapping/values.js';
import type { Column, Dialect } from './dialects/dialect.js';
import { Fragment, raw } from './fragment.js';

export function toParameter(dialect: Dialect, column: Column, given: unknown): unknown {
  const value = toFieldType(column, given);
  if (typeof value === 'boolean') {
    // PostgreSQL takes '1' for a boolean or a bit. MySQL's BIT takes only the number.
    return dialect.name === 'postgres' ? String(Number(value)) : raw(Number(value));
  }
  // The drivers send a null as nvarchar, which SQL Server will not convert to varbinary.
  if (value === null && dialect.name === 'mssql') return raw('null');
  if (typeof value === 'string') return column.kind === 'binary' ? Buffer.from(value) : value;
  if (typeof value !== 'object' || value === null || value instanceof Fragment) return value;
  if (value instanceof Date) return dialect.time(column, value);
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  // mysql2 would spread an object or an array into the statement. PostgreSQL's array types begin with "_".
  return Array.isArray(value) && column.type.startsWith('_') ? value : JSON.stringify(value);
}
