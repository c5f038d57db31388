// Keeps usernames and email addresses unique, even in a table that has no unique index for them.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Account, NewAccount, StoreCall } from '@saltcellar/core';
import { emailConditions, usernameConditions } from './lookup.js';
import { tenantConditions, type Mapping } from './mapping.js';
import { selectAccounts } from './read-accounts.js';
import type { Condition } from './row-source.js';

/** The pauses between checks, while we wait for a replica to catch up or a competing request to undo its write. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** The accounts of the caller's tenant that meet any of these conditions. */
export async function findAccounts<User>(
  mapping: Mapping,
  conditions: Condition[],
  call: StoreCall,
): Promise<Account<User>[]> {
  const found: Account<User>[] = [];
  for (const condition of conditions)
    found.push(...(await selectAccounts<User>(mapping, [condition, ...tenantConditions(mapping, call)])));
  return [...new Map(found.map((account) => [account.id, account])).values()];
}

/** The conditions that find every account which has this username, in any letter case. */
export const usernameConflicts = (mapping: Mapping, username: string): Condition[] =>
  usernameConditions(mapping, username, true);

/** The conditions that find every account which has this email address, or with `asUsername` has it as its username. */
export function emailConflicts(mapping: Mapping, email: string, asUsername: boolean): Condition[] {
  const { fields } = mapping;
  const asEmail = emailConditions(mapping, email);
  const isSameColumn = fields.email === fields.username && !fields.normalizedEmail;
  return asUsername && !isSameColumn ? [...asEmail, ...usernameConflicts(mapping, email)] : asEmail;
}

/** The conditions that find every account which a sign-up's email address would conflict with. */
export function conflictsWithEmail(mapping: Mapping, { email }: NewAccount): Condition[] {
  const { fields, loginBy } = mapping;
  if (!email || !fields.email || fields.email === fields.username) return [];
  // A login tries email addresses first, so this one would capture the logins of an account that has it as its
  // username.
  return emailConflicts(mapping, email, loginBy.includes('email'));
}

/** How a write that claims a name ended. `own` is undefined if its row could not be found by that name. */
export interface ClaimOutcome<User> {
  own: Account<User> | undefined;
  isAlone: boolean;
}

/**
 * Call this after writing a name. Without a unique index, two processes can write the same one. Each may keep it
 * only after it has seen no other, so at most one does. If they see each other, the lowest id waits, and the others
 * get `isAlone: false` at once and must undo their writes.
 */
export async function waitUntilAlone<User>(
  find: () => Promise<Account<User>[]>,
  isOwn: (account: Account<User>) => boolean,
): Promise<ClaimOutcome<User>> {
  for (let round = 0; ; round++) {
    const accounts = await find();
    const own = accounts.find(isOwn);
    if (own && accounts.length === 1) return { own, isAlone: true };
    // A replica that lags does not show the write yet. Once it does, it shows every earlier write too.
    const hasLost = own !== undefined && accounts.some(({ id }) => id < own.id);
    const pause = PAUSES_MS[round];
    if (pause === undefined || hasLost) return { own, isAlone: false };
    await sleep(pause);
  }
}

/** Whether `find` comes to find nothing, allowing for a replica that lags. */
export async function waitUntilGone(find: () => Promise<unknown[]>): Promise<boolean> {
  for (const pause of PAUSES_MS) {
    if ((await find()).length === 0) return true;
    await sleep(pause);
  }
  return (await find()).length === 0;
}
