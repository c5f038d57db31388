// Says how to select each column, and converts what the driver returns to what core expects.
import type { FieldRead } from '../mapping/row-source.js';
import { parseFlag, parseKey, textOfBytes, parseTime, withoutPadding } from '../mapping/values.js';
import type { Column, Dialect } from './dialects/dialect.js';
import { sql, type Fragment } from './fragment.js';

/** What to select for a column, and how to read the answer. */
export interface Selection<Value = unknown> {
  select: Fragment;
  read: (value: unknown) => Value;
}

/** Bytes come as an ArrayBuffer from libsql, and as a Buffer or a Uint8Array from the others. */
function decode(value: unknown, textOf: (bytes: Buffer) => string): string | null {
  return typeof value === 'object' && value !== null
    ? textOf(Buffer.from(value as Uint8Array))
    : (value as string | null);
}

/** libsql cuts text at a NUL, and ends the process on text that is not UTF-8, so it is fetched as bytes. */
const asBytesIfUtf8 = (value: Fragment): Fragment =>
  sql`case length(cast('a' as blob)) when 1 then cast(${value} as blob) else cast(${value} as text) end`;

/** Reads text as it is, and bytes as hex. */
function plain(dialect: Dialect, column: Column): Selection<string | null> {
  const { ref, kind } = column;
  if (dialect.name !== 'sqlite') {
    return {
      select: kind === 'binary' ? ref : dialect.text(column),
      read: (value) => decode(value, (bytes) => bytes.toString('hex')),
    };
  }
  const value = sql`case typeof(${ref}) when 'blob' then lower(hex(${ref})) else ${ref} end`;
  return { select: asBytesIfUtf8(value), read: (bytes) => decode(bytes, String) };
}

const text = (dialect: Dialect, column: Column): Selection<string | null> => ({
  select: dialect.name === 'sqlite' ? asBytesIfUtf8(column.ref) : plain(dialect, column).select,
  read: (value) =>
    column.isPadded && typeof value === 'string' ? withoutPadding(value) : decode(value, textOfBytes),
});

/** Any SQLite value in its own type. Text is sent as hex if it could be invalid UTF-8, with a letter that says so. */
function anySqliteValue({ ref }: Column): Selection {
  return {
    select: sql`case when typeof(${ref}) <> 'text' then ${ref}
      when length(cast('a' as blob)) = 1 then 'x' || hex(${ref}) else 't' || ${ref} end`,
    read(value) {
      if (typeof value !== 'string') return value;
      return value.startsWith('x') ? Buffer.from(value.slice(1), 'hex').toString() : value.slice(1);
    },
  };
}

/**
 * A column of `user` keeps the driver's own type, except for integers and flags, which drivers round or
 * disagree on.
 */
function shown(dialect: Dialect, column: Column): Selection {
  if (column.kind === 'integer' && /int/.test(column.type)) return selectionOf(dialect, [column, 'key']);
  if (column.kind !== 'flag')
    return dialect.name === 'sqlite'
      ? anySqliteValue(column)
      : { select: column.ref, read: (value) => value };
  const { select, read } = text(dialect, column);
  return { select, read: (value) => (value === null ? null : parseFlag(read(value))) };
}

export function selectionOf(dialect: Dialect, [column, as]: FieldRead<Column>): Selection {
  if (as === 'text') return text(dialect, column);
  if (as === 'shown') return shown(dialect, column);
  const { select, read } = plain(dialect, column);
  if (as === 'key' || as === 'shownKey') return { select, read: (value) => parseKey(column, read(value)) };
  if (as === 'time')
    return { select: dialect.epoch?.(column) ?? select, read: (value) => parseTime(read(value)) };
  // A binary salt is always read as hex, because it is too short to be told from text. A CHAR(n) keeps its
  // padding.
  return { select: column.type === 'bpchar' ? column.ref : select, read };
}
