// How a store with the option `oldSecondFactor` shows core the second factor that an old app keeps.
import { digestOf } from '@saltcellar/hasher/internal';
import type { Account, AccountId, StoreCall } from './contract.js';
import { parseRemoval } from './factor-text.js';
import type { TotpKey } from './totp-key.js';

export type OldFactor =
  /** The old app asks this account for no code. */
  | { status: 'off' }
  | { status: 'unreadable'; reason: string }
  | {
      status: 'on';
      /** One for each authenticator, newest first. */
      keys: [TotpKey, ...TotpKey[]];
      /** Those that the old app would still accept, in the clear. */
      recoveryCodes: string[];
      /** The account also has a kind that we cannot check, such as a security key. */
      hasOtherKinds: boolean;
      /** The store's own `secondFactorEnabled` column is set too. */
      isOwnFlagSet: boolean;
    };

/** The store's method is under a symbol because it is not public. Spreading a store copies it too. */
export const READ_OLD_FACTOR = Symbol.for('saltcellar.readOldFactor');

export type ReadOldFactor = (id: AccountId, call: StoreCall) => Promise<OldFactor>;

export const DIGEST_BYTES = 10;

/** Lets us recognise a key again without keeping it. */
export function fingerprintOf({ id }: Account<unknown>, key: string): string {
  const message = JSON.stringify(['old key', String(id), key]);
  return digestOf('sha256', Buffer.from(message)).toString('hex', 0, DIGEST_BYTES);
}

/** Whether the account needs a code only because of the old app, and its second factor was removed here. */
export function mayBeSwitchedOff({ secondFactorEnabled, secondFactor }: Account<unknown>): boolean {
  return Boolean(secondFactorEnabled) && parseRemoval(secondFactor)?.overridesOldApp === true;
}

/** A removal covers only the keys that it lists. Anything that the old app has gained since needs a code again. */
export function isSwitchedOff(account: Account<unknown>, old: OldFactor): boolean {
  if (old.status !== 'on' || old.hasOtherKinds || old.isOwnFlagSet) return false;
  const retiredKeys = parseRemoval(account.secondFactor)?.retiredKeys ?? [];
  return old.keys.every(({ key }) => retiredKeys.includes(fingerprintOf(account, key)));
}
