// Flags, times and widths, which mean the same in every store.
import { isUtf8 } from 'node:buffer';
import { SaltcellarError, type AccountId } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import type { Field, Source } from './source.js';

const YES = /^(-?0*[1-9]\d*(\.\d+)?|t|true|y|yes|on|\d{4}-(?!00)\d\d-\d\d.*)$/i;
const NO = /^(0+(\.0+)?|f|false|n|no|off|0000-00-00.*|)$/i;
/** As seconds this is past the year 9999, which stands for "for ever". As milliseconds it is 1979. */
const MILLISECONDS_FROM = 3e11;
const LAST_TIME = 8.64e15;
const UUID_LENGTH = 36;
const SUGGESTED_WIDTH = 255;

/** Drivers refuse a NUL or cut the text there, and send half a surrogate pair as another character. */
export const isSendable = (text: string): boolean => !text.includes('\0') && text.isWellFormed();

/** ASP.NET Identity's V2 is a zero and 48 bytes. V3 is a one, a digest's number, a count and a salt's length. */
export const isIdentityHash = (bytes: Buffer): boolean =>
  /^(00.{96}|010000000[0-2].{8}000000.{66,})$/.test(bytes.toString('hex'));

/** Text if the bytes can be that. Otherwise the hasher reads Identity's as base64, and a raw digest as hex. */
export function textOfBytes(bytes: Buffer): string {
  if (isUtf8(bytes) && /^[\P{Cc}\t\r\n]*\0*$/u.test(bytes.toString())) return bytes.toString();
  return bytes.toString(isIdentityHash(bytes) ? 'base64' : 'hex');
}

/** Undefined for a value that is neither yes nor no, so that each caller can take the safe side. */
export function flagOf(text: string | null): boolean | undefined {
  const trimmed = text?.trim() ?? '';
  return YES.test(trimmed) || (NO.test(trimmed) ? false : undefined);
}

/** Seconds or a smaller unit since 1970, from 1973 on, or a day written as YYYYMMDD. */
const TIME_AS_NUMBER = /^([1-9]\d{8,}(\.\d+)?|(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01]))$/;

/** Whether this is a number other than 0, 1 or a time. It is then a status, whose meaning only the app knows. */
export function isStatusCode({ kind }: Field, text: string | null): boolean {
  const trimmed = text?.trim() ?? '';
  if (kind === 'time' || !/^-?\d+(\.\d+)?$/.test(trimmed)) return false;
  return ![0, 1].includes(Number(trimmed)) && !TIME_AS_NUMBER.test(trimmed);
}

/** An invalid Date for text that is no time. */
export function timeOf(stored: string | null): Date | null {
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

/** An integer is a number while a number holds it exactly, and text beyond that. */
export function keyOf({ kind }: Field, text: string | null): AccountId | null {
  const isNumber = kind === 'integer' && /^-?\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text));
  return isNumber ? Number(text) : text;
}

/** A boolean or a Date, as a field of another type spells it. Other values are left as they are. */
export function inTypeOf({ name, kind, labels }: Field, value: unknown): unknown {
  if (value instanceof Date) return kind === 'integer' ? Math.floor(value.getTime() / 1000) : value;
  if (typeof value !== 'boolean') return value;
  if (labels) {
    // MySQL would take 1 for the enum's first value, whatever that says.
    const label = labels.find((each) => flagOf(each) === value);
    if (label !== undefined) return label;
    throw invalidOption(`${name} is used as a flag, but none of ${labels.join(', ')} means ${value}.`);
  }
  if (kind === 'time') return value ? new Date() : null;
  if (kind === 'text') return String(Number(value));
  return kind === 'integer' ? Number(value) : value;
}

/** A UUID, without its dashes and cut to size if the field is narrower. */
export function stampFor({ width }: Field, uuid: string): string {
  return width >= UUID_LENGTH ? uuid : uuid.replaceAll('-', '').slice(0, width);
}

const lengthIn = ({ kind }: Field, text: string): number =>
  kind === 'binary' ? Buffer.byteLength(text) : Array.from(text).length;

export const fits = (field: Field, text: string): boolean =>
  field.width === Infinity || lengthIn(field, text) <= field.width;

/** MySQL outside strict mode would cut the value without a word. */
export async function assertFits(
  source: Source,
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
