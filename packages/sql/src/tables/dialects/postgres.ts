import { raw, sql } from '../fragment.js';
import { doubleQuote, kindOf, quoteTable, widthOf, type Access, type Dialect } from './dialect.js';

const KINDS = {
  text: /^(text|varchar|bpchar|citext)$/,
  binary: /^bytea$/,
  integer: /^(int[248]|numeric)$/,
  uuid: /^uuid$/,
  flag: /^(bool|bit)$/,
  time: /^(timestamp|timestamptz|date)$/,
};

/** The bits of `pg_trigger.tgtype` for FOR EACH ROW, BEFORE and INSERT. */
const BEFORE_EACH_INSERT = raw(1 | 2 | 4);

interface CatalogueRow {
  name: string;
  type: string;
  width: number | null;
  preset: boolean;
  required: boolean;
  collated: string | null;
  viewed: boolean;
  labels: string | null;
  typed: string | null;
}

export const postgres: Dialect = {
  name: 'postgres',
  quote: doubleQuote,

  // `to_regclass` follows the search path, as later queries will. The casts are for Prisma, which cannot read
  // the catalogue's own types.
  async describe(db, table) {
    const rows = await db.query<CatalogueRow>(sql`
      select column_name::text as name, udt_name::text as type, character_maximum_length::int as width,
        column_default is not null or is_generated = 'ALWAYS' as preset, is_nullable = 'NO' as required,
        quote_ident(collation_schema) || '.' || quote_ident(collation_name) as collated,
        c.relkind = 'v' as viewed,
        case when udt_name = 'citext' then
          case when has_schema_privilege(udt_schema::text, 'usage') then quote_ident(udt_schema) end end as typed,
        (select json_agg(enumlabel)::text from pg_catalog.pg_enum
          join pg_catalog.pg_attribute on atttypid = enumtypid
          where attrelid = c.oid and attname = column_name) as labels
      from pg_catalog.pg_class c
      join pg_catalog.pg_namespace n on n.oid = c.relnamespace
      join information_schema.columns on table_schema = n.nspname and table_name = c.relname
      where c.oid = to_regclass(${quoteTable(table, doubleQuote)})
      order by ordinal_position`);
    return rows.map(({ name, type, width, preset, required, collated, viewed, labels, typed }) => ({
      name,
      type,
      kind: kindOf(type, KINDS),
      width: widthOf(width),
      hasDefault: preset,
      isRequired: required,
      ignoresCase: type === 'citext',
      isInView: viewed,
      collation: collated,
      typeSchema: typed,
      labels: labels === null ? undefined : (JSON.parse(labels) as string[]),
    }));
  },

  async hiddenColumns(db, table) {
    const rows = await db.query<{ name: string }>(sql`
      select attname::text as name from pg_catalog.pg_attribute
      where attrelid = to_regclass(${quoteTable(table, doubleQuote)}) and attnum > 0 and not attisdropped
        and not has_column_privilege(attrelid, attnum, 'select')`);
    return rows.map(({ name }) => name);
  },

  // Under row-level security with no policy that lets this login read, a table looks empty.
  async access(db, table) {
    const [row] = await db.query<{ access: Access }>(sql`
      select case when has_any_column_privilege(c.oid, 'select') and (not row_security_active(c.oid) or exists (
          select 1 from pg_catalog.pg_policy, unnest(polroles) as grantee
          where polrelid = c.oid and polpermissive and polcmd in ('r', '*')
            and case when grantee = 0 then true else pg_has_role(grantee, 'usage') end))
        then 'readable' else 'denied' end as access
      from pg_catalog.pg_class c where c.oid = to_regclass(${quoteTable(table, doubleQuote)})`);
    return row?.access ?? 'absent';
  },

  async mayFillColumns(db, table) {
    const rows = await db.query(sql`
      select 1 as found from pg_catalog.pg_trigger where tgrelid = to_regclass(${quoteTable(table, doubleQuote)})
        and tgtype & ${BEFORE_EACH_INSERT} = ${BEFORE_EACH_INSERT}`);
    return rows.length > 0;
  },

  // If the schema of citext is not on the search path, or the value is sent as text, `=` silently compares text.
  equals({ ref, type, typeSchema }, text) {
    if (type !== 'citext') return undefined;
    if (!typeSchema) return sql`lower(cast(${ref} as text)) = lower(${text})`;
    return sql`${ref} operator(${raw(typeSchema)}.=) cast(${text} as ${raw(typeSchema)}.citext)`;
  },

  // The cast drops the spaces that fill a CHAR(n), which would become part of a clear-text password.
  // Plain text needs none, and is then selected only once if `user` lists it too.
  text: ({ ref, type }) => (type === 'text' || type === 'varchar' ? ref : sql`cast(${ref} as text)`),

  // concat() keeps that padding, so the value matches both with and without it.
  sameText: ({ ref }, value) => sql`${ref} is not null and cast(${Buffer.from(value)} as bytea) in (
    convert_to(cast(${ref} as text), 'UTF8'), convert_to(concat(${ref}), 'UTF8'))`,

  epoch: ({ ref, kind }) => (kind === 'time' ? sql`cast(extract(epoch from ${ref}) as text)` : undefined),
  time: (_column, value) => value.toISOString(),

  async widen(_db, table, column, width) {
    // A new type resets the collation unless it is named again.
    const collation = column.collation ? ` COLLATE ${column.collation}` : '';
    const type = column.kind === 'binary' ? 'bytea' : `varchar(${width})${collation}`;
    return `ALTER TABLE ${quoteTable(table, doubleQuote)} ALTER COLUMN ${doubleQuote(column.name)} TYPE ${type};`;
  },

  isDuplicate: ({ code }) => code === '23505',
  isUnstorable: ({ code }) => code === '22P05' || code === '22021',
};
