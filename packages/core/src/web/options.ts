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
import type { CookieOptions } from './token-cookies.js';

type Profile = Record<string, unknown>;

/** The options of every adapter that serves routes. */
export interface RouteOptions<User, Request, Response> {
  /** Adds the sign-up route. `profile` picks the values of your own columns out of the request. */
  register?: boolean | { profile(req: Request): Profile | Promise<Profile> };
  /** Other origins whose pages may post to the routes, such as `https://app.example.com`. */
  allowedOrigins?: readonly string[];
  /** Keeps logins in access tokens instead of sessions. Clients send one as `Authorization: Bearer <token>`. */
  bearer?: Bearer;
  /** With `bearer`: puts the tokens in HttpOnly cookies, and leaves them out of the JSON. */
  cookie?: boolean | CookieOptions;
  /** Adds the `change-email` route. It needs `sendToken`, and a store that can change an email address. */
  changeEmail?: boolean;
  /** Session entries to keep at login, such as `returnTo` or a cart. All others are dropped. */
  keepSessionKeys?: readonly string[];
  /** Runs once the login is proved. If it answers the request, no session starts and no token is made. */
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
  cookie: is.either(is.boolean, is.object),
  changeEmail: is.boolean,
  keepSessionKeys: is.listOf(is.text),
  onLogin: is.function,
};

/** The origin that a mistyped entry of `allowedOrigins` probably means, such as one with a final slash. */
function suggestOrigin(entry: unknown): string | undefined {
  if (typeof entry !== 'string' || entry === 'null') return undefined;
  const url = [entry, `https://${entry}`].find((text) => URL.canParse(text) && new URL(text).host);
  const origin = url && new URL(url).origin;
  return origin && /^https?:[^*]+$/.test(origin) ? origin : undefined;
}

export function checkOrigins(where: string, origins: readonly unknown[] = []): void {
  for (const [index, origin] of origins.entries()) {
    const entry = `${where}: allowedOrigins[${index}]`;
    if (!isOrigin.accepts(origin)) {
      const suggestion = suggestOrigin(origin);
      const hint = suggestion ? ` Did you mean "${suggestion}"?` : '';
      throw invalidOption(`${entry} must be ${isOrigin.expected}.${hint}`);
    }
    if (String(origin).includes('*'))
      warn(`${entry} has a wildcard, which matches nothing. List each origin.`);
  }
}

export const isRealm: Rule = is.rule(
  'a name of letters, digits and hyphens, such as "admin"',
  (value) => typeof value === 'string' && /^[a-z][a-z\d-]*$/i.test(value),
);

/** The options of `requireUser`. */
export interface GuardOptions {
  /** Where to send a request that has no user, instead of answering 401. */
  redirectTo?: string;
  /** Requires a user of the `passwordAuth` that has this `realm`, and makes that user the request's `user`. */
  realm?: string;
}

export function checkGuardOptions(options: GuardOptions): GuardOptions {
  // Used without parentheses, `requireUser` gets the request in place of its options.
  if ('headers' in options) throw invalidOption('Write requireUser(), with parentheses.');
  checkOptions('requireUser', options, { redirectTo: is.text, realm: isRealm });
  return options;
}

export function unknownRealm(realm: string | undefined): Error {
  const which = realm === undefined ? 'without a realm' : `with realm: '${realm}'`;
  return invalidOption(`No passwordAuth ${which} has seen this request. Mount one ahead of this route.`);
}
