// Reads and writes the rows of AspNetUserTokens that make up one account's second factor.
import type { AccountId } from '@saltcellar/core';
import type { Db, KyselyTable } from '../kysely-table.js';
import { lostWrite } from '../mapping/checked-swap.js';
import type { FieldValues } from '../mapping/row-source.js';
import type { Column } from '../tables/dialects/dialect.js';
import { sql } from '../tables/fragment.js';
import { constant, related, valueColumn } from '../tables/subqueries.js';

const DOTNET_PROVIDER = '[AspNetUserStore]';
const OWN_PROVIDER = '[Saltcellar]';

/** The LoginProvider and Name of each part's row. .NET has no last step and no generation, so those are ours. */
const ROWS = {
  key: [DOTNET_PROVIDER, 'AuthenticatorKey'],
  recoveryCodes: [DOTNET_PROVIDER, 'RecoveryCodes'],
  lastStep: [OWN_PROVIDER, 'LastStep'],
  generation: [OWN_PROVIDER, 'Generation'],
} as const;

type Part = keyof typeof ROWS;
export type Parts = Record<Part, string | null>;

const PARTS = Object.keys(ROWS) as Part[];
export const NO_PARTS = { key: null, recoveryCodes: null, lastStep: null, generation: undefined };

type TokenColumns = Record<'userId' | 'provider' | 'name' | 'value', Column>;

export class TokenRows {
  readonly table: KyselyTable;
  readonly columns: TokenColumns;

  private constructor(table: KyselyTable, columns: TokenColumns) {
    this.table = table;
    this.columns = columns;
  }

  /** Undefined unless the table is there with all four of its columns. */
  static async find(users: KyselyTable, tableName: string): Promise<TokenRows | undefined> {
    const table = await users.findSibling(tableName);
    const [userId, provider, name, value] = ['UserId', 'LoginProvider', 'Name', 'Value'].map((each) =>
      table?.columnLike(each),
    );
    if (!table || !userId || !provider || !name || !value) return undefined;
    return new TokenRows(table, { userId, provider, name, value });
  }

  /** The same rows, on the connection of a transaction. */
  within(transaction: Db): TokenRows {
    return new TokenRows(this.table.within(transaction), this.columns);
  }

  /** The generation, as a column that can be selected with the user's own row. */
  generationColumn(users: KyselyTable, id: Column): Column {
    const { userId, provider, name, value } = this.columns;
    return valueColumn({ users, id, other: this.table, userId }, value, [
      sql`${related(provider)} = ${constant(ROWS.generation[0])}`,
      sql`${related(name)} = ${constant(ROWS.generation[1])}`,
    ]);
  }

  /** A part that has no row is left out. */
  async read(id: AccountId): Promise<Partial<Parts>> {
    const { userId, provider, name, value } = this.columns;
    const rows = await this.table.select(
      [provider, name, value].map((column) => [column, 'text']),
      [
        { field: userId, key: id },
        { field: provider, names: [DOTNET_PROVIDER, OWN_PROVIDER], anyCase: false },
      ],
    );
    const stored: Partial<Parts> = {};
    for (const part of PARTS) {
      const row = rows.find((each) => each[0] === ROWS[part][0] && each[1] === ROWS[part][1]);
      if (row) stored[part] = row[2] as string | null;
    }
    return stored;
  }

  async #writePart(id: AccountId, part: Part, text: string | null, hasRow: boolean): Promise<void> {
    const { table, columns } = this;
    const keys: [Column, string][] = [
      [columns.userId, String(id)],
      [columns.provider, ROWS[part][0]],
      [columns.name, ROWS[part][1]],
    ];
    const where = keys.map(([field, key]) => ({ field, key }));
    const value: FieldValues<Column> = new Map([[columns.value, text]]);
    if (text === null) {
      await table.remove(where);
    } else if (hasRow) {
      await table.write(value, where);
    } else {
      const typedKeys = keys.map(([field, key]) => [field, table.keyValue(field, key)] as const);
      await table.insert(new Map([...typedKeys, ...value]));
    }
  }

  /** Writes the parts that differ, and reads them back. The caller must hold the lock on the user's row. */
  async write(id: AccountId, stored: Partial<Parts>, next: Parts): Promise<void> {
    const differsFrom = (parts: Partial<Parts>): Part[] =>
      PARTS.filter((part) => next[part] !== (parts[part] ?? null));
    for (const part of differsFrom(stored)) await this.#writePart(id, part, next[part], part in stored);
    const [unwritten] = differsFrom(await this.read(id));
    if (unwritten) throw lostWrite(`a change to the row ${ROWS[unwritten][1]} of ${this.table.name.name}`);
  }
}
