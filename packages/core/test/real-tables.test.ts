// Tables that another app writes too, and stores as tutorials write them.
import { createHash } from 'node:crypto';
import { createAuth, createHasher, createMemoryStore } from '@saltcellar/core';
import { describe, expect, test, vi } from 'vitest';
import {
  ADA,
  CHEAP,
  coded,
  fakeCalendar,
  hasher,
  NEW_PASSWORD,
  OLD_HASH,
  outcomeOf,
  setUp,
  tally,
  times,
  WRONG,
} from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(
  /^misconfigured: An account with a second factor was refused/,
  /stored something other than the hash/,
);

const newPassword = NEW_PASSWORD;
const BOB = { username: 'bob', password: NEW_PASSWORD };

describe('an old app that changes the password and leaves the stamp', () => {
  const change = async (rows) => rows.update(1, { hash: await hasher.hash(newPassword) });

  test.for([true, false])('voids a reset token (upgrade: %s)', async (upgrade) => {
    const { auth, rows, resetToken } = setUp({ upgrade });
    const token = await resetToken();
    await change(rows);
    expect(outcomeOf(await auth.resetPassword({ token, newPassword }))).toBe('invalid-token');
  });

  test('ends a session while `upgrade` is false', async () => {
    const { auth, rows } = setUp({ upgrade: false });
    const login = await auth.login(ADA);
    expect(outcomeOf(await auth.resume(login))).toBe('ok');
    await change(rows);
    expect(outcomeOf(await auth.resume(login))).toBe('invalid-credentials');
  });

  test('sessions outlive the switch to upgrades, and the first rehash', async () => {
    const { auth, store } = setUp({ upgrade: false });
    const login = await auth.login(ADA);
    const upgrading = createAuth({ store, hasher });
    const later = await upgrading.login(ADA);
    expect([await upgrading.resume(login), await auth.resume(later)].map(outcomeOf)).toEqual(['ok', 'ok']);
  });

  test.for([
    ['7', false],
    ['2024-01-01 10:00:00', false],
    ['0c3f6b1e-7a52-4c1d-9f0e-5b8a2d4e6f71', true],
  ])(
    'with the stamp %s, the tag of an unsalted row is the same under any secret: %s',
    async ([stamp, isSame]) => {
      const md5 = createHasher({ current: CHEAP, legacy: [{ format: 'digest', algorithm: 'md5' }] });
      const accounts = [{ stamp, hash: createHash('md5').update(ADA.password).digest('hex') }];
      const tagUnder = async (letter) =>
        (
          await setUp({ accounts, hasher: md5, upgrade: false, tokenSecret: letter.repeat(32) }).auth.login(
            ADA,
          )
        ).tag;
      expect((await tagUnder('a')) === (await tagUnder('b'))).toBe(isSame);
    },
  );

  test("an expired password's token works although logins race to rehash the row", async () => {
    const accounts = [{ passwordChangedAt: new Date(0) }];
    for (const winner of [0, 1]) {
      const { auth } = setUp({ accounts, policy: { maxAgeDays: 30 } });
      const { token } = (await times(2, () => auth.login(ADA)))[winner];
      expect(outcomeOf(await auth.resetPassword({ token, newPassword }))).toBe('ok');
    }
  });
});

describe('a passing lockout', () => {
  test('refuses logins and sessions while it lasts, and lets both work afterwards', async () => {
    const wait = fakeCalendar();
    const { auth, rows } = setUp();
    const login = await auth.login(ADA);
    rows.update(1, { lockedUntil: new Date(Date.now() + 300_000) });
    expect(await auth.login(ADA)).toEqual(await auth.login(WRONG));
    expect(await auth.resume(login)).toEqual({ ok: false, reason: 'invalid-credentials', retryAfter: 300 });
    expect(await auth.resume({ id: 1, tag: 'a guess' })).toEqual({
      ok: false,
      reason: 'invalid-credentials',
    });
    wait(5);
    expect([await auth.resume(login), await auth.login(ADA)].map(outcomeOf)).toEqual(['ok', 'ok']);
  });

  test('withholds no reset mail, and a reset does not lift it', async () => {
    const { auth, resetToken } = setUp({ accounts: [{ lockedUntil: new Date(8e15) }] });
    expect(outcomeOf(await auth.resetPassword({ token: await resetToken(), newPassword }))).toBe('ok');
    expect(outcomeOf(await auth.login({ ...ADA, password: newPassword }))).toBe('invalid-credentials');
  });

  test('with a time that cannot be read, refuses', async () => {
    const { auth, rows } = setUp();
    const login = await auth.login(ADA);
    rows.update(1, { lockedUntil: new Date(NaN) });
    expect(tally([await auth.login(ADA), await auth.resume(login)])).toEqual({ 'invalid-credentials': 2 });
  });
});

describe('a two-factor account, with no `secondFactor` option', () => {
  test.for([{ secondFactorEnabled: true }, { secondFactor: 'JBSWY3DPEHPK3PXP' }])(
    'with %j gets no login from its password, and says so only for the right one',
    async (account) => {
      const { auth } = setUp({
        accounts: [{ ...account, passwordChangedAt: new Date(0) }],
        policy: { maxAgeDays: 1 },
      });
      expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'second-factor-required' });
      expect(outcomeOf(await auth.login(WRONG))).toBe('invalid-credentials');
    },
  );

  test.for([
    { secondFactorEnabled: false, secondFactor: 'JBSWY3DPEHPK3PXP' },
    { secondFactorEnabled: true, appChecksSecondFactor: true },
  ])('with %j logs in', async (account) => {
    expect(outcomeOf(await setUp({ accounts: [account] }).auth.login(ADA))).toBe('ok');
  });

  test('is not signed in by sign-up', async () => {
    const wrap = (rows) => ({
      create: (account, call) => rows.create({ ...account, secondFactorEnabled: true }, call),
    });
    expect(outcomeOf(await setUp({ wrap }).auth.register(BOB))).toBe('second-factor-required');
  });
});

describe('a name with a space at one end', () => {
  test('logs in, asks for a reset, and shares the count of the name', async () => {
    const { auth, resetToken } = setUp();
    for (const username of ['ada ', ' ada', 'ada\u00a0'])
      expect(outcomeOf(await auth.login({ ...ADA, username }))).toBe('ok');
    expect(await resetToken({ username: 'ada ' })).toBeTypeOf('string');
    for (let guess = 1; guess <= 10; guess++)
      await auth.login({ ...WRONG, username: `ada${' '.repeat(guess)}` });
    expect(outcomeOf(await auth.login(ADA))).toBe('throttled');
  });

  test('still finds a row that has the space, and asks the store as often for a hit as for a miss', async () => {
    const { auth, store } = setUp({ accounts: [{}, { username: 'ada ' }] });
    expect((await auth.login({ ...ADA, username: 'ada ' })).id).toBe(2);
    const lookup = vi.spyOn(store, 'findByUsername');
    for (const username of ['ada ', 'eve ']) await auth.login({ ...WRONG, username });
    expect(lookup.mock.calls.map(([name]) => name)).toEqual(['ada ', 'ada', 'eve ', 'eve']);
  });
});

describe('sign-up', () => {
  test('that is double-clicked makes one row in a table with no unique index', async () => {
    const names = [];
    const create = async ({ username, hash }) => {
      if (names.includes(username.toLowerCase())) return null;
      await new Promise((resolve) => setTimeout(resolve, 200));
      return { id: 1 + names.push(username.toLowerCase()), user: {}, hash };
    };
    const { auth } = setUp({ wrap: () => ({ create }) });
    const results = await times(4, (index) => auth.register({ ...BOB, username: index % 2 ? 'Bob' : 'bob' }));
    expect([tally(results), names]).toEqual([{ ok: 1, 'username-taken': 3 }, ['bob']]);
  });

  test('without an address that the table needs is an invalid request', async () => {
    const { auth } = setUp({ wrap: () => ({ requiresEmail: async () => true }) });
    expect(await auth.register(BOB)).toEqual({ ok: false, reason: 'invalid-request' });
    expect(outcomeOf(await auth.register({ ...BOB, email: 'bob@example.com' }))).toBe('ok');
  });
});

describe.for([
  ['bcrypt', (text) => createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(text.slice(0, 72))],
  ['a digest', async (text) => createHash('sha256').update(text).digest('hex')],
])('a save hook that hashes again with %s', ([, hook]) => {
  const hooked = (method, field) => (rows) => ({
    [method]: vi.fn(async (change, call) =>
      rows[method]({ ...change, [field]: await hook(change[field]) }, call),
    ),
  });
  const named = (method) => coded('STORE_CONTRACT', new RegExp(`^${method}.*hook`));

  test('fails a sign-up by name, mends its row, and makes no more', async () => {
    const { auth, store } = setUp({ wrap: hooked('create', 'hash') });
    for (const username of ['bob', 'eve'])
      await expect(auth.register({ ...BOB, username })).rejects.toMatchObject(named('create'));
    expect([outcomeOf(await auth.login(BOB)), store.create.mock.calls.length]).toEqual(['ok', 1]);
  });

  test('fails a password change by name, and leaves the old password working', async () => {
    const { auth } = setUp({ wrap: hooked('setPassword', 'to') });
    await expect(auth.setPassword({ id: 1, newPassword })).rejects.toMatchObject(named('setPassword'));
    expect(outcomeOf(await auth.login(ADA))).toBe('ok');
  });

  test('stops upgrades after the first row', async () => {
    const accounts = [{}, { username: 'bob' }];
    const { auth, events } = setUp({ accounts, wrap: hooked('replaceHash', 'to') });
    await auth.login(ADA);
    expect(events[0].error).toMatchObject(named('replaceHash'));
    for (let login = 0; login < 2; login++)
      expect(outcomeOf(await auth.login({ ...ADA, username: 'bob' }))).toBe('ok');
  });
});

test('a password change that lands just after a rehash is not taken for a hook', async () => {
  const wrap = (rows) => ({
    async replaceHash(change, call) {
      const isWritten = await rows.replaceHash(change, call);
      rows.update(1, { hash: await hasher.hash(newPassword) });
      return isWritten;
    },
  });
  const { auth, types } = setUp({ wrap });
  await auth.login(ADA);
  expect(types()).toEqual(['rehashed', 'login-succeeded']);
  expect(outcomeOf(await auth.login({ ...ADA, password: newPassword }))).toBe('ok');
});

test('a `scope` of null is no scope', async () => {
  const { auth } = setUp();
  expect(outcomeOf(await auth.resume({ ...(await auth.login(ADA)), scope: null }))).toBe('ok');
});

test('with `loginBy`, the memory store takes a name or an address, under one count', async () => {
  const accounts = [
    ['ada', 'ada@example.com'],
    ['ada@example.com', 'eve@example.com'],
    ['one', 'both@example.com'],
    ['two', 'both@example.com'],
  ];
  const store = createMemoryStore(
    accounts.map(([username, email], id) => ({ id, username, email, hash: OLD_HASH })),
    { loginBy: ['username', 'email'] },
  );
  const auth = createAuth({ store, hasher });
  const idOf = async (username) => (await auth.login({ ...ADA, username })).id;
  expect([await idOf('ada'), await idOf('ADA@example.com'), await idOf('both@example.com')]).toEqual([
    0,
    0,
    undefined,
  ]);
  const signUps = ['eve', 'bob'].map((name) =>
    auth.register({ ...BOB, username: `${name}@example.org`, email: 'bob@example.org' }),
  );
  expect((await Promise.all(signUps)).map(outcomeOf)).toEqual(['username-taken', 'ok']);
  for (let guess = 0; guess < 10; guess++)
    await auth.login({ ...WRONG, username: guess % 2 ? 'ada' : 'ada@example.com' });
  expect(await idOf('ada')).toBeUndefined();
});
