import {
  checkOptions,
  hasSession,
  invalidArgument,
  isRealm,
  unknownRealm,
  type ProvedLogin,
} from '@saltcellar/core/internal';
import type { FastifyRequest } from 'fastify';
import { mountOf } from './mount.js';

/**
 * Signs in a login that your own route obtained, from `auth.loginById` for example, or one that `onLogin` held
 * back. It starts the session. If `passwordAuth` has `bearer`, it resolves to `{ accessToken }` instead.
 */
export async function signIn(
  request: FastifyRequest,
  login: ProvedLogin,
  options: {
    /** The `realm` of the `passwordAuth` that this login belongs to. */
    realm?: string;
  } = {},
): Promise<{ accessToken?: string }> {
  checkOptions('signIn', options, { realm: isRealm });
  const routeHandler = mountOf(request, options.realm)?.routeHandler;
  if (!routeHandler) throw unknownRealm(options.realm);
  if (!routeHandler.options.bearer && !hasSession(request))
    throw invalidArgument('request', 'one that has a session, unless passwordAuth has `bearer`');
  return routeHandler.signIn(request, login);
}
