// ASP.NET Core Identity's second factors, in the rows of AspNetUserTokens that .NET reads and writes too.
import type { AccountId, SecondFactorChange, StoreCall } from '@saltcellar/core';
import { invalidArgument, parseSharedFactor, sharedFactorText } from '@saltcellar/core/internal';
import { KyselyTable, type Db } from './kysely.js';
import { byId, changes, readFlag, type Mapping } from './mapping/mapping.js';
import type { Match, Values } from './mapping/source.js';
import { assertFits } from './mapping/values.js';
import { columnLike } from './optional-columns.js';
import type { Column } from './tables/dialects/dialect.js';

/** The LoginProvider and Name of each row. .NET keeps no last step, so that one is ours. */
const ROWS = {
  key: ['[AspNetUserStore]', 'AuthenticatorKey'],
  recoveryCodes: ['[AspNetUserStore]', 'RecoveryCodes'],
  lastStep: ['[Saltcellar]', 'LastStep'],
} as const;
const PARTS = Object.keys(ROWS) as (keyof typeof ROWS)[];
const NONE = { key: null, recoveryCodes: null, lastStep: null };

/** A part that has no row is left out. */
type Stored = Partial<Record<keyof typeof ROWS, string | null>>;
type TokenColumns = Record<'user' | 'provider' | 'name' | 'value', Column>;

/** SQLite's drivers block while they wait for a lock, so one process must run one transaction at a time. */
let lastOnSqlite = Promise.resolve(false);

class UserTokens {
  readonly #db: Db;
  readonly #mapping: Mapping;
  readonly #tokens: KyselyTable;
  readonly #columns: TokenColumns;

  constructor(db: Db, mapping: Mapping, tokens: KyselyTable, columns: TokenColumns) {
    this.#db = db;
    this.#mapping = mapping;
    this.#tokens = tokens;
    this.#columns = columns;
  }

  async #stored(tokens: KyselyTable, id: AccountId): Promise<Stored> {
    const { user, provider, name, value } = this.#columns;
    const rows = await tokens.select(
      [provider, name, value].map((column) => [column, 'text']),
      [
        { field: user, key: id },
        { field: provider, names: [ROWS.key[0], ROWS.lastStep[0]], anyCase: false },
      ],
    );
    const stored: Stored = {};
    for (const part of PARTS) {
      const row = rows.find((each) => each[0] === ROWS[part][0] && each[1] === ROWS[part][1]);
      if (row) stored[part] = row[2] as string | null;
    }
    return stored;
  }

  /** Switching off in .NET clears only the flag, so rows mean nothing without it. */
  async read(id: AccountId, isEnabled: boolean): Promise<string> {
    return sharedFactorText({ ...NONE, ...(isEnabled && (await this.#stored(this.#tokens, id))) });
  }

  async #write(tokens: KyselyTable, id: AccountId, stored: Stored, next: Stored): Promise<void> {
    const { user, provider, name, value } = this.#columns;
    for (const part of PARTS.filter((each) => next[each] !== (stored[each] ?? null))) {
      const keys: [Column, string][] = [
        [user, String(id)],
        [provider, ROWS[part][0]],
        [name, ROWS[part][1]],
      ];
      const where = keys.map(([field, key]) => ({ field, key }));
      const typed = keys.map(([field, key]) => [field, tokens.keyValue(field, key)] as const);
      const text: Values<Column> = new Map([[value, next[part]]]);
      if (next[part] === null) await tokens.remove(where);
      else if (part in stored) await tokens.write(text, where);
      else await tokens.insert(new Map([...typed, ...text]));
    }
  }

  async replace({ id, from, to, stamp }: SecondFactorChange, call: StoreCall): Promise<boolean> {
    const mapping = this.#mapping;
    const flag = mapping.fields.secondFactorEnabled as Column;
    const where = byId(mapping, id, call) as Match<Column>[];
    const next = to === null ? NONE : parseSharedFactor(to);
    if (!next) throw invalidArgument('to', 'null, or a second factor in the form that this store gives');
    for (const part of PARTS) await assertFits(this.#tokens, this.#columns.value, next[part] ?? '');

    /** The account's rows, if it is still as `from` says. */
    const unchanged = async (users: KyselyTable, tokens: KyselyTable): Promise<Stored | undefined> => {
      const [row] = await users.select([[flag, 'text']], where);
      if (!row) return undefined;
      const isEnabled = readFlag(mapping, 'secondFactorEnabled', row[0] as string | null) !== false;
      const stored = await this.#stored(tokens, id);
      // A flag that is on with no key, as for codes by mail, can be cleared but not enrolled over.
      if (isEnabled && from === sharedFactorText(NONE) && to !== null) return undefined;
      return from === sharedFactorText({ ...NONE, ...(isEnabled && stored) }) ? stored : undefined;
    };
    const swap = async (transaction: Db): Promise<boolean> => {
      const users = (mapping.source as KyselyTable).within(transaction);
      const tokens = this.#tokens.within(transaction);
      // This locks the user, and makes .NET fail rather than write back a code that has been spent.
      await users.write(new Map([[flag, flag.ref], ...changes(mapping, {})]) as Values<Column>, where);
      const stored = await unchanged(users, tokens);
      if (!stored) return false;
      await this.#write(tokens, id, stored, next);
      if (stamp === undefined) return true;
      const switched = changes(mapping, { stamp, secondFactorEnabled: to !== null });
      await users.write(switched as Values<Column>, where);
      return true;
    };
    // Asked first as well, so that a stale call writes nothing at all.
    if (!(await unchanged(mapping.source as KyselyTable, this.#tokens))) return false;
    if (this.#db.isTransaction) return swap(this.#db);
    const transact = (): Promise<boolean> => this.#db.transaction().execute(swap);
    if (this.#tokens.dialect.name !== 'sqlite') return transact();
    return (lastOnSqlite = lastOnSqlite.then(transact, transact));
  }
}

/** Without the table or the flag the mapping stays as it is, and logins go on. */
export async function withUserTokens(db: Db, mapping: Mapping, tokensName: string): Promise<Mapping> {
  if (!mapping.fields.secondFactorEnabled || mapping.fields.secondFactor) return mapping;
  const { schema } = (mapping.source as KyselyTable).name;
  const isBeside = schema !== undefined && !tokensName.includes('.');
  const tokens = await KyselyTable.find(db, isBeside ? `${schema}.${tokensName}` : tokensName);
  const [user, provider, name, value] = ['UserId', 'LoginProvider', 'Name', 'Value'].map(
    (each) => tokens && columnLike(tokens, each),
  );
  if (!tokens || !user || !provider || !name || !value) return mapping;
  return { ...mapping, factors: new UserTokens(db, mapping, tokens, { user, provider, name, value }) };
}
