import { sql } from 'kysely';
import { kindOf, quoteTable, utcText, widthOf, type Column, type Dialect, type Fragment } from './dialect.js';

const KINDS = {
  text: /char$|text$|^enum$/,
  binary: /binary$|blob$/,
  integer: /^(tiny|small|medium|big)?int$|^decimal$/,
  uuid: /^uuid$/,
  flag: /^bit$/,
  time: /^(datetime|timestamp|date)$/,
};

const DUPLICATE_ENTRY = 1062;
/** Illegal mix of collations (three forms), an invalid or incorrect string, an impossible conversion. */
const CHARSET_ERRORS: unknown[] = [1267, 1270, 1271, 1300, 1366, 3988];

const quote = (identifier: string): string => `\`${identifier.replaceAll('`', '``')}\``;

/** Adding zero turns BIT into a number, and takes the zeros off a ZEROFILL. */
const text = ({ ref, kind }: Column): Fragment =>
  sql`convert(${kind === 'flag' || kind === 'integer' ? sql`${ref} + 0` : ref} using utf8mb4)`;

/** What follows the type in the column's line of CREATE TABLE. MODIFY forgets whatever it is not told. */
function attributesOf(createTable: string, name: string): string | undefined {
  const starts = [quote(name), `"${name}"`, name].map((quoted) => `  ${quoted} `);
  for (const line of createTable.split('\n')) {
    const start = starts.find((each) => line.startsWith(each));
    if (start) return line.slice(start.length).replace(/^\S+|,$/g, '');
  }
  return undefined;
}

export const mysql: Dialect = {
  name: 'mysql',
  quote,

  async describe(db, { schema, name }) {
    const { rows } = await sql<Record<string, unknown>>`
      select column_name as name, data_type as type, character_maximum_length as width, column_default as preset
      from information_schema.columns
      where table_schema = ${schema ?? sql`database()`} and table_name = ${name}
      order by ordinal_position`.execute(db);
    return rows.map((row) => {
      const type = String(row.type).toLowerCase();
      // MariaDB spells the lack of a default as the text NULL.
      const hasDefault = row.preset !== null && row.preset !== 'NULL';
      return {
        name: String(row.name),
        type,
        kind: kindOf(type, KINDS),
        width: widthOf(row.width),
        hasDefault,
      };
    });
  },

  text,
  sameText: (column, value) => sql`cast(${text(column)} as binary) = ${Buffer.from(value)}`,

  epoch: ({ ref, type }) => (type === 'timestamp' ? sql`cast(unix_timestamp(${ref}) as char)` : undefined),
  time: ({ type }, value) =>
    type === 'timestamp' ? sql`from_unixtime(${Math.floor(value.getTime() / 1000)})` : utcText(value),

  async widen(db, table, column, width) {
    const quoted = quoteTable(table, quote);
    const { rows } = await sql<Record<string, string>>`show create table ${sql.raw(quoted)}`.execute(db);
    const attributes = attributesOf(rows[0]?.['Create Table'] ?? '', column.name) ?? '';
    const type = `${column.kind === 'binary' ? 'VARBINARY' : 'VARCHAR'}(${width})`;
    return `ALTER TABLE ${quoted} MODIFY ${quote(column.name)} ${type}${attributes};`;
  },

  isDuplicate: ({ errno }) => errno === DUPLICATE_ENTRY,
  isUnstorable: ({ errno }) => CHARSET_ERRORS.includes(errno),
};
