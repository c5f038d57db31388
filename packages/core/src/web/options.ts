import {
  checkOptions,
  invalidOption,
  is,
  isRecord,
  type Rule,
  type Schema,
} from '@saltcellar/hasher/internal';
import { warn } from '../events.js';
import type { Login } from '../results.js';
import type { Bearer } from './bearer.js';

type Profile = Record<string, unknown>;

/** The options of every adapter that serves routes. */
export interface RouteOptions<User, Request, Response> {
  /** Offers sign-up. `profile` picks the app's own columns out of the request. */
  register?: boolean | { profile(req: Request): Profile | Promise<Profile> };
  /** Other origins whose pages may post to the routes, such as `https://app.example.com`. */
  allowedOrigins?: readonly string[];
  /** Signs access tokens. With it no session starts, and `Authorization: Bearer` sets the user. */
  bearer?: Bearer;
  /** Session entries that outlast a login, such as `returnTo` or a cart. The rest is dropped. */
  keepSessionKeys?: readonly string[];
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
  allowedOrigins: is.rule('an array of origins', Array.isArray),
  bearer: is.rule(
    '{ sign(claims), verify(token) }',
    (value) => isRecord(value) && typeof value.sign === 'function' && typeof value.verify === 'function',
  ),
  keepSessionKeys: is.listOf(is.text),
  onLogin: is.function,
};

export function checkOrigins(where: string, origins: readonly unknown[] = []): void {
  for (const [index, origin] of origins.entries()) {
    const entry = `${where}: allowedOrigins[${index}]`;
    if (!isOrigin.accepts(origin)) {
      const url = [String(origin), `https://${String(origin)}`].find(
        (text) => URL.canParse(text) && new URL(text).host,
      );
      const meant = typeof origin === 'string' && url && new URL(url).origin;
      const mend =
        meant && /^https?:[^*]+$/.test(meant) && origin !== 'null' ? ` Did you mean "${meant}"?` : '';
      throw invalidOption(`${entry} must be ${isOrigin.expected}.${mend}`);
    }
    if (String(origin).includes('*'))
      warn(`${entry} has a wildcard, which matches nothing. List each origin.`);
  }
}

export function checkGuardOptions(options: { redirectTo?: string }): { redirectTo?: string } {
  if ('headers' in options) throw invalidOption('Write requireUser(), with parentheses.');
  checkOptions('requireUser', options, { redirectTo: is.text });
  return options;
}
