import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { getConnInfo } from '@hono/node-server/conninfo';
import { Hono } from 'hono';
import { createAuth } from 'saltcellar';
import { passwordAuth } from 'saltcellar/fetch';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { realmContract } from '../adapters/app-user-contract.js';
import { adapterContract } from '../adapters/contract.js';
import { largeBodyContract } from '../adapters/failure-contract.js';
import { ADA, bearer, hasher, serve, storeWithAda, TOKEN_SECRET } from '../adapters/fixtures.js';
import { routesContract } from '../adapters/routes-contract.js';
import { realmTokensContract } from '../adapters/tokens-contract.js';
import realmToken from '../fixtures/realm-refresh-token-v1.json' with { type: 'json' };

describe('in Hono', () => {
  function mount(app, path, options) {
    const login = passwordAuth({ bearer, basePath: `${path}/auth`, ...options });
    app.use(
      async (c, next) => (await login.handle(c.req.raw, { ip: getConnInfo(c).remote.address })) ?? next(),
    );
    app.get(`${path}/me`, async (c) => {
      const user = await login.userOf(c.req.raw);
      return user ? c.json(user) : c.json({ error: 'unauthenticated' }, 401, { 'Cache-Control': 'no-store' });
    });
    app.post(`${path}/sign-in`, async (c) => {
      const headers = new Headers(c.req.query('cookie') && { 'Set-Cookie': c.req.query('cookie') });
      return Response.json(await login.signIn(c.req.raw, await c.req.json(), headers), { headers });
    });
    app.get(`${path}/token-user`, async (c) => {
      const { token, ...tenant } = c.req.query();
      return c.json({ user: await login.userOfToken(token, tenant) });
    });
  }

  function start(options, admins?) {
    const app = new Hono();
    mount(app, '', options);
    if (admins) mount(app, '/admin', admins);
    app.onError((error, c) => c.text(error.message, 500));
    const listener = getRequestListener(app.fetch);
    return serve(createServer((req, res) => void listener(req, res)));
  }

  adapterContract(start, { hasProxySetting: false });
  routesContract(start, 'bearer');
  realmContract(start, 'bearer');
  realmTokensContract(start);
  largeBodyContract(() => start({ store: storeWithAda(), hasher }));
});

describe('with a bare Request', () => {
  const ip = '203.0.113.7';
  const setUp = (options = {}) => passwordAuth({ store: storeWithAda(), hasher, bearer, ...options });
  const post = (url = 'https://example.com/auth/login', { headers = {}, ...init } = {}) =>
    new Request(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body: JSON.stringify(ADA),
      ...init,
    });

  test('a login gives a token for userOf, and other requests are left unread', async () => {
    const login = setUp({ basePath: '/api/auth' });
    const other = post();
    expect([await login.handle(other, { ip }), other.bodyUsed]).toEqual([undefined, false]);
    const { user, accessToken } = await (
      await login.handle(post('https://example.com/api/auth/login'), { ip })
    ).json();
    const me = (token) =>
      login.userOf(new Request('https://example.com/me', { headers: { Authorization: `Bearer ${token}` } }));
    expect([await me(accessToken), await me('forged')]).toEqual([user, undefined]);
    expect(user).toEqual({ id: 1, username: 'ada' });
  });

  test('reading stops at the limit, whatever Content-Length claims', async () => {
    let [pulled, isCancelled] = [0, false];
    const body = new ReadableStream({
      pull: (stream) => (++pulled > 1000 ? stream.close() : stream.enqueue(new Uint8Array(10_000))),
      cancel: () => void (isCancelled = true),
    });
    const reply = await setUp().handle(
      post(undefined, { body, duplex: 'half', headers: { 'Content-Length': '50' } }),
      { ip },
    );
    expect([reply.status, (await reply.json()).message, isCancelled]).toEqual([
      400,
      expect.stringContaining('100 kB'),
      true,
    ]);
    expect(pulled).toBeLessThan(15);
  });

  test.for([
    ['http://example.com', {}, ip, 403],
    ['http://example.com', { 'X-Forwarded-Proto': 'http' }, '127.0.0.1', 403],
    ['http://localhost:3000', { 'X-Forwarded-For': '127.0.0.1' }, '127.0.0.1', 200],
    ['http://localhost:3000', { 'X-Forwarded-Proto': 'http' }, ip, 403],
    ['http://example.com', { 'X-Forwarded-Proto': 'https' }, ip, 200],
    ['https://example.com', {}, ip, 200],
  ] as const)('under requireHttps, %s with %j from %s gets %i', async ([origin, headers, ip, status]) => {
    const reply = await setUp({ requireHttps: true }).handle(post(`${origin}/auth/login`, { headers }), {
      ip,
    });
    expect(reply.status).toBe(status);
    if (status === 403)
      expect((await reply.json()).message).toMatch(/have it send "X-Forwarded-Proto: https"\.$/);
  });

  test('each address has its own count', async () => {
    const login = setUp({ throttle: { usernameAndAddress: { tries: 1, seconds: 60 } } });
    const statuses = [];
    for (const each of [ip, ip, '203.0.113.8']) {
      const guess = post(undefined, { body: JSON.stringify({ ...ADA, password: 'wrong' }) });
      statuses.push((await login.handle(guess, { ip: each })).status);
    }
    expect(statuses).toEqual([401, 429, 401]);
  });

  test("the cookie of another site's WebSocket handshake signs nobody in", async () => {
    const login = setUp({ cookie: true });
    const [Cookie] = (await login.handle(post(), { ip })).headers.get('set-cookie').split(';');
    const userFrom = (Origin) =>
      login.userOf(
        new Request('https://example.com/chat', { headers: { Cookie, Origin, Upgrade: 'websocket' } }),
      );
    expect(await userFrom('https://example.com')).toEqual({ id: 1, username: 'ada' });
    expect(await userFrom('https://other.example')).toBeUndefined();
  });

  test('a logout revokes through a copy of `auth`, and is an error through one that hides its devices', async () => {
    const auth = createAuth({ store: storeWithAda(), hasher, tokenSecret: TOKEN_SECRET, devices: true });
    async function logInAndOut(own) {
      const login = passwordAuth({ auth: own, bearer });
      const { accessToken } = await (await login.handle(post(), { ip })).json();
      const headers = { Authorization: `Bearer ${accessToken}` };
      await login.handle(post('https://example.com/auth/logout', { headers }), { ip });
      return login.userOfToken(accessToken);
    }
    expect(await logInAndOut({ ...auth })).toBeUndefined();
    await expect(logInAndOut({ login: auth.login, resume: auth.resume })).rejects.toThrow(/cannot revoke/);
  });

  test("a realm's refresh token of version 1 is still accepted", async () => {
    const { account, refreshToken, time } = realmToken;
    vi.setSystemTime(time);
    onTestFinished(() => void vi.useRealTimers());
    const login = setUp({
      store: storeWithAda(account),
      tokenSecret: TOKEN_SECRET,
      devices: true,
      realm: 'admin',
    });
    const refresh = post('https://example.com/auth/refresh', { body: JSON.stringify({ refreshToken }) });
    expect((await login.handle(refresh, { ip })).status).toBe(200);
  });

  test.for(['logout', 'logout-everywhere'])(
    '%s revokes though the client has left no IP address',
    async (route) => {
      const site = setUp({ devices: true, tokenSecret: TOKEN_SECRET });
      const { accessToken } = await (await site.handle(post(), { ip })).json();
      const headers = { Authorization: `Bearer ${accessToken}` };
      const logout = new Request(`https://example.com/auth/${route}`, { method: 'POST', headers });
      expect((await site.handle(logout, { ip: undefined })).status).toBe(204);
      expect(await site.userOfToken(accessToken)).toBeUndefined();
    },
  );

  test('misuse is an error that says what to do', async () => {
    for (const client of [undefined, {}, { ip: null }, { ip: '' }])
      await expect(setUp().handle(post(), client)).rejects.toThrow(/^ip must be/);
    const read = post();
    await read.text();
    await expect(setUp().handle(read, { ip })).rejects.toThrow(/clone/);
    expect(() => setUp({ bearer: undefined })).toThrow(/needs `bearer`/);
    const withoutBearer = setUp({ bearer: undefined, onLogin: () => new Response() });
    await expect(withoutBearer.signIn(post(), { id: 1, tag: 'any' })).rejects.toThrow(/`bearer`/);
    await expect(withoutBearer.userOfToken('any')).rejects.toThrow(/`bearer`/);
    await expect(setUp({ cookie: true }).signIn(post(), { id: 1, tag: 'any' })).rejects.toThrow(
      /^headers must be/,
    );
    expect(() => setUp({ scope: 'acme' })).toThrow(/"scope" must be a function/);
  });
});
