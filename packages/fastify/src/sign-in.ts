import {
  checkOptions,
  hasSession,
  invalidArgument,
  isRealm,
  unknownRealm,
  type ProvedLogin,
  type Tokens,
} from '@saltcellar/core/internal';
import type { FastifyRequest } from 'fastify';
import { mountOf } from './mount.js';

/**
 * Signs in a login that your own route obtained, from `auth.loginById` for example, or one that `onLogin` held
 * back. It starts the session. If `passwordAuth` has `bearer`, it resolves to the tokens instead, or with
 * `cookie` it sets their cookies.
 */
export async function signIn(
  request: FastifyRequest,
  login: ProvedLogin,
  options: {
    /** The `realm` of the `passwordAuth` that this login belongs to. */
    realm?: string;
  } = {},
): Promise<Tokens> {
  checkOptions('signIn', options, { realm: isRealm });
  const mount = mountOf(request, options.realm);
  if (!mount) throw unknownRealm(options.realm);
  const { routeHandler, replies } = mount;
  if (!routeHandler.options.bearer && !hasSession(request))
    throw invalidArgument(
      'request',
      'a request that has a session. Register a session plug-in, or give passwordAuth the `bearer` option',
    );
  return routeHandler.signIn(request, login, replies.get(request));
}
