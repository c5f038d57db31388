// The part of an adapter that does not depend on its framework.
import { checkOptions, invalidOption, is, isRecord, type Schema } from '@saltcellar/hasher/internal';
import { createAuth, OPTIONS, type Auth } from '../auth.js';
import type { Caller } from '../context.js';
import { announce } from '../events.js';
import { AUTH_SCHEMA, type AuthOptions } from '../options.js';
import { because, causeOf, fail, type Login } from '../results.js';
import { faultOfType, parseRawBody } from './body.js';
import type { Refusal } from './replies.js';
import type { SessionRecord } from './sessions.js';
import { addressOf, isFromUntrustedProxy, isPrivateChannel, type WebRequest } from './transport.js';

export interface RequestOptions<Request> {
  /** Default `username`. Brackets reach into the body, as in `user[email]`. */
  usernameField?: string;
  /** Default `password`. */
  passwordField?: string;
  /** The request's tenant. A request for which it gives no name is refused. */
  scope?(request: Request): string | undefined;
  /** Refuse credentials over plain HTTP, loopback aside. Default: when NODE_ENV is `production`. */
  requireHttps?: boolean;
}

/** `createAuth`'s options or a ready `auth`, and how to read a request. */
export type AdapterOptions<User, Request> = RequestOptions<Request> &
  (
    | (AuthOptions<User> & { auth?: undefined })
    | ({ auth: Auth<User> } & { [Name in keyof AuthOptions<User>]?: undefined })
  );

const REQUEST_SCHEMA: Schema<RequestOptions<unknown> & { auth: unknown }> = {
  auth: is.rule('the result of createAuth', (value) => isRecord(value) && typeof value.login === 'function'),
  usernameField: is.text,
  passwordField: is.text,
  scope: is.function,
  requireHttps: is.boolean,
};

const warnedOfProxy = new WeakSet<object>();

export class Gateway<User, Request extends object> {
  /** One that the app wrote itself lacks the second factor's flows, and gets no route to them. */
  readonly auth: ReturnType<typeof createAuth<User>>;
  readonly #options: RequestOptions<Request>;
  /** What lasts as long as the app does. With a factory, the gateway itself may last one request. */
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
    this.#options = options;
    this.#owner = factory ?? this;
  }

  /** Absent for an `Auth` that the app wrote itself. */
  get authOptions(): AuthOptions<User> | undefined {
    return (this.auth as { [OPTIONS]?: () => AuthOptions<User> })[OPTIONS]?.();
  }

  /** What this app's requests call one of a flow's fields. */
  nameOf(field: string): string {
    const { usernameField = field, passwordField = field } = this.#options;
    return { username: usernameField, password: passwordField }[field] ?? field;
  }

  /** A field of the body, never of the query string, which reaches logs. Core checks that it is text. */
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

  /** Puts a refused field in this app's words, unless the body as a whole was at fault. */
  #explain<Result>(request: WebRequest, result: Result): Result | Refusal {
    const cause = isRecord(result) && result.reason === 'invalid-request' && causeOf(result);
    if (!cause || !cause.field) return result;
    const fault = faultOfType(request);
    return because(
      fail('invalid-request'),
      fault ? { fault } : { ...cause, field: this.nameOf(cause.field) },
    );
  }

  /** Nothing if the app has tenants and this request names none: the store might then search them all. */
  tenantOf(request: Request): { scope?: string } | undefined {
    if (!this.#options.scope) return {};
    const scope: unknown = this.#options.scope(request);
    return typeof scope === 'string' && scope !== '' ? { scope } : undefined;
  }

  /** Runs a flow for this request, with its tenant, its address, and a signal that fires if it hangs up. */
  async run<Result>(request: Request, flow: (caller: Caller) => Promise<Result>): Promise<Result | Refusal> {
    const web = request as WebRequest;
    this.#warnOfProxy(web);
    const { requireHttps = process.env.NODE_ENV === 'production' } = this.#options;
    if (requireHttps && !isPrivateChannel(web)) return { ok: false, reason: 'https-required' };
    const tenant = this.tenantOf(request);
    if (!tenant) return because(fail('invalid-request'), { fault: 'The request names no tenant.' });

    const controller = new AbortController();
    const hangUp = (): void => controller.abort();
    if (web.socket?.destroyed) hangUp();
    web.socket?.once?.('close', hangUp);
    try {
      // A client that resets its connection has no address any more, and must not escape the limits by it.
      // Each field is always present, so that spreading the caller last overrides any from the body.
      const signal = web.hangUp ?? controller.signal;
      return this.#explain(web, await flow({ scope: tenant.scope, ip: addressOf(web) ?? 'unknown', signal }));
    } finally {
      web.socket?.off?.('close', hangUp);
    }
  }

  login(request: Request): Promise<Login<User> | Refusal> {
    return this.run(request, (caller) => this.auth.login({ ...this.credentialsIn(request), ...caller }));
  }

  async resume(request: Request, { id, tag }: SessionRecord): Promise<{ ok: true; user: User } | Refusal> {
    const tenant = this.tenantOf(request);
    return tenant ? this.auth.resume({ id, tag, ...tenant }) : fail('invalid-request');
  }

  #warnOfProxy(request: WebRequest): void {
    if (!isFromUntrustedProxy(request) || warnedOfProxy.has(this.#owner)) return;
    warnedOfProxy.add(this.#owner);
    const error = invalidOption(
      'A request came with a proxy header, but the app trusts no proxy, so the throttle may see all users ' +
        'at one address. If there is a proxy, set "trust proxy" (Express) or trustProxy (Fastify).',
    );
    announce({ type: 'misconfigured', error }, this.authOptions?.onEvent, new Set());
  }
}
