// What every adapter must do, on every host. `start(options)` serves POST /auth/login and gives its URL.
import { once } from 'node:events';
import http from 'node:http';
import { inspect } from 'node:util';
import { createAuth, type MemoryStore } from 'saltcellar';
import { configurePool, createHasher, poolStats } from 'saltcellar/hasher';
import request from 'supertest';
import { expect, onTestFinished, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.js';
import { ADA, hasher, hashOf, NEW_PASSWORD, OLD_HASH, storeWithAda } from './fixtures.js';

export function adapterContract(start, { hasProxySetting = true, servesRoutes = true } = {}) {
  async function setUp(
    { store = storeWithAda(), ...options } = {} as Record<string, unknown> & { store?: MemoryStore },
  ) {
    const events = [];
    const url = await start({ store, hasher, onEvent: (event) => events.push(event), ...options });
    const post = () => request(url).post('/auth/login');
    return { url, store, events, post, login: (body: object = ADA) => post().send(body) };
  }

  test('a user with an ASP.NET hash logs in, leaves with Argon2id, and logs in again', async () => {
    const { store, login } = await setUp();
    const reply = await login().expect(200).expect('Cache-Control', 'no-store');
    expect(reply.body).toEqual({ user: { id: 1, username: 'ada' }, accessToken: reply.body.accessToken });
    expect(await hashOf(store)).toMatch(/^\$argon2id\$/);
    await login().expect(200);
  });

  test('a form works as JSON does, with fields of any name', async () => {
    const { post } = await setUp({ usernameField: 'user[email]', passwordField: 'pass' });
    await post().type('form').send({ 'user[email]': 'ada', pass: ADA.password }).expect(200);
    await post()
      .send({ user: { email: 'ada' }, pass: ADA.password })
      .expect(200);
  });

  test('a wrong password, an unknown user and a disabled account get one reply', async () => {
    const { store, login } = await setUp();
    const wrong = await login({ ...ADA, password: 'wrong' }).expect(401);
    const unknown = await login({ ...ADA, username: 'nobody' }).expect(401);
    store.update(1, { disabled: true });
    const disabled = await login().expect(401);
    expect([unknown.text, disabled.text]).toEqual([wrong.text, wrong.text]);
    expect(await hashOf(store)).toBe(OLD_HASH);
  });

  test('bad input is refused alike for known and unknown users, without asking the store', async () => {
    const { store, post, login } = await setUp();
    const lookup = vi.spyOn(store, 'findByUsername');
    const odd = [
      7,
      true,
      null,
      '',
      ['ada'],
      [ADA.password],
      { $ne: null },
      'x'.repeat(4097),
      '€'.repeat(1400),
      'x'.repeat(200_000),
    ];
    const repliesFor = async (username) => [
      ...(await Promise.all(odd.map((password) => login({ username, password })))),
      ...(await Promise.all(odd.map((value) => login({ ...ADA, username: value })))),
      await login({ username }),
      await login([username]),
      await post(),
      await post().type('json').send(`{"username":"${username}","password":`),
      await post().type('form').send(`username=${username}&password=a&password=b`),
      await post().query({ ...ADA, username }),
      await post().query({ password: ADA.password }).send({ username }),
    ];
    const known = (await repliesFor('ada')).map(({ status }) => status);
    expect(known.filter((status) => status !== 400 && status !== 413)).toEqual([]);
    expect((await repliesFor('bob')).map(({ status }) => status)).toEqual(known);
    expect(lookup).not.toHaveBeenCalled();
  });

  test.for([
    ['null', null, 'no-password'],
    ['empty', '', 'no-password'],
    ['cut', OLD_HASH.slice(0, 40), 'unreadable-hash'],
    ['unknown', '$y$j9T$salt$digest', 'unreadable-hash'],
    [
      'absurdly costly',
      `$argon2id$v=19$m=4000000000,t=999,p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`,
      'unreadable-hash',
    ],
    ['absurdly costly bcrypt', `$2b$31$${'.'.repeat(53)}`, 'unreadable-hash'],
  ])('a stored hash that is %s gives the ordinary 401 and an event', async ([, hash, type]) => {
    const warnings = captureWarnings();
    const { events, login } = await setUp({ store: storeWithAda({ hash }) });
    const unknown = await login({ ...ADA, username: 'nobody' });
    await login().expect(401, unknown.text);
    expect(events).toContainEqual(expect.objectContaining({ type, id: 1 }));
    expect(warnings).toEqual(type === 'no-password' ? [] : [expect.stringContaining(type)]);
  });

  test("a password change that lands during a login's rehash wins", async () => {
    const inner = storeWithAda();
    const replaceHash = async (change, call) => {
      await createAuth({ store: inner, hasher }).setPassword({ id: 1, newPassword: NEW_PASSWORD });
      return inner.replaceHash(change, call);
    };
    const { login } = await setUp({ store: { ...inner, replaceHash } });
    await login();
    await login().expect(401);
    await login({ ...ADA, password: NEW_PASSWORD }).expect(200);
  });

  test('a failing rehash does not fail the login, and its error holds no hash', async () => {
    const warnings = captureWarnings();
    const replaceHash = async (change) => {
      throw Object.assign(new Error(`cannot set ${change.to} where ${change.from}`), { change });
    };
    const { events, login } = await setUp({ store: { ...storeWithAda(), replaceHash } });
    await login().expect(200);
    expect(events.map(({ type }) => type)).toEqual(['rehash-failed', 'login-succeeded']);
    expect(warnings).toEqual([expect.stringContaining('rehash-failed')]);
    const logged = inspect([events, warnings], { depth: 9, showHidden: true });
    for (const secret of [OLD_HASH, '$argon2', ADA.password]) expect(logged).not.toContain(secret);
  });

  test('a store that cuts values to 60 characters locks nobody out', async () => {
    const warnings = captureWarnings();
    const bcrypt = await createHasher({ current: { format: 'bcrypt', cost: 4 } }).hash(ADA.password);
    const inner = storeWithAda({ hash: bcrypt });
    const replaceHash = (change, call) => inner.replaceHash({ ...change, to: change.to.slice(0, 60) }, call);
    const { events, login } = await setUp({ store: { ...inner, maxHashLength: undefined, replaceHash } });
    await login().expect(200);
    await login().expect(200);
    expect(await hashOf(inner)).toBe(bcrypt);
    expect(events.map(({ type }) => type)).toContain('column-too-short');
    expect(warnings).toEqual([expect.stringContaining('Widen it')]);
  });

  test('a store that is down gives 500, not 401', async () => {
    const findByUsername = () => Promise.reject(new Error('connection refused'));
    const { login } = await setUp({ store: { ...storeWithAda(), findByUsername } });
    await login().expect(500);
  });

  test('a `user` that holds the hash is an error, and the hash is not sent', async () => {
    const { login } = await setUp({ store: storeWithAda({ profile: { passwordHash: OLD_HASH } }) });
    expect((await login().expect(500)).text).not.toContain(OLD_HASH);
  });

  test('the tenant reaches the store, and a request without one is refused', async () => {
    const { login } = await setUp({
      store: storeWithAda({ scope: 'acme' }),
      scope: ({ headers }) => headers.get?.('x-tenant') ?? headers['x-tenant'],
    });
    await login().set('X-Tenant', 'acme').expect(200);
    await login().set('X-Tenant', 'other').expect(401);
    await login().expect(400);
  });

  test('a user whom loadUser does not find gets the reply of a wrong password', async () => {
    const { login } = await setUp({ loadUser: () => null });
    await login().expect(401, (await login({ ...ADA, password: 'wrong' })).text);
  });

  test('the eleventh guess gets 429 with Retry-After', async () => {
    const { login } = await setUp();
    for (let guess = 0; guess < 10; guess++) await login({ ...ADA, password: 'wrong' }).expect(401);
    await login()
      .expect(429)
      .expect('Retry-After', /^[1-9]\d*$/);
  });

  if (hasProxySetting)
    test('plain HTTP through a proxy is refused, and the operator is told once about the proxy', async () => {
      const printed = captureWarnings();
      const { events, login } = await setUp({ requireHttps: true });
      await login().expect(200);
      await login().set('X-Forwarded-For', '203.0.113.7').expect(403);
      await login().set('X-Forwarded-Proto', 'https').expect(403);
      const warnings = events.filter(({ type }) => type === 'misconfigured');
      expect(warnings.map(({ error }) => error.message)).toEqual([expect.stringContaining('trust proxy')]);
      expect(printed).toEqual([expect.stringContaining('trust proxy')]);
    });

  test('a two-factor account is refused, and only its right password is told why', async () => {
    const warnings = captureWarnings();
    const { login } = await setUp({ store: storeWithAda({ secondFactorEnabled: true }) });
    await login({ ...ADA, password: 'wrong' }).expect(401);
    expect((await login().expect(403)).headers['set-cookie']).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('Set the option `secondFactor`')]);
  });

  // Our routes start the session by themselves. Behind a guard or a strategy, the app's own handler runs next.
  test(`a second-factor flag that is only listed in \`user\` is ${servesRoutes ? 'refused' : 'left to the app'}`, async () => {
    const warnings = captureWarnings();
    const { login } = await setUp({
      store: storeWithAda({ secondFactorEnabled: true, userShowsSecondFactor: true }),
    });
    await login().expect(servesRoutes ? 403 : 200);
    expect(warnings).toEqual([expect.stringContaining("secondFactorCheckedBy: 'app'")]);
  });

  test('an account whose code the app says it checks logs in, with no warning', async () => {
    const warnings = captureWarnings();
    const { login } = await setUp({
      store: storeWithAda({ secondFactorEnabled: true, appChecksSecondFactor: true }),
    });
    await login().expect(200);
    expect(warnings).toEqual([]);
  });

  test('a full queue gives 503 with Retry-After', async () => {
    const { login } = await setUp();
    configurePool({ maxWaitMs: 0 });
    onTestFinished(() => configurePool({ maxWaitMs: 5000 }));
    let isFilling = true;
    const fillers = Array.from({ length: poolStats().threads * 4 }, async () => {
      while (isFilling) await hasher.hash('filler');
    });
    const refusal = await login().then((reply) => ((isFilling = false), reply));
    expect([refusal.status, refusal.headers['retry-after']]).toEqual([
      503,
      expect.stringMatching(/^[1-9]\d*$/),
    ]);
    await Promise.all(fillers);
    await login().expect(200);
  });

  test('a client that hangs up is not hashed for', async () => {
    const store = storeWithAda();
    const auth = createAuth({ store, hasher });
    const attempt = vi.spyOn(auth, 'login');
    const url = await start({ auth });
    const client = http.request(`${url}/auth/login`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
    });
    const { findByUsername } = store;
    store.findByUsername = async (username, call) => {
      client.destroy();
      await once(attempt.mock.calls[0][0].signal, 'abort');
      return findByUsername(username, call);
    };
    const { abandoned } = poolStats();
    client.on('error', () => undefined).end(JSON.stringify(ADA));
    await vi.waitFor(() => expect(attempt).toHaveResolved(), { timeout: 300_000, interval: 5 });
    expect([poolStats().abandoned, await hashOf(store)]).toEqual([abandoned + 1, OLD_HASH]);
  });
}
