import { PassThrough } from 'node:stream';
import cookieSession from 'cookie-session';
import express from 'express';
import session from 'express-session';
import { createAuth } from 'saltcellar';
import { passwordAuth, redirectToHttps, requireUser, signIn } from 'saltcellar/express';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { adapterContract } from './contract.js';
import {
  ADA,
  answerErrors,
  hasher,
  hashOf,
  NEW_PASSWORD,
  OLD_HASH,
  serve,
  storeWithAda,
  TOKEN_SECRET,
} from './fixtures.js';

const SESSIONS = {
  'express-session': () => session({ secret: 'test', resave: false, saveUninitialized: true }),
  'cookie-session': () => cookieSession({ secret: 'test' }),
};

async function setUp({
  store = storeWithAda(),
  middleware = SESSIONS['express-session'](),
  extend = (_app) => {},
  ...options
} = {}) {
  const app = express();
  if (middleware) app.use(middleware);
  app.use(passwordAuth({ store, hasher, ...options }));
  app.get('/me', requireUser(), (req, res) => res.json(req.user));
  app.get('/session', (req, res) => res.json({ id: req.sessionID, data: req.session }));
  extend(app);
  app.use(answerErrors);
  const url = await serve(app);
  const signedIn = async (credentials = ADA) => {
    const agent = request.agent(url);
    await agent.post('/auth/login').send(credentials).expect(200);
    return agent;
  };
  return { url, store, signedIn, browser: request.agent(url) };
}

/** Sessions in a store that takes a moment to write, as any real one does. */
function slowSessions(onWrite = () => {}) {
  const store = new session.MemoryStore();
  const set = store.set.bind(store);
  store.set = (...parameters) => {
    setImmediate(onWrite);
    setTimeout(() => set(...parameters), 20);
  };
  return session({ secret: 'test', resave: false, saveUninitialized: false, store });
}

function withMail() {
  const sent = [];
  return { sent, options: { tokenSecret: TOKEN_SECRET, sendToken: (message) => sent.push(message) } };
}

describe('passwordAuth', () => {
  adapterContract((options) => serve(express().use(passwordAuth(options)).use(answerErrors)));

  describe.for(Object.keys(SESSIONS))('with %s', (name) => {
    const start = (options = {}) => setUp({ middleware: SESSIONS[name](), ...options });

    test('signs in and out, and the session holds no secret', async () => {
      const { browser, store } = await start();
      await browser.get('/me').expect(401);
      await browser.post('/auth/login').send(ADA).expect(200);
      await browser.get('/me').expect(200, { id: 1, username: 'ada' });
      const { text } = await browser.get('/session');
      for (const secret of [ADA.password, OLD_HASH, await hashOf(store)]) expect(text).not.toContain(secret);
      await browser.post('/auth/logout').expect(204);
      await browser.get('/me').expect(401);
    });

    test.for([
      ['is disabled', (store) => store.update(1, { disabled: true })],
      ['is deleted', (store) => store.delete(1)],
      [
        'gets a new password',
        (store) => createAuth({ store, hasher }).setPassword({ id: 1, newPassword: NEW_PASSWORD }),
      ],
    ] as const)('the session ends when the account %s', async ([, change]) => {
      const { store, signedIn } = await start();
      const agent = await signedIn();
      await change(store);
      await agent.get('/me').expect(401);
      store.update(1, { disabled: false });
      await agent.get('/me').expect(401);
    });

    test('with a stamp the session survives a rehash, and without one only its own', async () => {
      for (const [stamp, status] of [
        ['s1', 200],
        [undefined, 401],
      ] as const) {
        const { store, signedIn } = await start({ store: storeWithAda({ stamp }) });
        const agent = await signedIn();
        await agent.get('/me').expect(200);
        store.update(1, { hash: await hasher.hash(ADA.password) });
        await agent.get('/me').expect(status);
      }
    });

    test('a password change keeps this session and ends the others', async () => {
      const { signedIn, browser } = await start();
      const [here, there] = [await signedIn(), await signedIn()];
      const change = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };
      await browser
        .post('/auth/change-password')
        .send({ ...change, id: 1 })
        .expect(401);
      await here
        .post('/auth/change-password')
        .send({ ...change, currentPassword: 'wrong' })
        .expect(401);
      const weak = await here
        .post('/auth/change-password')
        .send({ ...change, newPassword: 'short' })
        .expect(422);
      expect(weak.body.problems).toContainEqual({ code: 'too-short', message: expect.any(String) });
      await here.post('/auth/change-password').send(change).expect(200);
      await here.get('/me').expect(200);
      await there.get('/me').expect(401);
    });

    test('a login drops what the old session held, but keeps what onLogin set', async () => {
      const { browser } = await start({
        onLogin: (req) => void (req.session.greeting = 'hello'),
        extend: (app) => app.get('/plant', (req, res) => res.json((req.session.planted = true))),
      });
      await browser.get('/plant');
      await browser.post('/auth/login').send(ADA).expect(200);
      const { data } = (await browser.get('/session')).body;
      expect([data.greeting, data.planted]).toEqual(['hello', undefined]);
    });
  });

  test('the session id changes at login, and the old one is worth nothing', async () => {
    const { url, browser } = await setUp();
    const before = await browser.get('/session');
    await browser.post('/auth/login').send(ADA).expect(200);
    expect((await browser.get('/session')).body.id).not.toBe(before.body.id);
    await request(url).get('/me').set('Cookie', before.headers['set-cookie']).expect(401);
  });

  test('a cookie is worth nothing after logout', async () => {
    const { url } = await setUp();
    const cookie = (await request(url).post('/auth/login').send(ADA)).headers['set-cookie'];
    await request(url).post('/auth/logout').set('Cookie', cookie).expect(204);
    await request(url).get('/me').set('Cookie', cookie).expect(401);
  });

  test('with no session middleware, onLogin answers', async () => {
    const { browser } = await setUp({
      middleware: null,
      onLogin: (_req, res, { id, tag }) => res.json({ id, tag }),
    });
    const { body } = await browser.post('/auth/login').send(ADA).expect(200);
    expect(body).toEqual({ id: 1, tag: expect.any(String) });
  });

  test.for([
    ['JSON', (res) => res.json({})],
    ['a page that renders later', (res) => res.render(import.meta.filename)],
    ['a file', (res) => res.sendFile(import.meta.filename, { dotfiles: 'allow' })],
    ['a callback of session.save', (res) => res.req.session.save(() => res.json({}))],
    ['a stream', (res) => new PassThrough().end('code?').pipe(res)],
  ] as const)('an onLogin that answers with %s holds the session back until signIn', async ([, answer]) => {
    const { browser } = await setUp({
      middleware: slowSessions(),
      async onLogin(req, res, { id, tag }) {
        req.session.pending = { id, tag };
        // express-session saves as the reply ends, which for a file is after the client has all of it.
        await new Promise((resolve) => req.session.save(resolve));
        answer(res);
      },
      extend(app) {
        app.engine('ts', (_file, _options, done) => setTimeout(() => done(null, 'code?'), 20));
        app.post('/code', (req, res, next) => signIn(req, req.session.pending).then(() => res.end(), next));
      },
    });
    await browser.post('/auth/login').send(ADA).expect(200);
    await browser.get('/me').expect(401);
    await browser.post('/code').expect(200);
    await browser.get('/me').expect(200);
  });

  test.for([
    [{ 'Sec-Fetch-Site': 'cross-site' }, 403],
    [{ 'Sec-Fetch-Site': 'same-site', Origin: 'https://blog.example.com' }, 403],
    [{ Origin: 'https://evil.example' }, 403],
    [{ Origin: 'null' }, 403],
    [{ Origin: 'https://evil.example', 'X-Forwarded-Host': 'evil.example' }, 403],
    [{ Origin: 'https://app.example.com.evil.example' }, 403],
    [{ 'Sec-Fetch-Site': 'same-origin', Origin: 'null' }, 200],
    [{ 'Sec-Fetch-Site': 'cross-site', Origin: 'https://app.example.com' }, 200],
    [{ Origin: 'https://shop.example', Host: 'shop.example' }, 200],
  ] as const)('a post with %o gets %i', async ([headers, status]) => {
    const { browser } = await setUp({ allowedOrigins: ['https://app.example.com'] });
    await browser.post('/auth/login').set(headers).send(ADA).expect(status);
    await browser
      .post('/auth/logout')
      .set(headers)
      .expect(status === 200 ? 204 : 403);
  });

  test('an onLogin that answers while the session is being started leaves none', async () => {
    const answers = [];
    const onLogin = (_req, res) => void answers.push(() => res.json({ next: 'code' }));
    const { browser } = await setUp({ middleware: slowSessions(() => answers.pop()?.()), onLogin });
    await browser.post('/auth/login').send(ADA).expect(200, { next: 'code' });
    await browser.get('/me').expect(401);
  });

  test('a cookie lifetime that onLogin sets outlasts the login and a password change', async () => {
    const { browser } = await setUp({ onLogin: (req) => void (req.session.cookie.maxAge = 86_400_000) });
    await browser
      .post('/auth/login')
      .send(ADA)
      .expect('Set-Cookie', /Expires=/);
    const change = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };
    await browser
      .post('/auth/change-password')
      .send(change)
      .expect(200)
      .expect('Set-Cookie', /Expires=/);
  });

  test('a request whose address is gone is still counted under one', async () => {
    function middleware(req, _res, next) {
      Object.defineProperty(req.socket, 'remoteAddress', { value: undefined });
      next();
    }
    const { browser } = await setUp({ middleware, throttle: { address: { tries: 1, seconds: 60 } } });
    await browser
      .post('/auth/login')
      .send({ ...ADA, username: 'one' })
      .expect(401);
    await browser
      .post('/auth/login')
      .send({ ...ADA, username: 'two' })
      .expect(429);
  });

  test('without a session, a cross-site form is refused and JSON is left to CORS', async () => {
    const { browser } = await setUp({ middleware: null });
    const post = () => browser.post('/auth/login').set('Sec-Fetch-Site', 'cross-site');
    await post().type('form').send(ADA).expect(403);
    await post().send(ADA).expect(200);
  });

  test('broken JSON is not quoted back, and a body that the app parsed is used', async () => {
    const { browser } = await setUp();
    const reply = await browser.post('/auth/login').type('json').send('{"password":hunter2}').expect(400);
    expect(reply.text).not.toContain('hunter2');
    await (await setUp({ middleware: express.json() })).signedIn();
  });

  test('an error of the store reaches next while a session is resumed', async () => {
    const { store, signedIn } = await setUp();
    const agent = await signedIn();
    vi.spyOn(store, 'findById').mockRejectedValueOnce(new Error('down'));
    await agent.get('/me').expect(500, { caught: 'down', code: 'SALTCELLAR_STORE_FAILED' });
    await agent.get('/me').expect(200);
  });

  test('a session needs findById, and the error says so', async () => {
    const { browser } = await setUp({ store: { ...storeWithAda(), findById: undefined } });
    await browser
      .post('/auth/login')
      .send(ADA)
      .expect(500, /findById/);
  });

  test("one tenant's session does not open another's pages, and survives the visit", async () => {
    const { browser } = await setUp({
      store: storeWithAda({ scope: 'acme' }),
      scope: (req) => req.get('X-Tenant'),
    });
    await browser.post('/auth/login').set('X-Tenant', 'acme').send(ADA).expect(200);
    await browser.get('/me').set('X-Tenant', 'other').expect(401);
    await browser.get('/me').set('X-Tenant', 'acme').expect(200);
  });

  test('mounted before the session middleware, it says so', async () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    const app = express().use(
      passwordAuth({ store: storeWithAda(), hasher }),
      SESSIONS['express-session'](),
      requireUser(),
    );
    await request(await serve(app))
      .get('/me')
      .expect(401);
    expect(warning).toHaveBeenCalledWith(
      expect.stringContaining('after the session middleware'),
      'SaltcellarWarning',
    );
  });

  test('a 400 names the fields that the route takes', async () => {
    const { browser } = await setUp({ usernameField: 'email' });
    await browser
      .post('/auth/login')
      .send(ADA)
      .expect(400, /Check: email, password/);
  });

  test('routes exist only when they are asked for', async () => {
    const { browser } = await setUp({ basePath: '/api/' });
    await browser.post('/api/login').send(ADA).expect(200);
    await browser.get('/api/login').expect(404);
    for (const path of [
      '/auth/login',
      '/api/register',
      '/api/set-password',
      '/api/forgot-password',
      '/api/reset-password',
    ]) {
      await browser.post(path).send(ADA).expect(404);
    }
  });

  test('sign-up signs in, and takes from the body only what `profile` picks', async () => {
    const { browser } = await setUp({ register: { profile: (req) => ({ name: req.body.name }) } });
    const bob = {
      username: 'bob',
      password: NEW_PASSWORD,
      email: '',
      name: 'Bob',
      admin: true,
      profile: { admin: true },
    };
    await browser.post('/auth/register').send(bob).expect(201);
    expect((await browser.get('/me')).body).toEqual({ id: expect.any(String), username: 'bob', name: 'Bob' });
    await browser.post('/auth/register').send(bob).expect(409);
  });

  test('with requireConfirmedEmail a new and a taken name get the same 202, and login waits for the link', async () => {
    const { sent, options } = withMail();
    const { browser } = await setUp({ ...options, register: true, requireConfirmedEmail: true });
    const bob = { username: 'bob', password: NEW_PASSWORD, email: 'bob@example.com' };
    for (const signUp of [bob, { ...bob, username: 'ada' }, { ...bob, username: 'eve' }]) {
      await browser.post('/auth/register').send(signUp).expect(202, {});
    }
    await browser.get('/me').expect(401);
    await browser
      .post('/auth/login')
      .send(bob)
      .expect(403, /email-unconfirmed/);
    await browser.post('/auth/resend-confirmation').send({ username: 'bob' }).expect(202, {});
    expect(sent.map(({ to }) => to)).toEqual([bob.email, bob.email]);
    await browser.post('/auth/confirm-email').send({ token: sent[1].token }).expect(200, {});
    await browser.post('/auth/login').send(bob).expect(200);
  });

  test('a reset ends sessions and starts none', async () => {
    const { sent, options } = withMail();
    const { browser, signedIn } = await setUp(options);
    const thief = await signedIn();
    for (const username of ['ada', 'nobody'])
      await browser.post('/auth/forgot-password').send({ username }).expect(202, {});
    const reset = { token: sent[0].token, newPassword: NEW_PASSWORD };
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
    const { store, browser, signedIn } = await setUp({
      tokenSecret: TOKEN_SECRET,
      policy: { maxAgeDays: 30 },
    });
    const agent = await signedIn();
    store.update(1, { passwordChangedAt: new Date(0) });
    await agent.get('/me').expect(401);
    const { body } = await browser.post('/auth/login').send(ADA).expect(403);
    expect(body).toMatchObject({ error: 'password-expired', token: expect.any(String) });
    await agent
      .post('/auth/change-password')
      .send({ currentPassword: ADA.password, newPassword: NEW_PASSWORD })
      .expect(200);
    await agent.get('/me').expect(200);
  });

  test('onReply can answer with a page', async () => {
    const onReply = (_req, res, { route, body }) =>
      body.error ? res.send(`${route}: ${body.error}`) : res.redirect('/me');
    const { browser } = await setUp({ onReply });
    await browser
      .post('/auth/login')
      .send({ ...ADA, password: 'wrong' })
      .expect(401, 'login: invalid-credentials');
    await browser.post('/auth/login').send(ADA).expect(302);
    await browser.get('/me').expect(200);
  });

  test('in production, credentials need HTTPS as a trusted proxy reports it', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => void vi.unstubAllEnvs());
    const extend = (app) => app.set('trust proxy', 'loopback');
    const via = (browser, protocol) =>
      browser
        .post('/auth/login')
        .set({ 'X-Forwarded-For': '203.0.113.7', 'X-Forwarded-Proto': protocol })
        .send(ADA);
    const { browser } = await setUp({ extend });
    await via(browser, 'http').expect(403, /trust proxy/);
    await via(browser, 'https').expect(200);
    await via((await setUp({ extend, requireHttps: false })).browser, 'http').expect(200);
  });

  test('redirectToHttps sends pages to the configured origin, whatever the Host header says', async () => {
    const app = express()
      .set('trust proxy', 'loopback')
      .use(redirectToHttps({ origin: 'https://example.com' }));
    const site = request(await serve(app.use((_req, res) => res.end())));
    const plain = { 'X-Forwarded-Proto': 'http', Host: 'evil.example' };
    await site.get('/a?b=1').set(plain).expect(308).expect('Location', 'https://example.com/a?b=1');
    await site.post('/a').set(plain).expect(403);
    await site.get('/a').set('X-Forwarded-Proto', 'https').expect(200);
    await site.get('/a').expect(200);
  });

  test('mistakes in the options fail at start-up', () => {
    const store = storeWithAda();
    expect(() => passwordAuth({ store, basepath: '/x' })).toThrow(/Did you mean "basePath"/);
    expect(() => passwordAuth({})).toThrow(/"store"/);
    expect(() => passwordAuth({ auth: createAuth({ store }), throttle: false })).toThrow(
      /give "throttle" to createAuth/,
    );
    expect(() => passwordAuth({ store, allowedOrigins: ['https://a.example/'] })).toThrow(/origin/);
    expect(() => passwordAuth({ store: { ...store, create: undefined }, register: true })).toThrow(
      /create\(\)/,
    );
  });
});

export { express as hostExpress };
