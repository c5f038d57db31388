import { createHasher } from '@saltcellar/core';
import { expect, test, vi } from 'vitest';
import { ADA, coded, NEW_PASSWORD, setUp, tally, times } from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^column-too-short:/);

const hash = await createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(ADA.password);
const accounts = Array.from({ length: 8 }, (_, index) => ({ username: `user${index}`, hash }));
const loginAll = (auth) => times(8, (index) => auth.login({ ...ADA, username: `user${index}` }));

/** A column that silently keeps the first `width` characters, and does not say how wide it is. */
const cutting = (rows, width = 60) => ({
  maxHashLength: undefined,
  replaceHash: vi.fn((change, call) => rows.replaceHash({ ...change, to: change.to.slice(0, width) }, call)),
  setPassword: (change, call) => rows.setPassword({ ...change, to: change.to.slice(0, width) }, call),
  create: (account, call) => rows.create({ ...account, hash: account.hash.slice(0, width) }, call),
});

test('a declared width stops the write before it is made, and the error carries the fix', async () => {
  const wrap = (rows) => ({
    ...cutting(rows),
    maxHashLength: async () => 60,
    howToWiden: async (length) => `WIDEN TO ${length}`,
  });
  const { auth, store, events } = setUp({ accounts, wrap });
  expect(tally(await loginAll(auth))).toEqual({ ok: 8 });
  expect(store.replaceHash).not.toHaveBeenCalled();
  expect(events[0]).toMatchObject({
    type: 'column-too-short',
    error: coded('COLUMN_TOO_SHORT', /60.*WIDEN TO 255/),
  });
  await expect(auth.register({ username: 'new', password: NEW_PASSWORD })).rejects.toMatchObject(
    coded('COLUMN_TOO_SHORT'),
  );
  expect(await store.findByUsername('new', {})).toBeNull();
});

test.for([true, false])(
  'an undeclared one risks one row, restores it, and stops (findById: %s)',
  async (hasFindById) => {
    const { auth, store } = setUp({
      accounts,
      wrap: (rows) => ({ ...cutting(rows), ...(!hasFindById && { findById: undefined }) }),
    });
    for (let round = 0; round < 2; round++) expect(tally(await loginAll(auth))).toEqual({ ok: 8 });
    expect(store.replaceHash).toHaveBeenCalledTimes(2);
  },
);

test('once a value has come back whole, rows are upgraded freely', async () => {
  const { auth, types } = setUp({ accounts, wrap: (rows) => cutting(rows, 255) });
  await auth.login({ ...ADA, username: 'user0' });
  await loginAll(auth);
  expect(types().filter((type) => type === 'rehashed')).toHaveLength(8);
});

test('a stale read proves nothing, and the row is restored once the replica catches up', async () => {
  let isStale = true;
  const wrap = (rows) => ({
    ...cutting(rows),
    findById: async (id, call) => ({ ...(await rows.findById(id, call)), ...(isStale && { hash }) }),
  });
  const { auth, store } = setUp({ accounts, wrap });
  for (const { username } of accounts) await auth.login({ ...ADA, username });
  expect(store.replaceHash).toHaveBeenCalledTimes(1);
  isStale = false;
  expect(tally(await loginAll(auth))).toEqual({ ok: 8 });
});

test('a restore that fails is tried again before the next login', async () => {
  const { auth, store } = setUp({ wrap: cutting, accounts: [{ hash }] });
  store.replaceHash
    .mockImplementationOnce(store.replaceHash.getMockImplementation())
    .mockRejectedValueOnce(new Error('down'));
  for (let login = 0; login < 2; login++) expect((await auth.login(ADA)).ok).toBe(true);
});

test('a password change that is cut is undone, and says so', async () => {
  const { auth } = setUp({ wrap: cutting, accounts: [{ hash }] });
  const change = auth.changePassword({ id: 1, currentPassword: ADA.password, newPassword: NEW_PASSWORD });
  await expect(change).rejects.toMatchObject(coded('COLUMN_TOO_SHORT'));
  expect((await auth.login(ADA)).ok).toBe(true);
});

test('a sign-up that is cut is not reported as a success', async () => {
  const { auth } = setUp({ wrap: cutting });
  await expect(auth.register({ username: 'new', password: NEW_PASSWORD })).rejects.toMatchObject(
    coded('COLUMN_TOO_SHORT'),
  );
});
