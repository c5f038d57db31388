// The store's methods, written once for every table and model.
import { SaltcellarError, type Account, type StoreCall, type UserStore } from '@saltcellar/core';
import { parseHistory, selectAccounts } from './accounts.js';
import { createAccount } from './create.js';
import { byId, changes, MappingCache, readFlag, readText, type Mapping } from './mapping.js';
import { findByName } from './names.js';
import { needsEmail } from './new-row.js';
import type { Settings } from './roles.js';
import type { Field } from './source.js';
import { assertFits } from './values.js';

type OptionalMethod =
  | 'findTakenField'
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

const SECOND_FACTOR_WIDTH = 500;

async function withFactor<User>(
  { factors }: Mapping,
  account: Account<User> | null | undefined,
): Promise<Account<User> | null> {
  if (!account || !factors) return account ?? null;
  return { ...account, secondFactor: await factors.read(account.id, account.secondFactorEnabled === true) };
}

/** `factorsTable` names where `load` looks for second factors, if they have no column. */
export function createMappedStore<User>(
  { names, option, loginBy }: Settings,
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

  const store: MappedStore<User> = {
    async findByUsername(username, call) {
      const mapping = await cache.forReading();
      return withFactor(mapping, await findByName<User>(mapping, username, call));
    },

    async findById(id, call) {
      const mapping = await cache.forReading();
      const [account, another] = await selectAccounts<User>(mapping, byId(mapping, id, call));
      return another ? null : withFactor(mapping, account);
    },

    create: (account, call) =>
      writing(async (mapping) => withFactor(mapping, await createAccount<User>(mapping, account, call))),

    // An SQL store that does not log in by address has always taken any name there.
    usernameIsEmail: names.username === names.email && (option === 'fields' || loginBy.includes('email')),
    requiresEmail: async () => needsEmail(await cache.forWriting()),

    replaceHash: ({ id, from, to }, call) =>
      writing(async (mapping) => {
        const { source, fields } = mapping;
        const where = byId(mapping, id, call);
        await assertFits(source, fields.hash, to);
        return source.swap({ where, field: fields.hash, from, to, also: changes(mapping, {}) });
      }),

    setPassword: ({ id, from, to, stamp, passwordChangedAt, history }, call) =>
      writing(async (mapping) => {
        const { source, fields } = mapping;
        const json = history && JSON.stringify(history);
        if (fields.history && json) await assertFits(source, fields.history, json);
        await assertFits(source, fields.hash, to);
        const also = changes(mapping, { stamp, passwordChangedAt, history: json });
        return source.swap({ where: byId(mapping, id, call), field: fields.hash, from, to, also });
      }),

    maxHashLength: async () => (await cache.forWriting()).fields.hash.width,

    async howToWiden(length) {
      const { source, fields } = await cache.forReading();
      cache.expire();
      return source.howToWiden(fields.hash, length);
    },
  };

  if (names.emailConfirmed) {
    store.confirmEmail = ({ id, email }, call) =>
      writing(async (mapping) => {
        const { email: address, emailConfirmed: field } = mapping.fields as Required<Mapping['fields']>;
        const where = [...byId(mapping, id, call), { field: address, holds: email }];
        const from = await readText(mapping, field, where);
        if (from === undefined || readFlag(mapping, 'emailConfirmed', from)) return false;
        const to = !mapping.inverted.has('emailConfirmed');
        return mapping.source.swap({ where, field, from, to, also: changes(mapping, {}) });
      });
  }
  if (names.history) {
    store.passwordHistory = async (id, call) => {
      const mapping = await cache.forReading();
      const where = byId(mapping, id, call);
      return parseHistory((await readText(mapping, mapping.fields.history as Field, where)) ?? null);
    };
  }
  if (names.secondFactor ?? factorsTable) {
    store.replaceSecondFactor = (change, call) =>
      writing(async (mapping) => {
        const { source, fields, factors } = mapping;
        if (factors) return factors.replace(change, call);
        const field = fields.secondFactor;
        if (!field) {
          throw new SaltcellarError(
            'SALTCELLAR_STORE_METHOD_MISSING',
            `replaceSecondFactor() needs the table ${factorsTable} and the column TwoFactorEnabled, or columns.secondFactor.`,
          );
        }
        const { id, from, to, stamp, enabled = to !== null } = change;
        await assertFits(source, field, to ?? '', SECOND_FACTOR_WIDTH);
        const also = changes(mapping, stamp === undefined ? {} : { stamp, secondFactorEnabled: enabled });
        return source.swap({ where: byId(mapping, id, call), field, from, to, also, isClaim: true });
      });
  }
  return store;
}
