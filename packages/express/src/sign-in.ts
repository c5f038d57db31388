import type { AccountId } from '@saltcellar/core';
import { hasSession, invalidArgument, isAccountId, startSession } from '@saltcellar/core/internal';
import type { Request } from 'express';

/** Starts the session that `onLogin` held back, once a step of your own is proved. */
export async function signIn(
  req: Request,
  login: { id: AccountId; tag: string; scope?: string },
): Promise<void> {
  if (!isAccountId(login?.id) || typeof login.tag !== 'string')
    throw invalidArgument('login', '{ id, tag } from a login');
  if (!hasSession(req)) throw invalidArgument('req', 'a request that has passed a session middleware');
  await startSession(req, { id: login.id, tag: login.tag, scope: login.scope ?? undefined }, {});
}
