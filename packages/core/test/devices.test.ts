// Devices over the memory store. packages/sql/test/instances.test.ts has the races, on real databases.
import { createAuth, createHasher } from '@saltcellar/core';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { captureWarnings } from '../../../test/support/warnings.js';
import {
  ADA,
  CHEAP,
  coded,
  fakeCalendar,
  hasher,
  NEW_PASSWORD,
  outcomeOf,
  setUp,
  tally,
  times,
  tokenSecret,
} from './setup.js';

const DAY = 24 * 60;

function start(options = {}) {
  const app = setUp({ devices: true, ...options });
  return {
    ...app,
    alive: (...logins) =>
      Promise.all(logins.map(async ({ id, tag }) => (await app.auth.resume({ id, tag })).ok)),
    refresh: ({ refreshToken }) => app.auth.refresh({ refreshToken }),
    list: async (login = { id: 1 }) => (await app.auth.listDevices(login)).devices,
    withoutOption: () => createAuth({ store: app.rows, hasher, tokenSecret }),
  };
}

describe.for([
  ['with a stamp', {}],
  ['without a stamp', { stamp: undefined }],
])('%s', ([, account]) => {
  const begin = (options = {}) => start({ accounts: [account], ...options });

  test.for([
    ['its id and tag', ({ id, tag }) => ({ id, tag })],
    ['its refresh token', ({ refreshToken }) => ({ refreshToken })],
  ])('logout by %s revokes one device and leaves the others', async ([, pick]) => {
    const { auth, alive, refresh, withoutOption } = begin();
    const [phone, laptop] = [await auth.login(ADA), await auth.login(ADA)];
    expect([await auth.logout(pick(phone)), await auth.logout(pick(phone))]).toEqual([
      { ok: true },
      { ok: true },
    ]);
    expect(await alive(phone, laptop)).toEqual([false, true]);
    expect([await refresh(phone), await refresh(laptop)].map(outcomeOf)).toEqual(['invalid-token', 'ok']);
    expect(outcomeOf(await withoutOption().resume(phone))).toBe('invalid-credentials');
  });

  test.for([
    ['a logout', (auth, login) => auth.logout({ id: 1, tag: login.tag })],
    ['revokeDevice', (auth, login) => auth.revokeDevice({ id: 1, device: login.tag.split('~')[1] })],
  ] as const)('%s while the password is locked still holds once it is unlocked', async ([, revoke]) => {
    const { auth, alive, rows } = begin();
    const [phone, laptop] = [await auth.login(ADA), await auth.login(ADA)];
    const { hash } = await rows.findById(1, {});
    rows.update(1, { hash: `!${hash}` });
    expect(await revoke(auth, phone)).toEqual({ ok: true });
    rows.update(1, { hash });
    expect(await alive(phone, laptop)).toEqual([false, true]);
  });

  test('a logout at an instance that cannot read the hash holds at the others', async () => {
    const peppered = createHasher({ current: CHEAP, pepper: { current: 'k1', keys: secondFactor.keys } });
    const { auth, alive, rows } = begin({ hasher: peppered });
    const [phone, laptop] = [await auth.login(ADA), await auth.login(ADA)];
    const withoutKey = createAuth({ store: rows, hasher, tokenSecret, devices: true });
    expect(await withoutKey.logout({ id: 1, tag: phone.tag })).toEqual({ ok: true });
    expect(await alive(phone, laptop)).toEqual([false, true]);
  });

  test('a revoked tag does not work without its device, or with another', async () => {
    const { auth, alive } = begin();
    const [phone, laptop] = [await auth.login(ADA), await auth.login(ADA)];
    await auth.logout(phone);
    const [bare] = phone.tag.split('~');
    expect(await alive({ id: 1, tag: bare }, { id: 1, tag: `${bare}~${laptop.tag.split('~')[1]}` })).toEqual([
      false,
      false,
    ]);
  });

  test('a session from before the option goes on until endSessions', async () => {
    const { auth, alive, withoutOption } = begin();
    const before = await withoutOption().login(ADA);
    const listed = await auth.login(ADA);
    await auth.logout(await auth.login(ADA));
    expect(await alive(before, listed)).toEqual([true, true]);
    await auth.endSessions({ id: 1 });
    expect(await alive(before, listed, await auth.login(ADA), await withoutOption().login(ADA))).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test('logout revokes a session from before the option even while the password is locked', async () => {
    const { auth, rows, hashOf, alive, withoutOption } = begin();
    const [before, listed] = [await withoutOption().login(ADA), await auth.login(ADA)];
    const hash = await hashOf();
    rows.update(1, { hash: `!${hash}` });
    await auth.logout(before);
    rows.update(1, { hash });
    expect(await alive(before, listed)).toEqual([false, true]);
  });

  test('logout revokes a session from before the option, and no listed device', async () => {
    const { auth, alive, refresh, withoutOption } = begin();
    const [before, listed] = [await withoutOption().login(ADA), await auth.login(ADA)];
    await auth.logout(before);
    expect([await alive(before, listed), outcomeOf(await refresh(listed))]).toEqual([[false, true], 'ok']);
  });

  test.for([
    ['setPassword', ({ auth }) => auth.setPassword({ id: 1, newPassword: NEW_PASSWORD })],
    ["the app's own new hash", async ({ rows }) => rows.update(1, { hash: await hasher.hash(NEW_PASSWORD) })],
    ['endSessions', ({ auth }) => auth.endSessions({ id: 1 })],
    ['clearSecondFactor', ({ auth }) => auth.clearSecondFactor({ id: 1 })],
  ])('%s ends refresh tokens, and empties the list', async ([, end]) => {
    const app = begin({ secondFactor });
    const login = await app.auth.login(ADA);
    await end(app);
    expect([outcomeOf(await app.refresh(login)), await app.alive(login), await app.list()]).toEqual([
      'invalid-token',
      [false],
      [],
    ]);
  });

  test("a change of password or second factor carries on only the caller's login", async () => {
    const { auth, alive, refresh, list } = begin({ secondFactor, sendToken: undefined });
    const first = await auth.login(ADA);
    const changed = await auth.changePassword({
      id: 1,
      currentPassword: ADA.password,
      newPassword: NEW_PASSWORD,
    });
    expect([await alive(first, changed), outcomeOf(await refresh(changed))]).toEqual([[false, true], 'ok']);
    const { secret, token } = await auth.beginTotp({ id: 1, currentPassword: NEW_PASSWORD });
    const enrolled = await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
    expect([await alive(changed, enrolled), outcomeOf(await refresh(enrolled))]).toEqual([
      [false, true],
      'ok',
    ]);
    await auth.login({ ...ADA, password: NEW_PASSWORD });
    expect(await list(enrolled)).toMatchObject([{ isCurrent: true }]);
  });

  test.for(['{', '$scd$v=1$1$$$[[1]]', '$scd$v=2$1$$$[]', 'cut'])(
    'the damaged list %s refuses every session, and the next login replaces it',
    async (text) => {
      const warnings = captureWarnings();
      const { auth, rows, alive, refresh, list, withoutOption } = begin();
      const [before, listed] = [await withoutOption().login(ADA), await auth.login(ADA)];
      rows.update(1, { devices: text === 'cut' ? (await rows.findById(1)).devices.slice(0, -1) : text });
      expect([await alive(before, listed), outcomeOf(await refresh(listed))]).toEqual([
        [false, false],
        'invalid-token',
      ]);
      const next = await auth.login(ADA);
      expect([await alive(before, listed, next), (await list()).length]).toEqual([[false, false, true], 1]);
      expect(warnings).toEqual([expect.stringMatching(/^unreadable-devices/)]);
    },
  );
});

test('a rehash and a new pepper end no device', async () => {
  const { auth, rows } = start();
  const login = await auth.login(ADA);
  const pepper = { current: 'k1', keys: secondFactor.keys };
  const later = createAuth({
    store: rows,
    tokenSecret,
    devices: true,
    hasher: createHasher({ current: { ...CHEAP, timeCost: 2 }, pepper }),
  });
  await later.login(ADA);
  expect((await rows.findById(1)).hash).toMatch(/^\$scp\$/);
  expect([outcomeOf(await later.refresh(login)), (await later.listDevices(login)).devices.length]).toEqual([
    'ok',
    2,
  ]);
});

describe('refresh', () => {
  test('gives the next token, keeps the session, and hashes nothing', async () => {
    const custom = { id: 'spy', claims: ({ hash }) => hash === 'spy', verify: vi.fn(async () => true) };
    const { auth, alive, refresh } = start({
      accounts: [{ hash: 'spy' }],
      upgrade: false,
      hasher: createHasher({ current: CHEAP, legacy: [custom] }),
    });
    const first = await auth.login(ADA);
    const checks = custom.verify.mock.calls.length;
    const second = await refresh(first);
    const third = await refresh(second);
    expect(new Set([first, second, third].map(({ refreshToken }) => refreshToken)).size).toBe(3);
    expect([third.user.username, await alive(first, third), custom.verify.mock.calls.length]).toEqual([
      'ada',
      [true, true],
      checks,
    ]);
  });

  test('the token before gives the same successor for 30 seconds, and then revokes the device', async () => {
    const advance = fakeCalendar();
    const { auth, alive, refresh, events } = start();
    const [first, other] = [await auth.login(ADA), await auth.login(ADA)];
    const second = await refresh(first);
    advance(0.5);
    expect(await refresh(first)).toEqual(second);
    advance(0.01);
    expect([await refresh(first), await refresh(second)].map(outcomeOf)).toEqual([
      'invalid-token',
      'invalid-token',
    ]);
    expect(await alive(second, other)).toEqual([false, true]);
    expect(events.at(-1)).toEqual({ type: 'refresh-token-reused', id: 1, device: first.tag.split('~')[1] });
  });

  test('an older token revokes the device at once', async () => {
    const { auth, alive, refresh } = start();
    const first = await auth.login(ADA);
    const third = await refresh(await refresh(first));
    expect([outcomeOf(await refresh(first)), await alive(third)]).toEqual(['invalid-token', [false]]);
  });

  test('a forged token revokes nothing, and costs no query', async () => {
    const { auth, store, alive, refresh } = start();
    const first = await auth.login(ADA);
    const third = await refresh(await refresh(first));
    const [payload] = first.refreshToken.split('.');
    const findById = vi.spyOn(store, 'findById');
    for (const refreshToken of [
      `${payload}.${third.refreshToken.split('.')[1]}`,
      `${payload}.`,
      payload,
      `${first.refreshToken}.`,
    ])
      expect(outcomeOf(await refresh({ refreshToken }))).toBe('invalid-token');
    expect(findById).not.toHaveBeenCalled();
    expect(await alive(third)).toEqual([true]);
  });

  test('is no other kind of token, nor the reverse, and holds in its own tenant only', async () => {
    const { auth, alive, refresh, resetToken } = start({ accounts: [{}, { id: 1, scope: 'b' }] });
    const { refreshToken, tag } = await auth.login(ADA);
    const results = [
      await auth.resetPassword({ token: refreshToken, newPassword: NEW_PASSWORD }),
      await refresh({ refreshToken: await resetToken() }),
      await refresh({ refreshToken: tag }),
      await auth.refresh({ refreshToken, scope: 'b' }),
    ];
    expect([tally(results), await alive({ id: 1, tag: refreshToken })]).toEqual([
      { 'invalid-token': 4 },
      [false],
    ]);
  });

  test('a token that is newer than a restored list is refused, and revokes nothing', async () => {
    const { auth, rows, alive, refresh } = start();
    const first = await auth.login(ADA);
    const { devices } = await rows.findById(1);
    const second = await refresh(first);
    rows.update(1, { devices });
    expect([outcomeOf(await refresh(second)), await alive(second)]).toEqual(['invalid-token', [true]]);
  });

  test('ends after idleDays without a refresh, and after maxDays in any case', async () => {
    const advance = fakeCalendar();
    const { auth, refresh } = start();
    const idle = await auth.login(ADA);
    let active = await auth.login(ADA);
    const outcomes = [];
    for (const days of [29, 29, 29, 3]) {
      advance(days * DAY);
      active = await refresh(active);
      outcomes.push(outcomeOf(active));
      if (outcomes.length === 2) outcomes.push(outcomeOf(await refresh(idle)));
    }
    expect(outcomes).toEqual(['ok', 'ok', 'invalid-token', 'ok', 'invalid-token']);
  });

  test.for([
    [{ lockedUntil: new Date(8e12) }, { lockedUntil: null }],
    [{ disabled: true }, { disabled: false }],
    [{ passwordChangedAt: new Date(0) }, { passwordChangedAt: null }],
  ])('is refused while the account has %j, and the token is not used up', async ([held, released]) => {
    const advance = fakeCalendar();
    const { auth, rows, refresh } = start({ policy: { maxAgeDays: 90 } });
    const login = await auth.login(ADA);
    rows.update(1, held);
    expect(outcomeOf(await refresh(login))).toBe('invalid-token');
    rows.update(1, released);
    advance(5);
    expect(outcomeOf(await refresh(login))).toBe('ok');
  });

  test.for([
    ['a logout', (auth, login) => auth.logout(login)],
    ['a change of password', (auth) => auth.setPassword({ id: 1, newPassword: NEW_PASSWORD })],
  ])('loses to %s that lands between its read and its write', async ([, rival]) => {
    let interrupt;
    const { auth, refresh } = start({
      wrap: (rows) => ({
        async replaceDevices(change, call) {
          const first = interrupt;
          interrupt = undefined;
          await first?.();
          return rows.replaceDevices(change, call);
        },
      }),
    });
    const login = await auth.login(ADA);
    interrupt = () => rival(auth, login);
    expect(outcomeOf(await refresh(login))).toBe('invalid-token');
  });

  test('is rate-limited by device, and forged tokens by IP address', async () => {
    const { auth } = start({ throttle: { refresh: { tries: 3, seconds: 60 } } });
    const [first, second] = [await auth.login(ADA), await auth.login(ADA)];
    const send = (refreshToken) => times(5, () => auth.refresh({ refreshToken, ip: '203.0.113.7' }));
    expect(tally(await send('forged'))).toEqual({ 'invalid-token': 3, throttled: 2 });
    for (const { refreshToken } of [first, second])
      expect(tally(await send(refreshToken))).toEqual({ ok: 3, throttled: 2 });
  });

  test("an old token revokes the device although a thief has used up the device's refreshes", async () => {
    const { auth, alive, refresh, events } = start({ throttle: { refresh: { tries: 2, seconds: 60 } } });
    const owner = await auth.login(ADA);
    const thief = await refresh(await refresh(owner));
    expect(outcomeOf(await refresh(thief))).toBe('throttled');
    expect(await alive(thief)).toEqual([true]);

    expect(outcomeOf(await refresh(owner))).toBe('invalid-token');
    expect(await alive(thief)).toEqual([false]);
    expect(events.map(({ type }) => type)).toContain('refresh-token-reused');
  });
});

describe('the list', () => {
  test('past max, the device that was used least recently goes', async () => {
    const { auth, alive, refresh } = start({ devices: { max: 2 } });
    const [first, second] = [await auth.login(ADA), await auth.login(ADA)];
    await refresh(first);
    expect(await alive(first, second, await auth.login(ADA))).toEqual([true, false, true]);
  });

  test('shows each device, the latest first, and revokes one by its id for its own account only', async () => {
    const advance = fakeCalendar();
    const { auth, alive, list, events } = start({ accounts: [{}, { username: 'bob' }] });
    const createdAt = new Date();
    const first = await auth.login({ ...ADA, userAgent: 'curl/8.5.0' });
    advance(1);
    const second = await auth.login(ADA);
    const devices = await list(second);
    expect(devices).toEqual([
      {
        id: expect.any(String),
        label: 'Unknown device',
        createdAt: new Date(),
        lastUsedAt: new Date(),
        isCurrent: true,
      },
      { id: expect.any(String), label: 'curl/8.5.0', createdAt, lastUsedAt: createdAt, isCurrent: false },
    ]);
    await auth.revokeDevice({ id: 2, device: devices[0].id });
    await auth.revokeDevice({ id: 1, device: devices[1].id });
    expect(await alive(first, second)).toEqual([false, true]);
    expect(events.filter(({ type }) => type === 'device-revoked')).toEqual([
      { type: 'device-revoked', id: 1, device: devices[1].id },
    ]);
  });

  test.for([
    [
      'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:133.0) Gecko/20100101 Firefox/133.0',
      'Firefox on Windows',
    ],
    [
      'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/131.0.0.0 Mobile Safari/537.36 EdgA/131.0',
      'Edge on Android',
    ],
    [
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 Version/18.1 Safari/604.1',
      'Safari on iPhone',
    ],
    ['<img src=x onerror="alert(1)">', 'img src x onerror alert(1)'],
    ['"]]\0\n😀$', 'Unknown device'],
    ['x'.repeat(9000), 'x'.repeat(48)],
    [['a list'], 'Unknown device'],
  ])('%#: the label is short, plain text', async ([userAgent, label]) => {
    const { auth, list } = start();
    await auth.login({ ...ADA, userAgent });
    expect(await list()).toMatchObject([{ label }]);
  });

  test('a signed-in request reads once and writes nothing', async () => {
    const { auth, store, alive } = start();
    const login = await auth.login(ADA);
    const spies = [vi.spyOn(store, 'findById'), vi.spyOn(store, 'replaceDevices')];
    expect([await alive(login), spies.map(({ mock }) => mock.calls.length)]).toEqual([[true], [1, 0]]);
  });

  test('a login whose password changed meanwhile fails, and pushes out no device', async () => {
    let interrupt;
    const { auth, alive } = start({
      devices: { max: 1 },
      upgrade: false,
      wrap: (rows) => ({
        async findByUsername(name, call) {
          const account = await rows.findByUsername(name, call);
          await interrupt();
          return account;
        },
      }),
    });
    let owner;
    interrupt = async () =>
      (owner = await auth.changePassword({
        id: 1,
        currentPassword: ADA.password,
        newPassword: NEW_PASSWORD,
      }));
    expect([outcomeOf(await auth.login(ADA)), await alive(owner)]).toEqual(['invalid-credentials', [true]]);
  });
});

describe('a store that fails', () => {
  test('a column too narrow for a full list fails the first login, and the width that it names is enough', async () => {
    const warnings = captureWarnings();
    const withWidth = (width) => start({ wrap: () => ({ maxDevicesLength: async () => width }) });
    const narrow = withWidth(255);
    const error = await narrow.auth.login(ADA).catch((thrown) => thrown);
    expect([error, (await narrow.rows.findById(1)).devices]).toMatchObject([
      coded('COLUMN_TOO_SHORT', /holds 255/),
      null,
    ]);

    const needed = Number(/need (\d+)/.exec(error.message)[1]);
    const { auth, rows } = withWidth(needed);
    for (let count = 0; count < 21; count++) await auth.loginById({ id: 1, userAgent: 'x'.repeat(99) });
    expect((await rows.findById(1)).devices.length).toBeLessThanOrEqual(needed);
    expect(warnings).toEqual([expect.stringMatching(/^column-too-short/)]);
  });

  test('a column that silently cuts the list gets the old one back', async () => {
    const warnings = captureWarnings();
    const { auth, alive } = start({
      wrap: (rows) => ({
        replaceDevices: (change, call) =>
          rows.replaceDevices({ ...change, to: change.to.slice(0, 120) }, call),
      }),
    });
    const first = await auth.login(ADA);
    await expect(auth.login(ADA)).rejects.toMatchObject(coded('COLUMN_TOO_SHORT', /holds 120/));
    expect([await alive(first), warnings.length]).toEqual([[true], 1]);
  });

  test('a column that never takes a write is reported to the operator', async () => {
    const warnings = captureWarnings();
    const { auth } = start({ wrap: () => ({ replaceDevices: async () => false }) });
    expect(outcomeOf(await auth.login(ADA))).toBe('busy');
    expect(warnings).toEqual([expect.stringContaining('device list cannot be written')]);
  });

  test('a logout that was not stored is not reported as done', async () => {
    const { auth, store } = start();
    const login = await auth.login(ADA);
    store.replaceDevices = async () => true;
    await expect(auth.logout(login)).rejects.toMatchObject(coded('STORE_CONTRACT', /replaceDevices/));
  });

  test('recovery codes are still shown if the new device cannot be listed', async () => {
    const warnings = captureWarnings();
    const { auth, store, alive } = start({ secondFactor, sendToken: undefined });
    const { secret, token } = await auth.beginTotp({ id: 1, currentPassword: ADA.password });
    store.replaceDevices = () => Promise.reject(new Error('the database is down'));
    const enrolled = await auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
    expect([enrolled.recoveryCodes.length, enrolled.refreshToken, await alive(enrolled)]).toEqual([
      10,
      undefined,
      [false],
    ]);
    expect(warnings).toEqual(['misconfigured: the database is down']);
  });

  test('a store that does not give the list refuses sessions, and says so at login', async () => {
    const { auth, rows, alive, withoutOption } = start();
    const logins = [await withoutOption().login(ADA), await auth.login(ADA)];
    rows.update(1, { devices: undefined });
    expect(await alive(...logins)).toEqual([false, false]);
    await expect(auth.login(ADA)).rejects.toMatchObject(coded('STORE_CONTRACT', /gave no `devices`/));
  });
});

test('the option says what it needs, and without it nothing is added', async () => {
  expect(() => start({ tokenSecret: undefined, sendToken: undefined })).toThrow(
    /`devices` needs `tokenSecret`/,
  );
  expect(() => start({ wrap: () => ({ replaceDevices: undefined }) })).toThrow(/map a column as `devices`/);
  for (const devices of [{ max: 0 }, { idleDays: -1 }, { maxDays: '90' }, { days: 1 }, 'yes'])
    expect(() => start({ devices })).toThrow(/devices/);
  const { auth } = start({ devices: false });
  const login = await auth.login(ADA);
  expect(Object.keys(login)).toEqual(['ok', 'user', 'id', 'tag']);
  await expect(auth.logout(login)).rejects.toThrow(/needs the option `devices`/);
});
