// Checks of the rest of an account: its address, its second factor and its tenant.
import { randomUUID } from 'node:crypto';
import type { Account } from '../contract.js';
import { holdsHash } from '../exposure.js';
import { hasSecondFactor, parseSharedFactor, sharedFactorText } from '../factor-text.js';
import { hasMethods } from '../scoped-store.js';
import { change, ensure, ensureOneWinner, newHash, randomText, type Check, type Fixture } from './fixture.js';

/** In the form that the store keeps: shared in the clear, or as long as our own text. */
function newFactor({ secondFactor }: Account<unknown>): string {
  if (!parseSharedFactor(secondFactor)) return `$scf$v=1$${randomText(6)}$k1$${randomText(165)}`;
  return sharedFactorText({ key: `KEY${randomText(21)}`, recoveryCodes: 'AAAAA-BBBBB', lastStep: '1' });
}

/** A store may learn only from its database that it has nowhere to keep one. The swap that asks is stale. */
async function keepsSecondFactors({ store, call, account }: Fixture): Promise<boolean> {
  if (!hasMethods(store, 'replaceSecondFactor')) return false;
  try {
    await store.replaceSecondFactor({ id: account.id, from: newFactor(account), to: null }, call);
    return true;
  } catch (error) {
    if ((error as { code?: unknown }).code === 'SALTCELLAR_STORE_METHOD_MISSING') return false;
    throw error;
  }
}

export const ACCOUNT_CHECKS: Check[] = [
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
    async (fixture) => {
      if (!(await keepsSecondFactors(fixture))) return;
      const { store, call, account, read } = fixture;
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
    async (fixture) => {
      if (!(await keepsSecondFactors(fixture))) return;
      const { store, call, account, read } = fixture;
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
    async (fixture) => {
      const { store, otherTenant, given, account, from } = fixture;
      const { id } = account;
      const reached = [
        await store.findByUsername(given.username, otherTenant),
        hasMethods(store, 'findById') && (await store.findById(id, otherTenant)),
        await store.replaceHash({ id, from, to: newHash() }, otherTenant),
        hasMethods(store, 'setPassword') && (await store.setPassword({ id, from, ...change() }, otherTenant)),
        (await keepsSecondFactors(fixture)) &&
          (await store.replaceSecondFactor(
            { id, from: account.secondFactor ?? null, to: newFactor(account) },
            otherTenant,
          )),
      ];
      ensure(!reached.some(Boolean), 'A store method ignores call.scope.');
    },
  ],
];
