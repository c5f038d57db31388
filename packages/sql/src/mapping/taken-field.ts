// Says which field made a sign-up fail as taken.
import type { NewAccount, StoreCall } from '@saltcellar/core';
import { conflictsWithEmail, findAccounts, usernameConflicts } from './conflicts.js';
import type { Mapping } from './mapping.js';

/** Only the error of an insert tells which other unique index refused it, so that is kept with its profile. */
const takenProfileFields = new WeakMap<object, string>();

/** Index names such as `users_nick_key` and `users.nick` have the column's name as a word. */
function mentions(indexText: string, column: string): boolean {
  const asWords = (text: string): string => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ' ')} `;
  return asWords(indexText).includes(asWords(column));
}

/** Call this when a unique index has refused a sign-up. */
export function rememberTakenField({ source }: Mapping, { profile }: NewAccount, error: unknown): void {
  if (!profile) return;
  const indexText = source.describeDuplicate(error);
  const [field] = Object.keys(profile)
    .filter((name) => mentions(indexText, source.field(name, 'profile').name))
    .toSorted((one, other) => other.length - one.length);
  if (field !== undefined) takenProfileFields.set(profile, field);
}

export async function findTakenField(
  mapping: Mapping,
  account: NewAccount,
  call: StoreCall,
): Promise<string | undefined> {
  if ((await findAccounts(mapping, usernameConflicts(mapping, account.username), call)).length > 0)
    return 'username';
  if ((await findAccounts(mapping, conflictsWithEmail(mapping, account), call)).length > 0) return 'email';
  return account.profile && takenProfileFields.get(account.profile);
}
