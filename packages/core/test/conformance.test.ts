import { createMemoryStore, storeConformance } from '@saltcellar/core';
import { describe, expect, test } from 'vitest';

describe('the memory store', () => {
  for (const { name, run } of storeConformance({ store: createMemoryStore(), scopes: ['a', 'b'] })) {
    test(name, () => expect(run()).resolves.toBeUndefined());
  }
});

const current = async (rows, id, call) => (await rows.findById(id, call))?.hash;

test.for([
  [
    'ignores `from`',
    /ignores `from`/,
    (rows) => ({
      replaceHash: async (change, call) =>
        rows.replaceHash({ ...change, from: await current(rows, change.id, call) }, call),
    }),
  ],
  [
    'ignores `from` in a password change',
    /setPassword\(\) ignores/,
    (rows) => ({
      setPassword: async (change, call) =>
        rows.setPassword({ ...change, from: await current(rows, change.id, call) }, call),
    }),
  ],
  [
    'reads and then writes',
    /exactly one must/,
    (rows) => ({
      replaceHash: async ({ id, from, to }, call) =>
        (await current(rows, id, call)) === from && !rows.update(id, { hash: to }, call),
    }),
  ],
  [
    'cuts the hash',
    /wide enough/,
    (rows) => ({
      create: (account, call) => rows.create({ ...account, hash: account.hash.slice(0, 60) }, call),
    }),
  ],
  [
    'compares a null with =',
    /`from: null`, 0 succeeded/,
    (rows) => ({
      setPassword: async (change, call) => change.from !== null && rows.setPassword(change, call),
    }),
  ],
  [
    'drops a null from its condition',
    /setPassword\(\) ignores/,
    (rows) => ({
      setPassword: async (change, call) =>
        rows.setPassword({ ...change, from: change.from ?? (await current(rows, change.id, call)) }, call),
    }),
  ],
  ...['findByUsername', 'findById'].map((method) => [
    `does not select the hash in ${method}`,
    new RegExp(`${method}\\(\\) gave no hash.*select: false`),
    (rows) => ({ [method]: async (key, call) => ({ ...(await rows[method](key, call)), hash: undefined }) }),
  ]),
  ...[
    ['create', 'hash'],
    ['setPassword', 'to'],
    ['replaceHash', 'to'],
  ].map(([method, field]) => [
    `hashes again in ${method}`,
    new RegExp(`${method}\\(\\) stored something other.*hook`),
    (rows) => ({
      [method]: (change, call) => rows[method]({ ...change, [field]: `$2b$${change[field]}` }, call),
    }),
  ]),
  [
    'ignores `from` for a second factor',
    /replaceSecondFactor, 8 succeeded/,
    (rows) => ({
      replaceSecondFactor: async ({ id, to }, call) => !rows.update(id, { secondFactor: to }, call),
    }),
  ],
  [
    'keeps the stamp when a second factor changes',
    /did not store the stamp/,
    (rows) => ({
      replaceSecondFactor: (change, call) => rows.replaceSecondFactor({ ...change, stamp: undefined }, call),
    }),
  ],
  [
    'forgets to read the second factor',
    /did not store `to` whole/,
    (rows) => ({
      async findByUsername(name, call) {
        const account = await rows.findByUsername(name, call);
        delete account?.secondFactor;
        return account;
      },
    }),
  ],
  [
    'cannot write a second factor',
    /no such column/,
    () => ({ replaceSecondFactor: () => Promise.reject(new Error('no such column')) }),
  ],
  [
    'shows the hash',
    /holds the hash/,
    (rows) => ({
      create: (account, call) => rows.create({ ...account, profile: { hash: account.hash } }, call),
    }),
  ],
  [
    'ignores the tenant',
    /scope/,
    (rows) => ({ findByUsername: (name) => rows.findByUsername(name, { scope: 'a' }) }),
  ],
])('a store that %s is caught', async ([, message, flaw]) => {
  const rows = createMemoryStore();
  const checks = storeConformance({ store: { ...rows, ...flaw(rows) }, scopes: ['a', 'b'] });
  const failures = await Promise.all(
    checks.map(({ run }) =>
      run().then(
        () => '',
        (error) => error.message,
      ),
    ),
  );
  expect(failures.join('\n')).toMatch(message);
});

test('a store that says it has nowhere to keep a second factor conforms, with tenants too', async () => {
  const error = Object.assign(new Error('no table'), { code: 'SALTCELLAR_STORE_METHOD_MISSING' });
  const store = { ...createMemoryStore(), replaceSecondFactor: () => Promise.reject(error) };
  for (const { run } of storeConformance({ store, scopes: ['a', 'b'] }))
    await expect(run()).resolves.toBeUndefined();
});

test('a store of two methods is checked through `insert`', async () => {
  const rows = createMemoryStore();
  const store = { findByUsername: rows.findByUsername, replaceHash: rows.replaceHash };
  expect(() => storeConformance({ store })).toThrow(/create\(\)/);
  const checks = storeConformance({ store, insert: rows.create });
  expect(await Promise.all(checks.map(({ run }) => run()))).toHaveLength(5);
});
