import { finished } from 'node:stream/promises';
import type { ServerResponse } from 'node:http';
import {
  applyDecorators,
  HttpCode,
  Inject,
  NotFoundException,
  Post,
  Req,
  Res,
  SetMetadata,
} from '@nestjs/common';
import {
  finishFastifyReply,
  NO_STORE,
  ROUTES,
  type FastifyReplyLike,
  type ReplyBody,
  type AnyRouteName,
} from '@saltcellar/core/internal';
import { exceptionFor, setHeaders, withStatusCode } from './context.js';
import { ROUTE_HANDLER, type NestRouteHandler, type PlatformResponse } from './password.options.js';
import { describeRoute } from './swagger.js';
import { OWN_ROUTE, PUBLIC } from './user.guard.js';

type Reply<User> = Promise<ReplyBody<User> | undefined>;

const routeOfMethod = new Map<string, AnyRouteName>();
const routeHandlers = new WeakMap<object, NestRouteHandler>();

/** Makes a method one of the routes. It does not use `@Body()`, so that no global pipe changes the password. */
function AccountRoute(name: AnyRouteName): MethodDecorator {
  return (prototype, method, descriptor) => {
    routeOfMethod.set(String(method), name);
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

async function serve<User>(
  controller: object,
  name: AnyRouteName,
  request: object,
  response: object,
): Reply<User> {
  const routeHandler = routeHandlers.get(controller);
  if (!routeHandler?.routes.includes(name)) return notFound();
  const platform = response as PlatformResponse & { status(code: number): unknown };
  setHeaders(platform, NO_STORE);
  const served = await routeHandler.serve(name, request, platform);
  if (!served) {
    await waitForAnswer(response);
    return undefined;
  }
  if (served.body.error) throw exceptionFor(withStatusCode(served), platform);
  platform.status(served.status);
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

/** Copies the decorators that `to` does not have itself. */
function copyMetadata(from: object, to: object): void {
  for (const key of Reflect.getOwnMetadataKeys(from) as unknown[]) {
    if (!Reflect.hasOwnMetadata(key, to)) Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to);
  }
}

/** Each controller gets its own copy of a method, so that two with different options are described differently. */
function ownCopyOf(method: string, name: AnyRouteName, routeHandler: NestRouteHandler): object {
  const original = Reflect.get(PasswordController.prototype, method) as (...given: unknown[]) => unknown;
  function copy(this: object, ...given: unknown[]): unknown {
    return original.apply(this, given);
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
function fitToOptions(controller: object, routeHandler: NestRouteHandler): void {
  const visible = Object.create(Object.getPrototypeOf(controller) as object) as Record<string, unknown>;
  for (const [method, name] of routeOfMethod) {
    const [ours, theirs] = [PasswordController.prototype, controller].map(
      (each) => Reflect.get(each, method) as object,
    );
    if (!ours || !theirs) continue;
    if (theirs !== ours) {
      describeRoute(ours, name, routeHandler);
      copyMetadata(ours, theirs);
    } else {
      visible[method] = routeHandler.routes.includes(name) ? ownCopyOf(method, name, routeHandler) : notFound;
    }
  }
  Object.setPrototypeOf(controller, visible);
}

/**
 * The account routes. Extend it under your own `@Controller('auth')`. To decorate or change one route,
 * override its method and call `super`.
 */
export class PasswordController<User = unknown> {
  // The dependency comes through a setter, so that a subclass's constructor has nothing to pass to `super`.
  // `@Inject` cannot decorate a setter, so it is called by hand.
  static {
    Inject(ROUTE_HANDLER)(this.prototype, 'saltcellarRouteHandler');
    Object.defineProperty(this.prototype, 'saltcellarRouteHandler', {
      set(this: object, routeHandler: NestRouteHandler) {
        routeHandlers.set(this, routeHandler);
        fitToOptions(this, routeHandler);
      },
    });
  }

  /** `POST login`. Checks the username and password, and starts a session or makes a token. */
  @AccountRoute('login') login(request: object, response: object): Reply<User> {
    return serve(this, 'login', request, response);
  }

  /** `POST logout`. Ends the session. */
  @AccountRoute('logout') logout(request: object, response: object): Reply<User> {
    return serve(this, 'logout', request, response);
  }

  /** `POST register`. Creates an account. It needs the `register` option. */
  @AccountRoute('register') register(request: object, response: object): Reply<User> {
    return serve(this, 'register', request, response);
  }

  /** `POST change-password`. Changes the signed-in user's password, and ends their other sessions. */
  @AccountRoute('change-password') changePassword(request: object, response: object): Reply<User> {
    return serve(this, 'change-password', request, response);
  }

  /** `POST forgot-password`. Sends a reset link through `sendToken`. */
  @AccountRoute('forgot-password') forgotPassword(request: object, response: object): Reply<User> {
    return serve(this, 'forgot-password', request, response);
  }

  /** `POST reset-password`. Sets a new password, given the token of a reset link. */
  @AccountRoute('reset-password') resetPassword(request: object, response: object): Reply<User> {
    return serve(this, 'reset-password', request, response);
  }

  /** `POST resend-confirmation`. Sends a confirmation link through `sendToken`. */
  @AccountRoute('resend-confirmation') resendConfirmation(request: object, response: object): Reply<User> {
    return serve(this, 'resend-confirmation', request, response);
  }

  /** `POST confirm-email`. Confirms the email address, given the token of a confirmation link. */
  @AccountRoute('confirm-email') confirmEmail(request: object, response: object): Reply<User> {
    return serve(this, 'confirm-email', request, response);
  }

  /** `POST second-factor`. Completes a login with an authenticator code or a recovery code. */
  @AccountRoute('second-factor') secondFactor(request: object, response: object): Reply<User> {
    return serve(this, 'second-factor', request, response);
  }

  /** `POST begin-totp`. Makes an authenticator key for the signed-in user. */
  @AccountRoute('begin-totp') beginTotp(request: object, response: object): Reply<User> {
    return serve(this, 'begin-totp', request, response);
  }

  /** `POST confirm-totp`. Turns the second factor on, and sends the recovery codes. */
  @AccountRoute('confirm-totp') confirmTotp(request: object, response: object): Reply<User> {
    return serve(this, 'confirm-totp', request, response);
  }

  /** `POST remove-second-factor`. Turns the second factor off. */
  @AccountRoute('remove-second-factor') removeSecondFactor(request: object, response: object): Reply<User> {
    return serve(this, 'remove-second-factor', request, response);
  }

  /** `POST renew-recovery-codes`. Replaces the recovery codes. */
  @AccountRoute('renew-recovery-codes') renewRecoveryCodes(request: object, response: object): Reply<User> {
    return serve(this, 'renew-recovery-codes', request, response);
  }
}
