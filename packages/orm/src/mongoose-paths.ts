// Lists a Mongoose schema's paths, and converts MongoDB's values to what the store reads.
import {
  parseKey,
  caseVariants,
  textOfBytes,
  parseTime,
  type Field,
  type FieldKind,
  type FieldRead,
} from '@saltcellar/sql/shared';
import { jsonSafe } from './options.js';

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

const KINDS: Record<string, FieldKind> = {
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

export function textOf(stored: unknown, as: FieldRead[1]): string | null {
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

/** A document that lacks the field gets the schema's default, unless the default is a function. */
export function valueOf(doc: Doc, { name, type: { defaultValue } }: Path): unknown {
  const value = valueAt(doc, name);
  return value === undefined && typeof defaultValue !== 'function' ? defaultValue : value;
}

export function readValue(doc: Doc, [path, as]: FieldRead<Path>): unknown {
  const value = valueOf(doc, path);
  if (path.isShownAsText) return textOf(value, 'key');
  if (as === 'shown' || as === 'shownKey') return jsonSafe(unwrap(value));
  const text = textOf(value, as);
  return as === 'key' ? parseKey(path, text) : as === 'time' ? parseTime(text) : text;
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/**
 * Patterns that match a name in any letter case. MongoDB uses an index only for a pattern's literal start, and
 * never with the `i` flag.
 */
export function anyCasePatterns(name: string): RegExp[] {
  const { starts, rest } = caseVariants(name);
  const end = rest
    .map(([lower, upper]) => (lower === upper ? escaped(lower) : `(?:${lower}|${upper})`))
    .join('');
  return starts.map((start) => new RegExp(`^${escaped(start)}${end}$`));
}
