// An account's credentials are the things that its sessions and tokens are bound to:
// - the stamp, a random text that Saltcellar renews when the password is changed, when a second factor is set
//   up or removed or gets new recovery codes, and in `endSessions`. Giving a code or changing the email address
//   renews neither the stamp nor a generation;
// - the password hash, because the app's own code may change it and leave the stamp as it was;
// - the second factor's generation, a random part of its stored text that does the stamp's job without one;
// - whether a login needs a code, because an old app or the app's own code may turn that on by a flag alone;
// - the device list's generation, which does the same for `endSessions`. A session that names a device is
//   bound to that device's place in the list instead.
import { digestOf, equalBytes, stripPadding, type Lineage } from '@saltcellar/hasher/internal';
import type { Context } from '../context.js';
import { parseDeviceList } from '../devices/list.js';
import { generationOf } from '../second-factor/codec.js';
import type { Account } from '../store/contract.js';
import { hasSecondFactor } from '../store/factor-text.js';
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

/** Null, a blank, or a value such as "!" that marks the password as locked or removed. */
export function hasNoPassword({ hasher }: Context<unknown>, account: Account<unknown>): boolean {
  return hasher.inspect(account).grade === 'unusable';
}

/**
 * A list that is empty unless the account has a second factor. It is also empty if the app asks for codes itself,
 * since that app decides which sessions have passed its check.
 */
export function secondFactorStateOf({ factorCodec }: Context<unknown>, account: Account<unknown>): string[] {
  const isLeftToApp = !factorCodec && account.appChecksSecondFactor;
  return hasSecondFactor(account) && !isLeftToApp ? ['second-factor'] : [];
}

/** The device list's generation, as a list that is empty while there is none. */
export function listGenerationOf({ options }: Context<unknown>, { devices }: Account<unknown>): string[] {
  if (devices === undefined && !options.devices) return [];
  // A list that cannot be read may have had a generation, so the sessions from before it must not match.
  const generation = parseDeviceList(devices)?.generation ?? 'unreadable';
  return generation === '' ? [] : ['devices', generation];
}

/** The credentials in the form that tokens and older tags cover. With a stamp, this leaves the hash out. */
export function passwordState(context: Context<unknown>, account: Account<unknown>): string[] {
  const { stamp } = account;
  const state = stamp
    ? ['stamp', typeof stamp === 'bigint' ? String(stamp) : stamp]
    : ['hash', hashText(account)];
  const generation = generationOf(account.secondFactor);
  return [...state, ...(generation ? [generation] : []), ...listGenerationOf(context, account)];
}

/** For the device list. When this changes, every session has ended; an upgrade that ends none leaves it alone. */
export function credentialsDigest(context: Context<unknown>, account: Account<unknown>): string {
  const { stamp, secondFactor } = account;
  const lineage = lineageOf(context, account);
  const hash = !stamp && lineage?.isSalted ? lineage.text : lineage?.passwordId;
  const covered = JSON.stringify([
    stamp ? String(stamp) : null,
    generationOf(secondFactor) || null,
    hash ?? null,
    ...secondFactorStateOf(context, account),
  ]);
  return digestOf('sha256', Buffer.from(covered)).toString('base64url', 0, 9);
}

export function statusOf(account: Account<unknown>): ValidityFacts['account'] {
  if (account.disabled) return 'disabled';
  return isLocked(account) ? 'locked' : 'active';
}
