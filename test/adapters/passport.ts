import express from 'express';
import session from 'express-session';
import { Passport } from 'passport';
import oldPassport from 'passport-oldest';
import { createAuth } from 'saltcellar';
import { requireUser } from 'saltcellar/express';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { ADA_MODEL, twinStores, UserModel } from './app-user-contract.js';
import { adapterContract } from './contract.js';
import { hangUpContract } from './failure-contract.js';
import { ADA, answerErrors, hasher, NEW_PASSWORD, serve, storeWithAda, TOKEN_SECRET } from './fixtures.js';

function appWith(strategy, authenticateOptions) {
  const passport = new Passport().use(strategy);
  passport.serializeUser(strategy.serializeUser);
  passport.deserializeUser(strategy.deserializeUser);
  const app = express().use(express.json(), express.urlencoded({ extended: true }));
  app.use(session({ secret: 'test', resave: false, saveUninitialized: false }), passport.session());
  app.post('/auth/login', passport.authenticate('local', authenticateOptions), (req, res) =>
    res.json({ user: req.user }),
  );
  app.get('/me', (req, res) =>
    res.status(req.user ? 200 : 401).json({ user: req.user, messages: req.session.messages }),
  );
  return { app, passport };
}

async function setUp({ options = {}, authenticate = {}, validate, extend = (_parts) => {} } = {}) {
  const store = storeWithAda();
  const auth = createAuth({ store, hasher });
  const strategy = new PasswordStrategy({ auth, ...options }, validate);
  const { app, passport } = appWith(strategy, authenticate);
  extend({ app, passport, auth, strategy });
  const browser = request.agent(await serve(app.use(answerErrors)));
  return { auth, store, browser, login: (body: object = ADA) => browser.post('/auth/login').send(body) };
}

test.for([
  ['0.5', oldPassport.Passport],
  ['0.7', Passport],
])('on Passport %s, signIn gives the session a new id, and signOut ends it', async ([, Authenticator]) => {
  const auth = createAuth({ store: storeWithAda(), hasher });
  const strategy = new PasswordStrategy({ auth });
  const passport = new Authenticator().use(strategy);
  passport.serializeUser(strategy.serializeUser);
  passport.deserializeUser(strategy.deserializeUser);
  const app = express().use(
    express.json(),
    session({ secret: 'test', resave: false, saveUninitialized: true }),
  );
  app.use(passport.initialize(), passport.session());
  app.post('/login', passport.authenticate('local'), (_req, res) => res.end());
  app.post('/sign-in', async (req, res) =>
    res.json(await strategy.signIn(req, await auth.loginById({ id: 1 }))),
  );
  app.post('/sign-out', async (req, res) => res.json(await strategy.signOut(req)));
  app.get('/me', (req, res) => res.sendStatus(req.user ? 200 : 401));
  const url = await serve(app);

  for (const path of ['/login', '/sign-in']) {
    const browser = request.agent(url);
    const [planted] = (await browser.get('/me').expect(401)).headers['set-cookie'][0].split(';');
    await browser.post(path).send(ADA).expect(200);
    await browser.get('/me').expect(200);
    await request(url).get('/me').set('Cookie', planted).expect(401);
    await browser.post('/sign-out').expect(200);
    await browser.get('/me').expect(401);
  }
});

describe('PasswordStrategy', () => {
  adapterContract((options) => serve(appWith(new PasswordStrategy(options), {}).app.use(answerErrors)), {
    servesRoutes: false,
  });

  hangUpContract(({ options: { store }, handler }) => {
    const { app } = appWith(new PasswordStrategy({ store, hasher }), {});
    return serve(app.get('/guarded', requireUser(), (_req, res) => res.json(handler())));
  });

  test.for([
    ['the same object', (user) => user],
    ['a copy with `id`', ({ id }) => ({ id: String(id) })],
    ['a document with `_id`', ({ id }) => ({ _id: { toString: () => String(id) } })],
    ['a row with `Id`', ({ id }) => ({ Id: id })],
  ] as const)('a later req.login with %s keeps a session that a password change ends', async ([, copy]) => {
    const { auth, browser, login } = await setUp({
      extend({ app, passport }) {
        passport.serializeUser((_user, done) => done(null, 'own record'));
        passport.deserializeUser((record, done) => done(null, { record }));
        app.post('/link', (req, res) => req.login(copy(req.user), () => res.end()));
        app.post('/switch', (req, res) => req.login({ id: 2 }, () => res.end()));
      },
    });
    await login().expect(200);
    await browser.post('/link').expect(200);
    await browser.get('/me').expect(200, { user: { id: 1, username: 'ada' } });
    await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD });
    await browser.get('/me').expect(401);

    await login({ ...ADA, password: NEW_PASSWORD }).expect(200);
    await browser.post('/switch').expect(200);
    await browser.get('/me').expect(200, { user: { record: 'own record' } });
  });

  test.for([
    ['is right', {}],
    ['still needs a code', { secondFactor: 'JBSWY3DPEHPK3PXP' }],
  ] as const)('a custom callback gets a new session id once the password %s', async ([, account]) => {
    const options = { store: storeWithAda(account), hasher, secondFactor, tokenSecret: TOKEN_SECRET };
    const { app, passport } = appWith(new PasswordStrategy(options), {});
    app.get('/session', (req, res) => res.json(Object.assign(req.session, req.query)));
    app.post('/first', (req, res) =>
      passport.authenticate('local', () => res.json(Object.assign(req.session, { pending: 'ada' })))(
        req,
        res,
      ),
    );
    const url = await serve(app);
    const planted = (await request(url).get('/session').query({ cart: 'tea' })).headers['set-cookie'];
    const own = await request(url).post('/first').set('Cookie', planted).send(ADA);
    expect(own.body).toMatchObject({ cart: 'tea', pending: 'ada' });
    expect((await request(url).get('/session').set('Cookie', planted)).body.pending).toBeUndefined();
  });

  test('loadUser gives the user at login, in the callback, after signIn and on later requests', async () => {
    const loadUser = vi.fn((id) => new UserModel(id));
    const { browser, login } = await setUp({
      options: { loadUser },
      validate: (user, done) => done(null, user instanceof UserModel && user),
      extend: ({ app, auth, strategy }) =>
        app.post('/own', async (req, res) => {
          await strategy.signIn(req, await auth.loginById({ id: 1 }));
          res.json(req.user);
        }),
    });
    await login().expect(200, { user: ADA_MODEL });
    await browser.post('/own').expect(200, ADA_MODEL);
    await browser.get('/me').expect(200, { user: ADA_MODEL });
    loadUser.mockReturnValue(null);
    await browser.get('/me').expect(401);
  });

  test('signIn keeps a login from loginById until a password is set, and throws for a refusal', async () => {
    const { auth, store, browser } = await setUp({
      extend: ({ app, auth, strategy }) =>
        app.post('/oauth', async (req, res, next) =>
          strategy.signIn(req, await auth.loginById({ id: 1 })).then(() => res.end(), next),
        ),
    });
    store.update(1, { hash: null });
    await browser.post('/oauth').expect(200);
    await browser.get('/me').expect(200);
    await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD });
    await browser.get('/me').expect(401);
    store.update(1, { disabled: true });
    await browser.post('/oauth').expect(500, /a login that succeeded/);
  });

  test("with two strategies, each reads only its own realm's sessions", async () => {
    const { members, admins } = await twinStores();
    const { app, passport } = appWith(new PasswordStrategy({ store: members, hasher }), {});
    const adminStrategy = new PasswordStrategy({ store: admins, hasher, realm: 'admin' });
    passport.use('admin', adminStrategy).deserializeUser(adminStrategy.deserializeUser);
    app.post('/admin/login', passport.authenticate('admin'), (_req, res) => res.end());
    const browser = request.agent(await serve(app));
    for (const [path, kind] of [
      ['/admin/login', 'admin'],
      ['/auth/login', 'member'],
    ]) {
      await browser.post(path).send(ADA).expect(200);
      expect((await browser.get('/me')).body.user.kind).toBe(kind);
    }
  });

  test("req.login for another table's user with the same id never keeps a realm's login", async () => {
    const { members, admins } = await twinStores();
    const { app, passport } = appWith(new PasswordStrategy({ store: members, hasher }), {});
    const adminStrategy = new PasswordStrategy({ store: admins, hasher, realm: 'admin' });
    passport.use('admin', adminStrategy).deserializeUser(adminStrategy.deserializeUser);
    app.post('/admin/login', passport.authenticate('admin'), (_req, res) => res.end());
    app.post('/again', (req, res) => req.login(req.user, (error) => res.json(error?.message ?? 'ok')));
    app.post('/oauth', (req, res) =>
      req.login({ id: 1, kind: 'member' }, (error) => res.json(error?.message ?? 'ok')),
    );
    const browser = request.agent(await serve(app));
    await browser.post('/admin/login').send(ADA).expect(200);
    await browser.post('/again').expect(200, '"ok"');
    await browser.post('/oauth').expect(200, /Log out first/);
    await browser.get('/me').expect(401);
  });

  test('a session survives its own rehash, and ends on a password change', async () => {
    const { auth, browser, login } = await setUp();
    await login().expect(200);
    await browser.get('/me').expect(200, { user: { id: 1, username: 'ada' } });
    await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD });
    await browser.get('/me').expect(401);
  });

  test('a session is refused during a lockout, and works again after it', async () => {
    const { store, browser, login } = await setUp();
    await login().expect(200);
    store.update(1, { lockedUntil: new Date(Date.now() + 3_600_000) });
    for (let visit = 0; visit < 2; visit++) await browser.get('/me').expect(401);
    store.update(1, { lockedUntil: null });
    await browser.get('/me').expect(200);
  });

  test("a session is refused by another tenant's pages, and goes on for its own", async () => {
    const store = storeWithAda({ scope: 'acme' });
    const strategy = new PasswordStrategy({ store, hasher, scope: (req) => req.headers['x-tenant'] });
    const browser = request.agent(await serve(appWith(strategy, {}).app));
    await browser.post('/auth/login').set('X-Tenant', 'acme').send(ADA).expect(200);
    await browser.get('/me').set('X-Tenant', 'globex').expect(401);
    await browser.get('/me').expect(401);
    await browser.get('/me').set('X-Tenant', 'acme').expect(200);
  });

  test('a body that arrives as a Buffer is read', async () => {
    const passport = new Passport().use(new PasswordStrategy({ store: storeWithAda(), hasher }));
    const app = express().use(
      express.raw({ type: '*/*' }),
      passport.authenticate('local', { session: false }),
      (req, res) => res.json(req.user),
    );
    await request(await serve(app))
      .post('/')
      .send(ADA)
      .expect(200, { id: 1, username: 'ada' });
  });

  test('a multipart body is named as the cause', async () => {
    const { browser } = await setUp({
      authenticate: { failureMessage: true },
    });
    await browser.post('/auth/login').field(ADA).expect(400);
    expect((await browser.get('/me')).body.messages).toEqual([expect.stringContaining('multipart')]);
  });

  test('works with failureRedirect, failureMessage and badRequestMessage', async () => {
    const { browser, login } = await setUp({
      options: { badRequestMessage: 'Fill both in' },
      authenticate: { failureRedirect: '/again', failureMessage: true },
    });
    await login({ ...ADA, password: 'wrong' })
      .expect(302)
      .expect('Location', '/again');
    await login({}).expect(302);
    expect((await browser.get('/me')).body.messages).toEqual([
      'The username or password is wrong.',
      'Fill both in',
    ]);
  });

  test('a two-factor account hands its pending token to a custom callback, and signIn ends the login', async () => {
    const key = 'JBSWY3DPEHPK3PXP';
    const auth = createAuth({
      store: storeWithAda({ secondFactor: key }),
      hasher,
      secondFactor,
      tokenSecret: TOKEN_SECRET,
    });
    const strategy = new PasswordStrategy({ auth });
    const { app, passport } = appWith(strategy, {});
    app.post('/first', (req, res) =>
      passport.authenticate('local', (_error, _user, info, status) => res.status(status).json(info))(
        req,
        res,
      ),
    );
    app.post('/second', async (req, res) =>
      res.json(await strategy.signIn(req, await auth.verifySecondFactor(req.body))),
    );
    const browser = request.agent(await serve(app));
    const { token } = (await browser.post('/first').send(ADA).expect(403)).body;
    await browser.get('/me').expect(401);
    await browser.post('/second').send({ token, code: codeOf(key) });
    await browser.get('/me').expect(200);
  });

  test('works with failWithError', async () => {
    const { login } = await setUp({ authenticate: { failWithError: true } });
    await login({ ...ADA, password: 'wrong' }).expect(401, { caught: 'Unauthorized' });
    await login({}).expect(400, { caught: 'Bad Request' });
  });

  test('the callback gets the request and the user, never the password, and may refuse', async () => {
    const validate = (req, user, done) => done(null, !req.query.refuse && { ...user, via: req.path });
    const { browser, login } = await setUp({ options: { passReqToCallback: true }, validate });
    await login().query({ refuse: 1 }).expect(401);
    await login().expect(200, { user: { id: 1, username: 'ada', via: '/auth/login' } });
    await browser.get('/me').expect(200);
  });

  test("passport-local's (username, password, done) callback is refused at start-up", () => {
    const verify = (_username, _password, done) => done(null, true);
    expect(() => new PasswordStrategy({ store: storeWithAda() }, verify)).toThrow(/\(user, done\)/);
  });

  test("another strategy's users go to the app's own serializers", async () => {
    const { browser } = await setUp({
      extend({ app, passport }) {
        passport.serializeUser((user, done) => done(null, user.name));
        passport.deserializeUser((name, done) => done(null, { name }));
        app.post('/sso', (req, res) => req.login({ name: 'bob' }, () => res.end()));
      },
    });
    await browser.post('/sso').expect(200);
    await browser.get('/me').expect(200, { user: { name: 'bob' } });
  });

  test('signIn carries the session over a password change', async () => {
    const { browser, login } = await setUp({
      extend: ({ app, auth, strategy }) =>
        app.post('/change', async (req, res) => {
          await strategy.signIn(req, await auth.changePassword({ id: req.user.id, ...req.body }));
          res.end();
        }),
    });
    await login().expect(200);
    await browser
      .post('/change')
      .send({ currentPassword: ADA.password, newPassword: NEW_PASSWORD })
      .expect(200);
    await browser.get('/me').expect(200);
  });
});
