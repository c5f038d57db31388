import {
  checkGuardOptions,
  checkOptions,
  is,
  isOrigin,
  isPrivateChannel,
  replyTo,
} from '@saltcellar/core/internal';
import type { RequestHandler } from 'express';
import { warnIfMisplaced } from './mounting.js';

/** Lets a request through only if it has `req.user`. Others get 401, or are sent to `redirectTo`. */
export function requireUser(options: { redirectTo?: string } = {}): RequestHandler {
  checkGuardOptions(options);
  return (req, res, next) => {
    if (req.user) return next();
    warnIfMisplaced(req);
    const { status, headers, body } = replyTo({ ok: false, reason: 'unauthenticated' });
    res.set(headers);
    if (options.redirectTo) res.redirect(303, options.redirectTo);
    else res.status(status).json(body);
  };
}

/** Sends pages asked for over plain HTTP, loopback aside, to `origin`. The Host header plays no part. */
export function redirectToHttps(options: { origin: string }): RequestHandler {
  const isHttps = (value: unknown): boolean => isOrigin.accepts(value) && String(value).startsWith('https:');
  checkOptions('redirectToHttps', options, { origin: is.required(is.rule(isOrigin.expected, isHttps)) });
  return (req, res, next) => {
    if (isPrivateChannel(req)) return next();
    // Only pages: redirecting a post would hide that its body has already crossed in the clear.
    if (req.method === 'GET' || req.method === 'HEAD') {
      return res.redirect(308, options.origin + (req.originalUrl.startsWith('/') ? req.originalUrl : '/'));
    }
    const { status, headers, body } = replyTo({ ok: false, reason: 'https-required' });
    res.status(status).set(headers).json(body);
  };
}
