// Sets `req.user` for a mount that has no realm.
import { setDefaultUser } from '@saltcellar/core/internal';
import type { Request } from 'express';
import type { ExpressRouteHandler } from './mounting.js';

/** Whether the request has a login of the outer mount that this mount's store does not know. */
async function hasForeignLogin(
  req: Request,
  routeHandler: ExpressRouteHandler,
  outer: ExpressRouteHandler,
): Promise<boolean> {
  const record = await outer.loginSession.recordIn(req);
  return record !== undefined && !(await routeHandler.resume(req, record)).ok;
}

/**
 * A sub-app with a store of its own must not inherit the outer app's user, or a member would pass its guards.
 * Two stores may be over one table, so the user stays if this store accepts the same login.
 */
export async function resumeUser(
  req: Request,
  routeHandler: ExpressRouteHandler,
  outerRouteHandlers: ExpressRouteHandler[],
): Promise<void> {
  for (const outer of outerRouteHandlers) {
    if (await hasForeignLogin(req, routeHandler, outer)) setDefaultUser(req, undefined);
  }
  const signedIn = await routeHandler.loginSession.resume(req);
  if (signedIn?.user != null) setDefaultUser(req, signedIn.user);
}
