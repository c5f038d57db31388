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

const REMOVAL = /^\$scf\$v=2\$([\w-]{8})\$removed$/;

/** What stays in the column of an account without a stamp when its second factor is removed. */
export const removalText = (generation: string): string => `$scf$v=2$${generation}$removed`;

/** The generation in such a text. Undefined for any other value. */
export function generationOfRemoval(text: unknown): string | undefined {
  return typeof text === 'string' ? REMOVAL.exec(stripPadding(text))?.[1] : undefined;
}

/** Whether the value may hold a key. One that cannot be understood says yes. */
export function mayHoldKey(text: Account<unknown>['secondFactor']): boolean {
  if (typeof text !== 'string') return Boolean(text);
  return text.trim() !== '' && !generationOfRemoval(text) && parseSharedFactor(text)?.key !== null;
}

/**
 * Whether the password alone is not enough. The store's flag decides, if it gives one. Without a flag, anything
 * in `secondFactor` means yes, except a blank or the record of a removal.
 */
export function hasSecondFactor({ secondFactorEnabled, secondFactor }: Account<unknown>): boolean {
  return Boolean(secondFactorEnabled ?? (parseSharedFactor(secondFactor) || mayHoldKey(secondFactor)));
}
