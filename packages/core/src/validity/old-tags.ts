// Tags of versions 1 and 2, which earlier releases issued. They are read, and never written.
import { hmacOf } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import type { Account } from '../store/contract.js';
import { mayHoldKey } from '../store/factor-text.js';
import { equalTexts, hashText, hasNoPassword, passwordState, secondFactorStateOf } from './credentials.js';
import type { CredentialChange } from './decision.js';
import { keyForHash, PUBLIC_KEY } from './tag-keys.js';

function digest(
  context: Context<unknown>,
  account: Account<unknown>,
  key: Uint8Array,
  ...more: string[]
): string {
  const covered = [
    'tag',
    context.scope ?? null,
    String(account.id),
    ...passwordState(context, account),
    ...more,
  ];
  return hmacOf('sha256', key, Buffer.from(JSON.stringify(covered))).toString('base64url');
}

export function compareOldTag(
  context: Context<unknown>,
  account: Account<unknown>,
  tag: string,
): CredentialChange {
  const [, mainPart = tag, hashPart] = /^(.+)\.([\w-]{16})$/.exec(tag) ?? [];
  const key = account.stamp ? PUBLIC_KEY : keyForHash(context, account);
  if (!equalTexts(mainPart, digest(context, account, key))) return 'changed';
  // The main part may cover only the stamp, which is not renewed when a password is locked or removed by hand.
  if (hasNoPassword(context, account)) return 'changed';
  // Those releases could check only a key in the account itself, so this session has given no code.
  const needsUnseenCode =
    secondFactorStateOf(context, account).length > 0 && !mayHoldKey(account.secondFactor);
  if (needsUnseenCode && !account.userShowsSecondFactor) return 'changed';

  // Version 2 also covers the hash. Once upgrades begin that is ignored, or the first would end the session.
  if (!hashPart || !account.stamp || context.options.upgrade !== false) return 'unchanged';
  const expected = digest(context, account, keyForHash(context, account), hashText(account)).slice(0, 16);
  return equalTexts(hashPart, expected) ? 'unchanged' : 'changed';
}
