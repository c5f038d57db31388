// Converts flags, times and ids, and checks column widths, in the same way for every store.
import { isUtf8 } from 'node:buffer';
import { SaltcellarError, type AccountId } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import type { Field, RowSource } from './row-source.js';

const YES = /^(-?0*[1-9]\d*(\.\d+)?|t|true|y|yes|on|\d{4}-(?!00)\d\d-\d\d.*)$/i;
const NO = /^(0+(\.0+)?|f|false|n|no|off|0000-00-00.*|)$/i;
/** Numbers from here on are milliseconds, where this is 1979. As seconds it is after the year 9999. */
const MILLISECONDS_FROM = 3e11;
const LAST_TIME = 8.64e15;
const UUID_LENGTH = 36;
const SUGGESTED_WIDTH = 255;

/**
 * Whether a driver would send this text unchanged. Drivers refuse or cut text at a NUL, and replace half a
 * surrogate pair.
 */
export const isSafeText = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

/**
 * Recognises ASP.NET Identity's hashes. V2 is a zero byte and 48 more. V3 is a one, then the digest, the
 * iterations and the salt's length.
 */
export const isIdentityHash = (bytes: Buffer): boolean =>
  /^(00.{96}|010000000[0-2].{8}000000.{66,})$/.test(bytes.toString('hex'));

/**
 * Reads a binary column as text if it is text. Otherwise it gives what the hasher expects: base64 for an
 * Identity hash, and hex for a raw digest.
 */
export function textOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes) && /^[\P{Cc}\t\r\n]*\0*$/u.test(bytes.toString())) return bytes.toString();
  return bytes.toString(isIdentityHash(bytes) ? 'base64' : 'hex');
}

/** Undefined for a value that is neither yes nor no, so that each caller can take the safe side. */
export function parseFlag(text: string | null): boolean | undefined {
  const trimmed = text?.trim() ?? '';
  return YES.test(trimmed) || (NO.test(trimmed) ? false : undefined);
}

/** PostgreSQL writes a time as its `DateStyle` says, so the year need not come first. */
export const isTimeInOtherStyle = (text: string | null): boolean => /\d{4}|^-?infinity$/.test(text ?? '');

/** Seconds or a smaller unit since 1970, from 1973 on, or a day written as YYYYMMDD. */
const TIME_AS_NUMBER = /^([1-9]\d{8,}(\.\d+)?|(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01]))$/;

/** Whether this is a number other than 0, 1 or a time. It is then a status, whose meaning only the app knows. */
export function isStatusCode({ kind }: Field, text: string | null): boolean {
  const trimmed = text?.trim() ?? '';
  if (kind === 'time' || !/^-?\d+(\.\d+)?$/.test(trimmed)) return false;
  return ![0, 1].includes(Number(trimmed)) && !TIME_AS_NUMBER.test(trimmed);
}

/** Text that is not a time gives an invalid Date. A time without a zone is UTC. */
export function parseTime(stored: string | null): Date | null {
  const text = stored?.trim() ?? '';
  if (NO.test(text)) return null;
  const number = Number(text);
  if (!Number.isNaN(number)) {
    const ms = Math.abs(number) < MILLISECONDS_FROM ? number * 1000 : number;
    return new Date(Math.max(-LAST_TIME, Math.min(ms, LAST_TIME)));
  }
  const hasTimeButNoZone = /:\d\d(\.\d+)?$/.test(text) && !/[+-]\d\d:\d\d$/.test(text);
  return new Date(hasTimeButNoZone ? `${text}Z` : text);
}

/** An integer id becomes a number if a number can hold it exactly, and otherwise stays text. */
export function parseKey({ kind }: Field, text: string | null): AccountId | null {
  const isNumber = kind === 'integer' && /^-?\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text));
  return isNumber ? Number(text) : text;
}

/** Converts a boolean or a Date to the field's own type. Other values are left as they are. */
export function toFieldType({ name, kind, labels }: Field, value: unknown): unknown {
  if (value instanceof Date) return kind === 'integer' ? Math.floor(value.getTime() / 1000) : value;
  if (typeof value !== 'boolean') return value;
  if (labels) {
    // The enum's own word is written, because MySQL would read 1 as its first value, whatever that means.
    const label = labels.find((each) => parseFlag(each) === value);
    if (label !== undefined) return label;
    throw invalidOption(
      `${name} is used as a flag, but none of ${labels.join(', ')} means ${value}. Use flagValues to say what its values mean.`,
    );
  }
  if (kind === 'time') return value ? new Date() : null;
  if (kind === 'text') return String(Number(value));
  return kind === 'integer' ? Number(value) : value;
}

/** A UUID, without its dashes and cut to size if the field is narrower. */
export function fitUuid({ width }: Field, uuid: string): string {
  return width >= UUID_LENGTH ? uuid : uuid.replaceAll('-', '').slice(0, width);
}

export function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

function lengthIn({ kind, countsCodeUnits }: Field, text: string): number {
  if (kind === 'binary') return Buffer.byteLength(text);
  return countsCodeUnits ? text.length : Array.from(text).length;
}

export const fits = (field: Field, text: string): boolean =>
  field.width === Infinity || lengthIn(field, text) <= field.width;

/** Throws if the text is too long for the field. Outside strict mode, MySQL would silently cut it. */
export async function assertFits(
  source: RowSource,
  field: Field,
  text: string,
  suggested: number = SUGGESTED_WIDTH,
): Promise<void> {
  if (fits(field, text)) return;
  const needed = lengthIn(field, text);
  const statement = await source.howToWiden(field, Math.max(needed, suggested));
  throw new SaltcellarError(
    'SALTCELLAR_COLUMN_TOO_SHORT',
    `The column ${field.name} holds ${field.width} characters, and this value needs ${needed}. Run: ${statement}`,
  );
}
