import { raw, sql, type Fragment } from '../fragment.js';
import {
  doubleQuote,
  kindOf,
  quoteTable,
  widthOf,
  type Column,
  type Dialect,
  type DriverError,
} from './dialect.js';

const KINDS = {
  text: /char$|text$/,
  // The catalogue calls a rowversion `timestamp`.
  binary: /binary$|^image$|^timestamp$/,
  integer: /int$|^decimal$|^numeric$/,
  uuid: /^uniqueidentifier$/,
  flag: /^bit$/,
  time: /date/,
};

/** In a unique index, and in a constraint. */
const DUPLICATE_KEY: unknown[] = [2601, 2627];
const NO_SUCH_TABLE = 208;
/** To a table, and to a column. */
const PERMISSION_DENIED: unknown[] = [229, 230];
const ISO_8601_STYLE = raw(126);
/** Above these, a column's width must be `max`. */
const WIDEST = { nvarchar: 4000, varchar: 8000, varbinary: 8000 };

interface CatalogueRow {
  name: string;
  type: string;
  width: number | null;
  nullable: string;
  collated: string | null;
  filled: number;
  computed: number;
  viewed: number;
}

const text = ({ ref, kind }: Column): Fragment =>
  kind === 'time'
    ? sql`convert(nvarchar(40), ${ref}, ${ISO_8601_STYLE})`
    : sql`cast(${ref} as nvarchar(max))`;

/** Even a binary collation ignores spaces at the end, so a full stop is put after each side. */
const isExactly = (left: Fragment, right: Fragment): Fragment =>
  sql`(${left} + N'.') collate Latin1_General_BIN2 = ${right} + N'.'`;

const asNvarchar = (value: unknown): Fragment => sql`cast(${value} as nvarchar(max))`;

/** The text in the code page of a column that is not Unicode. Undefined for any other column. */
const inCodePage = (value: string, { type, collation }: Column): Fragment | undefined =>
  /^(char|varchar|text)$/.test(type) && collation
    ? sql`cast(${value} collate ${raw(collation)} as varchar(8000))`
    : undefined;

export const mssql: Dialect = {
  name: 'mssql',
  quote: doubleQuote,

  // COLUMN_DEFAULT is null for a login without VIEW DEFINITION, so sys.columns says whether there is a default.
  async describe(db, table) {
    const id = sql`object_id(${quoteTable(table, doubleQuote)})`;
    const rows = await db.query<CatalogueRow>(sql`
      select COLUMN_NAME as name, DATA_TYPE as type, CHARACTER_MAXIMUM_LENGTH as width,
        i.IS_NULLABLE as nullable, i.COLLATION_NAME as collated,
        case when c.default_object_id <> 0 or c.is_identity = 1 then 1 else 0 end as filled,
        case when c.is_computed = 1 or DATA_TYPE = 'timestamp' then 1 else 0 end as computed,
        objectproperty(${id}, 'IsView') as viewed
      from INFORMATION_SCHEMA.COLUMNS as i
      left join sys.columns as c on c.object_id = ${id} and c.name = COLUMN_NAME
      where TABLE_SCHEMA = object_schema_name(${id}) and TABLE_NAME = object_name(${id})
      order by ORDINAL_POSITION`);
    return rows.map(({ name, type, width, nullable, collated, filled, computed, viewed }) => ({
      name,
      type,
      kind: kindOf(type, KINDS),
      width: widthOf(width),
      countsCodeUnits: true,
      isPadded: /^n?char$/.test(type),
      hasDefault: filled === 1 || computed === 1,
      isComputed: computed === 1,
      isRequired: nullable === 'NO',
      ignoresCase: /_CI_/i.test(collated ?? ''),
      isInView: viewed === 1,
      collation: collated,
    }));
  },

  // The catalogue hides a table that this login may not read, but the error of a query tells the two apart.
  // Babelfish gives both errors one number, and PostgreSQL's words.
  async access(db, table) {
    try {
      await db.query(sql`select top 0 1 as found from ${raw(quoteTable(table, doubleQuote))}`);
      return 'readable';
    } catch (error) {
      const { number, message } = error as DriverError;
      if (number === NO_SUCH_TABLE || /^relation ".*" does not exist$/.test(String(message))) return 'absent';
      if (PERMISSION_DENIED.includes(number) || String(message).startsWith('permission denied for'))
        return 'denied';
      throw error;
    }
  },

  // Only an INSTEAD OF trigger runs before the row is checked. A login that sees a table sees its triggers too.
  async mayFillColumns(db, table) {
    const rows = await db.query(sql`
      select 1 as found from sys.triggers
      where parent_id = object_id(${quoteTable(table, doubleQuote)}) and is_instead_of_trigger = 1`);
    return rows.length > 0;
  },

  // The driver would declare no bytes as varbinary(0), which is not a type.
  bind: (value) =>
    value instanceof Uint8Array && value.length === 0 ? ['cast(', '', ' as varbinary(1))'] : undefined,

  // The driver sends nvarchar, and the server would convert every row of a varchar column to compare it.
  comparable: (value, column) => inCodePage(value, column) ?? sql`${value}`,

  // With no error, the server stores "?" or a look-alike for a character that the column's code page lacks.
  // The width of such a column counts bytes.
  async keepsText(db, column, value) {
    const stored = inCodePage(value, column);
    if (!stored) return true;
    const [row] = await db.query<{ bytes: number }>(sql`
      select datalength(${stored}) as bytes where ${isExactly(asNvarchar(stored), asNvarchar(value))}`);
    return row !== undefined && row.bytes <= column.width;
  },

  page: (offset, count) => sql`offset ${raw(offset)} rows fetch next ${raw(count)} rows only`,

  text,
  sameText: (column, value) =>
    column.isPadded
      ? isExactly(sql`rtrim(${text(column)})`, sql`rtrim(${asNvarchar(value)})`)
      : isExactly(text(column), asNvarchar(value)),

  // Without a cast, each type of date accepts other spellings.
  time({ kind, type }, value) {
    const iso = value.toISOString();
    if (kind !== 'time') return iso;
    return sql`cast(${iso} as ${raw(type === 'datetimeoffset' ? type : 'datetime2')})`;
  },

  async widen(db, table, column, width) {
    const type =
      column.kind === 'binary' ? 'varbinary' : column.type.startsWith('n') ? 'nvarchar' : 'varchar';
    // ALTER COLUMN gives the column the database's collation, unless another is named.
    const [usual] = await db.query<{ name: string }>(
      sql`select collation_name as name from sys.databases where name = db_name()`,
    );
    const collation =
      column.collation && column.collation !== usual?.name ? ` COLLATE ${column.collation}` : '';
    const size = width > WIDEST[type] ? 'max' : width;
    const definition = `${type}(${size})${collation}${column.isRequired ? ' NOT NULL' : ''}`;
    return `ALTER TABLE ${quoteTable(table, doubleQuote)} ALTER COLUMN ${doubleQuote(column.name)} ${definition};`;
  },

  isDuplicate: ({ number }) => DUPLICATE_KEY.includes(number),
  isUnstorable: () => false,
};
