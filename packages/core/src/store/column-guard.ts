// A store may keep something other than it was given: a short column cuts a hash, and a save hook hashes it
// again. Either would lock its owner out, so writes are read back until one has come back whole.
import { SaltcellarError, type Hasher } from '@saltcellar/hasher';
import { stripPadding } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import type { Account, AccountId } from './contract.js';
import { contractError, type ScopedStore } from './scoped-store.js';

interface Caller {
  store: ScopedStore<unknown>;
  hasher: Hasher;
  scope: string | undefined;
  emit: Emit;
}

type Method = 'create' | 'setPassword' | 'replaceHash';

export interface Write {
  method: Method;
  id: AccountId;
  username: string | undefined;
  from: string | null;
  to: string;
}

interface PendingWrite extends Write {
  giveUpAt: number;
}

/** How long a replica or a cache may go on showing the old value. */
const MAX_REPLICA_LAG_MS = 15 * 60_000;
const MAX_PENDING_WRITES = 16;
const SUGGESTED_WIDTH = 255;

async function tooShort({ store }: Caller, width: number, needed: number): Promise<SaltcellarError> {
  const wanted = Math.max(needed, SUGGESTED_WIDTH);
  const statement = await store.howToWiden(wanted).catch(() => undefined);
  const advice = statement ? `Run: ${statement}` : `Widen it to ${wanted} and restart the app.`;
  const message = `The hash column holds ${width} characters, and this hash needs ${needed}. ${advice}`;
  return new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
}

export const hashedAgain = (method: Method): string =>
  `${method}() stored something other than the hash that it was given. A save hook or setter that hashes ` +
  'the password does this. Remove it, since the value is a hash already, and restart the app.';

/** Tells an altered value from a later write by someone else, which is readable and is not a hash of our hash. */
async function wasAltered({ hasher }: Caller, { to }: Write, found: Account<unknown>): Promise<boolean> {
  return ['unknown', 'malformed'].includes(hasher.inspect(found).grade) || hasher.verify(to, found);
}

/** What is known of one table's hash column. */
class Column {
  verifiedLength = 0;
  cutAt = Infinity;
  /** Whether each method stores what it is given. A hook may run for one and not for another. */
  readonly storesExactly = new Map<Method, boolean>();
  readonly pending = new Set<PendingWrite>();
}

export class ColumnGuard {
  /** By scope, since tenants may have tables of their own. Only a write adds one. */
  readonly #columns = new Map<string | undefined, Column>();

  #columnOf({ scope }: Caller): Column {
    const column = this.#columns.get(scope) ?? new Column();
    this.#columns.set(scope, column);
    return column;
  }

  /** Throws if the write is known to go wrong. Resolves to whether the hash is known to fit. */
  async checkWidth(caller: Caller, method: Method, hash: string): Promise<boolean> {
    const declared = await caller.store.maxHashLength();
    const column = this.#columns.get(caller.scope);
    if (column?.storesExactly.get(method) === false) throw contractError(hashedAgain(method));
    const width = Math.min(declared ?? Infinity, column?.cutAt ?? Infinity);
    if (hash.length <= width) return declared !== undefined || hash.length <= (column?.verifiedLength ?? 0);
    const error = await tooShort(caller, width, hash.length);
    caller.emit({ type: 'column-too-short', error });
    throw error;
  }

  /** Until a value has been read back whole, only one row at a time may be put at risk by a rehash. */
  mayTryUnverifiedWrite({ scope }: Caller, id: AccountId): boolean {
    return [...(this.#columns.get(scope)?.pending ?? [])].every((write) => write.id === id);
  }

  /** Makes a write, and reads it back unless such writes are known to work. An altered one is undone, and throws. */
  async writeAndVerify(
    caller: Caller,
    write: Write,
    fits: boolean,
    commit: () => Promise<boolean>,
  ): Promise<boolean> {
    const column = this.#columnOf(caller);
    if (fits && column.storesExactly.get(write.method)) return commit();
    const pending = { ...write, giveUpAt: Date.now() + MAX_REPLICA_LAG_MS };
    column.pending.add(pending);
    let isWritten: boolean | undefined;
    let fault: SaltcellarError | undefined;
    try {
      isWritten = await commit();
    } finally {
      // Even a write that threw may have landed.
      if (isWritten !== false) fault = await this.#readBack(caller, column, pending);
      if (!isWritten || column.pending.size > MAX_PENDING_WRITES) column.pending.delete(pending);
    }
    if (fault) throw fault;
    return isWritten;
  }

  /** Looks again at writes whose read was stale, before anyone's login depends on them. */
  async verifyPendingWrites(caller: Caller): Promise<void> {
    const column = this.#columns.get(caller.scope);
    if (!column?.pending.size) return;
    await Promise.all([...column.pending].map((write) => this.#readBack(caller, column, write)));
  }

  async #readBack(caller: Caller, column: Column, write: PendingWrite): Promise<SaltcellarError | undefined> {
    const { method, id, username, from, to } = write;
    if (Date.now() > write.giveUpAt) column.pending.delete(write);
    try {
      const found = await caller.store.reread(id, username);
      const stored = found?.hash;
      // A stale read proves nothing either way.
      if (!found || typeof stored !== 'string' || stored === from) return undefined;
      const text = stripPadding(stored);
      if (text === to) {
        column.verifiedLength = Math.max(column.verifiedLength, to.length);
        column.storesExactly.set(method, true);
      }
      const isCut = to.startsWith(text);
      if (text === to || text === '' || !(isCut || (await wasAltered(caller, write, found)))) {
        column.pending.delete(write);
        return undefined;
      }

      if (isCut) column.cutAt = text.length;
      else column.storesExactly.set(method, false);
      const error = isCut
        ? await tooShort(caller, text.length, to.length)
        : contractError(hashedAgain(method));
      caller.emit({ type: isCut ? 'column-too-short' : 'misconfigured', id, error });
      // Hooks seldom run for a conditional update. A failure leaves the write listed, to be undone later.
      await caller.store.replaceHash({ id, from: stored, to: from ?? (isCut ? '' : to) }).then(
        () => column.pending.delete(write),
        () => false,
      );
      return error;
    } catch {
      // An outage proves nothing either.
      return undefined;
    }
  }
}
