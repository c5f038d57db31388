// In the wrong place, `passwordAuth` answers a login with 200 and then knows nobody. This says why.
import { hasSession, warn } from '@saltcellar/core/internal';
import type { Request } from 'express';

const seenWithSession = new WeakSet<Request>();
/** Until then, the app may be using `requireUser` with Passport or with tokens of its own. */
let hasServed = false;
let hasWarned = false;

export function noteRequest(req: Request): void {
  hasServed = true;
  if (hasSession(req)) seenWithSession.add(req);
}

export function warnIfMisplaced(req: Request): void {
  if (!hasServed || hasWarned || !hasSession(req) || seenWithSession.has(req)) return;
  hasWarned = true;
  warn(
    'passwordAuth did not see this session. Mount it after the session middleware, before your routes, and with no path.',
  );
}
