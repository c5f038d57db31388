// While its store is disconnected, express-session lets requests through with no session. A logout would
// then seem to work, and so would a login.
import { SaltcellarError } from '@saltcellar/hasher';
import { hasSession } from './sessions.js';
import { header, type WebRequest } from './transport.js';

interface Layer {
  name?: string;
  slash?: boolean;
  regexp?: { fast_slash?: boolean };
}

interface ExpressRequest extends WebRequest {
  sessionStore?: { on?(event: string, listener: () => void): unknown };
  app?: WebRequest['app'] & { _router?: { stack?: Layer[] }; router?: { stack?: Layer[] } };
}

const watched = new WeakSet<object>();
/** By app, since one process may serve several. */
const disconnected = new WeakSet<object>();

export function watchSessionStore({ sessionStore: store, app }: ExpressRequest): void {
  if (!app || !store?.on || watched.has(store)) return;
  watched.add(store);
  store.on('disconnect', () => disconnected.add(app));
  store.on('connect', () => disconnected.delete(app));
}

/** For a store that was down before the first request: the middleware is mounted, and its cookie came. */
function wasSkipped(request: ExpressRequest): boolean {
  // With `sessionStore` set it did run, and the app has since destroyed the session.
  if (request.sessionStore || !header(request, 'cookie')?.includes('=s%3A')) return false;
  const stack = (request.app?._router ?? request.app?.router)?.stack ?? [];
  const ours = stack.findIndex(({ name }) => name === 'passwordAuthMiddleware');
  const before = ours < 0 ? stack : stack.slice(0, ours);
  return before.some(({ name, slash, regexp }) => name === 'session' && (slash ?? regexp?.fast_slash));
}

export function requireSessionStore(request: ExpressRequest): void {
  if (hasSession(request) || !request.app || !(disconnected.has(request.app) || wasSkipped(request))) return;
  throw new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    "express-session's store is disconnected, so no session can be started or ended.",
  );
}
