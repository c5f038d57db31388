// Remembers which login a request has, so that `serializeUser` can store it with its tag.
import { isRecord } from '@saltcellar/core/internal';
import type { SessionDevice } from './session-device.js';

interface RequestLogin extends SessionDevice {
  /** The object that Passport was given as the user. */
  user: unknown;
}

const LOGIN = Symbol.for('saltcellar.passport.login');

type Request = { [LOGIN]?: RequestLogin };

export function rememberLogin(req: object, login: RequestLogin): void {
  (req as Request)[LOGIN] = login;
}

/** The id of an app's own user object, under the name that SQL tables, MongoDB or ASP.NET give it. */
function idOf(user: unknown): string | undefined {
  const id = isRecord(user) ? (user.id ?? user._id ?? user.Id) : undefined;
  return (id as { toString?(): string } | null | undefined)?.toString?.();
}

/**
 * The request's login, if it belongs to this user. Apps call `req.login` again with a fresh copy of the user, for
 * example after linking an OAuth provider. That session must keep its tag, or it would survive a password change.
 */
export function loginFor(req: object, user: unknown): RequestLogin | undefined {
  const login = (req as Request)[LOGIN];
  const isSameUser = login && (login.user === user || idOf(user) === String(login.record.id));
  return isSameUser ? login : undefined;
}
