// A tag is what a session or a bearer token holds besides the account's id: a digest of the account's
// credentials at login. docs/stored-texts.md specifies it. A tag is no secret and proves nothing by itself,
// so it must come from a server-side session or a signed token.
//
//   3.<hash>                                    for an account without a stamp
//   3.<hash>.<origin>.<kind>[.<replaced hash>]  for an account with one
//
// Every part covers the tenant, the id, the stamp, the generations and whether a code is needed, so a change
// to any of those matches no part. `origin` and `kind` serve to tell an upgrade of the hash from a new password. With the `devices`
// option, `~<device id>` follows.
import { randomUUID } from 'node:crypto';
import { hmacOf, type Lineage } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { generationOf } from '../second-factor/codec.js';
import type { Account } from '../store/contract.js';
import {
  equalTexts,
  hashText,
  hasNoPassword,
  lineageOf,
  listGenerationOf,
  secondFactorStateOf,
} from './credentials.js';
import { decideSessionAfterWrite, type CredentialChange, type ReadBackFacts } from './decision.js';
import { compareOldTag } from './old-tags.js';
import { hasRandomStamp, keyForHash, PUBLIC_KEY } from './tag-keys.js';

type MakePart = (name: string, value: unknown, key?: Uint8Array) => string;

/** Django marks an account without a password by "!" and 40 random characters. */
const RANDOM_MARKER = /^!(?![\da-f]+$)[a-z\d]{40}$/i;

function partMaker(
  context: Context<unknown>,
  account: Account<unknown>,
  device: string | undefined,
): MakePart {
  const { id, stamp, secondFactor } = account;
  const covered = [
    context.scope ?? null,
    String(id),
    stamp ? String(stamp) : null,
    generationOf(secondFactor) || null,
    ...secondFactorStateOf(context, account),
    ...(device === undefined ? listGenerationOf(context, account) : ['device', device]),
  ];
  return (name, value, key = PUBLIC_KEY) => {
    const message = JSON.stringify(['tag', 3, ...covered, name, value]);
    return hmacOf('sha256', key, Buffer.from(message)).toString('base64url', 0, 9);
  };
}

/** What stands in for the hash of an account that has no password, and so came in by `loginById`. */
function noPasswordState(account: Account<unknown>): unknown[] {
  const text = hashText(account);
  // A "!" may stand before an unsalted hash, of which the tag must reveal nothing.
  const marker = RANDOM_MARKER.test(text) ? text : text.slice(0, 1);
  // With neither a hash nor a random stamp, only the name tells this account from the next with its id.
  return [marker, hasRandomStamp(account) ? null : (account.username ?? account.email ?? null)];
}

function hashPart(
  part: MakePart,
  context: Context<unknown>,
  account: Account<unknown>,
  lineage: Lineage | undefined,
): string {
  // The lineage's text is the hash without its pepper, so a rotation of the pepper changes nothing.
  if (lineage && (lineage.isSalted || hasRandomStamp(account))) return part('hash', lineage.text);
  if (!lineage && hasNoPassword(context, account)) return part('no-password', noPasswordState(account));
  return part('hash', hashText(account), keyForHash(context, account));
}

export interface TagDetails {
  /** The hash that this login has just upgraded, which a replica may go on showing. */
  replacedHash?: string | undefined;
  device?: string | undefined;
}

export function tagOf(
  context: Context<unknown>,
  account: Account<unknown>,
  { replacedHash, device }: TagDetails = {},
): string {
  const part = partMaker(context, account, device);
  const lineage = lineageOf(context, account);
  const parts = ['3', hashPart(part, context, account, lineage)];
  // Without a stamp, only the exact hash is sure to show a change of password, so an upgrade is not forgiven.
  // Nor is it without a password id, because it could as well be the upgrade of another password.
  if (account.stamp && lineage?.passwordId) {
    parts.push(part('origin', lineage.passwordId), part('kind', lineage.kind));
    if (replacedHash !== undefined) {
      const before = { ...account, hash: replacedHash };
      // Without a lasting key this part holds in one process only, which is not worth a warning.
      const quiet = { ...context, emit: (): void => undefined };
      parts.push(hashPart(part, quiet, before, lineageOf(context, before)));
    }
  }
  return device === undefined ? parts.join('.') : `${parts.join('.')}~${device}`;
}

/** The id of the device that the tag names, if it names one. */
export const deviceIn = (tag: string): string | undefined => tag.split('~')[1];

/** How the account's credentials compare with those that the tag was made from. */
export function compareTag(
  context: Context<unknown>,
  account: Account<unknown>,
  tag: string,
): CredentialChange {
  if (!tag.startsWith('3.')) return compareOldTag(context, account, tag);
  const [parts = '', device] = tag.split('~');
  const [, hash = '', origin = '', kind = '', replacedHash = ''] = parts.split('.');
  const part = partMaker(context, account, device);
  const lineage = lineageOf(context, account);
  const present = hashPart(part, context, account, lineage);
  if (equalTexts(hash, present) || equalTexts(replacedHash, present)) return 'unchanged';

  // An upgrade marks the hash that it writes, keeps the origin, and always changes the format or its costs.
  if (!lineage?.isUpgrade || !lineage.passwordId) return 'changed';
  const hasSameOrigin = equalTexts(origin, part('origin', lineage.passwordId));
  const hasSameKind = equalTexts(kind, part('kind', lineage.kind));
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
