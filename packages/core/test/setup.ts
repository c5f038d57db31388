import { createAuth, createHasher, createMemoryStore } from '@saltcellar/core';
import { expect, onTestFinished, vi } from 'vitest';
import { CHEAP, vectorOf } from '../../hasher/test/vectors.js';

export { CHEAP, vectorOf };
export const hasher = createHasher({ current: CHEAP });

const vector = vectorOf('aspnet-identity-v2', ({ password }) => password === 'Indigo2404#velvet');
export const OLD_HASH = vector.hash;
export const ADA = { username: 'ada', password: vector.password };
export const WRONG = { username: 'ada', password: 'not the password' };
export const NEW_PASSWORD = 'plum kettle on the ferry';
export const tokenSecret = 'a test secret of at least thirty-two characters';

/** `accounts` are laid over Ada's. `wrap` gives methods that replace the memory store's own. */
export function setUp({ accounts = [{}], wrap = (_rows) => ({}), ...options } = {}) {
  const rows = createMemoryStore(
    accounts.map((account, index) => ({
      id: index + 1,
      username: 'ada',
      hash: OLD_HASH,
      email: 'ada@example.com',
      ...account,
    })),
  );
  const store = { ...rows, ...wrap(rows) };
  const [events, sent] = [[], []];
  const mail = store.findById && { tokenSecret, sendToken: (message) => sent.push(message) };
  const auth = createAuth({ store, hasher, ...mail, onEvent: (event) => events.push(event), ...options });
  return {
    auth,
    rows,
    store,
    events,
    sent,
    types: () => events.map(({ type }) => type),
    hashOf: async (id = 1) => (await rows.findById(id, {})).hash,
    async resetToken(request = {}) {
      await auth.requestPasswordReset({ username: 'ada', ...request });
      return sent.at(-1).token;
    },
  };
}

/** Fakes the calendar alone, so that timers still run. Returns a function that moves it on. */
export function fakeCalendar() {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => void vi.useRealTimers());
  return (minutes) => vi.setSystemTime(Date.now() + minutes * 60_000);
}

export const outcomeOf = (result) => (result.ok ? 'ok' : result.reason);
export const coded = (code, message = /./) => ({
  code: `SALTCELLAR_${code}`,
  message: expect.stringMatching(message),
});

export function tally(results) {
  const counts = {};
  for (const outcome of results.map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1;
  return counts;
}
export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));
