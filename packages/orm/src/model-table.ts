// The table behind a model of TypeORM, Prisma or Sequelize.
import type { AccountId } from '@saltcellar/core';
import { invalidOption } from '@saltcellar/core/internal';
import {
  all,
  toFieldType,
  parseKey,
  raw,
  selectionOf,
  sql,
  Table,
  parseTime,
  type Column,
  type ColumnInfo,
  type DriverError,
  type Condition,
  type FieldRead,
  type Settings,
  type ValidationFailure,
  type CompareAndSwap,
  type FieldValues,
} from '@saltcellar/sql/shared';
import { rethrowHookError } from './hook-errors.js';
import { columnsWithInvalidText } from './invalid-text.js';
import { areAllAmong, requireField, jsonSafe } from './options.js';
import { driverErrorOf } from './orm-errors.js';
import type { Converter, Query, SqlModel } from './sql-model.js';

/** A look-up that needs no query of the model's own. Each converter gives the value that the model would. */
interface RawPlan {
  reads: FieldRead<Column>[];
  converters: Converter[];
}

/**
 * Whether the model should read this value. It knows the zone of its times, and the types that `user` promises.
 */
const isTyped = ([{ kind }, as]: FieldRead): boolean =>
  as.startsWith('shown') || (as === 'time' && kind === 'time');

function forModel(column: Column, given: unknown): unknown {
  const value = toFieldType(column, given);
  if (column.kind === 'binary' && typeof value === 'string') return Buffer.from(value);
  return column.kind === 'text' && value instanceof Date ? value.toISOString() : value;
}

export class ModelTable extends Table {
  readonly #model: SqlModel;
  readonly #names: Settings['names'];
  readonly #rawPlans = new WeakMap<FieldRead<Column>[], RawPlan | undefined>();

  constructor(model: SqlModel, { names }: Settings, described: ColumnInfo[]) {
    const columns = described.map((column): ColumnInfo => {
      const field = model.fields.find((each) => each.column === column.name);
      const hasDefault = column.hasDefault || field?.hasDefault === true;
      return { ...column, hasDefault, kind: field?.isBoolean ? 'flag' : column.kind };
    });
    super(model.connection, model.table, columns);
    this.#model = model;
    this.#names = names;
  }

  field(name: string, namedBy: string): Column {
    const field = requireField(this.#model, name, namedBy);
    const column = this.columns.find((each) => each.name === field.column);
    if (column) return column;
    throw invalidOption(`${namedBy}: the table ${this.name.name} has no column "${field.column}".`);
  }

  get #id(): Column {
    return this.field(this.#names.id, 'fields.id');
  }

  #nameOf({ name }: Column): string {
    return this.#model.fields.find(({ column }) => column === name)?.name ?? name;
  }

  #typedKey(column: Column, text: string): unknown {
    if (column.kind === 'binary') return Buffer.from(text, 'hex');
    const key = parseKey(column, text);
    return column.kind === 'integer' && typeof key === 'string' ? BigInt(key) : key;
  }

  /**
   * Runs a raw query, and gives each row's id and tenant. Raw SQL also reaches rows that the model hides, such
   * as another tenant's, so this throws if any other row has the same id and tenant.
   */
  async #runRaw(texts: Query['texts'], where: Query['where']): ReturnType<Query['runRaw']> {
    const keys = [this.#names.id, this.#names.scope]
      .filter((name) => name !== undefined)
      .map((name) => {
        const column = this.field(name, 'fields');
        return { name, column, ...selectionOf(this.dialect, [column, 'key']) };
      });
    const same = keys.map(({ column: { ref } }) => sql`other.${ref} = ${this.ref}.${ref}`);
    const rowsWithKey = sql`(select count(*) from ${this.ref} as other where ${all(same)})`;
    const rows = await this.rows([rowsWithKey, ...keys.map(({ select }) => select), ...texts], [where]);
    if (rows.some(([count]) => Number(count) > 1)) {
      throw invalidOption(
        `fields.id: rows of ${this.name.name} share one "${this.#names.id}". Name a unique field, or map the tenant as fields.scope.`,
      );
    }
    return rows.map(([, ...row]) => ({
      key: Object.fromEntries(
        keys.map(({ name, column, read }, at) => [name, this.#typedKey(column, String(read(row[at])))]),
      ),
      texts: row.slice(keys.length),
    }));
  }

  /** The reads that the model answers. The others are read as the SQL store reads them. */
  async #typedReads(reads: FieldRead<Column>[], matches: Condition<Column>[]): Promise<FieldRead<Column>[]> {
    const typed = reads.filter(isTyped);
    if (this.dialect.name !== 'sqlite') return typed;
    const columns = typed.map(([column]) => column);
    const invalid = await columnsWithInvalidText(this, columns, this.conditions(matches));
    return typed.filter(([column]) => !invalid.has(column));
  }

  /** Undefined if any of the values can be read only by the model. */
  #makeRawPlan(reads: FieldRead<Column>[]): RawPlan | undefined {
    const plan: RawPlan = { reads: [], converters: [] };
    for (const read of reads) {
      const [column, as] = read;
      const converter = isTyped(read) ? this.#model.rawConverter?.(this.#nameOf(column), column) : jsonSafe;
      if (!converter) return undefined;
      // The ORM's connection reads a time in the zone in which the model wrote it.
      plan.reads.push(as === 'time' && isTyped(read) ? [column, 'shown'] : read);
      plan.converters.push(converter);
    }
    return plan;
  }

  /** Spells a GUID of SQL Server as the model does, so that an account's id equals the one in the app's own rows. */
  #spellKey<Value>(column: Column, value: Value): Value | string {
    if (this.dialect.name !== 'mssql' || column.kind !== 'uuid' || typeof value !== 'string') return value;
    return this.#model.lowerCasesGuids ? value.toLowerCase() : value.toUpperCase();
  }

  protected override async read(
    reads: FieldRead<Column>[],
    matches: Condition<Column>[],
  ): Promise<unknown[][]> {
    const rows = await this.#readRows(reads, matches);
    if (this.dialect.name !== 'mssql') return rows;
    return rows.map((row) =>
      reads.map(([column, as], at) =>
        as === 'key' || as === 'shownKey' ? this.#spellKey(column, row[at]) : row[at],
      ),
    );
  }

  async #readRows(reads: FieldRead<Column>[], matches: Condition<Column>[]): Promise<unknown[][]> {
    if (!this.#model.isUnextended?.()) return this.#readThroughModel(reads, matches);
    if (!this.#rawPlans.has(reads)) this.#rawPlans.set(reads, this.#makeRawPlan(reads));
    const plan = this.#rawPlans.get(reads);
    if (!plan) return this.#readThroughModel(reads, matches);
    const rows = await super.read(plan.reads, matches);
    return rows.map((row) => plan.converters.map((convert, index) => convert(row[index])));
  }

  async #readThroughModel(reads: FieldRead<Column>[], matches: Condition<Column>[]): Promise<unknown[][]> {
    const { dialect } = this;
    const { alias } = this.#model;
    const qualified = (column: Column): Column =>
      alias ? { ...column, ref: sql`${raw(dialect.quote(alias))}.${column.ref}` } : column;
    const where = all(this.conditions(matches.map((match) => ({ ...match, field: qualified(match.field) }))));
    const typed = await this.#typedReads(reads, matches);
    const untyped = reads.filter((read) => !typed.includes(read) || read[1] === 'shownKey');
    const selections = untyped.map(([column, as]) => selectionOf(dialect, [qualified(column), as]));
    const texts = selections.map(({ select }) => select);
    const fields = typed.map(([column]) => this.#nameOf(column));

    const rows = await this.#model.load({
      fields,
      texts,
      where,
      isSensitive: matches.some((match) => 'holds' in match),
      runRaw: () => this.#runRaw(texts, where),
    });
    return rows.map((row) =>
      reads.map((read) => {
        const at = untyped.indexOf(read);
        const value = row.fields[typed.indexOf(read)] as Date | string | number | null | undefined;
        // A numeric id is taken from its text, because SQLite's drivers round a large one.
        if (!typed.includes(read) || (at >= 0 && typeof value === 'number'))
          return selections[at]?.read(row.texts[at]);
        return read[1] !== 'time' || value instanceof Date ? jsonSafe(value) : parseTime(String(value ?? ''));
      }),
    );
  }

  protected override bindable(column: Column, given: unknown): unknown {
    const value = toFieldType(column, given);
    // A datetimeoffset carries its own zone.
    const isInModelsZone = column.kind === 'time' && column.type !== 'datetimeoffset';
    if (!(value instanceof Date) || !isInModelsZone) return super.bindable(column, value);
    // The ORM formats a Date in the zone that the model reads. The milliseconds are dropped, because MySQL
    // would round them up.
    return new Date(value.getTime() - value.getUTCMilliseconds());
  }

  protected override causeOf(error: unknown): DriverError {
    return driverErrorOf(error, this.#id.name);
  }

  /** The UPDATE bypasses the model and its hooks, so this first checks that the model does not hide the row. */
  override async swap(swap: CompareAndSwap<Column>): Promise<boolean> {
    const shown = await this.select([[this.#id, 'key']], swap.where);
    if (shown.length !== 1) return false;
    await this.#runRaw([], all(this.conditions(swap.where)));
    return super.swap(swap);
  }

  override keyValue(column: Column, text: string): unknown {
    return super.keyValue(column, text) === undefined ? undefined : this.#typedKey(column, text);
  }

  applySetters(column: Column, text: string): unknown {
    return this.#model.applySetters?.(this.#nameOf(column), text);
  }

  async isValid(column: Column, text: string): Promise<boolean> {
    return this.#model.isValid?.(this.#nameOf(column), text) ?? true;
  }

  override async mayFill(column: Column, values: FieldValues<Column>): Promise<boolean> {
    return this.#model.mayFill(this.#nameOf(column)) || super.mayFill(column, values);
  }

  #recordOf(values: FieldValues<Column>): Record<string, unknown> {
    return Object.fromEntries(
      [...values].map(([column, value]) => [this.#nameOf(column), forModel(column, value)]),
    );
  }

  async validate(values: FieldValues<Column>): Promise<ValidationFailure | undefined> {
    return this.#model.validate?.(this.#recordOf(values), this.#names.hash);
  }

  override async insert(values: FieldValues<Column>): Promise<AccountId | undefined> {
    const created = this.#model.create(this.#recordOf(values), this.#names);
    const key = (await created.catch(rethrowHookError)) as AccountId | Uint8Array;
    const text = ArrayBuffer.isView(key) ? Buffer.from(key).toString('hex') : String(key);
    return parseKey(this.#id, this.#spellKey(this.#id, text)) ?? undefined;
  }

  override classifyWriteError(error: unknown, names: Column[]): 'name' | 'key' | undefined {
    const { parent, errors } = error as { parent?: unknown; errors?: { path: string }[] };
    const invalid = !parent && Array.isArray(errors) ? errors.map(({ path }) => path) : [];
    const typed = names.map((column) => ({ name: this.#nameOf(column) }));
    return areAllAmong(invalid, typed) ? 'name' : super.classifyWriteError(error, names);
  }
}
