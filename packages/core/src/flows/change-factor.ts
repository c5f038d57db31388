// Setting up, renewing and removing a second factor.
import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isPassword, isToken } from '../input.js';
import { because, fail, failFor, type Failure, type Login } from '../results.js';
import { newFactor, uriOf, withNewRecoveryCodes, type Factor } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';
import { publicUserOf } from '../store/exposure.js';
import { hasSecondFactor, mayHoldKey, parseSharedFactor } from '../store/factor-text.js';
import { accountOfToken, issueToken, dataIn } from '../validity/tokens.js';
import { checkCode, type Outcome } from './check-code.js';
import { checkCurrentPassword } from './check-password.js';
import { issueLoginAfterWrite } from './issue-login.js';
import { linkForNewKey, readFactor, reportIfUnreadable, requireFactorCodec } from './read-factor.js';
import { storeFactor, type FactorUpdate } from './store-factor.js';

/** What a signed-in user gives again before a change to the account. */
export interface Proof {
  id: AccountId;
  currentPassword: string;
  /** From the authenticator, or a recovery code. It is needed if the account has a second factor. */
  code?: string;
}

export type WithCodes<User> = Login<User> & { recoveryCodes: string[] };

const isShared = ({ secondFactor }: Account<unknown>): boolean =>
  parseSharedFactor(secondFactor) !== undefined;

/** Checks the password, and then a code if the account has a second factor. With `next`, it must have one. */
export async function reauthenticate<User>(
  context: Context<User>,
  { id, currentPassword, code }: Proof,
  next?: (remaining: Factor) => FactorUpdate,
): Promise<Outcome<User>> {
  requireFactorCodec(context);
  const invalid = checkFields({ id: [id, isAccountId], currentPassword: [currentPassword, isPassword] });
  const checked = invalid ?? (await checkCurrentPassword(context, id, currentPassword));
  if (!checked.ok) return checked;
  const { account } = checked;
  if (!hasSecondFactor(account))
    return next ? because(fail('invalid-request'), { fault: 'This account has no second factor.' }) : checked;
  return (
    checkFields({ code: [code, isToken] }) ??
    checkCode(context, { account, factor: await readFactor(context, account), code: code as string }, next)
  );
}

export async function beginTotp<User>(
  context: Context<User>,
  proof: Proof,
): Promise<{ ok: true; secret: string; uri: string; token: string } | Failure> {
  const factorCodec = requireFactorCodec(context);
  await context.store.checkSecondFactorSupport('enrolment');
  const proved = await reauthenticate(context, proof);
  if (!proved.ok) return proved;
  const { account } = proved;
  // Someone who signed up with another person's email address could otherwise keep its owner out for good.
  const canConfirm = context.sendToken && context.store.has('confirmEmail') && account.email;
  if (canConfirm && account.emailConfirmed === false && !hasSecondFactor(account))
    return fail('email-unconfirmed');

  const factor = newFactor();
  const uri = await uriOf(
    factor,
    factorCodec.issuer,
    account.username ?? account.email ?? String(account.id),
  );
  const token = issueToken(context, 'totp-enrolment', account, factorCodec.write(context, account, factor));
  return { ok: true, secret: factor.key, uri, token };
}

/** Runs `change` with a way to give the factor new recovery codes, and adds those to its login. */
async function withRecoveryCodes<User>(
  context: Context<User>,
  type: 'second-factor-enabled' | 'recovery-codes-renewed',
  change: (next: (remaining: Factor) => FactorUpdate) => Promise<Outcome<User>>,
): Promise<WithCodes<User> | Failure> {
  let recoveryCodes: string[] = [];
  const outcome = await change((remaining) => {
    const renewed = withNewRecoveryCodes(remaining);
    recoveryCodes = renewed.recoveryCodes;
    return { factor: renewed.factor, endsSessions: true };
  });
  if (!outcome.ok) return outcome;
  context.emit({ type, id: outcome.account.id });
  return { ...(await issueLoginAfterWrite(context, outcome.account)), recoveryCodes };
}

export async function confirmTotp<User>(
  context: Context<User>,
  { id, token, code }: { id: AccountId; token: string; code: string },
): Promise<WithCodes<User> | Failure> {
  const factorCodec = requireFactorCodec(context);
  const invalid = checkFields({ id: [id, isAccountId], token: [token, isToken], code: [code, isToken] });
  if (invalid) return invalid;
  await context.store.checkSecondFactorSupport('enrolment');
  const account = await accountOfToken(context, 'totp-enrolment', token);
  if (!account || String(account.id) !== String(id)) return fail('invalid-token');
  const begun = reportIfUnreadable(context, account, factorCodec.open(context, account, dataIn(token)));
  const oldApp = await linkForNewKey(context, account);
  const factor = begun && { ...begun, isShared: isShared(account), oldApp };
  return withRecoveryCodes(context, 'second-factor-enabled', (next) =>
    checkCode(context, { account, factor, code, isNew: true }, next),
  );
}

export function renewRecoveryCodes<User>(
  context: Context<User>,
  proof: Proof,
): Promise<WithCodes<User> | Failure> {
  return withRecoveryCodes(context, 'recovery-codes-renewed', (next) => reauthenticate(context, proof, next));
}

export async function removeSecondFactor<User>(
  context: Context<User>,
  proof: Proof,
): Promise<Login<User> | Failure> {
  const outcome = await reauthenticate(context, proof, () => ({ factor: null, endsSessions: true }));
  if (!outcome.ok) return outcome;
  context.emit({ type: 'second-factor-removed', id: outcome.account.id });
  return issueLoginAfterWrite(context, outcome.account);
}

/** A write that needs no proof from the user. It tries again if a login's own write came first. */
async function updateAsOperator<User>(
  context: Context<User>,
  id: AccountId,
  plan: (account: Account<User>) => Promise<FactorUpdate | Outcome<User>>,
): Promise<Outcome<User>> {
  requireFactorCodec(context);
  for (let round = 0; round < 3; round++) {
    const found = isAccountId(id) && (await context.store.findById(id));
    if (!found) return fail('invalid-request');
    const next = await plan(found);
    if ('ok' in next) return next;
    const account = await storeFactor(context, found, next);
    if (account) return { ok: true, account };
  }
  return failFor('busy', 0);
}

export async function clearSecondFactor<User>(
  context: Context<User>,
  { id }: { id: AccountId },
): Promise<{ ok: true; user: User } | Failure> {
  const outcome = await updateAsOperator(context, id, async () => ({ factor: null, endsSessions: true }));
  if (!outcome.ok) return outcome;
  context.emit({ type: 'second-factor-removed', id: outcome.account.id });
  return { ok: true, user: publicUserOf(outcome.account) };
}

export async function reencryptSecondFactor<User>(
  context: Context<User>,
  { id }: { id: AccountId },
): Promise<{ ok: true } | Failure> {
  const outcome = await updateAsOperator(context, id, async (account) => {
    const mayBeInOldApp = context.store.readsOldFactors && hasSecondFactor(account);
    const hasKey = mayHoldKey(account.secondFactor) || mayBeInOldApp;
    if (!hasKey || isShared(account)) return { ok: true, account };
    const factor = await readFactor(context, account);
    return factor ? { factor } : fail('invalid-request');
  });
  return outcome.ok ? { ok: true } : outcome;
}
