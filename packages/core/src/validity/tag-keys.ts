// A tag may end up where its user can read it, as in a JWT. It must not help anyone to guess the password.
import { randomBytes } from 'node:crypto';
import { invalidOption } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import type { Account } from '../store/contract.js';

/** Enough wherever the digest covers something random that a reader of the tag does not know. */
export const PUBLIC_KEY: Uint8Array = Buffer.from('saltcellar tag');
const PROCESS_KEY = randomBytes(32);

/** A UUID or ASP.NET's base32, as opposed to a counter or a time. */
export function hasRandomStamp({ stamp }: Account<unknown>): boolean {
  return /^(?=.*[a-z])[\w+/=-]{16,}$/i.test(String(stamp));
}

/** The key for a digest that covers the hash. */
export function keyForHash(
  { hasher, tokenKey, emit }: Context<unknown>,
  account: Account<unknown>,
): Uint8Array {
  if (typeof account.hash !== 'string' || hasher.isSalted(account) || hasRandomStamp(account))
    return PUBLIC_KEY;
  // Anyone could compute the tag of an unsalted hash from a guess at the password, so this takes a secret.
  if (tokenKey) return tokenKey;
  const error = invalidOption(
    'A session is bound to an unsalted hash, so it holds only in this process. ' +
      'Give the store a random `stamp`, or set `tokenSecret`.',
  );
  emit({ type: 'misconfigured', id: account.id, error });
  return PROCESS_KEY;
}
