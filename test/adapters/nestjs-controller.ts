import 'reflect-metadata';
import { promisify } from 'node:util';
import fastifyCookie from '@fastify/cookie';
import secureSession from '@fastify/secure-session';
import fastifySession from '@fastify/session';
import {
  Catch,
  Controller,
  Get,
  Header,
  HttpCode,
  HttpException,
  Inject,
  Module,
  Post,
  Req,
  Res,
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
import { ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import session from 'express-session';
import {
  AccountController,
  CurrentUser,
  PasswordController,
  PasswordGuard,
  PasswordModule,
  PasswordService,
  Public,
  UserGuard,
} from 'saltcellar/nestjs';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.js';
import { realmContract } from './app-user-contract.js';
import { adapterContract } from './contract.js';
import { checkpoint, hangUpContract, shutdownContract } from './failure-contract.js';
import { letServerRun, startRequest } from './raw-requests.js';
import { ADA, bearer, hasher, sessionStore, storeWithAda, TOKEN_SECRET } from './fixtures.js';
import { routesContract } from './routes-contract.js';
import { realmTokensContract } from './tokens-contract.js';

@Controller('auth')
class AuthController extends AccountController {}

@Controller()
class PagesController {
  @Inject(PasswordService) passwords;
  @Public() @Post('sign-in') @HttpCode(200) signIn(@Req() req, @Res({ passthrough: true }) res) {
    if (req.query.cookie) res.header('Set-Cookie', req.query.cookie);
    return this.passwords.signIn(req, req.body, res);
  }
  @Public() @Get('token-user') async tokenUser(@Req() { query: { token, ...tenant } }) {
    return { user: await this.passwords.userOfToken(token, tenant) };
  }
  @Get('me') me(@CurrentUser() user) {
    return user;
  }
  @Public() @Get('session') session(@Req() { session, query }) {
    Object.assign(session, query);
    return session.data?.() ?? { ...session };
  }
}

/** A feature module with its own `PasswordModule`, whose routes are under `path`. */
function moduleOfUsers(path, options) {
  @Controller(`${path}/auth`)
  class Routes extends AccountController {}
  @UseGuards(UserGuard)
  @Controller(path)
  class Pages extends PagesController {}
  @Module({ imports: [PasswordModule.forRoot(options)], controllers: [Routes, Pages] })
  class UsersModule {}
  return UsersModule;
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
    realmContract((members, admins) => startWithTwo(members, admins, SESSIONS[name]), keeps);
  });

  realmTokensContract((members, admins) => startWithTwo(members, admins));

  function startWithTwo(members, admins, prepare?) {
    const imports = [moduleOfUsers('', members), moduleOfUsers('admin', admins)];
    return start({}, { imports, controllers: [], providers: [], prepare });
  }

  test('with two kinds of user, a module that reaches both is an error, and a missing realm is a warning', async () => {
    const warnings = captureWarnings();
    const [members, admins] = [
      { store: storeWithAda(), hasher },
      { store: storeWithAda(), hasher },
    ];
    await expect(startWithTwo({ ...members, isGlobal: true }, { ...admins, realm: 'admin' })).rejects.toThrow(
      /UsersModule can reach .* isGlobal/,
    );
    @Module({ imports: [PasswordModule.forRoot({ ...admins, realm: 'admin' })], exports: [PasswordModule] })
    class SharedAdmins {}
    await expect(start({}, { imports: [PasswordModule.forRoot(members), SharedAdmins] })).rejects.toThrow(
      /AppModule can reach/,
    );
    await startWithTwo(members, admins);
    expect(warnings).toEqual([expect.stringContaining("realm: 'admin'")]);
  });

  test('beside a realm, @Public() may not turn off the UserGuard of its own controller', async () => {
    @Public()
    @UseGuards(UserGuard)
    @Controller('admin')
    class AdminController {}
    const admins = PasswordModule.forRoot({ store: storeWithAda(), hasher, realm: 'admin' });
    await expect(
      start({}, { imports: [admins], providers: [], controllers: [AdminController] }),
    ).rejects.toThrow(/AdminController has both @Public\(\) and @UseGuards/);
  });

  test('a module that cannot reach PasswordModule is told about isGlobal', async () => {
    @UseGuards(UserGuard)
    @Controller()
    class Guarded {}
    for (const controller of [Guarded, AuthController])
      await expect(start({}, { imports: [], providers: [], controllers: [controller] })).rejects.toThrow(
        /PasswordModule \(import it in this module, or give it isGlobal: true\)/,
      );
  });

  describe.for([Scope.DEFAULT, Scope.REQUEST])('with a store of scope %i', (scope) => {
    shutdownContract(async ({ store, ...options }) => {
      @Module({ providers: [{ provide: 'store', scope, useFactory: () => store }], exports: ['store'] })
      class Stores {}
      const useFactory = (injected) => ({ store: injected, ...options });
      const imports = [PasswordModule.forRootAsync({ imports: [Stores], inject: ['store'], useFactory })];
      let close;
      function prepare(app) {
        close = () => app.close();
      }
      return { url: await start({}, { imports, providers: [], prepare }), close };
    });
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
  hangUpContract(startGuarded, { canDelayReply: Platform === FastifyAdapter });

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

  test('an override of a route for signed-in users is guarded, even if it does not call super', async () => {
    @Controller('auth')
    class Own extends AccountController {
      override changePassword() {
        return { own: true };
      }
      @Get('devices') override listDevices() {
        return { own: true };
      }
      @Public() @Get('open') override changeEmail() {
        return { own: true };
      }
    }
    const site = request(await start({ bearer }, { controllers: [Own] }));
    await site.post('/auth/change-password').expect(401);
    await site.get('/auth/devices').expect(401);
    await site.get('/auth/open').expect(202, { own: true });

    const { accessToken } = (await site.post('/auth/login').send(ADA)).body;
    await site.post('/auth/change-password').auth(accessToken, { type: 'bearer' }).expect(200, { own: true });
  });

  test('a user whose password has expired reaches an override of changePassword, and no other', async () => {
    @Controller('auth')
    class Own extends AccountController {
      override changePassword(req, res) {
        return super.changePassword(req, res);
      }
      override listDevices() {
        return { own: true };
      }
    }
    const options = { bearer, tokenSecret: TOKEN_SECRET, policy: { maxAgeDays: 1 } };
    const site = request(await start(options, { controllers: [Own] }));
    const change = (token, currentPassword, newPassword) =>
      site
        .post('/auth/change-password')
        .auth(token, { type: 'bearer' })
        .send({ currentPassword, newPassword });
    const login = await site.post('/auth/login').send(ADA).expect(200);
    const password = 'plum kettle on the ferry';
    const { accessToken } = (await change(login.body.accessToken, ADA.password, password).expect(200)).body;

    vi.setSystemTime(Date.now() + 2 * 24 * 60 * 60 * 1000);
    onTestFinished(() => void vi.useRealTimers());
    await site.post('/auth/list-devices').auth(accessToken, { type: 'bearer' }).expect(401);
    await change(accessToken, password, 'walnut harbor drizzle').expect(200);
  });

  test('a subclass of PasswordController keeps its own methods that AccountController also has', async () => {
    @Controller('auth')
    class Own extends PasswordController {
      @Public() @Post('refresh') refresh() {
        return { own: true };
      }
      listDevices() {}
    }
    const site = request(
      await start({ bearer, tokenSecret: TOKEN_SECRET, devices: true }, { controllers: [Own] }),
    );
    await site.post('/auth/refresh').expect(201, { own: true });
    await site.post('/auth/list-devices').expect(404);
  });

  test("PasswordService refreshes and revokes the tokens of its own realm, for an app's own routes", async () => {
    let passwords;
    const options = { bearer, tokenSecret: TOKEN_SECRET, devices: true, realm: 'admin' };
    const url = await start(options, { prepare: (app) => void (passwords = app.get(PasswordService)) });
    const { body } = await request(url).post('/auth/login').send(ADA);
    const { refreshToken } = await passwords.signIn({}, await passwords.refresh(body));
    const [device] = (await passwords.listDevices({ id: 1 })).devices;
    expect(await passwords.logout({ refreshToken })).toEqual({ ok: true });
    expect(await passwords.refresh({ refreshToken })).toEqual({ ok: false, reason: 'invalid-token' });
    expect(await passwords.revokeDevice({ id: 1, device: device.id })).toEqual({ ok: true });
  });

  test("given to Passport's strategy as its `auth`, PasswordService lets it revoke a device", async () => {
    let passwords;
    await start(
      { tokenSecret: TOKEN_SECRET, devices: true },
      { prepare: (app) => void (passwords = app.get(PasswordService)) },
    );
    const strategy = new PasswordStrategy({ auth: passwords });
    const { id, tag } = await passwords.login(ADA);
    const req = { logout: (done) => done() };
    await promisify(strategy.deserializeUser)(req, { id, tag });
    await strategy.signOut(req);
    expect((await passwords.resume({ id, tag })).ok).toBe(false);
  });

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

  describe('Swagger', () => {
    async function documentOf(startWith) {
      let document;
      await startWith((app) => {
        document = SwaggerModule.createDocument(app, new DocumentBuilder().addBearerAuth().build());
      });
      const { paths, components } = document;
      const nameOf = ({ content }) => content['application/json'].schema.$ref.split('/').at(-1);
      return {
        paths,
        schemas: components.schemas,
        nameOf,
        schemaOf: (part) => components.schemas[nameOf(part)],
      };
    }
    const documentFor = (options) =>
      documentOf((prepare) => start(options, { prepare, controllers: [AuthController] }));

    test('shows the routes that exist, with named schemas for their bodies and replies', async () => {
      const { paths, nameOf, schemaOf } = await documentFor({
        bearer,
        register: true,
        usernameField: 'login',
      });
      expect(Object.keys(paths).sort()).toEqual(
        ['change-password', 'login', 'logout', 'register'].map((name) => `/auth/${name}`),
      );
      const { requestBody, responses, operationId } = paths['/auth/register'].post;
      expect([operationId, ...[requestBody, responses[201], responses[409]].map(nameOf)]).toEqual([
        'AuthController_register',
        'PasswordAuthRegisterRequest',
        'PasswordAuthRegisterResponse',
        'PasswordAuthError',
      ]);
      expect(schemaOf(requestBody)).toMatchObject({
        required: ['login', 'password'],
        properties: { email: { type: 'string' }, password: { format: 'password' } },
      });
      expect(Object.keys(schemaOf(responses[201]).properties)).toEqual(['user', 'accessToken']);
      expect(schemaOf(responses[409]).properties).toHaveProperty('message');
      expect(schemaOf(responses[409]).required).toEqual(['statusCode', 'error', 'message']);
      expect(paths['/auth/change-password'].post.security).toEqual([{ bearer: [] }]);
    });

    test('describes the routes of `devices` and `changeEmail`, with tokens only where they are in the JSON', async () => {
      const options = { bearer, tokenSecret: TOKEN_SECRET, sendToken: () => undefined, devices: true };
      const { paths, schemas, schemaOf } = await documentFor({ ...options, changeEmail: true });
      const at = (route) => paths[`/auth/${route}`].post;
      const fieldsOf = (part) => Object.keys(schemaOf(part).properties);
      expect(schemaOf(at('refresh').requestBody).required).toEqual(['refreshToken']);
      for (const route of ['login', 'refresh'])
        expect(fieldsOf(at(route).responses[200])).toEqual(['user', 'accessToken', 'refreshToken']);
      expect(at('logout')).toMatchObject({ requestBody: { required: false }, security: [{ bearer: [] }] });
      expect(fieldsOf(at('list-devices').responses[200])).toEqual(['devices']);
      expect(schemas.PasswordAuthDevice.required).toEqual([
        'id',
        'label',
        'createdAt',
        'lastUsedAt',
        'isCurrent',
      ]);
      expect(schemaOf(at('change-email').requestBody).required).toEqual(['currentPassword', 'newEmail']);
      expect(Object.keys(at('confirm-email').responses)).toContain('409');
      for (const route of ['revoke-device', 'logout-everywhere'])
        expect(at(route).responses).toHaveProperty('204');

      const withCookie = await documentFor({ ...options, cookie: true });
      const { requestBody, responses } = withCookie.paths['/auth/refresh'].post;
      expect([requestBody, Object.keys(withCookie.schemaOf(responses[200]).properties)]).toEqual([
        undefined,
        ['user'],
      ]);
    });

    test("lists each route's own statuses", async () => {
      const mail = { tokenSecret: TOKEN_SECRET, sendToken: () => undefined, requireConfirmedEmail: true };
      const { paths } = await documentFor({ register: true, ...mail });
      const statusesOf = (route) => Object.keys(paths[`/auth/${route}`].post.responses).join(' ');
      expect(['login', 'logout', 'register', 'change-password', 'confirm-email'].map(statusesOf)).toEqual([
        '200 400 401 403 429 503',
        '204 400 403',
        '202 400 403 422 429 503',
        '200 400 401 403 422 429 503',
        '200 400 403',
      ]);
    });

    test("uses the app's own DTOs, for each kind of user", async () => {
      class MemberDto {
        @ApiProperty({ type: String }) nickname;
      }
      class AdminDto {
        @ApiProperty({ type: Number }) level;
      }
      class SignUpDto extends MemberDto {}
      const members = {
        store: storeWithAda(),
        hasher,
        register: true,
        swagger: { user: MemberDto, signUp: SignUpDto },
      };
      const admins = { store: storeWithAda(), hasher, realm: 'admin', swagger: { user: AdminDto } };
      const { paths, schemas, schemaOf } = await documentOf((prepare) =>
        startWithTwo(members, admins, prepare),
      );
      const userAt = (path) =>
        schemaOf(paths[path].post.responses[200]).properties.user.$ref.split('/').at(-1);
      expect([userAt('/auth/login'), userAt('/admin/auth/login')]).toEqual(['MemberDto', 'AdminDto']);
      expect(schemas.AdminDto.required).toEqual(['level']);
      expect(schemaOf(paths['/auth/register'].post.requestBody).required).toEqual(['nickname']);
      await expect(start({ swagger: { users: MemberDto } })).rejects.toThrow(/Did you mean "user"/);
    });
  });
});
