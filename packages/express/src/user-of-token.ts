import { invalidArgument, type TokenTenant } from '@saltcellar/core/internal';
import type { RequestHandler } from 'express';
import type { ExpressRouteHandler } from './mounting.js';

const routeHandlers = new WeakMap<RequestHandler, ExpressRouteHandler>();

export function noteMiddleware(
  middleware: RequestHandler,
  routeHandler: ExpressRouteHandler,
): RequestHandler {
  routeHandlers.set(middleware, routeHandler);
  return middleware;
}

/**
 * The user of an access token that came without a request, as over a WebSocket. `middleware` is what `passwordAuth`
 * returned, and it needs `bearer`.
 */
export async function userOfToken(
  middleware: RequestHandler,
  token: string | null | undefined,
  tenant?: TokenTenant,
): Promise<Express.User | undefined> {
  const routeHandler = routeHandlers.get(middleware);
  if (!routeHandler) throw invalidArgument('middleware', 'the function that passwordAuth() returned');
  return (await routeHandler.loginSession.userOfToken(token, tenant)) as Express.User | undefined;
}
