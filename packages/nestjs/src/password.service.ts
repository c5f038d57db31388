import { Inject, Injectable } from '@nestjs/common';
import type { Auth, Failure, Login, SecondFactorFlows } from '@saltcellar/core';
import { NO_STORE, replyTo, type Caller } from '@saltcellar/core/internal';
import { exceptionFor, setHeaders } from './exchange.js';
import { GATEWAY, type NestSite, type PlatformResponse } from './password.options.js';

type Flows<User> = Auth<User> & SecondFactorFlows<User>;
type Request<Flow extends keyof Flows<unknown>> = Parameters<Flows<unknown>[Flow]>[0];
type Result<User, Flow extends keyof Flows<User>> = ReturnType<Flows<User>[Flow]>;

/** The account flows of `createAuth`, as an injectable service. */
@Injectable()
export class PasswordService<User = unknown> implements Auth<User> {
  private readonly gateway: NestSite<User>;

  constructor(@Inject(GATEWAY) gateway: object) {
    this.gateway = gateway as NestSite<User>;
  }

  /**
   * Runs a flow for an HTTP request. It applies the HTTPS rule, hands `flow` the request's tenant, address
   * and abort signal, and throws a refusal as the matching `HttpException`.
   */
  async handle<Success extends { ok: true }>(
    request: object,
    response: PlatformResponse | undefined,
    flow: (caller: Caller) => Promise<Success | Failure>,
  ): Promise<Success> {
    setHeaders(response, NO_STORE);
    const result = await this.gateway.run(request, flow);
    if (result.ok) return result;
    throw exceptionFor(replyTo(result), response);
  }

  /** For a route or resolver of your own: starts the session, or with `bearer` makes the access token. */
  async signIn(request: object, login: Login<User>): Promise<{ user: User; accessToken?: string }> {
    return { user: login.user, ...(await this.gateway.signIn(request, login)) };
  }

  login(request: Request<'login'>): Result<User, 'login'> {
    return this.gateway.auth.login(request);
  }

  resume(request: Request<'resume'>): Result<User, 'resume'> {
    return this.gateway.auth.resume(request);
  }

  register(request: Request<'register'>): Result<User, 'register'> {
    return this.gateway.auth.register(request);
  }

  changePassword(request: Request<'changePassword'>): Result<User, 'changePassword'> {
    return this.gateway.auth.changePassword(request);
  }

  setPassword(request: Request<'setPassword'>): Result<User, 'setPassword'> {
    return this.gateway.auth.setPassword(request);
  }

  requestPasswordReset(request: Request<'requestPasswordReset'>): Result<User, 'requestPasswordReset'> {
    return this.gateway.auth.requestPasswordReset(request);
  }

  resetPassword(request: Request<'resetPassword'>): Result<User, 'resetPassword'> {
    return this.gateway.auth.resetPassword(request);
  }

  requestEmailConfirmation(
    request: Request<'requestEmailConfirmation'>,
  ): Result<User, 'requestEmailConfirmation'> {
    return this.gateway.auth.requestEmailConfirmation(request);
  }

  confirmEmail(request: Request<'confirmEmail'>): Result<User, 'confirmEmail'> {
    return this.gateway.auth.confirmEmail(request);
  }

  verifySecondFactor(request: Request<'verifySecondFactor'>): Result<User, 'verifySecondFactor'> {
    return this.gateway.auth.verifySecondFactor(request);
  }

  beginTotp(request: Request<'beginTotp'>): Result<User, 'beginTotp'> {
    return this.gateway.auth.beginTotp(request);
  }

  confirmTotp(request: Request<'confirmTotp'>): Result<User, 'confirmTotp'> {
    return this.gateway.auth.confirmTotp(request);
  }

  removeSecondFactor(request: Request<'removeSecondFactor'>): Result<User, 'removeSecondFactor'> {
    return this.gateway.auth.removeSecondFactor(request);
  }

  renewRecoveryCodes(request: Request<'renewRecoveryCodes'>): Result<User, 'renewRecoveryCodes'> {
    return this.gateway.auth.renewRecoveryCodes(request);
  }

  clearSecondFactor(request: Request<'clearSecondFactor'>): Result<User, 'clearSecondFactor'> {
    return this.gateway.auth.clearSecondFactor(request);
  }

  reencryptSecondFactor(request: Request<'reencryptSecondFactor'>): Result<User, 'reencryptSecondFactor'> {
    return this.gateway.auth.reencryptSecondFactor(request);
  }
}
