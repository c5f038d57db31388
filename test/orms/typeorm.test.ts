import { createRequire } from 'node:module';
import { createTypeOrmStore } from 'saltcellar/orm';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { poolConfigOf } from '../../packages/sql/test/sql-server/server.js';
import { mysql2With } from './mysql-sessions.js';
import { FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';
import { COLUMNS, MYSQL_SESSION, tablesIn } from './tables.js';

const require = createRequire(import.meta.url);

function sqlServerOptions(url) {
  const { server: host, user: username, ...rest } = poolConfigOf(url);
  return { type: 'mssql', driver: require('mssql'), host, username, ...rest };
}

function entityOf(typeorm, table, id, { time, text }) {
  const {
    BeforeInsert,
    BeforeUpdate,
    Column,
    DeleteDateColumn,
    Entity,
    PrimaryColumn,
    PrimaryGeneratedColumn,
  } = typeorm;
  class User {
    role = 'member';
    declare password: string;
    hashPassword() {
      this.password &&= hashAgain(this.password);
    }
  }
  const column = (type, options) => Column({ type, nullable: true, ...options });
  const decorators = [
    [
      'id',
      id === 'bigint'
        ? PrimaryColumn({ type: id })
        : PrimaryGeneratedColumn(id === 'uuid' ? id : 'increment'),
    ],
    ['username', column(text, { name: COLUMNS.username })],
    ['password', column(text, { select: false })],
    ['devices', column(text, { select: false, nullable: true })],
    ...['email', 'stamp', 'history', 'factor', 'tenant', 'role'].map((name) => [name, column(text)]),
    ...['confirmed', 'factorOn'].map((name) => [name, column(Boolean, { default: false })]),
    ['changedAt', column(time, { name: COLUMNS.changedAt })],
    ['deletedAt', DeleteDateColumn({ name: COLUMNS.deletedAt })],
    ['hashPassword', BeforeInsert()],
    ['hashPassword', BeforeUpdate()],
  ];
  for (const [name, decorate] of decorators) decorate(User.prototype, name);
  Entity(table)(User);
  return User;
}

for (const version of ['typeorm', 'typeorm-oldest']) {
  onDatabases(version, (database) => {
    const { url, pick, run, kind } = database;
    const typeorm = require(version);
    // Every copy of TypeORM keeps its entities under one global name, and the versions cannot share that.
    const storage = new (require(`${version}/metadata-args/MetadataArgsStorage.js`).MetadataArgsStorage)();
    Object.assign(globalThis, { typeormMetadataArgsStorage: storage });
    const tables = tablesIn(database);
    const time = pick({ postgres: 'timestamp', mssql: 'datetime2', other: 'datetime' });
    const entities = Object.fromEntries(
      Object.entries(MODELS).map(([model, id]) => [
        model,
        entityOf(typeorm, tables.nameOf(model), id, {
          time,
          text: pick({ mssql: 'nvarchar', other: 'varchar' }),
        }),
      ]),
    );
    const strictTable = `${tables.nameOf('users')}_strict`;
    const text = { type: 'varchar' };
    const Strict = new typeorm.EntitySchema({
      name: strictTable,
      columns: {
        id: { type: Number, primary: true, generated: true },
        username: text,
        passwordHash: text,
        nick: text,
      },
    });
    let queries = 0;
    const dataSource = new typeorm.DataSource({
      ...pick({
        sqlite: {
          database: url.slice('sqlite:'.length),
          // The newest has dropped the older driver.
          ...(version === 'typeorm'
            ? { type: 'better-sqlite3', driver: require('libsql') }
            : { type: 'sqlite', driver: require('./sqlite3.cjs') }),
        },
        postgres: { type: 'postgres', driver: require('pg'), url, installExtensions: false },
        mssql: kind === 'mssql' && sqlServerOptions(url),
        mysql: { type: 'mariadb', driver: mysql2With('mysql2-oldest', MYSQL_SESSION), url },
      }),
      entities: [...Object.values(entities), Strict],
      logger: { logQuery: () => queries++, logQueryError: () => undefined, log: () => undefined },
    });
    const store = (model, options) => createTypeOrmStore(dataSource.getRepository(entities[model]), options);
    const early = store('users', { fields: FIELDS });

    beforeAll(async () => {
      if (kind === 'postgres')
        await run(`alter table ${tables.nameOf('uuids')} alter id set default gen_random_uuid()`);
      Object.assign(globalThis, { typeormMetadataArgsStorage: storage });
      await dataSource.initialize();
    });
    afterAll(() => dataSource.destroy());

    ormSuite({ ...tables, store, roundsNewIds: database.kind === 'sqlite', queries: () => queries });

    test('a store may be made before its DataSource is initialised', async () => {
      expect((await early.create(newAccount('early'), {})).hash).toBe(bcryptHash);
    });

    // These tests' MySQL session is not strict, so the server itself fills the field.
    if (database.kind !== 'mysql') {
      test('a required field that a profile leaves empty is refused, unless a subscriber fills it', async () => {
        const layout = `id ${database.serial}, username varchar(20), "passwordHash" text, nick varchar(9) not null`;
        await database.table(layout, { name: strictTable });
        const strict = createTypeOrmStore(dataSource.getRepository(Strict));
        const create = (name, nick) => strict.create(newAccount(name, { profile: { nick } }), {});
        await create('taken', 'T');
        for (const name of ['taken', 'free']) await expect(create(name)).rejects.toThrow('"nick" is missing');
        dataSource.subscribers.push({ beforeInsert: ({ entity }) => void (entity.nick = 'hook') });
        onTestFinished(() => void dataSource.subscribers.pop());
        expect(await create('free')).not.toBeNull();
      });
    }

    test('a repository of a transaction keeps to it', async () => {
      const work = dataSource.transaction(async (manager) => {
        await createTypeOrmStore(manager.getRepository(entities.users), { fields: FIELDS }).create(
          newAccount('undone'),
          {},
        );
        throw new Error('roll back');
      });
      await expect(work).rejects.toThrow('roll back');
      expect(await early.findByUsername('undone', {})).toBeNull();
    });

    test('sign-ups that overlap in one transaction each keep their quotes', async () => {
      const names = ["o'first\\", "o'second\\"];
      const waiting = [];
      dataSource.subscribers.push({ beforeInsert: () => new Promise((resolve) => waiting.push(resolve)) });
      onTestFinished(() => void dataSource.subscribers.pop());
      await dataSource.transaction(async (manager) => {
        const { query } = manager.queryRunner;
        const shared = createTypeOrmStore(manager.getRepository(entities.users), { fields: FIELDS });
        const signUps: Promise<{ username: string }>[] = [];
        for (const name of names) {
          signUps.push(shared.create(newAccount(name), {}));
          await expect.poll(() => waiting.length).toBe(signUps.length);
        }
        for (const [index, proceed] of waiting.entries()) {
          proceed();
          expect((await signUps[index]).username).toBe(names[index]);
        }
        expect(manager.queryRunner.query).toBe(query);
      });
    });
  });
}
