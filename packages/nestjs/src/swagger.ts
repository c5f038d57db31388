// Describes a route in the metadata that @nestjs/swagger reads, so that the package need not be installed.
import { ROUTES, type AnyRouteName } from '@saltcellar/core/internal';
import type { NestRouteHandler } from './password.options.js';

const TEXT = { type: 'string' };
const LIST = { type: 'array', items: TEXT };
const objectOf = (properties: object, required?: string[]): object => ({
  type: 'object',
  properties,
  required,
});

const REFUSAL = objectOf(
  {
    statusCode: { type: 'integer' },
    error: TEXT,
    message: TEXT,
    problems: { type: 'array', items: objectOf({ code: TEXT, message: TEXT }) },
    token: TEXT,
  },
  ['statusCode', 'error', 'message'],
);

/** A request-scoped store has no `routeHandler` at start-up, so its routes are described with default options. */
export function describeRoute(handler: object, name: AnyRouteName, routeHandler?: NestRouteHandler): void {
  const { summary, fields, optional, status, needsUser, replyFields = [] } = ROUTES[name];
  const hasBearer = routeHandler?.options.bearer !== undefined;
  const nameOf = (field: string): string => routeHandler?.nameOf(field) ?? field;
  const properties = fields.map((field) => [
    nameOf(field),
    /password/i.test(field) ? { ...TEXT, format: 'password' } : TEXT,
  ]);
  const body = objectOf(
    Object.fromEntries(properties) as object,
    fields.filter((field) => field !== optional).map(nameOf),
  );
  const shown = [...replyFields, ...(hasBearer && replyFields.includes('user') ? ['accessToken'] : [])];
  const reply = objectOf(
    Object.fromEntries(
      shown.map((field) => [field, { user: { type: 'object' }, recoveryCodes: LIST }[field] ?? TEXT]),
    ),
  );

  const metadata = {
    apiOperation: { summary },
    apiParameters: fields.length > 0 ? [{ in: 'body', required: true, type: String, schema: body }] : [],
    apiResponse: {
      [status]: { description: 'Done.', ...(status !== 204 && { schema: reply }) },
      default: { description: 'Refused. `error` names the reason.', schema: REFUSAL },
    },
    apiSecurity: needsUser && hasBearer ? [{ bearer: [] }] : undefined,
  };
  for (const [key, value] of Object.entries(metadata))
    Reflect.defineMetadata(`swagger/${key}`, value, handler);
}
