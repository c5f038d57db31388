import type { Type } from '@nestjs/common';
import type { LoadUserOption, RouteHandler, RouteHandlerOptions } from '@saltcellar/core/internal';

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

/** Your own DTO classes, for the OpenAPI document. They change nothing at run time. */
export interface SwaggerTypes {
  /** Describes the `user` in the routes' replies, which is the store's `user`. */
  user?: Type;
  /** Describes the whole body of the sign-up route, with the fields that your `profile` reads. */
  signUp?: Type;
}

/** The options that `PasswordModule` has besides those of the routes. */
export interface NestOptions extends LoadUserOption<unknown> {
  /** Names your own DTO classes in the document that @nestjs/swagger makes. */
  swagger?: SwaggerTypes;
}

/** The options of `PasswordModule`: those of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordModuleOptions<User = unknown, Request = PlatformRequest> = RouteHandlerOptions<
  User,
  Request,
  PlatformResponse
> &
  NestOptions;

export type NestRouteHandler<User = unknown> = RouteHandler<User, object, PlatformResponse>;

/** What a class given as `useClass` or `useExisting` implements. */
export interface PasswordOptionsFactory<User = unknown> {
  /** Returns the module's options. */
  createPasswordOptions(): PasswordModuleOptions<User> | Promise<PasswordModuleOptions<User>>;
}

/** The injection token of the module's options, for tests to override. */
export const PASSWORD_OPTIONS: unique symbol = Symbol.for('saltcellar.nestjs.options');
export const AUTH_FACTORY: unique symbol = Symbol.for('saltcellar.nestjs.authFactory');
/** Nest prints this token when a module cannot reach it, so its text tells the reader what to do. */
export const ROUTE_HANDLER = 'PasswordModule (import it in this module, or give it isGlobal: true)';
