// WHERE conditions. A value that a column could not hold gives one that is never true.
import { sql } from 'kysely';
import type { Column, Dialect, Fragment } from './dialects/dialect.js';

const NEVER = sql`1 = 0`;
const INTEGER = /^(0|-?[1-9]\d{0,37})$/;
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const HEX = /^([0-9a-f]{2})+$/;

/** Drivers refuse a NUL or cut the text there, and send half a surrogate pair as another character. */
export const isSendable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

/** A key's text as a value of the column's own type, if it is one. */
export function keyValue({ kind }: Column, text: string): Fragment | undefined {
  // Written out, because drivers pass a big number through a double and MySQL compares text with it as one.
  if (kind === 'integer') return INTEGER.test(text) ? sql.raw(text) : undefined;
  if (kind === 'binary') return HEX.test(text) ? sql`${Buffer.from(text, 'hex')}` : undefined;
  return isSendable(text) && (kind !== 'uuid' || UUID.test(text)) ? sql`${text}` : undefined;
}

/** Equal as the column's collation sees it, so that its index serves. */
export function hasName(dialect: Dialect, column: Column, name: string): Fragment {
  if (column.kind === 'binary' && dialect.name !== 'sqlite') return sql`${column.ref} = ${Buffer.from(name)}`;
  const value = keyValue(column, name);
  return value ? sql`${column.ref} = ${value}` : NEVER;
}

/** Exactly this id or tenant, whatever the collation. */
export function hasKey(dialect: Dialect, column: Column, key: unknown): Fragment {
  if (typeof key !== 'string' && !Number.isSafeInteger(key)) return NEVER;
  const text = String(key);
  const value = keyValue(column, text);
  if (!value) return NEVER;
  const equal = sql`${column.ref} = ${value}`;
  if (column.kind === 'text') return sql`${equal} and ${dialect.sameText(column, text)}`;
  if (column.kind !== 'other') return equal;
  if (dialect.name !== 'sqlite') return dialect.sameText(column, text);
  // A column with no type does not take '7' for 7.
  const asNumber = INTEGER.test(text) ? sql.raw(text) : value;
  return sql`${column.ref} in (${value}, ${asNumber}) and ${dialect.sameText(column, text)}`;
}

/** The column still holds the very bytes that were read as `value`. */
export function holds(dialect: Dialect, column: Column, value: string | null): Fragment {
  const { ref, kind } = column;
  if (value === null) return sql`${ref} is null`;
  const isSqlite = dialect.name === 'sqlite';
  const asText =
    kind === 'binary' && !isSqlite ? sql`${ref} = ${Buffer.from(value)}` : dialect.sameText(column, value);
  const mayBeRawBytes = (kind === 'binary' || isSqlite) && HEX.test(value);
  const bytes = isSqlite ? sql`cast(${ref} as blob)` : ref;
  return mayBeRawBytes ? sql`${asText} or ${bytes} = ${Buffer.from(value, 'hex')}` : asText;
}
