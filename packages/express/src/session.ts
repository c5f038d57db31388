// Keeps a login in whichever session middleware the app mounted: express-session or cookie-session.
import { promisify } from 'node:util';
import type { AccountId } from '@saltcellar/core';
import { invalidArgument, isAccountId, isRecord, type SessionRecord } from '@saltcellar/core/internal';
import type { Request } from 'express';

const KEY = 'saltcellar';

type Callback = (error?: unknown) => void;

interface Session {
  [key: string]: unknown;
  regenerate?: (done: Callback) => void;
  destroy?: (done: Callback) => void;
  save?: (done: Callback) => void;
}

const holderOf = (req: Request): { session?: Session | null } => req as { session?: Session | null };

export const hasSession = (req: Request): boolean => isRecord(holderOf(req).session);

/** The app's own entries. */
export function sessionData(req: Request): Record<string, unknown> {
  const entries = Object.entries(holderOf(req).session ?? {});
  return Object.fromEntries(
    entries.filter(([key, value]) => key !== 'cookie' && typeof value !== 'function'),
  );
}

export function recordOf(req: Request): (SessionRecord & { scope?: string }) | undefined {
  const record = holderOf(req).session?.[KEY];
  return isRecord(record) ? (record as unknown as SessionRecord) : undefined;
}

export function forgetRecord(req: Request): void {
  delete holderOf(req).session?.[KEY];
}

/** Starts a new session, so that an id planted before the login is worth nothing after it. */
export async function startSession(
  req: Request,
  record: SessionRecord & { scope?: string },
  data: object,
): Promise<void> {
  const holder = holderOf(req);
  const regenerate = holder.session?.regenerate?.bind(holder.session);
  if (regenerate) await promisify(regenerate)();
  // cookie-session has no `destroy`, and any `regenerate` on it is a stand-in for Passport's sake.
  const session = holder.session?.destroy ? holder.session : undefined;
  if (!session) {
    holder.session = { ...data, [KEY]: record };
    return;
  }
  Object.assign(session, data, { [KEY]: record });
  // Saved before the reply, or the next request could arrive first.
  if (session.save) await promisify(session.save.bind(session))();
}

export async function endSession(req: Request): Promise<void> {
  const holder = holderOf(req);
  if (holder.session?.destroy) await promisify(holder.session.destroy.bind(holder.session))();
  else if (holder.session) holder.session = null;
  req.user = undefined;
}

/** Starts the session that `onLogin` held back, once the second factor is proved. */
export async function signIn(req: Request, login: { id: AccountId; tag: string }): Promise<void> {
  if (!isAccountId(login?.id) || typeof login.tag !== 'string')
    throw invalidArgument('login', '{ id, tag } from a login');
  if (!hasSession(req)) throw invalidArgument('req', 'a request that has passed a session middleware');
  await startSession(req, { id: login.id, tag: login.tag }, {});
}
