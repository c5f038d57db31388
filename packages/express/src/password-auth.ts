import type { Login } from '@saltcellar/core';
import {
  Gateway,
  isCrossSite,
  NO_STORE,
  replyTo,
  requireMethods,
  type Refusal,
} from '@saltcellar/core/internal';
import type { Request, RequestHandler, Response } from 'express';
import { readBody, watchForAnswer } from './exchange.js';
import { noteRequest } from './mounting.js';
import { EXPRESS_SCHEMA, type PasswordAuthOptions, type RouteName, type RouteReply } from './options.js';
import { messageFor, routesOf, type Route, type Success } from './routes.js';
import {
  endSession,
  forgetRecord,
  hasSession,
  recordOf,
  runHook,
  sessionData,
  startSession,
} from './session.js';

/**
 * Serves `POST /auth/login`, `/auth/logout` and the other account routes, and sets `req.user` on every
 * request whose session is still good. Mount it after your session middleware, if you have one.
 */
export function passwordAuth<User>(options: PasswordAuthOptions<User>): RequestHandler {
  const gateway = new Gateway<User, Request>('passwordAuth', options, EXPRESS_SCHEMA);
  const { basePath = '/auth', allowedOrigins = [], onLogin, onReply } = options;
  const prefix = `${basePath.replace(/\/$/, '')}/`;
  const routes = routesOf(gateway, options);

  async function resume(req: Request): Promise<void> {
    const record = recordOf(req);
    // A session of another tenant is no use here, but may still be good there.
    if (!record || (record.scope !== undefined && record.scope !== gateway.tenantOf(req)?.scope)) return;
    const result = await gateway.resume(req, record);
    if (result.ok) req.user = result.user as Express.User;
    else if (result.reason !== 'password-expired') forgetRecord(req);
  }

  async function keep(
    req: Request,
    { id, tag, user }: Login<User>,
    data: Record<string, unknown>,
  ): Promise<void> {
    if (hasSession(req)) {
      if (gateway.authOptions) requireMethods(gateway.authOptions.store, 'A session', 'findById');
      await startSession(req, { id, tag, ...gateway.tenantOf(req) }, data);
    }
    req.user = user as Express.User;
  }

  /** Resolves to whether `onLogin` answered. Of the old session, only what that hook set is carried over. */
  async function admit(req: Request, res: Response, login: Login<User>): Promise<boolean> {
    const before = sessionData(req);
    let isStarting = false;
    let withdrawal: Promise<void> | undefined;
    // A hook that answers from a callback meant to hold the session back. Ending it now keeps its cookie unsent.
    const withdraw = (): void => {
      if (isStarting) withdrawal = endSession(req).catch(() => undefined);
    };
    const isAnswered = onLogin ? watchForAnswer(res, withdraw) : () => false;
    if (onLogin) await runHook(req, () => onLogin(req, res, login));
    if (isAnswered()) return true;

    const added = Object.entries(sessionData(req)).filter(([key, value]) => value !== before[key]);
    isStarting = true;
    await keep(req, login, Object.fromEntries(added)).finally(() => (isStarting = false));
    if (withdrawal) await Promise.all([withdrawal, endSession(req)]);
    return isAnswered();
  }

  async function run(req: Request, res: Response, route: Route<User>): Promise<Success<User> | Refusal> {
    if (isCrossSite(req, allowedOrigins, hasSession(req))) return { ok: false, reason: 'cross-site-request' };
    return (await readBody(req, res)) ? route(req) : { ok: false, reason: 'invalid-request' };
  }

  async function serve(req: Request, res: Response, name: RouteName, route: Route<User>): Promise<void> {
    res.set(NO_STORE);
    const outcome = await run(req, res, route);
    let reply: RouteReply<User>;
    if (outcome.ok) {
      const { status, login, renewal } = outcome;
      if (login && (await admit(req, res, login))) return;
      if (renewal) await keep(req, renewal, sessionData(req));
      const user = (login ?? renewal)?.user;
      reply = { route: name, status, body: user === undefined ? {} : { user } };
    } else {
      const { status, headers, body } = replyTo(outcome);
      res.set(headers);
      body.message = messageFor(name, body, options);
      reply = { route: name, status, body };
    }

    res.status(reply.status);
    const isAnswered = onReply ? watchForAnswer(res) : () => false;
    if (onReply) await runHook(req, () => onReply(req, res, reply));
    if (!isAnswered()) res.json(reply.body);
  }

  return (req, res, next) => {
    noteRequest(req);
    const name = req.path.slice(prefix.length).replace(/\/$/, '') as RouteName;
    const route = req.method === 'POST' && req.path.startsWith(prefix) ? routes.get(name) : undefined;
    // Express 4 does not catch a rejected promise.
    if (route) serve(req, res, name, route).catch(next);
    else if (recordOf(req)) resume(req).then(() => next(), next);
    else next();
  };
}
