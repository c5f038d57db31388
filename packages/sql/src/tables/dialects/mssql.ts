// Written from SQL Server's documented behaviour. No test runs against it.
import { raw, sql, type Fragment } from '../fragment.js';
import { doubleQuote, kindOf, quoteTable, widthOf, type Column, type Dialect } from './dialect.js';

const KINDS = {
  text: /char$|text$/,
  binary: /binary$/,
  integer: /int$|^decimal$|^numeric$/,
  uuid: /^uniqueidentifier$/,
  flag: /^bit$/,
  time: /date/,
};
const DUPLICATE_KEY: unknown[] = [2601, 2627];
const ISO_8601_STYLE = raw(126);

interface CatalogueRow {
  name: string;
  type: string;
  width: number | null;
  preset: string | null;
  nullable: string;
  collated: string | null;
  viewed: number;
}

const text = ({ ref, kind }: Column): Fragment =>
  kind === 'time'
    ? sql`convert(nvarchar(40), ${ref}, ${ISO_8601_STYLE})`
    : sql`cast(${ref} as nvarchar(max))`;

export const mssql: Dialect = {
  name: 'mssql',
  quote: doubleQuote,

  async describe(db, table) {
    const id = sql`object_id(${quoteTable(table, doubleQuote)})`;
    const rows = await db.query<CatalogueRow>(sql`
      select COLUMN_NAME as name, DATA_TYPE as type, CHARACTER_MAXIMUM_LENGTH as width,
        COLUMN_DEFAULT as preset, IS_NULLABLE as nullable, COLLATION_NAME as collated,
        objectproperty(${id}, 'IsView') as viewed
      from INFORMATION_SCHEMA.COLUMNS
      where TABLE_SCHEMA = object_schema_name(${id}) and TABLE_NAME = object_name(${id})
      order by ORDINAL_POSITION`);
    return rows.map(({ name, type, width, preset, nullable, collated, viewed }) => ({
      name,
      type,
      kind: kindOf(type, KINDS),
      width: widthOf(width),
      hasDefault: preset !== null,
      isRequired: nullable === 'NO',
      ignoresCase: /_CI_/.test(collated ?? ''),
      isInView: viewed === 1,
      collation: collated,
    }));
  },

  // An INSTEAD OF trigger can, and this login may not be able to see it.
  mayFillColumns: async () => true,

  // The driver sends nvarchar, and the server would convert every row of a varchar column to compare it.
  comparable: (value, { type, collation }) =>
    /^(var)?char$/.test(type) && collation
      ? sql`cast(${value} collate ${raw(collation)} as varchar(8000))`
      : sql`${value}`,

  text,
  sameText: (column, value) =>
    sql`cast(${text(column)} as varbinary(max)) = cast(cast(${value} as nvarchar(max)) as varbinary(max))`,
  time: (_column, value) => value.toISOString(),

  async widen(_db, table, column, width) {
    const type =
      column.kind === 'binary' ? 'varbinary' : column.type.startsWith('n') ? 'nvarchar' : 'varchar';
    const collation = column.collation ? ` COLLATE ${column.collation}` : '';
    const definition = `${type}(${width})${collation} ${column.isRequired ? 'NOT NULL' : 'NULL'}`;
    return `ALTER TABLE ${quoteTable(table, doubleQuote)} ALTER COLUMN ${doubleQuote(column.name)} ${definition};`;
  },

  isDuplicate: ({ number }) => DUPLICATE_KEY.includes(number),
  isUnstorable: () => false,
};
