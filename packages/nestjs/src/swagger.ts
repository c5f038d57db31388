// Describes a route in the metadata that @nestjs/swagger reads, so that the package need not be installed.
import { refusalsOf, ROUTES, statusOf, type AnyRouteName } from '@saltcellar/core/internal';
import type { NestRouteHandler } from './password.options.js';
import { bodyOf, ERROR_SCHEMA, requestSchema, responseSchema } from './swagger-schemas.js';

function successResponses(name: AnyRouteName, routeHandler?: NestRouteHandler): object {
  const { status, replyFields } = ROUTES[name];
  if (name === 'register' && routeHandler?.authOptions?.requireConfirmedEmail)
    return { 202: { description: 'Accepted. The email address has to be confirmed before a login.' } };
  return {
    [status]: { description: 'Done.', ...(replyFields && { type: responseSchema(name, routeHandler) }) },
  };
}

function errorResponses(name: AnyRouteName, routeHandler?: NestRouteHandler): object {
  const hidesTakenNames = routeHandler?.authOptions?.requireConfirmedEmail;
  const reasons = refusalsOf(name, routeHandler?.routes ?? []).filter(
    (reason) => !(hidesTakenNames && name === 'register' && reason === 'username-taken'),
  );
  return Object.fromEntries(
    reasons.map(statusOf).map((status) => {
      const names = reasons.filter((reason) => statusOf(reason) === status).join(', ');
      return [status, { description: `Refused. \`error\` is one of: ${names}.`, type: ERROR_SCHEMA }];
    }),
  );
}

/** A request-scoped store has no `routeHandler` at start-up, so its routes are described with default options. */
export function describeRoute(handler: object, name: AnyRouteName, routeHandler?: NestRouteHandler): void {
  const { summary, needsUser } = ROUTES[name];
  const { fields, optional } = bodyOf(name, routeHandler);
  const { bearer, cookie } = routeHandler?.options ?? {};
  // With `devices`, logout revokes the token that it is given.
  const takesToken = needsUser || (name === 'logout' && routeHandler?.devices);
  const body = {
    in: 'body',
    required: fields.some((field) => field !== optional),
    type: requestSchema(name, routeHandler),
  };
  const metadata = {
    apiOperation: { summary },
    apiParameters: fields.length > 0 ? [body] : [],
    apiResponse: { ...successResponses(name, routeHandler), ...errorResponses(name, routeHandler) },
    apiSecurity: takesToken && bearer && !cookie ? [{ bearer: [] }] : undefined,
  };
  for (const [key, value] of Object.entries(metadata))
    Reflect.defineMetadata(`swagger/${key}`, value, handler);
}
