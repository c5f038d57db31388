import { randomBytes, randomUUID } from 'node:crypto';
import { stripPadding, toUnpaddedBase64 } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import { hasSecondFactor, parseSharedFactor, sharedFactorText } from './factor-text.js';
import { hashedAgain } from './column-guard.js';
import type { Account, NewAccount, StoreCall, UserStore } from './contract.js';
import { holdsHash } from './exposure.js';
import { contractError, hasMethods, requireMethods, type StoreMethod } from './scoped-store.js';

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

interface Fixture {
  store: Required<UserStore<unknown>>;
  call: StoreCall;
  /** A row made for this check alone. */
  given: NewAccount;
  account: Account<unknown>;
  /** That row's hash, as the store returns it. */
  from: string;
  read: () => Promise<Account<unknown>>;
  insert: (account: NewAccount) => Promise<unknown>;
  otherTenant: StoreCall;
}

type Check = [name: string, needs: (StoreMethod | 'scopes')[], run: (fixture: Fixture) => Promise<void>];

const RACERS = 8;

function ensure(condition: unknown, failure: string): asserts condition {
  if (!condition) throw contractError(failure);
}

const randomText = (bytes: number): string => toUnpaddedBase64(randomBytes(bytes));
const newHash = (): string => `$argon2id$v=19$m=65536,t=3,p=1$${randomText(16)}$${randomText(32)}`;
const holds = (account: Account<unknown>, hash: string): boolean =>
  stripPadding(account.hash ?? '') === stripPadding(hash);
const change = (): { to: string; stamp: string; passwordChangedAt: Date } => ({
  to: newHash(),
  stamp: randomUUID(),
  passwordChangedAt: new Date(),
});

/** In the form that the store keeps: shared in the clear, or as long as our own text. */
function newFactor({ secondFactor }: Account<unknown>): string {
  if (!parseSharedFactor(secondFactor)) return `$scf$v=1$${randomText(6)}$k1$${randomText(165)}`;
  return sharedFactorText({ key: `KEY${randomText(21)}`, recoveryCodes: 'AAAAA-BBBBB', lastStep: '1' });
}

function newAccount(): NewAccount {
  const username = `check${randomBytes(6).toString('hex')}`;
  const passwordChangedAt = new Date(Date.now() - 86_400_000);
  return {
    username,
    email: `${username}@example.com`,
    hash: newHash(),
    stamp: randomUUID(),
    passwordChangedAt,
  };
}

const notSelected = (method: StoreMethod): string =>
  `${method}() gave no hash. If the model hides that field, as with select: false, ask for it by name.`;

async function ensureOneWinner(method: string, attempt: () => Promise<unknown>): Promise<void> {
  const winners = (await Promise.all(Array.from({ length: RACERS }, attempt))).filter(Boolean).length;
  ensure(
    winners === 1,
    `Of ${RACERS} simultaneous calls of ${method}, ${winners} succeeded; exactly one must.`,
  );
}

/** Values that a careless comparison takes for `from`. */
const nearMisses = (from: string): string[] => [newHash(), from.toUpperCase(), from.slice(0, 60)];

const CHECKS: Check[] = [
  [
    'findByUsername gives the id, the user and the whole hash',
    [],
    async ({ account, given }) => {
      ensure(
        isAccountId(account.id) && account.user != null,
        'An account needs an id (string or number) and a user.',
      );
      ensure(account.hash, notSelected('findByUsername'));
      ensure(given.hash.startsWith(stripPadding(account.hash)), hashedAgain('create'));
      ensure(holds(account, given.hash), 'The hash came back cut short. Is the column wide enough?');
      ensure(!holdsHash(account.user, given.hash), '`user` holds the hash, which adapters would show.');
    },
  ],
  [
    'findByUsername treats a name as text, not as a pattern',
    [],
    async ({ store, call, given }) => {
      const stem = given.username.slice(0, -1);
      for (const name of [stem, `${stem}%`, `${stem}_`, `${stem}.`, "' OR '1'='1"]) {
        ensure(
          (await store.findByUsername(name, call)) == null,
          `findByUsername() found an account for "${name}".`,
        );
      }
    },
  ],
  [
    'replaceHash writes, and leaves the stamp alone',
    [],
    async ({ store, call, account, from, read }) => {
      const to = newHash();
      const answer: unknown = await store.replaceHash({ id: account.id, from, to }, call);
      ensure(answer === true, 'replaceHash() must resolve to true when it writes.');
      const after = await read();
      ensure(
        holds(after, to),
        holds(after, from) ? 'replaceHash() did not store `to`.' : hashedAgain('replaceHash'),
      );
      ensure(after.stamp === account.stamp, 'replaceHash() changed the stamp, which would end sessions.');
    },
  ],
  [
    'replaceHash writes only over exactly `from`',
    [],
    async ({ store, call, account, from, read }) => {
      for (const other of nearMisses(from)) {
        const answer: unknown = await store.replaceHash({ id: account.id, from: other, to: newHash() }, call);
        ensure(
          answer === false && holds(await read(), from),
          'replaceHash() ignores `from`, or compares it loosely.',
        );
      }
    },
  ],
  [
    'replaceHash lets one of several racing calls win',
    [],
    ({ store, call, account, from }) =>
      ensureOneWinner('replaceHash', () => store.replaceHash({ id: account.id, from, to: newHash() }, call)),
  ],
  [
    'findById gives the same account',
    ['findById'],
    async ({ store, call, account }) => {
      const found = await store.findById(account.id, call);
      ensure(!found || found.hash, notSelected('findById'));
      const isSame = found?.id === account.id && found.hash === account.hash && found.stamp === account.stamp;
      ensure(
        isSame && found.salt === account.salt,
        'findById() and findByUsername() disagree on id, hash, salt or stamp.',
      );
    },
  ],
  [
    'create refuses a name that is taken',
    ['create'],
    async ({ store, call, given, read }) => {
      const second = await store.create({ ...newAccount(), username: given.username }, call);
      ensure(
        second == null && holds(await read(), given.hash),
        'create() must resolve to null for a name that is taken.',
      );
    },
  ],
  [
    'create makes one account when sign-ups race',
    ['create'],
    ({ store, call }) => {
      const { username } = newAccount();
      return ensureOneWinner('create', () => store.create({ ...newAccount(), username }, call));
    },
  ],
  [
    'setPassword writes the hash, the stamp and the time',
    ['setPassword'],
    async ({ store, call, account, from, read }) => {
      const next = change();
      const answer: unknown = await store.setPassword({ id: account.id, from, ...next }, call);
      const after = await read();
      ensure(answer === true && !holds(after, from), 'setPassword() must store `to` and resolve to true.');
      ensure(holds(after, next.to), hashedAgain('setPassword'));
      ensure(
        !account.stamp || after.stamp !== account.stamp,
        'setPassword() left the stamp, so old sessions would live on.',
      );
      const drift = Math.abs(Number(after.passwordChangedAt) - Number(next.passwordChangedAt));
      ensure(
        after.passwordChangedAt === undefined || drift < 2000,
        'setPassword() did not store passwordChangedAt.',
      );
    },
  ],
  [
    'setPassword writes only over exactly `from`',
    ['setPassword'],
    async ({ store, call, account, from, read }) => {
      for (const other of [...nearMisses(from), null]) {
        const answer: unknown = await store.setPassword({ id: account.id, from: other, ...change() }, call);
        ensure(
          answer === false && holds(await read(), from),
          'setPassword() ignores `from`, or compares it loosely.',
        );
      }
    },
  ],
  [
    'setPassword takes `from: null` to mean an account with no password',
    ['setPassword'],
    async ({ store, call, insert }) => {
      const invited = { ...newAccount(), hash: null as unknown as string };
      const find = (): Promise<Account<unknown> | null | undefined> =>
        store.findByUsername(invited.username, call);
      const account = await insert(invited).then(find, () => undefined);
      // A table that cannot hold a null has no such account.
      if (!account || account.hash != null) return;
      await ensureOneWinner('setPassword with `from: null`', () =>
        store.setPassword({ id: account.id, from: null, ...change() }, call),
      );
      ensure((await find())?.hash, 'setPassword() did not store `to` over a null.');
    },
  ],
  [
    'setPassword lets one of several racing calls win',
    ['setPassword'],
    ({ store, call, account, from }) =>
      ensureOneWinner('setPassword', () => store.setPassword({ id: account.id, from, ...change() }, call)),
  ],
  [
    'passwordHistory gives back what setPassword stored',
    ['setPassword', 'passwordHistory'],
    async ({ store, call, account, from }) => {
      ensure(
        (await store.passwordHistory(account.id, call)).length === 0,
        'A new account must have an empty history.',
      );
      const history = [{ hash: newHash() }, { hash: newHash(), salt: 'salt' }];
      await store.setPassword({ id: account.id, from, ...change(), history }, call);
      const [first, second, third] = await store.passwordHistory(account.id, call);
      const isSame =
        first?.hash === history[0]?.hash && second?.hash === history[1]?.hash && second?.salt === 'salt';
      ensure(isSame && !third, 'passwordHistory() must give the list that was stored, in its order.');
    },
  ],
  [
    'confirmEmail confirms the stored address, once',
    ['confirmEmail'],
    async ({ store, call, account, read }) => {
      const { id, email } = account;
      ensure(email && !account.emailConfirmed, 'A new account must have its email, unconfirmed.');
      const answer: unknown = await store.confirmEmail({ id, email: `x${email}` }, call);
      ensure(answer === false, 'confirmEmail() must resolve to false for another address.');
      await ensureOneWinner('confirmEmail', () => store.confirmEmail({ id, email }, call));
      ensure((await read()).emailConfirmed, 'confirmEmail() did not set emailConfirmed.');
    },
  ],
  [
    'replaceSecondFactor sets up, updates and removes a second factor',
    ['findById', 'replaceSecondFactor'],
    async ({ store, call, account, read }) => {
      const { id } = account;
      ensure(!hasSecondFactor(account), 'A new account must have no second factor.');
      const [first, second] = [newFactor(account), newFactor(account)];
      await store.replaceSecondFactor(
        { id, from: account.secondFactor ?? null, to: first, stamp: randomUUID() },
        call,
      );
      const on = await read();
      ensure(
        on.secondFactor === first,
        `replaceSecondFactor() did not store \`to\` whole. Does the column hold ${first.length} characters?`,
      );
      ensure(
        (await store.findById(id, call))?.secondFactor === first,
        'findById() does not give `secondFactor`.',
      );
      ensure(hasSecondFactor(on), 'replaceSecondFactor() with a stamp must set the flag, if there is one.');
      ensure(!account.stamp || on.stamp !== account.stamp, 'replaceSecondFactor() did not store the stamp.');
      ensure(!holdsHash(on.user, first), '`user` holds the second factor, which adapters would show.');
      await store.replaceSecondFactor({ id, from: first, to: second }, call);
      ensure(
        (await read()).stamp === on.stamp,
        'replaceSecondFactor() changed the stamp unasked, which ends sessions.',
      );
      await store.replaceSecondFactor({ id, from: second, to: null, stamp: randomUUID() }, call);
      ensure(
        !hasSecondFactor(await read()),
        'replaceSecondFactor() with `to: null` must clear the text and the flag.',
      );
    },
  ],
  [
    'replaceSecondFactor writes only over exactly `from`, and lets one racing call win',
    ['findById', 'replaceSecondFactor'],
    async ({ store, call, account, read }) => {
      const swap = (from: string | null, stamp?: string): Promise<boolean> =>
        store.replaceSecondFactor({ id: account.id, from, to: newFactor(account), stamp }, call);
      await ensureOneWinner('replaceSecondFactor', () => swap(account.secondFactor ?? null, randomUUID()));
      const from = (await read()).secondFactor ?? '';
      for (const other of [newFactor(account), from.toLowerCase(), account.secondFactor ?? null])
        ensure(
          (await swap(other)) === false,
          'replaceSecondFactor() ignores `from`, or compares it loosely.',
        );
      await ensureOneWinner('replaceSecondFactor', () => swap(from));
    },
  ],
  [
    'another tenant can neither read nor write the account',
    ['scopes'],
    async ({ store, otherTenant, given, account, from }) => {
      const { id } = account;
      const reached = [
        await store.findByUsername(given.username, otherTenant),
        hasMethods(store, 'findById') && (await store.findById(id, otherTenant)),
        await store.replaceHash({ id, from, to: newHash() }, otherTenant),
        hasMethods(store, 'setPassword') && (await store.setPassword({ id, from, ...change() }, otherTenant)),
        hasMethods(store, 'replaceSecondFactor') &&
          (await store.replaceSecondFactor(
            { id, from: account.secondFactor ?? null, to: newFactor(account) },
            otherTenant,
          )),
      ];
      ensure(!reached.some(Boolean), 'A store method ignores call.scope.');
    },
  ],
];

async function prepare<User>(options: ConformanceOptions<User>): Promise<Fixture> {
  const store = options.store as Required<UserStore<unknown>>;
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
