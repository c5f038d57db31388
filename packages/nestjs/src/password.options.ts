import type { RouteHandler, RouteHandlerOptions } from '@saltcellar/core/internal';

/** What Express's and Fastify's requests both offer to `scope`. */
export interface PlatformRequest {
  hostname: string;
  headers: Record<string, string | string[] | undefined>;
  params: Record<string, string>;
  body?: unknown;
}

export interface PlatformResponse {
  header(name: string, value: string): unknown;
}

/** The options of `PasswordModule`: those of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordModuleOptions<User = unknown, Request = PlatformRequest> = RouteHandlerOptions<
  User,
  Request,
  PlatformResponse
>;

export type NestRouteHandler<User = unknown> = RouteHandler<User, object, PlatformResponse>;

/** What a class given as `useClass` or `useExisting` implements. */
export interface PasswordOptionsFactory<User = unknown> {
  /** Returns the module's options. */
  createPasswordOptions(): PasswordModuleOptions<User> | Promise<PasswordModuleOptions<User>>;
}

/** The injection token of the module's options, for tests to override. */
export const PASSWORD_OPTIONS: unique symbol = Symbol.for('saltcellar.nestjs.options');
export const AUTH_FACTORY: unique symbol = Symbol.for('saltcellar.nestjs.authFactory');
export const ROUTE_HANDLER: unique symbol = Symbol.for('saltcellar.nestjs.routeHandler');
