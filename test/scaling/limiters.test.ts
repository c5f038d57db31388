// The throttle on each shared limiter that can run here.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, NEW_PASSWORD, outcomeOf, setUp, tally, times, WRONG } from '../../packages/core/test/setup.js';
import { LIMITERS } from '../support/limiters.js';
import { run, writeFiles } from '../support/shell.js';
import { expectWarnings } from '../support/warnings.js';

expectWarnings(/^limiter-down:.*(in a transaction|rlflxIncr)/);

const [ip, elsewhere] = ['203.0.113.1', '198.51.100.1'];
const per20Days = (tries) => ({ tries, seconds: 20 * 86_400 });
const LIMITS = { usernameAndAddress: per20Days(3), addressShare: per20Days(5), username: per20Days(6) };

// On a slow machine, the throttle's patience with a limiter would run out and memory would take over.
function bePatient() {
  const wait = setTimeout;
  globalThis.setTimeout = (work, ms, ...rest) => wait(work, ms === 500 ? 50_000 : ms, ...rest);
}
bePatient();

/** Two instances on one limiter, in a tenant of their own. Logins alternate between them. */
function setUpPair(limiter, limits = {}) {
  const scope = randomUUID();
  const throttle = { limiter, ...LIMITS, ...limits };
  const a = setUp({ accounts: [{ scope }], throttle });
  const b = setUp({ store: a.store, throttle });
  let logins = 0;
  const login = (who, from = ip) => [a, b][logins++ % 2].auth.login({ ...who, ip: from, scope });
  return {
    login,
    async inTurn(count, who, from = ip) {
      const results = [];
      while (results.length < count) results.push(await login(who, from));
      return tally(results);
    },
    async reset(newPassword, from) {
      const token = await a.resetToken({ scope });
      expect((await a.auth.resetPassword({ token, newPassword, ip: from, scope })).ok).toBe(true);
    },
    errors: () => [...a.events, ...b.events].flatMap(({ error }) => error?.message ?? []),
  };
}

for (const [name, [canRun, make]] of Object.entries(LIMITERS)) {
  if (!canRun) process.stderr.write(`Skipping the ${name} limiter: see .ci/services.sh for its server.\n`);

  describe.skipIf(!canRun)(name, () => {
    let limiter;
    const endings = [];
    beforeAll(async () => void (limiter = await make((ending) => endings.unshift(ending))));
    afterAll(async () => {
      for (const ending of endings) await ending();
    });

    test('right passwords never use up a limit, and wrong ones share one', async () => {
      const { inTurn, errors } = setUpPair(limiter);
      expect(await inTurn(8, ADA)).toEqual({ ok: 8 });
      expect(await inTurn(8, WRONG)).toEqual({ 'invalid-credentials': 3, throttled: 5 });
      expect(await inTurn(1, ADA, elsewhere)).toEqual({ ok: 1 });
      expect(errors()).toEqual([]);
    });

    // etcd gives up on a contended key, and the throttle then counts in memory as in any outage.
    test('parallel guesses get no more than the limit', async () => {
      const { login, inTurn, errors } = setUpPair(limiter);
      await inTurn(4, ADA);
      const counts = tally(await times(30, () => login(WRONG)));
      expect(counts['invalid-credentials'] ?? 0).toBeLessThanOrEqual(name === 'etcd' ? 9 : 3);
      expect(counts.throttled).toBeGreaterThanOrEqual(21);
      if (name !== 'etcd') expect(errors()).toEqual([]);
    });

    test('a familiar address and each new reset get past a spent total', async () => {
      const { inTurn, reset, errors } = setUpPair(limiter);
      await inTurn(1, ADA);
      for (const stranger of ['192.0.2.1', '192.0.2.2']) await inTurn(3, WRONG, stranger);
      expect(await inTurn(2, ADA, elsewhere)).toEqual({ throttled: 2 });
      expect(await inTurn(2, ADA)).toEqual({ ok: 2 });
      for (const password of [NEW_PASSWORD, `${NEW_PASSWORD} again`]) {
        await reset(password, elsewhere);
        expect(await inTurn(4, WRONG, elsewhere)).toEqual({ 'invalid-credentials': 3, throttled: 1 });
      }
      expect(errors()).toEqual([]);
    });

    test('a count ends with its window, however often it is tried meanwhile', async () => {
      const { login, errors } = setUpPair(limiter, { usernameAndAddress: { tries: 1, seconds: 1 } });
      expect(outcomeOf(await login(WRONG))).toBe('invalid-credentials');
      await vi.waitFor(async () => expect(outcomeOf(await login(ADA))).toBe('ok'), {
        timeout: 300_000,
        interval: 200,
      });
      expect(errors()).toEqual([]);
    });
  });
}

test.skipIf(!process.env.TEST_REDIS_URL)('node-redis without its option is told of it', async () => {
  const storeClient = await createClient({ url: process.env.TEST_REDIS_URL }).connect();
  onTestFinished(() => storeClient.close());
  const { inTurn, errors } = setUpPair(new RateLimiterRedis({ storeClient, points: 1, duration: 1 }));
  expect(await inTurn(1, ADA)).toEqual({ ok: 1 });
  expect(errors()).toEqual([expect.stringContaining('useRedisPackage: true')]);
});

test('refunds that land while a guess is being judged do not let it through', async () => {
  const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
  vi.spyOn(limiter, 'reward').mockRejectedValue(new Error('cannot subtract'));
  const { inTurn } = setUpPair(limiter);
  await inTurn(3, WRONG);
  vi.spyOn(limiter, 'get').mockImplementationOnce(async (key) => {
    await inTurn(2, WRONG);
    return limiter.get(key);
  });
  expect(await inTurn(1, ADA)).toEqual({ throttled: 1 });
});

test('Cluster, which cannot set a key, keeps a familiar address and a reset', async () => {
  const script = `
    (${String(bePatient)})();
    const cluster = require('node:cluster');
    const { RateLimiterCluster, RateLimiterClusterMaster } = require('rate-limiter-flexible');
    async function work() {
      const { createAuth, createHasher, createMemoryStore } = require('saltcellar');
      const hasher = createHasher({ current: { format: 'argon2', memoryCost: 8, timeCost: 1 } });
      const limiter = new RateLimiterCluster({ keyPrefix: 'test', points: 1, duration: 1, timeoutMs: 300_000 });
      const seen = [];
      let token;
      const auth = createAuth({
        hasher,
        store: createMemoryStore([{ username: 'ada', email: 'ada@example.com', hash: await hasher.hash('old') }]),
        throttle: { limiter, username: { tries: 1, seconds: 900 } },
        tokenSecret: 'x'.repeat(32),
        sendToken: (message) => (token = message.token),
        onEvent: ({ error }) => error && seen.push(error.message),
      });
      const login = async (password, ip) => seen.push((await auth.login({ username: 'ada', password, ip })).reason ?? 'ok');
      await login('old', '10.0.0.1');
      await login('wrong', '10.0.0.2');
      await login('old', '10.0.0.1');
      await login('old', '10.0.0.3');
      await auth.requestPasswordReset({ username: 'ada' });
      while (!token) await new Promise(setImmediate);
      await auth.resetPassword({ token, newPassword: '${NEW_PASSWORD}', ip: '10.0.0.3' });
      await login('${NEW_PASSWORD}', '10.0.0.3');
      console.log(JSON.stringify(seen));
    }
    if (cluster.isPrimary) new RateLimiterClusterMaster(), cluster.fork();
    else work().finally(() => cluster.worker.disconnect());`;
  mkdirSync(join(import.meta.dirname, '../tmp'), { recursive: true });
  const folder = mkdtempSync(join(import.meta.dirname, '../tmp/cluster-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, { 'cluster.cjs': script });
  const output = await run(folder, process.execPath, 'cluster.cjs');
  expect(JSON.parse(output)).toEqual(['ok', 'invalid-credentials', 'ok', 'throttled', 'ok']);
});
