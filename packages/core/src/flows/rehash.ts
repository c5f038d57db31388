import { SaltcellarError } from '@saltcellar/hasher';
import type { Context } from '../context.js';
import type { Account } from '../store/contract.js';
import type { Credentials } from './authenticate.js';

interface Rehash<User> {
  account: Account<User>;
  username: string;
  password: string;
  to: string;
}

/** Another write came first. If it was another login's upgrade, this session must be bound to that hash. */
async function afterLostRace<User>(
  context: Context<User>,
  { account, username, password }: Rehash<User>,
): Promise<Account<User>> {
  const latest = await context.store.reread(account.id, username);
  // If it was a change of password, the old hash is kept here, so this login's tag will never match.
  return latest && (await context.hasher.verify(password, latest))
    ? { ...account, hash: latest.hash }
    : account;
}

/** Stores the better hash, and resolves to the account as it then stands. It never fails the login. */
async function rehash<User>(context: Context<User>, job: Rehash<User>): Promise<Account<User>> {
  const { store, columnGuard, emit } = context;
  const { account, username, to } = job;
  const { id } = account;
  const from = account.hash ?? '';
  const commit = (): Promise<boolean> => store.replaceHash({ id, from, to });
  try {
    const fits = await columnGuard.checkWidth(context, 'replaceHash', to);
    if (!fits && !columnGuard.mayTryUnverifiedWrite(context, id)) return account;
    const isWritten = await columnGuard.writeAndVerify(
      context,
      { method: 'replaceHash', id, username, from, to },
      fits,
      commit,
    );
    if (!isWritten) return await afterLostRace(context, job);
    emit({ type: 'rehashed', id });
    return { ...account, hash: to };
  } catch (error) {
    const isReported = error instanceof SaltcellarError && error.code === 'SALTCELLAR_COLUMN_TOO_SHORT';
    if (!isReported) emit({ type: 'rehash-failed', id, error: error as Error });
    return account;
  }
}

/** Stores the upgrade that the password check made, if it made one. */
export async function upgradeHash<User>(
  context: Context<User>,
  { account, upgrade }: { account: Account<User>; upgrade: string | undefined },
  credentials: Credentials,
): Promise<{ account: Account<User>; replacedHash?: string | undefined }> {
  if (!upgrade) return { account };
  const after = await rehash(context, { account, ...credentials, to: upgrade });
  return {
    account: after,
    replacedHash: after.hash === account.hash ? undefined : (account.hash ?? undefined),
  };
}
