import { SaltcellarError } from '@saltcellar/hasher';
import type { Context } from '../context.js';
import type { Account } from '../store/contract.js';

interface Rehash<User> {
  account: Account<User>;
  username: string;
  password: string;
  to: string;
}

/** After losing a race to another login's rehash, whatever is bound to the hash must follow the winner. */
async function followWinner<User>(
  context: Context<User>,
  { account, username, password }: Rehash<User>,
): Promise<Account<User>> {
  const latest = await context.store.reread(account.id, username);
  // If the winner was a password change, the old tag stays, and the session is over before it starts.
  return latest && (await context.hasher.verify(password, latest))
    ? { ...account, hash: latest.hash }
    : account;
}

/** Stores the better hash, and resolves to the account as it then stands. It never fails the login. */
export async function rehash<User>(context: Context<User>, job: Rehash<User>): Promise<Account<User>> {
  const { store, column, emit } = context;
  const { account, username, to } = job;
  const { id } = account;
  const from = account.hash ?? '';
  const commit = (): Promise<boolean> => store.replaceHash({ id, from, to });
  try {
    const fits = await column.fits(context, 'replaceHash', to);
    if (!fits && !column.mayRisk(context, id)) return account;
    const isWritten = await column.watch(
      context,
      { method: 'replaceHash', id, username, from, to },
      fits,
      commit,
    );
    if (!isWritten) return await followWinner(context, job);
    emit({ type: 'rehashed', id });
    return { ...account, hash: to };
  } catch (error) {
    const isReported = error instanceof SaltcellarError && error.code === 'SALTCELLAR_COLUMN_TOO_SHORT';
    if (!isReported) emit({ type: 'rehash-failed', id, error: error as Error });
    return account;
  }
}
