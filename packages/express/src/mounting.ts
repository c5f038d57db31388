// Records on each request which `passwordAuth` mounts it has passed, for `requireUser` and `signIn` to find.
import { hasSession, warn, type RouteHandler } from '@saltcellar/core/internal';
import type { Request, Response } from 'express';

export type ExpressRouteHandler = RouteHandler<unknown, Request, Response>;

interface Mount {
  routeHandler: ExpressRouteHandler;
  hadSession: boolean;
  /** The path under which it is mounted. */
  baseUrl: string;
}

/** A property is much cheaper than a WeakMap entry, and every request gets one. */
const MOUNTS = Symbol.for('saltcellar.express.mounts');

type NotedRequest = Request & { [MOUNTS]?: Mount[] };

/** Whether any `passwordAuth` has run. If none has, the app uses `requireUser` with some other kind of login. */
let hasServed = false;
let hasWarned = false;

export function noteRequest(req: NotedRequest, routeHandler: ExpressRouteHandler): void {
  hasServed = true;
  const mounts = (req[MOUNTS] ??= []);
  for (const earlier of mounts) routeHandler.warnIfSharingRealm(earlier.routeHandler);
  mounts.push({ routeHandler, hadSession: hasSession(req), baseUrl: req.baseUrl });
}

/** The mounts further out that have another store and no realm, and so may have put their own user in `req.user`. */
export function outerRouteHandlersOf(
  req: NotedRequest,
  routeHandler: ExpressRouteHandler,
): ExpressRouteHandler[] {
  const mounts = req[MOUNTS] ?? [];
  if (mounts.length < 2) return [];
  const { store } = routeHandler.authOptions ?? {};
  return mounts
    .filter(({ baseUrl }) => baseUrl !== req.baseUrl)
    .map((mount) => mount.routeHandler)
    .filter((outer) => outer.realm === undefined && outer.authOptions?.store !== store);
}

/** One kind of user may have several mounts, such as one with sessions and one with tokens. */
export function routeHandlersOf(req: NotedRequest, realm: string | undefined): ExpressRouteHandler[] {
  return (req[MOUNTS] ?? []).map(({ routeHandler }) => routeHandler).filter((each) => each.realm === realm);
}

/** If `passwordAuth` is mounted in the wrong place, a login answers 200 but nobody stays signed in. */
export function warnIfMisplaced(req: NotedRequest): void {
  if (!hasServed || hasWarned || !hasSession(req) || req[MOUNTS]?.some(({ hadSession }) => hadSession))
    return;
  hasWarned = true;
  warn(
    'passwordAuth did not see this session. Mount it after the session middleware, before your routes, and with no path.',
  );
}
