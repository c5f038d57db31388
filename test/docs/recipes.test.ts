// Runs the recipes of docs/existing-app.md, and the sanitiser's fix in docs/from-bcrypt.md, as they are written.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Auth } from '@auth/core';
import { Module } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import express from 'express';
import { createAuth } from 'saltcellar';
import { passwordAuth } from 'saltcellar/express';
import { PasswordModule, UserGuard } from 'saltcellar/nestjs';
import request from 'supertest';
import ts from 'typescript5';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import xssClean from 'xss-clean';
import {
  ADA,
  bearer,
  hasher,
  NEW_PASSWORD,
  serve,
  storeWithAda,
  TOKEN_SECRET,
} from '../adapters/fixtures.js';
import { ROOT, writeFiles } from '../support/shell.js';

beforeEach(() => {
  for (const name of ['SESSION_SECRET', 'JWT_SECRET', 'TOKEN_SECRET']) vi.stubEnv(name, TOKEN_SECRET);
});
afterEach(() => void vi.unstubAllEnvs().unstubAllGlobals());

/** Imports the block that begins with this file name. Its `./store.js` is `store`. */
async function importRecipe(page, name, store = storeWithAda()) {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const code = text.split(`\n// ${name}\n`)[1].split('\n```')[0];
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2023,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  mkdirSync(join(import.meta.dirname, '../tmp'), { recursive: true });
  const folder = mkdtempSync(join(import.meta.dirname, '../tmp/recipe-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, {
    'recipe.js': ts.transpileModule(code, { compilerOptions }).outputText,
    'store.js': 'export const store = globalThis.recipeStore;',
    'bearer.js': 'export const bearer = globalThis.recipeBearer;',
  });
  vi.stubGlobal('recipeStore', store).stubGlobal('recipeBearer', bearer);
  return import(join(folder, 'recipe.js'));
}

const changePasswordOf = (store) =>
  createAuth({ store, hasher }).setPassword({ id: 1, newPassword: 'walnut harbor drizzle' });

test('an OAuth user sets a first password, and only a first one', async () => {
  vi.stubGlobal('accountIdFromProvider', () => 1);
  const store = storeWithAda({ hash: null });
  const url = await serve((await importRecipe('existing-app.md', 'oauth.ts', store)).app);
  const [here, there] = [request.agent(url), request.agent(url)];
  const setFirst = (browser, newPassword = NEW_PASSWORD) =>
    browser.post('/first-password').send({ newPassword });

  await setFirst(here).expect(401);
  for (const browser of [here, there]) await browser.get('/oauth/callback').expect(302);
  await setFirst(here, 'short').expect(422, /too-short/);
  await setFirst(here).expect(204);
  await setFirst(there).expect(401);
  await setFirst(here).expect(403);
  await here
    .post('/auth/change-password')
    .send({ currentPassword: NEW_PASSWORD, newPassword: 'walnut harbor drizzle' })
    .expect(200);

  store.update(1, { disabled: true });
  await there.get('/oauth/callback').expect(403);
});

test('an account with no password can set one through the reset mail', async () => {
  const sendToken = vi.fn();
  const auth = createAuth({
    store: storeWithAda({ hash: null }),
    hasher,
    tokenSecret: TOKEN_SECRET,
    sendToken,
  });
  await auth.requestPasswordReset({ username: 'ada' });
  await auth.flush();
  await auth.resetPassword({ token: sendToken.mock.calls[0][0].token, newPassword: NEW_PASSWORD });
  expect(await auth.login({ ...ADA, password: NEW_PASSWORD })).toMatchObject({ ok: true });
});

test("a Nest app's own routes log in, refresh, and log one device out", async () => {
  const { SessionController } = await importRecipe('nestjs.md', 'own-routes.ts');
  const options = { store: storeWithAda(), hasher, bearer, tokenSecret: TOKEN_SECRET, devices: true };
  @Module({
    imports: [PasswordModule.forRoot(options)],
    controllers: [SessionController],
    providers: [{ provide: APP_GUARD, useClass: UserGuard }],
  })
  class AppModule {}
  const app = await NestFactory.create(AppModule, { logger: false, forceCloseConnections: true });
  await app.listen(0, '127.0.0.1');
  onTestFinished(() => app.close());
  const site = request(await app.getUrl());
  const login = (password) => site.post('/session/login').send({ email: 'ada', password });
  const refresh = (tokens) => site.post('/session/refresh').send({ refresh: tokens.refresh });
  const logout = ({ token }) => site.post('/session/logout').auth(token, { type: 'bearer' });

  await login('wrong').expect(401, /invalid-credentials/);
  const first = (await login(ADA.password).expect(201)).body;
  const otherDevice = (await login(ADA.password).expect(201)).body;
  const next = (await refresh(first).expect(201)).body;
  await logout(next).expect(201);
  await logout(first).expect(401);
  await refresh(next).expect(400);
  await refresh(otherDevice).expect(201);
});

test("an Express app's own routes log in, refresh, and log one device out", async () => {
  const { app } = await importRecipe('existing-app.md', 'own-api.ts');
  const { acceptTokenScheme } = await importRecipe('existing-app.md', 'token-scheme.js');
  const site = request(await serve(express().use(acceptTokenScheme, app)));
  const login = (password) => site.post('/v1/login').send({ email: 'ada', password });
  const post = (route, { refresh }) => site.post(`/v1/${route}`).send({ refresh });
  const me = ({ access }, scheme = 'Bearer') =>
    site.get('/v1/me').set('Authorization', `${scheme} ${access}`);

  await site.get('/v1/me').expect(401);
  await login('wrong').expect(401, { code: 'invalid-credentials' });
  const first = (await login(ADA.password).expect(200)).body;
  const otherDevice = (await login(ADA.password).expect(200)).body;
  const next = (await post('refresh', first).expect(200)).body;
  await me(next, 'Token').expect(200, { id: 1, username: 'ada' });
  await post('logout', next).expect(204);
  await me(next).expect(401);
  await post('refresh', next).expect(401);
  await me(otherDevice).expect(200);

  let tokens = otherDevice;
  for (let count = 0; count < 100; count++) tokens = (await post('refresh', tokens).expect(200)).body;
  await post('refresh', tokens).expect(429, { code: 'throttled' }).expect('Retry-After', /^\d+$/);
});

test("an app's own JWT ends with the password", async () => {
  const store = storeWithAda();
  const site = request(await serve((await importRecipe('existing-app.md', 'own-jwt.ts', store)).app));
  await site
    .post('/login')
    .send({ ...ADA, password: 'wrong' })
    .expect(401);
  const { token } = (await site.post('/login').send(ADA).expect(200)).body;
  const me = (given) => site.get('/me').auth(given, { type: 'bearer' });
  await me(token).expect(200, { id: 1, username: 'ada' });
  await me(token.slice(0, -5)).expect(401);
  await changePasswordOf(store);
  await me(token).expect(401);
});

test('a member is no administrator until that login too', async () => {
  const { app, admins } = await importRecipe('existing-app.md', 'realms.ts');
  const root = { username: 'root', password: NEW_PASSWORD };
  await createAuth({ store: admins }).register(root);
  const browser = request.agent(await serve(app));
  await browser.post('/auth/login').send(ADA).expect(200);
  await browser.get('/admin/me').expect(401);
  await browser.post('/admin/auth/login').send(root).expect(200);
  await browser.get('/admin/me').expect(200, /root/);
  await browser.get('/me').expect(200, /ada/);
});

test('"remember me" gives the cookie thirty days, and only when it is asked for', async () => {
  const site = request(await serve((await importRecipe('existing-app.md', 'remember-me.ts')).app));
  const cookieFor = async (fields) =>
    (
      await site
        .post('/auth/login')
        .type('form')
        .send({ ...ADA, ...fields })
        .expect(200)
    ).headers['set-cookie'][0];
  expect(await cookieFor({})).not.toContain('Expires');
  const expires = Date.parse(/Expires=([^;]+)/.exec(await cookieFor({ remember: 'on' }))[1]);
  expect(Math.round((expires - Date.now()) / 86_400_000)).toBe(30);
});

test("Auth.js's Credentials provider logs in, and its session ends with the password", async () => {
  const store = storeWithAda();
  const { config } = await importRecipe('existing-app.md', 'auth-js.ts', store);
  const errors = [];
  const settings = {
    secret: TOKEN_SECRET,
    trustHost: true,
    logger: { error: ({ type }) => errors.push(type) },
  };
  const cookies = new Map();
  async function call(path, fields?) {
    const headers = { Cookie: [...cookies.values()].join('; '), 'X-Forwarded-For': '203.0.113.7' };
    const init = fields ? { method: 'POST', body: new URLSearchParams(fields) } : {};
    const reply = await Auth(new Request(`http://localhost/auth/${path}`, { headers, ...init }), {
      ...config,
      ...settings,
    });
    for (const cookie of reply.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
    return fields ? undefined : reply.json();
  }

  const { csrfToken } = await call('csrf');
  await call('callback/credentials', { csrfToken, ...ADA, password: 'wrong' });
  expect(await call('session')).toBeNull();
  await call('callback/credentials', { csrfToken, ...ADA });
  expect(await call('session')).toMatchObject({ user: { name: 'ada' } });
  await changePasswordOf(store);
  expect(await call('session')).toBeNull();
  expect(errors).toEqual(['CredentialsSignin']);
});

test('a password that xss-clean changed before it was hashed needs the fix, with or without xss-clean', async () => {
  const { escapePasswords } = await importRecipe('from-bcrypt.md', 'escape-passwords.js');
  const typed = { username: 'ada', password: ' 1 < 2 & "3" > \'0\' ' };
  const oldRequest = { body: typed };
  xssClean()(oldRequest, {}, () => undefined);
  const hash = await hasher.hash(oldRequest.body.password);
  // xss-clean assigns `req.query`, which Express 5 forbids, so it is given the body alone.
  const cleanBody = (req, res, next) => {
    const holder = { body: req.body };
    xssClean()(holder, res, () => undefined);
    req.body = holder.body;
    next();
  };

  for (const [middleware, status] of [
    [[], 401],
    [[escapePasswords], 200],
    [[cleanBody, escapePasswords], 200],
  ] as const) {
    const app = express().use(
      express.json(),
      ...middleware,
      passwordAuth({ store: storeWithAda({ hash }), hasher }),
    );
    await request(await serve(app))
      .post('/auth/login')
      .send(typed)
      .expect(status);
  }
});
