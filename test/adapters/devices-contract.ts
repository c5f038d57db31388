// The `devices` option through the routes, on every host and however a login is kept.
import { createAuth } from 'saltcellar';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { secondFactor, codeOf } from '../support/authenticator.js';
import { captureWarnings } from '../support/warnings.js';
import { ADA, hasher, NEW_PASSWORD, storeWithAda, TOKEN_SECRET } from './fixtures.js';

const FIREFOX = 'Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:133.0) Gecko/20100101 Firefox/133.0';
const BOB = { username: 'bob', password: NEW_PASSWORD };

export const authOver = (store) => createAuth({ store, hasher, tokenSecret: TOKEN_SECRET, devices: true });
export const labelsIn = async (store, id = 1) =>
  (await authOver(store).listDevices({ id })).devices.map(({ label }) => label);

/** A client that has copied the cookies and the token of this reply, and never gives them up. */
export function copyOf(url, { headers, body }) {
  const cookies = (headers['set-cookie'] ?? []).map((cookie) => cookie.split(';')[0]);
  const copy = request.agent(url);
  return body.accessToken
    ? copy.auth(body.accessToken, { type: 'bearer' })
    : copy.set('Cookie', cookies.join('; '));
}

const logIn = (browser, agent = 'test') => browser.post('/auth/login').set('User-Agent', agent).send(ADA);

/** `setUpRoutes` is that of `routesContract`. `keeps` may also be `token-cookie`. */
export function devicesContract(setUpRoutes, keeps) {
  const setUp = (options = {}) => setUpRoutes({ devices: true, ...options });

  describe('devices', () => {
    test('without the option there is no such route, and no such field', async () => {
      const { browser } = await setUpRoutes();
      expect((await logIn(browser).expect(200)).body).not.toHaveProperty('refreshToken');
      for (const route of ['refresh', 'list-devices', 'revoke-device', 'logout-everywhere', 'change-email'])
        await browser.post(`/auth/${route}`).send({}).expect(404);
    });

    test('a refresh token is in the JSON only with `bearer`, and a session has no refresh route', async () => {
      const { browser } = await setUp();
      const { body } = await logIn(browser).expect(200);
      expect(Object.keys(body)).toEqual(
        keeps === 'bearer' ? ['user', 'accessToken', 'refreshToken'] : ['user'],
      );
      if (keeps === 'store' || keeps === 'cookie') await browser.post('/auth/refresh').send({}).expect(404);
    });

    test('a logout revokes every copy of its login, and leaves the other devices alone', async () => {
      const { url, browser, signedIn, store } = await setUp();
      const other = await signedIn();
      const copy = copyOf(url, await logIn(browser));
      await copy.get('/me').expect(200);
      await browser.post('/auth/logout').expect(204);
      await copy.get('/me').expect(401);
      await other.get('/me').expect(200);
      expect(await labelsIn(store)).toHaveLength(1);
    });

    test.for([
      ['the account is locked', { lockedUntil: new Date(Date.now() + 3_600_000) }],
      ['the password has expired', { passwordChangedAt: new Date(0) }],
    ] as const)('a logout revokes while %s', async ([, state]) => {
      const store = storeWithAda({ passwordChangedAt: new Date() });
      const browser = await (await setUp({ store, policy: { maxAgeDays: 30 } })).signedIn();
      store.update(1, state);
      await browser.get('/me').expect(401);
      await browser.post('/auth/logout').expect(204);
      expect(await labelsIn(store)).toEqual([]);
    });

    test('a logout that could not be stored is an error, and can be tried again', async () => {
      const { store, signedIn } = await setUp();
      const browser = await signedIn();
      vi.spyOn(store, 'replaceDevices').mockRejectedValueOnce(new Error('down'));
      await browser.post('/auth/logout').expect(500);
      await browser.get('/me').expect(200);
      await browser.post('/auth/logout').expect(204);
      expect(await labelsIn(store)).toEqual([]);
    });

    test('a logout with no login is done, and revokes nothing', async () => {
      const { store, browser, signedIn } = await setUp();
      await signedIn();
      await browser.post('/auth/logout').send({ id: 1 }).expect(204);
      expect(await labelsIn(store)).toHaveLength(1);
    });

    test('each way to a login takes its label from the header, and never from the body', async () => {
      const key = 'JBSWY3DPEHPK3PXP';
      const { store, newBrowser } = await setUp({ register: true, secondFactor });
      const post = (browser, route, agent, body) =>
        browser
          .post(`/auth/${route}`)
          .set('User-Agent', agent)
          .send({ ...body, userAgent: 'from the body' });

      const browser = newBrowser();
      await post(browser, 'login', FIREFOX, ADA).expect(200);
      await post(newBrowser(), 'login', '', ADA).expect(200);
      expect(await labelsIn(store)).toEqual(['Unknown device', 'Firefox on Windows']);
      await post(browser, 'change-password', 'changer', {
        currentPassword: ADA.password,
        newPassword: NEW_PASSWORD,
      });
      expect(await labelsIn(store)).toEqual(['changer']);
      await browser.get('/me').expect(200);

      store.update(1, { secondFactor: key });
      const { token } = (await post(newBrowser(), 'login', 'first', { ...ADA, password: NEW_PASSWORD })).body;
      await post(newBrowser(), 'second-factor', 'second', { token, code: codeOf(key) }).expect(200);
      expect((await labelsIn(store))[0]).toBe('second');

      const { user } = (await post(newBrowser(), 'register', 'newcomer', BOB).expect(201)).body;
      expect(await labelsIn(store, user.id)).toEqual(['newcomer']);
    });

    test('a user lists and revokes their own devices, and nobody else can', async () => {
      const { store, newBrowser } = await setUp({ register: true });
      const [here, there, bob] = [newBrowser(), newBrowser(), newBrowser()];
      await logIn(here, 'here');
      await logIn(there, 'there');
      await bob.post('/auth/register').send(BOB).expect(201);
      const { devices } = (
        await here.post('/auth/list-devices').expect(200).expect('Cache-Control', 'no-store')
      ).body;
      const [id, time] = [expect.any(String), expect.stringMatching(/^\d{4}-.*Z$/)];
      expect(devices).toEqual([
        { id, label: 'there', createdAt: time, lastUsedAt: time, isCurrent: false },
        { id, label: 'here', createdAt: time, lastUsedAt: time, isCurrent: true },
      ]);

      const device = devices[0].id;
      for (const route of ['list-devices', 'revoke-device', 'logout-everywhere'])
        await newBrowser()
          .post(`/auth/${route}`)
          .send({ id: 1, device })
          .expect(401, /unauthenticated/);
      expect((await bob.post('/auth/list-devices').send({ id: 1 })).body.devices).toHaveLength(1);
      await bob.post('/auth/revoke-device').send({ id: 1, device }).expect(204);
      await there.get('/me').expect(200);

      await here
        .post('/auth/revoke-device')
        .send({})
        .expect(400, /device/);
      await here.post('/auth/revoke-device').send({ device }).expect(204);
      await there.get('/me').expect(401);
      await here.get('/me').expect(200);
      await here.post('/auth/revoke-device').send({ device: devices[1].id }).expect(204);
      await here.get('/me').expect(401);
      expect(await labelsIn(store)).toEqual([]);
    });

    test('logout-everywhere ends every login, and one from before the option too', async () => {
      const { store, signedIn, newBrowser } = await setUp();
      const [here, there, old] = [await signedIn(), await signedIn(), newBrowser()];
      await old.post('/sign-in').send(await createAuth({ store, hasher }).login(ADA));
      await old.get('/me').expect(200);
      await here.post('/auth/logout-everywhere').expect(204);
      for (const browser of [here, there, old]) await browser.get('/me').expect(401);
    });

    test('a new login revokes the one that it overwrites, which a bearer client may still hold', async () => {
      const { url, store, browser } = await setUp();
      const first = copyOf(url, await logIn(browser, 'first'));
      await logIn(browser, 'second').expect(200);
      await first.get('/me').expect(keeps === 'bearer' ? 200 : 401);
      await browser.get('/me').expect(200);
      expect(await labelsIn(store)).toEqual(keeps === 'bearer' ? ['second', 'first'] : ['second']);
    });

    test('a login goes through although the one that it overwrites cannot be revoked', async () => {
      const warnings = captureWarnings();
      const { store, signedIn } = await setUp();
      const browser = await signedIn();
      const { replaceDevices } = store;
      vi.spyOn(store, 'replaceDevices')
        .mockImplementationOnce(replaceDevices)
        .mockRejectedValue(new Error('down'));
      await logIn(browser).expect(200);
      await browser.get('/me').expect(200);
      expect(warnings).toHaveLength(keeps === 'bearer' ? 0 : 1);
    });

    test('a login over one from before the option leaves the other old ones alone', async () => {
      const { store, newBrowser } = await setUp();
      const oldLogin = await createAuth({ store, hasher }).login(ADA);
      const [here, there] = [newBrowser(), newBrowser()];
      for (const browser of [here, there]) await browser.post('/sign-in').send(oldLogin).expect(200);
      await logIn(here).expect(200);
      await there.get('/me').expect(200);
    });

    test('signing the same login in twice does not revoke it', async () => {
      const { store, browser } = await setUp();
      const login = await authOver(store).login(ADA);
      for (const _time of [1, 2]) await browser.post('/sign-in').send(login).expect(200);
      await browser.get('/me').expect(200);
    });

    test.for(['answers', 'throws'])('logins that onLogin %s on push out only each other', async (how) => {
      let held;
      function onLogin(...given) {
        if (!held) return undefined;
        held.push(given.at(-1));
        if (how === 'throws') throw new Error('held back');
        // Fetch's hook gets no response, and returns one.
        return given.length === 2 ? Response.json({}) : void given[1].send({});
      }
      const { store, newBrowser } = await setUp({ devices: { max: 3 }, onLogin });
      for (const agent of ['laptop', 'phone']) await logIn(newBrowser(), agent).expect(200);
      held = [];
      for (const agent of ['held 1', 'held 2', 'held 3']) {
        await logIn(newBrowser(), agent).expect(how === 'throws' ? 500 : 200);
        await vi.waitFor(async () => expect(await labelsIn(store)).toEqual(['phone', 'laptop', agent]));
      }

      const browser = newBrowser();
      await browser.post('/sign-in').send(held.at(-1)).expect(200);
      await browser.get('/me').expect(200);
      expect(await labelsIn(store)).toEqual(['held 3', 'phone', 'laptop']);
    });

    test('a login that loadUser refuses leaves no device', async () => {
      const { store, browser } = await setUp({ loadUser: () => null });
      await logIn(browser).expect(401);
      expect(await labelsIn(store)).toEqual([]);
    });
  });
}
