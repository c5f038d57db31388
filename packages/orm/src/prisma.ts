import { invalidArgument, invalidOption } from '@saltcellar/core/internal';
import type { Fragment } from '@saltcellar/sql/shared';
import { createModelStore } from './model-store.js';
import {
  assertModel,
  resolveOrmSettings,
  type FieldName,
  type OrmStore,
  type OrmStoreOptions,
} from './options.js';
import { rawConverter } from './prisma-raw-values.js';
import { dialectNamed, render, type SqlModel } from './sql-model.js';

// The parts of Prisma that are used. Its types are generated for each app, so they cannot be imported.
type Row = Record<string, unknown>;

interface DataModel {
  dbName?: string | null;
  schema?: string | null;
  fields: { name: string; kind: string; type: string; dbName?: string | null }[];
}

interface Adapter {
  options?: { schema?: string };
  /** Prisma 5 wraps the adapter, and keeps only its methods. */
  getConnectionInfo?(): { value?: { schemaName?: string } };
}

/** Prisma has no public way to ask for a model's table and columns. */
interface Client {
  _activeProvider: string;
  _runtimeDataModel?: { models: Record<string, DataModel> };
  _engineConfig?: { adapter?: Adapter; inlineSchema?: string };
  _extensions?: { isEmpty?(): boolean };
  /** What `$use` has added, in the versions that have it. */
  _middlewares?: { length?(): number };
  $queryRawUnsafe<Result>(text: string, ...values: unknown[]): Promise<Result>;
  $executeRawUnsafe(text: string, ...values: unknown[]): Promise<number>;
}

interface Delegate {
  $name: string;
  $parent: Client;
  findMany(query: { where: Row; select: Row }): Promise<Row[]>;
  create(query: { data: Row; select: Row }): Promise<Row>;
}

const EXPECTED = 'a model of a Prisma client of version 5.22 or later, such as prisma.user';

const DEFAULT_SCHEMAS: Partial<Record<string, string>> = { postgres: 'public', mssql: 'dbo' };
/** What comes before the number of a parameter. The other databases take a question mark. */
const NUMBERED_MARKS: Partial<Record<string, string>> = { postgres: '$', mssql: '@P' };

/** Whether no extension or middleware could hide a row or change a value. */
function isUnextended(delegate: Delegate): boolean {
  const { $name: name, $parent: client } = delegate;
  const { _extensions, _middlewares } = client;
  // `$parent` is the client before the last extension, so an extended model is not the one that it has.
  const isParentsOwn = Reflect.get(client, name.charAt(0).toLowerCase() + name.slice(1)) === delegate;
  const hasNoMiddleware = _middlewares === undefined || _middlewares.length?.() === 0;
  return isParentsOwn && _extensions?.isEmpty?.() === true && hasNoMiddleware;
}

function describe(delegate: Delegate, id: string): SqlModel {
  const { $name: name, $parent: client } = delegate;
  const model = client._runtimeDataModel?.models[name];
  const { adapter, inlineSchema = '' } = client._engineConfig ?? {};
  if (!model) throw invalidArgument('The first argument', EXPECTED);
  // If the client did not tell a model's schema, hashes could be read from another table of that name.
  if (!model.schema && /^\s*@@schema/m.test(inlineSchema)) {
    throw invalidOption(
      `This Prisma client does not say which @@schema the model ${name} is in. Use the SQL store, with table: 'schema.table'.`,
    );
  }
  const dialect = dialectNamed(client._activeProvider);
  // With a driver adapter Prisma names the schema in its own queries. Ours must too, or they would follow the
  // search path.
  const adapterSchema = adapter?.options?.schema ?? adapter?.getConnectionInfo?.().value?.schemaName;
  const schema = model.schema ?? adapterSchema ?? (adapter && DEFAULT_SCHEMAS[dialect.name]);
  const mark = NUMBERED_MARKS[dialect.name];

  function parameters(statement: Fragment): [string, ...unknown[]] {
    const [text, values] = render(dialect, statement, (_value, index) =>
      mark ? `${mark}${index + 1}` : '?',
    );
    return [text, ...values];
  }

  return {
    name,
    table: { schema, name: model.dbName ?? name },
    lowerCasesGuids: true,
    fields: model.fields
      .filter(({ kind }) => kind !== 'object')
      .map((field) => ({
        name: field.name,
        column: field.dbName ?? field.name,
        isBoolean: field.type === 'Boolean',
        hasDefault: false,
      })),
    connection: {
      dialect,
      query: (statement) => client.$queryRawUnsafe(...parameters(statement)),
      execute: (statement) => client.$executeRawUnsafe(...parameters(statement)),
    },

    isUnextended: () => isUnextended(delegate),
    rawConverter(fieldName, column) {
      const field = model.fields.find((each) => each.name === fieldName);
      return field && rawConverter(field, column, dialect, inlineSchema);
    },

    /** SQL finds the rows. The model, whose extensions may hide some, is then asked for each by its key. */
    async load({ fields, runRaw }) {
      const select = Object.fromEntries([id, ...fields].map((field) => [field, true]));
      const found = await runRaw();
      // A miss makes as many queries as a hit.
      if (found.length === 0) await delegate.findMany({ where: { [id]: { in: [] } }, select });
      const rows = [];
      for (const { key, texts } of found) {
        const [row, another] = await delegate.findMany({ where: key, select });
        if (row && !another) rows.push({ fields: fields.map((field) => row[field]), texts });
      }
      return rows;
    },

    // The client knows a field's default only from the text of the schema.
    mayFill: (field) =>
      !isUnextended(delegate) ||
      inlineSchema === '' ||
      new RegExp(`^\\s*${field}\\s.*@(default|updatedAt)`, 'm').test(inlineSchema),

    create: async (data) => (await delegate.create({ data, select: { [id]: true } }))[id],
  };
}

type ScalarsOf<Model> = Model extends { [key: symbol]: { types: { payload: { scalars: infer Scalars } } } }
  ? Scalars
  : Row;

/**
 * Makes a user store over a model of a Prisma client, such as `prisma.user`. `options.fields` says which field
 * holds what.
 */
export function createPrismaStore<
  Model extends { findMany: unknown },
  Shown extends FieldName<ScalarsOf<Model>> = never,
  Id extends string = 'id',
  Username extends string = 'username',
>(
  model: Model,
  options: OrmStoreOptions<ScalarsOf<Model>, Shown, Id, Username> = {},
): OrmStore<ScalarsOf<Model>, Shown, Id | Username> {
  assertModel(model, ['$parent', '$name'], EXPECTED);
  const settings = resolveOrmSettings('createPrismaStore', options);
  return createModelStore(settings, () => describe(model as unknown as Delegate, settings.names.id));
}
