import fastifyCookie from '@fastify/cookie';
import secureSession from '@fastify/secure-session';
import fastifySession from '@fastify/session';
import Fastify from 'fastify';
import { passwordAuth, requireUser, signIn, userOfToken } from 'saltcellar/fastify';
import request from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { captureWarnings } from '../support/warnings.js';
import { realmContract, twinStores } from './app-user-contract.js';
import { adapterContract } from './contract.js';
import {
  checkpoint,
  hangUpContract,
  largeBodyContract,
  lateBodyContract,
  shutdownContract,
} from './failure-contract.js';
import { ADA, bearer, hasher, sessionStore, storeWithAda, TOKEN_SECRET } from './fixtures.js';
import { routesContract } from './routes-contract.js';
import { realmTokensContract } from './tokens-contract.js';

const SESSIONS = {
  '@fastify/session': (app) =>
    app
      .register(fastifyCookie)
      .register(fastifySession, { secret: TOKEN_SECRET, cookie: { secure: false }, store: sessionStore }),
  '@fastify/secure-session': (app) =>
    app.register(secureSession, { key: Buffer.alloc(32, 7), cookie: { path: '/' } }),
};

async function start(options, { before = (_app) => {}, after = (_app) => {} } = {}) {
  const app = Fastify({ forceCloseConnections: true });
  before(app);
  await app.register(passwordAuth, options);
  after(app);
  app.get('/me', { preHandler: requireUser() }, (req) => req.user);
  app.post('/sign-in', (req, reply) => {
    // Middleware sets its cookies on Node's own response, and not on Fastify's reply.
    if (req.query.cookie) reply.raw.setHeader('Set-Cookie', req.query.cookie);
    return signIn(req, req.body);
  });
  app.get('/token-user', async ({ query: { token, ...tenant } }) => ({
    user: await userOfToken(app, token, tenant),
  }));
  app.get('/session', ({ session, query }) => Object.assign(session, query).data?.() ?? { ...session });
  onTestFinished(() => app.close());
  return app.listen({ port: 0, host: '127.0.0.1' });
}
const withAda = (options = {}) => ({ store: storeWithAda(), hasher, ...options });

adapterContract((options) => start(options));
largeBodyContract(() => start(withAda()));
lateBodyContract((options) =>
  start(withAda(options), {
    after: (app) => app.post('/guarded', { preHandler: requireUser() }, () => ({})),
  }),
);

test.for([
  ['rolling: false', { rolling: false }, {}],
  ['devices', {}, { devices: true, tokenSecret: TOKEN_SECRET }],
] as const)(
  'with %s, a request that overlaps a logout does not undo it',
  async ([, sessionOptions, options]) => {
    const slow = checkpoint();
    const url = await start(withAda(options), {
      before: (app) =>
        app
          .register(fastifyCookie)
          .register(fastifySession, { secret: TOKEN_SECRET, cookie: { secure: false }, ...sessionOptions }),
      after: (app) => app.get('/slow', () => slow.wait().then(() => ({}))),
    });
    const browser = request.agent(url);
    await browser.post('/auth/login').send(ADA).expect(200);
    const overlapping = browser.get('/slow').then(({ status }) => status);
    await slow.reached;
    await browser.post('/auth/logout').expect(204);
    slow.release();
    expect(await overlapping).toBe(200);
    await browser.get('/me').expect(401);
  },
);

shutdownContract(async (options) => {
  let server;
  const url = await start(options, { before: (app) => void (server = app) });
  return { url, close: () => server.close() };
});

describe.for(['onRequest', 'preHandler'])('with requireUser as the %s hook', (hook) => {
  function startGuarded({ options, handler, beforeSend = async () => {} }) {
    function before(app) {
      app.addHook('onSend', beforeSend);
    }
    const after = (app) => app.get('/guarded', { [hook]: requireUser() }, () => handler());
    return start(withAda(options), { before, after });
  }
  hangUpContract(startGuarded, { canDelayReply: true });
});

describe.for([
  ['@fastify/session', 'store'],
  ['@fastify/secure-session', 'cookie'],
  ['bearer', 'bearer'],
] as const)('with %s', ([name, keeps]) => {
  routesContract((options) => start(options, { before: SESSIONS[name] }), keeps);
  function startWithTwo(members, admins) {
    function after(app) {
      app.register(passwordAuth, { ...admins, prefix: '/admin/auth' });
      app.post('/admin/sign-in', (req) => signIn(req, req.body, { realm: 'admin' }));
      // This early, the guard runs before the hook that looks the member up.
      app.get('/admin/me', { onRequest: requireUser({ realm: 'admin' }) }, (req) => req.user);
    }
    return start(members, { before: SESSIONS[name], after });
  }
  realmContract(startWithTwo, keeps);
  if (keeps === 'bearer') realmTokensContract(startWithTwo);
});

test('two stores with no realm are an error in one context, and a warning in two', async () => {
  const warnings = captureWarnings();
  const { members, admins } = await twinStores();
  const [first, second] = [
    { store: members, hasher },
    { store: admins, hasher, prefix: '/admin' },
  ];
  await expect(
    Fastify().register(passwordAuth, first).register(passwordAuth, second).ready(),
  ).rejects.toThrow(/realm/);
  const app = Fastify();
  for (const options of [first, second]) app.register((context) => passwordAuth(context, options));
  await app.ready();
  expect(warnings).toEqual([expect.stringContaining("realm: 'admin'")]);
});

test('a realm that no plug-in has, and signIn with nowhere to keep the login, are errors', async () => {
  const after = (app) => app.get('/typo', { preHandler: requireUser({ realm: 'admins' }) }, () => ({}));
  const site = request(await start(withAda(), { after }));
  await site.get('/typo').expect(500, /No passwordAuth with realm: 'admins'/);
  await site
    .post('/sign-in')
    .send({ id: 1, tag: 'any' })
    .expect(500, /has a session/);
});

test('the session plug-in may be registered afterwards, and onLogin may await its methods', async () => {
  const onLogin = async ({ session }) => {
    session.cookie.maxAge = 86_400_000;
    await session.save();
  };
  const browser = request.agent(await start(withAda({ onLogin }), { after: SESSIONS['@fastify/session'] }));
  // The second login sets the lifetime that its session has already.
  for (const _time of [1, 2]) {
    await browser
      .post('/auth/login')
      .send(ADA)
      .expect(200)
      .expect('Set-Cookie', /Expires=/);
  }
  await browser.get('/me').expect(200);
});

test('onLogin can take back the lifetime that @fastify/session carries into a new session', async () => {
  function onLogin({ body, session }) {
    if (body.remember) session.cookie.maxAge = 86_400_000;
    else Object.assign(session.cookie, { expires: null, originalMaxAge: null });
  }
  const browser = request.agent(await start(withAda({ onLogin }), { after: SESSIONS['@fastify/session'] }));
  for (const remember of [true, false, false, true]) {
    const reply = await browser.post('/auth/login').send({ ...ADA, remember });
    expect(reply.headers['set-cookie'][0].includes('Expires=')).toBe(remember);
    await browser.get('/me').expect(200);
  }
});

test('`prefix` moves the routes, and the rest of the app keeps its own parsers and error handler', async () => {
  const after = (app) => app.post('/echo', ({ body }) => body);
  const before = (app) =>
    app.setErrorHandler((error, _req, reply) => reply.status(418).send({ code: error.code }));
  const store = { ...storeWithAda(), findByUsername: () => Promise.reject(new Error('down')) };
  const site = request(await start(withAda({ store, prefix: '/api/account' }), { before, after }));
  await site.post('/api/account/login').send(ADA).expect(418, { code: 'SALTCELLAR_STORE_FAILED' });
  await site.post('/auth/login').send(ADA).expect(404);
  await site.post('/echo').send({ a: 1 }).expect(200, { a: 1 });
  await site
    .post('/echo')
    .type('form')
    .send({ a: 1 })
    .expect(418, { code: 'FST_ERR_CTP_INVALID_MEDIA_TYPE' });
});

test('broken JSON is not quoted back, and a logout may say that it is JSON with no body', async () => {
  const site = request(await start(withAda()));
  expect(
    (await site.post('/auth/login').type('json').send('{"password":hunter2}').expect(400)).text,
  ).not.toContain('hunter2');
  await site.post('/auth/logout').type('json').expect(204);
});

test('every route gets the user, and requireUser works as an onRequest hook and can redirect', async () => {
  function after(app) {
    app.get('/open', ({ user }) => ({ user }));
    app.get('/early', { onRequest: requireUser({ redirectTo: '/login' }) }, ({ user }) => ({ user }));
  }
  const site = request(await start(withAda({ bearer }), { after }));
  const { user, accessToken } = (await site.post('/auth/login').send(ADA)).body;
  for (const path of ['/open', '/early'])
    await site.get(path).auth(accessToken, { type: 'bearer' }).expect(200, { user });
  await site.get('/open').expect(200, {});
  await site.get('/early').expect(303).expect('Location', '/login');
});

test('an answer from onLogin holds the session back although a hook delays it', async () => {
  function before(app) {
    SESSIONS['@fastify/session'](app);
    app.addHook(
      'preSerialization',
      () => new Promise((resolve) => setTimeout(resolve, 20, { next: 'code' })),
    );
  }
  const browser = request.agent(
    await start(withAda({ onLogin: (_req, reply) => void reply.send({}) }), { before }),
  );
  await browser.post('/auth/login').send(ADA).expect(200, { next: 'code' });
  await browser.get('/me').expect(401);
});

test('mistakes fail at start-up', async () => {
  await expect(start(withAda({ basePath: '/x' }))).rejects.toThrow(/"prefix"/);
  await expect(start({})).rejects.toThrow(/"store"/);
  expect(() => requireUser({ headers: {} })).toThrow(/parentheses/);
});

export { Fastify as hostFastify };
