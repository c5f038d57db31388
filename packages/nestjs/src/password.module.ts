import {
  ConfigurableModuleBuilder,
  Module,
  type ConfigurableModuleAsyncOptions,
  type DynamicModule,
  type Type,
} from '@nestjs/common';
import type { AuthOptions, createAuth, UserStore } from '@saltcellar/core';
import {
  checkOptions,
  createAuthFactory,
  is,
  RouteHandler,
  type RequestOptions,
  type RouteOptions,
} from '@saltcellar/core/internal';
import { FieldResolverCheck } from './field-resolver-check.js';
import { FlushOnShutdown } from './flush-on-shutdown.js';
import { GatewayProtection } from './gateway-protection.js';
import {
  AUTH_FACTORY,
  ROUTE_HANDLER,
  PASSWORD_OPTIONS,
  type NestOptions,
  type PasswordModuleOptions,
  type PlatformRequest,
  type PlatformResponse,
} from './password.options.js';
import { PasswordService } from './password.service.js';
import { RealmCheck } from './realm-check.js';

const { ConfigurableModuleClass } = new ConfigurableModuleBuilder<PasswordModuleOptions>({
  optionsInjectionToken: PASSWORD_OPTIONS,
  // Without this, Nest 10 would merge two registrations that have different stores.
  alwaysTransient: true,
})
  .setFactoryMethodName('createPasswordOptions')
  .setExtras({ isGlobal: false }, (definition, { isGlobal }) => ({ ...definition, global: isGlobal }))
  .build();

type WithStoreClass<User, Request> = Omit<AuthOptions<User>, 'store'> &
  RequestOptions<Request> &
  NestOptions &
  RouteOptions<User, Request, PlatformResponse> & {
    /** An injectable class that implements `UserStore`. */
    store: Type<UserStore<User>>;
    /** The module that exports the store. Without it, `PasswordModule` makes its own instance of the class. */
    imports?: DynamicModule['imports'];
  };

type AsyncOptions<User, Request> = ConfigurableModuleAsyncOptions<
  PasswordModuleOptions<User, Request>,
  'createPasswordOptions'
>;

/** Provides `PasswordService`, and what the guards and `PasswordController` need. */
@Module({
  providers: [
    // A singleton, so that a request-scoped store still shares one hasher and one throttle.
    { provide: AUTH_FACTORY, useFactory: createAuthFactory },
    {
      provide: ROUTE_HANDLER,
      inject: [PASSWORD_OPTIONS, AUTH_FACTORY, FlushOnShutdown],
      useFactory: (options: PasswordModuleOptions, factory: typeof createAuth, shutdown: FlushOnShutdown) => {
        const routeHandler = new RouteHandler('PasswordModule', options, { swagger: is.object }, factory);
        checkOptions('PasswordModule: swagger', options.swagger ?? {}, {
          user: is.function,
          signUp: is.function,
        });
        shutdown.watch(routeHandler.auth);
        return routeHandler;
      },
    },
    PasswordService,
    FlushOnShutdown,
    GatewayProtection,
    FieldResolverCheck,
    RealmCheck,
  ],
  exports: [PasswordService, ROUTE_HANDLER],
})
export class PasswordModule {
  /** Configures the module. `store` may be an injectable class. With `isGlobal`, every module can use it. */
  static forRoot<User, Request = PlatformRequest>(
    options: (PasswordModuleOptions<User, Request> | WithStoreClass<User, Request>) & { isGlobal?: boolean },
  ): DynamicModule {
    const { isGlobal, imports, ...rest } = options as WithStoreClass<User, Request> & { isGlobal?: boolean };
    const storeClass = typeof rest.store === 'function' ? [rest.store] : [];
    const definition = PasswordModule.forRootAsync<User, Request>({
      isGlobal,
      imports,
      inject: storeClass,
      useFactory: (store: UserStore<User> = rest.store as unknown as UserStore<User>) => ({ ...rest, store }),
    });
    return { ...definition, providers: [...(definition.providers ?? []), ...(imports ? [] : storeClass)] };
  }

  /** Configures the module from other providers: through `useFactory` with `inject`, `useClass` or `useExisting`. */
  static forRootAsync<User, Request = PlatformRequest>(
    options: AsyncOptions<User, Request> & { isGlobal?: boolean },
  ): DynamicModule {
    return {
      ...ConfigurableModuleClass.registerAsync(options as AsyncOptions<unknown, PlatformRequest>),
      module: PasswordModule,
    };
  }
}
