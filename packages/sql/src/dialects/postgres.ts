import { sql } from 'kysely';
import {
  doubleQuote,
  kindOf,
  quoteTable,
  widthOf,
  type Db,
  type Dialect,
  type TableName,
} from './dialect.js';

const KINDS = {
  text: /^(text|varchar|bpchar|citext)$/,
  binary: /^bytea$/,
  integer: /^(int[248]|numeric)$/,
  uuid: /^uuid$/,
  flag: /^(bool|bit)$/,
  time: /^(timestamp|timestamptz|date)$/,
};

interface CatalogueRow {
  column_name: string;
  udt_name: string;
  character_maximum_length: number | null;
  column_default: string | null;
  collation_schema: string | null;
  collation_name: string | null;
}

/** `to_regclass` follows the search path, as the queries will. */
async function catalogue(db: Db, table: TableName): Promise<CatalogueRow[]> {
  const { rows } = await sql<CatalogueRow>`
    select column_name, udt_name, character_maximum_length, column_default, collation_schema, collation_name
    from information_schema.columns
    where (table_schema, table_name) = (
      select n.nspname, c.relname from pg_catalog.pg_class c
      join pg_catalog.pg_namespace n on n.oid = c.relnamespace
      where c.oid = to_regclass(${quoteTable(table, doubleQuote)}))
    order by ordinal_position`.execute(db);
  return rows;
}

export const postgres: Dialect = {
  name: 'postgres',
  quote: doubleQuote,

  describe: async (db, table) =>
    (await catalogue(db, table)).map((row) => ({
      name: row.column_name,
      type: row.udt_name,
      kind: kindOf(row.udt_name, KINDS),
      width: widthOf(row.character_maximum_length),
      hasDefault: row.column_default !== null,
    })),

  // The cast drops the spaces that fill a CHAR(n), which would become part of a clear-text password.
  text: ({ ref }) => sql`cast(${ref} as text)`,

  // concat() keeps those spaces, so the value is also recognised as the driver would give it.
  sameText: ({ ref }, value) => sql`${ref} is not null and cast(${Buffer.from(value)} as bytea) in (
    convert_to(cast(${ref} as text), 'UTF8'), convert_to(concat(${ref}), 'UTF8'))`,

  epoch: ({ ref, kind }) => (kind === 'time' ? sql`cast(extract(epoch from ${ref}) as text)` : undefined),
  time: (_column, value) => value.toISOString(),

  async widen(db, table, column, width) {
    const row = (await catalogue(db, table)).find(({ column_name }) => column_name === column.name);
    // A new type resets the collation unless it is named again.
    const collation = row?.collation_name
      ? ` COLLATE ${quoteTable({ schema: row.collation_schema ?? undefined, name: row.collation_name }, doubleQuote)}`
      : '';
    const type = column.kind === 'binary' ? 'bytea' : `varchar(${width})${collation}`;
    return `ALTER TABLE ${quoteTable(table, doubleQuote)} ALTER COLUMN ${doubleQuote(column.name)} TYPE ${type};`;
  },

  isDuplicate: ({ code }) => code === '23505',
  isUnstorable: ({ code }) => code === '22P05' || code === '22021',
};
