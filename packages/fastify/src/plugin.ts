import {
  appendCookies,
  BODY_ERRORS,
  finishFastifyReply,
  invalidOption,
  isBasePath,
  MAX_BODY_BYTES,
  NO_STORE,
  RouteHandler,
  setDefaultUser,
  type AnyRouteName,
  type LoadUserOption,
  type RouteHandlerOptions,
} from '@saltcellar/core/internal';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest, RegisterOptions } from 'fastify';
import { addMount, type FastifyRouteHandler } from './mount.js';

/** Extend this interface with the fields of your `user`, to type `request.user`. */
export interface User {}

declare module 'fastify' {
  interface FastifyRequest {
    user?: User | undefined;
  }
}

/** The options of `createAuth` or a ready `auth`, and those of the routes. `prefix` defaults to `/auth`. */
export type PasswordAuthOptions<Shown = unknown> = RouteHandlerOptions<Shown, FastifyRequest, FastifyReply> &
  LoadUserOption<User> &
  RegisterOptions;

const OUR_ROUTE = 'saltcellar';

/** The routes get a parser that passes bytes on, because Fastify's own would quote a password in its error. */
function addRoutes(routes: FastifyInstance, routeHandler: FastifyRouteHandler): void {
  routes.removeAllContentTypeParsers();
  routes.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));

  async function serve(
    route: AnyRouteName,
    request: FastifyRequest,
    reply: FastifyReply,
    fault?: string,
  ): Promise<unknown> {
    reply.headers(NO_STORE);
    const served = await routeHandler.serve(route, request, reply, () => fault);
    if (served) {
      appendCookies(reply, served.cookies);
      reply.status(served.status).headers(served.headers).send(served.body);
    }
    return finishFastifyReply(reply);
  }

  for (const route of routeHandler.routes) {
    routes.post(`/${route}`, {
      bodyLimit: MAX_BODY_BYTES,
      config: { [OUR_ROUTE]: route },
      handler: (request, reply) => serve(route, request, reply),
    });
  }
  // A body that is too large fails before the handler runs. It gets the same refusal as on the other hosts.
  routes.setErrorHandler((error: FastifyError, request, reply) => {
    if (!String(error.code).startsWith('FST_ERR_CTP_')) throw error;
    const fault = error.statusCode === 413 ? BODY_ERRORS.tooLarge : BODY_ERRORS.unreadable;
    return serve(Reflect.get(request.routeOptions.config, OUR_ROUTE) as AnyRouteName, request, reply, fault);
  });
}

/**
 * A plug-in that serves `POST /auth/login` and the other account routes, and sets `request.user` on every
 * request whose session or token is valid.
 */
export async function passwordAuth(app: FastifyInstance, options: PasswordAuthOptions): Promise<void> {
  const {
    prefix = '/auth',
    logLevel,
    logSerializers,
    ...ours
  } = options as PasswordAuthOptions & { logSerializers?: object };
  if (!isBasePath.accepts(prefix) || 'basePath' in ours)
    throw invalidOption(
      `passwordAuth: on Fastify, "prefix" moves the routes. It must be ${isBasePath.expected}.`,
    );
  const routeHandler: FastifyRouteHandler = new RouteHandler('passwordAuth', ours);
  const mount = addMount(app, routeHandler);

  async function resume(request: FastifyRequest): Promise<void> {
    if (!routeHandler.loginSession.mayHaveLogin(request) || OUR_ROUTE in request.routeOptions.config) return;
    const user = await mount.userOf(request);
    if (user != null) setDefaultUser(request, user);
  }

  if (!app.hasRequestDecorator('user')) app.decorateRequest('user', undefined);
  // preParsing runs after every onRequest hook, so the session plug-in may be registered before or after this one.
  // The user of a realm is looked up only when that realm's guard asks for it.
  if (routeHandler.realm === undefined) app.addHook('preParsing', resume);
  // Mail is sent after its route has answered. An `Auth` that the app wrote itself may have no `flush`.
  app.addHook('onClose', async () => routeHandler.auth.flush?.());
  await app.register(async (routes) => addRoutes(routes, routeHandler), { prefix, logLevel, logSerializers });
}

// These are the properties that fastify-plugin would set. `skip-override` applies our hook to the app's routes.
Object.assign(passwordAuth, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'saltcellar',
  [Symbol.for('plugin-meta')]: { name: 'saltcellar', fastify: '5.x' },
});
