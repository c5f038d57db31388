// An account's credentials are the three things that its sessions and tokens are bound to:
// - the stamp, a random text that Saltcellar renews whenever the password or the second factor changes;
// - the password hash, because the app's own code may change it and leave the stamp as it was;
// - the second factor's generation, a random part of its stored text that does the stamp's job without one.
import { equalBytes, stripPadding, type Lineage } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { generationOf } from '../second-factor/codec.js';
import type { Account } from '../store/contract.js';
import { isLocked } from '../store/lockout.js';
import type { ValidityFacts } from './decision.js';

export function equalTexts(a: string, b: string): boolean {
  return equalBytes(Buffer.from(a), Buffer.from(b));
}

export const hashText = ({ hash }: Account<unknown>): string =>
  stripPadding(typeof hash === 'string' ? hash : '');

/** What the hasher can tell of where the hash came from. Undefined if there is none, or it cannot be read. */
export function lineageOf(
  { hasher }: Context<unknown>,
  { hash, salt }: Account<unknown>,
): Lineage | undefined {
  return typeof hash === 'string' && typeof (salt ?? '') === 'string'
    ? hasher.lineage({ hash, salt })
    : undefined;
}

/** The stamp, or the hash if there is no stamp, and then the generation. Tokens and older tags cover this. */
export function passwordState(account: Account<unknown>): string[] {
  const { stamp } = account;
  const state = stamp
    ? ['stamp', typeof stamp === 'bigint' ? String(stamp) : stamp]
    : ['hash', hashText(account)];
  const generation = generationOf(account.secondFactor);
  return generation ? [...state, generation] : state;
}

export function statusOf(account: Account<unknown>): ValidityFacts['account'] {
  if (account.disabled) return 'disabled';
  return isLocked(account) ? 'locked' : 'active';
}
