import type { Login } from '@saltcellar/core';
import {
  invalidArgument,
  invalidOption,
  isBasePath,
  isRecord,
  routeAt,
  RouteHandler,
  type AdapterOptions,
  type LoadUserOption,
  type ProvedLogin,
  type RouteOptions,
  type Tokens,
  type TokenTenant,
} from '@saltcellar/core/internal';
import { toWebRequest, readBody, type FetchWebRequest } from './web-request.js';

type Fields = Record<string, unknown>;

/** The options of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordAuthOptions<User, Loaded = User> = AdapterOptions<User, Request> &
  LoadUserOption<Loaded> &
  Pick<RouteOptions<User, Request, never>, 'allowedOrigins' | 'bearer' | 'cookie' | 'changeEmail'> & {
    /** The path under which the routes are served. Default: `/auth`. */
    basePath?: string;
    /** Adds the sign-up route. `profile` picks the values of your own columns out of the parsed body. */
    register?: boolean | { profile: (request: Request, body: Fields) => Fields | Promise<Fields> };
    /** Runs before the token is made. If it returns a `Response`, that is sent and no token is made. */
    onLogin?: (request: Request, login: Login<User>) => unknown;
  };

/** The account routes and the signed-in user, for any host that speaks `Request` and `Response`. */
export interface PasswordAuth<User> {
  /** The reply, or undefined if the request is not for one of the routes. `ip` is the client's IP address. */
  handle(request: Request, client: { ip: string | null | undefined }): Promise<Response | undefined>;
  /** The signed-in user, if the request has a valid token: as `Authorization: Bearer`, or with `cookie` in one. */
  userOf(request: Request): Promise<User | undefined>;
  /** The user of an access token that came without a `Request`, as in a server component or over a WebSocket. */
  userOfToken(token: string | null | undefined, tenant?: TokenTenant): Promise<User | undefined>;
  /**
   * Makes the tokens for a login that your own route obtained, from `auth.loginById` for example. With `cookie`,
   * it adds their cookies to `headers` instead, which you then send with your response.
   */
  signIn(request: Request, login: ProvedLogin, headers?: Headers): Promise<Tokens>;
}

const ENDS_LOGINS = ['logout', 'logout-everywhere', 'revoke-device'];

const HTTPS_REQUIRED =
  'Passwords are accepted only over HTTPS. If a proxy ends TLS, have it send "X-Forwarded-Proto: https".';

/** Fetch has no response object to write to. This one holds what `onLogin` returns, so that core sees the answer. */
class ResponseHolder {
  response: Response | undefined;
  send(response: Response): void {
    this.response = response;
  }
}

/** Wraps the app's callbacks so that they get the Fetch `Request`. Invalid values are left for core to report. */
function toRouteHandlerOptions<User>(options: PasswordAuthOptions<User, unknown>): object {
  const given = { ...options };
  const { register, onLogin } = given;
  const profile = isRecord(register) && register.profile;
  return {
    ...options,
    ...(typeof given.scope === 'function' && {
      scope: ({ request }: FetchWebRequest) => given.scope?.(request),
    }),
    ...(typeof profile === 'function' && {
      register: {
        profile: ({ request, body }: FetchWebRequest) => profile(request, isRecord(body) ? body : {}),
      },
    }),
    ...(typeof onLogin === 'function' && {
      async onLogin({ request }: FetchWebRequest, holder: ResponseHolder, login: Login<User>): Promise<void> {
        const result = await onLogin(request, login);
        // `instanceof Response` is not reliable, because some hosts replace the global class.
        if (isRecord(result) && typeof result.arrayBuffer === 'function')
          holder.send(result as unknown as Response);
      },
    }),
  };
}

/** Serves `POST /auth/login` and the other account routes. Logins are kept in `bearer` tokens. */
export function passwordAuth<User, Loaded = User>(
  options: PasswordAuthOptions<User, Loaded>,
): PasswordAuth<Loaded> {
  const routeHandler = new RouteHandler<User, FetchWebRequest, ResponseHolder>(
    'passwordAuth',
    toRouteHandlerOptions(options) as never,
    { basePath: isBasePath },
  );
  if (!options.bearer && !options.onLogin)
    throw invalidOption(
      'passwordAuth needs `bearer`, or an `onLogin` that returns a Response, because the Fetch adapter has no sessions.',
    );

  return {
    async handle(request, client) {
      const { pathname } = new URL(request.url);
      const route =
        request.method === 'POST' && routeAt(pathname, options.basePath ?? '/auth', routeHandler.routes);
      if (!route) return undefined;
      // A client that has left has no IP address any more. Its logout needs none, and must still happen.
      const ip = client?.ip || (ENDS_LOGINS.includes(route) ? 'unknown' : undefined);
      // Without an IP address all clients would share one rate limit, and one attacker could use it up.
      if (typeof ip !== 'string')
        throw invalidArgument(
          'ip',
          "the client's IP address, which the rate limits need. Call handle(request, { ip })",
        );

      const [webRequest, holder] = [toWebRequest(request, ip), new ResponseHolder()];
      const served = await routeHandler.serve(route, webRequest, holder, () => readBody(webRequest));
      if (!served) return holder.response;
      const { status, body } = served;
      const headers = new Headers(served.headers);
      for (const cookie of served.cookies) headers.append('Set-Cookie', cookie);
      // Core's message advises a setting that only Express and Fastify have.
      if (body.error === 'https-required') body.message = HTTPS_REQUIRED;
      return status === 204
        ? new Response(null, { status, headers })
        : Response.json(body, { status, headers });
    },

    userOf: (request) => routeHandler.userOf(toWebRequest(request)) as Promise<Loaded | undefined>,

    userOfToken: (token, tenant) =>
      routeHandler.loginSession.userOfToken(token, tenant) as Promise<Loaded | undefined>,

    async signIn(request, login, headers) {
      if (!options.bearer)
        throw invalidOption('signIn needs the option `bearer`, because the Fetch adapter has no sessions.');
      if (options.cookie && typeof headers?.append !== 'function')
        throw invalidArgument('headers', 'the Headers of your response, since the option `cookie` is set');
      const { tokens, cookies } = await routeHandler.startLogin(toWebRequest(request), login);
      for (const cookie of cookies) headers?.append('Set-Cookie', cookie);
      return tokens;
    },
  };
}
