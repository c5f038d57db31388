import { Inject, Injectable } from '@nestjs/common';
import type { AllFlows, Auth, Failure, Login } from '@saltcellar/core';
import {
  isRecord,
  MOVE_DEVICE,
  dropReplyIfClientLeaves,
  NO_STORE,
  OPTIONS,
  replyTo,
  type Caller,
  type Tokens,
  type TokenTenant,
} from '@saltcellar/core/internal';
import { exceptionFor, setHeaders } from './context.js';
import { ROUTE_HANDLER, type NestRouteHandler, type PlatformResponse } from './password.options.js';

type Request<Flow extends keyof AllFlows<unknown>> = Parameters<AllFlows<unknown>[Flow]>[0];
type Result<User, Flow extends keyof AllFlows<User>> = ReturnType<AllFlows<User>[Flow]>;

/** The refresh tokens that clients hold are bound to the module's realm, and the flows take them without that. */
function withFlowToken<User, Input extends Caller>(
  { loginSession }: NestRouteHandler<User>,
  request: Input,
): Input {
  const refreshTokens = loginSession.tokens?.refreshTokens;
  if (!refreshTokens || !isRecord(request) || !('refreshToken' in request)) return request;
  return { ...request, refreshToken: refreshTokens.forFlow(request.refreshToken, request.scope) };
}

/** The account flows of `createAuth`, as an injectable service. */
@Injectable()
export class PasswordService<User = unknown> implements Auth<User> {
  private readonly routeHandler: NestRouteHandler<User>;

  constructor(@Inject(ROUTE_HANDLER) routeHandler: object) {
    this.routeHandler = routeHandler as NestRouteHandler<User>;
    // Passport's strategy may be given this service as its `auth`, and must then see that there are devices.
    const { auth, devices } = this.routeHandler;
    if (devices) for (const key of [OPTIONS, MOVE_DEVICE]) Reflect.set(this, key, Reflect.get(auth, key));
  }

  /**
   * Runs a flow for an HTTP request. It applies the HTTPS rule, hands `flow` the request's tenant, IP address
   * and abort signal, and throws a refusal as the matching `HttpException`.
   */
  async handle<Success extends { ok: true }>(
    request: object,
    response: PlatformResponse | undefined,
    flow: (caller: Caller) => Promise<Success | Failure>,
  ): Promise<Success> {
    setHeaders(response, NO_STORE);
    dropReplyIfClientLeaves(response);
    const result = await this.routeHandler.runForApp(request, flow);
    if (result.ok) return result;
    throw exceptionFor(replyTo(result), response);
  }

  /**
   * For a route or resolver of your own: starts the session, or with `bearer` makes the tokens. With `cookie` it
   * sets their cookies instead, and so needs `response`.
   */
  async signIn(
    request: object,
    login: Login<User>,
    response?: PlatformResponse,
  ): Promise<{ user: User } & Tokens> {
    return { user: login.user, ...(await this.routeHandler.signIn(request, login, response)) };
  }

  /**
   * The user of an access token that came without a request. It needs `bearer`. With `loadUser`, name the type
   * of what that returns as `Loaded`.
   */
  userOfToken<Loaded = User>(
    token: string | null | undefined,
    tenant?: TokenTenant,
  ): Promise<Loaded | undefined> {
    return this.routeHandler.loginSession.userOfToken(token, tenant) as Promise<Loaded | undefined>;
  }

  /** Checks a username and password. It starts no session: pass the result to `signIn`. */
  login(request: Request<'login'>): Result<User, 'login'> {
    return this.routeHandler.auth.login(request);
  }

  /** Checks that the session or token which holds this `id` and `tag` is still valid. */
  resume(request: Request<'resume'>): Result<User, 'resume'> {
    return this.routeHandler.auth.resume(request);
  }

  /** Creates an account. */
  register(request: Request<'register'>): Result<User, 'register'> {
    return this.routeHandler.auth.register(request);
  }

  /** Changes a password, given the current one, and ends the account's sessions. */
  changePassword(request: Request<'changePassword'>): Result<User, 'changePassword'> {
    return this.routeHandler.auth.changePassword(request);
  }

  /** Sets a password with no proof. It is for an administrator or a script: never expose it as a route. */
  setPassword(request: Request<'setPassword'>): Result<User, 'setPassword'> {
    return this.routeHandler.auth.setPassword(request);
  }

  /** Calls `sendToken` if the account exists, and answers the same either way. */
  requestPasswordReset(request: Request<'requestPasswordReset'>): Result<User, 'requestPasswordReset'> {
    return this.routeHandler.auth.requestPasswordReset(request);
  }

  /** Sets a password, given the token of a reset link. It does not sign the user in. */
  resetPassword(request: Request<'resetPassword'>): Result<User, 'resetPassword'> {
    return this.routeHandler.auth.resetPassword(request);
  }

  /** Calls `sendToken` if the account's email address is unconfirmed, and answers the same either way. */
  requestEmailConfirmation(
    request: Request<'requestEmailConfirmation'>,
  ): Result<User, 'requestEmailConfirmation'> {
    return this.routeHandler.auth.requestEmailConfirmation(request);
  }

  /** Confirms an email address, given the token of a confirmation link. */
  confirmEmail(request: Request<'confirmEmail'>): Result<User, 'confirmEmail'> {
    return this.routeHandler.auth.confirmEmail(request);
  }

  /** Makes a login for someone whom your app has identified, as by OAuth. Never give it an id from the client. */
  loginById(request: Request<'loginById'>): Result<User, 'loginById'> {
    return this.routeHandler.auth.loginById(request);
  }

  /** Checks a signed-in user's password again, before a dangerous action. */
  verifyPassword(request: Request<'verifyPassword'>): Result<User, 'verifyPassword'> {
    return this.routeHandler.auth.verifyPassword(request);
  }

  /** Says whether a mailed link still works, without using it up. */
  checkToken(request: Request<'checkToken'>): Result<User, 'checkToken'> {
    return this.routeHandler.auth.checkToken(request);
  }

  /** Ends every session and token of the account. */
  endSessions(request: Request<'endSessions'>): Result<User, 'endSessions'> {
    return this.routeHandler.auth.endSessions(request);
  }

  /** Mails a link to a new email address. Nothing changes until `confirmEmail` is given its token. */
  requestEmailChange(request: Request<'requestEmailChange'>): Result<User, 'requestEmailChange'> {
    return this.routeHandler.auth.requestEmailChange(request);
  }

  /** Trades a refresh token from `signIn` or a route for a new login. Pass that to `signIn`. */
  refresh(request: Request<'refresh'>): Result<User, 'refresh'> {
    return this.routeHandler.auth.refresh(withFlowToken(this.routeHandler, request));
  }

  /** Revokes one login, which is named by its `id` and `tag` or by its refresh token. */
  logout(request: Request<'logout'>): Result<User, 'logout'> {
    return this.routeHandler.auth.logout(withFlowToken(this.routeHandler, request));
  }

  /** Lists an account's devices. */
  listDevices(request: Request<'listDevices'>): Result<User, 'listDevices'> {
    return this.routeHandler.auth.listDevices(request);
  }

  /** Revokes the device whose `id` came from `listDevices`. */
  revokeDevice(request: Request<'revokeDevice'>): Result<User, 'revokeDevice'> {
    return this.routeHandler.auth.revokeDevice(request);
  }

  /** Resolves when all mail that was started has been sent. The module awaits this at shutdown by itself. */
  flush(): Promise<void> {
    return this.routeHandler.auth.flush();
  }

  /** Completes a login that was refused with `second-factor-required`. */
  verifySecondFactor(request: Request<'verifySecondFactor'>): Result<User, 'verifySecondFactor'> {
    return this.routeHandler.auth.verifySecondFactor(request);
  }

  /** Makes an authenticator key, which is not stored until `confirmTotp`. */
  beginTotp(request: Request<'beginTotp'>): Result<User, 'beginTotp'> {
    return this.routeHandler.auth.beginTotp(request);
  }

  /** Turns the second factor on. Show the `recoveryCodes` once. */
  confirmTotp(request: Request<'confirmTotp'>): Result<User, 'confirmTotp'> {
    return this.routeHandler.auth.confirmTotp(request);
  }

  /** Turns the second factor off, given the password and a code. */
  removeSecondFactor(request: Request<'removeSecondFactor'>): Result<User, 'removeSecondFactor'> {
    return this.routeHandler.auth.removeSecondFactor(request);
  }

  /** Replaces the recovery codes, given the password and a code. */
  renewRecoveryCodes(request: Request<'renewRecoveryCodes'>): Result<User, 'renewRecoveryCodes'> {
    return this.routeHandler.auth.renewRecoveryCodes(request);
  }

  /** Removes a lost second factor with no proof. It is for an administrator: never expose it as a route. */
  clearSecondFactor(request: Request<'clearSecondFactor'>): Result<User, 'clearSecondFactor'> {
    return this.routeHandler.auth.clearSecondFactor(request);
  }

  /** Encrypts the account's authenticator key under the current key. */
  reencryptSecondFactor(request: Request<'reencryptSecondFactor'>): Result<User, 'reencryptSecondFactor'> {
    return this.routeHandler.auth.reencryptSecondFactor(request);
  }
}
