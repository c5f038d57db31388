// What `PasswordController` and `AccountController` share: how a method becomes a route, and how it is served.
import { finished } from 'node:stream/promises';
import type { ServerResponse } from 'node:http';
import { applyDecorators, HttpCode, NotFoundException, Post, Req, Res, SetMetadata } from '@nestjs/common';
import {
  appendCookies,
  dropReplyIfClientLeaves,
  finishFastifyReply,
  NO_STORE,
  ROUTES,
  type FastifyReplyLike,
  type ReplyBody,
  type AnyRouteName,
} from '@saltcellar/core/internal';
import { exceptionFor, setHeaders, withStatusCode } from './context.js';
import { type NestRouteHandler, type PlatformResponse } from './password.options.js';
import { describeRoute } from './swagger.js';
import { ALLOWS_EXPIRED_PASSWORD, guardsOf, isUserGuardClass, OWN_ROUTE, PUBLIC } from './user.guard.js';

export type Reply<User> = Promise<ReplyBody<User> | undefined>;

/** Each method that is a route, with the prototype of the base class that declares it. */
const routeMethods: { prototype: object; method: string; name: AnyRouteName }[] = [];
const routeHandlers = new WeakMap<object, NestRouteHandler>();

/** Makes a method one of the routes. It does not use `@Body()`, so that no global pipe changes the password. */
export function AccountRoute(name: AnyRouteName): MethodDecorator {
  return (prototype, method, descriptor) => {
    routeMethods.push({ prototype, method: String(method), name });
    Req()(prototype, method, 0);
    Res({ passthrough: true })(prototype, method, 1);
    applyDecorators(Post(name), HttpCode(ROUTES[name].status), SetMetadata(PUBLIC, OWN_ROUTE))(
      prototype,
      method,
      descriptor,
    );
    describeRoute(descriptor.value as object, name);
  };
}

/** Waits for the answer that `onLogin` has begun, because Nest ends the response when a route's method returns. */
async function waitForAnswer(response: object): Promise<void> {
  if ('hijack' in response) return finishFastifyReply(response as FastifyReplyLike);
  const expressResponse = response as ServerResponse;
  await finished(expressResponse).catch(() => undefined);
  // The client has disconnected, and the answer is still to come. If Nest answered first, the hook's answer would
  // throw from a callback and stop the process. Express sends no event that we could wait for, so we never return.
  if (!expressResponse.headersSent) await new Promise(() => undefined);
}

export async function serve<User>(
  controller: object,
  name: AnyRouteName,
  request: object,
  response: object,
): Reply<User> {
  const routeHandler = routeHandlers.get(controller);
  if (!routeHandler?.routes.includes(name)) return notFound();
  const platform = response as PlatformResponse & { status(code: number): unknown };
  setHeaders(platform, NO_STORE);
  dropReplyIfClientLeaves(response);
  const served = await routeHandler.serve(name, request, platform);
  if (!served) {
    await waitForAnswer(response);
    return undefined;
  }
  if (served.body.error) throw exceptionFor(withStatusCode(served), platform);
  platform.status(served.status);
  appendCookies(response, served.cookies);
  return served.body as ReplyBody<User>;
}

/**
 * Replaces the method of a route that is not offered. It has no path, so Nest registers no route for it. A
 * request-scoped controller's routes are registered before its options are known, and those answer 404 here.
 */
function notFound(): never {
  throw new NotFoundException();
}
Reflect.defineMetadata(PUBLIC, OWN_ROUTE, notFound);

/** Copies the decorators that `to` does not have itself, apart from the one whose key is `except`. */
function copyMetadata(from: object, to: object, except?: string): void {
  for (const key of Reflect.getOwnMetadataKeys(from) as unknown[]) {
    if (key === except || Reflect.hasOwnMetadata(key, to)) continue;
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to);
  }
}

/** An override may never call `super`, which is what checks the session. So `UserGuard` must not skip it. */
function decorateOverride(original: object, override: object, name: AnyRouteName): void {
  copyMetadata(original, override, ROUTES[name].needsUser ? PUBLIC : undefined);
  // An override that names the guard itself counts on having a user, which an expired password does not give.
  if (name === 'change-password' && !guardsOf(override).some(isUserGuardClass))
    Reflect.defineMetadata(ALLOWS_EXPIRED_PASSWORD, true, override);
}

/** Each controller gets its own copy of a method, so that two with different options are described differently. */
function ownCopyOf(
  original: object,
  method: string,
  name: AnyRouteName,
  routeHandler: NestRouteHandler,
): object {
  function copy(this: object, ...given: unknown[]): unknown {
    return Reflect.apply(original as () => unknown, this, given);
  }
  Object.defineProperty(copy, 'name', { value: method });
  describeRoute(copy, name, routeHandler);
  copyMetadata(original, copy);
  return copy;
}

/**
 * Runs before Nest and Swagger read the controller. It hides the routes that the options do not offer, and copies
 * each route's decorators to a subclass's override, which would otherwise stop being a route.
 */
export function fitToOptions(controller: object, routeHandler: NestRouteHandler): void {
  routeHandlers.set(controller, routeHandler);
  const visible = Object.create(Object.getPrototypeOf(controller) as object) as Record<string, unknown>;
  for (const { prototype, method, name } of routeMethods) {
    // A subclass of `PasswordController` alone may have its own method with a name from `AccountController`.
    if (!Object.prototype.isPrototypeOf.call(prototype, controller)) continue;
    const [ours, theirs] = [prototype, controller].map((each) => Reflect.get(each, method) as object);
    if (!ours || !theirs) continue;
    if (theirs !== ours) {
      describeRoute(ours, name, routeHandler);
      decorateOverride(ours, theirs, name);
    } else {
      visible[method] = routeHandler.routes.includes(name)
        ? ownCopyOf(ours, method, name, routeHandler)
        : notFound;
    }
  }
  Object.setPrototypeOf(controller, visible);
}
