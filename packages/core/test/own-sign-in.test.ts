// The flows that let an app combine its own sign-in methods, pages and shutdown with ours.
import { createAuth, createMemoryStore } from '@saltcellar/core';
import { describe, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { captureWarnings } from '../../../test/support/warnings.js';
import { ADA, coded, fakeCalendar, hasher, NEW_PASSWORD, outcomeOf, setUp, tally, times } from './setup.js';

const KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';
const isAlive = async (auth, { id, tag }) => (await auth.resume({ id, tag })).ok;

describe('loginById', () => {
  test('gives a session that a change of password ends', async () => {
    const { auth, types } = setUp();
    const login = await auth.loginById({ id: 1 });
    expect([login.user.username, await isAlive(auth, login), types()]).toEqual([
      'ada',
      true,
      ['login-succeeded'],
    ]);
    const changed = await auth.changePassword({
      id: 1,
      currentPassword: ADA.password,
      newPassword: NEW_PASSWORD,
    });
    expect([await isAlive(auth, login), await isAlive(auth, changed)]).toEqual([false, true]);
  });

  describe.for([undefined, 'initial', 'c3f1b5de-93c4-4c55-8a0e-0d9c2f6b7a11'])(
    'with the stamp %s',
    (stamp) => {
      describe.for([null, '', '!', `!${'aZ'.repeat(20)}`])('and the hash %j', (hash) => {
        const start = () =>
          setUp({ accounts: [{ hash, stamp }], tokenSecret: undefined, sendToken: undefined });

        test('the session holds on another instance, and ends when the app stores a password', async () => {
          const warnings = captureWarnings();
          const { auth, rows } = start();
          const login = await auth.loginById({ id: 1 });
          expect(await isAlive(createAuth({ store: rows, hasher }), login)).toBe(true);
          rows.update(1, { hash: await hasher.hash(NEW_PASSWORD) });
          expect([await isAlive(auth, login), warnings]).toEqual([false, []]);
        });

        test('setPassword ends the session, and the password then logs in', async () => {
          const { auth } = start();
          const login = await auth.loginById({ id: 1 });
          expect(outcomeOf(await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD }))).toBe('ok');
          expect(await isAlive(auth, login)).toBe(false);
          expect(outcomeOf(await auth.login({ ...ADA, password: NEW_PASSWORD }))).toBe('ok');
        });
      });
    },
  );

  test.for([undefined, 'initial'])(
    "a deleted account's session is not the next one's (stamp: %s)",
    async (stamp) => {
      const { auth, rows } = setUp({ accounts: [{ hash: null, stamp }] });
      const login = await auth.loginById({ id: 1 });
      rows.update(1, { username: 'eve', email: 'eve@example.com' });
      expect(await isAlive(auth, login)).toBe(false);
    },
  );

  test('locking an account that had no password ends its session', async () => {
    const { auth, rows } = setUp({ accounts: [{ hash: null }] });
    const login = await auth.loginById({ id: 1 });
    rows.update(1, { hash: '!' });
    expect(await isAlive(auth, login)).toBe(false);
  });

  test.for([
    ['a disabled account', { disabled: true }, {}, 'invalid-credentials'],
    ['a locked account', { lockedUntil: new Date(8e12) }, {}, 'invalid-credentials'],
    ['a missing account', { id: 2 }, {}, 'invalid-credentials'],
    ['an unconfirmed address', {}, { requireConfirmedEmail: true }, 'email-unconfirmed'],
    [
      'an expired password',
      { passwordChangedAt: new Date(0) },
      { policy: { maxAgeDays: 9 } },
      'password-expired',
    ],
    [
      'no password to expire',
      { hash: null, passwordChangedAt: new Date(0) },
      { policy: { maxAgeDays: 9 } },
      'ok',
    ],
  ])('%s', async ([, account, options, outcome]) => {
    const { auth } = setUp({ accounts: [account], ...options });
    expect(outcomeOf(await auth.loginById({ id: 1, skipSecondFactor: true }))).toBe(outcome);
  });

  test.for([{}, { hash: null }])('asks for the code unless it is told to skip it (%j)', async (account) => {
    const { auth } = setUp({ accounts: [{ ...account, secondFactor: KEY }], secondFactor });
    const pending = await auth.loginById({ id: 1 });
    expect([outcomeOf(pending), pending.tag]).toEqual(['second-factor-required', undefined]);
    expect(
      await isAlive(auth, await auth.verifySecondFactor({ token: pending.token, code: codeOf(KEY) })),
    ).toBe(true);
    expect(await isAlive(auth, await auth.loginById({ id: 1, skipSecondFactor: true }))).toBe(true);
    for (const skipSecondFactor of ['false', 1, null, {}])
      expect(outcomeOf(await auth.loginById({ id: 1, skipSecondFactor }))).toBe('invalid-request');
  });

  test.for([undefined, null, '', { $ne: null }, [1], NaN])('refuses the id %j', async (id) => {
    expect(outcomeOf(await setUp().auth.loginById({ id }))).toBe('invalid-request');
  });

  test('takes an ObjectId, as every flow with an id does', async () => {
    const text = '65f1c0de65f1c0de65f1c0de';
    const { auth } = setUp({ accounts: [{ id: text }] });
    const id = { toHexString: () => text };
    const login = await auth.loginById({ id });
    expect([login.id, await isAlive(auth, { id, tag: login.tag })]).toEqual([text, true]);
    expect(outcomeOf(await auth.setPassword({ id, newPassword: NEW_PASSWORD }))).toBe('ok');
  });
});

describe('verifyPassword', () => {
  test('checks the password, and gives no session', async () => {
    const { auth } = setUp();
    expect(await auth.verifyPassword({ id: 1, password: ADA.password })).toEqual({
      ok: true,
      user: { id: 1, username: 'ada' },
    });
    expect(outcomeOf(await auth.verifyPassword({ id: 1, password: 'wrong' }))).toBe('invalid-credentials');
    expect(outcomeOf(await auth.verifyPassword({ id: 1 }))).toBe('invalid-request');
  });

  test('shares its limit with changePassword', async () => {
    const { auth } = setUp();
    const results = await times(14, (index) =>
      index % 2
        ? auth.verifyPassword({ id: 1, password: 'wrong' })
        : auth.changePassword({ id: 1, currentPassword: 'wrong', newPassword: NEW_PASSWORD }),
    );
    expect(tally(results)).toEqual({ 'invalid-credentials': 10, throttled: 4 });
  });
});

describe('checkToken', () => {
  test('does not use a reset link up, and knows when it has been', async () => {
    const { auth, resetToken } = setUp();
    const token = await resetToken();
    const check = async (kind) => outcomeOf(await auth.checkToken({ kind, token }));
    expect([await check('password-reset'), await check('password-reset')]).toEqual(['ok', 'ok']);
    expect([await check('email-confirmation'), await check('second-factor')]).toEqual([
      'invalid-token',
      'invalid-request',
    ]);
    await auth.resetPassword({ token, newPassword: NEW_PASSWORD });
    expect(await check('password-reset')).toBe('invalid-token');
  });

  test('agrees with confirmEmail', async () => {
    const { auth, sent } = setUp();
    await auth.requestEmailConfirmation({ username: 'ada' });
    const [{ kind, token }] = sent;
    const results = [
      await auth.checkToken({ kind, token }),
      await auth.confirmEmail({ token }),
      await auth.checkToken({ kind, token }),
    ];
    expect(results.map(outcomeOf)).toEqual(['ok', 'ok', 'invalid-token']);
  });
});

describe('endSessions', () => {
  test.for([
    ['a stamp', {}, {}],
    ['a stamp that is still null', { stamp: null }, {}],
    ['a stamp and devices', {}, { devices: true }],
    ['devices alone', { stamp: undefined }, { devices: true }],
  ])('ends sessions, links and pending codes with %s', async ([, account, options]) => {
    const { auth, resetToken, types } = setUp({
      accounts: [
        { ...account, secondFactor: KEY },
        { username: 'bob', email: 'bob@example.com' },
      ],
      secondFactor,
      ...options,
    });
    const pending = await auth.login(ADA);
    const [session, other] = [
      await auth.loginById({ id: 1, skipSecondFactor: true }),
      await auth.loginById({ id: 2 }),
    ];
    const token = await resetToken();
    expect([await auth.endSessions({ id: 1 }), types().at(-1)]).toEqual([{ ok: true }, 'sessions-ended']);

    expect([await isAlive(auth, session), await isAlive(auth, other)]).toEqual([false, true]);
    expect(outcomeOf(await auth.resetPassword({ token, newPassword: NEW_PASSWORD }))).toBe('invalid-token');
    expect(outcomeOf(await auth.verifySecondFactor({ ...pending, code: codeOf(KEY) }))).toBe('invalid-token');
    const again = await auth.verifySecondFactor({ ...(await auth.login(ADA)), code: codeOf(KEY) });
    expect(await isAlive(auth, again)).toBe(true);
  });

  test.for([
    ['no stamp', { accounts: [{ stamp: undefined }] }],
    ['no replaceStamp', { wrap: () => ({ replaceStamp: undefined }) }],
  ])('says what it needs of a store with %s', async ([, given]) => {
    await expect(setUp(given).auth.endSessions({ id: 1 })).rejects.toMatchObject(
      coded('STORE_METHOD_MISSING', /`stamp`.*replaceStamp/),
    );
  });

  test('never reports a write that did not happen', async () => {
    const end = (answer) =>
      setUp({ wrap: () => ({ replaceStamp: async () => answer }) }).auth.endSessions({ id: 1 });
    await expect(end(true)).rejects.toMatchObject(coded('STORE_CONTRACT', /replaceStamp/));
    expect(outcomeOf(await end(false))).toBe('busy');
  });

  test('two at once both succeed, and a missing account is refused', async () => {
    const { auth } = setUp();
    expect(tally(await times(2, () => auth.endSessions({ id: 1 })))).toEqual({ ok: 2 });
    expect(outcomeOf(await auth.endSessions({ id: 2 }))).toBe('invalid-request');
  });
});

test('tokenSeconds sets the life of a link, and sendToken is told when it ends', async () => {
  const advance = fakeCalendar();
  const { auth, sent, resetToken } = setUp({ tokenSeconds: { 'password-reset': 600 } });
  const token = await resetToken();
  await auth.requestEmailConfirmation({ username: 'ada' });
  expect(sent.map(({ expiresAt }) => expiresAt - Date.now())).toEqual([600_000, 86_400_000]);
  advance(9.9);
  expect(outcomeOf(await auth.checkToken({ kind: 'password-reset', token }))).toBe('ok');
  advance(0.1);
  expect(outcomeOf(await auth.resetPassword({ token, newPassword: NEW_PASSWORD }))).toBe('invalid-token');
});

test.for([{ reset: 600 }, { 'password-reset': 0 }, { 'password-reset': '600' }, { 'password-reset': 3.6e9 }])(
  'tokenSeconds refuses %j',
  (tokenSeconds) => {
    expect(() => setUp({ tokenSeconds })).toThrow(/tokenSeconds/);
  },
);

describe('confirmEmailOnSignUp', () => {
  const bob = { username: 'bob', password: NEW_PASSWORD, email: 'bob@example.com' };

  test('mails a link and signs the user in at once', async () => {
    const { auth, sent, rows } = setUp({ confirmEmailOnSignUp: true });
    const login = await auth.register(bob);
    expect(await isAlive(auth, login)).toBe(true);
    await auth.flush();
    expect(sent).toMatchObject([{ kind: 'email-confirmation', to: bob.email }]);
    await auth.confirmEmail(sent[0]);
    expect([(await rows.findById(login.id)).emailConfirmed, await isAlive(auth, login)]).toEqual([
      true,
      true,
    ]);
  });

  test('needs an email address and a way to send', async () => {
    const { auth } = setUp({ confirmEmailOnSignUp: true });
    expect(outcomeOf(await auth.register({ ...bob, email: undefined }))).toBe('invalid-request');
    expect(() => setUp({ confirmEmailOnSignUp: true, sendToken: undefined })).toThrow(/needs `sendToken`/);
  });
});

test('blocklist: false accepts common, repetitive and personal passwords, and keeps the other rules', async () => {
  const problems = async (policy, password) => {
    const auth = createAuth({ store: createMemoryStore(), hasher, policy });
    return ((await auth.register({ username: 'lovelace', password })).problems ?? []).map(({ code }) => code);
  };
  for (const [password, code] of [
    ['secret', 'common'],
    ['zzzzzzzzzzz', 'repetitive'],
    ['lovelace', 'personal'],
  ]) {
    expect(await problems({ minLength: 6 }, password)).toContain(code);
    expect(await problems({ minLength: 6, blocklist: false }, password)).toEqual([]);
  }
  expect(await problems({ blocklist: false }, 'secret')).toEqual(['too-short']);
});

test('flush waits for a mail whose reply has gone, also while its account is still being looked up', async () => {
  const order = [];
  let finishLookup;
  const lookup = new Promise((resolve) => (finishLookup = resolve));
  const { auth } = setUp({
    wrap: (rows) => ({ findByUsername: (name, call) => lookup.then(() => rows.findByUsername(name, call)) }),
    sendToken: async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      order.push('sent');
    },
  });
  order.push(outcomeOf(await auth.requestPasswordReset({ username: 'ada' })));
  const flushed = auth.flush().then(() => order.push('flushed'));
  finishLookup();
  await flushed;
  expect(order).toEqual(['ok', 'sent', 'flushed']);
});

describe('username-taken', () => {
  const signUp = (auth, username, email) => auth.register({ username, email, password: NEW_PASSWORD });

  test('says which field, but not in its JSON', async () => {
    const { auth } = setUp();
    const results = [
      await signUp(auth, 'ADA', 'new@example.com'),
      await signUp(auth, 'new', 'ada@example.com'),
    ];
    expect(results.map(({ field }) => field)).toEqual(['username', 'email']);
    expect(JSON.stringify(results[1])).toBe('{"ok":false,"reason":"username-taken"}');
  });

  test('stays hidden under requireConfirmedEmail', async () => {
    const { auth } = setUp({ requireConfirmedEmail: true });
    expect(Object.getOwnPropertyNames(await signUp(auth, 'new', 'ada@example.com'))).toEqual(['ok']);
  });
});
