import { invalidOption } from '@saltcellar/core/internal';
import { raw, sql, type Fragment } from '../fragment.js';
import {
  kindOf,
  quoteTable,
  utcText,
  widthOf,
  type Column,
  type Dialect,
  type DriverError,
} from './dialect.js';

const KINDS = {
  text: /char$|text$|^enum$/,
  binary: /binary$|blob$/,
  integer: /^(tiny|small|medium|big)?int$|^decimal$/,
  uuid: /^uuid$/,
  flag: /^bit$/,
  time: /^(datetime|timestamp|date)$/,
};

const DUPLICATE_ENTRY = 1062;
const NO_SUCH_TABLE = 1146;
/** To a table, and to a column. */
const ACCESS_DENIED: unknown[] = [1142, 1143];
/** Illegal mix of collations (three forms), an invalid or incorrect string, an impossible conversion (two). */
const CHARSET_ERRORS: unknown[] = [1267, 1270, 1271, 1300, 1366, 3854, 3988];

const quote = (identifier: string): string => `\`${identifier.replaceAll('`', '``')}\``;

const hexOf = (value: string | Uint8Array): string => Buffer.from(value).toString('hex');

/**
 * mysql2 pastes values into the statement, and NO_BACKSLASH_ESCAPES and some character sets defeat its
 * escaping. So text is only ever sent as hex digits. Being a literal, it takes the collation of the column that
 * it is compared with.
 */
export const mysqlLiteral = (value: string): string => `_utf8mb4 X'${hexOf(value)}'`;

/** Adding zero turns BIT into a number, and takes the zeros off a ZEROFILL. */
const text = ({ ref, kind }: Column): Fragment =>
  sql`convert(${kind === 'flag' || kind === 'integer' ? sql`${ref} + 0` : ref} using utf8mb4)`;

/**
 * The column's attributes from CREATE TABLE, such as its default. MODIFY drops any attribute that is not
 * repeated.
 */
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
    const place = sql`table_schema = ${schema === undefined ? sql`database()` : raw(mysqlLiteral(schema))}
      and table_name = ${raw(mysqlLiteral(name))}`;
    const rows = await db.query(sql`
      select column_name as name, convert(data_type using utf8mb4) as type, is_nullable as nullable,
        convert(column_type using utf8mb4) as declared, character_maximum_length as width,
        convert(column_default using utf8mb4) as preset, collation_name as collated,
        (select count(*) from information_schema.tables where ${place} and table_type = 'VIEW') as views
      from information_schema.columns where ${place} order by ordinal_position`);
    return rows.map((row) => {
      const type = String(row.type).toLowerCase();
      const labels = [...String(row.declared).matchAll(/'((?:[^']|'')*)'/g)].map(([, label = '']) => label);
      return {
        name: String(row.name),
        type,
        kind: kindOf(type, KINDS),
        width: widthOf(row.width),
        // MariaDB spells the lack of a default as the text NULL.
        hasDefault: row.preset !== null && row.preset !== 'NULL',
        isRequired: row.nullable === 'NO',
        ignoresCase: String(row.collated).endsWith('_ci'),
        collation: row.collated as string | null,
        isInView: Number(row.views) > 0,
        labels: type === 'enum' ? labels : undefined,
      };
    });
  },

  async checkSettings(db) {
    const [row] = await db.query(sql`select @@autocommit as commits`);
    if (row?.commits === undefined)
      throw invalidOption(
        "The store cannot read rows from a pool with mysql2's rowsAsArray or nestTables. Give it a URL.",
      );
    if (Number(row.commits) !== 1)
      throw invalidOption(
        'This connection has autocommit off, so the changes that the store makes would never be committed. ' +
          'Turn autocommit on, or give the store a URL.',
      );
  },

  // A column that is hidden and one that does not exist get the same refusal.
  async hiddenColumns(db, table) {
    try {
      await db.query(sql`select * from ${raw(quoteTable(table, quote))} limit 0`);
      return [];
    } catch (error) {
      if (ACCESS_DENIED.includes((error as DriverError).errno)) return 'unknown';
      throw error;
    }
  },

  // A login that is granted single tables gets the same refusal for any other, whether or not it exists.
  async access(db, table) {
    try {
      await db.query(sql`select 1 from ${raw(quoteTable(table, quote))} limit 0`);
      return 'readable';
    } catch (error) {
      const { errno } = error as DriverError;
      if (errno === NO_SUCH_TABLE) return 'absent';
      if (ACCESS_DENIED.includes(errno)) return 'unknown';
      throw error;
    }
  },

  // Outside strict mode the server makes a value up. Triggers are listed only to a login that may create them.
  async mayFillColumns(db, { schema, name }) {
    const [database, table] = [
      schema === undefined ? sql`database()` : raw(mysqlLiteral(schema)),
      raw(mysqlLiteral(name)),
    ];
    const rows = await db.query(sql`
      select 1 as found from dual where @@sql_mode not like '%STRICT%'
        or exists (select 1 from information_schema.triggers where event_object_schema = ${database}
          and event_object_table = ${table} and event_manipulation = 'INSERT' and action_timing = 'BEFORE')
        or not (exists (select 1 from information_schema.user_privileges where privilege_type = 'TRIGGER')
          or exists (select 1 from information_schema.schema_privileges
            where privilege_type = 'TRIGGER' and ${database} like table_schema))`);
    return rows.length > 0;
  },

  // The hex digits are sent as a parameter, which keeps a hash out of a log of statements.
  bind(value) {
    if (typeof value === 'string') return ['convert(unhex(', hexOf(value), ') using utf8mb4)'];
    return value instanceof Uint8Array ? ['unhex(', hexOf(value), ')'] : undefined;
  },
  comparable: (value) => raw(mysqlLiteral(value)),

  text,
  sameText: (column, value) => sql`cast(${text(column)} as binary) = ${Buffer.from(value)}`,

  epoch: ({ ref, type }) => (type === 'timestamp' ? sql`cast(unix_timestamp(${ref}) as char)` : undefined),
  time: ({ type }, value) =>
    type === 'timestamp' ? sql`from_unixtime(${Math.floor(value.getTime() / 1000)})` : utcText(value),

  async widen(db, table, column, width) {
    const quoted = quoteTable(table, quote);
    const [row = {}] = await db.query<Record<string, string>>(sql`show create table ${raw(quoted)}`);
    const attributes = attributesOf(Object.values(row)[1] ?? '', column.name) ?? '';
    const type = `${column.kind === 'binary' ? 'VARBINARY' : 'VARCHAR'}(${width})`;
    return `ALTER TABLE ${quoted} MODIFY ${quote(column.name)} ${type}${attributes};`;
  },

  isDuplicate: ({ errno }) => errno === DUPLICATE_ENTRY,
  isUnstorable: ({ errno }) => CHARSET_ERRORS.includes(errno),
};
