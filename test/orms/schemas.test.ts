// A model in a schema of its own, while the default schema has a table of the same name.
import { createRequire } from 'node:module';
import { createSequelizeStore, createTypeOrmStore } from 'saltcellar/orm';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { newAccount } from '../../packages/sql/test/helpers.js';
import { poolConfigOf } from '../../packages/sql/test/sql-server/server.js';

const require = createRequire(import.meta.url);

onDatabases(
  "a model's schema",
  ({ url, table, schema, serial, run }) => {
    const { server: host, user: username, ...rest } = poolConfigOf(url);
    const stores = {
      async TypeORM(place, name) {
        const { DataSource, EntitySchema } = require('typeorm');
        const text = { type: 'nvarchar' };
        const columns = {
          id: { type: Number, primary: true, generated: true },
          username: text,
          passwordHash: text,
        };
        const User = new EntitySchema({ name, schema: place, columns });
        const source = new DataSource({
          type: 'mssql',
          driver: require('mssql'),
          host,
          username,
          ...rest,
          entities: [User],
        });
        await source.initialize();
        onTestFinished(() => source.destroy());
        return createTypeOrmStore(source.getRepository(User));
      },
      Sequelize(place, tableName) {
        const { Sequelize, STRING } = require('sequelize');
        const sequelize = new Sequelize(url.split('?')[0], {
          dialectModule: require('tedious'),
          dialectOptions: { options: rest.options },
          logging: false,
        });
        onTestFinished(() => sequelize.close());
        const options = { schema: place, tableName, timestamps: false };
        return createSequelizeStore(
          sequelize.define('user', { username: STRING, passwordHash: STRING }, options),
        );
      },
    };

    test.each(Object.keys(stores))('is used under %s', async (orm) => {
      const layout = `id ${serial}, username varchar(20), "passwordHash" text`;
      const [name, place] = [await table(layout), await schema()];
      await table(layout, { schema: place, name });
      const store = await stores[orm](place, name);
      const { id } = await store.create(newAccount('ada', { hash: 'one' }), {});
      expect(await store.replaceHash({ id, from: 'one', to: 'two' }, {})).toBe(true);
      expect(await run(`select "passwordHash" as hash from ${place}.${name}`)).toEqual([{ hash: 'two' }]);
    });
  },
  ['mssql'],
);
