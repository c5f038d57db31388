import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { createAuth, createHasher, createMemoryStore } from '@saltcellar/core';
import { describe, expect, test, vi } from 'vitest';
import { KEYS } from '../../hasher/test/vectors.js';
import {
  ADA,
  CHEAP,
  coded,
  hasher,
  NEW_PASSWORD,
  OLD_HASH,
  outcomeOf,
  setUp,
  tally,
  times,
  tokenSecret,
  vectorOf,
  WRONG,
} from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(
  /^unreadable-hash:/,
  /^onEvent threw/,
  /gave an account with no `hash`/,
  /bound to an unsalted hash/,
);

const INVALID = { ok: false, reason: 'invalid-credentials' };

describe('login', () => {
  test('two store methods are enough, and may be those of a class', async () => {
    class Users {
      #hash = OLD_HASH;
      async findByUsername(name) {
        return name === 'ada' ? { id: 1, user: { name }, hash: this.#hash } : undefined;
      }
      async replaceHash({ from, to }) {
        return this.#hash === from && Boolean((this.#hash = to));
      }
    }
    const store = new Users();
    const auth = createAuth({ store, hasher });
    expect(await auth.login(ADA)).toEqual({
      ok: true,
      user: { name: 'ada' },
      id: 1,
      tag: expect.any(String),
    });
    expect((await store.findByUsername('ada')).hash).toMatch(/^\$argon2id/);
    expect(await auth.login(WRONG)).toEqual(INVALID);
    await expect(auth.resume({ id: 1, tag: 'x' })).rejects.toMatchObject(
      coded('STORE_METHOD_MISSING', /findById/),
    );
  });

  test('`upgrade: false` verifies without writing', async () => {
    const { auth, hashOf } = setUp({ upgrade: false });
    expect((await auth.login(ADA)).ok).toBe(true);
    expect(await hashOf()).toBe(OLD_HASH);
  });

  test('a salt column is used, and the swap is given the value with its padding', async () => {
    const vector = vectorOf('aspnet-membership', ({ password }) => password === password.trim());
    const { auth, hashOf } = setUp({
      accounts: [{ hash: `${vector.hash}   `, salt: vector.salt }],
      hasher: createHasher({ current: CHEAP, legacy: [vector.legacy] }),
    });
    for (let login = 0; login < 2; login++)
      expect((await auth.login({ ...ADA, password: vector.password })).ok).toBe(true);
    expect(await hashOf()).toMatch(/^\$argon2id/);
  });

  test('an empty password is refused even where it would match', async () => {
    const { auth } = setUp({ accounts: [{ hash: await hasher.hash('') }] });
    for (const request of [{ ...ADA, password: '' }, undefined, null, 'ada']) {
      expect(await auth.login(request)).toEqual({ ok: false, reason: 'invalid-request' });
    }
  });

  test('a NUL in the name is an ordinary failure that never reaches the driver', async () => {
    const findByUsername = vi.fn();
    expect(
      await setUp({ wrap: () => ({ findByUsername }) }).auth.login({ ...ADA, username: 'ada\0' }),
    ).toEqual(INVALID);
    expect(findByUsername).not.toHaveBeenCalled();
  });

  test('a missing pepper key looks like any failure, and tells the operator which key', async () => {
    const hash = await createHasher({ current: CHEAP, pepper: { current: 'k1', keys: KEYS } }).hash(
      ADA.password,
    );
    const { auth, events } = setUp({ accounts: [{ hash }] });
    expect(await auth.login(ADA)).toEqual(INVALID);
    expect(events[0]).toMatchObject({
      type: 'unreadable-hash',
      id: 1,
      error: coded('MISSING_PEPPER_KEY', /k1/),
    });
  });

  test('events hold no password, hash or typed name, and a faulty listener decides nothing', async () => {
    const { auth, events, hashOf } = setUp();
    await auth.login({ username: 'typed-by-mistake', password: ADA.password, ip: '203.0.113.1' });
    await auth.login(ADA);
    expect(events).toEqual([
      { type: 'login-failed', ip: '203.0.113.1' },
      { type: 'rehashed', id: 1 },
      { type: 'login-succeeded', id: 1 },
    ]);
    expect(inspect(events)).not.toContain(await hashOf());
    expect(
      (await setUp({ onEvent: () => Promise.reject(new Error('log is full')) }).auth.login(ADA)).ok,
    ).toBe(true);
  });

  test.for([
    ['a field', { passwordHash: OLD_HASH }],
    ['a nested field', { dataValues: { pw: `${OLD_HASH}  ` } }],
    ['bytes', { raw: Buffer.from(OLD_HASH) }],
    ['its JSON', { toJSON: () => ({ OLD_HASH }) }],
  ])('a `user` that holds the hash in %s is an error that says how to fix it', async ([, profile]) => {
    const { auth } = setUp({ accounts: [{ profile }] });
    expect(await auth.login(WRONG)).toEqual(INVALID);
    await expect(auth.login(ADA)).rejects.toMatchObject(coded('HASH_EXPOSED', /Return only/));
  });

  test('an account whose hash is undefined fails as any other does', async () => {
    const { auth, types } = setUp({ accounts: [{ hash: undefined }] });
    expect(await auth.login(ADA)).toEqual(INVALID);
    expect(types()).toContain('no-password');
  });

  test('an account with its hash under another name is reported', async () => {
    const { auth, events } = setUp({
      wrap: () => ({ findByUsername: async () => ({ id: 1, user: {}, password: OLD_HASH }) }),
    });
    expect(await auth.login(ADA)).toEqual(INVALID);
    expect(events[0]).toMatchObject({ type: 'misconfigured', error: coded('STORE_CONTRACT', /`hash`/) });
  });

  test('a store that breaks the contract is told so', async () => {
    const { auth } = setUp({
      wrap: () => ({ findByUsername: async () => ({ id: 1, password_hash: OLD_HASH }) }),
    });
    await expect(auth.login(ADA)).rejects.toMatchObject(coded('STORE_CONTRACT', /findByUsername/));
    const counted = setUp({ wrap: () => ({ setPassword: async () => ({ count: 0 }) }) });
    await expect(counted.auth.setPassword({ id: 1, newPassword: NEW_PASSWORD })).rejects.toMatchObject(
      coded('STORE_CONTRACT'),
    );
  });

  test.for([
    [{ store: {} }, /findByUsername\(\) and replaceHash\(\)/],
    [{ hasher: { legacy: [] } }, /createHasher/],
    [{ trottle: false }, /Did you mean "throttle"/],
    [{ tokenSecret: 'short' }, /32/],
    [{ sendToken: () => {} }, /tokenSecret/],
    [{ requireConfirmedEmail: true }, /sendToken/],
    [{ policy: { maxAgeDays: 90 } }, /tokenSecret/],
    [
      { policy: { history: 3 }, store: { ...createMemoryStore(), passwordHistory: undefined } },
      /passwordHistory\(\)/,
    ],
    [{ throttle: { username: { tries: 5 } } }, /seconds/],
  ])('%j fails at start-up', ([options, message]) => {
    expect(() => createAuth({ store: createMemoryStore(), ...options })).toThrow(message);
  });
});

describe('resume', () => {
  test('a tag holds only for its own account and tenant', async () => {
    const { auth } = setUp({
      accounts: [
        { id: 1, scope: 'a', stamp: 's' },
        { id: 1, scope: 'b', stamp: 's' },
        { id: 2, scope: 'a', username: 'bob', stamp: 's' },
      ],
    });
    const { id, tag } = await auth.login({ ...ADA, scope: 'a' });
    const tries = [
      { id, scope: 'a' },
      { id: '1', scope: 'a' },
      { id, scope: 'b' },
      { id },
      { id: 2, scope: 'a' },
      { id: { $ne: 0 }, scope: 'a' },
    ];
    const outcomes = await Promise.all(
      tries.map(async (each) => outcomeOf(await auth.resume({ tag, ...each }))),
    );
    expect(outcomes).toEqual([
      'ok',
      'ok',
      'invalid-credentials',
      'invalid-credentials',
      'invalid-credentials',
      'invalid-request',
    ]);
  });

  test.for(['!locked', '*', '', null])(
    'a session ends when its hash becomes %j, though the stamp stays',
    async (hash) => {
      const { auth, rows } = setUp();
      const login = await auth.login(ADA);
      expect((await auth.resume(login)).ok).toBe(true);
      rows.update(1, { hash });
      expect(await auth.resume(login)).toEqual(INVALID);
    },
  );

  test('without a stamp, simultaneous logins upgrade the row once and all stay signed in', async () => {
    const { auth, types } = setUp({ accounts: [{ stamp: undefined }] });
    const logins = await times(6, () => auth.login(ADA));
    expect(types().filter((type) => type === 'rehashed')).toHaveLength(1);
    expect(tally(await Promise.all(logins.map((login) => auth.resume(login))))).toEqual({ ok: 6 });
  });

  test.for([undefined, 'stamp'])(
    'a login that races a password change gets no session (stamp: %s)',
    async (stamp) => {
      const wrap = (rows) => ({
        async replaceHash(change, call) {
          rows.update(1, { hash: await hasher.hash(NEW_PASSWORD), stamp: stamp && 'new' });
          return rows.replaceHash(change, call);
        },
      });
      const { auth } = setUp({ accounts: [{ stamp }], wrap });
      expect(await auth.resume(await auth.login(ADA))).toEqual(INVALID);
    },
  );

  test('the tag of an unsalted row depends on a secret, so it cannot be used to guess the password', async () => {
    const hash = `{SHA}${createHash('sha1').update(ADA.password).digest('base64')}`;
    const withSecret = (secret) =>
      setUp({ accounts: [{ hash, stamp: null }], upgrade: false, tokenSecret: secret, sendToken: undefined });
    const tagWith = async (secret) => (await withSecret(secret).auth.login(ADA)).tag;
    expect(await tagWith(tokenSecret)).toBe(await tagWith(tokenSecret));
    expect(await tagWith(tokenSecret)).not.toBe(await tagWith(`${tokenSecret}!`));

    const { auth, types } = withSecret(undefined);
    expect((await auth.resume(await auth.login(ADA))).ok).toBe(true);
    expect(types()).toContain('misconfigured');
  });

  test('tags that sessions already hold stay good in every release', async () => {
    const { auth } = setUp({ accounts: [{ stamp: 'stamp' }, { username: 'bob', stamp: null }] });
    expect(
      tally([
        await auth.resume({ id: 1, tag: 'cD97FTHGCPo7sME8YYRmJHMtHXI7GFCTgcx0pu0NVvE' }),
        await auth.resume({ id: 2, tag: 'G9FOjWP59PvnX_VH3Z_QKTGzjA2yISsILkxXKQSRb1M' }),
      ]),
    ).toEqual({ ok: 2 });
  });
});
