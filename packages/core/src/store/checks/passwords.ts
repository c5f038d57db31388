// Checks of finding and making an account, and of writing its hash.
import { stripPadding } from '@saltcellar/hasher/internal';
import { isAccountId } from '../../account-id.js';
import { hashedAgain } from '../column-guard.js';
import type { Account } from '../contract.js';
import { holdsHash } from '../exposure.js';
import type { StoreMethod } from '../scoped-store.js';
import { change, ensure, ensureOneWinner, holds, newAccount, newHash, type Check } from './fixture.js';

const notSelected = (method: StoreMethod): string =>
  `${method}() gave no hash. If the model hides that field, as with select: false, ask for it by name.`;

/** Values that a careless comparison takes for `from`. */
const nearMisses = (from: string): string[] => [newHash(), from.toUpperCase(), from.slice(0, 60)];

export const PASSWORD_CHECKS: Check[] = [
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
];
