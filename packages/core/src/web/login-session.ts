// Keeps a login from one request to the next: in a bearer token if the app signs them, or else in its session.
import { SaltcellarError } from '@saltcellar/hasher';
import { invalidArgument, invalidOption, messageOf } from '@saltcellar/hasher/internal';
import type { Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { noteIfBodyIsPending } from './late-body.js';
import { preventSessionSave } from './patches.js';
import type { ProvedLogin, RequestReader } from './request-reader.js';
import { setRequestUser } from './request-user.js';
import { requireSessionStore, watchSessionStore } from './session-outage.js';
import {
  endLogin,
  deleteRecord,
  hasSession,
  readRecord,
  sessionData,
  startSession,
  type SessionRecord,
} from './sessions.js';
import { TokenTransport, type Delivery, type TransportOptions } from './token-transport.js';

/** A login that is still valid. If the account's password has expired, it has no `user`. */
export interface SignedIn {
  id: SessionRecord['id'];
  tag: string;
  user?: unknown;
}

/** Names the tenant of a token that came without a request. */
export interface TokenTenant {
  /** The tenant that the token must belong to. It is needed if you use the `scope` option. */
  scope?: string | undefined;
}

const nothingToDeliver = (): Delivery => ({ tokens: {}, cookies: [] });

/** An access token and its refresh token name one login, which needs revoking only once. */
export function distinctRecords(records: (SessionRecord | undefined)[]): SessionRecord[] {
  const present = records.filter((record) => record !== undefined);
  return [...new Map(present.map((record) => [record.tag, record])).values()];
}

export class LoginSession<User, Request extends object> {
  /** Present only with the `bearer` option. */
  readonly tokens: TokenTransport<Request> | undefined;
  readonly #reader: RequestReader<User, Request>;

  constructor(reader: RequestReader<User, Request>, options: TransportOptions) {
    const { bearer, cookie } = options;
    this.#reader = reader;
    if (cookie && !bearer)
      throw invalidOption('`cookie` needs `bearer`, which makes the token that it holds.');
    if (!bearer) return;
    this.#requireFindById('`bearer`');
    this.tokens = new TokenTransport(reader as RequestReader<unknown, Request>, bearer, options);
  }

  #requireFindById(feature: string): void {
    const store = this.#reader.authOptions?.store;
    if (store) requireMethods(store, feature, 'findById');
  }

  usesSession(request: Request): boolean {
    return !this.tokens && hasSession(request);
  }

  /** Whether the login travels in a cookie. A browser sends those even with a post from another site. */
  usesCookie(request: Request): boolean {
    return this.tokens?.cookies !== undefined || this.usesSession(request);
  }

  /** A synchronous check, so that a host can pass anonymous requests on without awaiting `resume`. */
  mayHaveLogin(request: Request): boolean {
    watchSessionStore(request);
    return this.tokens ? this.tokens.hasAccessToken(request) : this.#recordInSession(request) !== undefined;
  }

  #recordInSession(request: Request): SessionRecord | undefined {
    const record = readRecord(request, this.#reader.realm);
    return record && this.#reader.isOwnRecord(record) ? record : undefined;
  }

  /** The login that the request's token or session holds. It may have ended. */
  recordIn(request: Request): Promise<SessionRecord | undefined> | SessionRecord | undefined {
    return this.tokens ? this.tokens.recordIn(request) : this.#recordInSession(request);
  }

  /** The account that the request is signed in to. */
  async resume(request: Request): Promise<SignedIn | undefined> {
    watchSessionStore(request);
    const record = await this.recordIn(request);
    const outcome = record && (await this.#check(record, this.#reader.tenantOf(request)));
    if (outcome !== 'ended') {
      if (outcome?.user && this.#reader.realm === undefined)
        noteIfBodyIsPending(request, async () => Boolean((await this.resume(request))?.user));
      return outcome;
    }
    if (!this.tokens) deleteRecord(request, this.#reader.realm);
    return undefined;
  }

  /** The user of an access token that came without a request, as over a WebSocket. */
  async userOfToken(token: unknown, given: TokenTenant = {}): Promise<unknown> {
    if (!this.tokens) throw invalidOption('userOfToken needs the option `bearer`.');
    if (this.#reader.hasTenants && !('scope' in given))
      throw invalidArgument('scope', 'given to userOfToken, because this app has tenants');

    const record = await this.tokens.recordOf(typeof token === 'string' ? token : undefined);
    const tenant = given.scope ? { scope: given.scope } : undefined;
    const outcome = record && (await this.#check(record, this.#reader.hasTenants ? tenant : (tenant ?? {})));
    return outcome === 'ended' ? undefined : outcome?.user;
  }

  /** Asks the store. `ended` means that the login will never be valid again, and undefined that it is not now. */
  async #check(
    record: SessionRecord,
    tenant: TokenTenant | undefined,
  ): Promise<SignedIn | 'ended' | undefined> {
    const reader = this.#reader;
    // A login to another tenant is ignored but not deleted, because it is still valid for that tenant.
    if (record.scope != null && record.scope !== tenant?.scope) return undefined;
    if (!tenant) return 'ended';

    const { id, tag } = record;
    const result = await reader.auth.resume({ id, tag, ...tenant });
    // A lockout (`retryAfter`) leaves the login in place, because it is temporary and a stranger can cause one.
    if (!result.ok && result.reason !== 'password-expired')
      return 'retryAfter' in result ? undefined : 'ended';
    if (!reader.hasLoader) return result.ok ? { id, tag, user: result.user } : { id, tag };

    const user = await reader.loadUserById(id, tenant.scope);
    if (!user) return undefined;
    return result.ok ? { id, tag, user } : { id, tag };
  }

  /** The logins that a new one will overwrite. A client that keeps its own tokens may well keep several. */
  async #recordsReplacedBy(request: Request, { tag }: SessionRecord): Promise<SessionRecord[]> {
    const held = this.tokens ? await this.tokens.recordsInCookies(request) : [this.#recordInSession(request)];
    return distinctRecords(held).filter((record) => record.tag !== tag);
  }

  /** Starts a session that holds the login and `data`, or makes the tokens, and sets `request.user` to `user`. */
  async start(
    request: Request,
    login: ProvedLogin,
    user: unknown,
    data: Record<string, unknown>,
  ): Promise<Delivery> {
    const { devices } = this.#reader;
    const record = this.#reader.recordOf(request, login);
    watchSessionStore(request);
    const replaced = devices ? await this.#recordsReplacedBy(request, record) : [];
    const delivery = this.tokens ? await this.tokens.issue(record, login.refreshToken) : nothingToDeliver();
    if (!this.tokens) requireSessionStore(request);
    if (this.usesSession(request)) {
      this.#requireFindById('A session');
      await startSession(request, record, data);
    }
    setRequestUser(request, record.realm, user);
    for (const each of replaced) await devices?.discard(each);
    return delivery;
  }

  /**
   * Replaces the login after a change that ended the old one. It never fails, because the change is already stored,
   * and the reply may be the user's only chance to see new recovery codes.
   */
  async renew(request: Request, login: Login<User>): Promise<Delivery> {
    try {
      const user = await this.#reader.loadUser(request, login);
      return await this.start(request, login, user, sessionData(request));
    } catch (cause) {
      if (!this.tokens) preventSessionSave(request);
      const error = new SaltcellarError(
        'SALTCELLAR_STORE_FAILED',
        'An account was changed, but its session or token could not be renewed, so the user has to log in ' +
          `again. The cause: ${messageOf(cause)}`,
      );
      this.#reader.reportMisconfigured({ ...this.#reader.tenantOf(request), id: login.id, error });
      return nothingToDeliver();
    }
  }

  /** Ends the session, and deletes the tokens' cookies. It revokes nothing: logout.ts does that. */
  async end(request: Request): Promise<Delivery> {
    if (!this.tokens) requireSessionStore(request);
    await endLogin(request, this.#reader.realm);
    return { tokens: {}, cookies: this.tokens?.cookies?.write({}) ?? [] };
  }
}
