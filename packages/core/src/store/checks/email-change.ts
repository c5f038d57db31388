// Checks of a change of email address.
import type { EmailChange } from '../contract.js';
import { ensure, ensureOneWinner, newAccount, newHash, type Check, type Fixture } from './fixture.js';

const unusedAddress = (): string => `${newAccount().username}@example.org`;

function changeTo({ account }: Fixture, to: string): EmailChange {
  return { id: account.id, from: account.email ?? null, to, hash: account.hash };
}

export const EMAIL_CHANGE_CHECKS: Check[] = [
  [
    'changeEmail stores the new address as confirmed, once',
    ['findById', 'changeEmail'],
    async (fixture) => {
      const { store, call, account } = fixture;
      const change = changeTo(fixture, unusedAddress());
      for (const stale of [{ from: unusedAddress() }, { hash: newHash() }]) {
        const answer: unknown = await store.changeEmail({ ...change, ...stale }, call);
        ensure(
          answer === false,
          'changeEmail() must resolve to false unless the row holds `from` and `hash`.',
        );
      }
      await ensureOneWinner('changeEmail', () => store.changeEmail(change, call));
      const after = await store.findById(account.id, call);
      ensure(after?.email?.trim() === change.to, 'changeEmail() did not store the new address.');
      ensure(after.emailConfirmed !== false, 'changeEmail() did not set emailConfirmed.');
      if (account.username !== account.email) return;
      const found = await store.findByUsername(change.to, call);
      ensure(found?.id === account.id, 'changeEmail() did not change a username that was the email address.');
    },
  ],
  [
    "changeEmail refuses another account's address",
    ['findById', 'changeEmail'],
    async (fixture) => {
      const { store, call, account, insert, read } = fixture;
      const other = newAccount();
      await insert(other);
      const taken = (await store.findByUsername(other.username, call))?.email;
      ensure(taken, 'findByUsername() does not give `email`.');
      const answer: unknown = await store.changeEmail(changeTo(fixture, taken), call);
      ensure(answer === false, "changeEmail() must resolve to false for another account's address.");
      ensure((await read()).email === account.email, 'changeEmail() resolved to false, but changed the row.');
    },
  ],
];
