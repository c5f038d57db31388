// On PostgreSQL a signed-in request uses a prepared statement, and must not depend on that.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSqlStore } from '@saltcellar/sql';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from './databases.js';
import { authFor, PASSWORD } from './helpers.js';

const PGBOUNCER = ['/usr/sbin/pgbouncer', '/usr/bin/pgbouncer', '/opt/homebrew/bin/pgbouncer'].find(
  existsSync,
);
if (!PGBOUNCER) console.warn('Skipping the test behind PgBouncer, which is not installed.');

/** Starts PgBouncer in transaction mode on a Unix socket, and gives the settings of a pool that goes through it. */
async function startPgBouncer(url) {
  const { hostname, port, pathname, username, password } = new URL(url);
  const folder = mkdtempSync(join(tmpdir(), 'saltcellar-pgbouncer-'));
  chmodSync(folder, 0o777);
  const target = `host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} user=${username}`;
  writeFileSync(
    join(folder, 'pgbouncer.ini'),
    [
      '[databases]',
      `app = ${target} ${password && `password=${decodeURIComponent(password)}`}`,
      '[pgbouncer]',
      `unix_socket_dir = ${folder}`,
      'auth_type = any',
      'pool_mode = transaction',
      'default_pool_size = 2',
    ].join('\n'),
  );
  const asUser = process.getuid?.() === 0 ? ['-u', 'nobody'] : [];
  const server = spawn(PGBOUNCER, [...asUser, join(folder, 'pgbouncer.ini')], { stdio: 'ignore' });
  onTestFinished(async () => {
    if (server.kill('SIGKILL')) await once(server, 'exit');
    rmSync(folder, { recursive: true });
  });
  await expect.poll(() => existsSync(join(folder, '.s.PGSQL.6432'))).toBe(true);
  return { host: folder, port: 6432, database: 'app', user: username };
}

onDatabases(
  'prepared statements',
  ({ url, table, run }) => {
    async function start(settings) {
      const name = await table('id serial primary key, username varchar(20), password_hash varchar(255)');
      const pool = new pg.Pool(settings);
      onTestFinished(() => pool.end());
      const auth = authFor(createSqlStore({ db: pool, table: name }));
      const login = await auth.register({ username: 'ada', password: PASSWORD });
      const resumeMany = async () =>
        new Set(await Promise.all(Array.from({ length: 100 }, async () => (await auth.resume(login)).ok)));
      return { name, pool, resumeMany };
    }

    test('a frequent query is prepared, and still sees a change at once', async () => {
      const { name, pool, resumeMany } = await start({ connectionString: url, max: 1 });
      expect(await resumeMany()).toEqual(new Set([true]));
      expect((await pool.query('select from pg_prepared_statements')).rowCount).toBe(1);
      await run(`update ${name} set password_hash = '!'`);
      expect(await resumeMany()).toEqual(new Set([false]));
    });

    test.for(['deallocate all', 'alter table # alter username type text'])(
      'requests go on after "%s"',
      async (statement) => {
        const { name, pool, resumeMany } = await start({ connectionString: url, max: 1 });
        await resumeMany();
        await pool.query(statement.replace('#', name));
        expect(await resumeMany()).toEqual(new Set([true]));
      },
    );

    test.skipIf(!PGBOUNCER)('no request fails behind PgBouncer in transaction mode', async () => {
      const { resumeMany } = await start({ ...(await startPgBouncer(url)), max: 8 });
      for (let round = 0; round < 3; round++) expect(await resumeMany()).toEqual(new Set([true]));
    });
  },
  ['postgres'],
);
