// The queue alone, with one thread, a fake clock, and work that hashes nothing.
import { configurePool, poolStats } from '@saltcellar/hasher';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { takeTurn, tryTurn } from '../dist/esm/pool/queue.js';

const DEMAND = { expectedMs: 100, memoryKiB: 0 };
let log;

beforeEach(() => {
  log = [];
  vi.useFakeTimers({ toFake: ['performance'] });
  configurePool({ threads: 1, maxWaitMs: 300 });
});
afterEach(() => {
  vi.useRealTimers();
  expect(poolStats()).toMatchObject({ running: 0, waiting: 0, expectedWaitMs: 0 });
});

const direct = (name) => takeTurn(DEMAND, async () => log.push(name));
async function request(name, rank, signal?) {
  const result = await tryTurn(DEMAND, { rank, signal }, async () => void log.push(name));
  if (result?.busy) log.push(`busy ${name}`);
}

test('the lowest rank goes first, and equals go in order of arrival', async () => {
  configurePool({ maxWaitMs: 5000 });
  await Promise.all([
    direct('running'),
    request('a', 2),
    request('b', 0),
    direct('c'),
    request('d', -1),
    request('e', 2),
  ]);
  expect(log).toEqual(['running', 'd', 'b', 'c', 'a', 'e']);
});

test('a full queue drops the worst rank, and refuses a newcomer who is no better', async () => {
  const { refused } = poolStats();
  const full = [direct('running'), request('a', 1), request('worst', 3), request('b', 2)];
  const late = [request('owner', 0), request('equal', 2), request('worse', 4)];
  expect(poolStats()).toMatchObject({ waiting: 3, refused: refused + 3 });
  await Promise.all([...full, ...late]);
  expect(log.filter((entry) => !entry.startsWith('busy'))).toEqual(['running', 'owner', 'a', 'b']);
});

test('a direct call is never dropped', async () => {
  await Promise.all([...['running', 'a', 'b', 'c'].map(direct), request('owner', -1)]);
  expect(log).toEqual(['running', 'owner', 'a', 'b', 'c']);
});

test('whoever is overtaken past the longest wait is refused, and a direct call goes next', async () => {
  configurePool({ maxWaitMs: 1000 });
  const early = [direct('running'), request('stranger', 1), direct('script')];
  vi.advanceTimersByTime(1001);
  await Promise.all([...early, request('first', -1), request('second', -1), request('recent', 1)]);
  expect(log).toContain('busy stranger');
  expect(log.filter((entry) => !entry.startsWith('busy'))).toEqual([
    'running',
    'first',
    'script',
    'second',
    'recent',
  ]);
});

test('a slow machine alone refuses no one who was let in', async () => {
  const early = [direct('running'), request('a', 0), request('b', 1)];
  vi.advanceTimersByTime(60_000);
  await Promise.all(early);
  expect(log).toEqual(['running', 'a', 'b']);
});

test('a client that has left takes no turn, and no place from another', async () => {
  const full = [direct('running'), request('a', 1), request('b', 1), request('c', 1)];
  await Promise.all([...full, request('gone', 0, AbortSignal.abort())]);
  expect(log.filter((entry) => entry !== 'busy gone')).toEqual(['running', 'a', 'b', 'c']);
});
