// A tag is what a session or a bearer token holds besides the account's id: a digest of the account's
// credentials at login. docs/stored-texts.md specifies it.
//
//   3.<hash>                                    for an account without a stamp
//   3.<hash>.<origin>.<kind>[.<replaced hash>]  for an account with one
//
// Every part covers the tenant, the id, the stamp and the second factor's generation, so a change to any of
// those matches no part. `origin` and `kind` serve to tell an upgrade of the hash from a new password.
import { randomUUID } from 'node:crypto';
import { hmacOf, type Lineage } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { generationOf } from '../second-factor/codec.js';
import type { Account } from '../store/contract.js';
import { equalTexts, hashText, lineageOf } from './credentials.js';
import { decideSessionAfterWrite, type CredentialChange, type ReadBackFacts } from './decision.js';
import { compareOldTag } from './old-tags.js';
import { hasRandomStamp, keyForHash, PUBLIC_KEY } from './tag-keys.js';

function part(
  { scope }: Context<unknown>,
  account: Account<unknown>,
  value: [name: string, value: string],
  key: Uint8Array = PUBLIC_KEY,
): string {
  const { id, stamp, secondFactor } = account;
  const covered = [
    scope ?? null,
    String(id),
    stamp ? String(stamp) : null,
    generationOf(secondFactor) || null,
  ];
  const message = JSON.stringify(['tag', 3, ...covered, ...value]);
  return hmacOf('sha256', key, Buffer.from(message)).toString('base64url', 0, 9);
}

function hashPart(
  context: Context<unknown>,
  account: Account<unknown>,
  lineage: Lineage | undefined,
): string {
  // The lineage's text is the hash without its pepper, so a rotation of the pepper changes nothing.
  if (lineage && (lineage.isSalted || hasRandomStamp(account)))
    return part(context, account, ['hash', lineage.text]);
  return part(context, account, ['hash', hashText(account)], keyForHash(context, account));
}

/** `replacedHash` is the one that this login has just upgraded, which a replica may go on showing. */
export function tagOf(context: Context<unknown>, account: Account<unknown>, replacedHash?: string): string {
  const lineage = lineageOf(context, account);
  const parts = ['3', hashPart(context, account, lineage)];
  // Without a stamp, only the exact hash is sure to show a change of password, so an upgrade is not forgiven.
  if (!account.stamp || !lineage) return parts.join('.');
  parts.push(
    part(context, account, ['origin', lineage.origin]),
    part(context, account, ['kind', lineage.kind]),
  );
  if (replacedHash !== undefined) {
    const before = { ...account, hash: replacedHash };
    // Without a lasting key this part holds in one process only, which is not worth a warning.
    parts.push(hashPart({ ...context, emit: () => undefined }, before, lineageOf(context, before)));
  }
  return parts.join('.');
}

/** How the account's credentials compare with those that the tag was made from. */
export function compareTag(
  context: Context<unknown>,
  account: Account<unknown>,
  tag: string,
): CredentialChange {
  if (!tag.startsWith('3.')) return compareOldTag(context, account, tag);
  const [, hash = '', origin = '', kind = '', replacedHash = ''] = tag.split('.');
  const lineage = lineageOf(context, account);
  const present = hashPart(context, account, lineage);
  if (equalTexts(hash, present) || equalTexts(replacedHash, present)) return 'unchanged';

  // An upgrade marks the hash that it writes, keeps the origin, and always changes the format or its costs.
  if (!lineage?.isUpgrade) return 'changed';
  const hasSameOrigin = equalTexts(origin, part(context, account, ['origin', lineage.origin]));
  const hasSameKind = equalTexts(kind, part(context, account, ['kind', lineage.kind]));
  return hasSameOrigin && !hasSameKind ? 'upgraded' : 'changed';
}

/** A tag that is made from this account never matches the real one. */
export const withEndedSession = <User>(account: Account<User>): Account<User> => ({
  ...account,
  stamp: randomUUID(),
});

/** The account from which to make the new tag of a user who has just changed a credential. */
export function accountAfterWrite<User>(
  written: Account<User>,
  readBack: Account<User> | undefined,
  facts: Omit<ReadBackFacts, 'wasRead'>,
): Account<User> {
  const outcome = decideSessionAfterWrite({ wasRead: readBack !== undefined, ...facts });
  if (outcome === 'ended') return withEndedSession(written);
  return outcome === 'from-row' && readBack ? readBack : written;
}
