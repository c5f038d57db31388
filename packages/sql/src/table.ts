// One table as the catalogue describes it, and the statements that run on it.
import { invalidOption } from '@saltcellar/core/internal';
import { sql, type TableNode } from 'kysely';
import {
  isTrue,
  quoteTable,
  type Column,
  type Db,
  type Described,
  type Dialect,
  type Fragment,
  type TableName,
} from './dialects/dialect.js';
import { dialectOf } from './dialects/index.js';

export type Assignments = Map<Column, unknown>;

/** The name as the app's plugins would send it: `withSchema` adds a schema, CamelCasePlugin renames. */
function throughPlugins(db: Db, given: string): TableName {
  const { query } = db.selectFrom(given).selectAll().compile();
  const { table } = (query as unknown as { from: { froms: [TableNode] } }).from.froms[0];
  return { schema: table.schema?.name, name: table.identifier.name };
}

export class Table {
  readonly dialect: Dialect;
  readonly name: TableName;
  readonly columns: Column[];
  readonly #app: Db;
  /** Runs every statement, so that no plugin rewrites a result. */
  readonly #plain: Db;
  /** Builds SELECT and UPDATE. Where it can, it is the app's instance, whose plugins may filter rows. */
  readonly #source: { db: Db; table: string };

  private constructor(app: Db, name: TableName, described: Described[], source: { db: Db; table: string }) {
    this.dialect = dialectOf(app);
    this.name = name;
    this.columns = described.map((column) => ({ ...column, ref: sql.raw(this.dialect.quote(column.name)) }));
    this.#app = app;
    this.#plain = app.withoutPlugins();
    this.#source = source;
  }

  static async open(db: Db, given: string): Promise<Table> {
    const plain = db.withoutPlugins();
    const dialect = dialectOf(db);
    const renamed = throughPlugins(db, given);
    const described = await dialect.describe(plain, renamed);
    if (described.length > 0) return new Table(db, renamed, described, { db, table: given });

    // CamelCasePlugin turns AspNetUsers into a table that does not exist.
    const literal = throughPlugins(plain, given);
    const name = { ...literal, schema: literal.schema ?? renamed.schema };
    const columns = await dialect.describe(plain, name);
    const table = name.schema === undefined ? name.name : `${name.schema}.${name.name}`;
    if (columns.length > 0) return new Table(db, name, columns, { db: plain, table });
    throw invalidOption(
      `The database has no table ${quoteTable(name, dialect.quote)} that this login may read. ` +
        'Check its case, and write schema.table if it is in another schema.',
    );
  }

  /** By its own name, by the name that the app's plugins give it, or in another case. */
  findColumn(name: string): Column | undefined {
    const exact = this.columns.find((column) => column.name === name);
    if (exact) return exact;
    const renamed = sql.id(name).compile(this.#app).sql;
    const caseless = this.columns.filter((column) => column.name.toLowerCase() === name.toLowerCase());
    return (
      this.columns.find((column) => this.dialect.quote(column.name) === renamed) ??
      (caseless.length === 1 ? caseless[0] : undefined)
    );
  }

  column(name: string, namedBy: string): Column {
    const column = this.findColumn(name);
    if (column) return column;
    const names = this.columns.map((each) => each.name).join(', ');
    throw invalidOption(`${namedBy}: the table ${this.name.name} has no column "${name}". It has: ${names}.`);
  }

  /** Each row is a list of values, in the order of `fields`. */
  async select(fields: Fragment[], where: Fragment[], ending?: Fragment): Promise<unknown[][]> {
    const { db, table } = this.#source;
    let query = db.selectFrom(table).select(fields.map((field, index) => field.as(`field${index}`)));
    for (const condition of where) query = query.where(isTrue(condition));
    if (ending) query = query.modifyEnd(ending);
    const { rows } = await this.#plain.executeQuery(query.compile());
    return rows.map((row) => Object.values(row));
  }

  /** Says whether any row was written. */
  async update(values: Assignments, where: Fragment[]): Promise<boolean> {
    const { db, table } = this.#source;
    let query = db.updateTable(table);
    for (const [column, value] of values) query = query.set(column.ref, sql`${value}`);
    for (const condition of where) query = query.where(isTrue(condition));
    const { numAffectedRows = 0n } = await this.#plain.executeQuery(query.compile());
    return numAffectedRows > 0n;
  }

  async insert(values: Assignments): Promise<void> {
    const table = sql.raw(quoteTable(this.name, this.dialect.quote));
    const columns = sql.join([...values.keys()].map(({ ref }) => ref));
    await sql`insert into ${table} (${columns}) values (${sql.join([...values.values()])})`.execute(
      this.#plain,
    );
  }

  howToWiden(column: Column, width: number): Promise<string> {
    return this.dialect.widen(this.#plain, this.name, column, width);
  }
}
