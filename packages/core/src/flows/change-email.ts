// The first half of a change of email address. The row is not written: the link to the new address carries it,
// and confirm-email.ts makes the change. No other account is looked up, so the answer shows nothing of one.
import { domainToASCII } from 'node:url';
import { isAccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isEmail, isPassword } from '../input.js';
import { because, fail, type Failure } from '../results.js';
import { reauthenticate, type Proof } from './change-factor.js';
import type { Outcome } from './check-code.js';
import { checkCurrentPassword, throttled } from './check-password.js';
import { requireSecondFactor } from './require-second-factor.js';
import { deliverToken, recipientOf, requireSendToken, startMail } from './send-token.js';

export interface EmailChangeRequest extends Proof {
  newEmail: string;
}

/**
 * The link goes to the address as it was typed, but a store may normalise it. That must not give another mailbox,
 * as it would if the Kelvin sign became a "k", or if a mailer took a domain's "ẞ" for "ß" and the store for "ss".
 */
function isUnambiguousEmail(email: unknown): boolean {
  if (!isEmail(email)) return false;
  const nonAscii = email.match(/\P{ASCII}/gu) ?? [];
  if (nonAscii.some((character) => /^\p{ASCII}+$/u.test(character.normalize('NFKC')))) return false;
  const domain = email.slice(email.lastIndexOf('@') + 1);
  // Versions of Node disagree about this letter, so a mailer may too, even if the check below passes here.
  if (domain.includes('ẞ')) return false;
  return domainToASCII(domain) === domainToASCII(domain.toLowerCase());
}

/** The password, and a code if the account has a second factor. */
async function authorise<User>(context: Context<User>, proof: Proof): Promise<Outcome<User>> {
  if (context.factorCodec) {
    await context.store.checkSecondFactorSupport('login');
    return reauthenticate(context, proof);
  }
  const checked = await checkCurrentPassword(context, proof.id, proof.currentPassword);
  if (!checked.ok) return checked;
  // An app's `onLogin` does not see this request, so only its explicit word can stand in for the code.
  return (await requireSecondFactor({ ...context, appSeesLogin: false }, checked.account)) ?? checked;
}

export async function requestEmailChange<User>(
  context: Context<User>,
  { newEmail, ...proof }: EmailChangeRequest,
): Promise<{ ok: true } | Failure> {
  context.store.requireMethods('Changing an email address', 'findById', 'changeEmail');
  requireSendToken(context);
  const invalid = checkFields({
    id: [proof.id, isAccountId],
    currentPassword: [proof.currentPassword, isPassword],
    newEmail: [newEmail, isUnambiguousEmail],
  });
  if (invalid) return invalid;
  // This is counted first, so that a request past the limit does not use up the user's code.
  const reservation = await context.throttle.consumeMailRequest(context, 'email-change', String(proof.id));
  if (!reservation.isAllowed) return throttled(context, reservation);

  let isSending = false;
  try {
    const authorised = await authorise(context, proof);
    if (!authorised.ok) return authorised;
    const { account } = authorised;
    if (recipientOf(account) === newEmail)
      return because(fail('invalid-request'), { field: 'newEmail', fault: 'is the present email address' });

    isSending = true;
    const delivery = deliverToken(context, 'email-confirmation', account, { to: newEmail, isNewEmail: true });
    await startMail(context, delivery);
    return { ok: true };
  } finally {
    if (!isSending) await reservation.refund();
  }
}
