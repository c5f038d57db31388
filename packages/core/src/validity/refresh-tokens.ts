// A refresh token holds its login's tag, so whatever ends that session ends the token too. It holds nothing
// random, so two requests that bring the same token are given the same next one.
import type { AccountId } from '../store/contract.js';
import { signPayload, verifiedPayload, type Signer } from './signing.js';

export interface RefreshClaims {
  id: AccountId;
  /** It names the device. */
  tag: string;
  counter: number;
}

const VERSION = 1;

export function refreshTokenOf(context: Signer, { id, tag, counter }: RefreshClaims): string {
  return signPayload(context, 'refresh', [VERSION, id, tag, counter]);
}

export function claimsOfRefreshToken(context: Signer, token: string): RefreshClaims | undefined {
  const [version, id, tag, counter] = verifiedPayload(context, 'refresh', token) ?? [];
  return version === VERSION ? ({ id, tag, counter } as RefreshClaims) : undefined;
}
