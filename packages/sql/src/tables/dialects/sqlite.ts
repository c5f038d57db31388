import { join, raw, sql } from '../fragment.js';
import { doubleQuote, kindOf, quoteTable, utcText, type Dialect } from './dialect.js';

/** A declared type is only a hint in SQLite: any column may hold any kind of value. */
const KINDS = {
  integer: /int/,
  text: /char|clob|text/,
  binary: /blob|binary/,
  flag: /bool|^bit/,
  time: /date|time/,
};

export const sqlite: Dialect = {
  name: 'sqlite',
  quote: doubleQuote,

  async describe(db, { schema, name }) {
    const place = join(schema === undefined ? [name] : [name, schema]);
    const catalogue = raw(quoteTable({ schema, name: 'sqlite_master' }, doubleQuote));
    const rows = await db.query<{ name: string; type: string } & Record<string, unknown>>(sql`
      select name, type, dflt_value is not null or hidden as preset, "notnull" as required,
        (select count(*) from ${catalogue} where type = 'view' and name = ${name} collate nocase) as views
      from pragma_table_xinfo(${place})`);
    return rows.map((row) => {
      const type = row.type.toLowerCase();
      return {
        name: row.name,
        type,
        kind: kindOf(type, KINDS),
        width: Infinity,
        hasDefault: Number(row.preset) > 0,
        isRequired: Number(row.required) > 0,
        ignoresCase: false,
        isInView: Number(row.views) > 0,
      };
    });
  },

  // SQLite's triggers cannot change a row before it is inserted.
  mayFillColumns: async () => false,

  text: ({ ref }) => sql`cast(${ref} as text)`,
  sameText: ({ ref }, value) => sql`cast(${ref} as blob) = cast(${value} as blob)`,
  time: (_column, value) => utcText(value),
  widen: async () => '-- SQLite does not limit the length of a column.',

  isDuplicate: ({ message }) => /UNIQUE constraint failed/.test(String(message)),
  isUnstorable: () => false,
};
