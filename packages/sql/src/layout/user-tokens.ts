// ASP.NET Core Identity's second factors, in the rows of AspNetUserTokens that .NET reads and writes too.
import type { AccountId, SecondFactorChange, StoreCall } from '@saltcellar/core';
import {
  invalidArgument,
  invalidOption,
  parseSharedFactor,
  sharedFactorText,
} from '@saltcellar/core/internal';
import type { Db, KyselyTable } from '../kysely-table.js';
import {
  lostWrite,
  readSecurityState,
  unwrittenColumn,
  type SecurityState,
} from '../mapping/checked-swap.js';
import { isIdShared } from '../mapping/shared-id.js';
import { idConditions, valuesForUpdate, type SecondFactorStorage, type Mapping } from '../mapping/mapping.js';
import { foldName } from '../mapping/settings.js';
import type { Condition, FieldValues } from '../mapping/row-source.js';
import { assertFits } from '../mapping/values.js';
import type { Column } from '../tables/dialects/dialect.js';
import { aspNetIdentity, sharedFlagOf } from '../tables/old-apps.js';
import { NO_PARTS, TokenRows, type Parts } from './token-rows.js';

/** An account's row and its token rows, as they were read together. */
interface Snapshot {
  state: SecurityState;
  stored: Partial<Parts>;
}

/** SQLite's drivers block while they wait for a lock, so one process must run one transaction at a time. */
let lastOnSqlite = Promise.resolve(false);

const textOf = (parts: Partial<Parts>): string =>
  sharedFactorText({ ...NO_PARTS, ...parts, generation: parts.generation ?? undefined });

class UserTokens implements SecondFactorStorage {
  readonly generation: Column | undefined;
  readonly #db: Db;
  readonly #mapping: Mapping;
  readonly #users: KyselyTable;
  readonly #rows: TokenRows;

  constructor(db: Db, mapping: Mapping, rows: TokenRows) {
    this.#db = db;
    this.#mapping = mapping;
    this.#users = mapping.source as KyselyTable;
    this.#rows = rows;
    const { id, stamp } = mapping.fields;
    this.generation = stamp ? undefined : rows.generationColumn(this.#users, id as Column);
  }

  /** Switching off in .NET clears only the flag, so its rows mean nothing while the flag is off. */
  textWhileOff(generation: string | null | undefined): string {
    return textOf(this.generation ? { generation: generation ?? null } : {});
  }

  /** Token rows are found by the id alone, so tenants that shared an id would share an authenticator. */
  async #assertIdIsUnique(key: AccountId): Promise<void> {
    if (!(await isIdShared(this.#mapping, key))) return;
    throw invalidOption(
      `Several tenants have an account with this id, and would share its rows of ${this.#rows.table.name.name}. ` +
        'Make the ids unique, or map a `secondFactor` column and set userTokens to undefined.',
    );
  }

  async textWhileOn(id: AccountId): Promise<string> {
    await this.#assertIdIsUnique(id);
    return textOf(await this.#rows.read(id));
  }

  /** The account as it stands, if it still has the second factor `from`. */
  async #readIfUnchanged(
    users: KyselyTable,
    rows: TokenRows,
    { id, from, to, enabled = to !== null }: SecondFactorChange,
    where: Condition[],
  ): Promise<Snapshot | undefined> {
    const state = await readSecurityState({ ...this.#mapping, source: users }, where);
    if (!state) return undefined;
    const stored = await rows.read(id);
    if (!state.isEnabled)
      return from === this.textWhileOff(stored.generation) ? { state, stored } : undefined;
    // A flag that is on with no key, as for codes by mail, can be cleared but not enrolled over.
    if (enabled && from === textOf({ generation: stored.generation ?? null })) return undefined;
    return from === textOf(stored) ? { state, stored } : undefined;
  }

  /**
   * Locks the user's row until the transaction ends. The new row version also makes .NET fail, where it would
   * otherwise write back a code that has been spent. Resolves to whether the row was reached.
   */
  async #lock(users: KyselyTable, where: Condition<Column>[]): Promise<boolean> {
    const { secondFactorEnabled, rowVersion } = this.#mapping.fields;
    const flag = secondFactorEnabled as Column;
    const values = new Map([[flag, flag.ref], ...valuesForUpdate(this.#mapping, {})]) as FieldValues<Column>;
    // MySQL may count only the rows that changed, and it has nothing that skips a row in silence.
    if ((await users.write(values, where)) || users.dialect.name === 'mysql') return true;
    // A view's trigger may write without being counted.
    const state = await readSecurityState({ ...this.#mapping, source: users }, where);
    return rowVersion !== undefined && state?.rowVersion === values.get(rowVersion as Column);
  }

  /** Renews the stamp and sets the flag. */
  async #switch(
    users: KyselyTable,
    where: Condition<Column>[],
    { to, stamp, enabled = to !== null }: SecondFactorChange,
    before: SecurityState,
  ): Promise<void> {
    const mapping = { ...this.#mapping, source: users };
    const values = valuesForUpdate(mapping, { stamp, secondFactorEnabled: enabled });
    await users.write(values as FieldValues<Column>, where);
    const after = (await readSecurityState(mapping, where)) ?? before;
    const written = { stamp: mapping.fields.stamp && values.get(mapping.fields.stamp), isEnabled: enabled };
    const unwritten = unwrittenColumn(mapping, written, before, after);
    if (unwritten) throw lostWrite(`the new value of ${unwritten}`);
  }

  /** An error rolls the transaction back, so either every write is kept or none is. */
  #inTransaction(work: (transaction: Db) => Promise<boolean>): Promise<boolean> {
    if (this.#db.isTransaction) return work(this.#db);
    const transact = (): Promise<boolean> => this.#db.transaction().execute(work);
    if (this.#users.dialect.name !== 'sqlite') return transact();
    return (lastOnSqlite = lastOnSqlite.then(transact, transact));
  }

  async replace(change: SecondFactorChange, call: StoreCall): Promise<boolean> {
    const where = idConditions(this.#mapping, change.id, call) as Condition<Column>[];
    const parsed = change.to === null ? NO_PARTS : parseSharedFactor(change.to);
    if (!parsed) throw invalidArgument('to', 'null, or a second factor in the form that this store gives');
    const next: Parts = { ...parsed, generation: parsed.generation ?? null };
    const { table, columns } = this.#rows;
    for (const text of Object.values(next)) await assertFits(table, columns.value, text ?? '');

    await this.#assertIdIsUnique(change.id);
    // This is checked before the transaction too, so that a stale call writes nothing at all.
    const unlocked = await this.#readIfUnchanged(this.#users, this.#rows, change, where);
    if (!unlocked) return false;

    return this.#inTransaction(async (transaction) => {
      const users = this.#users.within(transaction);
      const rows = this.#rows.within(transaction);
      const isLocked = await this.#lock(users, where);
      const locked = await this.#readIfUnchanged(users, rows, change, where);
      if (!locked) return false;
      const { rowVersion } = locked.state;
      if (!isLocked || (rowVersion !== undefined && rowVersion === unlocked.state.rowVersion))
        throw lostWrite(`an update of ${users.name.name}`);

      await rows.write(change.id, locked.stored, next);
      if (change.stamp !== undefined) await this.#switch(users, where, change, locked.state);
      return true;
    });
  }
}

/** Without the table or the flag, the mapping stays as it is and has nowhere to keep a second factor. */
export async function withUserTokens(db: Db, mapping: Mapping, name: string): Promise<Mapping> {
  const { secondFactorEnabled: flag, secondFactor } = mapping.fields;
  if (!flag) return mapping;
  const users = mapping.source as KyselyTable;
  if (!secondFactor) {
    const rows = await TokenRows.find(users, name);
    return rows ? { ...mapping, factors: new UserTokens(db, mapping, rows) } : mapping;
  }

  // Keys go in a column of the app's own, where .NET does not look for them.
  const app = aspNetIdentity(name);
  const isShared =
    foldName(flag.name) === foldName(app.flag ?? '') &&
    (await users.inspectSibling(name)).access !== 'absent';
  if (!isShared) return mapping;
  return { ...mapping, sharedFlag: sharedFlagOf(app, flag.name, 'set userTokens to undefined') };
}
