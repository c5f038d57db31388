// Serves the account routes for any host. An adapter passes its request in, and sends the response it gets back.
import { invalidOption, type Schema } from '@saltcellar/hasher/internal';
import type { createAuth } from '../auth.js';
import { STARTS_SESSION } from '../context.js';
import { because, causeOf, fail, type Failure, type Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { parseRawBody } from './body.js';
import {
  checkLogin,
  provesPassword,
  RequestReader,
  type AdapterOptions,
  type ProvedLogin,
} from './request-reader.js';
import { runHook, watchForAnswer, watchSessionEntries } from './patches.js';
import { LoginSession } from './login-session.js';
import { checkOrigins, ROUTE_SCHEMA, type RouteOptions } from './options.js';
import { NO_STORE, replyTo, type ErrorBody, type Refusal } from './replies.js';
import { ROUTES, routesFor, type AnyRouteName } from './routes.js';
import { endSession, renewSessionId } from './sessions.js';
import { refuseCrossSite } from './transport.js';

/** The options that every adapter with routes takes. */
export type RouteHandlerOptions<User, Request, Response> = AdapterOptions<User, Request> &
  RouteOptions<User, Request, Response>;

/** What a route sends as JSON. */
export type ReplyBody<User> = Partial<ErrorBody> & {
  /** The store's `user`. */
  user?: User;
  /** With the `bearer` option: the token to send as `Authorization: Bearer`. */
  accessToken?: string;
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
  body: ReplyBody<User>;
}

/** Puts the body in `request.body`, as fields or as bytes. Resolves to an error message if it cannot. */
type ReadBody = () => Promise<string | undefined> | string | undefined;
type Success<User> = Login<User> | { ok: true };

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
    const { authOptions } = this;
    if (options.register && authOptions) requireMethods(authOptions.store, '`register`', 'create');
    this.routes = routesFor({ ...(authOptions as object), register: options.register });
    this.loginSession = new LoginSession(this, options.bearer);
    this.options = options;
  }

  /** The signed-in user, if the request has a valid session or token. */
  async userOf(request: Request): Promise<unknown> {
    return (await this.loginSession.resume(request))?.user;
  }

  /** Starts a session, or makes a token, for a login that one of the app's own routes obtained. */
  async signIn(request: Request, login: ProvedLogin): Promise<{ accessToken?: string }> {
    checkLogin(login);
    const user = await this.loadUser(request, login);
    const entriesToKeep = watchSessionEntries(request, this.options.keepSessionKeys ?? []);
    return this.loginSession.start(request, login, user, entriesToKeep());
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
    if (!needsUser && !startsSessionAtOnce && provesPassword(result)) await renewSessionId(request);
    if (!result.ok) return this.#refuse(name, result);
    // A sign-up that waits for email confirmation shows no user, so that it does not reveal who has an account.
    if (name === 'register' && !('tag' in result)) return { status: 202, headers: NO_STORE, body: {} };
    const body = Object.fromEntries(replyFields.map((field) => [field, Reflect.get(result, field)]));
    if (!('tag' in result)) return { status, headers: NO_STORE, body };

    const success = { status, headers: NO_STORE, body };
    if (needsUser)
      return { ...success, body: { ...body, ...(await this.loginSession.renew(request, result)) } };

    const loaded = await this.withLoadedUser(request, result);
    // The account has been created even if the app's loader does not show it yet. It is only not signed in.
    if (!loaded.ok) return name === 'register' ? success : this.#refuse(name, loaded);
    const tokens = await this.#completeLogin(request, response, result, loaded.user);
    return tokens && { ...success, body: { ...body, ...tokens } };
  }

  async #runRoute(
    name: AnyRouteName,
    request: Request,
    readBody?: ReadBody,
  ): Promise<Success<User> | Refusal> {
    const { allowedOrigins = [], register, onLogin } = this.options;
    const crossSite = refuseCrossSite(request, allowedOrigins, this.loginSession.usesCookie(request));
    if (crossSite) return crossSite;
    const fault = (await readBody?.()) ?? parseRawBody(request);
    if (fault) return because(fail('invalid-request'), { fault });
    const { flow, fields, optional, needsUser } = ROUTES[name];
    if (!flow) return this.loginSession.end(request).then(() => ({ ok: true }));

    const signedIn = needsUser ? await this.loginSession.resume(request) : undefined;
    // A user whose password has expired can change it and do nothing else.
    if (needsUser && !(name === 'change-password' ? signedIn : signedIn?.user))
      return { ok: false, reason: 'unauthenticated' };
    return this.run(request, async (caller) => {
      const input: Record<string, unknown> = signedIn ? { id: signedIn.id } : {};
      if (name === 'register' && typeof register === 'object')
        input.profile = await register.profile(request);
      for (const field of fields) input[field] = this.field(request, field);
      // A form sends an empty field for one that was left out.
      if (optional && input[optional] === '') input[optional] = undefined;
      const run = Reflect.get(this.auth, flow) as (input: object) => Promise<Success<User> | Failure>;
      return run.call(this.auth, { ...input, ...caller, ...(!onLogin && { [STARTS_SESSION]: true }) });
    });
  }

  #refuse(name: AnyRouteName, refusal: Refusal): RouteResponse<User> {
    const reply = replyTo(refusal);
    const { fields, needsUser } = ROUTES[name];
    if (needsUser && refusal.reason === 'invalid-credentials')
      reply.body.message = 'The current password is wrong.';
    if (refusal.reason === 'invalid-token' && fields.includes('code'))
      reply.body.message = 'This step has expired. Start again.';
    // With `usernameField: 'email'`, two of the sign-up route's fields have one name.
    const names = new Set(fields.map((field) => this.nameOf(field)));
    if (names.has(causeOf(refusal)?.field ?? '')) reply.body.message += ` Check: ${[...names].join(', ')}.`;
    const field = name === 'register' ? this.#refusedField(refusal) : undefined;
    if (field !== undefined) reply.body.field = field;
    return reply;
  }

  /** The field that a sign-up form should mark, under the name that this app's requests give it. */
  #refusedField(refusal: Refusal): string | undefined {
    if (refusal.reason !== 'username-taken') return causeOf(refusal)?.field;
    return refusal.field && this.nameOf(refusal.field);
  }

  /** Runs `onLogin` and then starts the session. Resolves to undefined if `onLogin` has answered the request. */
  async #completeLogin(
    request: Request,
    response: Response,
    login: Login<User>,
    user: unknown,
  ): Promise<{ accessToken?: string } | undefined> {
    const { onLogin, keepSessionKeys = [] } = this.options;
    const entriesToKeep = watchSessionEntries(request, keepSessionKeys);
    if (!onLogin) return this.loginSession.start(request, login, user, entriesToKeep());

    let isStarting = false;
    let ending: Promise<void> | undefined;
    // A hook may answer late, from a callback, while the session is being started. It meant to hold the login
    // back, so the session is ended before that answer can carry its cookie.
    const isAnswered = watchForAnswer(response, () => {
      if (isStarting) ending = endSession(request).catch(() => undefined);
    });
    await runHook(request, response, () => onLogin(request, response, login));
    if (isAnswered()) return undefined;

    isStarting = true;
    const tokens = await this.loginSession
      .start(request, login, user, entriesToKeep())
      .finally(() => (isStarting = false));
    if (ending) await Promise.all([ending, endSession(request)]);
    return isAnswered() ? undefined : tokens;
  }
}
