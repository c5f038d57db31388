import type { Fragment } from '@saltcellar/sql/shared';
import { createModelStore } from './model-table.js';
import { assertModel, settingsOf, type FieldName, type OrmStore, type OrmStoreOptions } from './options.js';
import { dialectNamed, render, type SqlModel } from './sql-model.js';

// The parts of Sequelize that are used. Its own types are not imported, since it may not be installed.
interface Instance {
  get(name: string): unknown;
  getDataValue(name: string): unknown;
}

interface Model {
  name: string;
  _scope?: { where?: unknown };
  sequelize: {
    getDialect(): string;
    escape(value: unknown): string;
    literal(text: string): unknown;
    query<Result>(text: string, options: object): Promise<Result>;
  };
  getTableName(): string | { schema: string; tableName: string; delimiter: string };
  getAttributes(): Record<string, { field: string; type: { key?: string }; defaultValue?: unknown }>;
  findAll(options: object): Promise<Instance[]>;
  create(values: object, options: object): Promise<Instance>;
}

const AND = Symbol.for('and');

function describe(model: Model): SqlModel {
  const { sequelize } = model;
  const dialect = dialectNamed(sequelize.getDialect());
  const table = model.getTableName();
  // Not bound: on MySQL each statement would be prepared, and kept, until the server had room for no more.
  const textOf = (statement: Fragment): string =>
    render(dialect, statement, (value) => sequelize.escape(value))[0];
  // Sequelize logs every statement by default, and these hold hashes.
  const run = <Result>(statement: Fragment, type: string): Promise<Result> =>
    sequelize.query(textOf(statement), { type, logging: false, useMaster: true });

  return {
    name: model.name,
    alias: model.name,
    table:
      typeof table === 'string'
        ? { schema: undefined, name: table }
        : dialect.name === 'postgres'
          ? { schema: table.schema, name: table.tableName }
          : { schema: undefined, name: table.schema + table.delimiter + table.tableName },
    fields: Object.entries(model.getAttributes())
      .filter(([, { type }]) => type.key !== 'VIRTUAL')
      .map(([name, { field, type, defaultValue }]) => ({
        name,
        column: field,
        isBoolean: type.key === 'BOOLEAN',
        hasDefault: defaultValue !== undefined,
      })),
    connection: {
      dialect,
      query: (statement) => run(statement, 'SELECT'),
      execute: (statement) => run(statement, 'BULKUPDATE'),
    },

    async load({ fields, texts, where }) {
      const computed = texts.map((text, index) => [sequelize.literal(textOf(text)), `text${index}`]);
      const rows = await model.findAll({
        attributes: [...new Set(fields), ...computed],
        // Ours would replace an `and` of the scope's own.
        where: { [AND]: [model._scope?.where ?? {}, sequelize.literal(textOf(where))] },
        useMaster: true,
        raw: false,
      });
      return rows.map((row) => ({
        fields: fields.map((field) => row.get(field)),
        texts: texts.map((_text, index) => row.getDataValue(`text${index}`)),
      }));
    },

    // A validator of the hash's field was written for passwords.
    create: async (values, { id, hash }) => (await model.create(values, { skip: [hash] })).getDataValue(id),
  };
}

/** Makes a user store over a Sequelize model. */
export function createSequelizeStore<
  Attributes,
  Shown extends FieldName<Attributes> = never,
  Id extends string = 'id',
  Username extends string = 'username',
>(
  model: new (...args: never[]) => { _attributes: Attributes },
  options: OrmStoreOptions<Attributes, Shown, Id, Username> = {},
): OrmStore<Attributes, Shown, Id | Username> {
  assertModel(model, ['sequelize', 'getAttributes'], 'a Sequelize model that has been initialised');
  return createModelStore(settingsOf('createSequelizeStore', options), () =>
    describe(model as unknown as Model),
  );
}
