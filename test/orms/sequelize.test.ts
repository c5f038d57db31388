import { createRequire } from 'node:module';
import { createSequelizeStore } from 'saltcellar/orm';
import { afterAll, expect, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { mysql2With } from './mysql-sessions.js';
import { FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';
import { COLUMNS, MYSQL_SESSION, tablesIn } from './tables.js';

const require = createRequire(import.meta.url);

for (const version of ['sequelize', 'sequelize-oldest']) {
  onDatabases(version, (database) => {
    const { url, pick } = database;
    const { Sequelize, DataTypes, Op } = require(version);
    const tables = tablesIn(database, 'timestamptz');
    const logged = [];
    const sequelize = new Sequelize(pick({ mssql: url.split('?')[0], other: url }), {
      dialectModule: pick({
        sqlite: () => require('./sqlite3.cjs'),
        postgres: () => require('pg'),
        mssql: () => require('tedious'),
        mysql: () => mysql2With('mysql2-oldest', MYSQL_SESSION),
      })(),
      ...pick({ mssql: { dialectOptions: { options: { trustServerCertificate: true } } }, other: {} }),
      logging: (text) => logged.push(text),
    });
    afterAll(() => sequelize.close());

    const ids = {
      integer: { type: DataTypes.INTEGER, autoIncrement: true },
      bigint: { type: DataTypes.BIGINT },
      uuid: { type: DataTypes.UUID, defaultValue: DataTypes.UUIDV4 },
    };
    const define = (name, model, defaultScope = { attributes: { exclude: ['password'] } }) =>
      sequelize.define(
        name,
        {
          id: { ...ids[MODELS[model]], primaryKey: true },
          username: { type: DataTypes.STRING, field: COLUMNS.username, validate: { notContains: 'admin' } },
          password: {
            type: DataTypes.STRING,
            validate: { len: [8, 30] },
            get: () => 'hidden',
          },
          ...Object.fromEntries(
            ['email', 'stamp', 'history', 'devices', 'factor', 'tenant'].map((each) => [
              each,
              DataTypes.STRING,
            ]),
          ),
          role: { type: DataTypes.STRING, defaultValue: 'member', validate: { notContains: 'admin' } },
          confirmed: DataTypes.BOOLEAN,
          factorOn: DataTypes.BOOLEAN,
          changedAt: { type: DataTypes.DATE, field: COLUMNS.changedAt },
          deletedAt: { type: DataTypes.DATE, field: COLUMNS.deletedAt },
        },
        {
          tableName: tables.nameOf(model),
          paranoid: true,
          createdAt: false,
          updatedAt: false,
          defaultScope,
          hooks: {
            beforeSave: (user) => user.setDataValue('password', hashAgain(user.getDataValue('password'))),
          },
        },
      );
    const models = Object.fromEntries(Object.keys(MODELS).map((model) => [model, define(model, model)]));
    const store = (model, options) => createSequelizeStore(models[model], options);

    ormSuite({ ...tables, store, roundsNewIds: database.kind === 'sqlite', queries: () => logged.length });

    test("a scope's conditions and joins are kept", async () => {
      const Scoped = define('scoped', 'users', { where: { [Op.and]: [{ role: 'staff' }] } });
      Scoped.belongsTo(models.loose, { foreignKey: 'id', as: 'twin' });
      Scoped.addScope('joined', { include: [{ association: 'twin', required: false }] });
      const plain = store('users', { fields: FIELDS });
      await plain.create(newAccount('outsider'), {});
      await plain.create(newAccount('insider', { profile: { role: 'staff' } }), {});
      const scoped = createSequelizeStore(Scoped.scope('defaultScope', 'joined'), { fields: FIELDS });
      expect(await scoped.findByUsername('outsider', {})).toBeNull();
      expect(await scoped.findByUsername('nobody', {})).toBeNull();
      expect((await scoped.findByUsername('insider', {})).hash).toBe(bcryptHash);
    });

    test("a name that a validator refuses is taken, and the app's own mistake is an error", async () => {
      const users = store('users', { fields: FIELDS });
      expect(await users.create(newAccount('admin'), {})).toBeNull();
      await expect(users.create(newAccount('ok', { profile: { role: 'admin' } }), {})).rejects.toThrow(
        /Validation/,
      );
    });

    // These tests' MySQL session is not strict, so the server itself fills the field.
    if (database.kind !== 'mysql') {
      test('a required field that a profile leaves empty is refused, unless a hook fills it', async () => {
        const tableName = await database.table(
          `id ${database.serial}, username varchar(20), "passwordHash" text, nick varchar(9) not null`,
        );
        const attributes = {
          username: DataTypes.STRING,
          passwordHash: DataTypes.TEXT,
          nick: DataTypes.STRING,
        };
        const Strict = sequelize.define('strict', attributes, { tableName, timestamps: false });
        const create = (name, nick) =>
          createSequelizeStore(Strict).create(newAccount(name, { profile: { nick } }), {});
        await create('taken', 'T');
        for (const name of ['taken', 'free']) await expect(create(name)).rejects.toThrow('"nick" is missing');
        Strict.addHook('beforeSave', (user) => user.setDataValue('nick', 'hook'));
        expect(await create('free')).not.toBeNull();
      });
    }

    test('no hash has reached the log of statements', () => {
      expect(logged.filter((text) => /argon2id|\$2[aby]\$/.test(text))).toEqual([]);
    });
  });
}
