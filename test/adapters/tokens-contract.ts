// Refresh tokens and bare access tokens, on every host. GET /token-user sends `{ user }`, from the host's
// `userOfToken` for the `token` in its query. The rest of the query is that function's options.
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADA_MODEL, UserModel } from './app-user-contract.js';
import { authOver, labelsIn } from './devices-contract.js';
import { ADA, bearer, hasher, NEW_PASSWORD, storeWithAda, TOKEN_SECRET } from './fixtures.js';

const USER = { id: 1, username: 'ada' };
const AS_BEARER = { type: 'bearer' } as const;

/** The tenant is in a header, which Fetch's request and Node's give in different ways. */
export const scope = ({ headers }) => headers.get?.('x-tenant') ?? headers['x-tenant'];

export function tokensContract(setUpRoutes) {
  async function setUp(options = {}, headers = {}) {
    const parts = await setUpRoutes({ devices: true, ...options });
    const site = request(parts.url);
    const post = (route, body = {}) => site.post(`/auth/${route}`).set(headers).send(body);
    return { ...parts, site, post, login: (await post('login', ADA).expect(200)).body };
  }

  describe('refresh', () => {
    test('gives the next tokens for the same device, and does not run onLogin', async () => {
      const onLogin = vi.fn();
      const { store, site, post, login } = await setUp({ onLogin });
      const { body } = await post('refresh', login).expect(200).expect('Cache-Control', 'no-store');
      expect(body).toEqual({ user: USER, accessToken: expect.any(String), refreshToken: expect.any(String) });
      expect(body.refreshToken).not.toBe(login.refreshToken);
      await site.get('/me').auth(body.accessToken, AS_BEARER).expect(200, USER);
      expect(onLogin).toHaveBeenCalledOnce();
      expect(await labelsIn(store)).toHaveLength(1);
    });

    test('can be retried at once, but a later reuse revokes the device', async () => {
      const { site, post, login, events } = await setUp();
      const next = (await post('refresh', login)).body;
      expect((await post('refresh', login).expect(200)).body.refreshToken).toBe(next.refreshToken);
      vi.setSystemTime(Date.now() + 31_000);
      onTestFinished(() => void vi.useRealTimers());
      await post('refresh', login).expect(400, /invalid-token.*The refresh token/);
      await post('refresh', next).expect(400, /invalid-token/);
      await site.get('/me').auth(next.accessToken, AS_BEARER).expect(401);
      expect(events.map(({ type }) => type)).toContain('refresh-token-reused');
    });

    test('takes nothing but a refresh token in the body, which is no access token', async () => {
      const { site, post, login } = await setUp();
      for (const refreshToken of [undefined, '', 7, [login.refreshToken], 'x'.repeat(9000)])
        await post('refresh', { refreshToken }).expect(400, /invalid-request/);
      await post('refresh')
        .query({ refreshToken: login.refreshToken })
        .expect(400, /invalid-request/);
      for (const refreshToken of [login.accessToken, `${login.refreshToken}x`])
        await post('refresh', { refreshToken }).expect(400, /invalid-token/);
      await site.get('/me').auth(login.refreshToken, AS_BEARER).expect(401);
      await post('refresh', login).expect(200);
    });

    test('holds in one tenant only', async () => {
      const rows = storeWithAda();
      // This store shows the same row in every tenant, so only the token can tell them apart.
      const store = Object.fromEntries(
        Object.entries(rows)
          .filter(([, each]) => typeof each === 'function')
          .map(([name, method]) => [name, (first) => method(first, {})]),
      );
      const { post, login } = await setUp({ store, scope }, { 'X-Tenant': 'acme' });
      for (const route of ['refresh', 'logout'])
        await post(route, { ...login, scope: 'acme' })
          .set('X-Tenant', 'other')
          .expect(400, /invalid-token/);
      await post('refresh', login)
        .set('X-Tenant', '')
        .expect(400, /names no tenant/);
      await post('logout', (await post('refresh', login).expect(200)).body).expect(204);
      await post('refresh', login).expect(400);
    });

    test('is refused when loadUser finds nobody', async () => {
      const loadUser = vi.fn((id) => new UserModel(id));
      const { post, login } = await setUp({ loadUser });
      loadUser.mockReturnValue(null);
      await post('refresh', login).expect(400, /invalid-token/);
    });

    test('goes on from a change of password, a sign-up and signIn', async () => {
      const { store, site, post, login } = await setUp({ register: true });
      const signedIn = await site.post('/sign-in').send(await authOver(store).loginById({ id: 1 }));
      await post('refresh', signedIn.body).expect(200);
      const change = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };
      const changed = await post('change-password', change).auth(login.accessToken, AS_BEARER);
      await post('refresh', login).expect(400);
      await post('refresh', changed.body).expect(200);
      await post(
        'refresh',
        (await post('register', { username: 'bob', password: NEW_PASSWORD })).body,
      ).expect(200);
    });
  });

  test('a logout with an expired access token needs the refresh token, and says so', async () => {
    const verify = vi.fn(bearer.verify);
    const { store, post, login } = await setUp({ bearer: { ...bearer, verify } });
    verify.mockRejectedValue(new Error('expired'));
    await post('logout')
      .auth(login.accessToken, AS_BEARER)
      .expect(401, /send the refreshToken/);
    await post('logout', { refreshToken: 'forged' }).expect(400, /invalid-token/);
    expect(await labelsIn(store)).toHaveLength(1);
    await post('logout', login).auth(login.accessToken, AS_BEARER).expect(204);
    await post('refresh', login).expect(400);
    await post('logout', login).expect(204);
  });

  describe('userOfToken', () => {
    test("gives the app's user for a valid access token, and nobody for anything else", async () => {
      const { site, post, login } = await setUp({ loadUser: (id) => new UserModel(id) });
      const userOf = (token) => site.get('/token-user').query({ token });
      await userOf(login.accessToken).expect(200, { user: ADA_MODEL });
      for (const token of [undefined, '', 'forged', login.refreshToken]) await userOf(token).expect(200, {});
      await post('logout', login).expect(204);
      await userOf(login.accessToken).expect(200, {});
    });

    test('must be told the tenant', async () => {
      const { site, login } = await setUp(
        { store: storeWithAda({ scope: 'acme' }), scope },
        { 'X-Tenant': 'acme' },
      );
      const userIn = (tenant) => site.get('/token-user').query({ token: login.accessToken, ...tenant });
      await userIn({ scope: 'acme' }).expect(200, { user: USER });
      await userIn({ scope: 'other' }).expect(200, {});
      await userIn({ scope: '' }).expect(200, {});
      await userIn({}).expect(500);
    });
  });
}

/** `start` is that of `realmContract`. One table serves both kinds here, so only the realm tells them apart. */
export function realmTokensContract(start) {
  function setUp(options = {}) {
    const shared = {
      store: storeWithAda(),
      hasher,
      bearer,
      tokenSecret: TOKEN_SECRET,
      devices: true,
      ...options,
    };
    return start(shared, { ...shared, realm: 'admin' });
  }

  test.for([
    ['/auth', '/admin/auth'],
    ['/admin/auth', '/auth'],
  ])('a refresh token from %s neither refreshes nor logs out at %s', async ([own, other]) => {
    const site = request(await setUp());
    const first = (await site.post(`${own}/login`).send(ADA)).body;
    const second = (await site.post(`${own}/refresh`).send(first).expect(200)).body;
    for (const route of ['refresh', 'logout'])
      for (const tokens of [first, second])
        await site
          .post(`${other}/${route}`)
          .send(tokens)
          .expect(400, /invalid-token/);
    await site.post(`${other}/logout`).auth(second.accessToken, AS_BEARER).expect(401);
    const third = (await site.post(`${own}/refresh`).send(second).expect(200)).body;
    await site.post(`${own}/logout`).send(third).expect(204);
    await site.post(`${own}/refresh`).send(third).expect(400);
  });

  test('signIn gives a refresh token for the kind that it signs in', async () => {
    const store = storeWithAda();
    const site = request(await setUp({ store }));
    const { body } = await site.post('/admin/sign-in').send(await authOver(store).login(ADA));
    await site.post('/auth/refresh').send(body).expect(400);
    await site.post('/admin/auth/refresh').send(body).expect(200);
  });

  test('each kind has its own cookies', async () => {
    const browser = request.agent(await setUp({ cookie: true }));
    for (const path of ['/auth', '/admin/auth']) await browser.post(`${path}/login`).send(ADA).expect(200);
    await browser.post('/auth/logout').expect(204);
    await browser.get('/me').expect(401);
    await browser.post('/admin/auth/refresh').expect(200);
    await browser.get('/admin/me').expect(200);
  });
}
