// The named schemas of the OpenAPI document. @nestjs/swagger makes one of each class that it meets, from the
// metadata that `@ApiProperty()` would set. We set that by hand, so that the package need not be installed.
import type { Type } from '@nestjs/common';
import { ROUTES, type AnyRouteName } from '@saltcellar/core/internal';
import type { NestOptions, NestRouteHandler } from './password.options.js';

interface Property {
  type: Type;
  isArray?: boolean;
  required?: boolean;
  format?: string;
  description?: string;
}

function defineSchema(name: string, properties: Record<string, Property>): Type {
  const schema = Object.defineProperty(class {}, 'name', { value: name });
  const keys = Object.keys(properties).map((key) => `:${key}`);
  Reflect.defineMetadata('swagger/apiModelPropertiesArray', keys, schema.prototype);
  for (const [key, property] of Object.entries(properties))
    Reflect.defineMetadata(
      'swagger/apiModelProperties',
      { isArray: false, ...property },
      schema.prototype,
      key,
    );
  return schema;
}

const TEXT: Property = { type: String };

const PROBLEM = defineSchema('PasswordAuthProblem', { code: TEXT, message: TEXT });
const DEVICE = defineSchema('PasswordAuthDevice', {
  id: { type: String, description: 'Send it to revoke-device.' },
  label: { type: String, description: 'Such as "Firefox on Windows".' },
  createdAt: { type: String, format: 'date-time' },
  lastUsedAt: { type: String, format: 'date-time', description: 'When it logged in or last refreshed.' },
  isCurrent: { type: Boolean },
});
const UNKNOWN_USER = defineSchema('PasswordAuthUser', {});

export const ERROR_SCHEMA: Type = defineSchema('PasswordAuthError', {
  statusCode: { type: Number },
  error: { type: String, description: 'The reason for the refusal.' },
  message: { type: String, description: 'A sentence that can be shown to the user.' },
  problems: { type: PROBLEM, isArray: true, required: false, description: 'With weak-password.' },
  token: { type: String, required: false, description: 'With second-factor-required or password-expired.' },
});

const pascalCase = (text: string): string =>
  text.replaceAll(/(?:^|-)(\w)/g, (_match, letter: string) => letter.toUpperCase());

/** The prefix keeps these names apart from the app's own DTOs, and the realm keeps two kinds of user apart. */
const schemaName = (
  route: AnyRouteName,
  routeHandler: NestRouteHandler | undefined,
  suffix: string,
): string => `PasswordAuth${pascalCase(routeHandler?.realm ?? '')}${pascalCase(route)}${suffix}`;

const appTypesOf = (routeHandler: NestRouteHandler | undefined): NestOptions['swagger'] =>
  (routeHandler?.options as NestOptions | undefined)?.swagger;

/** Whether the client keeps its own refresh token, and so gets it and sends it in the JSON. */
function hasRefreshTokenInJson(routeHandler: NestRouteHandler | undefined): boolean {
  return Boolean(routeHandler?.routes.includes('refresh') && !routeHandler.options.cookie);
}

/** The body's fields, which for two routes depend on where the refresh token travels. */
export function bodyOf(
  route: AnyRouteName,
  routeHandler?: NestRouteHandler,
): { fields: string[]; optional?: string } {
  if (route === 'logout' && hasRefreshTokenInJson(routeHandler))
    return { fields: ['refreshToken'], optional: 'refreshToken' };
  return route === 'refresh' && routeHandler?.options.cookie ? { fields: [] } : ROUTES[route];
}

export function requestSchema(route: AnyRouteName, routeHandler?: NestRouteHandler): Type {
  const signUp = appTypesOf(routeHandler)?.signUp;
  if (route === 'register' && signUp) return signUp;

  const { fields, optional } = bodyOf(route, routeHandler);
  const properties: Record<string, Property> = {};
  for (const field of fields) {
    // With `usernameField: 'email'`, the required username comes before the optional email address.
    properties[routeHandler?.nameOf(field) ?? field] ??= {
      type: String,
      required: field !== optional,
      ...(/password/i.test(field) && { format: 'password' }),
    };
  }
  return defineSchema(schemaName(route, routeHandler, 'Request'), properties);
}

export function responseSchema(route: AnyRouteName, routeHandler?: NestRouteHandler): Type {
  const { replyFields = [] } = ROUTES[route];
  const known: Record<string, Property> = {
    user: { type: appTypesOf(routeHandler)?.user ?? UNKNOWN_USER },
    recoveryCodes: { type: String, isArray: true },
    devices: { type: DEVICE, isArray: true },
  };
  const properties = Object.fromEntries(replyFields.map((field) => [field, known[field] ?? TEXT]));
  if (routeHandler?.options.bearer && !routeHandler.options.cookie && replyFields.includes('user')) {
    properties.accessToken = TEXT;
    if (hasRefreshTokenInJson(routeHandler)) properties.refreshToken = TEXT;
  }
  return defineSchema(schemaName(route, routeHandler, 'Response'), properties);
}
