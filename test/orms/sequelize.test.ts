import { createRequire } from 'node:module';
import { createSequelizeStore } from 'saltcellar/orm';
import { afterAll, expect, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { authFor, bcryptHash, newAccount, PASSWORD } from '../../packages/sql/test/helpers.js';
import { expectEmailValidation } from './email-validation.js';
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

    test('a value that a validator refuses names its field, whether or not the name is taken', async () => {
      const users = store('users', { fields: FIELDS });
      await tables.insert('users', { username: 'admin' });
      await tables.insert('users', { username: 'occupied' });
      for (const name of ['admin', 'admin2'])
        await expect(users.create(newAccount(name), {})).rejects.toThrow(
          'The field "username" is not valid.',
        );
      for (const username of ['occupied', 'vacant']) {
        const result = await authFor(users).register({
          username,
          password: PASSWORD,
          profile: { role: 'admin' },
        });
        expect(result).toMatchObject({ reason: 'invalid-request' });
        await expect(users.create(newAccount(username, { profile: { role: 'admin' } }), {})).rejects.toThrow(
          '"role" is not valid',
        );
      }
      const mistaken = store('users', { fields: FIELDS, defaults: () => ({ role: 'admin' }) });
      await expect(mistaken.create(newAccount('vacant'), {})).rejects.toThrow(/^Validation error/);
    });

    test('a validator that looks for the name cannot reveal that it is taken', async () => {
      const tableName = await database.table(
        `id ${database.serial}, username varchar(20), "passwordHash" text`,
      );
      const validate = {
        isLong(name) {
          if (name.length < 3) throw new Error('Too short');
        },
        isFree: (username) =>
          Checked.count({ where: { username } }).then(
            (count) => count > 0 && Promise.reject(new Error('Taken')),
          ),
      };
      const attributes = { username: { type: DataTypes.STRING, validate }, passwordHash: DataTypes.TEXT };
      const Checked = sequelize.define('checked', attributes, { tableName, timestamps: false });
      const create = (name) => createSequelizeStore(Checked).create(newAccount(name), {});
      expect([(await create('ada')).username, await create('ada')]).toEqual(['ada', null]);
      await expect(create('a')).rejects.toThrow('"username" is not valid');
    });

    test("a new email address must pass its field's validators, and no other", async () => {
      const tableName = await database.table(
        `id ${database.serial}, username varchar(20), "passwordHash" text, email varchar(40)`,
      );
      const attributes = {
        username: { type: DataTypes.STRING, allowNull: false },
        passwordHash: DataTypes.TEXT,
        email: { type: DataTypes.STRING, validate: { is: /@example\.com$/ } },
      };
      const hooks = { beforeValidate: (user) => void user.username.trim() };
      const Staff = sequelize.define('staff', attributes, { tableName, timestamps: false, hooks });
      await expectEmailValidation(createSequelizeStore(Staff, { fields: { email: 'email' } }));
    });

    test.each(['setter', 'hook'])(
      'a required virtual password that a %s hashes does not stop a sign-up',
      async (by) => {
        const tableName = await database.table(
          `id ${database.serial}, username varchar(20), "passwordHash" text`,
        );
        function set(value) {
          this.setDataValue('password', value);
          if (by === 'setter') this.setDataValue('passwordHash', hashAgain(value));
        }
        const password = { type: DataTypes.VIRTUAL, allowNull: false, validate: { len: [8, 12] }, set };
        function beforeCreate(user) {
          if (by === 'hook') user.set('passwordHash', hashAgain(user.password));
        }
        const attributes = { username: DataTypes.STRING, passwordHash: DataTypes.TEXT, password };
        const Virtual = sequelize.define(by, attributes, {
          tableName,
          timestamps: false,
          hooks: { beforeCreate },
        });
        const auth = authFor(createSequelizeStore(Virtual));
        const ada = { username: 'ada', password: PASSWORD };
        expect([(await auth.register(ada)).ok, (await auth.login(ada)).ok]).toEqual([true, true]);
      },
    );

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
