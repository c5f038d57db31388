// A table that is reached through a Kysely instance, whose plugins may rename it and filter its rows.
import { invalidOption } from '@saltcellar/core/internal';
import {
  sql,
  type CompiledQuery,
  type Kysely,
  type QueryResult,
  type RawBuilder,
  type TableNode,
} from 'kysely';
import type { FieldValues } from './mapping/row-source.js';
import { SelectCache } from './select-cache.js';
import {
  flatten,
  type Access,
  type Column,
  type Connection,
  type ColumnInfo,
  type Dialect,
  type TableName,
} from './tables/dialects/dialect.js';
import { mssql } from './tables/dialects/mssql.js';
import { mysql } from './tables/dialects/mysql.js';
import { postgres } from './tables/dialects/postgres.js';
import { sqlite } from './tables/dialects/sqlite.js';
import { all, join, type Fragment } from './tables/fragment.js';
import { countMarked, missingTable, Table } from './tables/table.js';

export type Db = Kysely<Record<string, Record<string, unknown>>>;

/**
 * The instance and table name from which SELECT and UPDATE are built. It is the app's instance where possible,
 * so that its plugins apply.
 */
interface Builder {
  db: Db;
  table: string;
}

interface SiblingTable {
  table: KyselyTable | undefined;
  access: Access;
}

/**
 * Detects the dialect from the SQL that the instance writes. Its classes may come from another copy of Kysely
 * or from a third party.
 */
function dialectOf(plain: Db): Dialect {
  const probe = sql`${sql.id('a')} = ${0}`.compile(plain).sql;
  if (probe.includes('$1')) return postgres;
  if (probe.includes('@1')) return mssql;
  return probe.includes('`') ? mysql : sqlite;
}

function toKysely<Row>(dialect: Dialect, fragment: Fragment): RawBuilder<Row> {
  const { texts, values } = flatten(dialect, fragment);
  return sql<Row>(Object.assign(texts, { raw: texts }), ...values);
}

/** Kysely's dialect for SQL Server rejects with a list if a statement raises several errors. The first is the cause. */
const withOneError = <Result>(work: Promise<Result>): Promise<Result> =>
  work.catch((error: unknown) => Promise.reject(Array.isArray(error) ? error[0] : error));

function connectionOf(db: Db): Connection {
  const plain = db.withoutPlugins();
  const dialect = dialectOf(plain);
  const run = <Row>(statement: Fragment): Promise<QueryResult<Row>> =>
    withOneError(toKysely<Row>(dialect, statement).execute(plain));
  return {
    dialect,
    query: async <Row>(statement: Fragment) => (await run<Row>(statement)).rows,
    execute: async (statement) => Number((await run(statement)).numAffectedRows),
  };
}

/** The name as the app's plugins would send it: `withSchema` adds a schema, CamelCasePlugin renames. */
function throughPlugins(db: Db, given: string): TableName {
  const { query } = db.selectFrom(given).selectAll().compile();
  const { table } = (query as unknown as { from: { froms: [TableNode] } }).from.froms[0];
  return { schema: table.schema?.name, name: table.identifier.name };
}

/** Kysely has no public way to list its plugins, so an instance that does not tell is taken to have some. */
const mayHavePlugins = (db: Db): boolean => db.getExecutor?.().plugins?.length !== 0;

export class KyselyTable extends Table {
  /** Lets `field` find `user_name` for `UserName`. It is for tables whose names an ORM may have respelled. */
  ignoresUnderscores: boolean = false;
  readonly #app: Db;
  /** Runs every statement, so that no plugin rewrites a result. */
  readonly #plain: Db;
  readonly #builder: Builder;
  /** Undefined if there are plugins, which may write a different statement each time. */
  readonly #selects: SelectCache | undefined;

  private constructor(app: Db, name: TableName, described: ColumnInfo[], builder: Builder) {
    super(connectionOf(app), name, described);
    this.#app = app;
    this.#plain = app.withoutPlugins();
    this.#builder = builder;
    this.#selects = mayHavePlugins(builder.db)
      ? undefined
      : new SelectCache(this.dialect, (fields, where) => this.#compileSelect(fields, where));
  }

  static async find(db: Db, given: string): Promise<KyselyTable | undefined> {
    const connection = connectionOf(db);
    const renamed = throughPlugins(db, given);
    const described = await connection.dialect.describe(connection, renamed);
    if (described.length > 0) return new KyselyTable(db, renamed, described, { db, table: given });

    // CamelCasePlugin turns AspNetUsers into a table that does not exist.
    const plain = db.withoutPlugins();
    const literal = throughPlugins(plain, given);
    const name = { ...literal, schema: literal.schema ?? renamed.schema };
    if (name.name === renamed.name && name.schema === renamed.schema) return undefined;
    const columns = await connection.dialect.describe(connection, name);
    const table = name.schema === undefined ? name.name : `${name.schema}.${name.name}`;
    return columns.length > 0 ? new KyselyTable(db, name, columns, { db: plain, table }) : undefined;
  }

  static async open(db: Db, given: string): Promise<KyselyTable> {
    await KyselyTable.checkSettings(db);
    const table = await KyselyTable.find(db, given);
    if (table) return table;
    const plain = db.withoutPlugins();
    throw missingTable(dialectOf(plain), throughPlugins(plain, given));
  }

  static async checkSettings(db: Db): Promise<void> {
    const connection = connectionOf(db);
    await connection.dialect.checkSettings?.(connection);
  }

  /** The name of another table, in this table's schema unless it has one of its own. */
  #beside(name: string): string {
    const { schema } = this.name;
    return schema === undefined || name.includes('.') ? name : `${schema}.${name}`;
  }

  /** Another table of the same schema, if this login can see it. */
  findSibling(name: string): Promise<KyselyTable | undefined> {
    return KyselyTable.find(this.#app, this.#beside(name));
  }

  /** Like `find`, but it also tells a table that does not exist from one that may not be read. */
  static async inspect(db: Db, given: string): Promise<SiblingTable> {
    const table = await KyselyTable.find(db, given);
    const { schema } = throughPlugins(db, given);
    const name = table?.name ?? { schema, name: throughPlugins(db.withoutPlugins(), given).name };
    const connection = connectionOf(db);
    const access = await connection.dialect.access?.(connection, name);
    return { table, access: access ?? (table ? 'readable' : 'absent') };
  }

  /** Like `findSibling`, but it also tells a table that does not exist from one that may not be read. */
  async inspectSibling(name: string): Promise<SiblingTable> {
    const beside = await KyselyTable.inspect(this.#app, this.#beside(name));
    // A view is often kept in a schema of its own, apart from the tables behind it.
    const mayBeElsewhere = beside.access === 'absent' && this.isView && this.#beside(name) !== name;
    return mayBeElsewhere ? KyselyTable.inspect(this.#app, name) : beside;
  }

  /** The same table, on the connection of a transaction. */
  within(transaction: Db): KyselyTable {
    const { db, table } = this.#builder;
    const builder = { db: db === this.#app ? transaction : transaction.withoutPlugins(), table };
    return new KyselyTable(transaction, this.name, this.columns, builder);
  }

  /** Finds a column by its exact name, by the name that the app's plugins give it, or in another letter case. */
  field(name: string, namedBy: string): Column {
    const caseless = this.columns.filter((column) => column.name.toLowerCase() === name.toLowerCase());
    const renamed = sql.id(name).compile(this.#app).sql;
    const found =
      this.columns.find((column) => column.name === name) ??
      this.columns.find((column) => this.dialect.quote(column.name) === renamed) ??
      (caseless.length === 1 ? caseless[0] : undefined) ??
      (this.ignoresUnderscores ? this.columnLike(name) : undefined);
    if (found) return found;
    const names = this.columns.map((each) => each.name).join(', ');
    throw invalidOption(`${namedBy}: the table ${this.name.name} has no column "${name}". It has: ${names}.`);
  }

  needsUuid({ kind, type, hasDefault }: Column): boolean {
    return !hasDefault && (kind === 'text' || /uuid|guid|uniqueidentifier|^string$/.test(type));
  }

  #compileSelect(fields: Fragment[], where: Fragment, ending?: Fragment): CompiledQuery<object> {
    const { dialect } = this;
    const { db, table } = this.#builder;
    const query = db
      .selectFrom(table)
      .select(fields.map((field, index) => toKysely(dialect, field).as(`field${index}`)))
      .where(toKysely<boolean>(dialect, where));
    return (ending ? query.modifyEnd(toKysely(dialect, ending)) : query).compile();
  }

  override async rows(fields: Fragment[], where: Fragment[], ending?: Fragment): Promise<unknown[][]> {
    const condition = all(where);
    const prepared = ending ? undefined : this.#selects?.compile(fields, condition);
    const query = prepared ?? this.#compileSelect(fields, condition, ending);
    const { rows } = await withOneError(this.#plain.executeQuery(query));
    return rows.map((row) => Object.values(row));
  }

  protected override async update(
    values: FieldValues<Column>,
    where: Fragment[],
    returning?: Fragment,
  ): Promise<number> {
    const { dialect } = this;
    const { db, table } = this.#builder;
    let query = db.updateTable(table).where(toKysely<boolean>(dialect, all(where)));
    for (const [{ ref }, value] of values)
      query = query.set(toKysely(dialect, ref), toKysely(dialect, join([value])));
    if (returning) query = query.modifyEnd(toKysely(dialect, returning));
    const { rows, numAffectedRows = 0n } = await withOneError(this.#plain.executeQuery(query.compile()));
    return returning ? countMarked(rows) : Number(numAffectedRows);
  }
}
