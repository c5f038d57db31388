// Serves the account routes for any host. An adapter passes its request in, and sends the response it gets back.
import { invalidArgument, invalidOption, type Schema } from '@saltcellar/hasher/internal';
import type { createAuth } from '../auth.js';
import { SESSION_TAG, STARTS_SESSION, type Caller } from '../context.js';
import { deviceIn } from '../validity/tags.js';
import type { Device } from '../flows/devices.js';
import { because, fail, type Failure, type Login } from '../results.js';
import type { Tokens } from './bearer.js';
import { parseRawBody } from './body.js';
import {
  checkLogin,
  provesPassword,
  RequestReader,
  type AdapterOptions,
  type ProvedLogin,
} from './request-reader.js';
import { watchSessionEntries } from './patches.js';
import { LoginSession, type SignedIn } from './login-session.js';
import { revokeRequestLogin } from './logout.js';
import { startAfterOnLogin } from './on-login.js';
import { checkOrigins, ROUTE_SCHEMA, type RouteOptions } from './options.js';
import { replyOfRoute } from './refusal-replies.js';
import { NO_STORE, type ErrorBody, type Refusal } from './replies.js';
import { ROUTES, routesFor, type AnyRouteName } from './routes.js';
import { renewSessionId } from './sessions.js';
import { appendCookies } from './token-cookies.js';
import type { Delivery } from './token-transport.js';
import { hasClientLeft, refuseCrossSite } from './transport.js';

/** The options that every adapter with routes takes. */
export type RouteHandlerOptions<User, Request, Response> = AdapterOptions<User, Request> &
  RouteOptions<User, Request, Response>;

/** What a route sends as JSON. */
export type ReplyBody<User> = Partial<ErrorBody> &
  Tokens & {
    /** The store's `user`. */
    user?: User;
    /** From `list-devices`. */
    devices?: Device[];
    /** From `begin-totp`: the authenticator key, for typing in. */
    secret?: string;
    /** From `begin-totp`: the `otpauth://` URI, for a QR code. */
    uri?: string;
    /** From `confirm-totp` and `renew-recovery-codes`. They cannot be shown again. */
    recoveryCodes?: string[];
  };

export interface RouteResponse<User> {
  status: number;
  headers: Record<string, string>;
  /** The values of the Set-Cookie headers to add. */
  cookies: string[];
  body: ReplyBody<User>;
}

/** Puts the body in `request.body`, as fields or as bytes. Resolves to an error message if it cannot. */
type ReadBody = () => Promise<string | undefined> | string | undefined;
/** With `endsLogin`, the request's own session or cookies are given up before the reply. */
type Success<User> = Login<User> | { ok: true; endsLogin?: true };

const LOGGED_OUT = { ok: true, endsLogin: true } as const;

export class RouteHandler<User, Request extends object, Response extends object> extends RequestReader<
  User,
  Request
> {
  /** The routes that the store and the options make possible. */
  readonly routes: AnyRouteName[];
  readonly loginSession: LoginSession<User, Request>;
  readonly options: RouteOptions<User, Request, Response>;
  #hasWarnedOfRealm = false;

  constructor(
    name: string,
    options: RouteHandlerOptions<User, Request, Response>,
    ownSchema: Schema = {},
    factory?: typeof createAuth,
  ) {
    super(name, options, { ...ROUTE_SCHEMA, ...ownSchema }, factory);
    checkOrigins(name, options.allowedOrigins);
    const { register, bearer, changeEmail } = options;
    this.routes = routesFor({ ...(this.authOptions as object), register, bearer, changeEmail });
    this.loginSession = new LoginSession(this, options);
    this.options = options;
  }

  /** The signed-in user, if the request has a valid session or token. */
  async userOf(request: Request): Promise<unknown> {
    return (await this.loginSession.resume(request))?.user;
  }

  /** Starts a session, or makes the tokens, for a login that one of the app's own routes obtained. */
  async startLogin(request: Request, login: ProvedLogin): Promise<Delivery> {
    checkLogin(login);
    const user = await this.loadUser(request, login);
    if (this.hasLoader && !user) throw invalidArgument('login', 'a login whose user `loadUser` finds');
    const entriesToKeep = watchSessionEntries(request, this.options.keepSessionKeys ?? []);
    await this.devices?.confirm(this.recordOf(request, login));
    return this.loginSession.start(request, login, user, entriesToKeep());
  }

  /** `startLogin` for Express and Fastify. It sets any cookies on `response`. */
  async signIn(request: Request, login: ProvedLogin, response: object | undefined): Promise<Tokens> {
    if (this.options.cookie && !response)
      throw invalidArgument('response', 'given to signIn, since the option `cookie` is set');
    const { tokens, cookies } = await this.startLogin(request, login);
    if (response) appendCookies(response, cookies);
    return tokens;
  }

  /** Two stores under one realm would read each other's logins, and sign each other's users out. */
  warnIfSharingRealm(other: Pick<RouteHandler<unknown, object, object>, 'realm' | 'authOptions'>): void {
    if (this.#hasWarnedOfRealm || other.realm !== this.realm) return;
    if (other.authOptions?.store === this.authOptions?.store) return;
    this.#hasWarnedOfRealm = true;
    const error = invalidOption(
      'This app logs users in from two stores, and nothing tells their logins apart. If they hold different ' +
        "kinds of user, give one of them a name, such as realm: 'admin'.",
    );
    this.reportMisconfigured({ error });
  }

  /** Resolves to the response to send, or to undefined if `onLogin` has answered the request. */
  async serve(
    name: AnyRouteName,
    request: Request,
    response: Response,
    readBody?: ReadBody,
  ): Promise<RouteResponse<User> | undefined> {
    const { status, needsUser, replyFields = [] } = ROUTES[name];
    const result = await this.#runRoute(name, request, readBody);
    // Unless a new session starts at once, the app's hooks may write to the one that the client brought.
    const startsSessionAtOnce = result.ok && !this.options.onLogin && !this.options.bearer;
    if (!needsUser && !startsSessionAtOnce && name !== 'refresh' && provesPassword(result))
      await renewSessionId(request);
    if (!result.ok) return this.#refuse(name, result);
    // A sign-up that waits for email confirmation shows no user, so that it does not reveal who has an account.
    if (name === 'register' && !('tag' in result))
      return { status: 202, headers: NO_STORE, cookies: [], body: {} };

    const body = Object.fromEntries(replyFields.map((field) => [field, Reflect.get(result, field)]));
    function succeed(delivery?: Delivery): RouteResponse<User> {
      return {
        status,
        headers: NO_STORE,
        cookies: delivery?.cookies ?? [],
        body: { ...body, ...delivery?.tokens },
      };
    }
    if (!('tag' in result))
      return succeed(result.endsLogin ? await this.loginSession.end(request) : undefined);
    if (needsUser) return succeed(await this.loginSession.renew(request, result));

    const loaded = await this.withLoadedUser(request, result);
    // The account has been created even if the app's loader does not show it yet. It is only not signed in.
    if (!loaded.ok && name === 'register') return succeed();
    if (!loaded.ok) return this.#refuse(name, name === 'refresh' ? fail('invalid-token') : loaded);
    // A refresh continues a login that `onLogin` has already allowed.
    if (name === 'refresh') return succeed(await this.loginSession.start(request, result, loaded.user, {}));
    const delivery = await this.#completeLogin(request, response, result, loaded.user);
    return delivery && succeed(delivery);
  }

  async #runRoute(
    name: AnyRouteName,
    request: Request,
    readBody?: ReadBody,
  ): Promise<Success<User> | Refusal> {
    const { allowedOrigins = [], onLogin } = this.options;
    const crossSite = refuseCrossSite(request, allowedOrigins, this.loginSession.usesCookie(request));
    if (crossSite) return crossSite;
    const fault = (await readBody?.()) ?? parseRawBody(request);
    const { flow, needsUser } = ROUTES[name];
    // A page may post its logout and close at once, which leaves the body unread. The logout must still happen.
    const isLeaving = name.startsWith('logout') && hasClientLeft(request);
    if (fault && !isLeaving) return because(fail('invalid-request'), { fault });
    if (!flow) return this.#logout(request);

    const signedIn = needsUser ? await this.loginSession.resume(request) : undefined;
    // A user whose password has expired can change it and do nothing else.
    if (needsUser && !(name === 'change-password' ? signedIn : signedIn?.user))
      return { ok: false, reason: 'unauthenticated' };
    return this.run(request, async (caller) => {
      const input = await this.#inputOf(name, request, caller, signedIn);
      // A browser drops the refresh token's cookie when it expires, so a missing one is not the client's mistake.
      if (name === 'refresh' && this.options.cookie && !input.refreshToken) return fail('invalid-token');
      const run = Reflect.get(this.auth, flow) as (input: object) => Promise<Success<User> | Failure>;
      const result = await run.call(this.auth, {
        ...input,
        ...caller,
        ...(!onLogin && { [STARTS_SESSION]: true }),
        ...(signedIn && { [SESSION_TAG]: signedIn.tag }),
      });

      const revokesItself = name === 'revoke-device' && signedIn && input.device === deviceIn(signedIn.tag);
      return result.ok && (revokesItself || name === 'logout-everywhere') ? LOGGED_OUT : result;
    });
  }

  /** What the route's flow is given, besides the caller. */
  async #inputOf(
    name: AnyRouteName,
    request: Request,
    { scope }: Caller,
    signedIn: SignedIn | undefined,
  ): Promise<Record<string, unknown>> {
    if (name === 'refresh')
      return { refreshToken: this.loginSession.tokens?.refreshTokenForFlow(request, scope) };
    const { register } = this.options;
    const { fields, optional } = ROUTES[name];
    const input: Record<string, unknown> = signedIn ? { id: signedIn.id } : {};
    if (name === 'list-devices') input.tag = signedIn?.tag;
    if (name === 'register' && typeof register === 'object') input.profile = await register.profile(request);
    for (const field of fields) input[field] = this.field(request, field);
    // A form sends an empty field for one that was left out.
    if (optional && input[optional] === '') input[optional] = undefined;
    return input;
  }

  async #logout(request: Request): Promise<Success<User> | Refusal> {
    const result = await revokeRequestLogin(this, this.loginSession, request);
    return result.ok ? LOGGED_OUT : result;
  }

  #refuse(name: AnyRouteName, refusal: Refusal): RouteResponse<User> {
    return { ...replyOfRoute(name, refusal, (field) => this.nameOf(field)), cookies: [] };
  }

  /** Runs `onLogin` and then starts the session. Resolves to undefined if `onLogin` has answered the request. */
  #completeLogin(
    request: Request,
    response: Response,
    login: Login<User>,
    user: unknown,
  ): Promise<Delivery | undefined> {
    const { loginSession, devices, options } = this;
    const start = (): Promise<Delivery | undefined> =>
      startAfterOnLogin(loginSession, options, { request, response, login, user });
    // With neither a session nor `bearer`, an answer from `onLogin` is how every login ends, and holds none back.
    const keepsLogins = options.bearer !== undefined || loginSession.usesSession(request);
    return devices && keepsLogins ? devices.watchStart(this.recordOf(request, login), start) : start();
  }
}
