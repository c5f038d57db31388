// Setting up, renewing and removing a second factor.
import { isAccountId, type AccountId } from '../account-id.js';
import type { Context } from '../context.js';
import { checkFields, isPassword, isToken } from '../input.js';
import { because, fail, failFor, type Failure, type Login } from '../results.js';
import { newFactor, uriOf, withNewRecoveryCodes, type Factor } from '../second-factor/codes.js';
import type { Account } from '../store/contract.js';
import { shownUser } from '../store/exposure.js';
import { hasSecondFactor, mayHoldKey, parseSharedFactor } from '../store/factor-text.js';
import { isLocked } from '../store/lockout.js';
import { accountOfToken, issueToken, noteIn } from '../tokens.js';
import { checkCode, type Outcome } from './check-code.js';
import { loginOf } from './login.js';
import { proveCurrentPassword } from './set-password.js';
import { storeFactor, vaultOf, type Next } from './store-factor.js';

export interface Proof {
  id: AccountId;
  currentPassword: string;
  code?: string;
}

export type WithCodes<User> = Login<User> & { recoveryCodes: string[] };

const isShared = ({ secondFactor }: Account<unknown>): boolean =>
  parseSharedFactor(secondFactor) !== undefined;

/** The password, and then a code if the account has a factor. Only `beginTotp` goes on without one. */
async function prove<User>(
  context: Context<User>,
  { id, currentPassword, code }: Proof,
  next?: (left: Factor) => Next,
): Promise<Outcome<User>> {
  const vault = vaultOf(context);
  const invalid = checkFields({ id: [id, isAccountId], currentPassword: [currentPassword, isPassword] });
  const verdict = invalid ?? (await proveCurrentPassword(context, id, currentPassword));
  if (!verdict.ok) return verdict;
  const { account } = verdict;
  if (!hasSecondFactor(account))
    return next ? because(fail('invalid-request'), { fault: 'This account has no second factor.' }) : verdict;
  return (
    checkFields({ code: [code, isToken] }) ??
    checkCode(context, { account, factor: vault.read(context, account), code: code as string }, next)
  );
}

export async function beginTotp<User>(
  context: Context<User>,
  proof: Proof,
): Promise<{ ok: true; secret: string; uri: string; token: string } | Failure> {
  const vault = vaultOf(context);
  await context.store.checkSecondFactorSupport('enrolment');
  const proved = await prove(context, proof);
  if (!proved.ok) return proved;
  const { account } = proved;
  // Whoever signed up with another person's address could otherwise keep its owner out after a reset.
  const canConfirm = context.sendToken && context.store.has('confirmEmail') && account.email;
  if (canConfirm && account.emailConfirmed === false && !hasSecondFactor(account))
    return fail('email-unconfirmed');

  const factor = newFactor();
  const uri = await uriOf(factor, vault.issuer, account.username ?? account.email ?? String(account.id));
  const token = issueToken(context, 'totp-enrolment', account, vault.write(context, account, factor));
  return { ok: true, secret: factor.key, uri, token };
}

/** Runs `change` with a way to give the factor new recovery codes, and adds those to its login. */
async function withCodes<User>(
  context: Context<User>,
  type: 'second-factor-enabled' | 'recovery-codes-renewed',
  change: (next: (left: Factor) => Next) => Promise<Outcome<User>>,
): Promise<WithCodes<User> | Failure> {
  let recoveryCodes: string[] = [];
  const outcome = await change((left) => {
    const renewed = withNewRecoveryCodes(left);
    recoveryCodes = renewed.recoveryCodes;
    return { factor: renewed.factor, endsSessions: true };
  });
  if (!outcome.ok) return outcome;
  context.emit({ type, id: outcome.account.id });
  return { ...loginOf(context, outcome.account), recoveryCodes };
}

export async function confirmTotp<User>(
  context: Context<User>,
  { id, token, code }: { id: AccountId; token: string; code: string },
): Promise<WithCodes<User> | Failure> {
  const vault = vaultOf(context);
  const invalid = checkFields({ id: [id, isAccountId], token: [token, isToken], code: [code, isToken] });
  if (invalid) return invalid;
  await context.store.checkSecondFactorSupport('enrolment');
  const account = await accountOfToken(context, 'totp-enrolment', token);
  if (!account || String(account.id) !== String(id) || isLocked(account)) return fail('invalid-token');
  const begun = vault.read(context, account, noteIn(token));
  const factor = begun && { ...begun, isShared: isShared(account) };
  return withCodes(context, 'second-factor-enabled', (next) =>
    checkCode(context, { account, factor, code, isNew: true }, next),
  );
}

export function renewRecoveryCodes<User>(
  context: Context<User>,
  proof: Proof,
): Promise<WithCodes<User> | Failure> {
  return withCodes(context, 'recovery-codes-renewed', (next) => prove(context, proof, next));
}

export async function removeSecondFactor<User>(
  context: Context<User>,
  proof: Proof,
): Promise<Login<User> | Failure> {
  const outcome = await prove(context, proof, () => ({ factor: null, endsSessions: true }));
  if (!outcome.ok) return outcome;
  context.emit({ type: 'second-factor-removed', id: outcome.account.id });
  return loginOf(context, outcome.account);
}

/** A write by the operator. It tries again if a login's own write came first. */
async function rewrite<User>(
  context: Context<User>,
  id: AccountId,
  plan: (account: Account<User>) => Next | Outcome<User>,
): Promise<Outcome<User>> {
  vaultOf(context);
  for (let round = 0; round < 3; round++) {
    const found = isAccountId(id) && (await context.store.findById(id));
    if (!found) return fail('invalid-request');
    const next = plan(found);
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
  const outcome = await rewrite(context, id, () => ({ factor: null, endsSessions: true }));
  if (!outcome.ok) return outcome;
  context.emit({ type: 'second-factor-removed', id: outcome.account.id });
  return { ok: true, user: shownUser(outcome.account) };
}

export async function reencryptSecondFactor<User>(
  context: Context<User>,
  { id }: { id: AccountId },
): Promise<{ ok: true } | Failure> {
  const outcome = await rewrite(context, id, (account) => {
    if (!mayHoldKey(account.secondFactor) || isShared(account)) return { ok: true, account };
    const factor = vaultOf(context).read(context, account);
    return factor ? { factor } : fail('invalid-request');
  });
  return outcome.ok ? { ok: true } : outcome;
}
