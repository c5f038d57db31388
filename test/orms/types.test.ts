// The code of docs/orm.md, and what the types promise, under TypeScript 5 with each ORM's own declarations.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT, run, writeFiles } from '../support/shell.js';
import { generatePrisma } from './prisma-client.js';

const folder = join(import.meta.dirname, `tmp/types-${process.pid}`);
const page = readFileSync(join(ROOT, 'docs/orm.md'), 'utf8');
const [, relationModels] = /^```prisma\n(.*?)^```$/ms.exec(page);
// Fenced as `typescript`, since the test of the `ts` blocks has no ORM installed.
const blocks = [...page.matchAll(/^```typescript\n(.*?)^```$/gms)];

const models = {
  'typeorm.ts': `
    import Database from 'libsql';
    import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
    @Entity() export class User {
      @PrimaryGeneratedColumn() id!: number;
      @Column('text') email!: string;
      @Column('text', { nullable: true }) name!: string | null;
      @Column('text', { select: false }) password!: string;
      greet() {}
    }
    export const dataSource = new DataSource({ type: 'better-sqlite3', driver: Database, database: ':memory:', entities: [User], synchronize: true });
    await dataSource.initialize();`,
  'prisma.ts': `
    import { PrismaLibSql } from '@prisma/adapter-libsql';
    import { PrismaClient } from './generated/client.js';
    export const prisma = new PrismaClient({ adapter: new PrismaLibSql({ url: 'file:prisma.db' }), omit: { user: { password: true } } });`,
  'sequelize.ts': `
    import { DataTypes, Model, Sequelize, type CreationOptional, type InferAttributes } from 'sequelize';
    export class SequelizeUser extends Model<InferAttributes<SequelizeUser>> {
      declare id: CreationOptional<number>;
      declare email: string;
      declare password: string;
    }
    const id = { type: DataTypes.INTEGER, primaryKey: true };
    export const sequelize = new Sequelize({ dialect: 'postgres' });
    SequelizeUser.init({ id, email: DataTypes.STRING, password: DataTypes.STRING }, { sequelize });`,
  'mongoose.ts': `
    import { model, Schema } from 'mongoose';
    const fields = { email: { type: String, required: true as const }, password: String, local: { secret: String } };
    export const MongooseUser = model('User', new Schema(fields, { autoCreate: false, autoIndex: false }));`,
};

const promises = `
  import type { Model, Types } from 'mongoose';
  import { createAuth, type UserStore } from 'saltcellar';
  import { createMongooseStore, createPrismaStore, createSequelizeStore, createTypeOrmStore } from 'saltcellar/orm';
  import { createSqlStore } from 'saltcellar/sql';
  import { MongooseUser } from './mongoose.js';
  import { prisma } from './prisma.js';
  import { sequelize, SequelizeUser } from './sequelize.js';
  import { dataSource, User } from './typeorm.js';
  import Database from 'libsql';
  import mysql from 'mysql2';
  import pg from 'pg';

  type Same<A, B> = [A, keyof A] extends [B, keyof B] ? ([B, keyof B] extends [A, keyof A] ? (0 extends 1 & A[keyof A] ? false : true) : false) : false;
  declare function userOf<Shown>(store: UserStore<Shown>): { is<Expected>(proof: Same<Shown, Expected>): void };
  const fields = { username: 'email', hash: 'password' } as const;
  const users = dataSource.getRepository(User);

  userOf(createTypeOrmStore(users, { fields, user: ['id', 'name'] })).is<{ id: number; name: string | null }>(true);
  userOf(createTypeOrmStore(users, { fields: { username: 'email', disabled: '!name' } })).is<{ id: number; email: string }>(true);
  userOf(createPrismaStore(prisma.user, { fields })).is<{ id: string; email: string }>(true);
  userOf(createPrismaStore(prisma.$extends({}).user, { fields, user: ['email'] })).is<{ id: string; email: string }>(true);
  userOf(createSequelizeStore(SequelizeUser, { fields })).is<{ id: number; email: string }>(true);
  userOf(createMongooseStore(MongooseUser, { fields })).is<{ id: string; _id: Types.ObjectId; email: string }>(true);
  userOf(createMongooseStore(MongooseUser, { fields, user: ['id', 'email'] })).is<{ id: string; email: string }>(true);
  declare const injected: Model<{ username: string; passwordHash: string }>;
  userOf(createMongooseStore(injected, { user: ['username'] })).is<{ id: string; username: string }>(true);
  createMongooseStore(MongooseUser, { fields: { hash: 'local.secret' } });
  createSequelizeStore(sequelize.define('untyped', {}), { fields, user: ['anything'] });
  createAuth({ store: createTypeOrmStore(users, { fields, defaults: () => ({ name: '' }) }) });
  ${[
    'createTypeOrmStore(users',
    'createPrismaStore(prisma.user',
    'createSequelizeStore(SequelizeUser',
    'createMongooseStore(MongooseUser',
  ]
    .flatMap((call) =>
      ["fields: { hash: 'pasword' }", "fields: { username: 'mail' }", "user: ['greet']"].map(
        (typo) => `// @ts-expect-error\n${call}, { ${typo} });`,
      ),
    )
    .join('\n')}

  void createSqlStore({ db: process.env.DATABASE_URL, table: 'users' }).close();
  for (const db of [new pg.Pool(), mysql.createPool(''), mysql.createPool('').promise(), new Database('')]) createSqlStore({ db, table: 'users' });
  // @ts-expect-error
  void createSqlStore({ db: new pg.Pool(), table: 'users' }).close();`;

let complaints;
beforeAll(async () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    skipLibCheck: true,
    experimentalDecorators: true,
  };
  writeFiles(folder, {
    ...models,
    ...Object.fromEntries(blocks.map(([, code], index) => [`block${index}.ts`, code])),
    'promises.ts': promises,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  await generatePrisma(
    folder,
    'sqlite',
    `model User {\nid BigInt @id\nemail String\npassword String\n}\n${relationModels}`,
  );
  const compiler = join(ROOT, 'test/node_modules/typescript5/bin/tsc');
  complaints = await run(folder, process.execPath, compiler).catch(String);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('fields and `user` are typed by each model', () => expect(complaints).toBe(''));

test("the docs' stores start, and the first signs a user up", async () => {
  const code = `const [{ auth }, { stores }] = [await import('./block0.js'), await import('./block1.js')];
    const { user } = await auth.register({ username: 'Ada@example.com', password: 'plum orchard at dusk 41' });
    console.log(JSON.stringify([user, stores.length]));`;
  expect(blocks).toHaveLength(3);
  const output = await run(folder, process.execPath, '--input-type=module', '-e', code);
  expect(JSON.parse(output)).toEqual([{ id: 1, email: 'ada@example.com', name: null }, 3]);
});

test("the docs' store over a relation passes the conformance suite, and gives an account its first password", async () => {
  const code = `import { storeConformance } from 'saltcellar';
    import { store } from './block2.js';
    import { prisma } from './prisma.js';
    await prisma.$executeRawUnsafe('create table Member (id text primary key, email text not null unique)');
    await prisma.$executeRawUnsafe('create table Password (hash text not null, memberId text not null unique)');
    const checks = storeConformance({ store });
    for (const check of checks) await check.run();
    const { id } = await prisma.member.create({ data: { email: 'sso@example.com' } });
    const setFirst = () => store.setPassword({ id, from: null, to: 'first' }, {});
    console.log(JSON.stringify([checks.length > 0, await setFirst(), await setFirst()]));`;
  const output = await run(folder, process.execPath, '--input-type=module', '-e', code);
  expect(JSON.parse(output)).toEqual([true, true, false]);
});
