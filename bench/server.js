// One set-up under test, in a process of its own: POST /auth/login, and a 4 KB file at /static.txt.
import express from 'express';

const { setUp, current, rows, staticFolder, options } = JSON.parse(process.argv[2]);

/** Every name beginning "user" is an account, so that no two clients share a throttle count. */
const rowOf = (name) => (name.startsWith('user') ? rows.user : rows[name]);

async function saltcellarOptions() {
  const { createHasher } = await import('saltcellar');
  const store = {
    findByUsername: async (name) =>
      rowOf(name) && { id: name, user: { name }, stamp: 'stamp', ...rowOf(name) },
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

const SET_UPS = {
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

const app = express().set('trust proxy', 'loopback').use(express.static(staticFolder));
await SET_UPS[setUp](app);
const server = app.listen({ port: 0, host: '127.0.0.1', backlog: 1024 }, () =>
  process.send(server.address().port),
);
server.keepAliveTimeout = 600_000;
process.on('message', () => process.send(process.resourceUsage().maxRSS / 1024));
process.on('disconnect', () => process.exit());
