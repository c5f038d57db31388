// The link that confirms an email address: the account's present one, or the one that it is changing to.
import { isRecord } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { checkFields, isToken } from '../input.js';
import { because, causeOf, fail, taken, type Failure } from '../results.js';
import { assertWritten } from '../store/confirm-write.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { accountOfToken, dataIn } from '../validity/tokens.js';
import { recipientOf } from './send-token.js';

type Confirmation<User> = { ok: true; user: User } | Failure;

/** The account whose email address this token would confirm or change. */
export async function accountToConfirm<User>(
  context: Context<User>,
  token: string,
): Promise<Account<User> | undefined> {
  const account = await accountOfToken(context, 'email-confirmation', token);
  if (!account) return undefined;
  if (dataIn(token) !== undefined) return account;
  return !account.emailConfirmed && recipientOf(account) ? account : undefined;
}

async function confirmPresentAddress<User>(
  context: Context<User>,
  account: Account<User>,
): Promise<Confirmation<User>> {
  const { store } = context;
  store.requireMethods('Confirming an email address', 'confirmEmail');
  const change = { id: account.id, email: account.email ?? '' };
  if (!(await store.confirmEmail(change))) return fail('invalid-token');
  const latest = await store.findById(account.id);
  if (latest?.email === change.email && !latest.emailConfirmed)
    await assertWritten('confirmEmail', () => store.confirmEmail(change));
  context.emit({ type: 'email-confirmed', id: account.id });
  return { ok: true, user: publicUserOf(latest ?? account) };
}

/** Every token covers the email address, so this write voids the links that went to the old one. */
async function changeAddress<User>(
  context: Context<User>,
  account: Account<User>,
  newEmail: string,
): Promise<Confirmation<User>> {
  const { store } = context;
  store.requireMethods('Changing an email address', 'changeEmail');
  const { id, hash, email: from = null } = account;
  const change = { id, from, to: newEmail, hash };
  let isWritten: boolean;
  try {
    isWritten = await store.changeEmail(change);
  } catch (error) {
    // An ORM store throws this for an address that the model's validators refuse.
    const cause = isRecord(error) ? causeOf(error) : undefined;
    if (!cause) throw error;
    return because(fail('invalid-request'), cause);
  }
  // Once the change is stored, the old mailbox must be told of it, even if this read fails.
  const latest = await store
    .findById(id)
    .catch((error: unknown) => (isWritten ? undefined : Promise.reject(error)));
  const hasOldAddress = latest !== undefined && (latest.email ?? null) === from;
  // If the row is as it was, only another account's claim to the address can have stopped the write.
  if (!isWritten)
    return hasOldAddress && latest.hash === hash && !latest.disabled ? taken('email') : fail('invalid-token');
  // A store that lower-cases email addresses rightly changes nothing if only the case differs.
  const differsOnlyInCase = from?.trim().toLowerCase() === newEmail.toLowerCase();
  if (hasOldAddress && !differsOnlyInCase)
    await assertWritten('changeEmail', () => store.changeEmail(change));

  await context.throttle.rememberEmailChange(context, id, from);
  context.emit({ type: 'email-changed', id, previousEmail: recipientOf(account) });
  return { ok: true, user: publicUserOf(latest ?? account) };
}

export async function confirmEmail<User>(
  context: Context<User>,
  { token }: { token: string },
): Promise<Confirmation<User>> {
  const { store } = context;
  store.requireMethods(
    'Confirming an email address',
    'findById',
    store.has('changeEmail') ? 'changeEmail' : 'confirmEmail',
  );
  const invalid = checkFields({ token: [token, isToken] });
  if (invalid) return invalid;
  const account = await accountToConfirm(context, token);
  if (!account) return fail('invalid-token');
  const newEmail = dataIn(token);
  return newEmail === undefined
    ? confirmPresentAddress(context, account)
    : changeAddress(context, account, newEmail);
}
