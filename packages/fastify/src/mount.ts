// Lets `requireUser` and `signIn` find the plug-in that serves a request.
import { invalidOption, type RouteHandler } from '@saltcellar/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

export type FastifyRouteHandler = RouteHandler<unknown, FastifyRequest, FastifyReply>;

/** One registration of the plug-in. */
export interface Mount {
  routeHandler: FastifyRouteHandler;
  /** With the `cookie` option, the reply of each request. Fastify's request does not lead to it. */
  replies: WeakMap<FastifyRequest, FastifyReply>;
  /** Looks the signed-in user up, at most once for each request. */
  userOf(request: FastifyRequest): Promise<unknown>;
}

const decoratorName = (realm = ''): symbol => Symbol.for(`saltcellar.fastify.mount:${realm}`);

const routeHandlersByServer = new WeakMap<object, FastifyRouteHandler[]>();

export function addMount(app: FastifyInstance, routeHandler: FastifyRouteHandler): Mount {
  const lookups = new WeakMap<FastifyRequest, Promise<unknown>>();
  const mount: Mount = {
    routeHandler,
    replies: new WeakMap(),
    userOf(request) {
      const lookup = lookups.get(request) ?? routeHandler.userOf(request);
      lookups.set(request, lookup);
      return lookup;
    },
  };
  try {
    app.decorateRequest(decoratorName(routeHandler.realm), { getter: () => mount });
  } catch (error) {
    if ((error as { code?: string }).code !== 'FST_ERR_DEC_ALREADY_PRESENT') throw error;
    throw invalidOption(
      "passwordAuth is registered twice. Give each kind of user a name, such as realm: 'admin'.",
    );
  }

  app.decorate(decoratorName(routeHandler.realm), mount);
  if (routeHandler.options.cookie)
    app.addHook('onRequest', async (request, reply) => void mount.replies.set(request, reply));

  const earlier = routeHandlersByServer.get(app.server) ?? [];
  for (const other of earlier) routeHandler.warnIfSharingRealm(other);
  routeHandlersByServer.set(app.server, [...earlier, routeHandler]);
  return mount;
}

export const mountOf = (
  host: FastifyRequest | FastifyInstance,
  realm: string | undefined,
): Mount | undefined => Reflect.get(host, decoratorName(realm)) as Mount | undefined;
