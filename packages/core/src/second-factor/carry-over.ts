// Turns the second factor that an old app keeps into one of ours. While the old app still has it, our copy
// follows it, so that a key or a recovery code that was replaced or used there stops working here too.
import type { Account } from '../store/contract.js';
import { parseRemoval } from '../store/factor-text.js';
import { fingerprintOf, type OldFactor } from '../store/old-factor.js';
import type { TotpKey } from '../store/totp-key.js';
import { digestOfCode, newGeneration, type Factor, type OldAppLink } from './codes.js';

type ReadableOldFactor = Extract<OldFactor, { status: 'on' }>;

/** More would not fit in a column of 500 characters. Only django-otp can have more. */
const MAX_RECOVERY_CODES = 16;
const MAX_RETIRED_KEYS = 8;

const KEY_WAS_REMOVED =
  "The old app's authenticator key was removed here, and is never accepted again. Set up a new one there.";

/** After a removal, the old recovery codes stay dead. Nothing records which of them were used here. */
function firstLinkOf({ secondFactor }: Account<unknown>): OldAppLink {
  const retiredKeys = parseRemoval(secondFactor)?.retiredKeys ?? [];
  return { followsKey: true, followsCodes: retiredKeys.length === 0, usedCodes: [], retiredKeys };
}

/** We store the last step of one key only. For any other key, all steps up to that time count as used. */
function lastStepUsedHere(copy: TotpKey, { key, parameters }: TotpKey): number {
  if (key === copy.key && parameters.period === copy.parameters.period) return copy.lastStep;
  const lastSecond = copy.parameters.epoch + (copy.lastStep + 1) * copy.parameters.period - 1;
  return Math.floor((lastSecond - parameters.epoch) / parameters.period);
}

/** Splits the old app's recovery codes into those that are left and those that were used here. */
function splitRecoveryCodes(old: ReadableOldFactor, usedHere: string[]): { left: string[]; used: string[] } {
  const digests = old.recoveryCodes.map(digestOfCode);
  // A code that the old app has dropped cannot come back, unless all are gone because their device is switched off.
  const used = digests.length === 0 ? usedHere : usedHere.filter((digest) => digests.includes(digest));
  const left = digests.filter((digest) => !used.includes(digest));
  return { left: left.slice(0, Math.max(MAX_RECOVERY_CODES - used.length, 0)), used };
}

/** `copy` is what we stored at the last code, if anything. A string says why no code can be accepted. */
export function carryOver(account: Account<unknown>, old: ReadableOldFactor, copy?: Factor): Factor | string {
  const link = copy?.oldApp ?? firstLinkOf(account);
  const keys = old.keys
    .filter(({ key }) => !link.retiredKeys.includes(fingerprintOf(account, key)))
    .map((each) => ({ ...each, lastStep: Math.max(each.lastStep, copy ? lastStepUsedHere(copy, each) : 0) }));
  // Of several authenticators, the copy keeps the one that was last used here.
  const kept = keys.find(({ key }) => key === copy?.key) ?? keys[0];
  if (!kept) return KEY_WAS_REMOVED;

  const { left, used } = link.followsCodes
    ? splitRecoveryCodes(old, link.usedCodes)
    : { left: copy?.recoveryCodes ?? [], used: [] };
  // A new generation ends the sessions that were opened with a key which the old app has replaced.
  const isKeyReplaced = copy && kept.key !== copy.key;
  const generation = copy?.generation ?? parseRemoval(account.secondFactor)?.generation ?? '';
  return {
    ...kept,
    otherKeys: keys.filter((each) => each !== kept),
    recoveryCodes: left,
    isShared: false,
    generation: isKeyReplaced ? newGeneration() : generation,
    oldApp: { ...link, usedCodes: used },
  };
}

/** The old app's keys that must never work again once `stored` is replaced or removed, newest first. */
export function keysToRetire(
  account: Account<unknown>,
  stored: Factor | undefined,
  old: OldFactor,
): string[] {
  const present = old.status === 'on' ? old.keys.map(({ key }) => key) : [];
  const copied = stored?.oldApp?.followsKey ? [stored.key] : [];
  const earlier = (stored?.oldApp ?? firstLinkOf(account)).retiredKeys;
  const inUse = new Set([...present, ...copied].map((key) => fingerprintOf(account, key)));
  // Only keys that the old app has itself replaced since can fall off the end.
  return [...new Set([...inUse, ...earlier])].slice(0, Math.max(MAX_RETIRED_KEYS, inUse.size));
}
