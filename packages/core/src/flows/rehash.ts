import { SaltcellarError } from '@saltcellar/hasher';
import type { Context } from '../context.js';
import type { Account } from '../store/contract.js';

interface Rehash<User> {
  account: Account<User>;
  username: string;
  password: string;
  to: string;
}

/** After losing a race to another login's rehash, a session bound to the hash must follow the winner. */
async function followWinner<User>(
  context: Context<User>,
  { account, username, password }: Rehash<User>,
): Promise<Account<User>> {
  if (account.stamp) return account;
  const latest = await context.store.reread(account.id, username);
  // If the winner was a password change, the old tag stays, and the session is over before it starts.
  return latest && !latest.stamp && (await context.hasher.verify(password, latest)) ? latest : account;
}

/** Stores the better hash, and resolves to the account as it then stands. It never fails the login. */
export async function rehash<User>(context: Context<User>, job: Rehash<User>): Promise<Account<User>> {
  const { store, column, emit } = context;
  const { account, username, to } = job;
  const { id } = account;
  const from = account.hash ?? '';
  const commit = (): Promise<boolean> => store.replaceHash({ id, from, to });
  try {
    const fits = await column.fits(context, to);
    if (!fits && !column.mayRisk(context, id)) return account;
    const isWritten = await (fits ? commit() : column.watch(context, { id, username, from, to }, commit));
    if (!isWritten) return await followWinner(context, job);
    emit({ type: 'rehashed', id });
    return { ...account, hash: to };
  } catch (error) {
    const isReported = error instanceof SaltcellarError && error.code === 'SALTCELLAR_COLUMN_TOO_SHORT';
    if (!isReported) emit({ type: 'rehash-failed', id, error: error as Error });
    return account;
  }
}
