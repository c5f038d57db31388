// A connection that stops answering, played by a proxy in front of the test database.
import { once } from 'node:events';
import { connect as connectTo, createServer } from 'node:net';
import { aspNetUsers, createSqlStore } from '@saltcellar/sql';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { onDatabases } from './databases.js';
import { bcryptHash, identityLayout, newAccount, TOKENS_LAYOUT } from './helpers.js';

/** After `stall()`, the connections that are open pass nothing on and never close. New ones work. */
async function proxyTo(url, onFinished) {
  const target = new URL(url);
  const pairs = [];
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const upstream = connectTo(Number(target.port), target.hostname);
    for (const socket of [client, upstream]) socket.on('error', () => undefined);
    client.pipe(upstream).pipe(client);
    pairs.push([client, upstream]);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onFinished(() => {
    for (const socket of pairs.flat()) socket.destroy();
    server.close();
  });
  return {
    url: Object.assign(new URL(url), { host: `localhost:${server.address().port}` }).href,
    cut: () => pairs.flat().forEach((socket) => socket.destroy()),
    stall: () => pairs.flat().forEach((socket) => socket.unpipe()),
  };
}

onDatabases(
  'connections that the store opens',
  ({ url, table, serial }) => {
    async function stalledStore(onFinished) {
      const proxy = await proxyTo(url, onFinished);
      const name = await table(`id ${serial}, username varchar(20), password_hash text`);
      const store = createSqlStore({ db: proxy.url, table: name });
      await store.findById(1, {});
      proxy.stall();
      return store;
    }

    test.concurrent(
      'a query that gets no answer fails, and the next gets a new connection',
      async (context) => {
        const store = await stalledStore(context.onTestFinished);
        await expect(store.findById(1, {})).rejects.toThrow(/did not answer|Timeout|Failed to cancel/);
        expect(await store.findById(1, {})).toBeNull();
        await store.close();
      },
    );

    test.concurrent('close() ends while a query is stalled', async (context) => {
      const store = await stalledStore(context.onTestFinished);
      const query = store.findById(1, {}).catch(() => 'failed');
      await new Promise((resolve) => setImmediate(resolve));
      await store.close();
      expect(await query).toBe('failed');
    });

    test.concurrent('close() ends while an idle connection is stalled', async (context) => {
      await expect((await stalledStore(context.onTestFinished)).close()).resolves.toBeUndefined();
    });
  },
  ['postgres', 'mysql', 'mssql'],
);

onDatabases(
  "a read of the table's layout",
  ({ url, table, serial }) => {
    /** `next` replaces the next read of the catalogue. */
    async function setUp() {
      const pool = new pg.Pool({ connectionString: url });
      onTestFinished(() => pool.end());
      const next = [];
      const query = (text, values) =>
        text.includes('information_schema') && next.length > 0 ? next.shift()() : pool.query(text, values);
      const db = { totalCount: 0, connect: async () => ({ query, release: () => undefined }) };
      const name = await table(`id ${serial}, username varchar(20), password_hash varchar(99)`);
      return { next, store: createSqlStore({ db, table: name }) };
    }
    const never = () => new Promise(() => undefined);

    test('that stalls holds up no read, and no write for long', async () => {
      const { next, store } = await setUp();
      await store.create(newAccount('ada'), {});
      await store.howToWiden(255, {});
      next.push(never);
      const first = store.maxHashLength();
      await expect.poll(() => next).toEqual([]);
      expect((await store.findByUsername('ada', {})).id).toBe(1);
      expect(await store.replaceHash({ id: 1, from: bcryptHash, to: 'new' }, {})).toBe(true);
      expect(await first).toBe(99);
    });

    test('that fails leaves the old layout in use', async () => {
      const { next, store } = await setUp();
      await store.howToWiden(255, {});
      const outage = () => Promise.reject(new Error('outage'));
      next.push(outage, outage);
      await store.maxHashLength().catch(() => undefined);
      expect(await store.findById(1, {})).toBeNull();
    });

    test('is tried again if the very first one stalls', async () => {
      const { next, store } = await setUp();
      next.push(never);
      expect(await Promise.all([store.findById(1, {}), store.findById(2, {})])).toEqual([null, null]);
    });
  },
  ['postgres'],
);

onDatabases(
  "an app's pg pool",
  ({ url, table, pick, run, serial }) => {
    test('loses a connection during a query without ending the process', async (context) => {
      const proxy = await proxyTo(url, context.onTestFinished);
      const pool = new pg.Pool({ connectionString: proxy.url }).on('error', () => undefined);
      onTestFinished(() => pool.end());
      const name = await table(`id ${serial}, username varchar(20), password_hash text`);
      const store = createSqlStore({ db: pool, table: name });
      await store.findById(1, {});
      proxy.stall();
      const lent = once(pool, 'acquire');
      const query = store.findById(1, {});
      await lent;
      proxy.cut();
      await expect(query).rejects.toThrow(/terminated|ECONNRESET|EPIPE/);
      expect(await store.findById(1, {})).toBeNull();
    });

    test('gets no connection back whose transaction outlasted query_timeout', async () => {
      const [users, userTokens] = [await table(identityLayout(pick)), await table(TOKENS_LAYOUT)];
      const [pool, oldApp] = [new pg.Pool({ connectionString: url, max: 1 }), new pg.Client(url)];
      onTestFinished(() => Promise.all([pool.end(), oldApp.end()]));
      const store = createSqlStore({ db: pool, ...aspNetUsers, table: users, userTokens });
      const { id, secondFactor: from } = await store.create(newAccount('ada'), {});
      await oldApp.connect();
      await oldApp.query(`begin; select 1 from ${users} for update`);

      // Only the queries that the lock holds up get a time limit, so that a slow machine fails no other.
      const client = await pool.connect();
      const query = client.query.bind(client);
      client.query = (given, values) => {
        const config = typeof given === 'string' ? { text: given } : given;
        const isHeldUp = /^(update|rollback)/i.test(config.text);
        return query(isHeldUp ? { ...config, query_timeout: 50 } : config, values);
      };
      client.release();
      const to = `shared:${JSON.stringify({ key: 'KEY', recoveryCodes: null, lastStep: null })}`;
      await expect(store.replaceSecondFactor({ id, from, to, stamp: 'renewed' }, {})).rejects.toThrow(
        'timeout',
      );
      await oldApp.query('commit');

      await store.create(newAccount('bob'), {});
      expect(await run(`select 1 from ${users}`)).toHaveLength(2);
    });
  },
  ['postgres'],
);
