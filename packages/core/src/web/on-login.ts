// Runs the app's `onLogin` hook, and then starts the session unless the hook has answered the request.
import type { Login } from '../results.js';
import type { LoginSession } from './login-session.js';
import type { RouteOptions } from './options.js';
import { runHook, watchForAnswer, watchSessionEntries } from './patches.js';
import { endSession } from './sessions.js';
import type { Delivery } from './token-transport.js';

interface NewLogin<User, Request, Response> {
  request: Request;
  response: Response;
  login: Login<User>;
  /** What becomes `request.user`. */
  user: unknown;
}

/** Resolves to undefined if `onLogin` has answered the request. */
export async function startAfterOnLogin<User, Request extends object, Response extends object>(
  loginSession: LoginSession<User, Request>,
  { onLogin, keepSessionKeys = [] }: RouteOptions<User, Request, Response>,
  { request, response, login, user }: NewLogin<User, Request, Response>,
): Promise<Delivery | undefined> {
  const entriesToKeep = watchSessionEntries(request, keepSessionKeys);
  if (!onLogin) return loginSession.start(request, login, user, entriesToKeep());

  let isStarting = false;
  let ending: Promise<void> | undefined;
  // A hook may answer late, from a callback, while the session is being started. It meant to hold the login
  // back, so the session is ended before that answer can carry its cookie.
  const isAnswered = watchForAnswer(response, () => {
    if (isStarting) ending = endSession(request).catch(() => undefined);
  });
  await runHook(request, response, () => onLogin(request, response, login));
  if (isAnswered()) return undefined;

  isStarting = true;
  const delivery = await loginSession
    .start(request, login, user, entriesToKeep())
    .finally(() => (isStarting = false));
  if (ending) await Promise.all([ending, endSession(request)]);
  return isAnswered() ? undefined : delivery;
}
