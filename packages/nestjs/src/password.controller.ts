import { Inject } from '@nestjs/common';
import { AccountRoute, fitToOptions, serve, type Reply } from './controller-routes.js';
import { ROUTE_HANDLER, type NestRouteHandler } from './password.options.js';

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
        fitToOptions(this, routeHandler);
      },
    });
  }

  /** `POST login`. Checks the username and password, and starts a session or makes a token. */
  @AccountRoute('login') login(request: object, response: object): Reply<User> {
    return serve(this, 'login', request, response);
  }

  /** `POST logout`. Ends the session. With the `devices` option, it revokes the login's device. */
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
