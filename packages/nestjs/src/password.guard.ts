import {
  createParamDecorator,
  Inject,
  Injectable,
  type CanActivate,
  type ExecutionContext,
} from '@nestjs/common';
import type { Login } from '@saltcellar/core';
import type { Gateway } from '@saltcellar/core/internal';
import { GATEWAY, type PlatformResponse } from './password.options.js';
import { PasswordService } from './password.service.js';

const logins = new WeakMap<object, Login<unknown>>();

const requestOf = (context: ExecutionContext): { user?: unknown } => context.switchToHttp().getRequest();

/** Checks the username and password in the request's body, and sets `request.user`. */
@Injectable()
export class PasswordGuard implements CanActivate {
  @Inject(PasswordService) private readonly passwords!: PasswordService;
  @Inject(GATEWAY) private readonly gateway!: Gateway<unknown, object>;

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const { gateway, passwords } = this;
    const request = requestOf(context);
    const login = await passwords.handle(
      request,
      context.switchToHttp().getResponse<PlatformResponse>(),
      (caller) =>
        passwords.login({
          username: gateway.field(request, 'username'),
          password: gateway.field(request, 'password'),
          ...caller,
        }),
    );
    logins.set(request, login);
    request.user = login.user;
    return true;
  }
}

/** The signed-in user: `request.user`, whichever guard set it. */
export const CurrentUser: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => requestOf(context).user,
);

/** Behind `PasswordGuard`: the whole `Login`, whose `id` and `tag` go into your JWT or session. */
export const CurrentLogin: () => ParameterDecorator = createParamDecorator(
  (_data: unknown, context: ExecutionContext) => logins.get(requestOf(context)),
);
