// Fits a refusal's reply to the route that gives it.
import { causeOf } from '../results.js';
import { replyTo, type Refusal, type Reply } from './replies.js';
import { ROUTES, type AnyRouteName } from './routes.js';

/** Gives the name that a flow's field has in this app's requests. */
type NameOf = (field: string) => string;

export function replyOfRoute(name: AnyRouteName, refusal: Refusal, nameOf: NameOf): Reply {
  const reply = replyTo(refusal);
  const { fields, needsUser } = ROUTES[name];
  if (needsUser && refusal.reason === 'invalid-credentials')
    reply.body.message = 'The current password is wrong.';
  if (refusal.reason === 'invalid-token' && fields.includes('code'))
    reply.body.message = 'This step has expired. Start again.';
  if (refusal.reason === 'invalid-token' && (name === 'refresh' || name === 'logout'))
    reply.body.message = 'The refresh token has expired or is not valid.';
  if (refusal.reason === 'username-taken' && name === 'confirm-email')
    reply.body.message = 'Another account has that email address.';

  // With `usernameField: 'email'`, two of the sign-up route's fields have one name.
  const names = new Set(fields.map(nameOf));
  if (names.has(causeOf(refusal)?.field ?? '')) reply.body.message += ` Check: ${[...names].join(', ')}.`;
  if (refusal.reason === 'username-taken' && name === 'register' && refusal.field)
    reply.body.message = `The field "${nameOf(refusal.field)}" is taken by another account.`;
  return reply;
}
