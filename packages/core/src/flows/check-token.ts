import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import type { TokenKind } from '../options.js';
import { fail, type Failure } from '../results.js';
import { publicUserOf } from '../store/exposure.js';
import { accountOfToken } from '../validity/tokens.js';
import { accountToConfirm } from './confirm-email.js';

const isTokenKind = (kind: unknown): boolean => kind === 'password-reset' || kind === 'email-confirmation';

/** Makes the checks of `resetPassword` or `confirmEmail`, and writes nothing. */
export async function checkToken<User>(
  context: Context<User>,
  { kind, token }: { kind: TokenKind; token: string },
): Promise<{ ok: true; user: User } | Failure> {
  context.store.requireMethods('checkToken', 'findById');
  const invalid = checkFields({ kind: [kind, isTokenKind], token: [token, isToken] });
  if (invalid) return invalid;
  const account = await (kind === 'password-reset'
    ? accountOfToken(context, kind, token)
    : accountToConfirm(context, token));
  return account ? { ok: true, user: publicUserOf(account) } : fail('invalid-token');
}
