// One table as the catalogue describes it, and the statements that run on it.
import type { AccountId } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import { foldName } from '../mapping/settings.js';
import type { Condition, FieldRead, RowSource, CompareAndSwap, FieldValues } from '../mapping/row-source.js';
import { fits, isSafeText } from '../mapping/values.js';
import { conditionOf, keyValue } from './conditions.js';
import {
  quoteTable,
  type Column,
  type Connection,
  type ColumnInfo,
  type Dialect,
  type DriverError,
  type TableName,
} from './dialects/dialect.js';
import { all, join, raw, sql, type Fragment } from './fragment.js';
import { selectPlan } from './select-plan.js';
import { toParameter } from './write-values.js';

const ON_PRIMARY_KEY = /_pkey"|"PK_|PRIMARY'$|PRIMARY ?KEY/;

/** Counts the rows that the ending of an UPDATE gave. On SQL Server a trigger may give rows of its own. */
export const countMarked = (rows: object[]): number => rows.filter((row) => 'written' in row).length;

export function missingTable(dialect: Dialect, name: TableName): Error {
  return invalidOption(
    `The database has no table ${quoteTable(name, dialect.quote)} that this login may read. ` +
      'Check its case, and write schema.table if it is in another schema.',
  );
}

/**
 * A table that is read and written with SQL. Subclasses say how its fields are named and how statements are
 * sent.
 */
export abstract class Table implements RowSource {
  readonly dialect: Dialect;
  readonly name: TableName;
  readonly columns: Column[];
  /** The quoted name. */
  readonly ref: Fragment;
  protected readonly connection: Connection;

  constructor(connection: Connection, name: TableName, described: ColumnInfo[]) {
    this.connection = connection;
    this.dialect = connection.dialect;
    this.name = name;
    this.ref = raw(quoteTable(name, this.dialect.quote));
    this.columns = described.map((column) => ({ ...column, ref: raw(this.dialect.quote(column.name)) }));
  }

  abstract field(name: string, namedBy: string): Column;

  get isView(): boolean {
    return this.columns.some(({ isInView }) => isInView);
  }

  /** Ignores case and underscores, so that `TwoFactorEnabled` also finds `two_factor_enabled`. */
  columnLike(name: string): Column | undefined {
    return this.columns.find((column) => foldName(column.name) === foldName(name));
  }

  async mayFill(_column: Column, _values: FieldValues<Column>): Promise<boolean> {
    return this.isView || this.dialect.mayFillColumns(this.connection, this.name);
  }

  async hiddenColumns(): Promise<string[] | 'unknown'> {
    return (await this.dialect.hiddenColumns?.(this.connection, this.name)) ?? [];
  }

  /** Each row is a list of values, in the order of `fields`. */
  async rows(fields: Fragment[], where: Fragment[], ending: Fragment = raw('')): Promise<unknown[][]> {
    const named = join(fields.map((field, index) => sql`${field} as ${raw(`field${index}`)}`));
    const rows = await this.connection.query(
      sql`select ${named} from ${this.ref} where ${all(where)} ${ending}`,
    );
    return rows.map((row) => Object.values(row));
  }

  /** Whether this login can see another table of this name in the same schema. */
  async hasSibling(name: string): Promise<boolean> {
    return (await this.dialect.describe(this.connection, { ...this.name, name })).length > 0;
  }

  async hasRow(where: Fragment[]): Promise<boolean> {
    const exists = sql`exists (select 1 from ${this.ref} where ${all(where)})`;
    const [row = {}] = await this.connection.query(
      sql`select case when ${exists} then 1 else 0 end as found`,
    );
    return Number(Object.values(row)[0]) === 1;
  }

  /** Resolves to the number of rows written. With `returning`, it counts the rows that come back. */
  protected async update(
    values: FieldValues<Column>,
    where: Fragment[],
    returning?: Fragment,
  ): Promise<number> {
    const set = join([...values].map(([{ ref }, value]) => sql`${ref} = ${value}`));
    const statement = sql`update ${this.ref} set ${set} where ${all(where)}`;
    const { query, execute } = this.connection;
    return returning ? countMarked(await query(sql`${statement} ${returning}`)) : execute(statement);
  }

  /** Converts a value to one that the driver can send. */
  protected bindable(column: Column, value: unknown): unknown {
    return toParameter(this.dialect, column, value);
  }

  /** The driver's own error, which an ORM may have wrapped. */
  protected causeOf(error: unknown): DriverError {
    return error as DriverError;
  }

  protected async read(reads: FieldRead<Column>[], where: Condition<Column>[]): Promise<unknown[][]> {
    return this.readWhere(reads, this.conditions(where));
  }

  /**
   * The server may refuse to compare a character that the column cannot store. No row has it, so this gives
   * `fallback`.
   */
  #unlessUnstorable<Result>(work: Promise<Result>, fallback: Result): Promise<Result> {
    return work.catch((error: unknown) =>
      this.dialect.isUnstorable(this.causeOf(error)) ? fallback : Promise.reject(error),
    );
  }

  conditions(where: Condition<Column>[]): Fragment[] {
    return where.map((match) => conditionOf(this.dialect, match));
  }

  async readWhere(reads: FieldRead<Column>[], where: Fragment[], ending?: Fragment): Promise<unknown[][]> {
    const { expressions, convert } = selectPlan(this.dialect, reads);
    return (await this.rows(expressions, where, ending)).map(convert);
  }

  select(reads: FieldRead<Column>[], where: Condition<Column>[]): Promise<unknown[][]> {
    return this.#unlessUnstorable(this.read(reads, where), []);
  }

  /** An ending for an UPDATE that gives a row if any was written, where the driver's count cannot be trusted. */
  #returning(): Fragment | undefined {
    const { name } = this.dialect;
    // The driver counts nothing under NOCOUNT, and adds what triggers write. OUTPUT is refused beside a trigger.
    if (name === 'mssql') return sql`; select 1 as written where @@rowcount > 0`;
    // SQLite does not count what a view's trigger writes, but it does return the rows.
    return name === 'sqlite' && this.isView ? sql`returning 1 as written` : undefined;
  }

  /** Says whether any row was counted as written. */
  async write(values: FieldValues<Column>, where: Condition<Column>[]): Promise<boolean> {
    const bound = new Map([...values].map(([column, value]) => [column, this.bindable(column, value)]));
    return (await this.update(bound, this.conditions(where), this.#returning())) > 0;
  }

  async swap({
    where,
    unchanged = [],
    field,
    from,
    to,
    also = new Map(),
    needsRowCount,
  }: CompareAndSwap<Column>): Promise<boolean> {
    const { name } = this.dialect;
    const holding = (text: string | null): Condition<Column>[] => [...where, { field, holds: text }];
    const holds = async (text: string | null): Promise<boolean> =>
      (await this.rows([raw(1)], this.conditions(holding(text)))).length > 0;
    const before = [...holding(from), ...unchanged];
    const write = (): Promise<boolean> => this.write(new Map([...also, [field, to]]), before);
    // The count of written rows can be trusted only here. For a view a trigger decides it, and MySQL may not
    // count a row that already had the new value. Those cases are read back below.
    if (!field.isInView && from !== to) {
      if (!(await write())) return false;
      // A trigger can keep the old value and still have the row counted. An UPDATE that changes nothing looks
      // for that value again, because a SELECT might be sent to a replica that lags. SQL Server would run its
      // triggers for such an UPDATE too, so there it is a SELECT.
      const isKept =
        name === 'mssql' ? holds(from) : this.write(new Map([[field, field.ref]]), holding(from));
      return !(await isKept);
    }

    if (!(await this.hasRow(this.conditions(before)))) return false;
    const isCounted = await write();
    if (!isCounted && from !== to && (needsRowCount || name !== 'postgres')) return false;
    return typeof to === 'string' || to === null ? holds(to) : !(await holds(from));
  }

  async canStore(column: Column, name: string): Promise<boolean> {
    const isOfItsType = column.kind === 'binary' || keyValue(this.dialect, column, name) !== undefined;
    if (!isSafeText(name) || !isOfItsType || !fits(column, name)) return false;
    if (/^[ -~]*$/.test(name)) return true;
    if (this.dialect.keepsText) return this.dialect.keepsText(this.connection, column, name);
    if (this.dialect.name !== 'mysql') return true;
    // Outside strict mode MySQL stores "?" for a character that it lacks, but it refuses to compare one.
    const where = this.conditions([{ field: column, names: [name], anyCase: false }]);
    return this.#unlessUnstorable(
      this.rows([raw(1)], where, sql`limit 0`).then(() => true),
      false,
    );
  }

  keyValue(column: Column, text: string): unknown {
    return fits(column, text) || column.kind === 'binary' ? keyValue(this.dialect, column, text) : undefined;
  }

  async insert(values: FieldValues<Column>): Promise<AccountId | undefined> {
    const columns = join([...values.keys()].map(({ ref }) => ref));
    const bound = join([...values].map(([column, value]) => this.bindable(column, value)));
    await this.connection.execute(sql`insert into ${this.ref} (${columns}) values (${bound})`);
    return undefined;
  }

  classifyWriteError(error: unknown, _names: Column[]): 'name' | 'key' | undefined {
    const cause = this.causeOf(error);
    if (!this.dialect.isDuplicate(cause)) return this.dialect.isUnstorable(cause) ? 'name' : undefined;
    return ON_PRIMARY_KEY.test(`${String(cause.code)} ${String(cause.message)}`) ? 'key' : 'name';
  }

  describeDuplicate(error: unknown): string {
    const { message, detail } = this.causeOf(error);
    // PostgreSQL lists the columns in `detail`. MySQL puts the value before the index, and SQL Server after it.
    const columns = /^Key \((.*?)\)=/.exec(String(detail))?.[1];
    return columns ?? String(message).replace(/Duplicate entry '.*' for key|The duplicate key value.*/s, '');
  }

  async remove(where: Condition<Column>[]): Promise<void> {
    await this.connection.execute(sql`delete from ${this.ref} where ${all(this.conditions(where))}`);
  }

  async howToWiden(column: Column, width: number): Promise<string> {
    if (!column.isInView) return this.dialect.widen(this.connection, this.name, column, width);
    const view = quoteTable(this.name, this.dialect.quote);
    return `-- ${view} is a view. Widen the column behind its ${column.name} to ${width}, and make the view again.`;
  }
}
