// The tokens of mailed links and of the second factor's steps. Each holds a digest of the account as it was.
// Using one changes something that its digest covers, so it works only once. The exception is a confirmation
// link, which confirm-email.ts refuses once the address is confirmed. docs/stored-texts.md specifies them.
import type { Context } from '../context.js';
import type { Account, AccountId } from '../store/contract.js';
import {
  equalTexts,
  hashText,
  lineageOf,
  passwordState,
  secondFactorStateOf,
  statusOf,
} from './credentials.js';
import { decideValidity, type ProofKind } from './decision.js';
import { sign, signPayload, verifiedPayload } from './signing.js';

type Purpose = Exclude<ProofKind, 'session'>;
type Payload = [id: AccountId, expiresAt: number, digest: string, version?: 2 | 3, data?: string];
type TokenForm = { version: number; hasData: boolean };

const VERSION = 3;
const MAILED: Purpose[] = ['password-reset', 'email-confirmation'];
const DEFAULT_SECONDS: Record<Purpose, number> = {
  'password-reset': 3600,
  'email-confirmation': 86_400,
  'second-factor': 300,
  'totp-enrolment': 900,
};

/** What a token covers besides the id, the email address, the stamp and the generations. */
function alsoCovered(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  form: TokenForm,
): string[] {
  if (form.version === 1) return [];
  switch (purpose) {
    // The exact hash. A login that upgrades it shows that the user no longer needs the link.
    case 'password-reset':
      return [hashText(account)];
    // The hash's origin, which an upgrade keeps. A link that changes the email address covers the exact hash.
    case 'email-confirmation':
      if (form.hasData) return [hashText(account)];
      return form.version === 2 ? [] : [lineageOf(context, account)?.origin ?? ''];
    // The second factor's whole text, which changes with every code that is accepted.
    default:
      return [hashText(account), account.secondFactor ?? ''];
  }
}

function digestOf(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  form: TokenForm,
): string {
  const covered = [
    String(account.id),
    account.email ?? null,
    ...passwordState(context, account),
    ...alsoCovered(context, purpose, account, form),
    ...(form.version >= 3 && MAILED.includes(purpose) ? secondFactorStateOf(context, account) : []),
  ];
  return sign(context, purpose, 'state', ...covered).slice(0, 22);
}

/** A hash of "!" or "*" says that the account must not get a password: it is locked, or signs in elsewhere. */
export function mayReset({ hash }: Account<unknown>): boolean {
  return !/^(!|\*[\s\0]*$)/.test(String(hash));
}

function lifetimeMs({ options }: Context<unknown>, purpose: Purpose): number {
  const configured: Partial<Record<Purpose, number>> = options.tokenSeconds ?? {};
  return (configured[purpose] ?? DEFAULT_SECONDS[purpose]) * 1000;
}

/**
 * If an email address is changed and then changed back, the row is as it was, and older digests match again.
 * So the rate limiter remembers the time of each change.
 */
async function predatesEmailChange(
  context: Context<unknown>,
  account: Account<unknown>,
  issuedAt: number,
): Promise<boolean> {
  const changedAt = await context.throttle.lastEmailChange(context, account.id, account.email ?? null);
  return changedAt !== undefined && issuedAt <= changedAt;
}

/** A user who mistyped the new email address asks again. The link that went to a stranger must then stop working. */
async function predatesEmailRequest(
  context: Context<unknown>,
  account: Account<unknown>,
  issuedAt: number,
): Promise<boolean> {
  const requestedAt = await context.throttle.lastEmailRequest(context, account.id, account.email ?? null);
  return requestedAt !== undefined && issuedAt < requestedAt;
}

/** `data` is signed with the token, and anyone who holds the token can read it. */
export function issueToken(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  ...data: [string] | []
): string {
  const digest = digestOf(context, purpose, account, { version: VERSION, hasData: data.length > 0 });
  const expiresAt = Date.now() + lifetimeMs(context, purpose);
  const payload: Payload = [account.id, expiresAt, digest, VERSION, ...data];
  return signPayload(context, purpose, payload);
}

/** It checks no signature, so it is only for a token that was just issued or that `accountOfToken` accepted. */
const payloadOf = (token: string): Payload =>
  JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as Payload;

export const expiryOf = (token: string): Date => new Date(payloadOf(token)[1]);
export const dataIn = (token: string): string | undefined => payloadOf(token)[4];

/** The account for which the token is still valid. A forged or expired token costs no query. */
export async function accountOfToken<User>(
  context: Context<User>,
  purpose: Purpose,
  token: string,
): Promise<Account<User> | undefined> {
  const payload = verifiedPayload(context, purpose, token) as Payload | undefined;
  if (!payload) return undefined;
  const [id, expiresAt, digest, version = 1, data] = payload;
  if (Date.now() >= expiresAt) return undefined;

  const account = await context.store.findById(id);
  if (!account || (purpose === 'password-reset' && !mayReset(account))) return undefined;
  const expected = digestOf(context, purpose, account, { version, hasData: data !== undefined });
  const issuedAt = expiresAt - lifetimeMs(context, purpose);
  const changesEmail = purpose === 'email-confirmation' && data !== undefined;
  const isUnchanged =
    equalTexts(digest, expected) &&
    !(await predatesEmailChange(context, account, issuedAt)) &&
    !(changesEmail && (await predatesEmailRequest(context, account, issuedAt)));
  const validity = decideValidity({
    kind: purpose,
    account: statusOf(account),
    credentials: isUnchanged ? 'unchanged' : 'changed',
    isRevoked: false,
  });
  return validity === 'valid' ? account : undefined;
}
