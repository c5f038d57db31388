import {
  checkLogin,
  checkOptions,
  hasSession,
  invalidArgument,
  isRealm,
  startSession,
  unknownRealm,
  type ProvedLogin,
  type Tokens,
} from '@saltcellar/core/internal';
import type { Request } from 'express';
import { routeHandlersOf } from './mounting.js';

/** It includes `void` so that code which treats the result as a `Promise<void>` still compiles. */
type SignInResult = void & Tokens;

/**
 * Signs in a login that your own route obtained, from `auth.loginById` for example, or one that `onLogin` held
 * back. It starts the session. If `passwordAuth` has `bearer`, it resolves to the tokens instead, or with
 * `cookie` it sets their cookies.
 */
export async function signIn(
  req: Request,
  login: ProvedLogin,
  options: {
    /** The `realm` of the `passwordAuth` that this login belongs to. */
    realm?: string;
  } = {},
): Promise<SignInResult> {
  checkLogin(login);
  checkOptions('signIn', options, { realm: isRealm });
  const routeHandlers = routeHandlersOf(req, options.realm);
  const routeHandler =
    routeHandlers.find(({ loginSession }) => loginSession.usesSession(req)) ??
    routeHandlers.find((each) => each.options.bearer);
  if (routeHandler) return (await routeHandler.signIn(req, login, req.res)) as SignInResult;

  if (!hasSession(req))
    throw invalidArgument(
      'req',
      'a request that can keep a login. Mount a session middleware, or a passwordAuth with `bearer`, before this route',
    );
  if (options.realm !== undefined) throw unknownRealm(options.realm);
  // This route comes before `passwordAuth`, which will find the login in the session on later requests.
  await startSession(req, { id: login.id, tag: login.tag, scope: login.scope ?? undefined }, {});
  return {} as SignInResult;
}
