import { describe, expect, test, vi } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { captureWarnings } from '../../../test/support/warnings.js';
import { ADA, coded, fakeCalendar, NEW_PASSWORD, outcomeOf, setUp, tally, times } from './setup.js';

const KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';
const [OLD, NEW] = ['ada@example.com', 'ada@example.org'];
const BOB = { username: 'bob', email: 'bob@example.com' };

function start(options = {}) {
  const app = setUp(options);
  const ask = (request = {}) =>
    app.auth.requestEmailChange({ id: 1, currentPassword: ADA.password, newEmail: NEW, ...request });
  async function linkFor(newEmail) {
    expect(await ask({ newEmail })).toEqual({ ok: true });
    await app.auth.flush();
    return { token: app.sent.at(-1).token };
  }
  return { ...app, ask, linkFor, emailOf: async () => (await app.rows.findById(1)).email };
}

test('nothing changes until the new address is confirmed, and the session goes on', async () => {
  const { auth, rows, sent, events, linkFor, emailOf } = start();
  const session = await auth.login(ADA);
  const link = await linkFor(NEW);
  expect([sent, await emailOf()]).toMatchObject([[{ kind: 'email-confirmation', to: NEW }], OLD]);
  expect(outcomeOf(await auth.checkToken({ kind: 'email-confirmation', ...link }))).toBe('ok');

  expect(tally(await times(3, () => auth.confirmEmail(link)))).toEqual({ ok: 1, 'invalid-token': 2 });
  expect(await rows.findById(1)).toMatchObject({ email: NEW, emailConfirmed: true, username: 'ada' });
  expect(events.filter(({ type }) => type === 'email-changed')).toEqual([
    { type: 'email-changed', id: 1, previousEmail: OLD },
  ]);
  expect(outcomeOf(await auth.resume(session))).toBe('ok');
});

test('a username that is the address changes with it', async () => {
  const { auth, linkFor } = start({ accounts: [{ username: OLD }] });
  await auth.confirmEmail(await linkFor(NEW));
  const results = [await auth.login({ ...ADA, username: OLD }), await auth.login({ ...ADA, username: NEW })];
  expect(results.map(outcomeOf)).toEqual(['invalid-credentials', 'ok']);
});

test('an account with no address can get one', async () => {
  const { auth, linkFor, emailOf } = start({ accounts: [{ email: null }] });
  await auth.confirmEmail(await linkFor(NEW));
  expect(await emailOf()).toBe(NEW);
});

test('the change voids every link that was sent before it', async () => {
  const { auth, sent, resetToken, linkFor } = start();
  const token = await resetToken();
  await auth.requestEmailConfirmation({ username: 'ada' });
  const [confirmation, otherChange] = [sent.at(-1), await linkFor('third@example.org')];
  await auth.confirmEmail(await linkFor(NEW));
  const results = [
    await auth.resetPassword({ token, newPassword: NEW_PASSWORD }),
    await auth.confirmEmail(confirmation),
    await auth.confirmEmail(otherChange),
  ];
  expect(tally(results)).toEqual({ 'invalid-token': 3 });
});

test('a second request voids the link that went to a mistyped address', async () => {
  const advance = fakeCalendar();
  const { auth, linkFor, emailOf } = start();
  const mistyped = await linkFor('typo@example.org');
  advance(1);
  const corrected = await linkFor(NEW);
  expect(outcomeOf(await auth.confirmEmail(mistyped))).toBe('invalid-token');
  expect([outcomeOf(await auth.confirmEmail(corrected)), await emailOf()]).toEqual(['ok', NEW]);
});

test('a change of letter case alone is no error in a store that lower-cases', async () => {
  const { auth, store, linkFor, emailOf } = start();
  const link = await linkFor(OLD.toUpperCase());
  const { changeEmail } = store;
  store.changeEmail = (change, call) => changeEmail({ ...change, to: change.to.toLowerCase() }, call);
  expect([outcomeOf(await auth.confirmEmail(link)), await emailOf()]).toEqual(['ok', OLD]);
});

test('a stored change raises its event even if the row cannot be read again', async () => {
  const { auth, store, linkFor, types } = start();
  const link = await linkFor(NEW);
  const { changeEmail } = store;
  store.changeEmail = (change, call) => {
    store.findById = () => Promise.reject(new Error('the database is down'));
    return changeEmail(change, call);
  };
  expect(outcomeOf(await auth.confirmEmail(link))).toBe('ok');
  expect(types()).toContain('email-changed');
});

test('a ban that stops the write is not reported as a taken email address', async () => {
  const { auth, store, rows, linkFor } = start();
  const link = await linkFor(NEW);
  store.changeEmail = async () => {
    rows.update(1, { disabled: true });
    return false;
  };
  expect(outcomeOf(await auth.confirmEmail(link))).toBe('invalid-token');
});

// The second time is a minute before the clock in the limiter's record wraps around.
test.for(['2030-01-01', 2 ** 41 - 2 ** 10 - 60_000])(
  'older links stay void after the address is changed back, and new ones work (at %s)',
  async (time) => {
    const advance = fakeCalendar();
    vi.setSystemTime(time);
    const { auth, linkFor, resetToken, emailOf } = start();
    const [token, unused, used] = [await resetToken(), await linkFor('typo@example.org'), await linkFor(NEW)];
    await auth.confirmEmail(used);
    advance(2);
    await auth.confirmEmail(await linkFor(OLD));
    const results = [
      await auth.confirmEmail(used),
      await auth.confirmEmail(unused),
      await auth.resetPassword({ token, newPassword: NEW_PASSWORD }),
    ];
    expect([tally(results), await emailOf()]).toEqual([{ 'invalid-token': 3 }, OLD]);
    expect(outcomeOf(await auth.confirmEmail(await linkFor(NEW)))).toBe('ok');
  },
);

test.for([
  ['a change of password', ({ auth }) => auth.setPassword({ id: 1, newPassword: NEW_PASSWORD })],
  ['endSessions', ({ auth }) => auth.endSessions({ id: 1 })],
  ['disabling the account', ({ rows }) => rows.update(1, { disabled: true })],
])('%s cancels a change that is pending', async ([, cancel]) => {
  const app = start();
  const link = await app.linkFor(NEW);
  await cancel(app);
  expect([outcomeOf(await app.auth.confirmEmail(link)), await app.emailOf()]).toEqual(['invalid-token', OLD]);
});

test("another account's address gets the same answer and mail, and is refused at confirmation", async () => {
  const { auth, sent, linkFor, emailOf } = start({ accounts: [{}, BOB] });
  const result = await auth.confirmEmail(await linkFor('BOB@example.com'));
  expect(sent).toMatchObject([{ to: 'BOB@example.com' }]);
  expect([outcomeOf(result), result.field, await emailOf()]).toEqual(['username-taken', 'email', OLD]);
});

test('a link cannot be altered to name another address, nor used as a reset link', async () => {
  const { auth, linkFor } = start();
  const { token } = await linkFor(NEW);
  const [payload, signature] = token.split('.');
  const altered = Buffer.from(Buffer.from(payload, 'base64url').toString().replace(NEW, 'eve@example.org'));
  const results = [
    await auth.confirmEmail({ token: `${altered.toString('base64url')}.${signature}` }),
    await auth.resetPassword({ token, newPassword: NEW_PASSWORD }),
  ];
  expect(tally(results)).toEqual({ 'invalid-token': 2 });
});

test.for([
  [{ currentPassword: 'wrong' }, 'invalid-credentials'],
  [{ currentPassword: undefined }, 'invalid-request'],
  [{ id: 2 }, 'invalid-credentials'],
  ...[OLD, '', 'ada', 'a@x.example,b@y.example', `${NEW}\nBcc: eve@example.org`, [NEW], 7].map((newEmail) => [
    { newEmail },
    'invalid-request',
  ]),
])('%j is refused, and sends nothing', async ([request, outcome]) => {
  const { auth, ask, sent } = start();
  expect(outcomeOf(await ask(request))).toBe(outcome);
  await auth.flush();
  expect(sent).toEqual([]);
});

test('only requests that send a mail count against the limit', async () => {
  const { ask } = start();
  await times(3, () => ask({ currentPassword: 'wrong' }));
  expect(tally(await times(7, () => ask()))).toEqual({ ok: 5, throttled: 2 });
});

describe('an account with a second factor', () => {
  test('needs a code, which works once', async () => {
    const { ask } = start({ accounts: [{ secondFactor: KEY }], secondFactor });
    const code = codeOf(KEY);
    const results = [
      await ask(),
      await ask({ code: codeOf(KEY, 5) }),
      await ask({ code }),
      await ask({ code }),
    ];
    expect(results.map(outcomeOf)).toEqual(['invalid-request', 'invalid-code', 'ok', 'invalid-code']);
  });

  test.for([
    [{}, 'second-factor-required', 1],
    [{ userShowsSecondFactor: true }, 'second-factor-required', 1],
    [{ appChecksSecondFactor: true }, 'ok', 0],
  ])('without the option, %j gives %s', async ([account, outcome, warningCount]) => {
    const warnings = captureWarnings();
    const { ask } = start({ accounts: [{ secondFactorEnabled: true, ...account }] });
    expect([outcomeOf(await ask()), warnings.length]).toEqual([outcome, warningCount]);
  });
});

test('a store that claims a write which it did not make is found out', async () => {
  const { auth, linkFor } = start({ wrap: () => ({ changeEmail: async () => true }) });
  await expect(auth.confirmEmail(await linkFor(NEW))).rejects.toMatchObject(
    coded('STORE_CONTRACT', /changeEmail/),
  );
});

test('it names what it needs', async () => {
  await expect(start({ wrap: () => ({ changeEmail: undefined }) }).ask()).rejects.toThrow(/changeEmail\(\)/);
  await expect(start({ sendToken: undefined }).ask()).rejects.toThrow(/`sendToken`/);
});
