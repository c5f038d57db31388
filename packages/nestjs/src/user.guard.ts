import {
  Inject,
  Injectable,
  SetMetadata,
  type CanActivate,
  type CustomDecorator,
  type ExecutionContext,
} from '@nestjs/common';
import { invalidOption, replyTo, setRequestUser } from '@saltcellar/core/internal';
import { exceptionFor, requestContextOf, resolverUsers, resumedLogins, withStatusCode } from './context.js';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';
import { maySendMessage } from './socket-user.js';

type Lookup = ReturnType<NestRouteHandler['loginSession']['resume']>;

export const PUBLIC = 'saltcellar:public';
/** Marks `PasswordController`'s routes. The guard skips them, because they check the session themselves. */
export const OWN_ROUTE = 'own-route';
/** Marks the route that changes a password, which a user must reach even if that password has expired. */
export const ALLOWS_EXPIRED_PASSWORD = 'saltcellar:allows-expired-password';

/** Opens a route or a controller while `UserGuard` is the `APP_GUARD`. A signed-in user is still set. */
export const Public = (): CustomDecorator => SetMetadata(PUBLIC, true);

/** Where `@UseGuards()` keeps its list. */
export const GUARDS_METADATA = '__guards__';

export const guardsOf = (target: object): unknown[] =>
  (Reflect.getMetadata(GUARDS_METADATA, target) ?? []) as unknown[];

export const isUserGuardClass = (guard: unknown): boolean =>
  guard === UserGuard || (typeof guard === 'function' && guard.prototype instanceof UserGuard);

/** True for a public handler, `OWN_ROUTE` for one of `PasswordController`, and undefined if it needs a user. */
export function publicMarkerOf(context: ExecutionContext): unknown {
  const handler = context.getHandler();
  // `@UseGuards(UserGuard)` on the route itself takes precedence over its controller's `@Public()`.
  const isAskedFor = guardsOf(handler).some(isUserGuardClass);
  return isAskedFor
    ? undefined
    : (Reflect.getMetadata(PUBLIC, handler) ?? Reflect.getOwnMetadata(PUBLIC, context.getClass()));
}

/** Lets a request through only if its session or bearer token is valid, and sets `request.user`. */
@Injectable()
export class UserGuard implements CanActivate {
  @Inject(ROUTE_HANDLER) private readonly routeHandler!: NestRouteHandler;
  /** Lets all the resolvers of one GraphQL operation share one lookup in the store. */
  private readonly lookups = new WeakMap<object, { request: object; login: Lookup }>();
  /** The requests whose `user` this guard has set, and may therefore clear. */
  private readonly signedIn = new WeakSet<object>();

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // Nest injects nothing into a global guard whose dependency is request-scoped, unless the guard is too.
    if (!this.routeHandler)
      throw invalidOption(
        'The store is request-scoped, but this UserGuard is not. Add `scope: Scope.REQUEST` to the APP_GUARD ' +
          'provider. If the guard is on a WebSocket gateway, use a store that is not request-scoped.',
      );
    const marker = publicMarkerOf(context);
    if (context.getType() === 'ws') return maySendMessage(this.routeHandler, context, marker !== undefined);
    // An RPC message has no request to read.
    if (marker === OWN_ROUTE || !['http', 'graphql'].includes(context.getType())) return marker !== undefined;
    const { request, response, args, operation = {} } = requestContextOf(context);
    if (this.lookups.get(operation)?.request !== request)
      this.lookups.set(operation, { request, login: this.routeHandler.loginSession.resume(request) });
    const login = await this.lookups.get(operation)?.login;
    const user = login?.user;
    // A login whose password has expired has no user, and does not count as signed in.
    if (login && user !== undefined) resumedLogins.set(args ?? request, { id: login.id, tag: login.tag });
    else resumedLogins.delete(args ?? request);
    if (user !== undefined) this.signedIn.add(request);
    const { realm } = this.routeHandler;
    // Without a realm, a user that another guard has set is left alone.
    if (realm !== undefined || this.signedIn.has(request)) setRequestUser(request, realm, user);
    if (realm !== undefined && args) resolverUsers.set(args, user);
    if (user !== undefined || marker) return true;
    if (login && Reflect.hasMetadata(ALLOWS_EXPIRED_PASSWORD, context.getHandler())) return true;
    throw exceptionFor(withStatusCode(replyTo({ ok: false, reason: 'unauthenticated' })), response);
  }
}
