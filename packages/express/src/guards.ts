import {
  checkGuardOptions,
  checkOptions,
  is,
  isOrigin,
  isSecureConnection,
  replyTo,
} from '@saltcellar/core/internal';
import type { RequestHandler } from 'express';
import { warnIfMisplaced } from './mounting.js';

/** Middleware that lets a request through only if it has `req.user`. Others get 401, or go to `redirectTo`. */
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
