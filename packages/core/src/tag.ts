import { randomBytes } from 'node:crypto';
import { equalBytes, hmacOf, invalidOption, stripPadding } from '@saltcellar/hasher/internal';
import type { Context } from './context.js';
import type { Account } from './store/contract.js';

const PUBLIC_KEY = Buffer.from('saltcellar tag');
const PROCESS_KEY = randomBytes(32);

/** What changes when the password does: the stamp, or in a table without one, the hash. */
export function passwordState({ stamp, hash }: Account<unknown>): string[] {
  return stamp
    ? ['stamp', typeof stamp === 'bigint' ? String(stamp) : stamp]
    : ['hash', stripPadding(typeof hash === 'string' ? hash : '')];
}

export function sameText(a: string, b: string): boolean {
  return equalBytes(Buffer.from(a), Buffer.from(b));
}

function keyFor({ hasher, tokenKey, emit }: Context<unknown>, account: Account<unknown>): Uint8Array {
  if (account.stamp || typeof account.hash !== 'string' || hasher.isSalted(account)) return PUBLIC_KEY;
  // Anyone could compute the tag of an unsalted row from a guess at the password, so it takes a secret.
  if (tokenKey) return tokenKey;
  const error = invalidOption(
    'A session is bound to an unsalted hash, so it holds only in this process. ' +
      'Give the store a `stamp`, or set `tokenSecret`.',
  );
  emit({ type: 'misconfigured', id: account.id, error });
  return PROCESS_KEY;
}

export function tagOf(context: Context<unknown>, account: Account<unknown>): string {
  const bound = JSON.stringify(['tag', context.scope ?? null, String(account.id), ...passwordState(account)]);
  return hmacOf('sha256', keyFor(context, account), Buffer.from(bound)).toString('base64url');
}
