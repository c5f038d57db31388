// From what a driver returns to what core expects.
import { isUtf8 } from 'node:buffer';
import type { AccountId } from '@saltcellar/core';
import { sql } from 'kysely';
import type { Column, Dialect, Fragment } from './dialects/dialect.js';

/** What to select for a column, and how to read the answer. */
export interface Field<Value> {
  select: Fragment;
  read: (value: unknown) => Value;
}

const YES = /^(-?0*[1-9]\d*(\.\d+)?|t|true|y|yes|on|\d{4}-(?!00)\d\d-\d\d.*)$/i;
const NO = /^(0+(\.0+)?|f|false|n|no|off|0000-00-00.*|)$/i;
/** As seconds this is past the year 9999, which stands for "for ever". As milliseconds it is 1979. */
const MILLISECONDS_FROM = 3e11;
const LAST_TIME = 8.64e15;

/** libsql gives an ArrayBuffer, and the other drivers a Buffer. */
function bytesOf(value: unknown): Buffer | undefined {
  return typeof value === 'object' && value !== null ? Buffer.from(value as Uint8Array) : undefined;
}

function decode(value: unknown, encodingOf: (bytes: Buffer) => 'utf8' | 'hex'): string | null {
  const bytes = bytesOf(value);
  return bytes ? bytes.toString(encodingOf(bytes)) : (value as string | null);
}

const isText = (bytes: Buffer): boolean => isUtf8(bytes) && /^[\P{Cc}\t\r\n]*\0*$/u.test(bytes.toString());

function timeOf(text: string): Date | null {
  if (NO.test(text)) return null;
  const number = Number(text);
  if (!Number.isNaN(number)) {
    const ms = Math.abs(number) < MILLISECONDS_FROM ? number * 1000 : number;
    return new Date(Math.max(-LAST_TIME, Math.min(ms, LAST_TIME)));
  }
  const hasTimeButNoZone = /:\d\d(\.\d+)?$/.test(text) && !/[+-]\d\d:\d\d$/.test(text);
  return new Date(hasTimeButNoZone ? `${text}Z` : text);
}

/** libsql cuts text at a NUL, and ends the process on text that is not UTF-8, so it is fetched as bytes. */
const asBytesIfUtf8 = (value: Fragment): Fragment =>
  sql`case length(cast('a' as blob)) when 1 then cast(${value} as blob) else cast(${value} as text) end`;

/** Text as it stands, and bytes as hex. */
function plainField(dialect: Dialect, column: Column): Field<string | null> {
  const { ref, kind } = column;
  if (dialect.name !== 'sqlite') {
    return {
      select: kind === 'binary' ? ref : dialect.text(column),
      read: (value) => decode(value, () => 'hex'),
    };
  }
  const text = sql`case typeof(${ref}) when 'blob' then lower(hex(${ref})) else ${ref} end`;
  return { select: asBytesIfUtf8(text), read: (value) => decode(value, () => 'utf8') };
}

/** Bytes are taken for text if they can be. Otherwise they are a raw digest, which the hasher reads as hex. */
export const textField = (dialect: Dialect, column: Column): Field<string | null> => ({
  select: dialect.name === 'sqlite' ? asBytesIfUtf8(column.ref) : plainField(dialect, column).select,
  read: (value) => decode(value, (bytes) => (isText(bytes) ? 'utf8' : 'hex')),
});

/** A salt keeps its padding, which the old app may have hashed. Too short to tell from text, bytes are hex. */
export const saltField = (dialect: Dialect, column: Column): Field<string | null> => ({
  ...plainField(dialect, column),
  ...(column.type === 'bpchar' && { select: column.ref }),
});

/** An integer is a number while a number holds it exactly, and text beyond that. */
export function keyField(dialect: Dialect, column: Column): Field<AccountId | null> {
  const { select, read } = plainField(dialect, column);
  const isNumber = (text: string | null): boolean =>
    column.kind === 'integer' && /^-?\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text));
  return {
    select,
    read(value) {
      const text = read(value);
      return isNumber(text) ? Number(text) : text;
    },
  };
}

/** Undefined for a value that is neither yes nor no, so that each caller can take the safe side. */
export function flagOf(text: string | null): boolean | undefined {
  const trimmed = text?.trim() ?? '';
  return YES.test(trimmed) || (NO.test(trimmed) ? false : undefined);
}

/** A time in the column counts as yes, as in `deleted_at` or `email_verified_at`. */
export function flagField(dialect: Dialect, column: Column): Field<boolean | undefined> {
  const { select, read } = textField(dialect, column);
  return { select, read: (value) => flagOf(read(value)) };
}

/** An invalid Date for text that is no time. */
export function timeField(dialect: Dialect, column: Column): Field<Date | null> {
  const { select, read } = plainField(dialect, column);
  return { select: dialect.epoch?.(column) ?? select, read: (value) => timeOf(read(value)?.trim() ?? '') };
}

/** A column of `user` is as the driver gives it, except where drivers round it or disagree. */
export function userField(dialect: Dialect, column: Column): Field<unknown> {
  if (column.kind === 'integer' && /int/.test(column.type)) return keyField(dialect, column);
  if (column.kind !== 'flag') return { select: column.ref, read: (value) => value };
  const { select, read } = flagField(dialect, column);
  return { select, read: (value) => (value === null ? null : read(value)) };
}
