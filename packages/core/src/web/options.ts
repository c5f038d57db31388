import { is, isRecord, type Rule, type Schema } from '@saltcellar/hasher/internal';
import type { Login } from '../results.js';

type Profile = Record<string, unknown>;

/** The options of every adapter that serves routes. */
export interface RouteOptions<User, Request, Response> {
  /** Offers sign-up. `profile` picks the app's own columns out of the request. */
  register?: boolean | { profile(req: Request): Profile | Promise<Profile> };
  /** Other origins whose pages may post to the routes, such as `https://app.example.com`. */
  allowedOrigins?: readonly string[];
  /** Runs before the session starts. If it answers, with a token or a second step, no session starts. */
  onLogin?: (req: Request, res: Response, login: Login<User>) => unknown;
}

export const isOrigin: Rule = is.rule(
  'an origin such as "https://example.com", with no path or final slash',
  (value) =>
    typeof value === 'string' &&
    URL.canParse(value) &&
    `${new URL(value).protocol}//${new URL(value).host}` === value,
);

export const isBasePath: Rule = is.rule(
  'a path such as "/auth"',
  (value) => typeof value === 'string' && /^(\/|$)/.test(value),
);

export const ROUTE_SCHEMA: Schema<RouteOptions<unknown, unknown, unknown>> = {
  register: is.either(
    is.boolean,
    is.rule('{ profile(req) }', (value) => isRecord(value) && typeof value.profile === 'function'),
  ),
  allowedOrigins: is.listOf(isOrigin),
  onLogin: is.function,
};
