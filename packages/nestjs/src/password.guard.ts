import {
  createParamDecorator,
  Inject,
  Injectable,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import type { Login } from '@saltcellar/core';
import { NO_STORE, replyTo } from '@saltcellar/core/internal';
import { exceptionFor, requestContextOf, setHeaders, withStatusCode } from './context.js';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';
import { PasswordService } from './password.service.js';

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
    const login = await routeHandler.runForApp(request, (caller) =>
      passwords.login({ ...routeHandler.credentialsIn(args ? { body: args } : request), ...caller }),
    );
    if (!login.ok) throw exceptionFor(args ? withStatusCode(replyTo(login)) : replyTo(login), response);
    logins.set(args ?? request, login);
    request.user = login.user;
    return true;
  }
}

/** The signed-in user: `request.user`, whichever guard set it. */
export const CurrentUser: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => {
    const { request, args } = requestContextOf(context);
    return (args && logins.get(args)?.user) ?? request.user;
  },
);

/** Behind `PasswordGuard`: the whole `Login`, for `PasswordService.signIn` or a token of your own. */
export const CurrentLogin: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => {
    const { request, args } = requestContextOf(context);
    return logins.get(args ?? request);
  },
);
