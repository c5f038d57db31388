import { AccountRoute, serve, type Reply } from './controller-routes.js';
import { PasswordController } from './password.controller.js';

/**
 * `PasswordController` with the routes of the `devices` and `changeEmail` options too. Extend it in place of that
 * class. It is separate because subclasses of `PasswordController` may have their own methods of these names.
 */
export class AccountController<User = unknown> extends PasswordController<User> {
  /** `POST refresh`. Trades a refresh token for new tokens. It needs `devices` and `bearer`. */
  @AccountRoute('refresh') refresh(request: object, response: object): Reply<User> {
    return serve(this, 'refresh', request, response);
  }

  /** `POST list-devices`. Lists the signed-in user's devices. */
  @AccountRoute('list-devices') listDevices(request: object, response: object): Reply<User> {
    return serve(this, 'list-devices', request, response);
  }

  /** `POST revoke-device`. Logs one of the signed-in user's devices out. */
  @AccountRoute('revoke-device') revokeDevice(request: object, response: object): Reply<User> {
    return serve(this, 'revoke-device', request, response);
  }

  /** `POST logout-everywhere`. Ends every session and token of the signed-in user. */
  @AccountRoute('logout-everywhere') logoutEverywhere(request: object, response: object): Reply<User> {
    return serve(this, 'logout-everywhere', request, response);
  }

  /** `POST change-email`. Mails a link to the new email address. It needs the `changeEmail` option. */
  @AccountRoute('change-email') changeEmail(request: object, response: object): Reply<User> {
    return serve(this, 'change-email', request, response);
  }
}
