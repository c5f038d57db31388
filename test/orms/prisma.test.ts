import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { PrismaPg } from '@prisma/adapter-pg';
import { createPrismaStore } from 'saltcellar/orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { newAccount } from '../../packages/sql/test/helpers.js';
import { poolConfigOf } from '../../packages/sql/test/sql-server/server.js';
import { generatePrisma } from './prisma-client.js';
import { FIELDS, hashAgain, MODELS, ormSuite } from './suite.js';
import { COLUMNS, MYSQL_SESSION, tablesIn } from './tables.js';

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

onDatabases('prisma', (database) => {
  const { url, kind, pick, run, schema, afterwards } = database;
  const tables = tablesIn(database);
  const folder = join(import.meta.dirname, `tmp/prisma-${kind}-${process.pid}`);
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
    await generatePrisma(
      folder,
      pick({ postgres: 'postgresql', mssql: 'sqlserver', other: kind }),
      models.join('\n'),
    );
    ({ PrismaClient } = await import(join(folder, 'generated/client.ts')));
    const { hostname: host, port, username: user, password, pathname } = new URL(url);
    const adapter = await pick({
      mssql: async () => new (await import('@prisma/adapter-mssql')).PrismaMssql(poolConfigOf(url)),
      sqlite: () => new PrismaLibSql({ url: url.replace('sqlite:', 'file:'), intMode: 'bigint' }),
      postgres: () => new PrismaPg({ connectionString: url }),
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
    rmSync(folder, { recursive: true, force: true });
  });

  ormSuite({
    ...tables,
    store: (model, options) => createPrismaStore(prisma[model], options),
    queries: () => queries,
  });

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
    test("a client that does not tell a model's schema is refused", () => {
      const other = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
      other._engineConfig.inlineSchema += '\n  @@schema("other")';
      expect(() => createPrismaStore(other.users, { fields: FIELDS })).toThrow(/version 7\.10 or later/);
    });

    test("the adapter's schema is used, though the default one has a table of that name", async () => {
      const [tenant, table] = [await schema(), tables.nameOf('users')];
      await run(`create table ${tenant}.${table} (like ${table} including all)`);
      afterwards(`drop table ${tenant}.${table}`);
      const other = new PrismaClient({
        adapter: new PrismaPg({ connectionString: url }, { schema: tenant }),
      });
      const store = createPrismaStore(other.users, { fields: FIELDS });
      const { id } = await store.create(newAccount('abroad', { hash: 'one' }), {});
      await store.replaceHash({ id, from: 'one', to: 'two' }, {}).finally(() => other.$disconnect());
      expect(await run(`select password from ${tenant}.${table}`)).toEqual([{ password: 'two' }]);
    });
  }
});
