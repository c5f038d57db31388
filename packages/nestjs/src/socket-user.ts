// Finds the user of a socket.io message, from the handshake that opened its connection.
import type { ExecutionContext } from '@nestjs/common';
import type { WebRequest } from '@saltcellar/core/internal';
import type { NestRouteHandler, PlatformRequest } from './password.options.js';

/** The part of socket.io's socket that is used here. The clients of other WebSocket adapters have no handshake. */
interface Socket {
  handshake?: { headers: PlatformRequest['headers']; auth?: { token?: unknown }; query?: unknown };
}

/** For each socket and handler, the user whom the guard found last. One socket may serve two kinds of user. */
const users = new WeakMap<Socket, Map<unknown, unknown>>();

/** On Nest 12 a global guard runs twice for each message. Both runs share one lookup in the store. */
const lookups = new WeakMap<object, { routeHandler: object; user: Promise<unknown> }>();

/** Gives the handshake the shape of a request, for core and for the app's `scope`. */
function requestOf({ handshake }: Socket): (WebRequest & PlatformRequest & { query: unknown }) | undefined {
  if (!handshake) return undefined;
  const { auth, query } = handshake;
  const headers = { ...handshake.headers };
  // A browser cannot set a WebSocket's headers, so socket.io has `auth`. A token in the URL is never read.
  if (typeof auth?.token === 'string') headers.authorization = `Bearer ${auth.token}`;
  const hostname = String(headers.host ?? '').replace(/:\d+$/, '');
  return { headers, hostname, params: {}, query, isHandshake: true };
}

/** It asks the store at each message, so that a login which has ended is refused at once. */
export async function maySendMessage(
  routeHandler: NestRouteHandler,
  context: ExecutionContext,
  isPublic: boolean,
): Promise<boolean> {
  const socket = context.switchToWs().getClient<Socket>();
  const request = requestOf(socket);
  if (!request) return isPublic;

  const message = context.getArgs();
  const earlier = lookups.get(message);
  const lookup = earlier?.routeHandler === routeHandler ? earlier.user : routeHandler.userOf(request);
  lookups.set(message, { routeHandler, user: lookup });
  const user = await lookup;
  // A refusal leaves the map alone, because an earlier message that was let through may not have read it yet.
  if (user === undefined && !isPublic) return false;
  users.set(socket, (users.get(socket) ?? new Map()).set(context.getHandler(), user));
  return true;
}

export function socketUserOf(context: ExecutionContext): unknown {
  return users.get(context.switchToWs().getClient<Socket>())?.get(context.getHandler());
}
