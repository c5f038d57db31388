import type { Login } from '@saltcellar/core';
import {
  hasMethods,
  requireMethods,
  type ErrorBody,
  type Gateway,
  type Refusal,
} from '@saltcellar/core/internal';
import type { Request } from 'express';
import type { PasswordAuthOptions, RouteName } from './options.js';
import { endSession, recordOf } from './session.js';

export interface Success<User> {
  ok: true;
  status: number;
  /** A new login, for which a session may start. */
  login?: Login<User>;
  /** The signed-in user's new tag, with which the session goes on. */
  renewal?: Login<User>;
}

export type Route<User> = (req: Request) => Promise<Success<User> | Refusal>;

async function withStatus<User>(
  status: number,
  flow: Promise<{ ok: true } | Refusal>,
): Promise<Success<User> | Refusal> {
  const result = await flow;
  return result.ok ? { ok: true, status } : result;
}

/** The usual sentence, made to fit the route. */
export function messageFor<User>(
  route: RouteName,
  { error, message }: ErrorBody,
  options: PasswordAuthOptions<User>,
): string {
  if (route === 'change-password' && error === 'invalid-credentials') return 'The current password is wrong.';
  const { usernameField = 'username', passwordField = 'password' } = options;
  const fields: Partial<Record<RouteName, string>> = {
    login: `${usernameField}, ${passwordField}`,
    register: `${usernameField}, ${passwordField}, email`,
    'change-password': 'currentPassword, newPassword',
    'forgot-password': usernameField,
    'reset-password': 'token, newPassword',
    'resend-confirmation': usernameField,
    'confirm-email': 'token',
  };
  return error === 'invalid-request' && fields[route] ? `${message} Check: ${fields[route]}.` : message;
}

/** The routes that the store and the options make possible. */
export function routesOf<User>(
  gateway: Gateway<User, Request>,
  { register }: PasswordAuthOptions<User>,
): Map<RouteName, Route<User>> {
  const { auth, authOptions } = gateway;
  const { store = {}, sendToken, tokenSecret } = authOptions ?? {};
  const routes = new Map<RouteName, Route<User>>();

  routes.set('login', async (req) => {
    const login = await gateway.login(req);
    return login.ok ? { ok: true, status: 200, login } : login;
  });

  routes.set('logout', async (req) => {
    await endSession(req);
    return { ok: true, status: 204 };
  });

  if (register) {
    if (authOptions) requireMethods(store, '`register`', 'create');
    routes.set('register', async (req) => {
      const result = await gateway.run(req, async (caller) => {
        const typedEmail = gateway.field(req, 'email');
        const profile = register === true ? undefined : await register.profile(req);
        const credentials = { username: gateway.username(req), password: gateway.password(req) };
        // A form sends an empty field for an address that was left out.
        return auth.register({
          ...credentials,
          email: typedEmail === '' ? undefined : typedEmail,
          profile,
          ...caller,
        });
      });
      if (!result.ok) return result;
      return 'tag' in result ? { ok: true, status: 201, login: result } : { ok: true, status: 202 };
    });
  }

  if (hasMethods(store, 'findById', 'setPassword')) {
    routes.set('change-password', async (req) => {
      const record = recordOf(req);
      const session = record && (await gateway.resume(req, record));
      const mayChange = session?.ok || session?.reason === 'password-expired';
      if (!record || !mayChange) return { ok: false, reason: 'unauthenticated' };
      const passwords = {
        currentPassword: gateway.field(req, 'currentPassword'),
        newPassword: gateway.field(req, 'newPassword'),
      };
      const renewal = await gateway.run(req, (caller) =>
        auth.changePassword({ id: record.id, ...passwords, ...caller }),
      );
      return renewal.ok ? { ok: true, status: 200, renewal } : renewal;
    });

    if (sendToken) {
      routes.set('forgot-password', (req) =>
        withStatus(
          202,
          gateway.run(req, (caller) =>
            auth.requestPasswordReset({ username: gateway.username(req), ...caller }),
          ),
        ),
      );
    }
    if (tokenSecret) {
      routes.set('reset-password', (req) => {
        const fields = { token: gateway.field(req, 'token'), newPassword: gateway.field(req, 'newPassword') };
        return withStatus(
          200,
          gateway.run(req, (caller) => auth.resetPassword({ ...fields, ...caller })),
        );
      });
    }
  }

  if (sendToken && hasMethods(store, 'confirmEmail')) {
    routes.set('resend-confirmation', (req) =>
      withStatus(
        202,
        gateway.run(req, (caller) =>
          auth.requestEmailConfirmation({ username: gateway.username(req), ...caller }),
        ),
      ),
    );
    routes.set('confirm-email', (req) =>
      withStatus(
        200,
        gateway.run(req, (caller) => auth.confirmEmail({ token: gateway.field(req, 'token'), ...caller })),
      ),
    );
  }
  return routes;
}
