// Two processes of the Express example on one PostgreSQL and one Redis.
import { randomBytes } from 'node:crypto';
import { Redis } from 'ioredis';
import pg from 'pg';
import request from 'supertest';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ASPNET, eventually, NEW_PASSWORD, PHP, startExample } from '../support/example.js';
import { startRedisRelay } from '../support/relay.js';

const { TEST_POSTGRES_URL = '', TEST_REDIS_URL = '' } = process.env;
const hasServers = Boolean(TEST_POSTGRES_URL && TEST_REDIS_URL);
if (!hasServers)
  process.stderr.write('Skipping the several-instances tests: set TEST_POSTGRES_URL and TEST_REDIS_URL.\n');

const cleanUps = [];
const atEnd = (cleanUp) => void cleanUps.unshift(cleanUp);
afterAll(async () => {
  for (const cleanUp of cleanUps) await cleanUp();
});

async function createSchema(name: string) {
  const url = new URL(TEST_POSTGRES_URL);
  url.searchParams.set('options', `-c search_path=${name}`);
  url.searchParams.set('application_name', name);
  const pool = new pg.Pool({ connectionString: url.href });
  await pool.query(`create schema ${name}`);
  atEnd(async () => {
    await pool.query(`drop schema ${name} cascade`);
    await pool.end();
  });
  return { url: url.href, pool };
}

function watchKeys(prefix: string) {
  const redis = new Redis(TEST_REDIS_URL);
  const keys = () => redis.keys(`${prefix}:*`);
  atEnd(async () => {
    for (const key of await keys()) await redis.del(key);
    await redis.quit();
  });
  return keys;
}

/** Both start at once on an empty schema, so they race to create and seed it. */
async function startPair() {
  const name = `saltcellar_${randomBytes(8).toString('hex')}`;
  const { url, pool } = await createSchema(name);
  const redisKeys = watchKeys(name);
  const relay = await startRedisRelay(TEST_REDIS_URL, atEnd);
  const secret = randomBytes(32).toString('hex');
  const env = {
    DATABASE_URL: url,
    REDIS_URL: relay.url,
    REDIS_PREFIX: name,
    SESSION_SECRET: secret,
    TOKEN_SECRET: secret,
    NODE_OPTIONS: `--import=${new URL('../support/patient.js', import.meta.url).href}`,
  };
  const start = () => startExample('express', env, atEnd);
  const [a, b] = await Promise.all([start(), start()]);
  return { a, b, start, name, pool, relay, redisKeys };
}

type Instance = { url: string };

const login = ({ url }: Instance, body: object) => request(url).post('/auth/login').send(body);
const guess = (instance: Instance, user: object) => login(instance, { ...user, password: 'wrong' });
const me = ({ url }: Instance, cookie: string) => request(url).get('/me').set('Cookie', cookie);
const cookieOf = ({ headers }: { headers: Record<string, string> }) =>
  String(headers['set-cookie']).split(';')[0];
const signIn = async (instance: Instance, body: object) => cookieOf(await login(instance, body).expect(200));

describe.skipIf(!hasServers)('two instances', () => {
  let pair: Awaited<ReturnType<typeof startPair>>;
  beforeAll(async () => void (pair = await startPair()));

  /** The tests share the processes, so each takes its own copies of the seeded users. */
  async function copyOf({ username, password }) {
    const copy = `${username}-${randomBytes(4).toString('hex')}`;
    await pair.pool.query(
      `insert into users (username, email, email_confirmed, password_hash, password_stamp)
       select $1::text, $1 || '@example.com', true, password_hash, password_stamp from users where username = $2`,
      [copy, username],
    );
    return { username: copy, password };
  }
  const setUp = async () => ({ ...pair, aspnet: await copyOf(ASPNET), php: await copyOf(PHP) });

  test('share sessions', async () => {
    const { a, b, aspnet } = await setUp();
    const cookie = await signIn(a, aspnet);
    await me(b, cookie).expect(200, /aspnet/);
    await request(b.url).post('/auth/logout').set('Cookie', cookie).expect(204);
    await me(a, cookie).expect(401);
  });

  test("share the throttle's count", async () => {
    const { a, b, aspnet, php } = await setUp();
    for (let round = 0; round < 5; round++)
      await Promise.all([guess(a, php).expect(401), guess(b, php).expect(401)]);
    for (const instance of [a, b]) await login(instance, php).expect(429);
    await login(a, aspnet).expect(200);
  });

  test('upgrade a row once when logins are simultaneous', async () => {
    const { a, b, name, pool, aspnet } = await setUp();
    await pool.query(`
      create table writes (hash text);
      create function note_write() returns trigger language plpgsql as
        'begin insert into writes values (new.password_hash); return new; end';
      create trigger note_write after update of password_hash on users for each row execute function note_write()`);

    // The lock holds both rehashes back until each instance has read the old hash and is about to write.
    const holder = await pool.connect();
    await holder.query(`begin; select from users where username = '${aspnet.username}' for update`);
    const logins = Promise.all([signIn(a, aspnet), signIn(b, aspnet)]);
    try {
      const waiting = "select from pg_stat_activity where application_name = $1 and wait_event_type = 'Lock'";
      await eventually(async () => expect((await pool.query(waiting, [name])).rowCount).toBe(2));
    } finally {
      holder.release(true);
    }

    const [fromA, fromB] = await logins;
    expect((await pool.query('select hash from writes')).rows).toEqual([
      { hash: expect.stringMatching(/^\$argon2id\$/) },
    ]);
    await me(b, fromA).expect(200);
    await me(a, fromB).expect(200);
    await login(b, aspnet).expect(200);
  });

  test('end a session on one when the password changes on the other', async () => {
    const { a, b, php } = await setUp();
    const [onA, onB] = [await signIn(a, php), await signIn(b, php)];
    await me(b, onB).expect(200);
    const change = await request(a.url)
      .post('/auth/change-password')
      .set('Cookie', onA)
      .send({ currentPassword: php.password, newPassword: NEW_PASSWORD })
      .expect(200);
    await me(b, onB).expect(401);
    await me(b, cookieOf(change)).expect(200);
  });

  test('go on logging in and throttling while Redis is stopped, and return to it', async () => {
    const { a, b, start, relay, redisKeys, aspnet, php } = await setUp();
    const earlier = await signIn(a, aspnet);
    relay.stop();

    await me(b, earlier).expect(200);
    await me(a, await signIn(b, aspnet)).expect(200);
    await me(b, await signIn(a, aspnet)).expect(200);
    for (const instance of [a, b])
      await eventually(() => expect(instance.output()).toContain('"limiter-down"'));
    await Promise.all(Array.from({ length: 10 }, () => guess(a, php).expect(401)));
    await guess(a, php).expect(429);
    const latecomer = await start();
    await signIn(latecomer, aspnet);

    const known = await redisKeys();
    await relay.restart();
    await eventually(async () => {
      await guess(a, php);
      expect((await redisKeys()).length).toBeGreaterThan(known.length);
    });
  });
});
