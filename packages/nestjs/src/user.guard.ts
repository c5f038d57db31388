import {
  Inject,
  Injectable,
  SetMetadata,
  type CanActivate,
  type CustomDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import { invalidOption, replyTo } from '@saltcellar/core/internal';
import { exceptionFor, exchangeOf, withStatusCode } from './exchange.js';
import { GATEWAY, type NestSite } from './password.options.js';

export const PUBLIC = 'saltcellar:public';
/** The mark of `PasswordController`'s own routes, which look at the session themselves. */
export const OWN_ROUTE = 'own-route';

/** Opens a route or a controller while `UserGuard` is the `APP_GUARD`. A signed-in user is still set. */
export const Public = (): CustomDecorator => SetMetadata(PUBLIC, true);

function markOf(context: ExecutionContext): unknown {
  const handler = context.getHandler();
  const guards = (Reflect.getMetadata('__guards__', handler) ?? []) as unknown[];
  // A guard that is written on the route itself outweighs its controller's `@Public()`.
  const isAskedFor = guards.some(
    (guard) => guard === UserGuard || (guard as typeof UserGuard).prototype instanceof UserGuard,
  );
  return isAskedFor
    ? undefined
    : (Reflect.getMetadata(PUBLIC, handler) ?? Reflect.getOwnMetadata(PUBLIC, context.getClass()));
}

/** Lets a request through only if its session or bearer token is still good, and sets `request.user`. */
@Injectable()
export class UserGuard implements CanActivate {
  @Inject(GATEWAY) private readonly site!: NestSite;
  /** One look at the store for a GraphQL operation, however many resolvers it runs. */
  private readonly lookups = new WeakMap<object, { request: object; user: Promise<unknown> }>();
  private readonly signedIn = new WeakSet<object>();

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // Nest does not notice that a global guard depends on the request, and then injects nothing.
    if (!this.site)
      throw invalidOption('With a request-scoped store, give the APP_GUARD `scope: Scope.REQUEST`.');
    const mark = markOf(context);
    // A WebSocket or RPC message has no request to read.
    if (mark === OWN_ROUTE || !['http', 'graphql'].includes(context.getType())) return mark !== undefined;
    const { request, response, operation = {} } = exchangeOf(context);
    if (this.lookups.get(operation)?.request !== request)
      this.lookups.set(operation, { request, user: this.site.userOf(request) });
    const user = await this.lookups.get(operation)?.user;
    if (user !== undefined) this.signedIn.add(request);
    // Another guard's user is left alone.
    if (this.signedIn.has(request)) request.user = user;
    if (user !== undefined || mark) return true;
    throw exceptionFor(withStatusCode(replyTo({ ok: false, reason: 'unauthenticated' })), response);
  }
}
