import { ACCOUNT_CHECKS } from './checks/accounts.js';
import { EMAIL_CHANGE_CHECKS } from './checks/email-change.js';
import { ensure, newAccount, type Fixture } from './checks/fixture.js';
import { PASSWORD_CHECKS } from './checks/passwords.js';
import { SESSION_CHECKS } from './checks/sessions.js';
import type { Account, NewAccount, StoreCall, UserStore } from './contract.js';
import { hasMethods, requireMethods } from './scoped-store.js';

/** What `storeConformance` needs. Point it at a scratch table: it adds rows and leaves them there. */
export interface ConformanceOptions<User> {
  store: UserStore<User>;
  /** Inserts a row. Needed only if the store has no `create`. */
  insert?(account: NewAccount, call: StoreCall): Promise<unknown>;
  /** For a store with tenants: two of them. */
  scopes?: [string, string];
}

/** One check, to hand to your test runner. `run` rejects if the store breaks the contract. */
export interface ConformanceCheck {
  name: string;
  run: () => Promise<void>;
}

const CHECKS = [...PASSWORD_CHECKS, ...ACCOUNT_CHECKS, ...SESSION_CHECKS, ...EMAIL_CHANGE_CHECKS];

async function prepare<User>(options: ConformanceOptions<User>): Promise<Fixture> {
  const store = options.store as Fixture['store'];
  const call = options.scopes ? { scope: options.scopes[0] } : {};
  const given = newAccount();
  const insert = async (account: NewAccount): Promise<unknown> =>
    options.insert ? options.insert(account, call) : store.create(account, call);
  await insert(given);
  const read = async (): Promise<Account<unknown>> => {
    const found = await store.findByUsername(given.username, call);
    ensure(found, 'findByUsername() did not find an account that exists.');
    return found;
  };
  const account = { ...(await read()) };
  return {
    store,
    call,
    given,
    account,
    from: account.hash ?? '',
    read,
    insert,
    otherTenant: { scope: options.scopes?.[1] },
  };
}

/**
 * The checks that your store must pass, for the methods that it has. They run under any test runner:
 *
 *     for (const { name, run } of storeConformance({ store })) test(name, run);
 */
export function storeConformance<User>(options: ConformanceOptions<User>): ConformanceCheck[] {
  requireMethods(options.store, 'storeConformance', 'findByUsername', 'replaceHash');
  if (!options.insert) requireMethods(options.store, 'storeConformance without `insert`', 'create');
  return CHECKS.filter(([, needs]) =>
    needs.every((need) => (need === 'scopes' ? options.scopes : hasMethods(options.store, need))),
  ).map(([name, , run]) => ({ name, run: async () => run(await prepare(options)) }));
}
