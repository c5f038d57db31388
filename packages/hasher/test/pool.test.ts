import { configurePool, createHasher, poolStats } from '@saltcellar/hasher';
import { expect, onTestFinished, test } from 'vitest';
import { runScript } from './process.js';
import { CHEAP, cheapHasher, vectorOf } from './vectors.js';

test('the pool starts on first use, finishes 1,000 hashes, and lets the process end', async () => {
  const [before, count, after] = await runScript(`
    configurePool({ maxWaitMs: 0 });
    const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    const before = poolStats();
    const hashes = await Promise.all(Array.from({ length: 1000 }, () => hasher.hash('pw')));
    console.log(JSON.stringify([before, new Set(hashes).size, poolStats()]));`);
  expect(before).toMatchObject({ workerThreads: false, completed: 0 });
  expect(count).toBe(1000);
  expect(after).toMatchObject({ workerThreads: true, completed: 1000, refused: 0, running: 0, waiting: 0 });
});

test("a process's first hash waits for no worker, and the second goes to the one started since", async () => {
  const outcome = await runScript(`
    import { Worker } from 'node:worker_threads';
    const { postMessage } = Worker.prototype;
    const posted = new Set();
    Worker.prototype.postMessage = function (job) { posted.add(this.threadId); postMessage.call(this, job); };
    const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    await hasher.hash('first');
    const first = [posted.size, poolStats().workerThreads];
    await hasher.hash('second');
    console.log(JSON.stringify([first, [...posted]]));`);
  expect(outcome).toEqual([[0, true], [1]]);
});

test('an idle worker that dies is replaced, and fails no job', async () => {
  const outcome = await runScript(`
    const workers = [];
    process.on('worker', (worker) => workers.push(worker));
    const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    for (const where of ['in process', 'on a worker']) await hasher.hash(where);
    await workers[0].terminate();
    console.log(JSON.stringify([await hasher.verify('pw', await hasher.hash('pw')), workers.length]));`);
  expect(outcome).toEqual([true, 2]);
});

test('a worker that dies fails its own job alone, and is replaced', async () => {
  const [outcomes, workersStarted] = await runScript(`
    const workers = [];
    process.on('worker', (worker) => workers.push(worker));
    configurePool({ threads: 2 });
    const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    const stored = await hasher.hash('in process');
    const useBothThreads = () => Promise.all([hasher.hash('one'), hasher.hash('two')]);
    await useBothThreads();
    // It dies on being given a job, so it cannot finish that first.
    workers[0].postMessage = () => workers[0].terminate();
    const outcomes = await Promise.all(Array.from({ length: 6 }, () => hasher.verify('pw', stored).catch((error) => error.code)));
    await useBothThreads();
    console.log(JSON.stringify([outcomes, workers.length]));`);
  expect(outcomes.filter((outcome) => outcome !== false)).toEqual(['SALTCELLAR_HASHING_FAILED']);
  expect(workersStarted).toBe(3);
});

test('workers that die as they start fail their jobs, and hang nothing', async () => {
  const outcomes = await runScript(`
    let doomed = 4;
    process.on('worker', (worker) => doomed-- > 0 && worker.terminate());
    const hasher = createHasher({ current: ${JSON.stringify(CHEAP)} });
    const outcomes = [];
    for (let job = 0; job < 6; job++) outcomes.push(await hasher.hash('pw').then(() => 'ok', (error) => error.code));
    console.log(JSON.stringify(outcomes));`);
  expect(outcomes).toEqual(['ok', ...Array(4).fill('SALTCELLAR_HASHING_FAILED'), 'ok']);
});

test.for([
  ['@node-rs/argon2', 0],
  ['@node-rs/argon2', 2],
  ['argon2', 0],
  ['argon2', 2],
])('the process can exit in the middle of a hash on %s, after %i others', async ([engine, others]) => {
  const outcome = await runScript(`
    const hasher = createHasher({ engine: '${engine}' });
    for (let job = 0; job < ${others}; job++) await createHasher({ engine: '${engine}', current: ${JSON.stringify(CHEAP)} }).hash('warm');
    hasher.hash('pw');
    setTimeout(() => process.stdout.write('"exiting"', () => process.exit(0)), 15);`);
  expect(outcome).toBe('exiting');
});

test.for([
  ['@node-rs/argon2', false],
  ['argon2', true],
])(
  "a formula's Argon2 runs on %s when asked to, and the second engine stays off the workers",
  async ([engine, isSecond]) => {
    const outcome = await runScript(`
    import { createRequire } from 'node:module';
    const hasher = createHasher({
      engine: '${engine}',
      legacy: [{ format: 'formula', formula: 'argon2id(md5(password), salt, 64, 1, 1)' }],
    });
    await hasher.verify('pw', { hash: 'ab'.repeat(32), salt: 'saltsalt' });
    const loadedHere = Object.keys(createRequire(import.meta.url).cache);
    console.log(loadedHere.some((path) => path.endsWith('argon2.cjs')));`);
    expect(outcome).toBe(isSecond);
  },
);

test.runIf(process.platform === 'linux')(
  'workers run at a lower priority, and the main thread keeps its own',
  async () => {
    const [before, main, lowered] = await runScript(`
    import { readdirSync } from 'node:fs';
    import { getPriority } from 'node:os';
    const before = getPriority();
    for (const where of ['in process', 'on a worker']) await createHasher({ current: ${JSON.stringify(CHEAP)} }).hash(where);
    const lowered = readdirSync('/proc/self/task').filter((thread) => getPriority(Number(thread)) > before);
    console.log(JSON.stringify([before, getPriority(), lowered.length]));`);
    expect(main).toBe(before);
    expect(lowered).toBeGreaterThan(0);
  },
);

test.for(['phpass', 'sha512-crypt', 'hope-pbkdf2'])('%s leaves the event loop turning', async (kind) => {
  const vector = vectorOf(kind, ({ legacy }) => !legacy || legacy.algorithm.startsWith('keccak'));
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await cheapHasher({ legacy: vector.legacy ? [vector.legacy] : [] }).verify(vector.password, vector.hash);
  expect(hasTurned).toBe(true);
});

test('threads and memory bound what runs at once', async () => {
  const { threads } = poolStats();
  onTestFinished(() => configurePool({ threads, memoryKiB: 2 ** 22 }));
  const hasher = createHasher({ current: { ...CHEAP, memoryCost: 1024 } });
  async function loadWith(options) {
    configurePool(options);
    const hashes = Promise.all(Array.from({ length: 8 }, () => hasher.hash('pw')));
    const { running, waiting } = poolStats();
    await hashes;
    return [running, waiting];
  }
  expect(await loadWith({ threads: 3 })).toEqual([3, 5]);
  expect(await loadWith({ memoryKiB: 2048 })).toEqual([2, 6]);
  expect(await loadWith({ memoryKiB: 1 })).toEqual([1, 7]);
  expect(() => configurePool({ thread: 1 })).toThrow(/Did you mean "threads"/);
});
