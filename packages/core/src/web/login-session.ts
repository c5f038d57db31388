// Keeps a login from one request to the next: in a bearer token if the app signs them, or else in its session.
import { SaltcellarError } from '@saltcellar/hasher';
import { messageOf } from '@saltcellar/hasher/internal';
import type { Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { issueAccessToken, recordInToken, tokenIn, type Bearer } from './bearer.js';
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

export class LoginSession<User, Request extends object> {
  readonly #reader: RequestReader<User, Request>;
  readonly #bearer: Bearer | undefined;

  constructor(reader: RequestReader<User, Request>, bearer: Bearer | undefined) {
    this.#reader = reader;
    this.#bearer = bearer;
    if (bearer) this.#requireFindById('`bearer`');
  }

  #requireFindById(feature: string): void {
    const store = this.#reader.authOptions?.store;
    if (store) requireMethods(store, feature, 'findById');
  }

  /** Whether the login travels in a cookie. A browser sends those even with a post from another site. */
  usesCookie(request: Request): boolean {
    return !this.#bearer && hasSession(request);
  }

  /** A synchronous check, so that a host can pass anonymous requests on without awaiting `resume`. */
  mayHaveLogin(request: Request): boolean {
    watchSessionStore(request);
    return (this.#bearer ? tokenIn(request) : readRecord(request, this.#reader.realm)) !== undefined;
  }

  /** The account that the request is signed in to. If its password has expired, it has an `id` but no `user`. */
  async resume(request: Request): Promise<{ id: SessionRecord['id']; user?: unknown } | undefined> {
    const reader = this.#reader;
    const record = this.#bearer
      ? await recordInToken(this.#bearer, tokenIn(request))
      : readRecord(request, reader.realm);
    if (!record || !reader.isOwnRecord(record)) return undefined;
    // A login to another tenant is ignored but not deleted, because it is still valid for that tenant.
    if (record.scope != null && record.scope !== reader.tenantOf(request)?.scope) return undefined;

    const { id } = record;
    const result = await reader.resume(request, record);
    if (!result.ok && result.reason !== 'password-expired') {
      // A lockout (`retryAfter`) leaves the login in place, because it is temporary and a stranger can cause one.
      if (!this.#bearer && !('retryAfter' in result)) deleteRecord(request, reader.realm);
      return undefined;
    }
    if (!reader.hasLoader) return result.ok ? { id, user: result.user } : { id };

    const user = await reader.loadUser(request, { id });
    if (!user) return undefined;
    return result.ok ? { id, user } : { id };
  }

  /**
   * Starts a session that holds the login and `data`, or makes a token, and sets `request.user` to `user`.
   * Resolves to the fields that the reply gains.
   */
  async start(
    request: Request,
    login: ProvedLogin,
    user: unknown,
    data: Record<string, unknown>,
  ): Promise<{ accessToken?: string }> {
    const record = this.#reader.recordOf(request, login);
    const accessToken = this.#bearer && (await issueAccessToken(this.#bearer, record));
    if (!this.#bearer) requireSessionStore(request);
    if (this.usesCookie(request)) {
      this.#requireFindById('A session');
      await startSession(request, record, data);
    }
    setRequestUser(request, record.realm, user);
    return accessToken ? { accessToken } : {};
  }

  /**
   * Replaces the login after a change that ended the old one. It never fails, because the change is already stored,
   * and the reply may be the user's only chance to see new recovery codes.
   */
  async renew(request: Request, login: Login<User>): Promise<{ accessToken?: string }> {
    try {
      const user = await this.#reader.loadUser(request, login);
      return await this.start(request, login, user, sessionData(request));
    } catch (cause) {
      if (!this.#bearer) preventSessionSave(request);
      const error = new SaltcellarError(
        'SALTCELLAR_STORE_FAILED',
        'An account was changed, but its session or token could not be renewed, so the user has to log in ' +
          `again. The cause: ${messageOf(cause)}`,
      );
      this.#reader.reportMisconfigured({ ...this.#reader.tenantOf(request), id: login.id, error });
      return {};
    }
  }

  /** Ends the session. A bearer token cannot be revoked here: the client has to discard it. */
  async end(request: Request): Promise<void> {
    if (!this.#bearer) requireSessionStore(request);
    await endLogin(request, this.#reader.realm);
  }
}
