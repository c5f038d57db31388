// The store's methods, written once for every table and model.
import type { Account, StoreCall, UserStore } from '@saltcellar/core';
import { invalidOption, READ_OLD_FACTOR, type ReadOldFactor } from '@saltcellar/core/internal';
import { parseHistory, selectAccounts } from './read-accounts.js';
import { checkedSwap } from './checked-swap.js';
import { createAccount } from './create-account.js';
import { changeEmail } from './change-email.js';
import { confirmEmail } from './confirm-email.js';
import { resetFailedLogins } from './failed-logins.js';
import { MappingCache } from './mapping-cache.js';
import { fieldValues, idConditions, valuesForUpdate, readText, type Mapping } from './mapping.js';
import { findByName } from './lookup.js';
import { needsEmail } from './new-row.js';
import { foldName, type Settings } from './settings.js';
import { replaceSecondFactor, secondFactorProblem } from './second-factor-writes.js';
import type { Field } from './row-source.js';
import { findTakenField } from './taken-field.js';
import { assertFits } from './values.js';

type OptionalMethod =
  | 'findTakenField'
  | 'replaceStamp'
  | 'resetFailedLogins'
  | 'replaceDevices'
  | 'maxDevicesLength'
  | 'changeEmail'
  | 'confirmEmail'
  | 'passwordHistory'
  | 'requiresEmail'
  | 'usernameIsEmail'
  | 'replaceSecondFactor'
  | 'checkSecondFactorSupport';

/** A store with every method. Those for confirming, history and second factors need their columns mapped. */
export interface MappedStore<User>
  extends
    Required<Omit<UserStore<User>, 'maxHashLength' | OptionalMethod>>,
    Pick<UserStore<User>, OptionalMethod> {
  maxHashLength(call?: StoreCall): Promise<number>;
}

/** How soon a login notices a second-factor table or column that the old app has gained or lost. */
const OLD_APP_REFRESH_MS = 60_000;
const SUGGESTED_DEVICES_WIDTH = 4000;

async function withSecondFactor<User>(
  { factors }: Mapping,
  account: Account<User> | null | undefined,
): Promise<Account<User> | null> {
  if (!account || !factors || account.secondFactor !== undefined) return account ?? null;
  return { ...account, secondFactor: await factors.textWhileOn(account.id) };
}

/**
 * Builds a store over the mapping that `load` reads. `factorsTable` is the table that keeps second factors, if
 * no column does.
 */
export function createMappedStore<User>(
  { names, option, loginBy, oldSecondFactor }: Settings,
  load: () => Promise<Mapping>,
  factorsTable?: string,
): MappedStore<User> {
  const cache = new MappingCache(load);

  /** After a failed write the table may be altered, so its layout is read again. */
  async function writing<Result>(work: (mapping: Mapping) => Promise<Result>): Promise<Result> {
    try {
      return await work(await cache.forWriting());
    } catch (error) {
      cache.expire();
      throw error;
    }
  }

  /** Every look-up may start the refresh, because a login by id makes none by name. */
  async function forLookUp(): Promise<Mapping> {
    const mapping = await cache.forReading();
    if (mapping.oldAppIndicators) cache.refreshIfOlderThan(OLD_APP_REFRESH_MS);
    return mapping;
  }

  const store: MappedStore<User> = {
    async findByUsername(username, call) {
      const mapping = await forLookUp();
      return withSecondFactor(mapping, await findByName<User>(mapping, username, call));
    },

    async findById(id, call) {
      const mapping = await forLookUp();
      const [account, another] = await selectAccounts<User>(mapping, idConditions(mapping, id, call));
      return another ? null : withSecondFactor(mapping, account);
    },

    create: (account, call) =>
      writing(async (mapping) =>
        withSecondFactor(mapping, await createAccount<User>(mapping, account, call)),
      ),

    // For compatibility, an SQL store that does not log in by email address accepts any name in that column.
    usernameIsEmail: names.username === names.email && (option === 'fields' || loginBy.includes('email')),
    requiresEmail: async () => needsEmail(await cache.forWriting()),

    findTakenField: async (account, call) => findTakenField(await cache.forReading(), account, call),

    replaceHash: ({ id, from, to }, call) =>
      writing(async (mapping) => {
        const { source, fields } = mapping;
        const where = idConditions(mapping, id, call);
        await assertFits(source, fields.hash, to);
        return source.swap({ where, field: fields.hash, from, to, also: valuesForUpdate(mapping, {}) });
      }),

    setPassword: ({ id, from, to, stamp, passwordChangedAt, history }, call) =>
      writing(async (mapping) => {
        const { source, fields } = mapping;
        const json = history && JSON.stringify(history);
        if (fields.history && json) await assertFits(source, fields.history, json);
        await assertFits(source, fields.hash, to);
        const also = valuesForUpdate(mapping, { stamp, passwordChangedAt, history: json });
        return checkedSwap(mapping, {
          where: idConditions(mapping, id, call),
          field: fields.hash,
          from,
          to,
          also,
        });
      }),

    resetFailedLogins: async (id, call) => resetFailedLogins(await cache.forReading(), id, call),

    maxHashLength: async () => (await cache.forWriting()).fields.hash.width,

    async checkSecondFactorSupport(purpose) {
      const mapping = await (purpose === 'login' ? cache.forReading() : cache.forWriting());
      const problem = secondFactorProblem(mapping, purpose, factorsTable);
      if (problem === undefined) return;
      // The message asks for a change to the database, which is to be noticed without a restart.
      cache.refreshIfOlderThan(OLD_APP_REFRESH_MS);
      throw invalidOption(problem);
    },

    async howToWiden(length) {
      const { source, fields } = await cache.forReading();
      cache.expire();
      return source.howToWiden(fields.hash, length);
    },
  };

  if (names.emailConfirmed) {
    store.confirmEmail = (change, call) => writing((mapping) => confirmEmail(mapping, change, call));
  }
  // An email address that is also the id cannot change, because sessions and other tables refer to it.
  if (names.email && foldName(names.email) !== foldName(names.id)) {
    store.changeEmail = (change, call) => writing((mapping) => changeEmail(mapping, change, call));
  }
  if (names.stamp) {
    store.replaceStamp = ({ id, from, to: stamp }, call) =>
      writing((mapping) => {
        const field = mapping.fields.stamp as Field;
        // A narrow column gets a shortened stamp, as it does with a new password.
        const to = fieldValues(mapping, { stamp }).get(field) as string;
        const where = idConditions(mapping, id, call);
        return mapping.source.swap({ where, field, from, to, also: valuesForUpdate(mapping, {}) });
      });
  }
  if (names.devices) {
    store.maxDevicesLength = async () => (await cache.forWriting()).fields.devices?.width;
    // The row version stays as it is, because a login must not make another app's edit of the row fail.
    store.replaceDevices = ({ id, from, to }, call) =>
      writing(async (mapping) => {
        const field = mapping.fields.devices as Field;
        await assertFits(mapping.source, field, to ?? '', SUGGESTED_DEVICES_WIDTH);
        return mapping.source.swap({
          where: idConditions(mapping, id, call),
          field,
          from,
          to,
          needsRowCount: true,
        });
      });
  }
  if (names.history) {
    store.passwordHistory = async (id, call) => {
      const mapping = await cache.forReading();
      const where = idConditions(mapping, id, call);
      return parseHistory((await readText(mapping, mapping.fields.history as Field, where)) ?? null);
    };
  }
  if (names.secondFactor ?? factorsTable) {
    store.replaceSecondFactor = (change, call) =>
      writing((mapping) => replaceSecondFactor(mapping, change, call, factorsTable));
  }
  if (oldSecondFactor) {
    const readOldFactor: ReadOldFactor = async (id, call) => {
      const mapping = await cache.forReading();
      return (await mapping.readOldFactor?.(id, idConditions(mapping, id, call))) ?? { status: 'off' };
    };
    Object.assign(store, { [READ_OLD_FACTOR]: readOldFactor });
  }
  return store;
}
