// Keeps a login in a token that the app signs, in place of a session.
import { invalidOption, isRecord } from '@saltcellar/hasher/internal';
import type { SessionRecord } from './sessions.js';
import { header, type WebRequest } from './transport.js';

/** A claim of our own, so that no other token under the same key passes for a login. */
export type BearerClaims = { sub: string; saltcellar: SessionRecord };

/** Signs and checks access tokens. Keys and lifetime are yours. Nest's `JwtService` fits as it is. */
export interface Bearer {
  sign(claims: BearerClaims): string | Promise<string>;
  /** Gives the claims that were signed, and throws for a token that is forged or has expired. */
  verify(token: string): unknown;
}

const proved = new WeakSet<Bearer>();

export const tokenIn = (request: WebRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(header(request, 'authorization') ?? '')?.[1];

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

/** One mistake would know nobody after a login, and the other would let anybody write a token. */
async function prove(bearer: Bearer, token: string, { tag }: SessionRecord): Promise<void> {
  if (typeof token !== 'string' || (await recordInToken(bearer, token))?.tag !== tag) {
    throw invalidOption(
      'bearer.verify(token) must give back the claims that bearer.sign was given. With jose, return `payload`.',
    );
  }
  const forged = `${token.slice(0, -4)}${token.at(-4) === 'A' ? 'B' : 'A'}${token.slice(-3)}`;
  if (await recordInToken(bearer, forged))
    throw invalidOption(
      'bearer.verify accepted an altered token. It must check the signature, not only decode.',
    );
  proved.add(bearer);
}

export async function issueAccessToken(bearer: Bearer, record: SessionRecord): Promise<string> {
  const token = await bearer.sign({ sub: String(record.id), saltcellar: record });
  if (!proved.has(bearer)) await prove(bearer, token, record);
  return token;
}
