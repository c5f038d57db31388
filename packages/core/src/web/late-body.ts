// Express and Fastify look the user up before the body has been read. A client can hold its body back for as long
// as it likes, so that the route runs after its login has ended. A guard that runs after the body checks again.
import type { RequestReader } from './request-reader.js';
import type { SessionRecord } from './sessions.js';

const EARLY_CHECK = Symbol.for('saltcellar.request.earlyCheck');

interface Request {
  /** Node sets this once the whole body has arrived. Fastify has Node's request in `raw`. */
  complete?: boolean;
  raw?: { complete?: boolean };
  [EARLY_CHECK]?: (() => Promise<boolean>) | undefined;
}

export const isBodyPending = (request: Request): boolean => (request.raw ?? request).complete === false;

/** Records that this login was accepted while the body was still on its way. */
export function noteEarlyCheck<Host extends object>(
  request: Host,
  reader: RequestReader<unknown, Host>,
  login: SessionRecord,
): void {
  (request as Request)[EARLY_CHECK] = async () => (await reader.resume(request, login)).ok;
}

/** Undefined if the first check still stands. Otherwise it resolves to whether the login is still valid. */
export function checkAgain(request: Request): Promise<boolean> | undefined {
  const check = request[EARLY_CHECK];
  return check && !isBodyPending(request) ? check() : undefined;
}
