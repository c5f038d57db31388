// A token is `payload.signature`. The signature is checked before the store is asked anything; the
// payload's `state` then ties the token to the password and address that the account had at the time.
import { hmacOf, invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from './context.js';
import type { TokenKind } from './options.js';
import type { Account, AccountId } from './store/contract.js';
import { hashText, lineageOf, passwordState, sameText } from './tag.js';

type Purpose = TokenKind | 'second-factor' | 'totp-enrolment';
type Payload = [id: AccountId, expiresAt: number, state: string, version?: 2 | 3, note?: string];

const LIFETIME_MS: Record<Purpose, number> = {
  'password-reset': 3_600_000,
  'email-confirmation': 86_400_000,
  'second-factor': 300_000,
  'totp-enrolment': 900_000,
};

function requireTokenKey({ tokenKey }: Context<unknown>): Uint8Array {
  if (!tokenKey) throw invalidOption('Reset and confirmation need the option `tokenSecret`.');
  return tokenKey;
}

function sign(context: Context<unknown>, kind: Purpose, ...parts: unknown[]): string {
  const message = JSON.stringify([kind, context.scope ?? null, ...parts]);
  return hmacOf('sha256', requireTokenKey(context), Buffer.from(message)).toString('base64url');
}

function stateOf(
  context: Context<unknown>,
  kind: Purpose,
  account: Account<unknown>,
  ...more: string[]
): string {
  const bound = [String(account.id), account.email ?? null, ...passwordState(account), ...more];
  return sign(context, kind, 'state', ...bound).slice(0, 22);
}

/**
 * Another app that changes the password may leave the stamp, so the hash is covered too. Every code that is
 * accepted changes the second factor's text, which spends a token that covers it.
 */
function bindings(
  context: Context<unknown>,
  kind: Purpose,
  account: Account<unknown>,
  version = 1,
): string[] {
  if (version === 1) return [];
  if (kind === 'email-confirmation') return version === 2 ? [] : [lineageOf(context, account)?.origin ?? ''];
  return kind === 'password-reset' ? [hashText(account)] : [hashText(account), account.secondFactor ?? ''];
}

/** "!" and "*" say that the account must not have a password: it is locked, or signs in elsewhere. */
export function mayReset({ hash }: Account<unknown>): boolean {
  return !/^(!|\*[\s\0]*$)/.test(String(hash));
}

/** `note` is signed and readable. */
export function issueToken(
  context: Context<unknown>,
  kind: Purpose,
  account: Account<unknown>,
  ...note: [string] | []
): string {
  const state = stateOf(context, kind, account, ...bindings(context, kind, account, 3));
  const payload: Payload = [account.id, Date.now() + LIFETIME_MS[kind], state, 3, ...note];
  const encoded = Buffer.from(JSON.stringify(payload)).toString('base64url');
  return `${encoded}.${sign(context, kind, 'token', encoded)}`;
}

const payloadOf = (token: string): Payload =>
  JSON.parse(Buffer.from(token.slice(0, token.indexOf('.')), 'base64url').toString()) as Payload;

/** Only for a token that `accountOfToken` has accepted. */
export const noteIn = (token: string): string | undefined => payloadOf(token)[4];

/** The account that the token is still good for. Using a token changes the account, which spends it. */
export async function accountOfToken<User>(
  context: Context<User>,
  kind: Purpose,
  token: string,
): Promise<Account<User> | undefined> {
  const [encoded = ''] = token.split('.');
  if (!sameText(token, `${encoded}.${sign(context, kind, 'token', encoded)}`)) return undefined;
  const [id, expiresAt, state, version] = payloadOf(token);
  if (Date.now() >= expiresAt) return undefined;
  const account = await context.store.findById(id);
  if (!account || account.disabled || (kind === 'password-reset' && !mayReset(account))) return undefined;
  const expected = stateOf(context, kind, account, ...bindings(context, kind, account, version));
  return sameText(state, expected) ? account : undefined;
}
