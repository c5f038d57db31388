import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import { Inject, Module, UseGuards } from '@nestjs/common';
import { APP_GUARD, NestFactory } from '@nestjs/core';
import { Context, GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createAuth, createMemoryStore } from 'saltcellar';
import {
  CurrentLogin,
  CurrentUser,
  PasswordGuard,
  PasswordModule,
  PasswordService,
  Public,
  UserGuard,
} from 'saltcellar/nestjs';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.js';
import { twinStores } from '../adapters/app-user-contract.js';
import { ADA, bearer, hasher, OLD_HASH } from '../adapters/fixtures.js';

const typeDefs = `
  type Login { name: String!, accessToken: String! }
  type Query { me: String!, greeting: String! }
  type Mutation { login(username: String, password: String): Login }`;

@Resolver()
class Users {
  @Inject(PasswordService) passwords;

  @Public()
  @UseGuards(PasswordGuard)
  @Mutation('login')
  async login(@Context('req') req, @CurrentLogin() login, @CurrentUser() user) {
    return { name: user.username, ...(await this.passwords.signIn(req, login)) };
  }
  @Query('me') me(@CurrentUser() user) {
    return user.username;
  }
  @Public() @Query('greeting') greeting(@CurrentUser() user) {
    return `Hello, ${user?.username ?? 'stranger'}`;
  }
}

describe.for([
  ['Express', ExpressAdapter],
  ['Fastify', FastifyAdapter],
] as const)('Apollo on %s', ([, Platform]) => {
  async function setUp(options = {}, graphql = {}) {
    const store = createMemoryStore(['ada', 'bob'].map((username) => ({ username, hash: OLD_HASH })));
    @Module({
      imports: [
        GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, ...graphql }),
        PasswordModule.forRoot({ store, hasher, bearer, ...options }),
      ],
      providers: [Users, { provide: APP_GUARD, useClass: UserGuard }],
    })
    class AppModule {}
    return { store, ask: await serve(AppModule) };
  }

  async function serve(module) {
    const app = await NestFactory.create(module, new Platform(), {
      logger: false,
      abortOnError: false,
      forceCloseConnections: true,
    });
    await app.listen(0, '127.0.0.1');
    onTestFinished(() => app.close());
    const url = await app.getUrl();
    return async (query, token = '') =>
      (await request(url).post('/graphql').auth(token, { type: 'bearer' }).send({ query })).body;
  }
  const loginAs = (username, password = ADA.password) =>
    `login(username: "${username}", password: "${password}") { name accessToken }`;

  test('a login mutation gives a token, which opens the guarded resolvers at one look-up', async () => {
    const { store, ask } = await setUp();
    expect((await ask('{ me }')).errors[0].extensions.code).toBe('UNAUTHENTICATED');
    expect((await ask('{ greeting }')).data).toEqual({ greeting: 'Hello, stranger' });
    const { accessToken } = (await ask(`mutation { ${loginAs('ada')} }`)).data.login;
    const lookup = vi.spyOn(store, 'findById');
    expect((await ask('{ me again: me greeting }', accessToken)).data).toEqual({
      me: 'ada',
      again: 'ada',
      greeting: 'Hello, ada',
    });
    expect(lookup).toHaveBeenCalledTimes(1);
  });

  test('several logins in one request stay apart, and each guess is counted', async () => {
    const { ask } = await setUp({ throttle: { usernameAndAddress: { tries: 2, seconds: 60 } } });
    const guesses = [1, 2, 3].map((each) => `guess${each}: ${loginAs('bob', 'wrong')}`).join(' ');
    const { data, errors } = await ask(`mutation { a: ${loginAs('ada')} b: ${loginAs('bob')} ${guesses} }`);
    expect([data.a.name, data.b.name, data.guess1]).toEqual(['ada', 'bob', null]);
    expect(errors.map(({ extensions }) => extensions.originalError.error)).toEqual([
      'invalid-credentials',
      'invalid-credentials',
      'throttled',
    ]);
    expect((await ask('{ me }', data.b.accessToken)).data).toEqual({ me: 'bob' });
  });

  test('a request that outlasts its operation, as on a WebSocket, is looked up again', async () => {
    const req = { headers: {} };
    const { store, ask } = await setUp({}, { context: () => ({ req }) });
    const { accessToken } = (await ask(`mutation { ${loginAs('ada')} }`)).data.login;
    req.headers = { authorization: `Bearer ${accessToken}` };
    expect((await ask('{ me }')).data).toEqual({ me: 'ada' });
    store.update((await store.findByUsername('ada', {})).id, { stamp: 'renewed' });
    expect((await ask('{ me }')).errors[0].extensions.code).toBe('UNAUTHENTICATED');
    expect((await ask('{ greeting }')).data).toEqual({ greeting: 'Hello, stranger' });
  });

  test("in one request, each resolver gets the user of its own module's realm", async () => {
    const { members, admins } = await twinStores();
    function moduleOf(field, options) {
      @Resolver()
      class Kinds {
        @Public() @Query(field) kind(@CurrentUser() user) {
          return user?.kind ?? 'nobody';
        }
      }
      UseGuards(UserGuard)(Kinds);
      @Module({ imports: [PasswordModule.forRoot({ hasher, bearer, ...options })], providers: [Kinds] })
      class KindModule {}
      return KindModule;
    }
    @Module({
      imports: [
        GraphQLModule.forRoot({
          driver: ApolloDriver,
          typeDefs: 'type Query { member: String, admin: String }',
        }),
        moduleOf('member', { store: members }),
        moduleOf('admin', { store: admins, realm: 'admin' }),
      ],
    })
    class AppModule {}
    const ask = await serve(AppModule);
    const { id, tag } = await createAuth({ store: members, hasher }).login(ADA);
    for (const [realm, data] of [
      [undefined, { member: 'member', admin: 'nobody' }],
      ['admin', { member: 'nobody', admin: 'admin' }],
    ] as const) {
      const token = await bearer.sign({ saltcellar: { id, tag, realm } });
      for (const query of ['{ member admin }', '{ admin member }'])
        expect(await ask(query, token)).toEqual({ data });
    }
  });

  describe('a field resolver', () => {
    function serveProfile(guardedPart, graphql = {}) {
      @Resolver('Profile')
      class Profiles {
        @Public() @Query('profile') profile() {
          return {};
        }
        @ResolveField('email') email() {
          return 'ada@example.com';
        }
      }
      const email = Object.getOwnPropertyDescriptor(Profiles.prototype, 'email');
      if (guardedPart === 'class') UseGuards(UserGuard)(Profiles);
      else UseGuards(UserGuard)(Profiles.prototype, 'email', email);
      const typeDefs = 'type Profile { email: String } type Query { profile: Profile }';
      @Module({
        imports: [
          GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, ...graphql }),
          PasswordModule.forRoot({ store: createMemoryStore(), hasher, bearer }),
        ],
        providers: [Profiles],
      })
      class AppModule {}
      return serve(AppModule);
    }

    test.for(['method', 'class'])('is guarded through its %s, once Nest is told to', async (part) => {
      const ask = await serveProfile(part, { fieldResolverEnhancers: ['guards'] });
      expect(await ask('{ profile { email } }')).toMatchObject({
        data: { profile: { email: null } },
        errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
      });
    });

    test('whose guard Nest would skip stops the start-up, and one on its class is warned of', async () => {
      await expect(serveProfile('method')).rejects.toThrow(/Profiles.email. Add fieldResolverEnhancers/);
      const warnings = captureWarnings();
      await serveProfile('class');
      expect(warnings).toEqual([expect.stringContaining('does not cover its field resolvers')]);
    });
  });

  test('a missing argument is named', async () => {
    const { ask } = await setUp();
    expect((await ask('mutation { login(username: "ada") { name } }')).errors[0].message).toBe(
      'The field "password" is missing.',
    );
  });
});
