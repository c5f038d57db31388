// The keys under which an account's attempts are counted. The id alone will not do: a table may give the id
// of a deleted account to the next one, which would inherit its counts.
import type { Context } from '../context.js';
import type { Factor } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';

/** For the current password of a signed-in user. The user cannot get a fresh count by a change of name. */
export function passwordKeyOf({ hasher }: Context<unknown>, account: Account<unknown>): string {
  const origin = typeof account.hash === 'string' ? hasher.lineage(account.hash)?.origin : undefined;
  return JSON.stringify([String(account.id), origin]);
}

/** For logins and mail. It stays the same when the password changes. */
export function accountKeyOf(context: Context<unknown>, account: Account<unknown>): string {
  const name = account.username ?? account.email;
  return name ? JSON.stringify([String(account.id), name]) : passwordKeyOf(context, account);
}

/** For codes. Only a new authenticator key, which itself takes a code, brings a fresh count. */
export function authenticatorKeyOf({ id }: Account<unknown>, { key }: Factor): string {
  return JSON.stringify([String(id), key]);
}
