// Serves the routes and keeps the login, for any host.
import type { Schema } from '@saltcellar/hasher/internal';
import type { createAuth } from '../auth.js';
import { fail, type Failure, type Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { Gateway, type AdapterOptions } from './gateway.js';
import { runHook, watchForAnswer } from './hooks.js';
import { ROUTE_SCHEMA, type RouteOptions } from './options.js';
import { NO_STORE, replyTo, type ErrorBody, type Refusal } from './replies.js';
import { ROUTES, routesFor, type RouteName } from './routes.js';
import { endSession, forgetRecord, hasSession, recordOf, sessionData, startSession } from './sessions.js';
import { isCrossSite } from './transport.js';

export type SiteOptions<User, Request, Response> = AdapterOptions<User, Request> &
  RouteOptions<User, Request, Response>;

export interface SiteReply<User> {
  status: number;
  headers: Record<string, string>;
  body: Partial<ErrorBody> & { user?: User };
}

type Success<User> = Login<User> | { ok: true };

export class Site<User, Request extends object, Response extends object> extends Gateway<User, Request> {
  /** Those that the store and the options make possible. */
  readonly routes: RouteName[];
  readonly #options: RouteOptions<User, Request, Response>;

  constructor(
    name: string,
    options: SiteOptions<User, Request, Response>,
    ownSchema: Schema = {},
    factory?: typeof createAuth,
  ) {
    super(name, options, { ...ROUTE_SCHEMA, ...ownSchema }, factory);
    const { authOptions } = this;
    if (options.register && authOptions) requireMethods(authOptions.store, '`register`', 'create');
    this.routes = routesFor({ ...(authOptions as object), register: options.register });
    this.#options = options;
  }

  /** The user whose session is still good. */
  async userOf(request: Request): Promise<User | undefined> {
    const record = recordOf(request);
    // A session of another tenant is no use here, but may still be good there.
    if (!record || (record.scope !== undefined && record.scope !== this.tenantOf(request)?.scope))
      return undefined;
    const result = await this.resume(request, record);
    if (result.ok) return result.user;
    if (result.reason !== 'password-expired') forgetRecord(request);
    return undefined;
  }

  /** Resolves to nothing if `onLogin` answered. `readBody` resolves to whether the body could be read. */
  async serve(
    name: RouteName,
    request: Request,
    response: Response,
    readBody: () => Promise<boolean>,
  ): Promise<SiteReply<User> | undefined> {
    const { status, needsUser } = ROUTES[name];
    const result = await this.#runRoute(name, request, readBody);
    if (!result.ok) return this.#refuse(name, result);
    // A sign-up that waits for its address to be confirmed has created nothing to show.
    if (!('tag' in result)) return { status: status === 201 ? 202 : status, headers: NO_STORE, body: {} };

    if (needsUser) await this.#keep(request, result, sessionData(request));
    else if (await this.#admit(request, response, result)) return undefined;
    return { status, headers: NO_STORE, body: { user: result.user } };
  }

  async #runRoute(
    name: RouteName,
    request: Request,
    readBody: () => Promise<boolean>,
  ): Promise<Success<User> | Refusal> {
    const { allowedOrigins = [], register } = this.#options;
    if (isCrossSite(request, allowedOrigins, hasSession(request)))
      return { ok: false, reason: 'cross-site-request' };
    if (!(await readBody())) return fail('invalid-request');
    const { flow, fields, needsUser } = ROUTES[name];
    if (!flow) return endSession(request).then(() => ({ ok: true }));

    const input: Record<string, unknown> = {};
    if (needsUser) {
      const record = recordOf(request);
      const session = record && (await this.resume(request, record));
      const mayGoOn = session?.ok || session?.reason === 'password-expired';
      if (!record || !mayGoOn) return { ok: false, reason: 'unauthenticated' };
      input.id = record.id;
    }
    return this.run(request, async (caller) => {
      for (const field of fields) input[field] = this.field(request, field);
      // A form sends an empty field for an address that was left out.
      if (input.email === '') input.email = undefined;
      if (name === 'register' && typeof register === 'object')
        input.profile = await register.profile(request);
      const run = this.auth[flow] as (input: object) => Promise<Success<User> | Failure>;
      return run.call(this.auth, { ...input, ...caller });
    });
  }

  #refuse(name: RouteName, refusal: Refusal): SiteReply<User> {
    const reply = replyTo(refusal);
    const { fields, needsUser } = ROUTES[name];
    if (needsUser && refusal.reason === 'invalid-credentials')
      reply.body.message = 'The current password is wrong.';
    if (refusal.reason === 'invalid-request' && fields.length > 0)
      reply.body.message += ` Check: ${fields.map((field) => this.nameOf(field)).join(', ')}.`;
    return reply;
  }

  async #keep(
    request: Request,
    { id, tag, user }: Login<User>,
    data: Record<string, unknown>,
  ): Promise<void> {
    if (hasSession(request)) {
      if (this.authOptions) requireMethods(this.authOptions.store, 'A session', 'findById');
      await startSession(request, { id, tag, ...this.tenantOf(request) }, data);
    }
    Object.assign(request, { user });
  }

  /** Resolves to whether `onLogin` answered. Of the old session, only what that hook set is carried over. */
  async #admit(request: Request, response: Response, login: Login<User>): Promise<boolean> {
    const { onLogin } = this.#options;
    const before = sessionData(request);
    let isStarting = false;
    let withdrawal: Promise<void> | undefined;
    // A hook that answers from a callback meant to hold the session back. Ending it now keeps its cookie unsent.
    const withdraw = (): void => {
      if (isStarting) withdrawal = endSession(request).catch(() => undefined);
    };
    const isAnswered = onLogin ? watchForAnswer(response, withdraw) : () => false;
    if (onLogin) await runHook(request, () => onLogin(request, response, login));
    if (isAnswered()) return true;

    const added = Object.entries(sessionData(request)).filter(([key, value]) => value !== before[key]);
    isStarting = true;
    await this.#keep(request, login, Object.fromEntries(added)).finally(() => (isStarting = false));
    if (withdrawal) await Promise.all([withdrawal, endSession(request)]);
    return isAnswered();
  }
}
