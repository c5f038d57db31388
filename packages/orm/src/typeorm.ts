import { invalidOption } from '@saltcellar/core/internal';
import { mysqlLiteral, type Fragment } from '@saltcellar/sql/shared';
import { createModelStore } from './model-store.js';
import {
  assertModel,
  resolveOrmSettings,
  type FieldName,
  type OrmStore,
  type OrmStoreOptions,
} from './options.js';
import { dialectNamed, render, type SqlModel } from './sql-model.js';

// The parts of TypeORM that are used. Its own types are not imported, since it may not be installed.
type Row = Record<string, unknown>;

interface ColumnMetadata {
  propertyPath: string;
  databaseName: string;
  type: unknown;
  isVirtualProperty: boolean;
  isSelect: boolean;
  isGenerated: boolean;
  isVersion: boolean;
  isCreateDate: boolean;
  isUpdateDate: boolean;
  default?: unknown;
  transformer?: unknown;
  getEntityValue(entity: object): unknown;
  setEntityValue(entity: object, value: unknown): void;
}

interface QueryRunner {
  query: (
    text: string,
    values?: unknown[],
    isStructured?: boolean,
  ) => Promise<{ records: Row[]; affected?: number }>;
  release(): Promise<void>;
  manager: { insert(target: unknown, entity: object): Promise<unknown> };
}

interface QueryBuilder {
  select(selection: never[]): this;
  addSelect(selection: string, alias: string): this;
  where(text: string, parameters: Row): this;
  cache(isOn: boolean): this;
  getRawMany(): Promise<Row[]>;
}

interface DataSource {
  options: { type: string };
  isInitialized: boolean;
  subscribers: { beforeInsert?: unknown }[];
  createQueryRunner(mode: 'master'): QueryRunner;
  driver: {
    escapeQueryWithParameters(text: string, parameters: Row, native: Row): [string, unknown[]];
    prepareHydratedValue(value: unknown, column: ColumnMetadata | undefined): unknown;
  };
}

interface Repository {
  target: unknown;
  manager: { dataSource?: DataSource; connection: DataSource; queryRunner?: QueryRunner };
  metadata: {
    name: string;
    tableName: string;
    schema?: string;
    database?: string;
    columns: ColumnMetadata[];
    beforeInsertListeners: unknown[];
  };
  create(): object;
  createQueryBuilder(alias: string, runner: QueryRunner): QueryBuilder;
}

const ALIAS = 'account';

const dataSourceOf = ({ manager }: Repository): DataSource => manager.dataSource ?? manager.connection;

/**
 * Sends text and objects as hex. mysql2 would use escapes that the server may not honour, and spread an object
 * into the statement.
 */
function safeForMysql(value: unknown): unknown {
  const isPlain =
    typeof value === 'object' && value && !(value instanceof Date) && !ArrayBuffer.isView(value);
  if (typeof value !== 'string' && (!isPlain || typeof Reflect.get(value, 'toSqlString') === 'function'))
    return value;
  return { toSqlString: () => mysqlLiteral(typeof value === 'string' ? value : JSON.stringify(value)) };
}

/** Inserts in one transaction share a runner, so its own `query` is restored only when the last of them ends. */
const guarded = new WeakMap<QueryRunner, { query: QueryRunner['query']; inserts: number }>();

async function withSafeValues(runner: QueryRunner, insert: () => Promise<unknown>): Promise<void> {
  const guard = guarded.get(runner) ?? { query: runner.query, inserts: 0 };
  guarded.set(runner, guard);
  guard.inserts++;
  runner.query = (text, given, ...rest) => guard.query.call(runner, text, given?.map(safeForMysql), ...rest);
  try {
    await insert();
  } finally {
    if (--guard.inserts === 0) {
      runner.query = guard.query;
      guarded.delete(runner);
    }
  }
}

function mayFill(repository: Repository, column: ColumnMetadata): boolean {
  const isAutomatic = column.isGenerated || column.isVersion || column.isCreateDate || column.isUpdateDate;
  return (
    isAutomatic ||
    column.default !== undefined ||
    column.transformer !== undefined ||
    repository.metadata.beforeInsertListeners.length > 0 ||
    dataSourceOf(repository).subscribers.some(({ beforeInsert }) => beforeInsert !== undefined)
  );
}

function describe(repository: Repository): SqlModel {
  const dataSource = dataSourceOf(repository);
  const { driver } = dataSource;
  const dialect = dialectNamed(dataSource.options.type);
  const { name, tableName, schema, database } = repository.metadata;
  const columns = repository.metadata.columns.filter((column) => !column.isVirtualProperty);
  const columnOf = (field: string): ColumnMetadata | undefined =>
    columns.find((each) => each.propertyPath === field);
  const blank = repository.create();

  /** Runs `work` in the repository's transaction if it has one, and never on a replica. */
  async function withRunner<Result>(work: (runner: QueryRunner) => Promise<Result>): Promise<Result> {
    const { queryRunner } = repository.manager;
    if (queryRunner) return work(queryRunner);
    const runner = dataSource.createQueryRunner('master');
    return work(runner).finally(() => runner.release());
  }
  function named(statement: Fragment): [string, Row] {
    const [text, values] = render(dialect, statement, (_value, index) => `:value${index}`);
    return [text, Object.fromEntries(values.map((value, index) => [`value${index}`, value]))];
  }
  function run(text: string, parameters: Row): ReturnType<QueryRunner['query']> {
    return withRunner((runner) =>
      runner.query(...driver.escapeQueryWithParameters(text, parameters, {}), true),
    );
  }

  return {
    name,
    table: {
      name: tableName,
      schema: { postgres: schema, mssql: schema, mysql: database }[dialect.name as string],
    },
    fields: columns.map((column) => ({
      name: column.propertyPath,
      column: column.databaseName,
      isBoolean: [Boolean, 'boolean', 'bool'].includes(column.type as string),
      hasDefault: column.getEntityValue(blank) !== undefined,
    })),
    connection: {
      dialect,
      query: async <Result>(statement: Fragment) => (await run(...named(statement))).records as Result[],
      async execute(statement) {
        const [text, parameters] = named(statement);
        // With the driver sqlite3, rows are counted only if the statement begins in capitals.
        const capitalized = text.replace(/^\w+/, (verb) => verb.toUpperCase());
        return (await run(capitalized, parameters)).affected ?? 0;
      },
    },

    load: ({ fields, texts, where }) =>
      withRunner(async (runner) => {
        const query = repository.createQueryBuilder(ALIAS, runner).select([]).cache(false);
        // TypeORM would repeat the alias of a field that is selected twice, and node-mssql make a list of its values.
        for (const field of new Set(fields))
          query.addSelect(`${ALIAS}.${field}`, `field${fields.indexOf(field)}`);
        texts.forEach((text, index) => query.addSelect(named(text)[0], `text${index}`));
        return (await query.where(...named(where)).getRawMany()).map((row) => ({
          fields: fields.map((field) =>
            driver.prepareHydratedValue(row[`field${fields.indexOf(field)}`], columnOf(field)),
          ),
          texts: texts.map((_text, index) => row[`text${index}`]),
        }));
      }),

    mayFill: (field) => mayFill(repository, columnOf(field) as ColumnMetadata),

    create: (values, { id }) =>
      withRunner(async (runner) => {
        const entity = repository.create();
        for (const [field, value] of Object.entries(values)) columnOf(field)?.setEntityValue(entity, value);
        // Not `save`, which would overwrite a row that has the same id.
        const insert = (): Promise<unknown> => runner.manager.insert(repository.target, entity);
        await (dialect.name === 'mysql' ? withSafeValues(runner, insert) : insert());
        return columnOf(id)?.getEntityValue(entity);
      }),
  };
}

/** `save()` writes back each loaded field that differs from the row, so a stale entity would undo a logout. */
function assertDevicesNotSelected({ metadata }: Repository, devices: string | undefined): void {
  if (!metadata.columns.some((column) => column.propertyPath === devices && column.isSelect)) return;
  throw invalidOption(
    `Give ${metadata.name}.${devices} the column option \`select: false\`. Otherwise saving an entity that was ` +
      'loaded before a logout would undo that logout.',
  );
}

/** Makes a user store over a TypeORM repository, as from `dataSource.getRepository(User)`. */
export function createTypeOrmStore<
  Entity,
  Shown extends FieldName<Entity> = never,
  Id extends string = 'id',
  Username extends string = 'username',
>(
  repository: { findOneByOrFail(where: never): Promise<Entity> },
  options: OrmStoreOptions<Entity, Shown, Id, Username> = {},
): OrmStore<Entity, Shown, Id | Username> {
  assertModel(
    repository,
    ['manager', 'target'],
    'a TypeORM repository, as from dataSource.getRepository(User)',
  );
  const known = repository as unknown as Repository;
  const settings = resolveOrmSettings('createTypeOrmStore', options);
  const describeChecked = (): SqlModel => {
    assertDevicesNotSelected(known, settings.names.devices);
    return describe(known);
  };
  return createModelStore(settings, describeChecked, dataSourceOf(known).isInitialized);
}
