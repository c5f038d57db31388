// Keeps a login in whichever session engine the app mounted. Nest may run on any of them, so they are told
// apart here by their shape.
import { promisify } from 'node:util';
import { isRecord } from '@saltcellar/hasher/internal';
import type { AccountId } from '../store/contract.js';

/** What a session keeps of a login. */
export interface SessionRecord {
  id: AccountId;
  tag: string;
  scope?: string | undefined;
}

export const RECORD_KEY = 'saltcellar';

export type Callback = (error?: unknown) => void;

export interface Session {
  [key: string]: unknown;
  cookie?: { originalMaxAge?: number | null };
  reload?: (done: Callback) => void;
  regenerate?: (done: Callback) => void;
  destroy?: (done: Callback) => void;
  save?: (done: Callback) => void;
}

/** @fastify/secure-session, which keeps its data behind a proxy. */
interface SealedSession {
  data(): Record<string, unknown>;
  set(key: string, value: unknown): void;
  delete(): void;
}

export const holderOf = (request: object): { session?: Session | null } => request;

export const hasSession = (request: object): boolean => isRecord(holderOf(request).session);

function sealedIn(request: object): SealedSession | undefined {
  const { session } = holderOf(request);
  const isSealed = typeof session?.data === 'function' && typeof session.delete === 'function';
  return isSealed ? (session as unknown as SealedSession) : undefined;
}

/** @fastify/session, as opposed to express-session. */
export const isFastifySession = ({ isSaved }: Session): boolean => typeof isSaved === 'function';

/** The app's own entries, and under `cookie` the lifetime that "remember me" sets. */
export function sessionData(request: object): Record<string, unknown> {
  const { cookie, ...entries }: Session = sealedIn(request)?.data() ?? holderOf(request).session ?? {};
  const data = Object.fromEntries(Object.entries(entries).filter(([, value]) => typeof value !== 'function'));
  return cookie?.originalMaxAge === undefined ? data : { ...data, cookie: cookie.originalMaxAge };
}

/** Returns a function that gives the entries named, and those assigned since, even to the value they had. */
export function watchSession(request: object, named: readonly string[]): () => Record<string, unknown> {
  const before = sessionData(request);
  const keys = new Set(named);
  const sealed = sealedIn(request);
  if (sealed) {
    const set = sealed.set.bind(sealed);
    const value = (key: string, entry: unknown): unknown => keys.add(key) && set(key, entry);
    Object.defineProperty(sealed, 'set', { value, configurable: true, writable: true });
  }
  for (let [key, entry] of Object.entries(before)) {
    if (sealed || key === 'cookie') continue;
    const set = (next: unknown): unknown => keys.add(key) && (entry = next);
    Object.defineProperty(holderOf(request).session, key, { get: () => entry, set });
  }
  return () =>
    Object.fromEntries(
      Object.entries(sessionData(request)).filter(([key, entry]) => keys.has(key) || entry !== before[key]),
    );
}

export function recordOf(request: object): SessionRecord | undefined {
  const record = holderOf(request).session?.[RECORD_KEY];
  return isRecord(record) ? (record as unknown as SessionRecord) : undefined;
}

export function forgetRecord(request: object): void {
  const sealed = sealedIn(request);
  if (sealed) sealed.set(RECORD_KEY, undefined);
  else delete holderOf(request).session?.[RECORD_KEY];
}

/** Starts a new session, so that an id planted before the login is worth nothing after it. */
export async function startSession(
  request: object,
  record: SessionRecord,
  { cookie: maxAge, ...data }: Record<string, unknown>,
): Promise<void> {
  const sealed = sealedIn(request);
  if (sealed) {
    // Not `regenerate`, which version 7 lacks.
    for (const key of Object.keys(sealed.data())) sealed.set(key, undefined);
    for (const [key, entry] of Object.entries({ ...data, [RECORD_KEY]: record })) sealed.set(key, entry);
    return;
  }
  const holder = holderOf(request);
  const regenerate = holder.session?.regenerate?.bind(holder.session);
  // Before version 11, its `regenerate` leaves the old session in the store.
  if (holder.session && isFastifySession(holder.session)) await endSession(request);
  if (regenerate) await promisify(regenerate)();
  // cookie-session has no `destroy`, and any `regenerate` on it is a stand-in for Passport's sake.
  const session = holder.session?.destroy ? holder.session : undefined;
  if (!session) {
    holder.session = { ...data, [RECORD_KEY]: record };
    return;
  }
  Object.assign(session, data, { [RECORD_KEY]: record });
  if (session.cookie && maxAge !== undefined && maxAge !== session.cookie.originalMaxAge) {
    // @fastify/session takes a `maxAge` of null for "now".
    Object.assign(session.cookie, maxAge === null ? { expires: null, originalMaxAge: null } : { maxAge });
  }
  // Saved before the reply, or the next request could arrive first.
  if (session.save) await promisify(session.save.bind(session))();
}

export async function endSession(request: object): Promise<void> {
  const holder = holderOf(request);
  const sealed = sealedIn(request);
  if (sealed) sealed.delete();
  else if (holder.session?.destroy) await promisify(holder.session.destroy.bind(holder.session))();
  else if (holder.session) holder.session = null;
  Object.assign(request, { user: undefined });
}
