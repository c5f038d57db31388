import { randomUUID } from 'node:crypto';
import { checkOptions, is } from '@saltcellar/hasher/internal';
import type { Account, AccountId, RetiredHash, StoreCall, UserStore } from './contract.js';

/** What a memory store shows of an account: its id, its name, and any profile given at sign-up. */
export interface MemoryUser {
  id: AccountId;
  username: string;
  [field: string]: unknown;
}

/** An account to start with. It gets an id and a stamp unless it has them. */
export type MemoryAccount = Partial<Omit<Account<unknown>, 'user'>> & {
  username: string;
  scope?: string;
  profile?: Record<string, unknown>;
};

type AlwaysPresent =
  | 'findByUsername'
  | 'findById'
  | 'create'
  | 'replaceHash'
  | 'setPassword'
  | 'confirmEmail'
  | 'passwordHistory';
/** The memory store has these too. They are optional so that an app's own object still fits the type. */
type AlsoPresent = 'replaceSecondFactor' | 'replaceStamp' | 'replaceDevices' | 'changeEmail';

/** A store that supports every flow. `update` and `delete` stand for the app's own writes. */
export interface MemoryStore
  extends Required<Pick<UserStore<MemoryUser>, AlwaysPresent>>, Pick<UserStore<MemoryUser>, AlsoPresent> {
  maxHashLength: number;
  update(id: AccountId, change: Partial<Omit<MemoryAccount, 'id' | 'scope'>>, call?: StoreCall): void;
  delete(id: AccountId, call?: StoreCall): void;
}

type Row = MemoryAccount & { id: AccountId; hash: string | null; history: RetiredHash[] };

const fold = (text: string): string => text.normalize('NFC').toLowerCase();

const hasAddress = (row: Pick<Row, 'email'>, email: string | undefined): boolean =>
  Boolean(email && row.email && fold(row.email) === fold(email));

function toAccount({ scope: _scope, history: _history, profile, ...account }: Row): Account<MemoryUser> {
  return { ...account, user: { ...profile, id: account.id, username: account.username } };
}

/** A full store that lives in memory, for tests and demos. Names and addresses ignore case. */
export function createMemoryStore(
  accounts: readonly MemoryAccount[] = [],
  options: { loginBy?: readonly ('username' | 'email')[] } = {},
): MemoryStore {
  checkOptions('createMemoryStore', options, { loginBy: is.listOf(is.oneOf('username', 'email')) });
  const { loginBy = ['username'] } = options;
  const rows = new Set<Row>();
  const find = (call: StoreCall | undefined, test: (row: Row) => boolean): Row | undefined => {
    for (const row of rows) if (row.scope === call?.scope && test(row)) return row;
    return undefined;
  };
  const byId = (id: AccountId, call?: StoreCall): Row | undefined =>
    find(call, (row) => String(row.id) === String(id));
  const byName = (name: string, call?: StoreCall): Row | undefined =>
    find(call, (row) => fold(row.username) === fold(name));
  const show = (row: Row | undefined): Account<MemoryUser> | null => (row ? toAccount(row) : null);
  const writeIf = (row: Row | undefined, test: (row: Row) => boolean, change: Partial<Row>): boolean =>
    row !== undefined && test(row) && Boolean(Object.assign(row, change));

  /** An address comes before a name, and one that several rows share finds none. */
  function byLogin(name: string, call?: StoreCall): Row | undefined {
    const isAddress = loginBy.includes('email') && name.includes('@');
    const owners = isAddress
      ? [...rows].filter((row) => row.scope === call?.scope && hasAddress(row, name))
      : [];
    if (owners.length > 0) return owners.length === 1 ? owners[0] : undefined;
    return loginBy.includes('username') ? byName(name, call) : undefined;
  }

  function insert(account: MemoryAccount): Row {
    const defaults = {
      id: randomUUID(),
      hash: null,
      stamp: randomUUID(),
      emailConfirmed: false,
      passwordChangedAt: null,
      devices: null,
    };
    const row: Row = { ...defaults, ...account, history: [] };
    rows.add(row);
    return row;
  }
  accounts.forEach(insert);

  return {
    maxHashLength: Infinity,
    findByUsername: async (username, call) => show(byLogin(username, call)),
    findById: async (id, call) => show(byId(id, call)),
    passwordHistory: async (id, call) => [...(byId(id, call)?.history ?? [])],

    async create(account, call) {
      const { username, email } = account;
      // Such a name would answer to another person's address.
      if (loginBy.includes('email') && username.includes('@') && !hasAddress(account, username)) return null;
      if (byName(username, call) ?? find(call, (row) => hasAddress(row, email))) return null;
      return toAccount(insert({ ...account, scope: call?.scope }));
    },

    replaceHash: async ({ id, from, to }, call) =>
      writeIf(byId(id, call), (row) => row.hash === from, { hash: to }),

    setPassword: async ({ id, from, to, stamp, passwordChangedAt, history }, call) =>
      writeIf(byId(id, call), (row) => row.hash === from, {
        hash: to,
        stamp,
        passwordChangedAt,
        ...(history && { history }),
      }),

    confirmEmail: async ({ id, email }, call) =>
      writeIf(byId(id, call), (row) => row.email === email && !row.emailConfirmed, { emailConfirmed: true }),

    async replaceSecondFactor({ id, from, to, stamp, enabled = to !== null }, call) {
      const row = byId(id, call);
      const flag = row?.secondFactorEnabled === undefined ? {} : { secondFactorEnabled: enabled };
      const change = { secondFactor: to, ...(stamp && { stamp, ...flag }) };
      return writeIf(row, ({ secondFactor = null }) => secondFactor === from, change);
    },

    replaceStamp: async ({ id, from, to }, call) =>
      writeIf(byId(id, call), ({ stamp = null }) => stamp === from, { stamp: to }),

    replaceDevices: async ({ id, from, to }, call) =>
      writeIf(byId(id, call), ({ devices = null }) => devices === from, { devices: to }),

    async changeEmail({ id, from, to, hash }, call) {
      const row = byId(id, call);
      const hasNewAddress = (other: Row): boolean =>
        hasAddress(other, to) || fold(other.username) === fold(to);
      if (!row || find(call, (other) => other !== row && hasNewAddress(other))) return false;
      const change = {
        email: to,
        emailConfirmed: true,
        ...(hasAddress(row, row.username) && { username: to }),
      };
      return writeIf(row, () => (row.email ?? null) === from && row.hash === hash, change);
    },

    update(id, change, call) {
      Object.assign(byId(id, call) ?? {}, change);
    },

    delete(id, call) {
      const row = byId(id, call);
      if (row) rows.delete(row);
    },
  };
}
