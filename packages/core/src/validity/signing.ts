// Every token is `payload.signature`, signed with `tokenSecret`. Anyone who holds one can read its payload.
import { hmacOf, invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { equalTexts } from './credentials.js';
import type { ProofKind } from './decision.js';

export type Purpose = Exclude<ProofKind, 'session'> | 'refresh';

export type Signer = Pick<Context<unknown>, 'tokenKey' | 'scope'>;

/** The purpose and the tenant are signed too, so a token is useless for any other. */
export function sign({ tokenKey, scope }: Signer, purpose: Purpose, ...parts: unknown[]): string {
  if (!tokenKey) throw invalidOption('Reset and confirmation need the option `tokenSecret`.');
  const message = JSON.stringify([purpose, scope ?? null, ...parts]);
  return hmacOf('sha256', tokenKey, Buffer.from(message)).toString('base64url');
}

export function signPayload(context: Signer, purpose: Purpose, payload: unknown[]): string {
  const encoded = Buffer.from(JSON.stringify(payload)).toString('base64url');
  return `${encoded}.${sign(context, purpose, 'token', encoded)}`;
}

/** The payload, or undefined if the token was not signed here for this purpose. */
export function verifiedPayload(context: Signer, purpose: Purpose, token: string): unknown[] | undefined {
  const [encoded = ''] = token.split('.');
  if (!equalTexts(token, `${encoded}.${sign(context, purpose, 'token', encoded)}`)) return undefined;
  return JSON.parse(Buffer.from(encoded, 'base64url').toString()) as unknown[];
}
