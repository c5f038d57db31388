import { inspect } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, coded, fakeCalendar, hasher, NEW_PASSWORD, outcomeOf, setUp, tally, times } from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^send-failed:/, /^misconfigured: No token was sent/);

const BOB = { username: 'bob', password: NEW_PASSWORD, email: 'bob@example.com' };
const newPassword = NEW_PASSWORD;
const withoutStamp = (rows) => ({
  setPassword: (change, call) => rows.setPassword({ ...change, stamp: undefined }, call),
});
const TABLES = [
  ['with a stamp', {}],
  ['without a stamp', { accounts: [{ stamp: undefined }], wrap: withoutStamp }],
];

describe('sign-up', () => {
  test('makes an account that is signed in, and one account when two race', async () => {
    const { auth } = setUp();
    const results = await times(5, () => auth.register({ ...BOB, profile: { team: 'blue' } }));
    expect(tally(results)).toEqual({ ok: 1, 'username-taken': 4 });
    expect(await auth.resume(results.find(({ ok }) => ok))).toMatchObject({
      user: { username: 'bob', team: 'blue' },
    });
    expect((await auth.login(BOB)).ok).toBe(true);
  });

  test.for([
    { username: 'ada ' },
    { username: 'a\u200bda' },
    { username: 'a\0' },
    { email: 'a@example.com, b@example.com' },
    { email: 'a@example.com\nBcc: b' },
    { email: ['a@example.com'] },
    { password: 7 },
  ])('%j is an invalid request', async (change) => {
    expect(outcomeOf(await setUp().auth.register({ ...BOB, ...change }))).toBe('invalid-request');
  });

  test('with requireConfirmedEmail, only the right password learns that the address is unconfirmed', async () => {
    const { auth, sent } = setUp({ requireConfirmedEmail: true });
    expect(outcomeOf(await auth.register({ ...BOB, email: undefined }))).toBe('invalid-request');
    for (const signUp of [BOB, BOB, { ...BOB, username: 'eve' }])
      expect(await auth.register(signUp)).toEqual({ ok: true });
    expect(sent).toEqual([
      {
        kind: 'email-confirmation',
        expiresAt: expect.any(Date),
        to: BOB.email,
        token: expect.any(String),
        user: expect.objectContaining({ username: 'bob' }),
      },
    ]);
    expect(outcomeOf(await auth.login({ ...BOB, password: 'wrong' }))).toBe('invalid-credentials');
    expect(outcomeOf(await auth.login(BOB))).toBe('email-unconfirmed');
    expect(tally(await times(5, () => auth.confirmEmail(sent[0])))).toEqual({ ok: 1, 'invalid-token': 4 });
    expect((await auth.login(BOB)).ok).toBe(true);
  });
});

describe.for(TABLES)('%s', ([, table]) => {
  test('a change needs the current password, ends other sessions, and voids tokens', async () => {
    const { auth, resetToken, sent } = setUp(table);
    const other = await auth.login(ADA);
    const token = await resetToken();
    await auth.requestEmailConfirmation(ADA);
    expect(outcomeOf(await auth.changePassword({ id: 1, currentPassword: 'wrong', newPassword }))).toBe(
      'invalid-credentials',
    );
    const own = await auth.changePassword({ id: 1, currentPassword: ADA.password, newPassword });
    const after = [
      auth.resume(own),
      auth.resume(other),
      auth.login(ADA),
      auth.resetPassword({ token, newPassword }),
      auth.confirmEmail(sent[1]),
    ];
    expect((await Promise.all(after)).map(outcomeOf)).toEqual([
      'ok',
      'invalid-credentials',
      'invalid-credentials',
      'invalid-token',
      'invalid-token',
    ]);
  });

  test('a reset token works once, even when requests race, and a weak password does not spend it', async () => {
    const { auth, resetToken } = setUp(table);
    const token = await resetToken();
    expect(outcomeOf(await auth.resetPassword({ token, newPassword: 'short' }))).toBe('weak-password');
    const results = await times(6, (index) =>
      auth.resetPassword({ token, newPassword: `${newPassword} ${index}` }),
    );
    expect(tally(results)).toEqual({ ok: 1, 'invalid-token': 5 });
    expect(
      (await auth.login({ ...ADA, password: `${newPassword} ${results.findIndex(({ ok }) => ok)}` })).ok,
    ).toBe(true);
  });

  test('a change in flight does not undo a reset, and is not lost to a rehash', async () => {
    for (const [landed, outcome] of [
      ['reset by the owner herself', 'invalid-credentials'],
      [ADA.password, 'ok'],
    ]) {
      const { auth, rows, store } = setUp(table);
      const setPassword = store.setPassword;
      vi.spyOn(store, 'setPassword').mockImplementationOnce(async (change, call) => {
        rows.update(1, { hash: await hasher.hash(landed) });
        return setPassword(change, call);
      });
      expect(
        outcomeOf(await auth.changePassword({ id: 1, currentPassword: ADA.password, newPassword })),
      ).toBe(outcome);
    }
  });
});

describe('tokens', () => {
  test('go to the stored address, with the tenant', async () => {
    const { auth, sent } = setUp({ accounts: [{ username: 'ada@example.com', scope: 'acme' }] });
    await auth.requestPasswordReset({ username: 'ADA@example.com', scope: 'acme' });
    expect(sent).toMatchObject([{ kind: 'password-reset', to: 'ada@example.com', scope: 'acme' }]);
  });

  test('a reset token lasts an hour', async () => {
    const wait = fakeCalendar();
    const { auth, resetToken } = setUp();
    const early = await resetToken();
    wait(1);
    const late = await resetToken();
    wait(59);
    expect(outcomeOf(await auth.resetPassword({ token: early, newPassword }))).toBe('invalid-token');
    expect(outcomeOf(await auth.resetPassword({ token: late, newPassword }))).toBe('ok');
  });

  test('are bound to their purpose, tenant and secret, and to every character', async () => {
    const accounts = ['a', 'b'].map((scope) => ({ id: 1, scope, stamp: 's' }));
    const { auth, store, resetToken } = setUp({ accounts });
    const token = await resetToken({ scope: 'a' });
    const lookup = vi.spyOn(store, 'findById');
    const altered = Array.from(
      token,
      (character, index) => token.slice(0, index) + (character === 'A' ? 'B' : 'A') + token.slice(index + 1),
    );
    const results = await Promise.all([
      auth.confirmEmail({ token, scope: 'a' }),
      auth.resetPassword({ token, newPassword, scope: 'b' }),
      setUp({ accounts, tokenSecret: 'x'.repeat(32) }).auth.resetPassword({ token, newPassword, scope: 'a' }),
      ...[...altered, `${token}.`, '.'].map((each) =>
        auth.resetPassword({ token: each, newPassword, scope: 'a' }),
      ),
    ]);
    expect(Object.keys(tally(results))).toEqual(['invalid-token']);
    expect(lookup).not.toHaveBeenCalled();
  });

  test.for([{ email: 'new@example.com' }, { disabled: true }, { hash: '!locked' }])(
    'are void once the account has %j',
    async (change) => {
      const { auth, rows, resetToken } = setUp();
      const token = await resetToken();
      rows.update(1, change);
      expect(outcomeOf(await auth.resetPassword({ token, newPassword }))).toBe('invalid-token');
    },
  );

  test('an invited account with no password yet can set one', async () => {
    const { auth, resetToken } = setUp({ accounts: [{ hash: null }] });
    await auth.resetPassword({ token: await resetToken(), newPassword });
    expect((await auth.login({ ...ADA, password: newPassword })).ok).toBe(true);
  });

  test('a store that does not change the stamp is told so', async () => {
    const { auth } = setUp({
      accounts: [{ stamp: 's' }],
      wrap: (rows) => ({ setPassword: (change, call) => rows.setPassword({ ...change, stamp: 's' }, call) }),
    });
    await expect(auth.setPassword({ id: 1, newPassword })).rejects.toMatchObject(
      coded('STORE_CONTRACT', /stamp/),
    );
  });
});

describe('a reset request', () => {
  test('gets one reply at one time, whoever it names and however slow the mail or the store', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const sendToken = vi.fn(() => new Promise(() => {}));
    const wrap = (rows) => ({
      findByUsername: (name, call) =>
        name === 'slow' ? new Promise(() => {}) : rows.findByUsername(name, call),
    });
    const accounts = [
      {},
      { username: 'off', disabled: true },
      { username: 'mute', email: null },
      { username: 'locked', hash: '!' },
    ];
    const { auth } = setUp({ accounts, wrap, sendToken });

    const replies = ['ada', 'nobody', 'off', 'mute', 'locked', 'slow'].map(async (username) => [
      await auth.requestPasswordReset({ username }),
      performance.now(),
    ]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await Promise.all(replies)).toEqual(Array(6).fill([{ ok: true }, 100]));
    expect(sendToken).toHaveBeenCalledTimes(1);
  });

  test('tells the operator if the store gives no address at all', async () => {
    const { auth, types } = setUp({ accounts: [{ email: undefined }] });
    expect([await auth.requestPasswordReset(ADA), types()]).toEqual([{ ok: true }, ['misconfigured']]);
  });

  test('hides a failure to send from the caller, and tells the operator without the token', async () => {
    let token;
    const sendToken = (message) => Promise.reject(new Error(`refused: ${(token = message.token)}`));
    const { auth, events } = setUp({ sendToken });
    expect(await auth.requestPasswordReset(ADA)).toEqual({ ok: true });
    expect(events).toMatchObject([{ type: 'send-failed', id: 1 }]);
    expect(inspect(events)).not.toContain(token);
  });
});
