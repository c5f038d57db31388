import 'reflect-metadata';
import fastifyCookie from '@fastify/cookie';
import secureSession from '@fastify/secure-session';
import fastifySession from '@fastify/session';
import {
  Catch,
  Controller,
  Get,
  Header,
  HttpException,
  Inject,
  Module,
  Post,
  Req,
  Scope,
  UnauthorizedException,
  UseGuards,
  ValidationPipe,
  VersioningType,
} from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { JwtService } from '@nestjs/jwt';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import session from 'express-session';
import {
  CurrentUser,
  PasswordController,
  PasswordGuard,
  PasswordModule,
  PasswordService,
  Public,
  UserGuard,
} from 'saltcellar/nestjs';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { adapterContract } from './contract.js';
import { checkpoint, hangUpContract } from './failure-contract.js';
import { letServerRun, startRequest } from './raw-requests.js';
import { ADA, bearer, hasher, sessionStore, storeWithAda, TOKEN_SECRET } from './fixtures.js';
import { routesContract } from './routes-contract.js';

@Controller('auth')
class AuthController extends PasswordController {}

@Controller()
class PagesController {
  @Get('me') me(@CurrentUser() user) {
    return user;
  }
  @Public() @Get('session') session(@Req() { session, query }) {
    Object.assign(session, query);
    return session.data?.() ?? { ...session };
  }
}

const SESSIONS = {
  'express-session': (app) =>
    app.use(session({ secret: 'test', resave: false, saveUninitialized: false, store: sessionStore })),
  async '@fastify/session'(app) {
    await app.register(fastifyCookie);
    await app.register(fastifySession, {
      secret: TOKEN_SECRET,
      cookie: { secure: false },
      store: sessionStore,
    });
  },
  '@fastify/secure-session': (app) =>
    app.register(secureSession, { key: Buffer.alloc(32, 7), cookie: { path: '/' } }),
};

describe.for([
  ['Express', ExpressAdapter, [['express-session', 'store']]],
  [
    'Fastify',
    FastifyAdapter,
    [
      ['@fastify/session', 'store'],
      ['@fastify/secure-session', 'cookie'],
    ],
  ],
] as const)('PasswordController on %s', ([, Platform, engines]) => {
  /** Always under the strictest global pipe, with `UserGuard` as the global guard unless `providers` is given. */
  async function start(options, { prepare = (_app): unknown => undefined, ...metadata } = {}) {
    @Module({
      imports: [
        PasswordModule.forRoot({ ...(!options.auth && { store: storeWithAda(), hasher }), ...options }),
      ],
      controllers: [AuthController, PagesController],
      providers: [{ provide: APP_GUARD, useClass: UserGuard }],
      ...metadata,
    })
    class AppModule {}
    const app = await NestFactory.create(AppModule, new Platform(), {
      logger: false,
      abortOnError: false,
      forceCloseConnections: true,
    });
    app.useGlobalPipes(new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true }));
    await Promise.resolve(prepare(app));
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    return app.getUrl();
  }

  adapterContract((options) => start(options));
  describe.for([...engines, ['bearer', 'bearer'] as const])('with %s', ([name, keeps]) => {
    routesContract((options) => start(options, { prepare: SESSIONS[name] }), keeps);
  });

  function startGuarded({ options, handler, beforeSend }) {
    @Controller()
    class Guarded {
      @Get('guarded') guarded() {
        return handler();
      }
    }
    function prepare(app) {
      if (beforeSend) app.getHttpAdapter().getInstance().addHook('onSend', beforeSend);
    }
    return start(options, { prepare, controllers: [AuthController, Guarded] });
  }
  hangUpContract(startGuarded, { canDelayReply: Platform === FastifyAdapter, sendsReplies: false });

  if (Platform === ExpressAdapter)
    test('a page from onLogin can finish rendering after the client has hung up', async () => {
      const rendering = checkpoint();
      const finish = vi.fn((done) => done(null, 'terms'));
      const prepare = (app) =>
        void app.engine('ts', (_file, _options, done) => rendering.wait().then(() => finish(done)));
      const url = await start({ onLogin: (_req, res) => res.render(import.meta.filename) }, { prepare });
      const client = startRequest(`${url}/auth/login`, { body: ADA });
      await rendering.reached;
      await client.hangUp();
      rendering.release();
      await letServerRun();
      expect(finish).toHaveReturned();
    });

  test.for(['guard', 'handle'])('a password proved through %s renews the session id', async (path) => {
    @Public()
    @Controller()
    class Own {
      @Inject(PasswordService) passwords;
      @UseGuards(PasswordGuard) @Post('guard') guard() {}
      @Post('handle') async handle(@Req() req) {
        await this.passwords.handle(req, undefined, (caller) => this.passwords.login({ ...ADA, ...caller }));
      }
    }
    const url = await start({}, { prepare: SESSIONS[engines[0][0]], controllers: [Own, PagesController] });
    const browser = request.agent(url);
    const planted = (await browser.get('/session').query({ cart: 'tea' })).headers['set-cookie'];
    await browser.post(`/${path}`).send(ADA).expect(201);
    expect((await browser.get('/session').query({ pending: 'ada' })).body).toMatchObject({ cart: 'tea' });
    expect((await request(url).get('/session').set('Cookie', planted)).body.pending).toBeUndefined();
  });

  test('JwtService is a bearer as it is, under a global prefix and versioning', async () => {
    const prepare = (app) =>
      void app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI, defaultVersion: '2' });
    const site = request(await start({ bearer: new JwtService({ secret: TOKEN_SECRET }) }, { prepare }));
    const { body } = await site
      .post('/api/v2/auth/login')
      .send({ ...ADA, rememberMe: true })
      .expect(200);
    await site.get('/api/v2/me').auth(body.accessToken, { type: 'bearer' }).expect(200, body.user);
  });

  test("a refusal is Nest's own exception, which a filter sees, and Retry-After is kept", async () => {
    @Catch(HttpException)
    class Filter {
      catch(exception, host) {
        const body = { ...exception.getResponse(), is401: exception instanceof UnauthorizedException };
        host.switchToHttp().getResponse().status(exception.getStatus()).send(body);
      }
    }
    const throttle = { usernameAndAddress: { tries: 1, seconds: 60 } };
    const site = request(
      await start({ throttle }, { prepare: (app) => void app.useGlobalFilters(new Filter()) }),
    );
    const guess = () => site.post('/auth/login').send({ ...ADA, password: 'wrong' });
    expect((await site.get('/me')).body).toMatchObject({
      statusCode: 401,
      error: 'unauthenticated',
      is401: true,
    });
    expect((await guess()).body).toMatchObject({
      statusCode: 401,
      error: 'invalid-credentials',
      is401: true,
    });
    expect((await guess().expect('Retry-After', /^\d+$/)).body).toMatchObject({
      statusCode: 429,
      is401: false,
    });
  });

  test('a subclass has its own constructor, overrides and routes, and those are not public', async () => {
    @Controller('auth')
    class Own extends PasswordController {
      constructor(@Inject(PasswordService) readonly passwords) {
        super();
      }
      @Header('X-Own', 'yes')
      override async login(req, res) {
        return { ...(await super.login(req, res)), hasService: Boolean(this.passwords) };
      }
      @Get('secret') secret() {}
    }
    const site = request(await start({}, { controllers: [Own] }));
    await site
      .post('/auth/login')
      .send(ADA)
      .expect('X-Own', 'yes')
      .expect(200, /"hasService":true/);
    await site.get('/auth/secret').expect(401);
  });

  test.for([true, false])(
    'a public route still gets its user, and a guard on a route outweighs @Public (global: %s)',
    async (isGlobal) => {
      @Public()
      @UseGuards(UserGuard)
      @Controller()
      class Open {
        @Get('open') open(@CurrentUser() user) {
          return { user };
        }
        @UseGuards(UserGuard) @Get('shut') shut() {}
      }
      const site = request(
        await start({ bearer }, { controllers: [AuthController, Open], ...(!isGlobal && { providers: [] }) }),
      );
      const { user, accessToken } = (await site.post('/auth/login').send(ADA)).body;
      await site.get('/open').expect(200, {});
      await site.get('/open').auth(accessToken, { type: 'bearer' }).expect(200, { user });
      await site.get('/shut').expect(401);
      await site.get('/shut').auth(accessToken, { type: 'bearer' }).expect(200);
    },
  );

  test('@Public is not inherited', async () => {
    @Public()
    class Base {}
    @Controller()
    class Admin extends Base {
      @Get('admin') admin() {}
    }
    await request(await start({}, { controllers: [Admin] }))
      .get('/admin')
      .expect(401);
  });

  test('works with a request-scoped store', async () => {
    const rows = storeWithAda();
    @Module({
      providers: [{ provide: 'store', scope: Scope.REQUEST, useFactory: () => ({ ...rows }) }],
      exports: ['store'],
    })
    class Stores {}
    const useFactory = (store) => ({ store, hasher, bearer });
    const imports = [PasswordModule.forRootAsync({ imports: [Stores], inject: ['store'], useFactory })];
    const providers = [{ provide: APP_GUARD, useClass: UserGuard, scope: Scope.REQUEST }];
    const site = request(await start({}, { imports, providers }));
    const { accessToken } = (await site.post('/auth/login').send(ADA).expect(200)).body;
    await site.get('/me').auth(accessToken, { type: 'bearer' }).expect(200);
    await site.get('/me').expect(401);
    await site.post('/auth/register').send(ADA).expect(404);
  });

  test('Swagger shows the routes that exist, with their bodies and replies', async () => {
    let paths;
    const prepare = (app) =>
      void ({ paths } = SwaggerModule.createDocument(app, new DocumentBuilder().addBearerAuth().build()));
    await start(
      { bearer, register: true, usernameField: 'login' },
      { prepare, controllers: [AuthController] },
    );
    expect(Object.keys(paths).sort()).toEqual(
      ['change-password', 'login', 'logout', 'register'].map((name) => `/auth/${name}`),
    );
    const schemaOf = ({ content }) => content['application/json'].schema;
    const { requestBody, responses } = paths['/auth/register'].post;
    expect(schemaOf(requestBody)).toMatchObject({
      required: ['login', 'password'],
      properties: { email: { type: 'string' } },
    });
    expect(Object.keys(schemaOf(responses[201]).properties)).toEqual(['user', 'accessToken']);
    expect(schemaOf(responses.default).required).toContain('error');
    expect(paths['/auth/change-password'].post.security).toEqual([{ bearer: [] }]);
  });
});
