// Some databases silently cut a value that is too long for its column, which would lock its owner out.
import { SaltcellarError } from '@saltcellar/hasher';
import { stripPadding } from '@saltcellar/hasher/internal';
import type { Emit } from '../events.js';
import type { AccountId } from './contract.js';
import type { ScopedStore } from './scoped-store.js';

interface Caller {
  store: ScopedStore<unknown>;
  scope: string | undefined;
  emit: Emit;
}

export interface Write {
  id: AccountId;
  username: string | undefined;
  from: string | null;
  to: string;
}

interface Unproved extends Write {
  giveUpAt: number;
}

/** How long a replica or a cache may go on showing the old value. */
const PATIENCE_MS = 15 * 60_000;
const MAX_UNPROVED = 16;
const SUGGESTED_WIDTH = 255;

async function tooShort({ store }: Caller, width: number, needed: number): Promise<SaltcellarError> {
  const wanted = Math.max(needed, SUGGESTED_WIDTH);
  const statement = await store.howToWiden(wanted).catch(() => undefined);
  const advice = statement ? `Run: ${statement}` : `Widen it to ${wanted} and restart the app.`;
  const message = `The hash column holds ${width} characters, and this hash needs ${needed}. ${advice}`;
  return new SaltcellarError('SALTCELLAR_COLUMN_TOO_SHORT', message);
}

/** What is known of one table's hash column. */
class Column {
  provedLength = 0;
  cutAt: number | undefined;
  readonly unproved = new Set<Unproved>();
}

export class ColumnGuard {
  /** By scope, since tenants may have tables of their own. Only a write adds one. */
  readonly #columns = new Map<string | undefined, Column>();

  #columnOf({ scope }: Caller): Column {
    const column = this.#columns.get(scope) ?? new Column();
    this.#columns.set(scope, column);
    return column;
  }

  /** Throws if the hash is known not to fit. Resolves to whether it is known to fit. */
  async fits(caller: Caller, hash: string): Promise<boolean> {
    const declared = await caller.store.maxHashLength();
    const column = this.#columns.get(caller.scope);
    const width = declared ?? column?.cutAt;
    if (width === undefined || hash.length <= width)
      return declared !== undefined || hash.length <= (column?.provedLength ?? 0);
    const error = await tooShort(caller, width, hash.length);
    caller.emit({ type: 'column-too-short', error });
    throw error;
  }

  /** Until a value has been read back whole, only one row at a time may be put at risk by a rehash. */
  mayRisk({ scope }: Caller, id: AccountId): boolean {
    return [...(this.#columns.get(scope)?.unproved ?? [])].every((write) => write.id === id);
  }

  /** Makes a write that may not fit, and reads it back. If it was cut, undoes it and throws. */
  async watch(caller: Caller, write: Write, commit: () => Promise<boolean>): Promise<boolean> {
    const column = this.#columnOf(caller);
    const unproved = { ...write, giveUpAt: Date.now() + PATIENCE_MS };
    column.unproved.add(unproved);
    let isWritten = false;
    let cut: SaltcellarError | undefined;
    try {
      isWritten = await commit();
    } finally {
      // Even a write that threw may have landed.
      cut = await this.#readBack(caller, column, unproved);
      if (!isWritten || column.unproved.size > MAX_UNPROVED) column.unproved.delete(unproved);
    }
    if (cut) throw cut;
    return isWritten;
  }

  /** Looks again at writes whose read was stale, before anyone's login depends on them. */
  async recheck(caller: Caller): Promise<void> {
    const column = this.#columns.get(caller.scope);
    if (!column?.unproved.size) return;
    await Promise.all([...column.unproved].map((write) => this.#readBack(caller, column, write)));
  }

  async #readBack(caller: Caller, column: Column, write: Unproved): Promise<SaltcellarError | undefined> {
    const { id, username, from, to } = write;
    if (Date.now() > write.giveUpAt) column.unproved.delete(write);
    try {
      const stored = (await caller.store.reread(id, username))?.hash;
      // A stale read proves nothing either way.
      if (typeof stored !== 'string' || stored === from) return undefined;
      const text = stripPadding(stored);
      if (text === to) column.provedLength = Math.max(column.provedLength, to.length);
      if (text === to || text === '' || !to.startsWith(text)) {
        column.unproved.delete(write);
        return undefined;
      }

      column.cutAt = text.length;
      const error = await tooShort(caller, text.length, to.length);
      caller.emit({ type: 'column-too-short', id, error });
      // A failure here leaves the write on the list, to be undone before the next login.
      await caller.store.replaceHash({ id, from: stored, to: from ?? '' }).then(
        () => column.unproved.delete(write),
        () => false,
      );
      return error;
    } catch {
      // An outage proves nothing either.
      return undefined;
    }
  }
}
