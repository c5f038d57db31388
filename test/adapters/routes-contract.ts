// What every adapter that serves the routes must do, on every host. `start(options)` serves them under /auth,
// and gives its URL. GET /me needs a user. With a session, GET /session adds its query to it and shows it.
import Sqlite from 'libsql';
import { createAuth } from 'saltcellar';
import { createSqlStore } from 'saltcellar/sql';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { secondFactor } from '../support/authenticator.js';
import { captureWarnings } from '../support/warnings.js';
import { appUserContract } from './app-user-contract.js';
import { changeEmailContract } from './change-email-contract.js';
import { cookieContract } from './cookie-contract.js';
import { devicesContract } from './devices-contract.js';
import { lostSessionContract } from './failure-contract.js';
import {
  ADA,
  bearer,
  breakSessionStore,
  hasher,
  hashOf,
  NEW_PASSWORD,
  OLD_HASH,
  routesAt,
  storeWithAda,
  TOKEN_SECRET,
} from './fixtures.js';
import { secondFactorContract } from './second-factor-contract.js';
import { tokensContract } from './tokens-contract.js';

const CHANGE = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };
const BOB = { username: 'bob', password: NEW_PASSWORD, email: 'bob@example.com' };

/** `keeps` is where a login is kept: in a `bearer` token, a `cookie`, or the fixtures' `sessionStore`. */
export function routesContract(start, keeps: 'bearer' | 'cookie' | 'store') {
  const setUp = routesAt(start, keeps);
  secondFactorContract(setUp);
  appUserContract(setUp, keeps);
  devicesContract(setUp, keeps);
  changeEmailContract(setUp);
  if (keeps === 'bearer') {
    tokensContract(setUp);
    cookieContract(setUp);
  }
  if (keeps !== 'cookie') lostSessionContract(setUp, keeps === 'store' ? breakSessionStore : undefined);

  test('signs in and out', async () => {
    const { browser } = await setUp();
    const refusal = await browser.get('/me').expect(401).expect('Cache-Control', 'no-store');
    expect(refusal.body).toMatchObject({ error: 'unauthenticated' });
    const { body } = await browser.post('/auth/login').send(ADA).expect(200);
    const user = { id: 1, username: 'ada' };
    expect(body).toEqual(keeps === 'bearer' ? { user, accessToken: expect.any(String) } : { user });
    await browser.get('/me').expect(200, user);
    await browser.post('/auth/logout').expect(204).expect('Cache-Control', 'no-store');
    await browser.get('/me').expect(keeps === 'bearer' ? 200 : 401);
  });

  test('a login ends when the account is disabled, gets a new password or is deleted', async () => {
    const { store, signedIn } = await setUp();
    const agent = await signedIn();
    store.update(1, { disabled: true });
    await agent.get('/me').expect(401);
    store.update(1, { disabled: false });
    // A session has forgotten its login by now, which a token cannot.
    await agent.get('/me').expect(keeps === 'bearer' ? 200 : 401);

    const before = await signedIn();
    await createAuth({ store, hasher }).setPassword({ id: 1, newPassword: NEW_PASSWORD });
    await before.get('/me').expect(401);
    const after = await signedIn({ ...ADA, password: NEW_PASSWORD });
    store.delete(1);
    await after.get('/me').expect(401);
  });

  test('a login is refused during a lockout, and works again after it', async () => {
    const { store, signedIn } = await setUp();
    const agent = await signedIn();
    store.update(1, { lockedUntil: new Date(Date.now() + 3_600_000) });
    await agent.get('/me').expect(401);
    await agent.post('/auth/change-password').send(CHANGE).expect(401);
    store.update(1, { lockedUntil: new Date(0) });
    await agent.get('/me').expect(200);
  });

  test('a password change keeps this session and ends the others', async () => {
    const { signedIn, browser } = await setUp();
    const [here, there] = [await signedIn(), await signedIn()];
    const change = (agent, fields) => agent.post('/auth/change-password').send({ ...CHANGE, ...fields });
    await change(browser, { id: 1 }).expect(401, /unauthenticated/);
    await change(here, { currentPassword: 'wrong' }).expect(401, /current password is wrong/);
    const weak = await change(here, { newPassword: 'short' }).expect(422);
    expect(weak.body.problems).toContainEqual({ code: 'too-short', message: expect.any(String) });
    await change(here).expect(200);
    await here.get('/me').expect(200);
    await there.get('/me').expect(401);
  });

  if (keeps === 'store') {
    test('a second login ends the session of the first', async () => {
      const { url, browser } = await setUp();
      const first = await browser.post('/auth/login').send(ADA).expect(200);
      await browser.post('/auth/login').send(ADA).expect(200);
      await request(url).get('/me').set('Cookie', first.headers['set-cookie']).expect(401);
    });
  }

  test('a password change does not renew a session that ended while it was being served', async () => {
    const { signedIn, store } = await setUp();
    const here = await signedIn();
    const { findById } = store;
    vi.spyOn(store, 'findById').mockImplementationOnce(async (id, call) => {
      const account = await findById(id, call);
      store.update(id, { stamp: 'renewed' });
      return account;
    });
    await here.post('/auth/change-password').send(CHANGE).expect(401);
    await here.get('/me').expect(401);
  });

  test('sign-up signs in, and takes from the body only what `profile` picks', async () => {
    const profile = (req, body = req.body) => ({ name: body.name });
    const { browser } = await setUp({ register: { profile } });
    const bob = { ...BOB, email: '', name: 'Bob', admin: true, profile: { admin: true }, scope: 'x' };
    await browser.post('/auth/register').send(bob).expect(201);
    expect((await browser.get('/me')).body).toEqual({ id: expect.any(String), username: 'bob', name: 'Bob' });
    await browser
      .post('/auth/register')
      .send(bob)
      .expect(409, /username-taken/);
  });

  test('a refused sign-up names the field that is taken or not valid', async () => {
    const db = new Sqlite(':memory:');
    onTestFinished(() => void db.close());
    db.exec(`create table users (id integer primary key, username text unique, email text unique,
      password_hash text, name text not null default '')`);
    const store = createSqlStore({
      db,
      table: 'users',
      columns: { email: 'email' },
      loginBy: ['username', 'email'],
    });
    const profile = (req, body = req.body) => ({ name: body.name });
    const { browser } = await setUp({ store, usernameField: 'login', register: true });
    const withProfile = await setUp({ store, usernameField: 'login', register: { profile } });
    async function signUp(fields, client = browser) {
      const bob = { login: 'bob', email: BOB.email, password: NEW_PASSWORD };
      const { status, body } = await client.post('/auth/register').send({ ...bob, ...fields });
      return [status, /^The field "(\w+)"/.exec(body.message)?.[1]];
    }
    expect(await signUp({})).toEqual([201, undefined]);
    expect(await signUp({ email: 'other@example.com' })).toEqual([409, 'login']);
    expect(await signUp({ login: 'other' })).toEqual([409, 'email']);
    expect(await signUp({ login: 7 })).toEqual([400, 'login']);
    const nameless = { login: 'other', email: 'other@example.com', name: null };
    expect(await signUp(nameless, withProfile.browser)).toEqual([400, 'name']);
  });

  test('with requireConfirmedEmail a new and a taken name get the same 202, and login waits for the link', async () => {
    const { browser, mail } = await setUp({ register: true, requireConfirmedEmail: true });
    for (const signUp of [BOB, { ...BOB, username: 'ada' }])
      await browser.post('/auth/register').send(signUp).expect(202, {});
    await browser.get('/me').expect(401);
    await browser
      .post('/auth/login')
      .send(BOB)
      .expect(403, /email-unconfirmed/);
    await browser.post('/auth/resend-confirmation').send({ username: 'bob' }).expect(202, {});
    await browser
      .post('/auth/confirm-email')
      .send({ token: (await mail(2)).token })
      .expect(200, {});
    await browser.post('/auth/login').send(BOB).expect(200);
  });

  test('a reset ends sessions and starts none', async () => {
    const { browser, signedIn, mail } = await setUp();
    const thief = await signedIn();
    for (const username of ['ada', 'nobody'])
      await browser.post('/auth/forgot-password').send({ username }).expect(202, {});
    const reset = { token: (await mail(1)).token, newPassword: NEW_PASSWORD };
    await browser.post('/auth/reset-password').send(reset).expect(200, {});
    await browser
      .post('/auth/reset-password')
      .send(reset)
      .expect(400, /invalid-token/);
    await browser.get('/me').expect(401);
    await thief.get('/me').expect(401);
    await signedIn({ ...ADA, password: NEW_PASSWORD });
  });

  test('a user whose password has expired can change it and do nothing else', async () => {
    const { store, browser, signedIn } = await setUp({ policy: { maxAgeDays: 30 } });
    const agent = await signedIn();
    store.update(1, { passwordChangedAt: new Date(0) });
    await agent.get('/me').expect(401);
    const { body } = await browser.post('/auth/login').send(ADA).expect(403);
    expect(body).toMatchObject({ error: 'password-expired', token: expect.any(String) });
    await agent.post('/auth/change-password').send(CHANGE).expect(200);
    await agent.get('/me').expect(200);
  });

  test('routes exist only when they are asked for', async () => {
    const { browser } = await setUp({ tokenSecret: undefined, sendToken: undefined });
    await browser.get('/auth/login').expect(404);
    for (const name of [
      'register',
      'set-password',
      'forgot-password',
      'reset-password',
      'confirm-email',
      'second-factor',
      'begin-totp',
    ])
      await browser.post(`/auth/${name}`).send(ADA).expect(404);
  });

  test('a post from another site is refused, and JSON that rides on no cookie is left to CORS', async () => {
    const { browser } = await setUp({ allowedOrigins: ['https://app.example.com'] });
    for (const [headers, status] of [
      [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
      [{ 'Sec-Fetch-Site': 'same-site', Origin: 'https://blog.example.com' }, 403],
      [{ Origin: 'https://evil.example' }, 403],
      [{ Origin: 'null' }, 403],
      [{ Origin: 'https://app.example.com.evil.example' }, 403],
      [{ 'Sec-Fetch-Site': 'same-origin', Origin: 'null' }, 200],
      [{ 'Sec-Fetch-Site': 'cross-site', Origin: 'https://app.example.com' }, 200],
      [{ Origin: 'https://shop.example', Host: 'shop.example' }, 200],
    ] as const) {
      await browser.post('/auth/login').set(headers).type('form').send(ADA).expect(status);
      await browser
        .post('/auth/logout')
        .set(headers)
        .expect(status === 200 ? 204 : 403);
      await browser
        .post('/auth/login')
        .set(headers)
        .send(ADA)
        .expect(keeps === 'bearer' ? 200 : status);
    }
  });

  test('a refusal names its cause', async () => {
    const { browser } = await setUp({ usernameField: 'email', register: true });
    const messageOf = async (reply) => (await reply).body.message;
    const login = () => browser.post('/auth/login');
    expect(await messageOf(login().send(ADA).expect(400))).toBe(
      'The field "email" is missing. Check: email, password.',
    );
    expect(await messageOf(login().send({ email: 'ada', password: 7 }))).toMatch(/"password" must be text/);
    expect(await messageOf(browser.post('/auth/register').send({ ...BOB, email: 'bob ' }))).toMatch(
      /space at one end/,
    );
    expect(await messageOf(browser.post('/auth/register').send({ email: 'bob@example.com' }))).toBe(
      'The field "password" is missing. Check: email, password.',
    );
    expect(await messageOf(login().set('Origin', 'null').type('form').send(ADA))).toMatch(/Referrer-Policy/);
    // Under Nest, Fastify refuses a type that it has no parser for.
    expect(await messageOf(login().field('email', 'ada'))).toMatch(/multipart|Unsupported Media Type/);
    expect(await messageOf(login().type('text').send(JSON.stringify(ADA)).expect(400))).toMatch(
      /application\/json/,
    );
    expect(await messageOf(login().send({ email: 'x'.repeat(110_000) }))).toMatch(/large|too long/);
  });

  test("one tenant's login does not open another's pages, and survives the visit", async () => {
    const scope = ({ headers }) => headers.get?.('x-tenant') ?? headers['x-tenant'];
    const { browser } = await setUp({ store: storeWithAda({ scope: 'acme' }), scope });
    await browser.post('/auth/login').set('X-Tenant', 'acme').send(ADA).expect(200);
    await browser.get('/me').set('X-Tenant', 'other').expect(401);
    await browser.get('/me').expect(401);
    await browser.get('/me').set('X-Tenant', 'acme').expect(200);
  });

  test('a store that is down gives 500, signs nobody out, and does not stop a logout', async () => {
    const { store, signedIn } = await setUp();
    const agent = await signedIn();
    const lookup = vi.spyOn(store, 'findById').mockRejectedValueOnce(new Error('down'));
    await agent.get('/me').expect(500);
    await agent.get('/me').expect(200);
    lookup.mockRejectedValue(new Error('down'));
    await agent.post('/auth/logout').expect(204);
  });

  test('an onLogin that answers holds the login back', async () => {
    const onLogin = (_req, res) => (res.send ? res.send({ next: 'code' }) : Response.json({ next: 'code' }));
    const { browser } = await setUp({ onLogin });
    await browser.post('/auth/login').send(ADA).expect(200, { next: 'code' });
    await browser.get('/me').expect(401);
  });

  test('an onLogin that only sets a header lets the login go on', async () => {
    const seen = [];
    const onLogin = (_req, res, login = res) => seen.push(login.id) && res.header?.('X-Seen', 'yes');
    await (await (await setUp({ onLogin })).signedIn()).get('/me').expect(200);
    expect(seen).toEqual([1]);
  });

  test('a second-factor flag that is only listed in `user` is left to an onLogin, with a warning', async () => {
    const warnings = captureWarnings();
    const store = storeWithAda({ secondFactorEnabled: true, userShowsSecondFactor: true });
    await (await (await setUp({ store, onLogin: () => undefined })).signedIn()).get('/me').expect(200);
    expect(warnings).toEqual([expect.stringContaining('logged in on its password alone')]);
  });

  if (keeps === 'bearer') {
    describe('a bearer token', () => {
      test('is no user if it is altered, has expired or lacks our claims', async () => {
        const { url, store } = await setUp();
        const { body, headers } = await request(url).post('/auth/login').send(ADA);
        const claims = await bearer.verify(body.accessToken);
        expect([claims.sub, headers['set-cookie']]).toEqual(['1', undefined]);
        expect(JSON.stringify(claims)).not.toContain(await hashOf(store));
        const me = (token) => request(url).get('/me').set('Authorization', `bearer ${token}`);
        await me(await bearer.sign(claims)).expect(200);
        for (const token of [
          body.accessToken.slice(0, -5),
          await bearer.sign({ ...claims, exp: 1 }),
          await bearer.sign(claims.saltcellar),
          await bearer.sign({ saltcellar: { id: 1 } }),
          await bearer.sign({ saltcellar: { ...claims.saltcellar, id: { $ne: null } } }),
          '',
        ])
          await me(token).expect(401);
      });
    });
    return;
  }

  test('the session holds no secret, and only what the app asked to keep', async () => {
    function onLogin({ session }) {
      const { cart } = session;
      Object.assign(session, { cart, greeting: 'hello' });
    }
    const { browser, store } = await setUp({ onLogin, keepSessionKeys: ['returnTo', 'absent'] });
    await browser.get('/session').query({ planted: 'x', cart: 'tea', returnTo: '/cart' });
    await browser.post('/auth/login').send(ADA).expect(200);
    const { body, text } = await browser.get('/session');
    const { cookie: _cookie, saltcellar: _record, ...data } = body;
    expect(data).toEqual({ cart: 'tea', returnTo: '/cart', greeting: 'hello' });
    for (const secret of [ADA.password, OLD_HASH, await hashOf(store), TOKEN_SECRET])
      expect(text).not.toContain(secret);
    await browser.post('/auth/change-password').send(CHANGE).expect(200);
    expect((await browser.get('/session')).body).toMatchObject(data);
  });

  test.for([
    ['onLogin answers', {}, {}, 200],
    ['a code is still needed', { secondFactor: 'JBSWY3DPEHPK3PXP' }, { secondFactor }, 403],
    ['the password has expired', { passwordChangedAt: new Date(0) }, { policy: { maxAgeDays: 30 } }, 403],
  ] as const)('a planted session cookie learns nothing when %s', async ([, account, options, status]) => {
    function onLogin({ session }, res) {
      session.seenCart = session.cart;
      res.send({ next: 'accept-terms' });
    }
    const { url, browser } = await setUp({ store: storeWithAda(account), onLogin, ...options });
    const planted = (await browser.get('/session').query({ cart: 'tea' })).headers['set-cookie'];
    await browser.post('/auth/login').send(ADA).expect(status);

    const own = await browser.get('/session').query({ pending: 'ada' });
    expect(own.body).toMatchObject({ cart: 'tea', ...(status === 200 && { seenCart: 'tea' }) });
    const { body } = await request(url).get('/session').set('Cookie', planted);
    expect([body.pending, body.seenCart]).toEqual([undefined, undefined]);
  });

  test('the session id changes at login, and the old one is worth nothing', async () => {
    const { url, browser } = await setUp();
    const withCookieOf = ({ headers }) => request(url).get('/me').set('Cookie', headers['set-cookie']);
    const planted = await browser.get('/session').query({ planted: 'x' });
    const first = await browser.post('/auth/login').send(ADA).expect(200);
    await withCookieOf(planted).expect(401);
    await withCookieOf(first).expect(200);
    const second = await browser.post('/auth/login').send(ADA).expect(200);
    await browser.post('/auth/logout').expect(204);
    // A copy of a cookie that holds the whole session cannot be revoked.
    for (const reply of [first, second]) await withCookieOf(reply).expect(keeps === 'store' ? 401 : 200);
  });
}
