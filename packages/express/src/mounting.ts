// If `passwordAuth` is mounted in the wrong place, a login answers 200 but nobody stays signed in. This file
// notices that, and warns.
import { hasSession, warn } from '@saltcellar/core/internal';
import type { Request } from 'express';

const seenWithSession = new WeakSet<Request>();
/** Whether any `passwordAuth` has run. If none has, the app uses `requireUser` with some other kind of login. */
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
