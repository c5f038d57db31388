// Serves the routes, for any host.
import { invalidArgument, type Schema } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import type { createAuth } from '../auth.js';
import { STARTS_SESSION } from '../context.js';
import { because, causeOf, fail, type Failure, type Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { parseRawBody } from './body.js';
import { Gateway, type AdapterOptions } from './gateway.js';
import { runHook, watchForAnswer } from './hooks.js';
import { Keeper } from './keeper.js';
import { checkOrigins, ROUTE_SCHEMA, type RouteOptions } from './options.js';
import { NO_STORE, replyTo, type ErrorBody, type Refusal } from './replies.js';
import { ROUTES, routesFor, type AnyRouteName } from './routes.js';
import { endSession, sessionData, watchSession } from './sessions.js';
import { refuseCrossSite } from './transport.js';

export type SiteOptions<User, Request, Response> = AdapterOptions<User, Request> &
  RouteOptions<User, Request, Response>;

/** What a route sends as JSON. */
export type ReplyBody<User> = Partial<ErrorBody> & {
  user?: User;
  accessToken?: string;
  secret?: string;
  uri?: string;
  recoveryCodes?: string[];
};

export interface SiteReply<User> {
  status: number;
  headers: Record<string, string>;
  body: ReplyBody<User>;
}

/** Puts the body in `request.body`, as fields or as bytes. Resolves to its fault, if it has one. */
type ReadBody = () => Promise<string | undefined> | string | undefined;
type Success<User> = Login<User> | { ok: true };

export class Site<User, Request extends object, Response extends object> extends Gateway<User, Request> {
  /** Those that the store and the options make possible. */
  readonly routes: AnyRouteName[];
  readonly keeper: Keeper<User, Request>;
  readonly options: RouteOptions<User, Request, Response>;

  constructor(
    name: string,
    options: SiteOptions<User, Request, Response>,
    ownSchema: Schema = {},
    factory?: typeof createAuth,
  ) {
    super(name, options, { ...ROUTE_SCHEMA, ...ownSchema }, factory);
    checkOrigins(name, options.allowedOrigins);
    const { authOptions } = this;
    if (options.register && authOptions) requireMethods(authOptions.store, '`register`', 'create');
    this.routes = routesFor({ ...(authOptions as object), register: options.register });
    this.keeper = new Keeper(this, options.bearer);
    this.options = options;
  }

  /** The user whose session or token is still good. */
  async userOf(request: Request): Promise<User | undefined> {
    return (await this.keeper.resume(request))?.user;
  }

  /** Keeps a login that the app's own route obtained. */
  signIn(request: Request, login: Login<User>): Promise<{ accessToken?: string }> {
    if (!isAccountId(login?.id) || typeof login.tag !== 'string')
      throw invalidArgument('login', 'the result of a login that succeeded');
    return this.keeper.keep(request, login, watchSession(request, this.options.keepSessionKeys ?? [])());
  }

  /** Resolves to nothing if `onLogin` answered. */
  async serve(
    name: AnyRouteName,
    request: Request,
    response: Response,
    readBody?: ReadBody,
  ): Promise<SiteReply<User> | undefined> {
    const { status, needsUser, gives = [] } = ROUTES[name];
    const result = await this.#runRoute(name, request, readBody);
    if (!result.ok) return this.#refuse(name, result);
    // A sign-up that waits for its address to be confirmed has created nothing to show.
    if (name === 'register' && !('tag' in result)) return { status: 202, headers: NO_STORE, body: {} };
    const body = Object.fromEntries(gives.map((field) => [field, Reflect.get(result, field)]));
    if (!('tag' in result)) return { status, headers: NO_STORE, body };

    const kept = await (needsUser
      ? this.keeper.keep(request, result, sessionData(request))
      : this.#admit(request, response, result));
    return kept && { status, headers: NO_STORE, body: { ...body, ...kept } };
  }

  async #runRoute(
    name: AnyRouteName,
    request: Request,
    readBody?: ReadBody,
  ): Promise<Success<User> | Refusal> {
    const { allowedOrigins = [], register, onLogin } = this.options;
    const crossSite = refuseCrossSite(request, allowedOrigins, this.keeper.usesCookie(request));
    if (crossSite) return crossSite;
    const fault = (await readBody?.()) ?? parseRawBody(request);
    if (fault) return because(fail('invalid-request'), { fault });
    const { flow, fields, optional, needsUser } = ROUTES[name];
    if (!flow) return this.keeper.end(request).then(() => ({ ok: true }));

    const signedIn = needsUser ? await this.keeper.resume(request) : undefined;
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

  #refuse(name: AnyRouteName, refusal: Refusal): SiteReply<User> {
    const reply = replyTo(refusal);
    const { fields, needsUser } = ROUTES[name];
    if (needsUser && refusal.reason === 'invalid-credentials')
      reply.body.message = 'The current password is wrong.';
    if (refusal.reason === 'invalid-token' && fields.includes('code'))
      reply.body.message = 'This step has expired. Start again.';
    if (causeOf(refusal)?.field)
      reply.body.message += ` Check: ${fields.map((field) => this.nameOf(field)).join(', ')}.`;
    return reply;
  }

  /** Resolves to nothing if `onLogin` answered. Of the old session, only what the app asked for is carried over. */
  async #admit(
    request: Request,
    response: Response,
    login: Login<User>,
  ): Promise<{ accessToken?: string } | undefined> {
    const { onLogin, keepSessionKeys = [] } = this.options;
    const carriedOver = watchSession(request, keepSessionKeys);
    if (!onLogin) return this.keeper.keep(request, login, carriedOver());

    let isStarting = false;
    let withdrawal: Promise<void> | undefined;
    // A hook that answers from a callback meant to hold the session back. Ending it now keeps its cookie unsent.
    const isAnswered = watchForAnswer(response, () => {
      if (isStarting) withdrawal = endSession(request).catch(() => undefined);
    });
    await runHook(request, response, () => onLogin(request, response, login));
    if (isAnswered()) return undefined;

    isStarting = true;
    const kept = await this.keeper.keep(request, login, carriedOver()).finally(() => (isStarting = false));
    if (withdrawal) await Promise.all([withdrawal, endSession(request)]);
    return isAnswered() ? undefined : kept;
  }
}
