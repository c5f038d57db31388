import { expect } from 'vitest';
import { authFor, PASSWORD } from '../../packages/sql/test/helpers.js';

/** Changes an email address twice, on a store whose model accepts only addresses at example.com. */
export async function expectEmailValidation(store) {
  const tokens = [];
  const auth = authFor(store, {
    tokenSecret: 'a test secret of at least thirty-two characters',
    sendToken: ({ token }) => tokens.push(token),
  });
  const { id } = await auth.register({ username: 'ada', email: 'ada@example.com', password: PASSWORD });
  async function changeTo(newEmail) {
    await auth.requestEmailChange({ id, currentPassword: PASSWORD, newEmail });
    await auth.flush();
    const result = await auth.confirmEmail({ token: tokens.pop() });
    return [result.reason, (await store.findById(id, {})).email];
  }

  expect(await changeTo('ada@example.org')).toEqual(['invalid-request', 'ada@example.com']);
  expect(await changeTo('lovelace@example.com')).toEqual([undefined, 'lovelace@example.com']);
}
