// What ends a session or a link, and what must not.
import { createHash, pbkdf2Sync } from 'node:crypto';
import { createAuth, createHasher } from '@saltcellar/core';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, KEYS, secondFactor } from '../../../test/support/authenticator.js';
import { captureWarnings } from '../../../test/support/warnings.js';
import { ADA, CHEAP, fakeCalendar, NEW_PASSWORD, OLD_HASH, outcomeOf, setUp, times, WRONG } from './setup.js';

const md5 = (password) => createHash('md5').update(password).digest('hex');
const legacy = [{ format: 'digest', algorithm: 'md5' }, { format: 'plaintext' }];
const hasherWith = (options = {}) => createHasher({ current: CHEAP, legacy, ...options });
const bcrypt = createHasher({ current: { format: 'bcrypt', cost: 4 } });
const COSTLIER = { current: { ...CHEAP, timeCost: 2 } };
const isAlive = async (auth, { id, tag }) => (await auth.resume({ id, tag })).ok;

const FIRST_HASHES = {
  'a current hash': () => hasherWith().hash(ADA.password),
  'an ASP.NET hash': () => OLD_HASH,
  bcrypt: () => bcrypt.hash(ADA.password),
  'unsalted MD5': () => md5(ADA.password),
  'clear text': () => ADA.password,
};

test('a session that an unsalted new password ended stays ended when that is upgraded to other costs', async () => {
  const { auth, rows } = setUp({ accounts: [{ hash: md5(ADA.password) }], hasher: hasherWith() });
  const session = await auth.login(ADA);
  rows.update(1, { hash: md5(NEW_PASSWORD) });
  const later = createAuth({ store: rows, hasher: hasherWith(COSTLIER) });
  expect(outcomeOf(await later.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
  expect(await isAlive(later, session)).toBe(false);
});

describe.for(
  Object.keys(FIRST_HASHES).flatMap((name) => [true, false].map((upgrade) => ({ name, upgrade }))),
)('a session begun on $name with upgrade: $upgrade', ({ name, upgrade }) => {
  async function start() {
    const hash = await FIRST_HASHES[name]();
    const { auth, rows, hashOf } = setUp({ accounts: [{ hash }], hasher: hasherWith(), upgrade });
    const session = await auth.login(ADA);
    expect(await isAlive(auth, session)).toBe(true);
    const later = (options?) => createAuth({ store: rows, hasher: hasherWith(options) });
    return { auth, rows, hashOf, session, later };
  }

  test.for([
    ['the current format', (password) => hasherWith().hash(password)],
    ['a costlier hash', (password) => hasherWith(COSTLIER).hash(password)],
    ['bcrypt', (password) => bcrypt.hash(password)],
    ['MD5', md5],
  ] as const)('ends when the app stores a new password as %s', async ([, write]) => {
    const { auth, rows, session, later } = await start();
    rows.update(1, { hash: await write(NEW_PASSWORD) });
    for (const each of [auth, later(), later(COSTLIER)]) expect(await isAlive(each, session)).toBe(false);
  });

  test('stays ended when the new password is then upgraded', async () => {
    const { rows, session, later } = await start();
    rows.update(1, { hash: await bcrypt.hash(NEW_PASSWORD) });
    expect(outcomeOf(await later(COSTLIER).login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
    expect(await isAlive(later(COSTLIER), session)).toBe(false);
  });

  test.for(['a login', 'harden'])('stays ended when %s upgrades an unsalted new password', async (by) => {
    const { rows, session, later } = await start();
    rows.update(1, { hash: md5(NEW_PASSWORD) });
    if (by === 'harden') rows.update(1, { hash: await hasherWith().harden(md5(NEW_PASSWORD)) });
    else expect(outcomeOf(await later().login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
    expect(await isAlive(later(), session)).toBe(false);
  });

  // Nothing can show that the upgrade of an unsalted hash is of the same password.
  if (!upgrade && ['unsalted MD5', 'clear text'].includes(name)) {
    test('ends at the upgrade, and the next session survives a rehash', async () => {
      const { session, later } = await start();
      const next = await later().login(ADA);
      expect(await isAlive(later(), session)).toBe(false);
      await later(COSTLIER).login(ADA);
      expect(await isAlive(later(COSTLIER), next)).toBe(true);
    });
    return;
  }

  test('survives harden, rehashes and a pepper that is added, rotated and removed', async () => {
    const { auth, rows, hashOf, session, later } = await start();
    const harden = async (options) =>
      rows.update(1, { hash: (await hasherWith(options).harden(await hashOf())) ?? (await hashOf()) });
    const seen = new Set();
    for (const options of [
      {},
      { pepper: { current: 'k1', keys: KEYS } },
      { pepper: { current: 'k2', keys: KEYS } },
      { pepper: { keys: KEYS } },
      COSTLIER,
      { current: { format: 'pbkdf2', iterations: 1000 } },
    ]) {
      await harden(options);
      expect(await isAlive(later(options), session)).toBe(true);
      expect(outcomeOf(await later(options).login(ADA))).toBe('ok');
      expect(await isAlive(later(options), session)).toBe(true);
      seen.add(await hashOf());
    }
    // Taking the pepper off gives the first text back.
    expect(seen.size).toBe(5);
    // An instance that has not been given the new costs yet agrees.
    expect(await isAlive(auth, session)).toBe(true);
  });
});

test.for([
  ['no salt', md5],
  ['one salt for everyone', (password) => `$pbkdf2-sha256$i=1$${constantSalted(password)}`],
] as const)('an app that hashes with %s ends a session for good', async ([, write]) => {
  const { auth, rows } = setUp({ accounts: [{ hash: write(ADA.password) }], hasher: hasherWith() });
  const session = await auth.login(ADA);
  rows.update(1, { hash: write(NEW_PASSWORD) });
  expect(await isAlive(auth, session)).toBe(false);
  expect(outcomeOf(await auth.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
  expect(await isAlive(auth, session)).toBe(false);
});

describe.for([true, false])('with upgrade: %s, a new Membership password under the same salt', (upgrade) => {
  const salt = Buffer.alloc(16, 7);
  const membership = (password) => {
    const digest = createHash('sha1').update(salt).update(password, 'utf16le').digest('base64');
    return `${digest}|1|${salt.toString('base64')}`;
  };
  const hasher = hasherWith({ legacy: [{ format: 'aspnet-membership' }] });

  test.for(['a login', 'harden'])('revives no session when %s upgrades it', async (by) => {
    const { auth, rows } = setUp({ accounts: [{ hash: membership(ADA.password) }], hasher, upgrade });
    const session = await auth.login(ADA);
    expect(await isAlive(auth, session)).toBe(true);
    const hash = membership(NEW_PASSWORD);
    rows.update(1, { hash: by === 'harden' ? await hasher.harden(hash) : hash });
    const later = createAuth({ store: rows, hasher });
    expect(await isAlive(later, session)).toBe(false);
    expect(outcomeOf(await later.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
    expect(await isAlive(later, session)).toBe(false);
  });
});

function constantSalted(password) {
  const salt = Buffer.alloc(16, 7);
  return [salt, pbkdf2Sync(password, salt, 1, 32, 'sha256')]
    .map((bytes) => bytes.toString('base64').replaceAll('=', ''))
    .join('$');
}

test.for([
  ['Saltcellar checks codes', { secondFactor }, {}, false],
  ['nothing checks codes', {}, {}, false],
  ['`user` only shows the flag', {}, { userShowsSecondFactor: true }, false],
  ['the app checks codes', {}, { appChecksSecondFactor: true }, true],
] as const)(
  'a flag that is set elsewhere ends a session unless the app checks codes: %s',
  async ([, options, more, survives]) => {
    const wrap = (rows) => ({
      findById: async (id, call) => ({ ...(await rows.findById(id, call)), ...more }),
    });
    const { auth, rows } = setUp({ ...options, wrap, devices: true });
    const session = await auth.login(ADA);
    rows.update(1, { secondFactorEnabled: true });
    expect([await isAlive(auth, session), (await auth.refresh(session)).ok]).toEqual([survives, survives]);
  },
);

test('a flag that is set elsewhere voids the links that were mailed before', async () => {
  const { auth, rows, sent, resetToken } = setUp();
  await auth.requestEmailChange({ id: 1, currentPassword: ADA.password, newEmail: 'thief@example.com' });
  const token = await resetToken();
  const check = async () =>
    [await auth.checkToken(sent[0]), await auth.checkToken({ kind: 'password-reset', token })].map(outcomeOf);
  expect(await check()).toEqual(['ok', 'ok']);
  rows.update(1, { secondFactorEnabled: true });
  expect(await check()).toEqual(['invalid-token', 'invalid-token']);
  expect(outcomeOf(await auth.resetPassword({ token: await resetToken(), newPassword: NEW_PASSWORD }))).toBe(
    'ok',
  );
});

test('an authenticator is not set up if the password is reset while its code is being counted', async () => {
  const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
  const hash = await hasherWith().hash(NEW_PASSWORD);
  const { auth, rows } = setUp({ accounts: [{ emailConfirmed: true }], secondFactor, throttle: { limiter } });
  const { secret, token } = await auth.beginTotp({ id: 1, currentPassword: ADA.password });
  const penalty = limiter.penalty.bind(limiter);
  vi.spyOn(limiter, 'penalty').mockImplementationOnce((...given) => {
    rows.update(1, { hash, stamp: 'renewed' });
    return penalty(...given);
  });
  expect((await auth.confirmTotp({ id: 1, token, code: codeOf(secret) })).ok).toBe(false);
  expect(outcomeOf(await auth.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
});

describe('a store that leaves its flag as it was', () => {
  const proof = { id: 1, currentPassword: ADA.password };
  const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
  const withFlag = (enabled) => (rows) => ({
    replaceSecondFactor: (change, call) => rows.replaceSecondFactor({ ...change, enabled }, call),
  });

  test('does not get to report that a second factor is on', async () => {
    const accounts = [{ emailConfirmed: true, secondFactorEnabled: false }];
    const { auth } = setUp({ accounts, secondFactor, wrap: withFlag(false) });
    const { secret, token } = await auth.beginTotp(proof);
    await expect(auth.confirmTotp({ id: 1, token, code: codeOf(secret) })).rejects.toThrow(/did not set/);
  });

  test('nor that one is removed', async () => {
    const accounts = [{ secondFactorEnabled: true, secondFactor: KEY }];
    const { auth } = setUp({ accounts, secondFactor, wrap: withFlag(true) });
    await expect(auth.clearSecondFactor({ id: 1 })).rejects.toThrow(/did not clear/);
  });
});

test('a session works on a replica that does not show its own rehash yet', async () => {
  const { auth, rows } = setUp();
  const session = await auth.login(ADA);
  rows.update(1, { hash: OLD_HASH });
  expect(await isAlive(auth, session)).toBe(true);
});

test("a confirmation link is void after the app's own change of password, and not after a rehash", async () => {
  const { auth, rows, sent } = setUp();
  await auth.requestEmailConfirmation(ADA);
  await auth.login(ADA);
  expect(outcomeOf(await auth.confirmEmail(sent[0]))).toBe('ok');
  rows.update(1, { emailConfirmed: false, hash: await bcrypt.hash(NEW_PASSWORD) });
  expect(outcomeOf(await auth.confirmEmail(sent[0]))).toBe('invalid-token');
});

describe('an account that takes over the id of a deleted one, under a constant stamp', () => {
  const BOB = { username: 'bob', password: NEW_PASSWORD };
  const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
  const OTHER_KEY = 'JBSWY3DPEHPK3PXP';
  const replaceWithBob = async (rows, more = {}) =>
    rows.update(1, {
      username: 'bob',
      email: 'bob@example.com',
      hash: await bcrypt.hash(BOB.password),
      ...more,
    });

  test('is not opened by its sessions', async () => {
    const { auth, rows } = setUp({ accounts: [{ stamp: 'initial' }] });
    const session = await auth.login(ADA);
    await replaceWithBob(rows);
    expect(await isAlive(auth, session)).toBe(false);
    expect(outcomeOf(await auth.login(BOB))).toBe('ok');
    expect(await isAlive(auth, session)).toBe(false);
  });

  test('inherits none of its counts', async () => {
    const accounts = [{ stamp: 'initial', secondFactor: KEY }];
    const { auth, rows, sent } = setUp({
      accounts,
      secondFactor,
      throttle: { mail: { tries: 1, seconds: 900 } },
    });
    const { token } = await auth.login(ADA);
    const change = (currentPassword) =>
      auth.changePassword({ id: 1, currentPassword, newPassword: 'walnut harbor drizzle' });
    await times(10, () => auth.login(WRONG));
    await times(10, () => change('wrong'));
    await times(10, () => auth.verifySecondFactor({ token, code: 'AAAAA-AAAAA' }));
    await times(4, (index) => auth.requestPasswordReset({ ...ADA, ip: `203.0.113.${index}` }));

    await replaceWithBob(rows, { secondFactor: OTHER_KEY });
    const pending = await auth.login(BOB);
    expect(outcomeOf(await auth.verifySecondFactor({ token: pending.token, code: codeOf(OTHER_KEY) }))).toBe(
      'ok',
    );
    expect(outcomeOf(await change(BOB.password))).toBe('ok');
    await auth.requestPasswordReset(BOB);
    expect(sent.at(-1).to).toBe('bob@example.com');
  });

  test('a change of name lifts no limit on the current password or on codes', async () => {
    const { auth, rows } = setUp({ accounts: [{ secondFactor: KEY }], secondFactor });
    const { token } = await auth.login(ADA);
    const guesses = [
      () => auth.changePassword({ id: 1, currentPassword: 'wrong', newPassword: NEW_PASSWORD }),
      () => auth.verifySecondFactor({ token, code: 'AAAAA-AAAAA' }),
    ];
    for (const guess of guesses) await times(10, guess);
    rows.update(1, { username: 'countess' });
    for (const guess of guesses) expect(outcomeOf(await guess())).toBe('throttled');
  });
});

describe('without a stamp', () => {
  const withoutStamp = (account) => account && { ...account, stamp: undefined };
  const finders = (rows, change = (account) => account) => ({
    findById: async (id, call) => change(withoutStamp(await rows.findById(id, call))),
    findByUsername: async (name, call) => change(withoutStamp(await rows.findByUsername(name, call))),
  });
  /** A store written before `enabled` existed sets its flag to `to !== null`. */
  const ignoringEnabled = (rows) => ({
    ...finders(rows),
    replaceSecondFactor: (change, call) => rows.replaceSecondFactor({ ...change, enabled: undefined }, call),
  });
  const proof = { id: 1, currentPassword: ADA.password };

  async function enrolled(account, wrap) {
    const wait = fakeCalendar();
    const parts = setUp({ accounts: [{ emailConfirmed: true, ...account }], wrap, secondFactor });
    const { auth } = parts;
    const before = await auth.login(ADA);
    const link = await parts.resetToken();
    const { secret, token } = await auth.beginTotp(proof);
    const during = await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
    wait(1);
    return { ...parts, before, link, during, secret, wait };
  }

  describe.for([
    ['no flag', {}, finders],
    ['a flag', { secondFactorEnabled: false }, finders],
    ['a flag that follows `to`', { secondFactorEnabled: false }, ignoringEnabled],
  ] as const)('and with %s', ([, account, wrap]) => {
    test.for(['removeSecondFactor', 'clearSecondFactor'])(
      '%s revives no session and no link',
      async (flow) => {
        const { auth, before, link, during, secret, wait } = await enrolled(account, wrap);
        const removal = await auth[flow]({ ...proof, code: codeOf(secret) });
        expect(outcomeOf(removal)).toBe('ok');
        expect([await isAlive(auth, before), await isAlive(auth, during)]).toEqual([false, false]);
        expect(outcomeOf(await auth.resetPassword({ token: link, newPassword: NEW_PASSWORD }))).toBe(
          'invalid-token',
        );
        if (removal.tag) expect(await isAlive(auth, removal)).toBe(true);

        expect(await isAlive(auth, await auth.login(ADA))).toBe(true);
        expect(outcomeOf(await auth.reencryptSecondFactor({ id: 1 }))).toBe('ok');
        wait(1);
        const again = await auth.beginTotp(proof);
        expect(
          outcomeOf(await auth.confirmTotp({ id: 1, token: again.token, code: codeOf(again.secret) })),
        ).toBe('ok');
        expect(outcomeOf(await auth.login(ADA))).toBe('second-factor-required');
      },
    );
  });

  test('a store that takes any text for a second factor does not lock the owner out, and is told why', async () => {
    const warnings = captureWarnings();
    const derivingFlag = (rows) =>
      finders(
        rows,
        (account) => account && { ...account, secondFactorEnabled: account.secondFactor != null },
      );
    const { auth } = await enrolled({}, derivingFlag);
    await auth.clearSecondFactor({ id: 1 });
    expect(outcomeOf(await auth.login(ADA))).toBe('ok');
    expect(warnings).toEqual([expect.stringContaining('`stamp`')]);
  });
});
