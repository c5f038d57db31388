import { PassThrough } from 'node:stream';
import cookieSession from 'cookie-session';
import express from 'express';
import session from 'express-session';
import { decodeJwt } from 'jose';
import { createAuth, createHasher } from 'saltcellar';
import { passwordAuth, redirectToHttps, requireUser, signIn, userOfToken } from 'saltcellar/express';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHEAP } from '../../packages/hasher/test/vectors.js';
import { captureWarnings } from '../support/warnings.js';
import { realmContract, twinStores } from './app-user-contract.js';
import { adapterContract } from './contract.js';
import { startRequest } from './raw-requests.js';
import { checkpoint, hangUpContract, largeBodyContract, lateBodyContract } from './failure-contract.js';
import {
  ADA,
  answerErrors,
  bearer,
  hasher,
  hashOf,
  NEW_PASSWORD,
  serve,
  sessionStore,
  storeWithAda,
  TOKEN_SECRET,
} from './fixtures.js';
import { routesContract } from './routes-contract.js';
import { realmTokensContract } from './tokens-contract.js';

const SESSION_OPTIONS = { secret: 'test', resave: false, saveUninitialized: false };
const SESSIONS = {
  'express-session': () =>
    session({ secret: 'test', resave: false, saveUninitialized: true, store: sessionStore }),
  'cookie-session': () => cookieSession({ secret: 'test' }),
};

const signInRoute =
  (options = {}) =>
  (req, res, next) => {
    if (req.query.cookie) res.set('Set-Cookie', req.query.cookie);
    return signIn(req, req.body, options).then((result) => res.json(result), next);
  };

async function setUp({
  store = storeWithAda(),
  middleware = SESSIONS['express-session'](),
  extend = (_app) => {},
  ...options
} = {}) {
  const app = express();
  if (middleware) app.use(middleware);
  const login = passwordAuth({ store, hasher, ...options });
  app.use(login);
  app.get('/token-user', ({ query: { token, ...tenant } }, res, next) => {
    userOfToken(login, token, tenant).then((user) => res.json({ user }), next);
  });
  app.get('/me', requireUser(), (req, res) => res.json(req.user));
  app.get('/session', (req, res) => res.json(Object.assign(req.session, req.query)));
  app.post('/sign-in', express.json(), signInRoute());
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
  return session({ ...SESSION_OPTIONS, store });
}

describe('passwordAuth', () => {
  adapterContract((options) => serve(express().use(passwordAuth(options)).use(answerErrors)));
  largeBodyContract(async () => (await setUp()).url);
  hangUpContract(async ({ options, handler }) => {
    const extend = (app) => app.get('/guarded', requireUser(), (_req, res) => res.json(handler()));
    return (await setUp({ ...options, extend })).url;
  });

  describe.for([
    ['express-session', 'store'],
    ['cookie-session', 'cookie'],
    ['bearer', 'bearer'],
  ] as const)('with %s', ([name, keeps]) => {
    // With `bearer` a session is mounted too, and must be left alone.
    const middleware = () => SESSIONS[name]?.() ?? session(SESSION_OPTIONS);
    routesContract(async (options) => (await setUp({ middleware: middleware(), ...options })).url, keeps);
    async function startWithTwo(members, admins) {
      function extend(app) {
        app.use(passwordAuth({ ...admins, basePath: '/admin/auth' }));
        app.post('/admin/sign-in', express.json(), signInRoute({ realm: 'admin' }));
        app.get('/admin/me', requireUser({ realm: 'admin' }), (req, res) => res.json(req.user));
      }
      return (await setUp({ middleware: middleware(), ...members, extend })).url;
    }
    realmContract(startWithTwo, keeps);
    if (keeps === 'bearer') realmTokensContract(startWithTwo);
  });

  test('with a stamp the session survives a rehash, and without one only its own', async () => {
    for (const [stamp, status] of [
      ['s1', 200],
      [undefined, 401],
    ] as const) {
      const { store, signedIn } = await setUp({ store: storeWithAda({ stamp }) });
      const agent = await signedIn();
      await agent.get('/me').expect(200);
      const costlier = createHasher({ current: { ...CHEAP, timeCost: 3 } });
      await createAuth({ store, hasher: costlier }).login(ADA);
      expect(await hashOf(store)).toContain('t=3');
      await agent.get('/me').expect(status);
    }
  });

  test("a realm's user and the ordinary one are never swapped, in whatever order the middleware runs", async () => {
    const { members, admins } = await twinStores();
    const showKind = (req, res) => res.json(req.user.kind);
    const app = express()
      .use(
        session(SESSION_OPTIONS),
        passwordAuth({ store: admins, hasher, realm: 'admin', basePath: '/staff' }),
      )
      .use('/admin', requireUser({ realm: 'admin' }))
      .use(passwordAuth({ store: members, hasher }))
      .get('/admin/kind', showKind)
      .get('/admin/member-kind', requireUser(), showKind)
      .get('/typo', requireUser({ realm: 'admins' }), showKind);
    const browser = request.agent(await serve(app.use(answerErrors)));
    await browser.post('/staff/login').send(ADA).expect(200);
    await browser.get('/admin/member-kind').expect(401);
    await browser.post('/auth/login').send(ADA).expect(200);
    await browser.get('/admin/kind').expect(200, '"admin"');
    await browser.get('/admin/member-kind').expect(200, '"member"');
    await browser.get('/typo').expect(500, /No passwordAuth with realm: 'admins'/);
  });

  test.for([
    ['another table', 401],
    ['the same table', 200],
  ] as const)(
    "a sub-app with a store over %s answers the outer app's user with %s",
    async ([table, status]) => {
      const warnings = captureWarnings();
      const members = storeWithAda();
      const store = table === 'another table' ? storeWithAda() : { ...members };
      const inner = express()
        .use(passwordAuth({ store, hasher, bearer }))
        .get('/me', requireUser(), (req, res) => res.json(req.user));
      for (const outer of [{ bearer }, {}]) {
        const app = express()
          .use(session(SESSION_OPTIONS), passwordAuth({ store: members, hasher, ...outer }))
          .use('/admin', inner);
        const browser = request.agent(await serve(app));
        const { accessToken = 'none' } = (await browser.post('/auth/login').send(ADA).expect(200)).body;
        await browser.get('/admin/me').auth(accessToken, { type: 'bearer' }).expect(status);
      }
      expect(warnings).toEqual([expect.stringContaining("realm: 'admin'")]);
    },
  );

  test('signIn refuses a login whose user loadUser does not find', async () => {
    const auth = createAuth({ store: storeWithAda(), hasher });
    const app = express()
      .use(passwordAuth({ auth, bearer, loadUser: () => null }))
      .post('/own', (req, res, next) => {
        auth
          .login(ADA)
          .then((login) => signIn(req, login as never))
          .then((tokens) => res.json(tokens), next);
      });
    await request(await serve(app.use(answerErrors)))
      .post('/own')
      .expect(500, /`loadUser` finds/);
  });

  test('two stores with no realm are warned of once, and one store mounted twice is not', async () => {
    const warnings = captureWarnings();
    const store = storeWithAda();
    for (const [second, expected] of [
      [store, []],
      [storeWithAda(), [expect.stringContaining("realm: 'admin'")]],
    ] as const) {
      const extend = (app) => app.use(passwordAuth({ store: second, hasher, basePath: '/admin' }));
      const { browser } = await setUp({ store, extend });
      for (let visit = 0; visit < 2; visit++) await browser.get('/elsewhere').expect(404);
      expect(warnings).toEqual(expected);
    }
  });

  test('signIn works in a route that comes before passwordAuth, and says when it has nowhere to keep a login', async () => {
    const store = storeWithAda();
    const login = await createAuth({ store, hasher }).login(ADA);
    const early = express.Router().post('/early', express.json(), signInRoute());
    const { browser } = await setUp({ store, middleware: [session(SESSION_OPTIONS), early] });
    await browser.post('/early').send(login).expect(200);
    await browser.get('/me').expect(200);
    await (
      await setUp({ store, middleware: null })
    ).browser
      .post('/sign-in')
      .send(login)
      .expect(500, /session middleware/);
  });

  test('a session store that turns an absent `scope` into null signs nobody out', async () => {
    const store = new session.MemoryStore();
    const set = store.set.bind(store);
    store.set = (id, data, done) =>
      set(id, { ...data, saltcellar: { scope: null, ...data.saltcellar } }, done);
    const { signedIn } = await setUp({ middleware: session({ ...SESSION_OPTIONS, store }) });
    await (await signedIn()).get('/me').expect(200);
  });

  test('while the session store is disconnected, neither logout nor login seems to work', async () => {
    const [store, users] = [new session.MemoryStore(), storeWithAda()];
    const sessions = session({ ...SESSION_OPTIONS, store });
    const { url } = await setUp({ store: users, middleware: (req, res, next) => sessions(req, res, next) });
    // This one starts during the outage, and so has never seen a session.
    const other = await setUp({ store: users, middleware: sessions });
    const cookie = (await request(url).post('/auth/login').send(ADA)).headers['set-cookie'];
    store.emit('disconnect');
    for (const each of [url, other.url])
      await request(each)
        .post('/auth/logout')
        .set('Cookie', cookie)
        .expect(500, /disconnected/);
    await request(url)
      .post('/auth/login')
      .send(ADA)
      .expect(500, /disconnected/);
    store.emit('connect');
    await request(url).post('/auth/logout').set('Cookie', cookie).expect(204);
    await request(url).get('/me').set('Cookie', cookie).expect(401);
  });

  test('a sub-app notices that the session store is disconnected, too', async () => {
    const store = new session.MemoryStore();
    const admins = express().use(passwordAuth({ store: storeWithAda(), hasher, realm: 'admin' }));
    const app = express().use(
      session({ ...SESSION_OPTIONS, store }),
      passwordAuth({ store: storeWithAda(), hasher }),
    );
    const browser = request.agent(await serve(app.use('/admin', admins).use(answerErrors)));
    await browser.post('/admin/auth/login').send(ADA).expect(200);
    store.emit('disconnect');
    await browser.post('/admin/auth/logout').expect(500, /disconnected/);
  });

  lateBodyContract((options) => {
    const app = express().use(passwordAuth({ hasher, ...options }), express.json());
    return serve(app.post('/guarded', requireUser(), (_req, res) => res.json({})));
  });

  test('a logout still happens if its client hangs up before the body is read', async () => {
    const pause = checkpoint();
    const slow = (req, _res, next) =>
      req.path === '/auth/logout' ? pause.wait().then(() => next()) : next();
    const { url } = await setUp({ middleware: [session(SESSION_OPTIONS), slow] });
    const cookie = (await request(url).post('/auth/login').send(ADA)).headers['set-cookie'];
    const client = startRequest(`${url}/auth/logout`, { headers: { Cookie: cookie }, body: {} });
    await pause.reached;
    await client.hangUp();
    pause.release();
    await expect.poll(async () => (await request(url).get('/me').set('Cookie', cookie)).status).toBe(401);
  });

  test.for(['a middleware', 'the store'])(
    'logout-everywhere still happens if its client hangs up behind a proxy, while %s waits',
    async (slow) => {
      const [pause, store] = [checkpoint(), storeWithAda()];
      const options = { store, hasher, bearer, devices: true, tokenSecret: TOKEN_SECRET };
      const app = express().set('trust proxy', '127.0.0.1');
      app.use('/auth/logout-everywhere', (_req, _res, next) => {
        if (slow === 'a middleware') return void pause.wait().then(() => next());
        const { findById } = store;
        vi.spyOn(store, 'findById').mockImplementationOnce((...given) =>
          pause.wait().then(() => findById(...given)),
        );
        next();
      });
      app.use(passwordAuth({ ...options, requireHttps: true }));
      const url = await serve(app.get('/me', requireUser(), (_req, res) => res.end()));
      const proxied = { 'X-Forwarded-For': '203.0.113.7', 'X-Forwarded-Proto': 'https' };
      const { body } = await request(url).post('/auth/login').set(proxied).send(ADA).expect(200);
      const headers = { ...proxied, Authorization: `Bearer ${body.accessToken}` };
      const client = startRequest(`${url}/auth/logout-everywhere`, { headers, body: {} });
      await pause.reached;
      await client.hangUp();
      pause.release();
      await expect.poll(async () => (await request(url).get('/me').set(headers)).status).toBe(401);
    },
  );

  test('a session that a second login could not replace can still be logged out of', async () => {
    const store = new session.MemoryStore();
    const middleware = session({ ...SESSION_OPTIONS, saveUninitialized: true, store });
    const { url, browser } = await setUp({ middleware });
    const copy = (await browser.post('/auth/login').send(ADA)).headers['set-cookie'];
    vi.spyOn(store, 'destroy').mockImplementationOnce((_id, done) => done(new Error('the store is down')));
    await browser.post('/auth/login').send(ADA).expect(500);
    await browser.post('/auth/logout').expect(204);
    await request(url).get('/me').set('Cookie', copy).expect(401);
  });

  test('a session that the app has just destroyed is not taken for an outage', async () => {
    const timeOut = (req, _res, next) => (req.query.late ? req.session.destroy(() => next()) : next());
    const { signedIn } = await setUp({ middleware: [session(SESSION_OPTIONS), timeOut] });
    await (await signedIn()).post('/auth/logout?late=1').expect(204);
  });

  test('with no session middleware, a signed cookie of the app does not fail a logout', async () => {
    const { browser } = await setUp({ middleware: null });
    await browser.post('/auth/logout').set('Cookie', 'own=s%3Avalue.signature').expect(204);
  });

  test.for([
    ['a Buffer', express.raw({ type: '*/*' })],
    ['text', express.text({ type: '*/*' })],
  ])('a body that arrives as %s is read', async ([, middleware]) => {
    const { browser } = await setUp({ middleware });
    await browser.post('/auth/login').send(ADA).expect(200);
    await browser.post('/auth/login').type('form').send(ADA).expect(200);
    await browser
      .post('/auth/login')
      .type('json')
      .send('{"password":')
      .expect(400, /not valid JSON/);
  });

  test.for([
    ['gives a wrapper of the claims', async (token) => ({ payload: await bearer.verify(token) }), /payload/],
    ['only decodes', (token) => decodeJwt(token), /signature/],
  ] as const)('a bearer whose verify %s is an error at the first login', async ([, verify, message]) => {
    const { browser } = await setUp({ bearer: { ...bearer, verify } });
    await browser.post('/auth/login').send(ADA).expect(500, message);
  });

  test.for([
    ['https://a.example/', 'https://a.example'],
    ['a.example', 'https://a.example'],
    ['localhost:5173', 'https://localhost:5173'],
    ['HTTPS://A.example:443/login', 'https://a.example'],
  ])('the allowed origin %s is named, with its mend', ([origin, mend]) => {
    expect(() =>
      passwordAuth({ store: storeWithAda(), allowedOrigins: ['https://b.example', origin] }),
    ).toThrow(new RegExp(`allowedOrigins\\[1\\].*Did you mean "${mend}"`));
  });

  test('an allowed origin with a wildcard is warned of', () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warning.mockRestore());
    passwordAuth({ store: storeWithAda(), allowedOrigins: ['https://*.example.com'] });
    expect(warning).toHaveBeenCalledWith(expect.stringContaining('wildcard'), 'SaltcellarWarning');
  });

  test('X-Forwarded-Host counts only from a trusted proxy', async () => {
    const headers = { Origin: 'https://shop.example', 'X-Forwarded-Host': 'shop.example' };
    for (const [trusted, status] of [
      [false, 403],
      ['loopback', 200],
    ] as const) {
      const { browser } = await setUp({ extend: (app) => app.set('trust proxy', trusted) });
      await browser.post('/auth/login').set(headers).send(ADA).expect(status);
    }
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

  test('a cookie lifetime is kept when onLogin sets the one that the session had, and only then', async () => {
    function onLogin(req) {
      if (req.body.remember) req.session.cookie.maxAge = 86_400_000;
    }
    const { browser } = await setUp({ onLogin });
    for (const remember of [true, true, true, true, false]) {
      const reply = await browser.post('/auth/login').send({ ...ADA, remember });
      expect(reply.headers['set-cookie'][0].includes('Expires=')).toBe(remember);
    }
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

  test('`basePath` moves the routes', async () => {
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
