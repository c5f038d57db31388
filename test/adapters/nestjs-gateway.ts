// `UserGuard` as a global guard, in front of a real socket.io gateway.
import 'reflect-metadata';
import { Module, Scope } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { PasswordModule, Public, UserGuard } from 'saltcellar/nestjs';
import { io } from 'socket.io-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bearer, hasher, storeWithAda } from './fixtures.js';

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
      'given to useGlobalGuards',
      { providers: [UserGuard], prepare: (app) => void app.useGlobalGuards(app.get(UserGuard)) },
    ],
  ] as const)('refuses a message that is not public when UserGuard is %s', async ([, setUp]) => {
    const send = await connect(setUp);
    expect([await send('secret'), await send('open')]).toEqual(['refused', 'answered']);
  });

  test('is left open when UserGuard is not global', async () => {
    expect(await (await connect({ providers: [UserGuard] }))('secret')).toBe('answered');
  });
});
