// One set-up under test, in a process of its own: POST /auth/login, and a 4 KB file at /static.txt.
import { createHmac, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import http from 'node:http';
import { join } from 'node:path';
import express from 'express';

const { setUp, current, rows, staticFolder, options } = JSON.parse(process.argv[2]);

/** Every name beginning "user" is an account, so that no two clients share a throttle count. */
const rowOf = (name) => (name.startsWith('user') ? rows.user : rows[name]);

async function saltcellarOptions() {
  const { createHasher } = await import('saltcellar');
  const store = {
    findByUsername: async (name) =>
      rowOf(name) && { id: name, user: { name }, stamp: 'stamp', ...rowOf(name) },
    findById: (id) => store.findByUsername(id),
    replaceHash: async () => false,
  };
  return { store, hasher: createHasher({ current }), ...options };
}

async function withPassport(app, strategy) {
  const { default: passport } = await import('passport');
  passport.use(strategy);
  app.post('/auth/login', express.json(), passport.authenticate('local', { session: false }), (req, res) =>
    res.json({ user: req.user }),
  );
}

/** What tutorials teach: passport-local, with a call to an Argon2 package in its callback. */
async function usualRecipe(app, engine) {
  const [{ Strategy }, { verify }] = await Promise.all([import('passport-local'), import(engine)]);
  const check = (name, password, done) =>
    void verify(rowOf(name).hash, password).then((ok) => done(null, ok && { name }), done);
  await withPassport(app, new Strategy(check));
}

const ON_EXPRESS = {
  'passport-local + argon2': (app) => usualRecipe(app, 'argon2'),
  'passport-local + @node-rs/argon2': (app) => usualRecipe(app, '@node-rs/argon2'),

  async 'saltcellar/express'(app) {
    const { passwordAuth } = await import('saltcellar/express');
    app.use(passwordAuth(await saltcellarOptions()));
  },

  async 'saltcellar/passport'(app) {
    const { PasswordStrategy } = await import('saltcellar/passport');
    await withPassport(app, new PasswordStrategy(await saltcellarOptions()));
  },

  async 'saltcellar/nestjs'(app) {
    const { Controller, HttpCode, Module, Post, UseGuards } = await import('@nestjs/common');
    const { NestFactory } = await import('@nestjs/core');
    const { ExpressAdapter } = await import('@nestjs/platform-express');
    const { CurrentUser, PasswordGuard, PasswordModule } = await import('saltcellar/nestjs');
    class Login {
      login(user) {
        return { user };
      }
    }
    // Decorators by hand, since this is plain JavaScript.
    const method = Object.getOwnPropertyDescriptor(Login.prototype, 'login');
    for (const decorate of [Post('login'), HttpCode(200), UseGuards(PasswordGuard)])
      decorate(Login.prototype, 'login', method);
    CurrentUser()(Login.prototype, 'login', 0);
    Controller('auth')(Login);
    const root = {
      module: class App {},
      imports: [PasswordModule.forRoot(await saltcellarOptions())],
      controllers: [Login],
    };
    Module({})(root.module);
    await (await NestFactory.create(root, new ExpressAdapter(app), { logger: false })).init();
  },
};

const readStatic = () => readFile(join(staticFolder, 'static.txt'));

/** Each resolves to a listener for Node's server. */
const OTHER_HOSTS = {
  async 'saltcellar/fastify'() {
    const [{ fastify }, { passwordAuth }] = await Promise.all([
      import('fastify'),
      import('saltcellar/fastify'),
    ]);
    const app = fastify({ trustProxy: 'loopback' }).get('/static.txt', readStatic);
    await app.register(passwordAuth, await saltcellarOptions()).ready();
    return (request, response) => app.routing(request, response);
  },

  async 'saltcellar/fetch'() {
    const [{ Hono }, { getRequestListener }] = await Promise.all([
      import('hono'),
      import('@hono/node-server'),
    ]);
    const { passwordAuth } = await import('saltcellar/fetch');
    // Fetch has no session, so it alone pays for a token: the least one that is signed.
    const key = randomBytes(32);
    const seal = (text) => createHmac('sha256', key).update(text).digest('hex') + text;
    const bearer = {
      sign: (claims) => seal(Buffer.from(JSON.stringify(claims)).toString('base64url')),
      verify: (token) =>
        token === seal(token.slice(64)) && JSON.parse(Buffer.from(token.slice(64), 'base64url')),
    };
    const login = passwordAuth({ ...(await saltcellarOptions()), bearer });
    const app = new Hono()
      .get('/static.txt', async (context) => context.body(await readStatic()))
      .post('/auth/*', ({ req }) => login.handle(req.raw, { ip: req.header('X-Forwarded-For') }));
    return getRequestListener(app.fetch);
  },
};

async function onExpress() {
  const app = express().set('trust proxy', 'loopback').use(express.static(staticFolder));
  await ON_EXPRESS[setUp](app);
  return app;
}

const server = http.createServer({ keepAliveTimeout: 600_000 }, await (OTHER_HOSTS[setUp] ?? onExpress)());
await once(server.listen({ port: 0, host: '127.0.0.1', backlog: 1024 }), 'listening');
process.send(server.address().port);
process.on('message', () => process.send(process.resourceUsage()));
// An ordinary exit would first finish every hash that a recipe has queued.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
