// A Mongoose schema's paths, and MongoDB's values as the mapping reads them.
import {
  keyOf,
  spellingsOf,
  textOfBytes,
  timeOf,
  type Field,
  type Kind,
  type Read,
} from '@saltcellar/sql/shared';
import { plain } from './options.js';

export type Doc = Record<string, unknown>;

// The parts of Mongoose that are used. Its own types are not imported, since it may not be installed.
interface SchemaType {
  instance: string;
  schema?: Schema;
  defaultValue?: unknown;
  isRequired?: boolean;
  enumValues?: string[];
  cast(value: unknown): unknown;
}

export interface Schema {
  paths: Record<string, SchemaType>;
  nested: Record<string, boolean>;
}

export interface Path extends Field {
  type: SchemaType;
  /** For `id` in `user`, which is the id's text. */
  isShownAsText?: boolean;
}

const KINDS: Record<string, Kind> = {
  String: 'text',
  Number: 'integer',
  BigInt: 'integer',
  Boolean: 'flag',
  Date: 'time',
  Buffer: 'binary',
  UUID: 'uuid',
};
const NESTED: SchemaType = { instance: 'Nested', cast: (value) => value };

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
function unwrap(value: unknown): unknown {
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

export function pathsOf({ paths, nested }: Schema, prefix: string = ''): Path[] {
  const types = [...Object.entries(paths), ...Object.keys(nested).map((name) => [name, NESTED] as const)];
  return types.flatMap(([name, type]) => [
    {
      name: prefix + name,
      type,
      kind: KINDS[type.instance] ?? 'other',
      width: Infinity,
      hasDefault: type.defaultValue !== undefined,
      isRequired: type.isRequired === true,
      labels: type.instance === 'String' && type.enumValues?.length ? type.enumValues : undefined,
    },
    // One level is enough, and a schema may hold itself.
    ...(type.instance === 'Embedded' && type.schema && !prefix ? pathsOf(type.schema, `${name}.`) : []),
  ]);
}

/** A document that is older than a field has the schema's default, unless that is made anew each time. */
export function valueOf(doc: Doc, { name, type: { defaultValue } }: Path): unknown {
  const value = valueAt(doc, name);
  return value === undefined && typeof defaultValue !== 'function' ? defaultValue : value;
}

export function readOf(doc: Doc, [path, as]: Read<Path>): unknown {
  const value = valueOf(doc, path);
  if (path.isShownAsText) return textOf(value, 'key');
  if (as === 'shown' || as === 'shownKey') return plain(unwrap(value));
  const text = textOf(value, as);
  return as === 'key' ? keyOf(path, text) : as === 'time' ? timeOf(text) : text;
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
