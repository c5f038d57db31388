// `UserGuard` as a global guard, in front of a real socket.io gateway.
import 'reflect-metadata';
import { Module, Scope, UseGuards } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { CurrentUser, PasswordModule, PasswordService, Public, UserGuard } from 'saltcellar/nestjs';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ADA, bearer, hasher, storeWithAda, TOKEN_SECRET } from './fixtures.js';

@WebSocketGateway()
class ChatGateway {
  @SubscribeMessage('secret') secret() {
    return 'answered';
  }
  @Public() @SubscribeMessage('open') open() {
    return 'answered';
  }
}

/** Resolves to a function that sends a message, and gives its answer or "refused". */
async function connect({ providers = [], prepare = (_app) => {} }) {
  @Module({ providers: [ChatGateway] })
  class ChatModule {}
  @Module({
    imports: [PasswordModule.forRoot({ store: storeWithAda(), hasher, bearer }), ChatModule],
    providers,
  })
  class AppModule {}
  const app = await NestFactory.create(AppModule, new ExpressAdapter(), {
    logger: false,
    abortOnError: false,
  });
  app.useWebSocketAdapter(new IoAdapter(app.getHttpServer()));
  prepare(app);
  await app.listen(0, '127.0.0.1');
  const socket = io(await app.getUrl(), { transports: ['websocket'], reconnection: false });
  onTestFinished(async () => {
    socket.close();
    await app.close();
  });
  return (message) =>
    new Promise((resolve) => socket.once('exception', () => resolve('refused')).emit(message, {}, resolve));
}

describe('a WebSocket gateway', () => {
  class OwnGuard extends UserGuard {}

  test.for([
    ['the APP_GUARD', { providers: [{ provide: APP_GUARD, useClass: UserGuard }] }],
    ['the APP_GUARD, as a subclass', { providers: [{ provide: APP_GUARD, useClass: OwnGuard }] }],
    [
      'a request-scoped APP_GUARD',
      { providers: [{ provide: APP_GUARD, useClass: UserGuard, scope: Scope.REQUEST }] },
    ],
    [
      'a request-scoped APP_GUARD, by useExisting',
      { providers: [UserGuard, { provide: APP_GUARD, useExisting: UserGuard, scope: Scope.REQUEST }] },
    ],
    [
      'a request-scoped APP_GUARD, from a factory',
      {
        providers: [
          { provide: 'guard', useClass: OwnGuard },
          { provide: APP_GUARD, inject: ['guard'], useFactory: (guard) => guard, scope: Scope.REQUEST },
        ],
      },
    ],
    [
      'given to useGlobalGuards',
      { providers: [UserGuard], prepare: (app) => void app.useGlobalGuards(app.get(UserGuard)) },
    ],
  ] as const)('refuses a message that is not public when UserGuard is %s', async ([, setUp]) => {
    const send = await connect(setUp);
    expect([await send('secret'), await send('open')]).toEqual(['refused', 'answered']);
  });

  test("may not turn off its realm's guard with @Public()", async () => {
    @Public()
    @UseGuards(UserGuard)
    @WebSocketGateway()
    class AdminGateway {}
    @Module({
      imports: [PasswordModule.forRoot({ store: storeWithAda(), hasher, bearer, realm: 'admin' })],
      providers: [AdminGateway],
    })
    class AppModule {}
    await expect(
      NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false }),
    ).rejects.toThrow(/AdminGateway has both/);
  });

  test('is left open when UserGuard is not global', async () => {
    expect(await (await connect({ providers: [UserGuard] }))('secret')).toBe('answered');
  });
});

describe("a gateway's user", () => {
  const USER = { id: 1, username: 'ada' };

  async function setUp({ isGlobal = false, store = storeWithAda(), ...options } = {}, tenant = {}) {
    @WebSocketGateway()
    class Gateway {
      @SubscribeMessage('me') me(@CurrentUser() user) {
        return user;
      }
      @Public() @SubscribeMessage('open') open(@CurrentUser() user) {
        return { user };
      }
    }
    if (!isGlobal) UseGuards(UserGuard)(Gateway);
    @Module({
      imports: [
        PasswordModule.forRoot({
          store,
          hasher,
          bearer,
          tokenSecret: TOKEN_SECRET,
          devices: true,
          ...options,
        }),
      ],
      providers: [Gateway, ...(isGlobal ? [{ provide: APP_GUARD, useClass: UserGuard }] : [])],
    })
    class AppModule {}
    const app = await NestFactory.create(AppModule, new ExpressAdapter(), {
      logger: false,
      abortOnError: false,
    });
    app.useWebSocketAdapter(new IoAdapter(app.getHttpServer()));
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    const url = await app.getUrl();

    const passwords = app.get(PasswordService);
    const { id, tag } = await passwords.login({ ...ADA, ...tenant });
    const token = await bearer.sign({ saltcellar: { id, tag, ...tenant } });
    function open(socketOptions) {
      const socket = io(url, {
        transports: ['websocket'],
        reconnection: false,
        forceNew: true,
        ...socketOptions,
      });
      onTestFinished(() => void socket.close());
      return (message) =>
        new Promise((resolve) =>
          socket.once('exception', () => resolve('refused')).emit(message, {}, resolve),
        );
    }
    return { url, store, token, open, logOut: () => passwords.logout({ id, tag }) };
  }

  test.for([true, false])('is checked once at each message (global guard: %s)', async (isGlobal) => {
    const { store, token, open, logOut } = await setUp({ isGlobal });
    const send = open({ auth: { token } });
    const lookup = vi.spyOn(store, 'findById');
    expect([await send('me'), await send('open')]).toEqual([USER, { user: USER }]);
    expect(lookup).toHaveBeenCalledTimes(2);
    await logOut();
    expect([await send('me'), await send('open')]).toEqual(['refused', {}]);
  });

  test('comes from `auth` or the Authorization header, and never from the URL', async () => {
    const { token, open } = await setUp();
    expect(await open({ extraHeaders: { Authorization: `Bearer ${token}` } })('me')).toEqual(USER);
    const refused = [{}, { query: { token } }, { auth: { token: 'forged' } }, { auth: { token: [token] } }];
    for (const options of [...refused, { extraHeaders: { Cookie: `saltcellar=${token}` } }])
      expect(await open(options)('me')).toBe('refused');
  });

  test.for(['websocket', 'polling'])(
    "comes from the cookie over %s, unless it is another site's",
    async (transport) => {
      const { url, token, open } = await setUp({ cookie: true, allowedOrigins: ['https://app.example.com'] });
      const from = (headers) =>
        open({ transports: [transport], extraHeaders: { Cookie: `saltcellar=${token}`, ...headers } })('me');
      for (const Origin of [url, 'https://app.example.com']) expect(await from({ Origin })).toEqual(USER);
      for (const headers of [
        { Origin: 'https://other.example' },
        { Origin: 'null' },
        { 'Sec-Fetch-Site': 'cross-site' },
      ])
        expect(await from(headers)).toBe('refused');
    },
  );

  test("must be of the handshake's tenant, and of the module's realm", async () => {
    const options = { store: storeWithAda({ scope: 'acme' }), scope: ({ headers }) => headers['x-tenant'] };
    const { token, open } = await setUp(options, { scope: 'acme' });
    const inTenant = (name) => open({ auth: { token }, extraHeaders: { 'X-Tenant': name } })('me');
    expect([await inTenant('acme'), await inTenant('other'), await inTenant('')]).toEqual([
      USER,
      'refused',
      'refused',
    ]);

    const admins = await setUp({ realm: 'admin' });
    expect(await admins.open({ auth: { token: admins.token } })('me')).toBe('refused');
  });
});
