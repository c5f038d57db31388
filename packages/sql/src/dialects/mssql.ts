// Written from SQL Server's documented behaviour. No test runs against it.
import { sql } from 'kysely';
import {
  doubleQuote,
  kindOf,
  quoteTable,
  widthOf,
  type Column,
  type Db,
  type Dialect,
  type Fragment,
  type TableName,
} from './dialect.js';

const KINDS = {
  text: /char$|text$/,
  binary: /binary$/,
  integer: /int$|^decimal$|^numeric$/,
  uuid: /^uniqueidentifier$/,
  flag: /^bit$/,
  time: /date/,
};
const DUPLICATE_KEY: unknown[] = [2601, 2627];
const ISO_8601_STYLE = sql.lit(126);

interface CatalogueRow {
  name: string;
  type: string;
  width: number | null;
  preset: string | null;
  nullable: string;
  collated: string | null;
}

async function catalogue(db: Db, table: TableName): Promise<CatalogueRow[]> {
  const id = sql`object_id(${quoteTable(table, doubleQuote)})`;
  const { rows } = await sql<CatalogueRow>`
    select COLUMN_NAME as name, DATA_TYPE as type, CHARACTER_MAXIMUM_LENGTH as width,
      COLUMN_DEFAULT as preset, IS_NULLABLE as nullable, COLLATION_NAME as collated
    from INFORMATION_SCHEMA.COLUMNS
    where TABLE_SCHEMA = object_schema_name(${id}) and TABLE_NAME = object_name(${id})
    order by ORDINAL_POSITION`.execute(db);
  return rows;
}

const text = ({ ref, kind }: Column): Fragment =>
  kind === 'time'
    ? sql`convert(nvarchar(40), ${ref}, ${ISO_8601_STYLE})`
    : sql`cast(${ref} as nvarchar(max))`;

export const mssql: Dialect = {
  name: 'mssql',
  quote: doubleQuote,

  describe: async (db, table) =>
    (await catalogue(db, table)).map(({ name, type, width, preset }) => ({
      name,
      type,
      kind: kindOf(type, KINDS),
      width: widthOf(width),
      hasDefault: preset !== null,
    })),

  text,
  sameText: (column, value) =>
    sql`cast(${text(column)} as varbinary(max)) = cast(cast(${value} as nvarchar(max)) as varbinary(max))`,
  time: (_column, value) => value.toISOString(),

  async widen(db, table, column, width) {
    const row = (await catalogue(db, table)).find(({ name }) => name === column.name);
    const type =
      column.kind === 'binary' ? 'varbinary' : column.type.startsWith('n') ? 'nvarchar' : 'varchar';
    const collation = row?.collated ? ` COLLATE ${row.collated}` : '';
    const definition = `${type}(${width})${collation} ${row?.nullable === 'NO' ? 'NOT NULL' : 'NULL'}`;
    return `ALTER TABLE ${quoteTable(table, doubleQuote)} ALTER COLUMN ${doubleQuote(column.name)} ${definition};`;
  },

  isDuplicate: ({ number }) => DUPLICATE_KEY.includes(number),
  isUnstorable: () => false,
};
