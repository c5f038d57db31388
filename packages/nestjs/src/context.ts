// Finds the platform's request and response in any context, and turns a refusal into Nest's exception.
import {
  BadRequestException,
  ConflictException,
  ForbiddenException,
  HttpException,
  ServiceUnavailableException,
  UnauthorizedException,
  UnprocessableEntityException,
  type ExecutionContext,
} from '@nestjs/common';
import type { Login } from '@saltcellar/core';
import type { PlatformResponse } from './password.options.js';

export interface RequestContext {
  request: { user?: unknown; body?: unknown; res?: PlatformResponse };
  response: PlatformResponse | undefined;
  /** In GraphQL, the resolver's arguments. They tell apart the resolvers that share one request. */
  args?: object;
  /** An object that identifies one GraphQL operation. Over a WebSocket, one request carries many operations. */
  operation?: object;
}

const EXCEPTIONS: Partial<Record<number, new (body: object) => HttpException>> = {
  400: BadRequestException,
  401: UnauthorizedException,
  403: ForbiddenException,
  409: ConflictException,
  422: UnprocessableEntityException,
  503: ServiceUnavailableException,
};

export function requestContextOf(context: ExecutionContext): RequestContext {
  if (context.getType<string>() !== 'graphql') {
    const http = context.switchToHttp();
    return { request: http.getRequest(), response: http.getResponse() };
  }
  const [, args, given, info] =
    context.getArgs<
      [
        unknown,
        object,
        Partial<
          Record<'req' | 'request', RequestContext['request']> & Record<'res' | 'reply', PlatformResponse>
        >,
        { variableValues?: object } | undefined,
      ]
    >();
  const request = given.req ?? given.request ?? {};
  return {
    request,
    response: given.res ?? given.reply ?? request.res,
    args,
    operation: info?.variableValues,
  };
}

export function setHeaders(response: PlatformResponse | undefined, headers: Record<string, string>): void {
  for (const [name, value] of Object.entries(headers)) response?.header(name, value);
}

export function exceptionFor(
  { status, headers, body }: { status: number; headers: Record<string, string>; body: object },
  response: PlatformResponse | undefined,
): HttpException {
  setHeaders(response, headers);
  // An app's exception filter for one of these classes expects `statusCode`, as Nest's own bodies have.
  const Exception = 'statusCode' in body || status === 401 ? EXCEPTIONS[status] : undefined;
  return Exception ? new Exception(body) : new HttpException(body, status);
}

/** Adds `statusCode` to the body, as Nest's own errors have it. Apollo chooses its error code by that field. */
export const withStatusCode = <Reply extends { status: number; body: object }>(reply: Reply): Reply => ({
  ...reply,
  body: { statusCode: reply.status, ...reply.body },
});

/** The user that a guard found for one resolver. The resolvers of one GraphQL request may have different users. */
export const resolverUsers: WeakMap<object, unknown> = new WeakMap();

/** The login that `UserGuard` accepted. The key is the request, or in GraphQL the resolver's arguments. */
export const resumedLogins: WeakMap<object, Pick<Login<unknown>, 'id' | 'tag'>> = new WeakMap();
