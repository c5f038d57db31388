import type { Fragment } from '@saltcellar/sql/shared';
import { createModelStore } from './model-store.js';
import {
  assertModel,
  resolveOrmSettings,
  type FieldName,
  type OrmStore,
  type OrmStoreOptions,
} from './options.js';
import { create, mayFill, validate } from './sequelize-sign-up.js';
import type { Model } from './sequelize-types.js';
import { dialectNamed, render, type SqlModel } from './sql-model.js';

const AND = Symbol.for('and');

async function isValid(model: Model, field: string, text: string): Promise<boolean> {
  try {
    // The hooks are left out, because they expect a whole row.
    await model.build({ [field]: text }).validate({ fields: [field], hooks: false });
    return true;
  } catch (error) {
    const { name, errors = [] } = error as { name?: string; errors?: { path: string }[] };
    if (name !== 'SequelizeValidationError') throw error;
    // Validators of the whole row run too. They see only this field, so their verdict is ignored.
    return !errors.some(({ path }) => path === field);
  }
}

function describe(model: Model): SqlModel {
  const { sequelize } = model;
  const dialect = dialectNamed(sequelize.getDialect());
  const table = model.getTableName();
  // Values are escaped and not bound. On MySQL each bound statement would stay prepared until the server ran
  // out of room.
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
        : dialect.name === 'postgres' || dialect.name === 'mssql'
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

    async load({ fields, texts, where, isSensitive }) {
      const computed = texts.map((text, index) => [sequelize.literal(textOf(text)), `text${index}`]);
      const rows = await model.findAll({
        attributes: [...new Set(fields), ...computed],
        // The scope's condition is repeated, because our `and` would otherwise replace one of its own.
        where: { [AND]: [model._scope?.where ?? {}, sequelize.literal(textOf(where))] },
        useMaster: true,
        raw: false,
        ...(isSensitive && { logging: false }),
      });
      return rows.map((row) => ({
        fields: fields.map((field) => row.get(field)),
        texts: texts.map((_text, index) => row.getDataValue(`text${index}`)),
      }));
    },

    mayFill: (field) => mayFill(model, field),
    applySetters: (field, text) => model.build({ [field]: text }).getDataValue(field),
    isValid: (field, text) => isValid(model, field, text),
    validate: (values, hash) => validate(model, values, hash),
    create: async (values, { id, hash }) => (await create(model, values, hash)).getDataValue(id),
  };
}

/**
 * Makes a user store over a Sequelize model that has been initialised. `options.fields` says which field holds
 * what.
 */
export function createSequelizeStore<
  Attributes,
  Shown extends FieldName<Attributes> = never,
  Id extends string = 'id',
  Username extends string = 'username',
>(
  model: new (...args: never[]) => { _attributes: Attributes },
  options: OrmStoreOptions<Attributes, Shown, Id, Username> = {},
): OrmStore<Attributes, Shown, Id | Username> {
  assertModel(model, ['sequelize', 'getAttributes'], 'an initialised model of Sequelize 6.12 or later');
  return createModelStore(resolveOrmSettings('createSequelizeStore', options), () =>
    describe(model as unknown as Model),
  );
}
