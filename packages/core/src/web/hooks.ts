// Runs the app's hooks, and tells whether one has answered the request.
import { holderOf, isFastifySession, type Callback, type Session } from './sessions.js';

interface Response {
  headersSent?: boolean;
  raw?: { headersSent?: boolean };
  once?(event: 'pipe', listener: () => void): unknown;
}

/** These begin an answer that may not have sent its headers by the time the hook returns. */
const LATE_ANSWERS = ['render', 'sendFile', 'end', 'send', 'view', 'hijack'];

/** Returns a test of whether anything has begun to answer. A miss would start a session meant to be held back. */
export function watchForAnswer(response: Response, beforeAnswer?: () => void): () => boolean {
  let hasAnswered = false;
  const note = (): void => {
    hasAnswered = true;
    beforeAnswer?.();
  };
  response.once?.('pipe', note);
  for (const name of LATE_ANSWERS) {
    const method: unknown = Reflect.get(response, name);
    if (typeof method !== 'function') continue;
    Reflect.set(response, name, (...parameters: unknown[]): unknown => {
      note();
      return method.apply(response, parameters);
    });
  }
  return () => hasAnswered || (response.headersSent ?? response.raw?.headersSent) === true;
}

/** Runs a hook, and waits for the callbacks that it gave the session: `save(() => res.redirect())` is usual. */
export async function runHook(request: object, response: object, hook: () => unknown): Promise<void> {
  const pending: Promise<void>[] = [];
  const watched = new WeakSet<Session>();

  function watch(): void {
    const { session } = holderOf(request);
    if (!session?.destroy || watched.has(session)) return;
    watched.add(session);
    for (const name of ['save', 'regenerate', 'reload'] as const) {
      const method = session[name] as ((...given: unknown[]) => unknown) | undefined;
      const value = (...given: unknown[]): unknown => {
        const done = typeof given.at(-1) === 'function' ? (given.pop() as Callback) : undefined;
        if (!done && isFastifySession(session)) return method?.apply(session, given);
        let settle = (): void => undefined;
        pending.push(new Promise((resolve) => (settle = resolve)));
        return method?.call(session, ...given, (error: unknown) => {
          watch();
          settle();
          done?.(error);
        });
      };
      Object.defineProperty(session, name, { value, configurable: true, writable: true });
    }
  }

  watch();
  const result = hook();
  // Fastify's reply, which its setters return, is a promise of having been sent.
  if (result !== response) await result;
  while (pending.length > 0) await pending.shift();
}
