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
import { NO_STORE, ROUTES, type ReplyBody, type AnyRouteName } from '@saltcellar/core/internal';
import { exceptionFor, setHeaders, withStatusCode } from './exchange.js';
import { GATEWAY, type NestSite, type PlatformResponse } from './password.options.js';
import { describeRoute } from './swagger.js';
import { OWN_ROUTE, PUBLIC } from './user.guard.js';

type Reply<User> = Promise<ReplyBody<User> | undefined>;

const routeOfMethod = new Map<string, AnyRouteName>();
const sites = new WeakMap<object, NestSite>();

/** The body is read from the request and not through `@Body()`, so that no global pipe sees it. */
function Serves(name: AnyRouteName): MethodDecorator {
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

async function serve<User>(
  controller: object,
  name: AnyRouteName,
  request: object,
  response: object,
): Reply<User> {
  const site = sites.get(controller);
  if (!site?.routes.includes(name)) return notFound();
  const platform = response as PlatformResponse & { status(code: number): unknown; raw?: ServerResponse };
  setHeaders(platform, NO_STORE);
  const served = await site.serve(name, request, platform);
  if (!served) {
    // `onLogin` is answering, and Nest would end the reply under it.
    await finished(platform.raw ?? (response as ServerResponse)).catch(() => undefined);
    return undefined;
  }
  if (served.body.error) throw exceptionFor(withStatusCode(served), platform);
  platform.status(served.status);
  return served.body as ReplyBody<User>;
}

/** It has no path, so it is no route. A request-scoped controller's routes exist already, and end here. */
function notFound(): never {
  throw new NotFoundException();
}
Reflect.defineMetadata(PUBLIC, OWN_ROUTE, notFound);

/** Before Nest and Swagger read the routes: hides those not offered, and keeps an override a route. */
function fitToOptions(controller: object, site: NestSite): void {
  const visible = Object.create(Object.getPrototypeOf(controller) as object) as Record<string, unknown>;
  for (const [method, name] of routeOfMethod) {
    const [ours, theirs] = [PasswordController.prototype, controller].map(
      (each) => Reflect.get(each, method) as object,
    );
    if (!ours || !theirs) continue;
    describeRoute(ours, name, site);
    if (theirs === ours && !site.routes.includes(name)) visible[method] = notFound;
    for (const key of Reflect.getOwnMetadataKeys(ours) as unknown[]) {
      if (!Reflect.hasOwnMetadata(key, theirs))
        Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, ours), theirs);
    }
  }
  Object.setPrototypeOf(controller, visible);
}

/**
 * The account routes. Extend it under your own `@Controller('auth')`. To decorate or change one route,
 * override its method and call `super`.
 */
export class PasswordController<User = unknown> {
  // A setter, so that a subclass's constructor has nothing to pass on. `@Inject` cannot decorate one.
  static {
    Inject(GATEWAY)(this.prototype, 'saltcellarSite');
    Object.defineProperty(this.prototype, 'saltcellarSite', {
      set(this: object, site: NestSite) {
        sites.set(this, site);
        fitToOptions(this, site);
      },
    });
  }

  @Serves('login') login(request: object, response: object): Reply<User> {
    return serve(this, 'login', request, response);
  }

  @Serves('logout') logout(request: object, response: object): Reply<User> {
    return serve(this, 'logout', request, response);
  }

  @Serves('register') register(request: object, response: object): Reply<User> {
    return serve(this, 'register', request, response);
  }

  @Serves('change-password') changePassword(request: object, response: object): Reply<User> {
    return serve(this, 'change-password', request, response);
  }

  @Serves('forgot-password') forgotPassword(request: object, response: object): Reply<User> {
    return serve(this, 'forgot-password', request, response);
  }

  @Serves('reset-password') resetPassword(request: object, response: object): Reply<User> {
    return serve(this, 'reset-password', request, response);
  }

  @Serves('resend-confirmation') resendConfirmation(request: object, response: object): Reply<User> {
    return serve(this, 'resend-confirmation', request, response);
  }

  @Serves('confirm-email') confirmEmail(request: object, response: object): Reply<User> {
    return serve(this, 'confirm-email', request, response);
  }

  @Serves('second-factor') secondFactor(request: object, response: object): Reply<User> {
    return serve(this, 'second-factor', request, response);
  }

  @Serves('begin-totp') beginTotp(request: object, response: object): Reply<User> {
    return serve(this, 'begin-totp', request, response);
  }

  @Serves('confirm-totp') confirmTotp(request: object, response: object): Reply<User> {
    return serve(this, 'confirm-totp', request, response);
  }

  @Serves('remove-second-factor') removeSecondFactor(request: object, response: object): Reply<User> {
    return serve(this, 'remove-second-factor', request, response);
  }

  @Serves('renew-recovery-codes') renewRecoveryCodes(request: object, response: object): Reply<User> {
    return serve(this, 'renew-recovery-codes', request, response);
  }
}
