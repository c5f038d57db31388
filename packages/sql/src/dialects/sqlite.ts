import { sql } from 'kysely';
import { doubleQuote, kindOf, utcText, type Dialect } from './dialect.js';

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
    const place = sql.join(schema === undefined ? [name] : [name, schema]);
    const { rows } = await sql<{ name: string; type: string; dflt_value: unknown }>`
      select name, type, dflt_value from pragma_table_xinfo(${place})`.execute(db);
    return rows.map((row) => {
      const type = row.type.toLowerCase();
      return {
        name: row.name,
        type,
        kind: kindOf(type, KINDS),
        width: Infinity,
        hasDefault: row.dflt_value !== null,
      };
    });
  },

  text: ({ ref }) => sql`cast(${ref} as text)`,
  sameText: ({ ref }, value) => sql`cast(${ref} as blob) = cast(${value} as blob)`,
  time: (_column, value) => utcText(value),
  widen: async () => '-- SQLite does not limit the length of a column.',

  isDuplicate: ({ message }) => /UNIQUE constraint failed/.test(String(message)),
  isUnstorable: () => false,
};
