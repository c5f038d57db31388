// Keeps a login in a token that the app signs, in place of a session.
import { invalidOption, isRecord } from '@saltcellar/hasher/internal';
import type { SessionRecord } from './sessions.js';
import { header, type WebRequest } from './transport.js';

/** The claims of an access token. */
export type BearerClaims = {
  /** The account's id. */
  sub: string;
  /** The login. It has a claim of its own, so that no other token signed with the same key counts as one. */
  saltcellar: SessionRecord;
};

/** Signs and checks access tokens. You choose the key and the lifetime. Nest's `JwtService` fits as it is. */
export interface Bearer {
  /** Returns a signed token that holds these claims. Give it an expiry. */
  sign(claims: BearerClaims): string | Promise<string>;
  /** Returns the claims that were signed, and throws for a token that is forged or has expired. */
  verify(token: string): unknown;
}

/** What a client is given for a login, with the `bearer` option and without `cookie`. */
export interface Tokens {
  /** The token to send as `Authorization: Bearer`. */
  accessToken?: string;
  /** With the `devices` option: the token to send to the `refresh` route, which gives the next pair. */
  refreshToken?: string;
}

/** The `bearer` options that have passed `selfTest`. */
const tested = new WeakSet<Bearer>();

/** The token in the request's `Authorization: Bearer` header. */
export const tokenIn = (request: WebRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(header(request, 'authorization') ?? '')?.[1];

/** The login that a token holds, or undefined if the token is forged, has expired or is not ours. */
export async function recordInToken(
  bearer: Bearer,
  token: string | undefined,
): Promise<SessionRecord | undefined> {
  try {
    const claims: unknown = token && (await bearer.verify(token));
    return isRecord(claims) && isRecord(claims.saltcellar)
      ? (claims.saltcellar as unknown as SessionRecord)
      : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Checks the app's `verify` for two common mistakes. If it does not return the claims, nobody stays signed in.
 * If it only decodes the token, anybody can write one.
 */
async function selfTest(bearer: Bearer, token: string, { tag }: SessionRecord): Promise<void> {
  if (typeof token !== 'string' || (await recordInToken(bearer, token))?.tag !== tag) {
    throw invalidOption(
      'bearer.verify(token) must give back the claims that bearer.sign was given. With jose, return `payload`.',
    );
  }
  const altered = `${token.slice(0, -4)}${token.at(-4) === 'A' ? 'B' : 'A'}${token.slice(-3)}`;
  if (await recordInToken(bearer, altered))
    throw invalidOption(
      'bearer.verify accepted an altered token. It must check the signature, not only decode.',
    );
  tested.add(bearer);
}

export async function issueAccessToken(bearer: Bearer, record: SessionRecord): Promise<string> {
  const token = await bearer.sign({ sub: String(record.id), saltcellar: record });
  if (!tested.has(bearer)) await selfTest(bearer, token, record);
  return token;
}
