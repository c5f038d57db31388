// Keeps a login from one request to the next: in a bearer token if the app signs them, or else in its session.
import type { Login } from '../results.js';
import { requireMethods } from '../store/scoped-store.js';
import { issueAccessToken, recordInToken, tokenIn, type Bearer } from './bearer.js';
import type { Gateway } from './gateway.js';
import { requireSessionStore, watchSessionStore } from './session-outage.js';
import {
  endSession,
  forgetRecord,
  hasSession,
  recordOf,
  startSession,
  type SessionRecord,
} from './sessions.js';

export class Keeper<User, Request extends object> {
  readonly #gateway: Gateway<User, Request>;
  readonly #bearer: Bearer | undefined;

  constructor(gateway: Gateway<User, Request>, bearer: Bearer | undefined) {
    this.#gateway = gateway;
    this.#bearer = bearer;
    if (bearer) this.#requireLookup('`bearer`');
  }

  #requireLookup(needer: string): void {
    const store = this.#gateway.authOptions?.store;
    if (store) requireMethods(store, needer, 'findById');
  }

  /** Whether a browser would bring the login along by itself, as another site's page can make it do. */
  usesCookie(request: Request): boolean {
    return !this.#bearer && hasSession(request);
  }

  /** Lets a host pass the other requests on without waiting. */
  mayHoldLogin(request: Request): boolean {
    watchSessionStore(request);
    return (this.#bearer ? tokenIn(request) : recordOf(request)) !== undefined;
  }

  /** The account whose login the request holds. One whose password has expired has no `user`. */
  async resume(request: Request): Promise<{ id: SessionRecord['id']; user?: User } | undefined> {
    if (!this.mayHoldLogin(request)) return undefined;
    const record = this.#bearer ? await recordInToken(this.#bearer, tokenIn(request)) : recordOf(request);
    // A session of another tenant is no use here, but may still be good there.
    if (!record || (record.scope != null && record.scope !== this.#gateway.tenantOf(request)?.scope))
      return undefined;
    const result = await this.#gateway.resume(request, record);
    if (result.ok) return { id: record.id, user: result.user };
    if (result.reason === 'password-expired') return { id: record.id };
    // A lockout passes, and a stranger may have caused it.
    if (!this.#bearer && !('retryAfter' in result)) forgetRecord(request);
    return undefined;
  }

  /** `data` is what the new session holds besides the login. Resolves to what the reply gains. */
  async keep(
    request: Request,
    { id, tag, user }: Login<User>,
    data: Record<string, unknown>,
  ): Promise<{ accessToken?: string }> {
    const record = { id, tag, ...this.#gateway.tenantOf(request) };
    const accessToken = this.#bearer && (await issueAccessToken(this.#bearer, record));
    if (!this.#bearer) requireSessionStore(request);
    if (this.usesCookie(request)) {
      this.#requireLookup('A session');
      await startSession(request, record, data);
    }
    Object.assign(request, { user });
    return accessToken ? { accessToken } : {};
  }

  /** A token cannot be taken back: its holder forgets it. */
  async end(request: Request): Promise<void> {
    if (!this.#bearer) requireSessionStore(request);
    await endSession(request);
  }
}
