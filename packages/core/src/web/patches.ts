// Every place where Saltcellar replaces a method or property of a host's response or session is in this file.
//
// An app's `onLogin` hook holds a login back by answering the request itself, and it keeps an entry for the new
// session by assigning it. No host reports either of these: `res.render()` sends its headers some time after it
// returns, and assigning an entry the value that it already has leaves no trace. Missing an answer would sign in
// a user whom the app meant to stop, so we wrap the methods and watch the calls.
//
// Each patch is made on one request's own objects, never on a prototype, and passes the call on.
import {
  isFastifySession,
  secureSessionOf,
  sessionData,
  withSession,
  type Callback,
  type Session,
} from './sessions.js';

interface Response {
  headersSent?: boolean;
  raw?: { headersSent?: boolean };
  once?(event: 'pipe', listener: () => void): unknown;
}

/** The methods of Express and Fastify that begin an answer, but may send its headers only later. */
const ANSWERING_METHODS = ['render', 'sendFile', 'end', 'send', 'view', 'hijack'];

/** Returns a function that tells whether anything has begun to answer the request. */
export function watchForAnswer(response: Response, beforeAnswer?: () => void): () => boolean {
  let hasAnswered = false;
  function noteAnswer(): void {
    hasAnswered = true;
    beforeAnswer?.();
  }

  response.once?.('pipe', noteAnswer);
  for (const name of ANSWERING_METHODS) {
    const method: unknown = Reflect.get(response, name);
    if (typeof method !== 'function') continue;
    Reflect.set(response, name, (...parameters: unknown[]): unknown => {
      noteAnswer();
      return method.apply(response, parameters);
    });
  }
  return () => hasAnswered || (response.headersSent ?? response.raw?.headersSent) === true;
}

/**
 * Runs one of the app's hooks, and then waits for any callbacks that the hook gave to the session's methods.
 * Hooks often answer from such a callback, as in `req.session.save(() => res.redirect('/'))`.
 */
export async function runHook(request: object, response: object, hook: () => unknown): Promise<void> {
  const pendingCallbacks: Promise<void>[] = [];
  const patched = new WeakSet<Session>();

  function patchSession(): void {
    const { session } = withSession(request);
    if (!session?.destroy || patched.has(session)) return;
    patched.add(session);
    for (const name of ['save', 'regenerate', 'reload'] as const) {
      const method = session[name] as ((...given: unknown[]) => unknown) | undefined;
      const value = (...given: unknown[]): unknown => {
        const done = typeof given.at(-1) === 'function' ? (given.pop() as Callback) : undefined;
        // Without a callback, @fastify/session returns a promise, which the hook awaits by itself.
        if (!done && isFastifySession(session)) return method?.apply(session, given);
        let settle = (): void => undefined;
        pendingCallbacks.push(new Promise((resolve) => (settle = resolve)));
        return method?.call(session, ...given, (error: unknown) => {
          // `regenerate` and `reload` put a new session object on the request.
          patchSession();
          settle();
          done?.(error);
        });
      };
      Object.defineProperty(session, name, { value, configurable: true, writable: true });
    }
  }

  patchSession();
  const result = hook();
  // A hook may return Fastify's reply, as `reply.header()` does. Awaiting that would wait until it is sent.
  if (result !== response) await result;
  while (pendingCallbacks.length > 0) await pendingCallbacks.shift();
}

/**
 * Returns a function that gives the session entries to carry into a new session: those in `keysToKeep`, and
 * those assigned after this call, even if they were assigned the value that they already had.
 */
export function watchSessionEntries(
  request: object,
  keysToKeep: readonly string[],
): () => Record<string, unknown> {
  const before = sessionData(request);
  const expiryBefore = withSession(request).session?.cookie?.expires;
  const keys = new Set(keysToKeep);
  const secureSession = secureSessionOf(request);

  if (secureSession) {
    const set = secureSession.set.bind(secureSession);
    const value = (key: string, entry: unknown): void => {
      keys.add(key);
      set(key, entry);
    };
    Object.defineProperty(secureSession, 'set', { value, configurable: true, writable: true });
  } else {
    for (const key of Object.keys(before).filter((name) => name !== 'cookie')) {
      let entry = before[key];
      Object.defineProperty(withSession(request).session, key, {
        get: () => entry,
        set(next: unknown) {
          keys.add(key);
          entry = next;
        },
      });
    }
  }

  return () => {
    // Assigning the cookie's `maxAge` makes a new Date, even if the lifetime is the one that it had.
    if (withSession(request).session?.cookie?.expires !== expiryBefore) keys.add('cookie');
    return Object.fromEntries(
      Object.entries(sessionData(request)).filter(([key, entry]) => keys.has(key) || entry !== before[key]),
    );
  };
}

/**
 * Stops the session engine from saving this request's session. Both engines save as the reply is sent, and if
 * their store fails then, they replace the reply with an error.
 */
export function preventSessionSave(request: object): void {
  const host = withSession(request);
  if (host.session && isFastifySession(host.session)) host.session = null;
  // express-session ignores a request that has no session id. The app's hooks can still read `req.session`.
  else if ('sessionID' in request) request.sessionID = undefined;
}

/**
 * Passport deletes a session's login when `deserializeUser` finds no user, but the login must outlast a lockout or
 * a visit to another tenant. This swaps Passport's entry for a proxy that ignores one deletion and puts it back.
 */
export function protectPassportLogin(request: object, record: unknown): void {
  const session = withSession(request).session ?? {};
  for (const [key, entry] of Object.entries(session)) {
    if ((entry as { user?: unknown } | null)?.user !== record) continue;
    session[key] = new Proxy(entry as object, { deleteProperty: () => Reflect.set(session, key, entry) });
  }
}
