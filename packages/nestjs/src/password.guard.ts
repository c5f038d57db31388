import {
  createParamDecorator,
  Inject,
  Injectable,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import type { Login } from '@saltcellar/core';
import { NO_STORE, replyTo } from '@saltcellar/core/internal';
import { exceptionFor, exchangeOf, setHeaders, withStatusCode } from './exchange.js';
import { GATEWAY, type NestSite } from './password.options.js';
import { PasswordService } from './password.service.js';

/** By request, or in GraphQL by the resolver's arguments, since one request may hold several logins. */
const logins = new WeakMap<object, Login<unknown>>();

/** Checks the username and password in the request's body or a resolver's arguments, and sets `request.user`. */
@Injectable()
export class PasswordGuard implements CanActivate {
  @Inject(PasswordService) private readonly passwords!: PasswordService;
  @Inject(GATEWAY) private readonly site!: NestSite;

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { site, passwords } = this;
    const { request, response, args } = exchangeOf(context);
    setHeaders(response, NO_STORE);
    const login = await site.run(request, (caller) =>
      passwords.login({ ...site.credentialsIn(args ? { body: args } : request), ...caller }),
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
    const { request, args } = exchangeOf(context);
    return (args && logins.get(args)?.user) ?? request.user;
  },
);

/** Behind `PasswordGuard`: the whole `Login`, for `PasswordService.signIn` or a token of your own. */
export const CurrentLogin: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => {
    const { request, args } = exchangeOf(context);
    return logins.get(args ?? request);
  },
);
