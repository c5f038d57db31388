import { sql, type Kysely, type RawBuilder } from 'kysely';

export type Db = Kysely<Record<string, Record<string, unknown>>>;
export type Fragment = RawBuilder<unknown>;
export type Kind = 'text' | 'binary' | 'integer' | 'uuid' | 'flag' | 'time' | 'other';

export interface TableName {
  schema: string | undefined;
  name: string;
}

/** A column as the database's catalogue describes it. */
export interface Described {
  name: string;
  /** In lower case. */
  type: string;
  kind: Kind;
  /** Infinity where the database sets no limit. */
  width: number;
  hasDefault: boolean;
}

export interface Column extends Described {
  /** The quoted name, as raw text so that no plugin renames it. */
  ref: Fragment;
}

export interface DriverError {
  code?: unknown;
  errno?: unknown;
  number?: unknown;
  message?: unknown;
}

/** What differs from one database to the next. */
export interface Dialect {
  name: 'postgres' | 'mysql' | 'sqlite' | 'mssql';
  quote: (identifier: string) => string;
  /** Empty if there is no such table. */
  describe(db: Db, table: TableName): Promise<Described[]>;
  /** The value as text, so that no driver rounds it or moves it to another time zone. */
  text(column: Column): Fragment;
  /** Whether `text` gives exactly this, whatever the collation. */
  sameText(column: Column, value: string): Fragment;
  /** A time as seconds since 1970, for the types whose text depends on the session. */
  epoch?(column: Column): Fragment | undefined;
  time(column: Column, value: Date): unknown;
  widen(db: Db, table: TableName, column: Column, width: number): Promise<string>;
  isDuplicate(error: DriverError): boolean;
  /** The column's character set lacks a character of the value. */
  isUnstorable(error: DriverError): boolean;
}

export const doubleQuote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export function quoteTable({ schema, name }: TableName, quote: Dialect['quote']): string {
  return schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`;
}

export function kindOf(type: string, patterns: Partial<Record<Kind, RegExp>>): Kind {
  const found = Object.entries(patterns).find(([, pattern]) => pattern.test(type));
  return (found?.[0] as Kind | undefined) ?? 'other';
}

export const widthOf = (declared: unknown): number => (Number(declared) > 0 ? Number(declared) : Infinity);

/** `YYYY-MM-DD HH:MM:SS` in UTC. Whole seconds, because MySQL would round a fraction into the future. */
export const utcText = (time: Date): string => time.toISOString().slice(0, 19).replace('T', ' ');

export const isTrue = (condition: Fragment): RawBuilder<boolean> => sql<boolean>`(${condition})`;
