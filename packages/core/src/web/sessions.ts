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
  cookie?: { originalMaxAge?: number | null; maxAge?: number | null | undefined };
  reload?: (done: Callback) => void;
  regenerate?: (done: Callback) => void;
  destroy?: (done: Callback) => void;
  save?: (done: Callback) => void;
}

export const holderOf = (request: object): { session?: Session | null } => request;

export const hasSession = (request: object): boolean => isRecord(holderOf(request).session);

/** The app's own entries, and under `cookie` the lifetime that "remember me" sets. */
export function sessionData(request: object): Record<string, unknown> {
  const { cookie, ...entries } = holderOf(request).session ?? {};
  const data = Object.fromEntries(Object.entries(entries).filter(([, value]) => typeof value !== 'function'));
  return cookie?.originalMaxAge === undefined ? data : { ...data, cookie: cookie.originalMaxAge };
}

export function recordOf(request: object): SessionRecord | undefined {
  const record = holderOf(request).session?.[RECORD_KEY];
  return isRecord(record) ? (record as unknown as SessionRecord) : undefined;
}

export function forgetRecord(request: object): void {
  delete holderOf(request).session?.[RECORD_KEY];
}

/** Starts a new session, so that an id planted before the login is worth nothing after it. */
export async function startSession(
  request: object,
  record: SessionRecord,
  { cookie: maxAge, ...data }: Record<string, unknown>,
): Promise<void> {
  const holder = holderOf(request);
  const regenerate = holder.session?.regenerate?.bind(holder.session);
  if (regenerate) await promisify(regenerate)();
  // cookie-session has no `destroy`, and any `regenerate` on it is a stand-in for Passport's sake.
  const session = holder.session?.destroy ? holder.session : undefined;
  if (!session) {
    holder.session = { ...data, [RECORD_KEY]: record };
    return;
  }
  Object.assign(session, data, { [RECORD_KEY]: record });
  if (session.cookie && maxAge !== undefined) session.cookie.maxAge = maxAge as number | null;
  // Saved before the reply, or the next request could arrive first.
  if (session.save) await promisify(session.save.bind(session))();
}

export async function endSession(request: object): Promise<void> {
  const holder = holderOf(request);
  if (holder.session?.destroy) await promisify(holder.session.destroy.bind(holder.session))();
  else if (holder.session) holder.session = null;
  Object.assign(request, { user: undefined });
}
