import type { Login } from '@saltcellar/core';
import {
  invalidArgument,
  invalidOption,
  isBasePath,
  isRecord,
  routeAt,
  Site,
  type AdapterOptions,
  type RouteOptions,
} from '@saltcellar/core/internal';
import { exchangeOf, readBody, type Exchange } from './exchange.js';

type Fields = Record<string, unknown>;

/** The options of `createAuth` or a ready `auth`, and those of the routes. */
export type PasswordAuthOptions<User> = AdapterOptions<User, Request> &
  Pick<RouteOptions<User, Request, never>, 'allowedOrigins' | 'bearer'> & {
    /** Default `/auth`. */
    basePath?: string;
    /** Offers sign-up. `profile` picks the app's own columns out of the body, which has been read. */
    register?: boolean | { profile: (request: Request, body: Fields) => Fields | Promise<Fields> };
    /** Runs before the token is made. If it returns a `Response`, that is sent and no token is made. */
    onLogin?: (request: Request, login: Login<User>) => unknown;
  };

/** The account routes and the signed-in user, for any host that speaks `Request` and `Response`. */
export interface PasswordAuth<User> {
  /** The reply, or undefined if the request is not for one of the routes. `ip` is the client's address. */
  handle(request: Request, client: { ip: string | null | undefined }): Promise<Response | undefined>;
  /** The user whose `Authorization: Bearer` token is still good. */
  userOf(request: Request): Promise<User | undefined>;
}

/** Stands in for a host's response, so that core sees `onLogin` answer. */
class Answer {
  response: Response | undefined;
  send(response: Response): void {
    this.response = response;
  }
}

/** The app's callbacks get its own `Request`. What is no function is left for the option check to name. */
function toSiteOptions<User>(options: PasswordAuthOptions<User>): object {
  const given = { ...options };
  const { register, onLogin } = given;
  const profile = isRecord(register) && register.profile;
  return {
    ...options,
    ...(typeof given.scope === 'function' && { scope: ({ request }: Exchange) => given.scope?.(request) }),
    ...(typeof profile === 'function' && {
      register: { profile: ({ request, body }: Exchange) => profile(request, isRecord(body) ? body : {}) },
    }),
    ...(typeof onLogin === 'function' && {
      async onLogin({ request }: Exchange, answer: Answer, login: Login<User>): Promise<void> {
        const result = await onLogin(request, login);
        // Not instanceof: some hosts replace the global class.
        if (isRecord(result) && typeof result.arrayBuffer === 'function')
          answer.send(result as unknown as Response);
      },
    }),
  };
}

/** Serves `POST /auth/login` and the other account routes. Logins are kept in `bearer` tokens. */
export function passwordAuth<User>(options: PasswordAuthOptions<User>): PasswordAuth<User> {
  const site = new Site<User, Exchange, Answer>('passwordAuth', toSiteOptions(options) as never, {
    basePath: isBasePath,
  });
  if (!options.bearer && !options.onLogin)
    throw invalidOption('passwordAuth needs `bearer`, or an `onLogin` that answers: Fetch has no session.');

  return {
    async handle(request, client) {
      const { pathname } = new URL(request.url);
      const route = request.method === 'POST' && routeAt(pathname, options.basePath ?? '/auth', site.routes);
      if (!route) return undefined;
      const ip = client?.ip;
      // Without it, one guesser would use up the tries of every user.
      if (typeof ip !== 'string' || ip === '')
        throw invalidArgument('ip', "the client's address, for the throttle");

      const [exchange, answer] = [exchangeOf(request, ip), new Answer()];
      const served = await site.serve(route, exchange, answer, () => readBody(exchange));
      if (!served) return answer.response;
      const { status, headers, body } = served;
      return status === 204
        ? new Response(null, { status, headers })
        : Response.json(body, { status, headers });
    },

    userOf: (request) => site.userOf(exchangeOf(request)),
  };
}
