import {
  checkAgain,
  checkGuardOptions,
  checkOptions,
  is,
  isOrigin,
  isSecureConnection,
  replyTo,
  restoreDefaultUser,
  setRequestUser,
  unknownRealm,
  type GuardOptions,
} from '@saltcellar/core/internal';
import type { Request, RequestHandler } from 'express';
import { routeHandlersOf, warnIfMisplaced } from './mounting.js';

async function setRealmUser(req: Request, realm: string): Promise<void> {
  const routeHandlers = routeHandlersOf(req, realm);
  if (routeHandlers.length === 0) throw unknownRealm(realm);
  let user: unknown;
  for (const routeHandler of routeHandlers) user ??= await routeHandler.userOf(req);
  setRequestUser(req, realm, user);
}

/** Middleware that lets a request through only if it has `req.user`. Others get 401, or go to `redirectTo`. */
export function requireUser(options: GuardOptions = {}): RequestHandler {
  const { redirectTo, realm } = checkGuardOptions(options);

  const guard: RequestHandler = (req, res, next) => {
    if (req.user) return next();
    warnIfMisplaced(req);
    const { status, headers, body } = replyTo({ ok: false, reason: 'unauthenticated' });
    res.set(headers);
    if (redirectTo) res.redirect(303, redirectTo);
    else res.status(status).json(body);
  };

  return (req, res, next) => {
    if (realm !== undefined) {
      setRealmUser(req, realm)
        .then(() => guard(req, res, next))
        .catch(next);
    } else {
      restoreDefaultUser(req);
      const secondCheck = checkAgain(req);
      if (!secondCheck) return void guard(req, res, next);
      secondCheck
        .then((isValid) => {
          if (!isValid) req.user = undefined;
          return guard(req, res, next);
        })
        .catch(next);
    }
  };
}

/**
 * Middleware that redirects plain HTTP requests for pages to `origin`, and refuses other plain HTTP requests.
 * Requests from this machine pass. The Host header is never used, because the client chooses it.
 */
export function redirectToHttps(options: { origin: string }): RequestHandler {
  const isHttps = (value: unknown): boolean => isOrigin.accepts(value) && String(value).startsWith('https:');
  checkOptions('redirectToHttps', options, { origin: is.required(is.rule(isOrigin.expected, isHttps)) });
  return (req, res, next) => {
    if (isSecureConnection(req)) return next();
    // A post is not redirected, because that would hide that its body has already been sent unencrypted.
    if (req.method === 'GET' || req.method === 'HEAD') {
      return res.redirect(308, options.origin + (req.originalUrl.startsWith('/') ? req.originalUrl : '/'));
    }
    const { status, headers, body } = replyTo({ ok: false, reason: 'https-required' });
    res.status(status).set(headers).json(body);
  };
}
