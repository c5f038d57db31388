import {
  appendCookies,
  is,
  isBasePath,
  NO_STORE,
  routeAt,
  runHook,
  RouteHandler,
  watchForAnswer,
  type AnyRouteName,
} from '@saltcellar/core/internal';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { readBody } from './body.js';
import { noteRequest, outerRouteHandlersOf, type ExpressRouteHandler } from './mounting.js';
import { resumeUser } from './request-user.js';
import type { PasswordAuthOptions } from './options.js';
import { noteMiddleware } from './user-of-token.js';

/**
 * Serves `POST /auth/login`, `/auth/logout` and the other account routes, and sets `req.user` on every
 * request whose session or token is valid. Mount it after your session middleware, if you have one.
 */
export function passwordAuth<User>(
  options: PasswordAuthOptions<User, true, true> & ({ devices: true | object } | { changeEmail: true }),
): RequestHandler;
export function passwordAuth<User>(
  options: PasswordAuthOptions<User, true> & { secondFactor: object },
): RequestHandler;
export function passwordAuth<User>(options: PasswordAuthOptions<User>): RequestHandler;
export function passwordAuth<User>(options: PasswordAuthOptions<User, boolean, boolean>): RequestHandler {
  const routeHandler = new RouteHandler<User, Request, Response>('passwordAuth', options, {
    basePath: isBasePath,
    onReply: is.function,
  });
  const { basePath = '/auth', onReply } = options;

  async function serve(route: AnyRouteName, req: Request, res: Response): Promise<void> {
    res.set(NO_STORE);
    const served = await routeHandler.serve(route, req, res, () => readBody(req, res));
    if (!served) return;
    const reply = { route, status: served.status, body: served.body };
    res.status(reply.status).set(served.headers);
    appendCookies(res, served.cookies);
    const isAnswered = onReply ? watchForAnswer(res) : () => false;
    if (onReply) await runHook(req, res, () => onReply(req, res, reply));
    if (!isAnswered()) res.json(reply.body);
  }

  // Core's session-outage.ts finds this function among the app's middleware by its name.
  function passwordAuthMiddleware(req: Request, res: Response, next: NextFunction): void {
    noteRequest(req, routeHandler as ExpressRouteHandler);
    const mayHaveLogin = routeHandler.loginSession.mayHaveLogin(req);
    const route = req.method === 'POST' ? routeAt(req.path, basePath, routeHandler.routes) : undefined;
    // Express 4 does not catch a rejected promise.
    if (route) return void serve(route, req, res).catch(next);
    // The user of a realm is looked up only when that realm's guard asks for it.
    if (routeHandler.realm !== undefined) return next();

    const outer = outerRouteHandlersOf(req, routeHandler as ExpressRouteHandler);
    if (!mayHaveLogin && outer.length === 0) return next();
    resumeUser(req, routeHandler as ExpressRouteHandler, outer).then(() => next(), next);
  }

  return noteMiddleware(passwordAuthMiddleware, routeHandler as ExpressRouteHandler);
}
