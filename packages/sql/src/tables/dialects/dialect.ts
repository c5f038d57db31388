import type { Field, FieldKind } from '../../mapping/row-source.js';
import type { Fragment } from '../fragment.js';

export interface TableName {
  schema: string | undefined;
  name: string;
}

/** A column as the database's catalogue describes it. */
export interface ColumnInfo extends Field {
  /** In lower case. */
  type: string;
  ignoresCase: boolean;
  /** It belongs to a view, where a trigger may do the writing and the count of rows may be wrong. */
  isInView: boolean;
  collation?: string | null;
  /** For PostgreSQL's citext: the quoted name of the schema that has the type, if this login may use it. */
  typeSchema?: string | null;
}

export interface Column extends ColumnInfo {
  /** The quoted name, as raw text so that no plugin renames it. */
  ref: Fragment;
}

export interface DriverError {
  code?: unknown;
  errno?: unknown;
  number?: unknown;
  message?: unknown;
  detail?: unknown;
}

/**
 * Sends statements through Kysely or an ORM's raw queries. It must use `flatten` to get their text and
 * parameters.
 */
export interface Connection {
  dialect: Dialect;
  query: <Row = Record<string, unknown>>(statement: Fragment) => Promise<Row[]>;
  /** Resolves to the count of rows that were written. */
  execute: (statement: Fragment) => Promise<number>;
}

/** Whether a login can read a table. `unknown` means that it cannot, and is not told whether the table exists. */
export type Access = 'readable' | 'absent' | 'denied' | 'unknown';

/** What differs from one database to the next. */
export interface Dialect {
  name: 'postgres' | 'mysql' | 'sqlite' | 'mssql';
  quote: (identifier: string) => string;
  /** Empty if there is no such table. */
  describe(db: Connection, table: TableName): Promise<ColumnInfo[]>;
  /** Throws if a setting of the connection would make writes seem to succeed, and be lost. */
  checkSettings?(db: Connection): Promise<void>;
  /** The columns that `describe` leaves out because this login has no right to them. */
  hiddenColumns?(db: Connection, table: TableName): Promise<string[] | 'unknown'>;
  /** Left out where `describe` is all that can be known. */
  access?(db: Connection, table: TableName): Promise<Access>;
  /** Whether a trigger or a lenient server could supply a NOT NULL value that an INSERT leaves out. */
  mayFillColumns(db: Connection, table: TableName): Promise<boolean>;
  /** Rewrites a parameter that the driver could escape wrongly, and gives the SQL that must surround it. */
  bind?(value: unknown): [before: string, value: unknown, after: string] | undefined;
  /** Converts text for a comparison with the column, so that the column's collation and index are used. */
  comparable?(text: string, column: Column): Fragment;
  /** Compares the column with text, if a plain `=` would not do so by the rules of the column's type. */
  equals?(column: Column, text: string): Fragment | undefined;
  /** Whether the column would store this text unchanged, where the server does not refuse what it cannot store. */
  keepsText?(db: Connection, column: Column, text: string): Promise<boolean>;
  /** What follows an ORDER BY to take `count` rows after the first `offset`. Left out where that is LIMIT. */
  page?(offset: number, count: number): Fragment;
  /** The value as text, so that no driver rounds it or moves it to another time zone. */
  text(column: Column): Fragment;
  /** A condition that the column's text is exactly `value`, whatever the collation. */
  sameText(column: Column, value: string): Fragment;
  /** A time as seconds since 1970, for the types whose text depends on the session. */
  epoch?(column: Column): Fragment | undefined;
  /** Converts a Date to a value for this column. */
  time(column: Column, value: Date): unknown;
  /** The statement that would make the column this wide. */
  widen(db: Connection, table: TableName, column: Column, width: number): Promise<string>;
  /** Whether the error means that a unique index refused the row. */
  isDuplicate(error: DriverError): boolean;
  /** Whether the error means that the column's character set lacks a character of the value. */
  isUnstorable(error: DriverError): boolean;
}

export const doubleQuote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export function quoteTable({ schema, name }: TableName, quote: Dialect['quote']): string {
  return schema === undefined ? quote(name) : `${quote(schema)}.${quote(name)}`;
}

export function kindOf(type: string, patterns: Partial<Record<FieldKind, RegExp>>): FieldKind {
  const found = Object.entries(patterns).find(([, pattern]) => pattern.test(type));
  return (found?.[0] as FieldKind | undefined) ?? 'other';
}

export const widthOf = (declared: unknown): number => (Number(declared) > 0 ? Number(declared) : Infinity);

/** `YYYY-MM-DD HH:MM:SS` in UTC. Whole seconds, because MySQL would round a fraction into the future. */
export const utcText = (time: Date): string => time.toISOString().slice(0, 19).replace('T', ' ');

/** Splits a statement into its parameters and the texts around them. */
export function flatten(dialect: Dialect, { parts }: Fragment): { texts: string[]; values: unknown[] } {
  const texts = [''];
  const values: unknown[] = [];
  for (const part of parts) {
    if (typeof part === 'string') {
      texts[values.length] += part;
      continue;
    }
    const [before, value, after] = dialect.bind?.(part.value) ?? ['', part.value, ''];
    texts[values.length] += before;
    values.push(value);
    texts.push(after);
  }
  return { texts, values };
}
