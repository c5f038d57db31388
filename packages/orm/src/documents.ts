// MongoDB's values as the mapping reads them, and its filters for a name.
import { spellingsOf, textOfBytes, type Read } from '@saltcellar/sql/shared';

export type Doc = Record<string, unknown>;

interface Bson {
  _bsontype?: string;
  sub_type?: number;
  buffer: Uint8Array;
  toUUID(): { toString(): string };
  toString(): string;
}

const UUID_SUBTYPE = 4;

export const valueAt = (doc: Doc, path: string): unknown =>
  path.split('.').reduce<unknown>((value, key) => (value as Doc | null | undefined)?.[key], doc);

/** A UUID as text, and other binary data as a Buffer. */
export function unwrap(value: unknown): unknown {
  const bson = value as Bson | null | undefined;
  if (bson?._bsontype === 'Long') return bson.toString();
  if (bson?._bsontype !== 'Binary') return value;
  return bson.sub_type === UUID_SUBTYPE ? bson.toUUID().toString() : Buffer.from(bson.buffer);
}

export function textOf(stored: unknown, as: Read[1]): string | null {
  const value = unwrap(stored) as Bson | Date | Buffer | string | null | undefined;
  if (value === null || value === undefined) return null;
  if (Buffer.isBuffer(value)) return as === 'text' ? textOfBytes(value) : value.toString('hex');
  if (typeof value !== 'object' || '_bsontype' in value) return value.toString();
  return value instanceof Date ? (value.toJSON() ?? 'no time') : JSON.stringify(value);
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** An index serves a pattern only as far as its start is spelled out, and not at all under the flag `i`. */
export function patternsOf(name: string): RegExp[] {
  const { starts, rest } = spellingsOf(name);
  const end = rest
    .map(([lower, upper]) => (lower === upper ? escaped(lower) : `(?:${lower}|${upper})`))
    .join('');
  return starts.map((start) => new RegExp(`^${escaped(start)}${end}$`));
}
