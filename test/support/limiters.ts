// rate-limiter-flexible's limiters on real servers. Memcached and etcd are started here, on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import limiters from 'rate-limiter-flexible';
import { vi } from 'vitest';

const { TEST_POSTGRES_URL = '', TEST_MYSQL_URL = '', TEST_REDIS_URL = '', TEST_MONGO_URL = '' } = process.env;
const isInstalled = (command) => !spawnSync(command, ['--version']).error;

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

async function startServer(command, args, port, atEnd) {
  const child = spawn(command, args, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  atEnd(() => (child.kill('SIGKILL'), exited));
  const knock = async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect').finally(() => socket.destroy());
  };
  await vi.waitFor(knock, { timeout: 300_000 });
}

const name = () => `limits_${randomBytes(8).toString('hex')}`;
const UNUSED = { points: 1, duration: 1 };

function onRedis(Limiter, storeClient, atEnd, options = {}) {
  const keyPrefix = name();
  atEnd(async () => {
    for (const key of await storeClient.keys(`${keyPrefix}:*`)) await storeClient.del(key);
    await storeClient.quit();
  });
  return new Limiter({ ...UNUSED, storeClient, keyPrefix, ...options });
}

function withTable(Limiter, options) {
  return new Promise((resolve, reject) => {
    const limiter = new Limiter({ ...UNUSED, ...options }, (error) =>
      error ? reject(error) : resolve(limiter),
    );
  });
}

/** Each is whether it can run here, and a function that makes it. `atEnd` takes what must be undone. */
export const LIMITERS = {
  ioredis: [
    TEST_REDIS_URL,
    async (atEnd) =>
      onRedis(limiters.RateLimiterRedis, new (await import('ioredis')).Redis(TEST_REDIS_URL), atEnd),
  ],
  'node-redis': [
    TEST_REDIS_URL,
    async (atEnd) => {
      const client = await (await import('redis')).createClient({ url: TEST_REDIS_URL }).connect();
      return onRedis(limiters.RateLimiterRedis, client, atEnd, { useRedisPackage: true });
    },
  ],
  PostgreSQL: [
    TEST_POSTGRES_URL,
    async (atEnd) => {
      const storeClient = new (await import('pg')).Pool({ connectionString: TEST_POSTGRES_URL, max: 4 });
      const tableName = name();
      atEnd(() => storeClient.query(`drop table ${tableName}`).finally(() => storeClient.end()));
      return withTable(limiters.RateLimiterPostgres, { storeClient, storeType: 'pool', tableName });
    },
  ],
  MySQL: [
    TEST_MYSQL_URL,
    async (atEnd) => {
      const storeClient = (await import('mysql2')).createPool({ uri: TEST_MYSQL_URL, connectionLimit: 4 });
      const [dbName, tableName, pool] = [
        new URL(TEST_MYSQL_URL).pathname.slice(1),
        name(),
        storeClient.promise(),
      ];
      atEnd(() => pool.query(`drop table ${tableName}`).finally(() => pool.end()));
      return withTable(limiters.RateLimiterMySQL, { storeClient, storeType: 'pool', dbName, tableName });
    },
  ],
  MongoDB: [
    TEST_MONGO_URL,
    async (atEnd) => {
      const { createConnection } = (await import('mongoose')).default;
      const storeClient = await createConnection(TEST_MONGO_URL, { dbName: name() }).asPromise();
      atEnd(() => storeClient.dropDatabase().finally(() => storeClient.close()));
      const limiter = new limiters.RateLimiterMongo({ ...UNUSED, storeClient, disableIndexesCreation: true });
      await limiter.createIndexes();
      return limiter;
    },
  ],
  SQLite: [
    true,
    async () => {
      const storeClient = new (await import('libsql')).default(':memory:');
      return withTable(limiters.RateLimiterSQLite, {
        storeClient,
        storeType: 'better-sqlite3',
        tableName: name(),
      });
    },
  ],
  Memcached: [
    isInstalled('memcached'),
    async (atEnd) => {
      const [port] = await freePorts(1);
      await startServer(
        'memcached',
        ['-l', '127.0.0.1', '-p', `${port}`, '-U', '0', '-u', 'nobody'],
        port,
        atEnd,
      );
      const storeClient = new (await import('memcached')).default(`127.0.0.1:${port}`);
      atEnd(() => storeClient.end());
      return new limiters.RateLimiterMemcache({ ...UNUSED, storeClient });
    },
  ],
  etcd: [
    isInstalled('etcd'),
    async (atEnd) => {
      const [port, peerPort] = await freePorts(2);
      const [url, peer] = [port, peerPort].map((each) => `http://127.0.0.1:${each}`);
      const folder = mkdtempSync(join(tmpdir(), 'saltcellar-etcd-'));
      atEnd(() => rmSync(folder, { recursive: true }));
      const flags = {
        'data-dir': folder,
        'listen-client-urls': url,
        'advertise-client-urls': url,
        'listen-peer-urls': peer,
        'initial-advertise-peer-urls': peer,
        'initial-cluster': `default=${peer}`,
      };
      await startServer(
        'etcd',
        Object.entries(flags).map(([flag, value]) => `--${flag}=${value}`),
        port,
        atEnd,
      );
      const storeClient = new (await import('etcd3')).Etcd3({ hosts: url });
      atEnd(() => storeClient.close());
      await vi.waitFor(() => storeClient.get('ready').string(), { timeout: 300_000 });
      return new limiters.RateLimiterEtcd({ ...UNUSED, storeClient });
    },
  ],
};
