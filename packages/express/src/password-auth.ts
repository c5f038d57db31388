import {
  BODY_FAULTS,
  is,
  isBasePath,
  NO_STORE,
  routeAt,
  runHook,
  Site,
  watchForAnswer,
  type AnyRouteName,
} from '@saltcellar/core/internal';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { noteRequest } from './mounting.js';
import type { PasswordAuthOptions } from './options.js';

const PARSERS = [express.json(), express.urlencoded({ extended: false })];

/** Resolves to the body's fault, if it has one. A parser's error quotes the body, so it goes no further. */
async function readBody(req: Request, res: Response): Promise<string | undefined> {
  for (const parse of PARSERS) {
    if (req.readableEnded) break;
    const error = await new Promise<unknown>((resolve) => parse(req, res, resolve));
    if (error)
      return (error as { status?: number }).status === 413 ? BODY_FAULTS.tooLarge : BODY_FAULTS.unreadable;
  }
  return undefined;
}

/**
 * Serves `POST /auth/login`, `/auth/logout` and the other account routes, and sets `req.user` on every
 * request whose session or token is still good. Mount it after your session middleware, if you have one.
 */
export function passwordAuth<User>(
  options: PasswordAuthOptions<User, true> & { secondFactor: object },
): RequestHandler;
export function passwordAuth<User>(options: PasswordAuthOptions<User>): RequestHandler;
export function passwordAuth<User>(options: PasswordAuthOptions<User, boolean>): RequestHandler {
  const site = new Site<User, Request, Response>('passwordAuth', options, {
    basePath: isBasePath,
    onReply: is.function,
  });
  const { basePath = '/auth', onReply } = options;

  async function serve(route: AnyRouteName, req: Request, res: Response): Promise<void> {
    res.set(NO_STORE);
    const served = await site.serve(route, req, res, () => readBody(req, res));
    if (!served) return;
    const reply = { route, status: served.status, body: served.body };
    res.status(reply.status).set(served.headers);
    const isAnswered = onReply ? watchForAnswer(res) : () => false;
    if (onReply) await runHook(req, res, () => onReply(req, res, reply));
    if (!isAnswered()) res.json(reply.body);
  }

  async function resume(req: Request): Promise<void> {
    req.user = ((await site.userOf(req)) as Express.User | undefined) ?? req.user;
  }

  // Core looks for this name among the app's middleware.
  return function passwordAuthMiddleware(req, res, next) {
    noteRequest(req);
    const mayHoldLogin = site.keeper.mayHoldLogin(req);
    const route = req.method === 'POST' ? routeAt(req.path, basePath, site.routes) : undefined;
    // Express 4 does not catch a rejected promise.
    if (route) serve(route, req, res).catch(next);
    else if (mayHoldLogin) resume(req).then(() => next(), next);
    else next();
  };
}
