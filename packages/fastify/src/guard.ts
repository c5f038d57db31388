import {
  checkAgain,
  checkGuardOptions,
  defaultUserOf,
  finishFastifyReply,
  replyTo,
  setRequestUser,
  unknownRealm,
  type GuardOptions,
} from '@saltcellar/core/internal';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { mountOf } from './mount.js';

async function findUser(request: FastifyRequest, realm: string | undefined): Promise<unknown> {
  const mount = mountOf(request, realm);
  if (realm === undefined && (await checkAgain(request)) === false) return undefined;
  // Without a realm, a user that another plug-in has set counts too.
  if (realm === undefined) return (await mount?.userOf(request)) ?? defaultUserOf(request);
  if (!mount) throw unknownRealm(realm);
  return mount.userOf(request);
}

/** A `preHandler` or `onRequest` hook that needs `request.user`. Others get 401, or are sent to `redirectTo`. */
export function requireUser(
  options: GuardOptions = {},
): (request: FastifyRequest, reply: FastifyReply) => Promise<unknown> {
  const { redirectTo, realm } = checkGuardOptions(options);
  return async (request, reply) => {
    setRequestUser(request, realm, await findUser(request, realm));
    if (request.user) return undefined;
    const { status, headers, body } = replyTo({ ok: false, reason: 'unauthenticated' });
    reply.headers(headers);
    if (redirectTo) reply.redirect(redirectTo, 303);
    else reply.status(status).send(body);
    return finishFastifyReply(reply);
  };
}
