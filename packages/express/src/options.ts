import type { Login } from '@saltcellar/core';
import {
  is,
  isRecord,
  type AdapterOptions,
  type ErrorBody,
  type Rule,
  type Schema,
} from '@saltcellar/core/internal';
import type { Request, Response } from 'express';

/** The routes under `basePath`. All take POST. */
export type RouteName =
  | 'login'
  | 'logout'
  | 'register'
  | 'change-password'
  | 'forgot-password'
  | 'reset-password'
  | 'resend-confirmation'
  | 'confirm-email';

/** What a route is about to send as JSON. The status and headers are already set on the response. */
export interface RouteReply<User> {
  route: RouteName;
  status: number;
  body: Partial<ErrorBody> & { user?: User };
}

interface ExpressOptions<User> {
  /** Default `/auth`. */
  basePath?: string;
  /** Offers sign-up. `profile` picks the app's own columns out of the request. */
  register?: boolean | { profile(req: Request): Record<string, unknown> | Promise<Record<string, unknown>> };
  /** Other origins whose pages may post to the routes, such as `https://app.example.com`. */
  allowedOrigins?: readonly string[];
  /** Runs before the session starts. If it answers, with a token or a second step, no session starts. */
  onLogin?: (req: Request, res: Response, login: Login<User>) => unknown;
  /** May answer in place of the JSON, with a page or a redirect. */
  onReply?: (req: Request, res: Response, reply: RouteReply<User>) => unknown;
}

/** The options of `passwordAuth`: those of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordAuthOptions<User> = AdapterOptions<User, Request> & ExpressOptions<User>;

export const isOrigin: Rule = is.rule(
  'an origin such as "https://example.com", with no path or final slash',
  (value) =>
    typeof value === 'string' &&
    URL.canParse(value) &&
    `${new URL(value).protocol}//${new URL(value).host}` === value,
);

export const EXPRESS_SCHEMA: Schema<ExpressOptions<unknown>> = {
  basePath: is.rule('a path such as "/auth"', (value) => typeof value === 'string' && /^(\/|$)/.test(value)),
  register: is.either(
    is.boolean,
    is.rule('{ profile(req) }', (value) => isRecord(value) && typeof value.profile === 'function'),
  ),
  allowedOrigins: is.listOf(isOrigin),
  onLogin: is.function,
  onReply: is.function,
};
