// A token is `payload.signature`, and is used for a mailed link or for a step of the second factor. Nothing
// records that it was used: using it changes something that its digest covers, so it works only once.
// docs/stored-texts.md specifies it.
import { hmacOf, invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import type { Account, AccountId } from '../store/contract.js';
import { equalTexts, hashText, lineageOf, passwordState, statusOf } from './credentials.js';
import { decideValidity, type ProofKind } from './decision.js';

type Purpose = Exclude<ProofKind, 'session'>;
type Payload = [id: AccountId, expiresAt: number, digest: string, version?: 2 | 3, data?: string];

const VERSION = 3;
const LIFETIME_MS: Record<Purpose, number> = {
  'password-reset': 3_600_000,
  'email-confirmation': 86_400_000,
  'second-factor': 300_000,
  'totp-enrolment': 900_000,
};

/** The purpose and the tenant are signed too, so a token is useless for any other. */
function sign({ tokenKey, scope }: Context<unknown>, purpose: Purpose, ...parts: unknown[]): string {
  if (!tokenKey) throw invalidOption('Reset and confirmation need the option `tokenSecret`.');
  const message = JSON.stringify([purpose, scope ?? null, ...parts]);
  return hmacOf('sha256', tokenKey, Buffer.from(message)).toString('base64url');
}

/** What a token covers besides the id, the email address, the stamp and the second factor's generation. */
function alsoCovered(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  version: number,
): string[] {
  if (version === 1) return [];
  switch (purpose) {
    // The exact hash. A login that upgrades it shows that the user no longer needs the link.
    case 'password-reset':
      return [hashText(account)];
    // The hash's origin, which an upgrade keeps and a new password does not.
    case 'email-confirmation':
      return version === 2 ? [] : [lineageOf(context, account)?.origin ?? ''];
    // The second factor's whole text, which changes with every code that is accepted.
    default:
      return [hashText(account), account.secondFactor ?? ''];
  }
}

function digestOf(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  version: number,
): string {
  const covered = [
    String(account.id),
    account.email ?? null,
    ...passwordState(account),
    ...alsoCovered(context, purpose, account, version),
  ];
  return sign(context, purpose, 'state', ...covered).slice(0, 22);
}

/** A hash of "!" or "*" says that the account must not get a password: it is locked, or signs in elsewhere. */
export function mayReset({ hash }: Account<unknown>): boolean {
  return !/^(!|\*[\s\0]*$)/.test(String(hash));
}

/** `data` is signed with the token, and anyone who holds the token can read it. */
export function issueToken(
  context: Context<unknown>,
  purpose: Purpose,
  account: Account<unknown>,
  ...data: [string] | []
): string {
  const digest = digestOf(context, purpose, account, VERSION);
  const payload: Payload = [account.id, Date.now() + LIFETIME_MS[purpose], digest, VERSION, ...data];
  const encoded = Buffer.from(JSON.stringify(payload)).toString('base64url');
  return `${encoded}.${sign(context, purpose, 'token', encoded)}`;
}

const payloadOf = (token: string): Payload =>
  JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as Payload;

/** Call this only for a token that `accountOfToken` has accepted. */
export const dataIn = (token: string): string | undefined => payloadOf(token)[4];

/** The account for which the token is still valid. A forged or expired token costs no query. */
export async function accountOfToken<User>(
  context: Context<User>,
  purpose: Purpose,
  token: string,
): Promise<Account<User> | undefined> {
  const [encoded = ''] = token.split('.');
  if (!equalTexts(token, `${encoded}.${sign(context, purpose, 'token', encoded)}`)) return undefined;
  const [id, expiresAt, digest, version = 1] = payloadOf(token);
  if (Date.now() >= expiresAt) return undefined;

  const account = await context.store.findById(id);
  if (!account || (purpose === 'password-reset' && !mayReset(account))) return undefined;
  const isUnchanged = equalTexts(digest, digestOf(context, purpose, account, version));
  const validity = decideValidity({
    kind: purpose,
    account: statusOf(account),
    credentials: isUnchanged ? 'unchanged' : 'changed',
  });
  return validity === 'valid' ? account : undefined;
}
