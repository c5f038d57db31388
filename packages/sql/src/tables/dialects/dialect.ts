import type { Field, Kind } from '../../mapping/source.js';
import type { Fragment } from '../fragment.js';

export interface TableName {
  schema: string | undefined;
  name: string;
}

/** A column as the database's catalogue describes it. */
export interface Described extends Field {
  /** In lower case. */
  type: string;
  ignoresCase: boolean;
  /** It belongs to a view, where a trigger may do the writing and the count of rows may be wrong. */
  isInView: boolean;
  collation?: string | null;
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

/** The way to a database: Kysely, or an ORM's raw queries. It must send what `flatten` gives. */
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
  describe(db: Connection, table: TableName): Promise<Described[]>;
  /** The columns that `describe` leaves out because this login has no right to them. */
  hiddenColumns?(db: Connection, table: TableName): Promise<string[] | 'unknown'>;
  /** Left out where `describe` is all that can be known. */
  access?(db: Connection, table: TableName): Promise<Access>;
  /** Whether a trigger or a lenient server could supply a NOT NULL value that an INSERT leaves out. */
  mayFillColumns(db: Connection, table: TableName): Promise<boolean>;
  /** A parameter in a form that the driver cannot get wrong, with the SQL that goes around it. */
  bind?(value: unknown): [before: string, value: unknown, after: string] | undefined;
  /** Text to compare the column with, so that its collation applies and its index serves. */
  comparable?(text: string, column: Column): Fragment;
  /** The value as text, so that no driver rounds it or moves it to another time zone. */
  text(column: Column): Fragment;
  /** Whether `text` gives exactly this, whatever the collation. */
  sameText(column: Column, value: string): Fragment;
  /** A time as seconds since 1970, for the types whose text depends on the session. */
  epoch?(column: Column): Fragment | undefined;
  time(column: Column, value: Date): unknown;
  widen(db: Connection, table: TableName, column: Column, width: number): Promise<string>;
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

/** The texts between a statement's parameters, and the parameters. */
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
