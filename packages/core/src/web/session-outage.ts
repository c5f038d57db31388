// While its store is disconnected, express-session passes requests on with no session at all. A login or a
// logout would then answer as if it had worked. This file detects that state, so that they fail instead.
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

/** The Express apps that use each session store. A sub-app shares the store of the app around it. */
const appsByStore = new WeakMap<object, Set<object>>();
/** The Express apps whose session store is disconnected. One process may serve several apps. */
const disconnected = new WeakSet<object>();

export function watchSessionStore({ sessionStore: store, app }: ExpressRequest): void {
  if (!app || !store?.on) return;
  const known = appsByStore.get(store);
  if (known) return void known.add(app);
  const apps = new Set<object>([app]);
  appsByStore.set(store, apps);
  store.on('disconnect', () => apps.forEach((each) => disconnected.add(each)));
  store.on('connect', () => apps.forEach((each) => disconnected.delete(each)));
}

/**
 * Detects a store that disconnected before we could listen to it. The signs are that express-session is mounted
 * ahead of us and that the request has a signed cookie, yet no session.
 */
function wasSessionSkipped(request: ExpressRequest): boolean {
  // If `sessionStore` is set, express-session did run, and the app has destroyed the session since.
  if (request.sessionStore || !header(request, 'cookie')?.includes('=s%3A')) return false;
  const stack = (request.app?._router ?? request.app?.router)?.stack ?? [];
  const ours = stack.findIndex(({ name }) => name === 'passwordAuthMiddleware');
  const before = ours < 0 ? stack : stack.slice(0, ours);
  return before.some(({ name, slash, regexp }) => name === 'session' && (slash ?? regexp?.fast_slash));
}

/** Throws if the request has no session only because the session store is disconnected. */
export function requireSessionStore(request: ExpressRequest): void {
  if (hasSession(request) || !request.app || !(disconnected.has(request.app) || wasSessionSkipped(request)))
    return;
  throw new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    "express-session's store is disconnected, so no session can be started or ended.",
  );
}
