// The SQL store beside Drizzle and Knex, on what their users have at hand.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { sql } from 'drizzle-orm';
import { drizzle as overMysql } from 'drizzle-orm/mysql2';
import { drizzle as overPostgres } from 'drizzle-orm/node-postgres';
import { drizzle as overPostgresJs } from 'drizzle-orm/postgres-js';
import knex from 'knex';
import BetterSqlite3Client from 'knex/lib/dialects/better-sqlite3/index.js';
import Database from 'libsql';
import mysql from 'mysql2';
import postgresJs from 'postgres';
import { storeConformance } from 'saltcellar';
import { createSqlStore } from 'saltcellar/sql';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from '../../packages/sql/test/databases.js';
import { authFor, bcryptHash, PASSWORD } from '../../packages/sql/test/helpers.js';
import { poolConfigOf } from '../../packages/sql/test/sql-server/server.js';
import { ROOT, run } from '../support/shell.js';

/** Knex's better-sqlite3 client, with the driver that installs without a script. */
class OverLibsql extends BetterSqlite3Client {
  _driver() {
    return Database;
  }
}

const ADA = { username: 'ada', password: PASSWORD };

onDatabases('connections', ({ url, kind, table, serial, pick }) => {
  const layout = `id ${serial}, username varchar(20) unique, password_hash varchar(255)`;
  const path = url.slice('sqlite:'.length);

  test('a URL serves a table that Knex writes, until the store is closed', async () => {
    const app = knex(
      pick({
        sqlite: { client: OverLibsql, connection: { filename: path }, useNullAsDefault: true },
        mssql: kind === 'mssql' && { client: 'mssql', connection: poolConfigOf(url) },
        other: { client: pick({ postgres: 'pg', mysql: 'mysql2' }), connection: url },
      }),
    );
    onTestFinished(() => app.destroy());
    const name = await table(layout);
    await app(name).insert({ username: 'ada', password_hash: bcryptHash });
    expect(() => createSqlStore({ db: app, table: name })).toThrow(/with Knex, the URL/);

    const store = createSqlStore({ db: url, table: name });
    expect((await authFor(store).login(ADA)).ok).toBe(true);
    expect((await app(name).first()).password_hash).toMatch(/^\$argon2id/);
    await store.close();
    await expect(store.findById(1, {})).rejects.toThrow(/destroyed/);
  });

  const drizzles = pick({
    other: [],
    postgres: [['a pg Pool', () => overPostgres(url)]],
    mysql: [
      ['a mysql2 pool', () => overMysql(mysql.createPool(url))],
      ['a mysql2/promise pool', () => overMysql(mysql.createPool(url).promise())],
    ],
  });
  test.each(drizzles)("Drizzle's $client serves, as %s", async (_title, open) => {
    const app = open();
    onTestFinished(() => app.$client.end());
    const name = await table(layout);
    expect(() => createSqlStore({ db: app, table: name })).toThrow(/give its \$client/);
    const store = createSqlStore({ db: app.$client, table: name });
    expect((await authFor(store).register(ADA)).ok).toBe(true);
    expect(await app.$count(sql.raw(name), sql`username = 'ada'`)).toBe(1);
    expect(store).not.toHaveProperty('close');
  });

  if (kind === 'postgres') {
    test('postgres.js is refused with advice that works', () => {
      const client = postgresJs(url);
      onTestFinished(() => client.end());
      for (const db of [client, overPostgresJs(client)])
        expect(() => createSqlStore({ db, table: 'users' })).toThrow(/^[^$]*postgres\.js.*URL[^$]*$/);
    });
  }

  // Node lists node:sqlite from version 24 on.
  if (kind === 'sqlite' && builtinModules.includes('node:sqlite')) {
    test('a database of node:sqlite passes the conformance suite', async () => {
      const db = new (process.getBuiltinModule('node:sqlite').DatabaseSync)(path);
      onTestFinished(() => db.close());
      const name =
        await table(`id ${serial}, username text unique, password_hash text, stamp text, email text,
        confirmed boolean, factor text, devices text`);
      const columns = {
        stamp: 'stamp',
        email: 'email',
        emailConfirmed: 'confirmed',
        secondFactor: 'factor',
        devices: 'devices',
      };
      const store = createSqlStore({ db, table: name, columns });
      for (const check of storeConformance({ store })) await check.run();
      expect((await authFor(store).register(ADA)).user.username).toBe('ada');
    });
  }

  if (kind === 'sqlite') {
    test('a Database serves, and a mistyped path makes no file', async () => {
      const name = await table(layout);
      expect((await authFor(createSqlStore({ db: new Database(path), table: name })).register(ADA)).ok).toBe(
        true,
      );
      await expect(createSqlStore({ db: `${url}x`, table: name }).findById(1, {})).rejects.toThrow(
        /no SQLite file/,
      );
    });
  }
});

test.each(['esm', 'cjs'])(
  'in %s, a missing driver is named, and saltcellar/orm needs neither Kysely nor an ORM',
  async (format) => {
    const folder = mkdtempSync(join(tmpdir(), 'saltcellar-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    cpSync(join(ROOT, 'dist', format), join(folder, 'dist'), { recursive: true });
    cpSync(join(ROOT, 'package.json'), join(folder, 'package.json'));
    const { dependencies } = (await import('../../package.json', { with: { type: 'json' } })).default;
    const link = (name) => {
      mkdirSync(dirname(join(folder, 'node_modules', name)), { recursive: true });
      symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
    };
    // The test runner's NODE_PATH would offer every package of the workspace.
    const node = (code) =>
      run(folder, 'env', '-u', 'NODE_PATH', process.execPath, '--input-type=module', '-e', code);

    for (const name of Object.keys(dependencies)) if (name !== 'kysely') link(name);
    expect(await node("console.log(typeof (await import('./dist/orm/index.js')).createPrismaStore)")).toBe(
      'function\n',
    );
    link('kysely');
    const output = await node(`const { createSqlStore } = await import('./dist/sql/index.js');
    for (const db of ${JSON.stringify([process.env.TEST_POSTGRES_URL ?? 'postgres://127.0.0.1/app', process.env.TEST_MYSQL_URL ?? 'mysql://127.0.0.1/app', 'sqlite:package.json', 'mssql://app@127.0.0.1/app'])})
      await createSqlStore({ db, table: 'users' }).findById(1, {}).catch(({ message }) => console.log(message));`);
    expect(output.match(/Run: .*/g)).toEqual(
      ['pg', 'mysql2', 'libsql', 'mssql'].map((name) => `Run: npm install ${name}`),
    );
  },
);
