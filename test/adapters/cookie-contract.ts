// The `cookie` option, on every host. supertest's agent keeps cookies as a browser does.
// POST /sign-in first sets the `cookie` in its query, if there is one, as the app's own.
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { authOver, devicesContract, labelsIn } from './devices-contract.js';
import { ADA, bearer, NEW_PASSWORD } from './fixtures.js';

const USER = { id: 1, username: 'ada' };

/** The reply's Set-Cookie headers, with each token replaced by a word. */
const cookiesOf = ({ headers }) =>
  (headers['set-cookie'] ?? []).map((each) => each.replace(/=[^;]{40,}/, '=token'));
const valueOf = ({ headers }, name) =>
  headers['set-cookie'].find((each) => each.startsWith(`${name}=`)).split(/[=;]/)[1];

/** `setUpBearer` is that of `routesContract`, with `bearer`. */
export function cookieContract(setUpBearer) {
  const setUp = (options = {}) => setUpBearer({ cookie: true, ...options });

  describe('cookie', () => {
    devicesContract(setUp, 'token-cookie');

    test('holds the token, which is not in the JSON, until a logout deletes it', async () => {
      const { url, browser } = await setUp();
      const login = await browser.post('/auth/login').send(ADA).expect(200, { user: USER });
      expect(cookiesOf(login)).toEqual(['saltcellar=token; Path=/; HttpOnly; SameSite=Lax']);
      await browser.get('/me').expect(200, USER);
      await request(url).get('/me').auth(valueOf(login, 'saltcellar'), { type: 'bearer' }).expect(200);
      await browser.get('/me').auth('of-a-proxy', { type: 'bearer' }).expect(200);
      await request(url).get('/me').set('Cookie', 'saltcellar=%E0%A4%A; =; saltcellar').expect(401);

      const change = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };
      await browser.post('/auth/change-password').send(change).expect(200, { user: USER });
      await browser.get('/me').expect(200);
      const logout = await browser.post('/auth/logout').expect(204);
      expect(cookiesOf(logout)).toEqual(['saltcellar=; Max-Age=0; Path=/; HttpOnly; SameSite=Lax']);
      await browser.get('/me').expect(401);
    });

    test('takes a name, a lifetime and a domain, and is Secure in production', async () => {
      vi.stubEnv('NODE_ENV', 'production');
      onTestFinished(() => void vi.unstubAllEnvs());
      const cookie = { name: 'acme', maxAgeSeconds: 900, domain: 'example.com' };
      const { browser } = await setUp({ cookie, devices: { idleDays: 2 } });
      const rest = 'Domain=example.com; Path=/; HttpOnly; Secure; SameSite=Lax';
      expect(cookiesOf(await browser.post('/auth/login').send(ADA))).toEqual([
        `acme=token; Max-Age=900; ${rest}`,
        `acme.refresh=token; Max-Age=172800; ${rest}`,
      ]);
      expect(cookiesOf(await browser.post('/auth/logout'))).toEqual([
        `acme=; Max-Age=0; ${rest}`,
        `acme.refresh=; Max-Age=0; ${rest}`,
      ]);
    });

    test('from before a change of domain neither outlives a logout nor hides the next login', async () => {
      const { url, browser } = await setUp({ cookie: { domain: '.example.com' } });
      const token = valueOf(await browser.post('/auth/login').send(ADA), 'saltcellar.example.com');
      const meWith = (cookies) => request(url).get('/me').set('Cookie', cookies);
      await meWith(`saltcellar=${token}`).expect(401);
      await meWith(`saltcellar.example.com=older; saltcellar.example.com=${token}`).expect(200, USER);
    });

    test('a logout that names no tenant does not pretend to have revoked the refresh token', async () => {
      const { url } = await setUp({ devices: true, scope: () => undefined });
      await request(url)
        .post('/auth/logout')
        .set('Cookie', 'saltcellar.refresh=a.token')
        .expect(400, /names no tenant/);
    });

    test.for([{ cookie: { name: '__Host-acme' } }, { requireHttps: true }])(
      'is Secure with %j',
      async (options) => {
        const { browser } = await setUp(options);
        await browser
          .post('/auth/login')
          .send(ADA)
          .expect('Set-Cookie', /; Secure;/);
      },
    );

    test("the refresh token's cookie refreshes, logs in again and logs out once the other has gone", async () => {
      const { url, store, browser } = await setUp({ devices: true });
      const withRefreshCookie = (route, reply) =>
        request(url)
          .post(`/auth/${route}`)
          .set('Cookie', `saltcellar.refresh=${valueOf(reply, 'saltcellar.refresh')}`);
      await browser.post('/auth/refresh').expect(400, /invalid-token/);
      const login = await browser.post('/auth/login').send(ADA).expect(200, { user: USER });
      const refreshed = await withRefreshCookie('refresh', login).expect(200, { user: USER });
      expect(valueOf(refreshed, 'saltcellar.refresh')).not.toBe(valueOf(login, 'saltcellar.refresh'));
      await request(url)
        .get('/me')
        .set('Cookie', `saltcellar=${valueOf(refreshed, 'saltcellar')}`)
        .expect(200);

      const again = await withRefreshCookie('login', refreshed).set('User-Agent', 'again').send(ADA);
      expect(await labelsIn(store)).toEqual(['again']);
      await withRefreshCookie('logout', again).expect(204);
      expect(await labelsIn(store)).toEqual([]);
    });

    test('logout-everywhere deletes both cookies, and so does a logout with ones that are not valid', async () => {
      const { url, signedIn } = await setUp({ devices: true });
      const deleted = [
        expect.stringMatching(/^saltcellar=;/),
        expect.stringMatching(/^saltcellar\.refresh=;/),
      ];
      expect(cookiesOf(await (await signedIn()).post('/auth/logout-everywhere'))).toEqual(deleted);
      const logout = request(url).post('/auth/logout').set('Cookie', 'saltcellar=a; saltcellar.refresh=b');
      expect(cookiesOf(await logout.expect(204))).toEqual(deleted);
    });

    test('a post from another site is refused, even as JSON, unless its origin is allowed', async () => {
      const { signedIn } = await setUp({ devices: true, allowedOrigins: ['https://app.example.com'] });
      const browser = await signedIn();
      for (const route of ['login', 'logout', 'refresh', 'list-devices', 'logout-everywhere'])
        for (const headers of [{ Origin: 'https://other.example' }, { 'Sec-Fetch-Site': 'same-site' }])
          await browser
            .post(`/auth/${route}`)
            .set(headers)
            .send(ADA)
            .expect(403, /cross-site-request/);
      await browser.post('/auth/refresh').set('Origin', 'https://app.example.com').expect(200);
    });

    test("signIn sets the cookies, and keeps the app's own", async () => {
      const { store, browser } = await setUp({ devices: true });
      const reply = await browser
        .post('/sign-in?cookie=theme%3Ddark')
        .send(await authOver(store).login(ADA))
        .expect(200);
      expect(reply.text).not.toMatch(/Token/);
      expect(cookiesOf(reply).map((each) => each.split(';')[0])).toEqual([
        'theme=dark',
        'saltcellar=token',
        'saltcellar.refresh=token',
      ]);
      await browser.get('/me').expect(200);
      await browser.post('/auth/refresh').expect(200);
    });

    test('a cookie that onLogin sets is kept, and a login that it answers gets none of ours', async () => {
      let answers = false;
      function onLogin(...given) {
        // Fetch's hook gets no response, and returns one.
        if (given.length === 2) return answers ? Response.json({}) : undefined;
        given[1].header('Set-Cookie', 'theme=dark');
        return answers ? void given[1].send({}) : undefined;
      }
      const hook = vi.fn(onLogin);
      const { newBrowser } = await setUp({ onLogin: hook });
      const names = async () =>
        cookiesOf(await newBrowser().post('/auth/login').send(ADA)).map((each) => each.split('=')[0]);
      const first = await names();
      const own = hook.mock.lastCall.length === 2 ? [] : ['theme'];
      expect(first).toEqual([...own, 'saltcellar']);
      answers = true;
      expect(await names()).toEqual(own);
    });

    test.for([
      [{ bearer: undefined }, /`cookie` needs `bearer`/],
      [{ bearer, cookie: { name: 'a b' } }, /"name"/],
      [{ bearer, cookie: { maxAge: 900 } }, /maxAge/],
      [{ bearer, cookie: { domain: 'https://example.com' } }, /no scheme or port/],
      [{ bearer, cookie: { name: '__Host-a', domain: 'example.com' } }, /__Host-/],
    ] as const)('mistake %# fails at start-up', async ([options, message]) => {
      await expect(setUp(options)).rejects.toThrow(message);
    });
  });
}
