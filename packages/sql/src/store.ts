import { randomUUID } from 'node:crypto';
import type { AccountId, StoreCall, UserStore } from '@saltcellar/core';
import { parseHistory, selectAccounts, theOneNamed, unlessUnstorable } from './accounts.js';
import { hasName, holds } from './conditions.js';
import { createAccount } from './create.js';
import type { Column } from './dialects/dialect.js';
import { byId, inScope, MappingCache, stampFor, type Mapping } from './mapping.js';
import { resolveOptions, type SqlStoreOptions } from './options.js';
import { flagOf, textField } from './read-values.js';
import { swap } from './swap.js';
import type { Assignments } from './table.js';
import { assertFits, toColumn } from './write-values.js';

type OptionalMethod = 'confirmEmail' | 'passwordHistory' | 'requiresEmail' | 'replaceSecondFactor';

/** A store with every method. `confirmEmail` and `passwordHistory` are there if their columns are mapped. */
export interface SqlStore<User>
  extends
    Required<Omit<UserStore<User>, 'maxHashLength' | OptionalMethod>>,
    Pick<UserStore<User>, OptionalMethod> {
  maxHashLength(call?: StoreCall): Promise<number>;
}

/** The values for those of the columns that are mapped, and a new row version. */
function changes({ table, columns }: Mapping, ...values: [Column | undefined, unknown][]): Assignments {
  const { rowVersion } = columns;
  const all: typeof values = [...values, [rowVersion, rowVersion && stampFor(rowVersion, randomUUID())]];
  return new Map(
    all.flatMap(([column, value]) =>
      column && value !== undefined ? [[column, toColumn(table.dialect, column, value)]] : [],
    ),
  );
}

/** One column of one row. Undefined if there is no such row. */
async function readText(
  mapping: Mapping,
  column: Column,
  id: AccountId,
  call: StoreCall,
): Promise<string | null | undefined> {
  const { select, read } = textField(mapping.table.dialect, column);
  const [row] = await mapping.table.select([select], byId(mapping, id, call));
  return row && read(row[0]);
}

/** Makes a user store over a table that you already have. It reads the table's layout at first use. */
export function createSqlStore<User = Record<string, unknown>>(options: SqlStoreOptions): SqlStore<User> {
  const settings = resolveOptions(options);
  const cache = new MappingCache(settings);

  /** After a failed write the table may be altered, so its layout is read again. */
  async function writing<Result>(work: (mapping: Mapping) => Promise<Result>): Promise<Result> {
    try {
      return await work(await cache.forWriting());
    } catch (error) {
      cache.expire();
      throw error;
    }
  }

  const store: SqlStore<User> = {
    async findByUsername(username, call) {
      const mapping = await cache.forReading();
      const tenant = inScope(mapping, call);
      if (typeof username !== 'string') return null;
      const { normalizedUsername, username: plain } = mapping.columns;
      const named = hasName(mapping.table.dialect, normalizedUsername ?? plain, settings.normalize(username));
      return theOneNamed(
        await unlessUnstorable(mapping, selectAccounts<User>(mapping, [named, ...tenant]), []),
        username,
      );
    },

    async findById(id, call) {
      const mapping = await cache.forReading();
      const found = await unlessUnstorable(
        mapping,
        selectAccounts<User>(mapping, byId(mapping, id, call)),
        [],
      );
      return found.length === 1 ? found[0] : null;
    },

    create: (account, call) => writing((mapping) => createAccount(mapping, settings, account, call)),

    replaceHash: ({ id, from, to }, call) =>
      writing((mapping) => {
        const where = byId(mapping, id, call);
        return swap(mapping.table, { column: mapping.columns.hash, from, to, where, also: changes(mapping) });
      }),

    setPassword: ({ id, from, to, stamp, passwordChangedAt, history }, call) =>
      writing(async (mapping) => {
        const { table, columns } = mapping;
        const json = history && JSON.stringify(history);
        if (columns.history && json) await assertFits(table, columns.history, json);
        const also = changes(
          mapping,
          [columns.stamp, columns.stamp && stampFor(columns.stamp, stamp)],
          [columns.passwordChangedAt, passwordChangedAt],
          [columns.history, json],
        );
        return swap(table, { column: columns.hash, from, to, where: byId(mapping, id, call), also });
      }),

    maxHashLength: async () => (await cache.forWriting()).columns.hash.width,

    async howToWiden(length) {
      const { table, columns } = await cache.forReading();
      cache.expire();
      return table.howToWiden(columns.hash, length);
    },
  };

  if (settings.columns.emailConfirmed) {
    store.confirmEmail = ({ id, email }, call) =>
      writing(async (mapping) => {
        const { dialect } = mapping.table;
        const { email: address, emailConfirmed } = mapping.columns as Required<Mapping['columns']>;
        const flag = await readText(mapping, emailConfirmed, id, call);
        if (flag === undefined || flagOf(flag)) return false;
        const unchanged = [holds(dialect, address, email), holds(dialect, emailConfirmed, flag)];
        return mapping.table.update(changes(mapping, [emailConfirmed, true]), [
          ...byId(mapping, id, call),
          ...unchanged,
        ]);
      });
  }
  if (settings.columns.history) {
    store.passwordHistory = async (id, call) => {
      const mapping = await cache.forReading();
      return parseHistory((await readText(mapping, mapping.columns.history as Column, id, call)) ?? null);
    };
  }
  return store;
}
