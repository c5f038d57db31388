// The clock is fake. Hashes are real and cheap; slow rows are a custom format that moves the clock.
import { MessagePort } from 'node:worker_threads';
import { createHasher } from '@saltcellar/core';
import { configurePool, poolStats } from '@saltcellar/hasher';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, CHEAP, outcomeOf, setUp, WRONG } from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^unreadable-hash:/);

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] }));
afterEach(() => void vi.useRealTimers());

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** How long a login takes on the fake clock, which jumps to each timer as soon as one is set. */
async function timeOf(login) {
  const start = performance.now();
  let elapsed;
  void login().finally(() => (elapsed = performance.now() - start));
  while (elapsed === undefined) {
    await nextTurn();
    if (vi.getTimerCount() > 0) vi.advanceTimersToNextTimer();
  }
  return elapsed;
}

function setUpRows({ delays = [], ...options } = {}) {
  const slow = {
    id: 'slow',
    claims: ({ hash }) => hash === 'slow',
    verify: () => !vi.advanceTimersByTime(delays.shift() ?? 10_000),
  };
  const accounts = [
    {},
    ...['slow', '$2b$cut'].map((hash) => ({ username: hash, hash })),
    { username: 'none', hash: null },
    { username: 'off', disabled: true },
  ];
  const { auth } = setUp({
    accounts,
    throttle: false,
    hasher: createHasher({ current: CHEAP, legacy: [slow] }),
    ...options,
  });
  return {
    auth,
    failure: (username, password = 'wrong') => timeOf(() => auth.login({ username, password })),
  };
}

const EVERYONE = ['nobody', 'ada', 'slow', '$2b$cut', 'none', 'off'];

async function distinctTimes(failure, password = 'wrong') {
  const times = new Set();
  for (const username of EVERYONE) times.add(await failure(username, password));
  return [...times];
}

test('once a slow row has been seen, every failure takes 1.5 times as long as it does', async () => {
  const { failure } = setUpRows();
  await failure('slow');
  for (const password of ['wrong', 'x'.repeat(4096), 'e\u0301']) {
    const [time, ...others] = await distinctTimes(failure, password);
    expect(others).toEqual([]);
    expect(time / 10_000).toBeCloseTo(1.5, 1);
  }
});

test('failureTimeMs covers the first probe too, and never delays a correct password', async () => {
  const { auth, failure } = setUpRows({ failureTimeMs: 20_000 });
  expect(await distinctTimes(failure)).toEqual([20_000]);
  expect(await timeOf(() => auth.login(ADA))).toBe(0);
});

test('the floor stays put under small changes, and one stall does not raise it for good', async () => {
  const { failure } = setUpRows({ delays: [10_000, 11_000, 11_000, 11_000, 500_000] });
  const floor = await failure('slow');
  for (let probe = 0; probe < 4; probe++) await failure('slow');
  expect(await failure('nobody')).toBe(floor);
});

test('a stall on the only sight of a kind is forgotten too', async () => {
  const { failure } = setUpRows({ delays: [50_000] });
  await failure('slow');
  expect(await failure('nobody')).toBeGreaterThan(50_000);
  vi.advanceTimersByTime(11 * 60_000);
  expect(await failure('nobody')).toBeLessThan(10_000);
});

test('a store that is slower on a hit is covered, whatever is tried in between', async () => {
  const wrap = (rows) => ({
    async findByUsername(username, call) {
      const account = await rows.findByUsername(username, call);
      if (account) vi.advanceTimersByTime(5000);
      return account;
    },
  });
  const { failure } = setUpRows({ wrap });
  for (const username of [...Array(3).fill('ada'), ...Array(12).fill('nobody')]) await failure(username);
  expect(await failure('nobody')).toBe(await failure('ada'));
});

test('a throttled caller who holds a pass cannot time the store either', async () => {
  const { auth, rows, resetToken } = setUp({
    failureTimeMs: 20_000,
    throttle: { address: { tries: 1, seconds: 900 } },
  });
  const ip = '203.0.113.1';
  const [token] = await Promise.all([resetToken(), vi.advanceTimersByTimeAsync(100)]);
  await auth.resetPassword({ token, newPassword: 'plum kettle on the ferry', ip });
  await rows.create({ username: 'bob', hash: '!' }, {});
  const probe = (username) => auth.login({ ...WRONG, username, ip });
  const answers = [];
  void probe('first');
  await vi.advanceTimersByTimeAsync(0);
  for (const username of ['bob', 'nobody']) void probe(username).then(({ reason }) => answers.push(reason));
  await vi.advanceTimersByTimeAsync(19_999);
  expect(answers).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(answers).toEqual(['throttled', 'throttled']);
});

test('with the total spent, a neighbour of the owner gets one reply at one time for any name', async () => {
  const accounts = [{}, { username: 'bob' }];
  const throttle = { username: { tries: 1, seconds: 900 } };
  const { auth } = setUp({ accounts, throttle, failureTimeMs: 20_000 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance', 'Date'] });
  /** Moves the clock only once the hash is done, since the limiter's own timers must not fire. */
  async function probe(username, ip) {
    const [start, { completed }] = [performance.now(), poolStats()];
    let answer;
    void auth.login({ ...WRONG, username, ip }).then(({ reason }) => (answer = reason));
    while (poolStats().completed === completed) await nextTurn();
    await nextTurn();
    while (!answer) await vi.advanceTimersByTimeAsync(1000);
    return [answer, performance.now() - start];
  }
  await auth.login({ ...ADA, ip: '203.0.113.1' });
  for (const username of ['ada', 'bob', 'nobody']) {
    await probe(username, '192.0.2.1');
    expect(await probe(username, '203.0.113.1')).toEqual(['throttled', 20_000]);
  }
});

test.for(['ada', 'nobody'])(
  'a queue that fills while "%s" is looked up answers busy at the floor',
  async (username) => {
    onTestFinished(() => configurePool({ maxWaitMs: 5000 }));
    const filler = createHasher({ current: CHEAP });
    const wrap = (rows) => ({
      findByUsername(name, call) {
        configurePool({ maxWaitMs: 0 });
        for (let job = 0; job < poolStats().threads; job++) void filler.hash('filler');
        return rows.findByUsername(name, call);
      },
    });
    const { auth } = setUpRows({ wrap, failureTimeMs: 20_000 });
    let result;
    expect(await timeOf(async () => (result = await auth.login({ ...WRONG, username })))).toBe(20_000);
    expect(outcomeOf(result)).toBe('busy');
    while (poolStats().running > 0) await nextTurn();
  },
);

test('the wait in the queue is added to the floor, not taken out of it', async () => {
  const { auth } = setUpRows({ failureTimeMs: 20_000 });
  const filler = createHasher({ current: { format: 'bcrypt', cost: 10 } });
  const elapsed = await timeOf(async () => {
    const drained = Promise.all(Array.from({ length: poolStats().threads }, () => filler.hash('filler')));
    const login = auth.login(WRONG);
    while (poolStats().waiting === 0) await Promise.resolve();
    vi.advanceTimersByTime(3000);
    await Promise.all([drained, login]);
  });
  expect(elapsed).toBe(23_000);
});

test.for(['nobody', 'ada', '$2b$cut', 'none', 'off'])(
  'a failure on "%s" takes one turn, and does the current work for each spelling',
  async (username) => {
    // The jobs that cross to a worker are the only outward sign of a dummy hash.
    const posted = vi.spyOn(MessagePort.prototype, 'postMessage');
    onTestFinished(() => posted.mockRestore());
    const { failure } = setUpRows();
    for (const [password, spellings] of [
      ['wrong', 1],
      ['e\u0301', 2],
    ]) {
      posted.mockClear();
      const { completed } = poolStats();
      await failure(username, password);
      expect(poolStats().completed).toBe(completed + 1);
      expect(
        posted.mock.calls.filter(([message]) => message?.derivation?.algorithm === 'argon2'),
      ).toHaveLength(spellings);
    }
  },
);

test('a full queue answers busy at once, for any name, and an aborted login leaves it', async () => {
  onTestFinished(() => configurePool({ maxWaitMs: 5000 }));
  const { auth } = setUpRows();
  const filler = createHasher({ current: { format: 'bcrypt', cost: 10 } });
  const drained = Promise.all(Array.from({ length: poolStats().threads * 2 }, () => filler.hash('filler')));

  const controller = new AbortController();
  const { waiting } = poolStats();
  const abandoned = auth.login({ ...ADA, signal: controller.signal });
  while (poolStats().waiting === waiting) await Promise.resolve();
  controller.abort();
  expect([outcomeOf(await abandoned), poolStats().waiting]).toEqual(['busy', waiting]);

  configurePool({ maxWaitMs: 1 });
  for (const username of ['ada', 'nobody']) {
    expect(await auth.login({ ...ADA, username })).toEqual({ ok: false, reason: 'busy', retryAfter: 1 });
  }
  await drained;
});
