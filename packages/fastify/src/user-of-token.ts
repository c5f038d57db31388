import { checkOptions, invalidArgument, is, isRealm, type TokenTenant } from '@saltcellar/core/internal';
import type { FastifyInstance } from 'fastify';
import { mountOf } from './mount.js';
import type { User } from './plugin.js';

/** The user of an access token that came without a request, as over a WebSocket. It needs `bearer`. */
export async function userOfToken(
  app: FastifyInstance,
  token: string | null | undefined,
  options: TokenTenant & {
    /** The `realm` of the `passwordAuth` that the token must belong to. */
    realm?: string;
  } = {},
): Promise<User | undefined> {
  checkOptions('userOfToken', options, {
    realm: isRealm,
    scope: is.rule('text', (value) => typeof value === 'string'),
  });
  const mount = mountOf(app, options.realm);
  if (!mount)
    throw invalidArgument(
      'app',
      'a Fastify instance on which passwordAuth is registered. If passwordAuth has a `realm`, pass the same `realm` to userOfToken',
    );
  return (await mount.routeHandler.loginSession.userOfToken(token, options)) as User | undefined;
}
