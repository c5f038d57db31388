import 'reflect-metadata';
import {
  BadRequestException,
  Body,
  Catch,
  Controller,
  HttpCode,
  HttpException,
  Inject,
  Injectable,
  Module,
  Post,
  Req,
  Res,
  Scope,
  UseGuards,
} from '@nestjs/common';
import { APP_FILTER, NestFactory, REQUEST } from '@nestjs/core';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createAuth, createHasher, type Login } from 'saltcellar';
import {
  CurrentLogin,
  CurrentUser,
  PasswordGuard,
  PasswordModule,
  PasswordService,
  Public,
  UserGuard,
} from 'saltcellar/nestjs';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CHEAP } from '../../packages/hasher/test/vectors.js';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { ADA_MODEL, UserModel } from './app-user-contract.js';
import { adapterContract } from './contract.js';
import { ADA, bearer, hasher, hashOf, NEW_PASSWORD, storeWithAda, TOKEN_SECRET } from './fixtures.js';

@Controller('auth')
class AuthController {
  @Inject(PasswordService) passwords;

  @UseGuards(PasswordGuard)
  @Post('login')
  @HttpCode(200)
  login(@CurrentUser() user) {
    return { user };
  }

  @UseGuards(PasswordGuard)
  @Post('resume')
  resume(@CurrentLogin() { id, tag }) {
    return this.passwords.resume({ id, tag });
  }

  @Post('register')
  async register(@Req() req, @Res({ passthrough: true }) res, @Body() { username, password }) {
    const { user } = await this.passwords.handle(req, res, (caller) =>
      this.passwords.register({ username, password, ...caller }),
    );
    return { user };
  }
}

function moduleWith(metadata) {
  @Module(metadata)
  class TestModule {}
  return TestModule;
}

describe.for([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
] as const)('on %s', ([, Platform]) => {
  async function start(metadata) {
    const root = moduleWith({ controllers: [AuthController], ...metadata });
    const app = await NestFactory.create(root, new Platform(), {
      logger: false,
      abortOnError: false,
      forceCloseConnections: true,
    });
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    return app.getUrl();
  }
  const login = (url, body: object = ADA) => request(url).post('/auth/login').send(body);

  adapterContract((options) => start({ imports: [PasswordModule.forRoot(options)] }), {
    servesRoutes: false,
  });

  @Injectable()
  class Users {
    rows = storeWithAda();
    findByUsername(username, call) {
      return this.rows.findByUsername(username, call);
    }
    replaceHash(change, call) {
      return this.rows.replaceHash(change, call);
    }
  }
  @Injectable()
  class Settings {
    @Inject(Users) store;
    createPasswordOptions() {
      return { store: this.store, hasher };
    }
  }
  const imports = [moduleWith({ providers: [Users, Settings], exports: [Users, Settings] })];

  test.for([
    ['a store class', () => PasswordModule.forRoot({ store: Users, hasher })],
    ['an imported store class', () => PasswordModule.forRoot({ store: Users, imports, hasher })],
    [
      'useFactory',
      () =>
        PasswordModule.forRootAsync({
          imports,
          inject: [Users],
          useFactory: async (store) => ({ store, hasher }),
        }),
    ],
    ['useClass', () => PasswordModule.forRootAsync({ imports, useClass: Settings })],
    ['useExisting', () => PasswordModule.forRootAsync({ imports, useExisting: Settings })],
  ] as const)('is configured by %s', async ([, configure]) => {
    await login(await start({ imports: [configure()] })).expect(200);
  });

  test('behind PasswordGuard, @CurrentUser() is what loadUser returns', async () => {
    const options = { store: storeWithAda(), hasher, loadUser: (id) => new UserModel(id) };
    await login(await start({ imports: [PasswordModule.forRoot(options)] })).expect(200, { user: ADA_MODEL });
  });

  describe('@CurrentLogin() behind UserGuard', () => {
    @UseGuards(UserGuard)
    @Controller()
    class LoginsController {
      @Public() @Post('current') current(@CurrentLogin() login) {
        return { login };
      }
      @UseGuards(PasswordGuard) @Post('proved') proved(@CurrentLogin() login) {
        return { login };
      }
    }

    async function setUp(options = {}) {
      const store = storeWithAda({ passwordChangedAt: new Date() });
      const url = await start({
        imports: [PasswordModule.forRoot({ store, hasher, bearer, upgrade: false, ...options })],
        controllers: [LoginsController],
      });
      const { id, tag } = (await createAuth({ store, hasher }).loginById({ id: 1 })) as Login<unknown>;
      const token = await bearer.sign({ saltcellar: { id, tag } });
      const post = (path) => request(url).post(path).auth(token, { type: 'bearer' });
      return { store, post, login: { id, tag } };
    }

    test('is the id and the tag, until the login ends', async () => {
      const { store, post, login } = await setUp();
      await post('/current').expect(201, { login });
      store.update(1, { disabled: true });
      await post('/current').expect(201, {});
    });

    test('is nothing once the password has expired', async () => {
      const { store, post } = await setUp({ policy: { maxAgeDays: 1 }, tokenSecret: TOKEN_SECRET });
      await post('/current').expect(201, /tag/);
      store.update(1, { passwordChangedAt: new Date(0) });
      await post('/current').expect(201, {});
    });

    test("gives way to PasswordGuard's result", async () => {
      const { post } = await setUp();
      const { body } = await post('/proved').send(ADA).expect(201);
      expect(body.login).toMatchObject({ ok: true, user: { username: 'ada' } });
    });
  });

  test("PasswordService has the flows for an app's own routes", async () => {
    let passwords;
    const sent = [];
    const options = {
      store: storeWithAda(),
      hasher,
      tokenSecret: TOKEN_SECRET,
      sendToken: (mail) => sent.push(mail),
    };
    const useFactory = (service) => (passwords = service);
    await start({
      imports: [PasswordModule.forRoot(options)],
      providers: [{ provide: 'probe', inject: [PasswordService], useFactory }],
    });

    await passwords.requestPasswordReset({ username: 'ada' });
    await passwords.flush();
    const login = await passwords.loginById({ id: 1 });
    const results = [
      await passwords.checkToken({ kind: 'password-reset', token: sent[0].token }),
      await passwords.verifyPassword({ id: 1, password: ADA.password }),
      await passwords.verifyPassword({ id: 1, password: 'wrong' }),
      await passwords.resume(login),
      await passwords.endSessions({ id: 1 }),
      await passwords.resume(login),
    ];
    expect(results.map(({ ok }) => ok)).toEqual([true, true, false, true, true, false]);
  });

  test('isGlobal reaches modules that do not import it', async () => {
    const metadata = (isGlobal) => ({
      controllers: [],
      imports: [
        PasswordModule.forRoot({ store: storeWithAda(), hasher, isGlobal }),
        moduleWith({ controllers: [AuthController] }),
      ],
    });
    await login(await start(metadata(true))).expect(200);
    await expect(start(metadata(false))).rejects.toThrow(/resolve/);
  });

  test('a request-scoped store is made for each request, and shares one hasher and throttle', async () => {
    const rows = storeWithAda();
    const seen = [];
    @Injectable({ scope: Scope.REQUEST })
    class PerRequest extends Users {
      override rows = rows;
      @Inject(REQUEST) request;
      override findByUsername(username, call) {
        seen.push(this.request.headers['x-mark']);
        return super.findByUsername(username, call);
      }
    }
    let timeCost = 0;
    const useFactory = (store) => ({
      store,
      hasher: createHasher({ current: { ...CHEAP, timeCost: ++timeCost } }),
    });
    const storeModule = moduleWith({ providers: [PerRequest], exports: [PerRequest] });
    const url = await start({
      imports: [PasswordModule.forRootAsync({ imports: [storeModule], inject: [PerRequest], useFactory })],
    });

    for (const mark of ['a', 'b']) await login(url).set('X-Mark', mark).expect(200);
    // The first login also reads its rehash back.
    expect(seen).toEqual(['a', 'a', 'b']);
    expect(await hashOf(rows)).toContain('t=1,');
    for (let guess = 0; guess < 10; guess++) await login(url, { ...ADA, password: 'wrong' }).expect(401);
    await login(url).expect(429);
  });

  test('PasswordService runs the flows, and `handle` turns a refusal into its status', async () => {
    const site = request(
      await start({ imports: [PasswordModule.forRoot({ store: storeWithAda(), hasher })] }),
    );
    const bob = { username: 'bob', password: NEW_PASSWORD };
    await site
      .post('/auth/register')
      .send({ ...bob, password: 'short' })
      .expect(422, /too-short/);
    await site.post('/auth/register').send(bob).expect(201).expect('Cache-Control', 'no-store');
    await site.post('/auth/register').send(bob).expect(409);
    await site
      .post('/auth/resume')
      .send(ADA)
      .expect(201, { ok: true, user: { id: 1, username: 'ada' } });
  });

  test("PasswordGuard and AuthGuard('local') hand over a two-factor account's pending token", async () => {
    const key = 'JBSWY3DPEHPK3PXP';
    @Injectable()
    class Local extends PassportStrategy(PasswordStrategy) {
      constructor(@Inject(PasswordService) auth) {
        super({ auth });
      }
      validate = (user) => user;
    }
    class LocalGuard extends AuthGuard('local') {
      override handleRequest(error, user) {
        if (error) throw new HttpException({ token: error.token }, error.status);
        return user;
      }
    }
    @Controller()
    class Steps {
      @Inject(PasswordService) passwords;
      @UseGuards(LocalGuard) @Post('passport') first() {}
      @Post('code') code(@Body() { token, code }) {
        return this.passwords.verifySecondFactor({ token, code });
      }
    }
    for (const path of ['/auth/login', '/passport']) {
      const passwords = PasswordModule.forRoot({
        store: storeWithAda({ secondFactor: key }),
        hasher,
        secondFactor,
        tokenSecret: TOKEN_SECRET,
      });
      const site = request(
        await start({ imports: [passwords], providers: [Local], controllers: [AuthController, Steps] }),
      );
      const { token } = (await site.post(path).send(ADA).expect(403)).body;
      await site
        .post('/code')
        .send({ token, code: codeOf(key) })
        .expect(201, /"ok":true/);
    }
  });

  test("a filter for Nest's own 400 does not get the refusals of PasswordGuard, whose body differs", async () => {
    @Catch(BadRequestException)
    class Validation {
      catch = (_error, host) => host.switchToHttp().getResponse().status(418).send({});
    }
    const imports = [PasswordModule.forRoot({ store: storeWithAda(), hasher })];
    await login(
      await start({ imports, providers: [{ provide: APP_FILTER, useClass: Validation }] }),
      {},
    ).expect(400);
  });

  test("AuthGuard('local') works with the strategy, and a subclass's validate has the last word", async () => {
    let isWelcome = true;
    @Injectable()
    class Local extends PassportStrategy(PasswordStrategy) {
      constructor(@Inject(PasswordService) auth) {
        super({ auth });
      }
      validate(user) {
        return isWelcome && { ...user, validated: true };
      }
    }
    @Controller('auth')
    class PassportController {
      @UseGuards(AuthGuard('local'))
      @Post('login')
      login(@CurrentUser() user) {
        return user;
      }
    }
    const passwords = PasswordModule.forRoot({ store: storeWithAda(), hasher });
    const url = await start({ imports: [passwords], providers: [Local], controllers: [PassportController] });

    await login(url).expect(201, { id: 1, username: 'ada', validated: true });
    await login(url, {}).expect(400);
    isWelcome = false;
    await login(url).expect(401);
    isWelcome = true;
    for (let guess = 0; guess < 10; guess++) await login(url, { ...ADA, password: 'wrong' }).expect(401);
    await login(url).expect(429);
  });
});
