import {
  createParamDecorator,
  Inject,
  Injectable,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import type { Login } from '@saltcellar/core';
import {
  defaultUserOf,
  dropReplyIfClientLeaves,
  NO_STORE,
  replyTo,
  setRequestUser,
} from '@saltcellar/core/internal';
import {
  exceptionFor,
  requestContextOf,
  resolverUsers,
  resumedLogins,
  setHeaders,
  withStatusCode,
} from './context.js';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';
import { PasswordService } from './password.service.js';
import { socketUserOf } from './socket-user.js';

/** The key is the request. In GraphQL it is the resolver's arguments, since one request may hold several logins. */
const logins = new WeakMap<object, Login<unknown>>();

/** Checks the username and password in the request's body or a resolver's arguments, and sets `request.user`. */
@Injectable()
export class PasswordGuard implements CanActivate {
  @Inject(PasswordService) private readonly passwords!: PasswordService;
  @Inject(ROUTE_HANDLER) private readonly routeHandler!: NestRouteHandler;

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { routeHandler, passwords } = this;
    const { request, response, args } = requestContextOf(context);
    setHeaders(response, NO_STORE);
    dropReplyIfClientLeaves(response);
    const result = await routeHandler.runForApp(request, (caller) =>
      passwords.login({ ...routeHandler.credentialsIn(args ? { body: args } : request), ...caller }),
    );
    const loaded = await routeHandler.withLoadedUser(request, result);
    if (!loaded.ok) throw exceptionFor(args ? withStatusCode(replyTo(loaded)) : replyTo(loaded), response);
    logins.set(args ?? request, loaded.login);
    if (args) resolverUsers.set(args, loaded.user);
    setRequestUser(request, routeHandler.realm, loaded.user);
    return true;
  }
}

/** The signed-in user: `request.user`, whichever guard set it. With `loadUser`, it is what that returned. */
export const CurrentUser: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => {
    const { request, args } = requestContextOf(context);
    if (context.getType() === 'ws') return socketUserOf(context) ?? request.user;
    if (!args) return request.user;
    return resolverUsers.has(args) ? resolverUsers.get(args) : defaultUserOf(request);
  },
);

/**
 * Behind `PasswordGuard`: the whole `Login`, for `PasswordService.signIn` or a token of your own. Behind
 * `UserGuard`: only the `id` and `tag` of the request's session or token, for `logout` and `listDevices`.
 */
export const CurrentLogin: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => {
    const { request, args } = requestContextOf(context);
    return logins.get(args ?? request) ?? resumedLogins.get(args ?? request);
  },
);
