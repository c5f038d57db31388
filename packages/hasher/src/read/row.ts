// Reads a stored value by removing its layers in order: padding, pepper and wrapping. The formats parse what
// is left.
import { PEPPERED_PREFIX } from '../envelopes/pepper.js';
import { MAX_STORED_LENGTH, parseWrapped, WRAPPED_PREFIX } from '../envelopes/wrap.js';
import type { Parsed } from '../formats/format.js';
import { compareCost, isBelowOwasp } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import { stripPadding } from '../support/encoding.js';
import { invalidArgument } from '../support/errors.js';
import { isRecord } from '../support/options.js';
import { malformed, type Problem } from '../support/problem.js';
import { claimsOf, checkLimits, type Claims, type Reading } from './claims.js';

/** A stored hash, with its salt column if the table has one. No password matches a missing value. */
export type Stored =
  | string
  | {
      /** The value of the hash column. */
      hash: string | null | undefined;
      /** The value of the salt column, for a format that keeps its salt apart from its hash. */
      salt?: string | null | undefined;
    }
  | null
  | undefined;

/**
 * How strong a stored hash is.
 *
 * - `current`: as `current` writes it, or costlier.
 * - `outdated`: sound, and replaced at the next login.
 * - `weak`: below OWASP's minimum; `harden` wraps it.
 * - `wrapped`: a weak hash inside a current one.
 * - `unusable`: the account has no password.
 * - `malformed`: damaged, or past the cost limits.
 * - `unknown`: needs a `legacy` entry or a pepper key.
 */
export type Grade = 'current' | 'outdated' | 'weak' | 'wrapped' | 'unusable' | 'malformed' | 'unknown';

interface Unpeppered {
  /** The value without padding or pepper. */
  text: string;
  /** The pepper key that the value was encrypted with, if any. */
  keyId?: string;
}

export interface ReadableRow extends Unpeppered, Claims {
  state: 'readable';
  salt: string | undefined;
  /** For a wrapped row, the outer hash that must match. The readings then describe the blanked inner hash. */
  outer?: Parsed;
}

export interface UnreadableRow extends Partial<Unpeppered> {
  state: 'unreadable';
  problem: Problem;
}

export type Row = ReadableRow | UnreadableRow | { state: 'unusable' };

export function columnsOf(stored: Stored): { hash: string; salt: string | undefined } {
  const { hash, salt } = isRecord(stored) && 'hash' in stored ? stored : { hash: stored, salt: undefined };
  if (typeof (hash ?? '') !== 'string' || typeof (salt ?? '') !== 'string') {
    throw invalidArgument('The stored value', 'a string or { hash, salt } with strings');
  }
  return { hash: (hash as string | null) ?? '', salt: salt ?? undefined };
}

function readWrapped(opened: Unpeppered, saltColumn: string | undefined, settings: Settings): Row {
  const wrapped = parseWrapped(opened.text);
  if ('code' in wrapped) return { state: 'unreadable', ...opened, problem: wrapped };
  // A row that was wrapped without its salt still verifies, as long as the salt column has it.
  const { outer, blanked, salt = saltColumn } = wrapped;
  // Custom formats are left out. They do their own comparison, and would be given a blanked digest.
  const claims =
    checkLimits(outer, 'wrapped', settings) ??
    claimsOf({ text: blanked, salt }, { ...settings, customFormats: [] });
  if ('code' in claims) return { state: 'unreadable', ...opened, problem: { ...claims, format: 'wrapped' } };
  return { state: 'readable', ...opened, ...claims, salt, outer };
}

export function readRow(stored: Stored, settings: Settings): Row {
  const { hash, salt } = columnsOf(stored);
  const stripped = stripPadding(hash);
  if (stripped === '' || stripped === '*' || stripped.startsWith('!')) return { state: 'unusable' };
  if (Math.max(stripped.length, salt?.length ?? 0) > MAX_STORED_LENGTH) {
    return { state: 'unreadable', problem: malformed() };
  }

  const isPeppered = stripped.startsWith(PEPPERED_PREFIX);
  const opened: Unpeppered | Problem = isPeppered ? settings.pepper.open(stripped) : { text: stripped };
  if ('code' in opened) return { state: 'unreadable', problem: opened };
  if (opened.text.startsWith(WRAPPED_PREFIX)) return readWrapped(opened, salt, settings);

  const claims = claimsOf({ text: opened.text, salt, unstripped: isPeppered ? undefined : hash }, settings);
  if ('code' in claims) return { state: 'unreadable', ...opened, problem: claims };
  const { readings, customFormats, isAmbiguous } = claims;
  return {
    state: 'readable',
    text: opened.text,
    keyId: opened.keyId,
    readings,
    customFormats,
    isAmbiguous,
    salt,
  };
}

/** Whether the row is bcrypt with the prefix that PHP writes. */
export const hasPhpPrefix = ({ text }: ReadableRow): boolean => text.startsWith('$2y$');

/** Whether this is a hash that `current` wrote, or one that is at least as good. */
export function isCurrent(
  row: ReadableRow,
  { format, entry, derivation }: Reading,
  settings: Settings,
): boolean {
  if (entry || format !== settings.format) return false;
  // Laravel refuses a bcrypt hash with any other prefix, whatever its cost.
  if (settings.sharedWith === 'Laravel' && !hasPhpPrefix(row)) return false;
  if (derivation.algorithm === 'argon2' && (derivation.variant !== 'argon2id' || derivation.version !== 19))
    return false;
  const cost = compareCost(derivation, settings.current);
  return cost === 'equal' || (cost === 'more' && !settings.allowDowngrade);
}

/** The grade of the hash itself, ignoring its pepper. */
export function strengthOf(row: ReadableRow, settings: Settings): Grade {
  if (row.outer) return 'wrapped';
  if (row.readings.some((reading) => isCurrent(row, reading, settings))) return 'current';
  // A custom format counts as weak, because its strength is unknown.
  const isWeak =
    row.customFormats.length > 0 || row.readings.some(({ derivation }) => isBelowOwasp(derivation));
  return isWeak ? 'weak' : 'outdated';
}

export function inspectRow(row: Row, settings: Settings): { format?: string; grade: Grade } {
  if (row.state === 'unusable') return { grade: 'unusable' };
  if (row.state === 'unreadable') {
    const { format, grade } = row.problem;
    return format ? { format, grade } : { grade };
  }
  const strength = strengthOf(row, settings);
  const grade = strength === 'current' && row.keyId !== settings.pepper.currentId ? 'outdated' : strength;
  return { format: row.readings[0]?.format ?? row.customFormats[0]?.id, grade };
}
