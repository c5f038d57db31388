// What a store must know of `Account.secondFactor`.
import { isRecord, stripPadding } from '@saltcellar/hasher/internal';
import type { Account } from './contract.js';

/** A second factor that another app reads too, and so is kept in the clear. Each field is as stored. */
export interface SharedFactor {
  key: string | null;
  /** Joined by semicolons. */
  recoveryCodes: string | null;
  lastStep: string | null;
  /** Only for an account without a stamp. It changes whenever sessions must end, and outlasts a removal. */
  generation?: string | undefined;
}

/** The text in which such a store hands a factor to core, and gets it back. It is never stored. */
export const sharedFactorText = ({ key, recoveryCodes, lastStep, generation }: SharedFactor): string =>
  `shared:${JSON.stringify({ key, recoveryCodes, lastStep, generation })}`;

export function parseSharedFactor(text: string | null | undefined): SharedFactor | undefined {
  if (typeof text !== 'string' || !text.startsWith('shared:')) return undefined;
  try {
    const fields: unknown = JSON.parse(text.slice('shared:'.length));
    const isWhole =
      isRecord(fields) &&
      ['undefined', 'string'].includes(typeof fields.generation) &&
      ['key', 'recoveryCodes', 'lastStep'].every(
        (name) => fields[name] === null || typeof fields[name] === 'string',
      );
    return isWhole ? (fields as unknown as SharedFactor) : undefined;
  } catch {
    return undefined;
  }
}

/** What stays in the column when a second factor is removed, if null would not say enough. */
export interface Removal {
  generation: string;
  /** The fingerprints of an old app's keys, which must never be accepted again. */
  retiredKeys: string[];
  /** The old app still asks for those keys, and we do not. */
  overridesOldApp: boolean;
}

const REMOVAL = /^\$scf\$v=2\$([\w-]{8})\$removed$/;
const REMOVAL_WITH_KEYS = /^\$scf\$v=3\$([\w-]{8})\$(removed|off)\$([\da-f]{20}(?:\.[\da-f]{20})*)$/;
/** The start of a text that was written beside an old app, whose flag we never set. */
const ON_WITHOUT_FLAG = /^\$scf\$v=3\$[\w-]*\$on\$/;

export function removalText({ generation, retiredKeys, overridesOldApp }: Removal): string {
  if (retiredKeys.length === 0) return `$scf$v=2$${generation}$removed`;
  return `$scf$v=3$${generation}$${overridesOldApp ? 'off' : 'removed'}$${retiredKeys.join('.')}`;
}

/** Undefined for any other value. */
export function parseRemoval(text: unknown): Removal | undefined {
  if (typeof text !== 'string') return undefined;
  const unpadded = stripPadding(text);
  const [, generation, state, keys] = REMOVAL.exec(unpadded) ?? REMOVAL_WITH_KEYS.exec(unpadded) ?? [];
  if (generation === undefined) return undefined;
  return { generation, retiredKeys: keys?.split('.') ?? [], overridesOldApp: state === 'off' };
}

/** Whether the value may hold a key. One that cannot be understood says yes. */
export function mayHoldKey(text: Account<unknown>['secondFactor']): boolean {
  if (typeof text !== 'string') return Boolean(text);
  return text.trim() !== '' && !parseRemoval(text) && parseSharedFactor(text)?.key !== null;
}

/**
 * Whether the password alone is not enough. The store's flag decides, if it gives one. Without a flag, anything
 * in `secondFactor` means yes, except a blank or the record of a removal. A text that was written beside an old
 * app means yes whatever the flag says, so that taking `oldSecondFactor` away cannot switch it off.
 */
export function hasSecondFactor({ secondFactorEnabled, secondFactor }: Account<unknown>): boolean {
  if (typeof secondFactor === 'string' && ON_WITHOUT_FLAG.test(secondFactor)) return true;
  return Boolean(secondFactorEnabled ?? (parseSharedFactor(secondFactor) || mayHoldKey(secondFactor)));
}
