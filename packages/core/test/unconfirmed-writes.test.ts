// A store that says "written" and writes nothing, beside one whose reads only lag behind.
import { describe, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../../../test/support/authenticator.js';
import { ADA, coded, hasher, NEW_PASSWORD, outcomeOf, setUp } from './setup.js';

const KEY = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ';
const proof = { id: 1, currentPassword: ADA.password };

const FLOWS = {
  'a reset': {
    method: 'setPassword',
    run: async ({ auth, resetToken }) =>
      auth.resetPassword({ token: await resetToken(), newPassword: NEW_PASSWORD }),
  },
  'a confirmation': {
    method: 'confirmEmail',
    async run({ auth, sent }) {
      await auth.requestEmailConfirmation(ADA);
      return auth.confirmEmail(sent[0]);
    },
  },
  'a code': {
    method: 'replaceSecondFactor',
    account: { secondFactor: KEY },
    run: async ({ auth }) =>
      auth.verifySecondFactor({ token: (await auth.login(ADA)).token, code: codeOf(KEY) }),
  },
  'a new authenticator': {
    method: 'replaceSecondFactor',
    account: { emailConfirmed: true, secondFactor: null },
    async run({ auth }) {
      const { secret, token } = await auth.beginTotp(proof);
      return auth.confirmTotp({ id: 1, token, code: codeOf(secret) });
    },
  },
  'a removal': {
    method: 'replaceSecondFactor',
    account: { secondFactor: KEY },
    run: ({ auth }) => auth.removeSecondFactor({ ...proof, code: codeOf(KEY) }),
  },
};

describe.for(Object.entries(FLOWS))('%s', ([, { method, account, run }]) => {
  const start = async (wrap) =>
    setUp({ accounts: [{ hash: await hasher.hash(ADA.password), ...account }], secondFactor, wrap });

  test('fails if the store claims a write that it did not make', async () => {
    const parts = await start(() => ({ [method]: async () => true }));
    await expect(run(parts)).rejects.toMatchObject(coded('STORE_CONTRACT', new RegExp(method)));
  });

  test('succeeds if only the reads are behind', async () => {
    const parts = await start((rows) => {
      const stale = rows.findById(1, {});
      return { findById: () => stale };
    });
    expect(outcomeOf(await run(parts))).toBe('ok');
  });
});
