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
import type { PlatformResponse } from './password.options.js';

export interface Exchange {
  request: { user?: unknown; body?: unknown; res?: PlatformResponse };
  response: PlatformResponse | undefined;
  /** A resolver's arguments. Several resolvers share one request. */
  args?: object;
  /** An object that lasts for one GraphQL operation. On a WebSocket, the request outlasts many. */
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

export function exchangeOf(context: ExecutionContext): Exchange {
  if (context.getType<string>() !== 'graphql') {
    const http = context.switchToHttp();
    return { request: http.getRequest(), response: http.getResponse() };
  }
  const [, args, given, info] =
    context.getArgs<
      [
        unknown,
        object,
        Partial<Record<'req' | 'request', Exchange['request']> & Record<'res' | 'reply', PlatformResponse>>,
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
  // An app's filter for one of these classes expects Nest's own body.
  const Exception = 'statusCode' in body || status === 401 ? EXCEPTIONS[status] : undefined;
  return Exception ? new Exception(body) : new HttpException(body, status);
}

/** As Nest's own bodies have it. Apollo also picks its error code by it. */
export const withStatusCode = <Reply extends { status: number; body: object }>(reply: Reply): Reply => ({
  ...reply,
  body: { statusCode: reply.status, ...reply.body },
});
