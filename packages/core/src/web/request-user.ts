// Sets `request.user` when an app has more than one kind of user.
//
// `request.user` normally holds the user of the mount that has no `realm`. A guard for a realm replaces it with
// that realm's user. The first user is set aside meanwhile, so that neither is ever taken for the other.

const SET_ASIDE = Symbol.for('saltcellar.request.defaultUser');

interface Request {
  user?: unknown;
  [SET_ASIDE]?: { user: unknown } | undefined;
}

/** Makes `user` the request's user, for the routes of its realm or for those of no realm. */
export function setRequestUser(request: Request, realm: string | undefined, user: unknown): void {
  if (realm === undefined) restoreDefaultUser(request);
  else request[SET_ASIDE] ??= { user: request.user };
  request.user = user;
}

/** Records the user of the mount that has no realm, without displacing a user whom a realm's guard has set. */
export function setDefaultUser(request: Request, user: unknown): void {
  (request[SET_ASIDE] ?? request).user = user;
}

/** The user of the mount that has no realm, or the one that other middleware has set. */
export const defaultUserOf = (request: Request): unknown => (request[SET_ASIDE] ?? request).user;

/** Undoes what a realm's guard did to `request.user`. */
export function restoreDefaultUser(request: Request): void {
  if (!request[SET_ASIDE]) return;
  request.user = request[SET_ASIDE].user;
  request[SET_ASIDE] = undefined;
}
