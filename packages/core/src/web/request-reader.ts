// Reads what a flow needs from any host's request: the body's fields, the tenant and the IP address.
import {
  checkOptions,
  defined,
  invalidArgument,
  invalidOption,
  is,
  isRecord,
  type Schema,
} from '@saltcellar/hasher/internal';
import { isAccountId, type AccountId } from '../account-id.js';
import { createAuth, OPTIONS, type Auth } from '../auth.js';
import type { Caller } from '../context.js';
import { announce, type AuthEvent } from '../events.js';
import { AUTH_SCHEMA, type AuthOptions } from '../options.js';
import { because, causeOf, fail, type Login } from '../results.js';
import { contentTypeError, parseRawBody } from './body.js';
import { DeviceUpkeep } from './device-upkeep.js';
import { isRealm } from './options.js';
import type { Refusal } from './replies.js';
import { renewSessionId, type SessionRecord } from './sessions.js';
import {
  hasClientLeft,
  header,
  ipAddressOf,
  isFromUntrustedProxy,
  isSecureConnection,
  type WebRequest,
} from './transport.js';

/** The options that say how to read a request. */
export interface RequestOptions<Request> {
  /** The body field that holds the username. Default: `username`. Brackets name a nested field: `user[email]`. */
  usernameField?: string;
  /** The body field that holds the password. Default: `password`. */
  passwordField?: string;
  /** Returns the name of the request's tenant. A request for which it returns none is refused. */
  scope?(request: Request): string | undefined;
  /** Refuses credentials over plain HTTP, except from this machine. Default: on when NODE_ENV is `production`. */
  requireHttps?: boolean;
  /** Names this kind of user, such as `admin`, in an app that has several. Its logins count for no other kind. */
  realm?: string;
}

/** The option that puts the app's own user object on the request. */
export interface LoadUserOption<Loaded> {
  /**
   * Loads your own user object, such as an ORM model, once a login has been checked. It becomes the request's user
   * in place of the store's `user`, and is never sent to a client. Returning null means that there is no user.
   */
  loadUser?(
    id: AccountId,
    call: { scope?: string | undefined },
  ): Loaded | null | undefined | PromiseLike<Loaded | null | undefined>;
}

/** What `signIn` needs of a login. A flow's successful result has it. */
export interface ProvedLogin {
  /** The account's id. */
  id: AccountId;
  /** The `tag` from the flow's result. */
  tag: string;
  /** The tenant. Default: the request's. */
  scope?: string | undefined;
  /** The store's user. It becomes the request's user, unless there is a `loadUser`. */
  user?: unknown;
  /** With the `devices` and `bearer` options, the client gets a refresh token only if this is given. */
  refreshToken?: string | undefined;
}

export function checkLogin(login: ProvedLogin): void {
  if (!isAccountId(login?.id) || typeof login.tag !== 'string')
    throw invalidArgument('login', 'the result of a login that succeeded, or its { id, tag }');
}

/** `createAuth`'s options or a ready `auth`, and how to read a request. */
export type AdapterOptions<User, Request> = RequestOptions<Request> &
  (
    | (AuthOptions<User> & { auth?: undefined })
    | ({
        /** The result of `createAuth`, to share with your own code. Give it in place of the options of `createAuth`. */
        auth: Auth<User>;
      } & { [Name in keyof AuthOptions<User>]?: undefined })
  );

const REQUEST_SCHEMA: Schema<RequestOptions<unknown> & LoadUserOption<unknown> & { auth: unknown }> = {
  auth: is.rule('the result of createAuth', (value) => isRecord(value) && typeof value.login === 'function'),
  usernameField: is.text,
  passwordField: is.text,
  scope: is.function,
  requireHttps: is.boolean,
  realm: isRealm,
  loadUser: is.function,
};

export const noTenant = (): Refusal =>
  because(fail('invalid-request'), { fault: 'The request names no tenant.' });

const warnedOfProxy = new WeakSet<object>();
/** For each app, the kinds of trouble that have been printed as a process warning. */
const printedWarnings = new WeakMap<object, Set<string>>();

/** The refusals that are given only for the right password. */
const AFTER_RIGHT_PASSWORD = ['second-factor-required', 'password-expired', 'email-unconfirmed'];

/** Whether a flow's result shows that the client knows the password, even if it may not sign in yet. */
export const provesPassword = (result: object): boolean =>
  'tag' in result || ('reason' in result && AFTER_RIGHT_PASSWORD.includes(String(result.reason)));

export class RequestReader<User, Request extends object> {
  /** An `Auth` that the app wrote itself may lack the second factor's flows. It gets no routes for them. */
  readonly auth: ReturnType<typeof createAuth<User>>;
  readonly realm: string | undefined;
  /** Present only with the `devices` option. */
  readonly devices: DeviceUpkeep | undefined;
  readonly #options: RequestOptions<Request> & LoadUserOption<unknown>;
  /** An object that lives as long as the app. With a request-scoped store on Nest, this reader does not. */
  readonly #owner: object;

  constructor(
    name: string,
    options: AdapterOptions<User, Request>,
    ownSchema: Schema = {},
    factory?: typeof createAuth,
  ) {
    const store = { ...AUTH_SCHEMA.store, required: isRecord(options) && options.auth === undefined };
    checkOptions(name, options, { ...AUTH_SCHEMA, store, ...REQUEST_SCHEMA, ...ownSchema });
    const given = Object.entries(options).filter(([key, value]) => key in AUTH_SCHEMA && value !== undefined);
    if (options.auth && given[0])
      throw invalidOption(`${name}: with "auth", give "${given[0][0]}" to createAuth instead.`);
    this.auth =
      (options.auth as typeof this.auth | undefined) ??
      (factory ?? createAuth)(Object.fromEntries(given) as unknown as AuthOptions<User>);
    this.realm = options.realm;
    this.#options = options;
    this.#owner = factory ?? this;
    if (this.authOptions?.devices)
      this.devices = new DeviceUpkeep(this.auth, (details) => this.reportMisconfigured(details));
  }

  /** The options that `auth` was made with, or undefined if the app wrote its own `Auth`. */
  get authOptions(): AuthOptions<User> | undefined {
    return (this.auth as { [OPTIONS]?: () => AuthOptions<User> })[OPTIONS]?.();
  }

  /** The name that a flow's field has in this app's requests. */
  nameOf(field: string): string {
    const { usernameField = field, passwordField = field } = this.#options;
    return { username: usernameField, password: passwordField }[field] ?? field;
  }

  /** Reads a field from the body. The query string is never read, because URLs are logged. Flows check the type. */
  field(request: { body?: unknown }, field: string): string {
    const name = this.nameOf(field);
    const path = name.replaceAll(']', '').split('[');
    const own = (value: unknown, key: string): unknown =>
      isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
    // A form parser that does not nest keeps the brackets in the name.
    return (own(request.body, name) ?? path.reduce(own, request.body)) as string;
  }

  credentialsIn(request: { body?: unknown }): { username: string; password: string } {
    parseRawBody(request);
    return { username: this.field(request, 'username'), password: this.field(request, 'password') };
  }

  /** If a flow refused a field, gives the field this app's name for it, or blames an unreadable Content-Type. */
  #explainInvalidField<Result>(request: WebRequest, result: Result): Result | Refusal {
    const cause = isRecord(result) && result.reason === 'invalid-request' && causeOf(result);
    if (!cause || !cause.field) return result;
    const fault = contentTypeError(request);
    return because(
      fail('invalid-request'),
      fault ? { fault } : { ...cause, field: this.nameOf(cause.field) },
    );
  }

  /** Undefined if the app has tenants and the request names none. Refuse it, or the store may search them all. */
  tenantOf(request: Request): { scope?: string } | undefined {
    if (!this.#options.scope) return {};
    const scope: unknown = this.#options.scope(request);
    return typeof scope === 'string' && scope !== '' ? { scope } : undefined;
  }

  /** Runs a flow with the request's tenant, its IP address, and a signal that fires if the client disconnects. */
  async run<Result>(request: Request, flow: (caller: Caller) => Promise<Result>): Promise<Result | Refusal> {
    const web = request as WebRequest;
    this.#warnOfProxy(web);
    const { requireHttps = process.env.NODE_ENV === 'production' } = this.#options;
    // A closed connection no longer shows whether its proxy is trusted. Its logout must still happen, and it can be
    // given no session or token.
    if (requireHttps && !hasClientLeft(web) && !isSecureConnection(web))
      return { ok: false, reason: 'https-required' };
    const tenant = this.tenantOf(request);
    if (!tenant) return noTenant();

    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (web.socket?.destroyed) abort();
    web.socket?.once?.('close', abort);
    try {
      // A client that resets its connection has no IP address any more, so all such clients share one rate limit.
      // `scope` is set even when undefined, so that `{ ...body, ...caller }` overrides a `scope` in the body.
      const signal = web.abortSignal ?? controller.signal;
      const caller: Caller = { scope: tenant.scope, ip: ipAddressOf(web) ?? 'unknown', signal };
      if (this.devices) caller.userAgent = header(web, 'user-agent');
      return this.#explainInvalidField(web, await flow(caller));
    } finally {
      web.socket?.off?.('close', abort);
    }
  }

  /** `run` for a route of the app's own, which may write to the session once the password is proved. */
  async runForApp<Result extends object>(
    request: Request,
    flow: (caller: Caller) => Promise<Result>,
  ): Promise<Result | Refusal> {
    const result = await this.run(request, flow);
    if (provesPassword(result)) await renewSessionId(request);
    return result;
  }

  login(request: Request): Promise<Login<User> | Refusal> {
    return this.runForApp(request, (caller) =>
      this.auth.login({ ...this.credentialsIn(request), ...caller }),
    );
  }

  /** What a session or a token stores about this login. */
  recordOf(request: Request, { id, tag, scope }: ProvedLogin): SessionRecord {
    return { id, tag, ...defined({ scope: scope ?? this.tenantOf(request)?.scope, realm: this.realm }) };
  }

  /** Whether the login was made for this kind of user. Some session stores turn an absent `realm` into null. */
  isOwnRecord(record: SessionRecord): boolean {
    return (record.realm ?? undefined) === this.realm;
  }

  /** Checks with the store that a stored login is still valid. */
  resume(request: Request, { id, tag }: SessionRecord): Promise<{ ok: true; user: User } | Refusal> {
    const tenant = this.tenantOf(request);
    return tenant ? this.auth.resume({ id, tag, ...tenant }) : Promise.resolve(fail('invalid-request'));
  }

  /** Revokes a stored login, in the tenant that it was made for. It needs the `devices` option. */
  async revoke(request: Request, { id, tag, scope }: SessionRecord): Promise<{ ok: true } | Refusal> {
    const tenant = scope == null ? this.tenantOf(request) : { scope };
    return tenant ? this.auth.logout({ id, tag, ...tenant }) : noTenant();
  }

  get hasTenants(): boolean {
    return this.#options.scope !== undefined;
  }

  get hasLoader(): boolean {
    return this.#options.loadUser !== undefined;
  }

  /** The object that the app wants as the request's user. It is undefined if `loadUser` finds nobody. */
  async loadUser(request: Request, login: Omit<ProvedLogin, 'tag'>): Promise<unknown> {
    if (!this.#options.loadUser) return login.user;
    return this.loadUserById(login.id, login.scope ?? this.tenantOf(request)?.scope);
  }

  async loadUserById(id: AccountId, scope: string | undefined): Promise<unknown> {
    return (await this.#options.loadUser?.(id, { scope })) || undefined;
  }

  /** A login that `loadUser` finds no user for is refused in the same way as a wrong password. */
  async withLoadedUser(
    request: Request,
    result: Login<User> | Refusal,
  ): Promise<{ ok: true; login: Login<User>; user: unknown } | Refusal> {
    if (!result.ok) return result;
    const user = await this.loadUser(request, result);
    if (user || !this.hasLoader) return { ok: true, login: result, user };
    await this.devices?.discard(this.recordOf(request, result));
    return fail('invalid-credentials');
  }

  /** Tells the operator of a problem, through `onEvent` and, once for each kind, as a process warning. */
  reportMisconfigured(details: Omit<AuthEvent, 'type'>): void {
    const printed = printedWarnings.get(this.#owner) ?? new Set();
    printedWarnings.set(this.#owner, printed);
    announce({ type: 'misconfigured', ...details }, this.authOptions?.onEvent, printed);
  }

  #warnOfProxy(request: WebRequest): void {
    if (!isFromUntrustedProxy(request) || warnedOfProxy.has(this.#owner)) return;
    warnedOfProxy.add(this.#owner);
    const error = invalidOption(
      'A request came with a proxy header, but the app trusts no proxy, so the rate limits may see all users ' +
        'at one IP address. If there is a proxy, set "trust proxy" (Express) or trustProxy (Fastify).',
    );
    this.reportMisconfigured({ error });
  }
}
