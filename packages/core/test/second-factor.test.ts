import { inspect } from 'node:util';
import { createAuth } from '@saltcellar/core';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, KEYS, secondFactor } from '../../../test/support/authenticator.js';
import stored from './fixtures/second-factor-v1.json' with { type: 'json' };
import {
  ADA,
  coded,
  fakeCalendar,
  hasher,
  NEW_PASSWORD,
  outcomeOf,
  setUp,
  tally,
  times,
  tokenSecret,
  WRONG,
} from './setup.js';
import { expectWarnings } from '../../../test/support/warnings.js';

expectWarnings(/^unreadable-second-factor:/);

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const proof = { id: 1, currentPassword: ADA.password };
const newPassword = NEW_PASSWORD;
const stampless = (rows) => ({
  setPassword: (change, call) => rows.setPassword({ ...change, stamp: undefined }, call),
  replaceSecondFactor: (change, call) => rows.replaceSecondFactor({ ...change, stamp: undefined }, call),
});

/** Ada with a confirmed address, and a clock that stands still. */
function start(account = {}, options = {}) {
  const wait = fakeCalendar();
  const parts = setUp({ accounts: [{ emailConfirmed: true, ...account }], secondFactor, ...options });
  const { auth } = parts;
  const pending = async (credentials = ADA) => (await auth.login(credentials)).token;
  return {
    ...parts,
    wait,
    pending,
    give: async (code, more = {}) => auth.verifySecondFactor({ token: await pending(), code, ...more }),
    textOf: async () => (await parts.rows.findById(1, {})).secondFactor,
    async enrol(code?) {
      const { secret, token } = await auth.beginTotp({ ...proof, code });
      const login = await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
      wait(2);
      return { secret, ...login };
    },
  };
}

describe('authenticator codes', () => {
  // RFC 6238, appendix B: the last six digits of its SHA-1 values.
  test.for([
    [59, '287082'],
    [1111111109, '081804'],
    [1111111111, '050471'],
    [1234567890, '005924'],
    [2000000000, '279037'],
    [20000000000, '353130'],
  ] as const)('at %i s the code is %s', async ([seconds, code]) => {
    const { give } = start({ secondFactor: KEY });
    vi.setSystemTime(seconds * 1000);
    expect(outcomeOf(await give(code))).toBe('ok');
  });

  test.for([
    [-2, 'invalid-code'],
    [-1, 'ok'],
    [1, 'ok'],
    [2, 'invalid-code'],
  ] as const)('one that is %i steps off is %s', async ([steps, outcome]) => {
    expect(outcomeOf(await start({ secondFactor: KEY }).give(codeOf(KEY, steps)))).toBe(outcome);
  });

  test.for(['287 082', '287-082', ' 287082\n', '２８７０８２'])('%j is accepted', async (code) => {
    const { give } = start({ secondFactor: KEY });
    vi.setSystemTime(59_000);
    expect(outcomeOf(await give(code))).toBe('ok');
  });

  test.for([
    ['', 'invalid-request'],
    [123456, 'invalid-request'],
    [['1'], 'invalid-request'],
    [' ', 'invalid-code'],
    ['-', 'invalid-code'],
  ])('%j is %s', async ([code, outcome]) =>
    expect(outcomeOf(await start({ secondFactor: KEY }).give(code))).toBe(outcome),
  );

  test('a code works once, not again in the next step, and no earlier one works after it', async () => {
    const { give, wait } = start({ secondFactor: KEY });
    const [earlier, code] = [codeOf(KEY, -1), codeOf(KEY)];
    expect([await give(code), await give(code), await give(earlier)].map(outcomeOf)).toEqual([
      'ok',
      'invalid-code',
      'invalid-code',
    ]);
    wait(0.5);
    expect([await give(code), await give(codeOf(KEY))].map(outcomeOf)).toEqual(['invalid-code', 'ok']);
  });

  test('a code sent to two instances at once works at one', async () => {
    const { auth, store, enrol, pending } = start();
    const { secret, recoveryCodes } = await enrol();
    const instances = [auth, createAuth({ store, hasher, tokenSecret, secondFactor })];
    for (const code of [codeOf(secret), recoveryCodes[0]]) {
      const tokens = [await pending(), await pending()];
      const results = await times(2, (index) =>
        instances[index].verifySecondFactor({ token: tokens[index], code }),
      );
      expect(tally(results).ok).toBe(1);
    }
  });
});

describe('a key that another app stored', () => {
  test.for([KEY, 'JBSWY3DPEHPK3PXP', 'jbsw y3dp ehpk 3pxp', 'JBSWY3DPEHPK3PXPJBSWY3DPEE======  '])(
    '%s works as it is, is encrypted at its first use, and ends no session',
    async (key) => {
      const { auth, rows, give, textOf, wait } = start();
      rows.update(1, { secondFactor: key });
      const before = await auth.loginById({ id: 1, skipSecondFactor: true });
      const plain = key.replaceAll(/[ =]/g, '').toUpperCase();
      expect(outcomeOf(await give(codeOf(plain)))).toBe('ok');
      expect(await textOf()).toMatch(/^\$scf\$v=1\$\$k1\$[\w+/]+$/);
      wait(1);
      expect([await give(codeOf(plain)), await auth.resume(before)].map(outcomeOf)).toEqual(['ok', 'ok']);
    },
  );

  test.for([
    [null, /no authenticator key/],
    ['JBSWY3DP', /not base32/],
    ['CfDJ8Kq1x0+aQ/9zLw8n1dGVzdA==', /encrypted/],
    [Buffer.from(KEY), /not text/],
    ['$scf$v=2$$k1$AAAA', /later release/],
    ['$scf$v=1$', /damaged/],
    ['$scf$v=1$$k1$AAAA', /does not open/],
    ['$scf$v=1$$gone$AAAA', /"gone"/],
  ] as const)('%j refuses the account, and tells the operator why', async ([text, why]) => {
    const { auth, events } = start({ secondFactorEnabled: true, secondFactor: text });
    expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'second-factor-required' });
    expect(events.at(-1)).toMatchObject({
      type: 'unreadable-second-factor',
      id: 1,
      error: coded('UNREADABLE_SECOND_FACTOR', why),
    });
    expect(outcomeOf(await auth.removeSecondFactor({ ...proof, code: '000000' }))).toBe('invalid-code');
    await auth.clearSecondFactor({ id: 1 });
    expect(outcomeOf(await auth.login(ADA))).toBe('ok');
  });

  test('in a column that silently cuts our text, is put back', async () => {
    const wrap = (rows) => ({
      replaceSecondFactor: (change, call) =>
        rows.replaceSecondFactor({ ...change, to: change.to.slice(0, 32) }, call),
    });
    const { give, textOf } = start({ secondFactor: KEY }, { wrap });
    await expect(give(codeOf(KEY))).rejects.toMatchObject(coded('COLUMN_TOO_SHORT', /holds 32/));
    expect(await textOf()).toBe(KEY);
  });

  test('with the option, a `user` that shows the flag no longer leaves the matter to the app', async () => {
    const { auth } = start({ secondFactor: KEY, appChecksSecondFactor: true });
    expect(outcomeOf(await auth.login(ADA))).toBe('second-factor-required');
  });
});

describe('guessing', () => {
  const guess = (auth, token, index) =>
    auth.verifySecondFactor({ token, code: index % 2 ? '000000' : 'AAAAA-BBBBB', ip: `203.0.113.${index}` });

  test('stops at 10 wrong codes in 15 minutes, over all addresses, tokens and kinds, even at once', async () => {
    const { auth, pending, give, wait } = start({ secondFactor: KEY });
    const tokens = [await pending(), await pending()];
    expect(tally(await times(30, (index) => guess(auth, tokens[index % 2], index)))).toEqual({
      'invalid-code': 10,
      throttled: 20,
    });
    expect(outcomeOf(await give(codeOf(KEY)))).toBe('throttled');
    expect(outcomeOf(await auth.removeSecondFactor({ ...proof, code: codeOf(KEY) }))).toBe('throttled');
    wait(15.1);
    expect(outcomeOf(await give(codeOf(KEY)))).toBe('ok');
  });

  test('stops at 100 a day, which neither a right password nor a reset lifts', async () => {
    const { auth, pending, resetToken, wait } = start({ secondFactor: KEY });
    for (let round = 0; round < 10; round++) {
      const token = await pending();
      expect(tally(await times(10, (index) => guess(auth, token, index)))).toEqual({ 'invalid-code': 10 });
      wait(16);
    }
    await auth.resetPassword({ token: await resetToken(), newPassword });
    const token = await pending({ ...ADA, password: newPassword });
    expect(outcomeOf(await auth.verifySecondFactor({ token, code: codeOf(KEY) }))).toBe('throttled');
  });

  test('right codes are not counted', async () => {
    const { give, wait } = start({ secondFactor: KEY });
    for (let login = 0; login < 12; login++, wait(0.5)) expect(outcomeOf(await give(codeOf(KEY)))).toBe('ok');
  });
});

describe('the pending token', () => {
  test('comes only with the right password, and is good for nothing else', async () => {
    const { auth, pending, resetToken } = start({ secondFactor: KEY });
    expect(await auth.login(WRONG)).toEqual({ ok: false, reason: 'invalid-credentials' });
    expect(Object.keys(await auth.login(ADA))).toEqual(['ok', 'reason', 'token']);
    const [token, code] = [await pending(), codeOf(KEY)];
    const uses = [
      ...[token, ...token.split('.')].map((tag) => auth.resume({ id: 1, tag })),
      auth.resetPassword({ token, newPassword }),
      auth.confirmEmail({ token }),
      auth.confirmTotp({ id: 1, token, code }),
      auth.verifySecondFactor({ token: await resetToken(), code }),
      auth.verifySecondFactor({ token, code, scope: 'other' }),
    ];
    expect(tally(await Promise.all(uses))).toEqual({ 'invalid-credentials': 3, 'invalid-token': 5 });
  });

  test('lasts five minutes, outlives a wrong code, and works once', async () => {
    const { auth, pending, wait } = start({ secondFactor: KEY });
    const early = await pending();
    wait(1);
    const late = await pending();
    wait(4);
    const outcomes = [];
    for (const [token, code] of [
      [early, codeOf(KEY)],
      [late, '000000'],
      [late, codeOf(KEY)],
      [late, codeOf(KEY, 1)],
    ])
      outcomes.push(outcomeOf(await auth.verifySecondFactor({ token, code })));
    expect(outcomes).toEqual(['invalid-token', 'invalid-code', 'ok', 'invalid-token']);
  });

  test.for([
    { hash: 'changed' },
    { stamp: 'changed' },
    { disabled: true },
    { lockedUntil: new Date(8e15) },
    { secondFactorEnabled: false },
  ])('is void once the account has %j', async (change) => {
    const { auth, rows, pending } = start({ secondFactor: KEY });
    const token = await pending();
    rows.update(1, change);
    expect(outcomeOf(await auth.verifySecondFactor({ token, code: codeOf(KEY) }))).toBe('invalid-token');
  });

  test("an expired password's token comes only after the code, and an unconfirmed address still holds the login", async () => {
    const { auth, rows, give, wait } = start(
      { secondFactor: KEY, passwordChangedAt: new Date(0) },
      { policy: { maxAgeDays: 1 }, requireConfirmedEmail: true },
    );
    const { reason, token } = await give(codeOf(KEY));
    expect([reason, await auth.resetPassword({ token, newPassword })]).toEqual([
      'password-expired',
      { ok: true, user: { id: 1, username: 'ada' } },
    ]);
    const login = await auth.login({ ...ADA, password: newPassword });
    rows.update(1, { emailConfirmed: false });
    wait(1);
    expect(outcomeOf(await auth.verifySecondFactor({ token: login.token, code: codeOf(KEY) }))).toBe(
      'email-unconfirmed',
    );
  });
});

describe('setting up', () => {
  test('needs the password, stores nothing, and is not on until a code is proved', async () => {
    const { auth, textOf, types } = start();
    await auth.login(ADA);
    expect(outcomeOf(await auth.beginTotp({ id: 1, currentPassword: 'wrong' }))).toBe('invalid-credentials');
    const { secret, uri, token } = await auth.beginTotp(proof);
    expect(secret).toMatch(/^[A-Z2-7]{32}$/);
    expect(uri).toBe(
      `otpauth://totp/Acme:ada?issuer=Acme&secret=${secret}&algorithm=SHA1&digits=6&period=30`,
    );
    expect(Buffer.from(token, 'base64url').toString()).not.toContain(secret);
    expect(outcomeOf(await auth.confirmTotp({ id: 1, token, code: codeOf(secret, 5) }))).toBe('invalid-code');
    expect([await textOf(), outcomeOf(await auth.login(ADA))]).toEqual([undefined, 'ok']);

    const code = codeOf(secret);
    expect(outcomeOf(await auth.confirmTotp({ id: 2, token, code }))).toBe('invalid-token');
    const { recoveryCodes } = await auth.confirmTotp({ id: '1', token, code });
    expect([new Set(recoveryCodes).size, types().at(-1)]).toEqual([10, 'second-factor-enabled']);
    expect(outcomeOf(await auth.confirmTotp({ id: 1, token, code: codeOf(secret, 1) }))).toBe(
      'invalid-token',
    );
    expect(outcomeOf(await auth.verifySecondFactor({ token: (await auth.login(ADA)).token, code }))).toBe(
      'invalid-code',
    );
  });

  test('waits for the address to be confirmed, where the app can confirm one', async () => {
    expect(outcomeOf(await start({ emailConfirmed: false }).auth.beginTotp(proof))).toBe('email-unconfirmed');
    expect(
      outcomeOf(await start({ emailConfirmed: false }, { sendToken: undefined }).auth.beginTotp(proof)),
    ).toBe('ok');
  });

  test('over a key whose flag is off needs no code, and sets the flag', async () => {
    const { enrol, give } = start({ secondFactorEnabled: false, secondFactor: KEY });
    const { secret } = await enrol();
    expect([await give(codeOf(KEY)), await give(codeOf(secret))].map(outcomeOf)).toEqual([
      'invalid-code',
      'ok',
    ]);
  });

  test('a new key needs a code from the old one, which works until the new one is proved', async () => {
    const { auth, enrol, give, wait } = start();
    const old = await enrol();
    expect(
      [await auth.beginTotp(proof), await auth.beginTotp({ ...proof, code: '000000' })].map(outcomeOf),
    ).toEqual(['invalid-request', 'invalid-code']);
    await auth.beginTotp({ ...proof, code: codeOf(old.secret) });
    wait(1);
    expect(outcomeOf(await give(codeOf(old.secret)))).toBe('ok');
    const { secret } = await enrol(old.recoveryCodes[0]);
    const codes = [codeOf(old.secret), old.recoveryCodes[1], codeOf(secret)];
    expect([await give(codes[0]), await give(codes[1]), await give(codes[2])].map(outcomeOf)).toEqual([
      'invalid-code',
      'invalid-code',
      'ok',
    ]);
  });
});

test('a recovery code works once, however it is typed, and raises an event', async () => {
  const { enrol, give, types } = start();
  const {
    recoveryCodes: [first, second],
  } = await enrol();
  expect(first).toMatch(/^(\w{5}-){4}\w{5}$/);
  const typed = [first.toLowerCase().replaceAll('-', ' '), first, second.replaceAll('-', '')];
  expect([await give(typed[0]), await give(typed[1]), await give(typed[2])].map(outcomeOf)).toEqual([
    'ok',
    'invalid-code',
    'ok',
  ]);
  expect(types().filter((type) => type === 'recovery-code-used')).toHaveLength(2);
});

describe.for([
  ['with a stamp', {}, {}],
  ['without a stamp', { stamp: undefined }, { wrap: stampless }],
])('%s', ([, account, options]) => {
  test.for([
    ['removeSecondFactor', 'second-factor-removed', 'ok'],
    ['renewRecoveryCodes', 'recovery-codes-renewed', 'second-factor-required'],
  ])(
    '%s needs the password and a code, ends the other sessions and raises an event',
    async ([flow, event, login]) => {
      const { auth, enrol, types } = start(account, options);
      const first = await auth.login(ADA);
      expect(outcomeOf(await auth[flow]({ ...proof, code: '000000' }))).toBe('invalid-request');
      const other = await enrol();
      expect([await auth.resume(first), await auth.resume(other)].map(outcomeOf)).toEqual([
        'invalid-credentials',
        'ok',
      ]);

      const code = codeOf(other.secret);
      const refused = [{ currentPassword: 'wrong', code }, {}, { code: '000000' }].map((fields) =>
        auth[flow]({ ...proof, ...fields }),
      );
      expect((await Promise.all(refused)).map(outcomeOf)).toEqual([
        'invalid-credentials',
        'invalid-request',
        'invalid-code',
      ]);
      const own = await auth[flow]({ ...proof, code });
      expect(types().at(-1)).toBe(event);
      expect(
        [await auth.resume(own), await auth.resume(other), await auth.login(ADA)].map(outcomeOf),
      ).toEqual(['ok', 'invalid-credentials', login]);
    },
  );

  test('a login with a code ends no other session, and a password change keeps the factor', async () => {
    const { auth, enrol, give } = start(account, options);
    await auth.login(ADA);
    const first = await enrol();
    const second = await give(codeOf(first.secret));
    expect([await auth.resume(first), await auth.resume(second)].map(outcomeOf)).toEqual(['ok', 'ok']);
    const changed = await auth.changePassword({ ...proof, newPassword });
    expect(
      [await auth.resume(changed), await auth.login({ ...ADA, password: newPassword })].map(outcomeOf),
    ).toEqual(['ok', 'second-factor-required']);
  });

  test('an administrator removes a lost factor, which ends the sessions', async () => {
    const { auth, enrol, types } = start(account, options);
    const session = await enrol();
    expect(await auth.clearSecondFactor({ id: 1 })).toEqual({ ok: true, user: { id: 1, username: 'ada' } });
    expect(types().at(-1)).toBe('second-factor-removed');
    expect(
      [await auth.resume(session), await auth.login(ADA), await auth.clearSecondFactor({ id: 9 })].map(
        outcomeOf,
      ),
    ).toEqual(['invalid-credentials', 'ok', 'invalid-request']);
  });
});

test('renewed recovery codes replace the old ones', async () => {
  const { auth, enrol, give } = start();
  const { recoveryCodes: old } = await enrol();
  const { recoveryCodes } = await auth.renewRecoveryCodes({ ...proof, code: old[0] });
  expect([await give(old[1]), await give(recoveryCodes[9])].map(outcomeOf)).toEqual(['invalid-code', 'ok']);
});

describe('at rest', () => {
  test('the text fits 255 characters, and opens neither in another row nor in another tenant', async () => {
    const { enrol, textOf } = start();
    await enrol();
    const text = await textOf();
    expect(text.length).toBe(241);
    for (const moved of [{ id: 2 }, { scope: 'acme' }]) {
      const { auth, types } = start({ ...moved, secondFactor: text });
      expect([(await auth.login({ ...ADA, ...moved })).token, types().at(-1)]).toEqual([
        undefined,
        'unreadable-second-factor',
      ]);
    }
  });

  test('a new key takes over at the next login or on request, and ends no session', async () => {
    const { store, enrol, textOf } = start();
    const session = await enrol();
    const under = (current, keys) =>
      createAuth({ store, hasher, tokenSecret, secondFactor: { issuer: 'Acme', current, keys } });
    expect(await under('k2', KEYS).reencryptSecondFactor({ id: 1 })).toEqual({ ok: true });
    const auth = under('k2', { k2: KEYS.k2 });
    expect(outcomeOf(await auth.resume(session))).toBe('ok');
    const back = under('k1', KEYS);
    await back.verifySecondFactor({ token: (await auth.login(ADA)).token, code: session.recoveryCodes[0] });
    expect(await textOf()).toContain('$k1$');
    expect(outcomeOf(await auth.reencryptSecondFactor({ id: 1 }))).toBe('invalid-request');
  });

  test('no key or code is in the row, an event, an error or `user`', async () => {
    const { auth, store, events, enrol, give, textOf } = start();
    const { secret, recoveryCodes } = await enrol();
    const text = await textOf();
    vi.spyOn(store, 'replaceSecondFactor').mockImplementation((change) =>
      Promise.reject(new Error(JSON.stringify(change))),
    );
    const error = await give(recoveryCodes[0]).catch((thrown) => thrown);
    expect(error).toMatchObject(coded('STORE_FAILED'));
    const told = inspect([events, error, auth], { depth: 9, showHidden: true });
    for (const each of [secret, ...recoveryCodes, KEYS.k1]) expect(told + text).not.toContain(each);
    expect(told).not.toContain(text.slice(-20));
    const exposed = start({ secondFactor: KEY, profile: { totp: KEY } });
    await expect(exposed.auth.login(ADA)).rejects.toMatchObject(coded('HASH_EXPOSED', /second factor/));
  });

  test('version 1 opens in every release', async () => {
    const { auth, give } = start({ secondFactor: stored.text, stamp: stored.stamp });
    vi.setSystemTime(stored.time);
    expect(outcomeOf(await auth.resume({ id: 1, tag: stored.tag }))).toBe('ok');
    const codes = [codeOf(stored.secret), codeOf(stored.secret, 1), stored.recoveryCodes[9]];
    expect([await give(codes[0]), await give(codes[1]), await give(codes[2])].map(outcomeOf)).toEqual([
      'invalid-code',
      'ok',
      'ok',
    ]);
  });
});

test('mistakes in the option fail at start-up, and its flows need it', async () => {
  for (const [options, message] of [
    [{ secondFactor: { ...secondFactor, issuer: 'a:b' } }, /issuer/],
    [{ secondFactor: { ...secondFactor, current: 'k9' } }, /secondFactor.current/],
    [{ secondFactor: { ...secondFactor, keys: { k1: undefined } } }, /secondFactor.keys.k1 is empty/],
    [{ secondFactor, tokenSecret: undefined, sendToken: undefined }, /tokenSecret/],
    [
      { secondFactor, wrap: () => ({ replaceSecondFactor: undefined }) },
      /replaceSecondFactor\(\).*map a column as `secondFactor`/,
    ],
  ] as const)
    expect(() => setUp(options)).toThrow(message);
  await expect(setUp().auth.beginTotp(proof)).rejects.toMatchObject(coded('INVALID_OPTION', /secondFactor/));
});

describe('a race', () => {
  /** Runs `meanwhile` just before the store's next write of that kind. */
  function before(store, method, meanwhile) {
    const write = store[method];
    store[method] = async (change, call) => {
      store[method] = write;
      await meanwhile();
      return write(change, call);
    };
  }

  test.for(['renewRecoveryCodes', 'removeSecondFactor'])(
    '%s gives no session over a reset that came first',
    async (flow) => {
      const { auth, store, enrol } = start();
      const { recoveryCodes } = await enrol();
      before(store, 'replaceSecondFactor', () => auth.setPassword({ id: 1, newPassword }));
      expect(outcomeOf(await auth.resume(await auth[flow]({ ...proof, code: recoveryCodes[0] })))).toBe(
        'invalid-credentials',
      );
    },
  );

  test('nor does a login with a code', async () => {
    const { auth, store, give } = start({ secondFactor: KEY });
    before(store, 'replaceSecondFactor', () => auth.setPassword({ id: 1, newPassword }));
    expect(outcomeOf(await auth.resume(await give(codeOf(KEY))))).toBe('invalid-credentials');
  });

  test('a password change gives no session over a second factor that came first', async () => {
    const { auth, store, enrol } = start();
    before(store, 'setPassword', enrol);
    expect(outcomeOf(await auth.resume(await auth.changePassword({ ...proof, newPassword })))).toBe(
      'invalid-credentials',
    );
  });
});

test('with no stamp, removing a carried-over key ends the sessions that it opened', async () => {
  const { auth, give } = start({ secondFactor: KEY, stamp: undefined }, { wrap: stampless });
  const session = await give(codeOf(KEY));
  expect(outcomeOf(await auth.resume(session))).toBe('ok');
  await auth.clearSecondFactor({ id: 1 });
  expect(outcomeOf(await auth.resume(session))).toBe('invalid-credentials');
});

describe('a store of your own', () => {
  const reading = (methods, change) => (rows) =>
    Object.fromEntries(
      methods.map((method) => [method, async (key, call) => change(await rows[method](key, call))]),
    );
  const forget = (account) => ({ ...account, secondFactor: undefined });
  const show = (account) => ({ ...account, user: { factor: account.secondFactor } });

  test.for([
    ['never reads the text', forget, 'STORE_CONTRACT'],
    ['shows the text', show, 'HASH_EXPOSED'],
  ] as const)('that %s fails the set-up, which is undone', async ([, change, code]) => {
    const { enrol, textOf } = start({}, { wrap: reading(['findById', 'findByUsername'], change) });
    await expect(enrol()).rejects.toMatchObject(coded(code));
    expect(await textOf()).toBeNull();
  });

  test('that forgets it in findByUsername still asks for the code', async () => {
    const { give } = start({ secondFactor: KEY }, { wrap: reading(['findByUsername'], forget) });
    expect(outcomeOf(await give(codeOf(KEY)))).toBe('ok');
  });
});

test('the password alone earns no reset token where the app checks the code itself', async () => {
  const account = { secondFactorEnabled: true, appChecksSecondFactor: true, passwordChangedAt: new Date(0) };
  const { auth } = setUp({ accounts: [account], policy: { maxAgeDays: 90 } });
  expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'password-expired' });
});

test('a login is refused if the second factor cannot be looked up', async () => {
  const { auth } = setUp({ secondFactor, upgrade: false, wrap: () => ({ findById: async () => null }) });
  expect(await auth.login(ADA)).toEqual({ ok: false, reason: 'invalid-credentials' });
});
