// One table as the catalogue describes it, and the statements that run on it.
import type { AccountId } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import { fold } from '../mapping/roles.js';
import type { Match, Read, Source, Swap, Values } from '../mapping/source.js';
import { fits, isSendable } from '../mapping/values.js';
import { conditionOf, keyValue } from './conditions.js';
import {
  quoteTable,
  type Column,
  type Connection,
  type Described,
  type Dialect,
  type DriverError,
  type TableName,
} from './dialects/dialect.js';
import { all, join, raw, sql, type Fragment } from './fragment.js';
import { selectionOf } from './read-values.js';
import { toColumn } from './write-values.js';

const ON_PRIMARY_KEY = /_pkey"|"PK_|PRIMARY'$|PRIMARY ?KEY/;

export function missingTable(dialect: Dialect, name: TableName): Error {
  return invalidOption(
    `The database has no table ${quoteTable(name, dialect.quote)} that this login may read. ` +
      'Check its case, and write schema.table if it is in another schema.',
  );
}

export abstract class Table implements Source {
  readonly dialect: Dialect;
  readonly name: TableName;
  readonly columns: Column[];
  /** The quoted name. */
  readonly ref: Fragment;
  protected readonly connection: Connection;

  constructor(connection: Connection, name: TableName, described: Described[]) {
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
    return this.columns.find((column) => fold(column.name) === fold(name));
  }

  async mayFill(_column: Column, _values: Values<Column>): Promise<boolean> {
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

  /** Resolves to the count of rows: those that `returning` gives, if it is there. */
  protected async update(values: Values<Column>, where: Fragment[], returning?: Fragment): Promise<number> {
    const set = join([...values].map(([{ ref }, value]) => sql`${ref} = ${value}`));
    const statement = sql`update ${this.ref} set ${set} where ${all(where)}`;
    const { query, execute } = this.connection;
    return returning ? (await query(sql`${statement} ${returning}`)).length : execute(statement);
  }

  protected bindable(column: Column, value: unknown): unknown {
    return toColumn(this.dialect, column, value);
  }

  protected causeOf(error: unknown): DriverError {
    return error as DriverError;
  }

  protected async read(reads: Read<Column>[], where: Match<Column>[]): Promise<unknown[][]> {
    return this.readWhere(reads, this.conditions(where));
  }

  /** A name with a character that the column lacks is in no row. */
  #unlessUnstorable<Result>(work: Promise<Result>, fallback: Result): Promise<Result> {
    return work.catch((error: unknown) =>
      this.dialect.isUnstorable(this.causeOf(error)) ? fallback : Promise.reject(error),
    );
  }

  conditions(where: Match<Column>[]): Fragment[] {
    return where.map((match) => conditionOf(this.dialect, match));
  }

  async readWhere(reads: Read<Column>[], where: Fragment[], ending?: Fragment): Promise<unknown[][]> {
    const selections = reads.map((read) => selectionOf(this.dialect, read));
    const fields = selections.map(({ select }) => select);
    const rows = await this.rows(fields, where, ending);
    return rows.map((row) => selections.map(({ read }, index) => read(row[index])));
  }

  select(reads: Read<Column>[], where: Match<Column>[]): Promise<unknown[][]> {
    return this.#unlessUnstorable(this.read(reads, where), []);
  }

  /** Says whether any row was counted as written. */
  async write(values: Values<Column>, where: Match<Column>[]): Promise<boolean> {
    // SQLite does not count what a view's trigger writes, but it does return the rows.
    const isUncounted = this.dialect.name === 'sqlite' && this.isView;
    const bound = new Map([...values].map(([column, value]) => [column, this.bindable(column, value)]));
    return (await this.update(bound, this.conditions(where), isUncounted ? sql`returning 1` : undefined)) > 0;
  }

  async swap({ where, field, from, to, also = new Map(), isClaim }: Swap<Column>): Promise<boolean> {
    const { name } = this.dialect;
    const holding = (text: string | null): Match<Column>[] => [...where, { field, holds: text }];
    const holds = async (text: string | null): Promise<boolean> =>
      (await this.rows([raw(1)], this.conditions(holding(text)))).length > 0;
    const write = (): Promise<boolean> => this.write(new Map([...also, [field, to]]), holding(from));
    // A trigger decides the count for a view, and SQL Server adds up what any trigger writes.
    // Without the FOUND_ROWS flag, MySQL does not count a row that already had the new value.
    if (!field.isInView && name !== 'mssql' && from !== to) {
      // A trigger can keep the old value and still have the row counted. An UPDATE that changes nothing looks
      // for that value again, because a SELECT might be sent to a replica that lags.
      return (await write()) && !(await this.write(new Map([[field, field.ref]]), holding(from)));
    }

    if (!(await holds(from))) return false;
    const isCounted = await write();
    if (!isCounted && from !== to && (isClaim || name === 'sqlite' || name === 'mysql')) return false;
    return typeof to === 'boolean' ? !(await holds(from)) : holds(to);
  }

  async canHold(column: Column, name: string): Promise<boolean> {
    const isOfItsType = column.kind === 'binary' || keyValue(this.dialect, column, name) !== undefined;
    if (!isSendable(name) || !isOfItsType || !fits(column, name)) return false;
    if (this.dialect.name !== 'mysql' || /^[ -~]*$/.test(name)) return true;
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

  async insert(values: Values<Column>): Promise<AccountId | undefined> {
    const columns = join([...values.keys()].map(({ ref }) => ref));
    const bound = join([...values].map(([column, value]) => this.bindable(column, value)));
    await this.connection.execute(sql`insert into ${this.ref} (${columns}) values (${bound})`);
    return undefined;
  }

  refusal(error: unknown, _names: Column[]): 'name' | 'key' | undefined {
    const cause = this.causeOf(error);
    if (!this.dialect.isDuplicate(cause)) return this.dialect.isUnstorable(cause) ? 'name' : undefined;
    return ON_PRIMARY_KEY.test(`${String(cause.code)} ${String(cause.message)}`) ? 'key' : 'name';
  }

  async remove(where: Match<Column>[]): Promise<void> {
    await this.connection.execute(sql`delete from ${this.ref} where ${all(this.conditions(where))}`);
  }

  async howToWiden(column: Column, width: number): Promise<string> {
    if (!column.isInView) return this.dialect.widen(this.connection, this.name, column, width);
    const view = quoteTable(this.name, this.dialect.quote);
    return `-- ${view} is a view. Widen the column behind its ${column.name} to ${width}, and make the view again.`;
  }
}
