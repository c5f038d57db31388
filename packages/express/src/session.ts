// Keeps a login in whichever session middleware the app mounted: express-session or cookie-session.
import { promisify } from 'node:util';
import type { AccountId } from '@saltcellar/core';
import { invalidArgument, isAccountId, isRecord, type SessionRecord } from '@saltcellar/core/internal';
import type { Request } from 'express';

const KEY = 'saltcellar';

type Callback = (error?: unknown) => void;

interface Session {
  [key: string]: unknown;
  cookie?: { originalMaxAge?: number | null; maxAge?: number | null | undefined };
  reload?: (done: Callback) => void;
  regenerate?: (done: Callback) => void;
  destroy?: (done: Callback) => void;
  save?: (done: Callback) => void;
}

const holderOf = (req: Request): { session?: Session | null } => req as { session?: Session | null };

export const hasSession = (req: Request): boolean => isRecord(holderOf(req).session);

/** The app's own entries, and under `cookie` the lifetime that "remember me" sets. */
export function sessionData(req: Request): Record<string, unknown> {
  const { cookie, ...entries } = holderOf(req).session ?? {};
  const data = Object.fromEntries(Object.entries(entries).filter(([, value]) => typeof value !== 'function'));
  return cookie?.originalMaxAge === undefined ? data : { ...data, cookie: cookie.originalMaxAge };
}

/** Runs a hook, and waits for the callbacks that it gave the session: `save(() => res.redirect())` is usual. */
export async function runHook(req: Request, hook: () => unknown): Promise<void> {
  const pending: Promise<void>[] = [];
  const watched = new WeakSet<Session>();

  function watch(): void {
    const { session } = holderOf(req);
    if (!session?.destroy || watched.has(session)) return;
    watched.add(session);
    for (const name of ['save', 'regenerate', 'reload'] as const) {
      const method = session[name];
      const value = (done?: Callback): unknown => {
        let settle = (): void => undefined;
        pending.push(new Promise((resolve) => (settle = resolve)));
        return method?.call(session, (error) => {
          watch();
          settle();
          done?.(error);
        });
      };
      Object.defineProperty(session, name, { value, configurable: true, writable: true });
    }
  }

  watch();
  await hook();
  while (pending.length > 0) await pending.shift();
}

export function recordOf(req: Request): (SessionRecord & { scope?: string }) | undefined {
  const record = holderOf(req).session?.[KEY];
  return isRecord(record) ? (record as unknown as SessionRecord) : undefined;
}

export function forgetRecord(req: Request): void {
  delete holderOf(req).session?.[KEY];
}

/** Starts a new session, so that an id planted before the login is worth nothing after it. */
export async function startSession(
  req: Request,
  record: SessionRecord & { scope?: string },
  { cookie: maxAge, ...data }: Record<string, unknown>,
): Promise<void> {
  const holder = holderOf(req);
  const regenerate = holder.session?.regenerate?.bind(holder.session);
  if (regenerate) await promisify(regenerate)();
  // cookie-session has no `destroy`, and any `regenerate` on it is a stand-in for Passport's sake.
  const session = holder.session?.destroy ? holder.session : undefined;
  if (!session) {
    holder.session = { ...data, [KEY]: record };
    return;
  }
  Object.assign(session, data, { [KEY]: record });
  if (session.cookie && maxAge !== undefined) session.cookie.maxAge = maxAge as number | null;
  // Saved before the reply, or the next request could arrive first.
  if (session.save) await promisify(session.save.bind(session))();
}

export async function endSession(req: Request): Promise<void> {
  const holder = holderOf(req);
  if (holder.session?.destroy) await promisify(holder.session.destroy.bind(holder.session))();
  else if (holder.session) holder.session = null;
  req.user = undefined;
}

/** Starts the session that `onLogin` held back, once the second factor is proved. */
export async function signIn(
  req: Request,
  login: { id: AccountId; tag: string; scope?: string },
): Promise<void> {
  if (!isAccountId(login?.id) || typeof login.tag !== 'string')
    throw invalidArgument('login', '{ id, tag } from a login');
  if (!hasSession(req)) throw invalidArgument('req', 'a request that has passed a session middleware');
  await startSession(req, { id: login.id, tag: login.tag, scope: login.scope }, {});
}
