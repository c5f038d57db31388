import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { createPrismaStore } from 'saltcellar/orm';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { bcryptHash, newAccount } from '../../packages/sql/test/helpers.js';
import { poolConfigOf } from '../../packages/sql/test/sql-server/server.js';
import { generatePrisma, loadPrismaClient, PRISMA_VERSIONS } from './prisma-client.js';
import { BIG, FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';
import { COLUMNS, MYSQL_SESSION, tablesIn } from './tables.js';
import { expectWarnings } from '../support/warnings.js';

// Older versions of Prisma read every property of pg's client.
expectWarnings(/^Client\.(activeQuery|queryQueue) is deprecated/);

const IDS = {
  integer: 'Int @id @default(autoincrement())',
  bigint: 'BigInt @id',
  uuid: 'String @id @default(uuid())',
};

const modelOf = (name, id, table) => `
  model ${name} {
    id ${IDS[id]}
    username String @map("${COLUMNS.username}")
    ${['email', 'password', 'stamp', 'history', 'devices', 'factor', 'tenant'].map((each) => `${each} String?`).join('\n')}
    role String? @default("member")
    confirmed Boolean @default(false)
    factorOn Boolean @default(false)
    changedAt DateTime? @map("${COLUMNS.changedAt}")
    deletedAt DateTime? @map("${COLUMNS.deletedAt}")
    @@map("${table}")
  }`;

/** Soft deletes and hashing, as apps add them. */
function $allOperations({ operation, args, query }) {
  if (args.data?.password) args.data.password = hashAgain(args.data.password);
  return query(operation.startsWith('find') ? { ...args, where: { ...args.where, deletedAt: null } } : args);
}

function prismaSuite(version, database) {
  const { url, kind, pick, run, schema, afterwards } = database;
  const tables = tablesIn(database);
  const { home } = PRISMA_VERSIONS[version];
  const require = createRequire(join(home, 'package.json'));
  const pools = [];
  function postgresAdapter(options) {
    const { PrismaPg } = require('@prisma/adapter-pg');
    pools.push(new (require('pg').Pool)({ connectionString: url }));
    return new PrismaPg(pools.at(-1), options);
  }
  const folder = join(home, `tmp/prisma-${kind}-${process.pid}`);
  let PrismaClient;
  const strictTable = `${tables.nameOf('users')}_strict`;
  let client;
  let prisma;
  let queries = 0;

  beforeAll(async () => {
    const models = Object.entries(MODELS).map(([name, id]) => modelOf(name, id, tables.nameOf(name)));
    models.push(`model strict {
      id ${IDS.integer}
      username String
      passwordHash String
      nick String
      plan String @default("free")
      @@map("${strictTable}")
    }`);
    if (kind === 'postgres') {
      models.push(`enum Rank {\n LOW\n HIGH\n @@map("${strictTable}_rank")\n}
      enum Size {\n SMALL @map("s")\n @@map("${strictTable}_size")\n}
      model ranked {
        id ${IDS.integer}
        username String
        passwordHash String
        rank Rank
        size Size
        @@map("${strictTable}_ranked")
      }`);
    }
    await generatePrisma(
      folder,
      pick({ postgres: 'postgresql', mssql: 'sqlserver', other: kind }),
      models.join('\n'),
      version,
    );
    PrismaClient = await loadPrismaClient(folder, version);
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    const adapter = await pick({
      mssql: async () => new (await import('@prisma/adapter-mssql')).PrismaMssql(poolConfigOf(url)),
      sqlite: () => new PrismaLibSql({ url: url.replace('sqlite:', 'file:'), intMode: 'bigint' }),
      postgres: () => postgresAdapter(),
      mysql: () =>
        new PrismaMariaDb({
          host,
          port: Number(port),
          user,
          password,
          database: pathname.slice(1),
          initSql: MYSQL_SESSION,
        }),
    })();
    const omit = Object.fromEntries(Object.keys(MODELS).map((name) => [name, { password: true }]));
    client = new PrismaClient({ adapter, omit, log: [{ level: 'query', emit: 'event' }] });
    client.$on('query', () => queries++);
    prisma = client.$extends({ query: { $allModels: { $allOperations } } });
  });
  afterAll(async () => {
    await prisma?.$disconnect();
    await Promise.all(pools.map((pool) => pool.end()));
    rmSync(folder, { recursive: true, force: true });
  });

  ormSuite({
    ...tables,
    store: (model, options) => createPrismaStore(prisma[model], options),
    queries: () => queries,
  });

  test('without extensions a look-up is one query, and gives what the model gives', async () => {
    const user = [
      'id',
      'username',
      'email',
      'confirmed',
      'role',
      ...pick({ sqlite: [], other: ['changedAt'] }),
    ];
    const fields = { ...FIELDS, ...pick({ sqlite: { passwordChangedAt: undefined }, other: {} }) };
    await tables.insert('big', { id: 7, username: 'small', password: bcryptHash });
    await tables.insert('big', { id: BIG + 2n, username: 'large', password: bcryptHash });
    for (const model of ['users', 'uuids'])
      await createPrismaStore(prisma[model], { fields }).create(newAccount('Zoë'), {});

    for (const [model, name] of [
      ['users', 'Zoë'],
      ['uuids', 'Zoë'],
      ['big', 'small'],
      ['big', 'large'],
    ]) {
      const expected = await createPrismaStore(prisma[model], { fields, user }).findByUsername(name, {});
      const direct = createPrismaStore(client[model], { fields, user });
      expect(await direct.findByUsername(name, {})).toEqual(expected);
      const before = queries;
      expect(await direct.findById(expected.id, {})).toEqual(expected);
      expect(queries - before).toBe(1);
    }
  });

  test('an extension hides a row wherever it stands among others, and within a transaction', async () => {
    const { id } = await createPrismaStore(prisma.users, { fields: FIELDS }).create(newAccount('masked'), {});
    await tables.update('users', 'masked', { deletedAt: '2020-01-01 00:00:00' });
    // With no time among its fields, this store could read SQLite without the model too.
    const find = (on) => createPrismaStore(on.users, { fields: { hash: 'password' } }).findById(id, {});
    const hiding = { query: { users: { $allOperations } } };
    expect((await find(client)).username).toBe('masked');
    for (const extended of [
      client.$extends(hiding),
      client.$extends(hiding).$extends({}),
      client.$extends({}).$extends(hiding),
    ]) {
      expect(await find(extended)).toBeNull();
      expect(await extended.$transaction(find, { timeout: 600_000, maxWait: 600_000 })).toBeNull();
    }
  });

  if (version === 5) {
    test('middleware that is added later still hides a row', async () => {
      const other = new PrismaClient({ adapter: postgresAdapter() });
      onTestFinished(() => other.$disconnect());
      const store = createPrismaStore(other.users, { fields: FIELDS });
      const { id } = await store.create(newAccount('veiled'), {});
      other.$use((params, next) => (params.action === 'findMany' ? [] : next(params)));
      expect(await store.findById(id, {})).toBeNull();
    });
  }

  // These tests' MySQL session is not strict, so the server itself fills the field.
  if (kind !== 'mysql') {
    test("a required field that a profile leaves empty is refused, unless the schema's default fills it", async () => {
      await database.table(
        `id ${database.serial}, username varchar(20), "passwordHash" text, nick varchar(9) not null, plan varchar(9) not null`,
        { name: strictTable },
      );
      const strict = createPrismaStore(client.strict);
      const create = (name, nick) =>
        strict.create(newAccount(name, { profile: { nick, plan: undefined } }), {});
      expect(await create('taken', 'T')).not.toBeNull();
      for (const name of ['taken', 'free']) await expect(create(name)).rejects.toThrow('"nick" is missing');
    });
  }

  if (kind === 'postgres') {
    test('an enum is shown by its name in the model, and serves as a status', async () => {
      for (const [name, labels] of Object.entries({ rank: "'LOW', 'HIGH'", size: "'s'" })) {
        await run(`create type ${strictTable}_${name} as enum (${labels})`);
        afterwards(`drop type ${strictTable}_${name}`);
      }
      await database.table(
        `id ${database.serial}, username text, "passwordHash" text, rank ${strictTable}_rank, size ${strictTable}_size`,
        { name: `${strictTable}_ranked` },
      );
      const storeOf = (user) =>
        createPrismaStore(client.ranked, {
          fields: { email: 'username', emailConfirmed: 'rank' },
          flagValues: { emailConfirmed: { yes: 'HIGH', no: 'LOW' } },
          defaults: () => ({ size: 'SMALL' }),
          user,
        });
      const { id, user } = await storeOf(['rank']).create(newAccount('a@example.com'), {});
      expect({ ...user }).toEqual({ rank: 'LOW' });
      expect(await storeOf(['rank']).confirmEmail({ id, email: 'a@example.com' }, {})).toBe(true);
      expect({ ...(await storeOf(['rank', 'size']).findById(id, {})).user }).toEqual({
        rank: 'HIGH',
        size: 'SMALL',
      });
    });

    test("a client that does not tell a model's schema is refused", () => {
      const other = new PrismaClient({ adapter: postgresAdapter() });
      other._engineConfig.inlineSchema += '\n  @@schema("other")';
      expect(() => createPrismaStore(other.users, { fields: FIELDS })).toThrow(/@@schema/);
    });

    test("the adapter's schema is used, though the default one has a table of that name", async () => {
      const [tenant, table] = [await schema(), tables.nameOf('users')];
      await run(`create table ${tenant}.${table} (like ${table} including all)`);
      afterwards(`drop table ${tenant}.${table}`);
      const other = new PrismaClient({
        adapter: postgresAdapter({ schema: tenant }),
      });
      const store = createPrismaStore(other.users, { fields: FIELDS });
      const { id } = await store.create(newAccount('abroad', { hash: 'one' }), {});
      await store.replaceHash({ id, from: 'one', to: 'two' }, {}).finally(() => other.$disconnect());
      expect(await run(`select password from ${tenant}.${table}`)).toEqual([{ password: 'two' }]);
    });
  }
}

onDatabases('prisma', (database) => prismaSuite(7, database));
for (const version of [6, 5])
  onDatabases(`prisma ${version}`, (database) => prismaSuite(version, database), ['postgres']);
