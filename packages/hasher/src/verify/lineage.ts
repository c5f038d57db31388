// An upgrade (a rehash at login, or `harden`) must end no session, and a new password must end them all, even
// one that the app stored itself. Both replace the hash. To tell them apart, a rehash starts its salt with
// a few bytes that name the hash it came from, which a hash of a new password does not.
import { randomBytes } from 'node:crypto';
import type { Reading } from '../read/claims.js';
import { hasPhpPrefix, type Row } from '../read/row.js';
import { digestOf } from '../recipes/algorithms/digests.js';
import { kindOfRow } from './row-kind.js';
import { DJANGO_SALT_LENGTH } from './salts.js';

/** What is known about where a stored hash came from. */
export interface Lineage {
  /** The hash without its padding and pepper, so a change of pepper key leaves it as it is. */
  text: string;
  /** Its format and costs. Every upgrade changes them. */
  kind: string;
  /** The same for a hash and all its upgrades. Hashes without a salt of their own all have one origin. */
  origin: string;
  /**
   * The same for a hash and all its upgrades, and different for the next password. A hash without a salt of
   * its own has none until its first rehash, which draws a random one.
   */
  passwordId: string | undefined;
  /** An upgrade wrote this hash. */
  isUpgrade: boolean;
  /** `text` holds a random salt, so a digest of it cannot be used to test a guess at the password. */
  isSalted: boolean;
}

const UPGRADE_MARK = Buffer.from([0x5c, 0xa1]);
const UNSALTED_UPGRADE_MARK = Buffer.from([0x5c, 0xa2]);
const ORIGIN_BYTES = 4;
const PREFIX_BYTES = UPGRADE_MARK.length + ORIGIN_BYTES;
const MIN_SALT_BYTES = 8;
/** The libraries for these draw a new salt for each hash. */
const PASSWORD_HASHES = ['argon2', 'bcrypt'];
/** The salt of an upgrade to Django's format, which begins with the same prefix in hex. */
const DJANGO_UPGRADE_SALT = new RegExp(`^(5ca[12][0-9a-f]{${2 * ORIGIN_BYTES}})\\w{${DJANGO_SALT_LENGTH}}$`);

/** A salt column may hold something guessable, such as an email address, and a formula may give a constant. */
export function holdsItsSalt({ derivation, entry, usesSaltColumn }: Reading): boolean {
  const isElsewhere =
    entry?.format === 'formula' ? !/\{(hash\+)?salt/.test(entry.layout ?? '') : usesSaltColumn;
  return (!isElsewhere || 'standard' in derivation) && derivation.salt.length >= MIN_SALT_BYTES;
}

/** Some apps, such as ASP.NET Membership, keep an account's salt when its password changes. */
const mayReuseSalt = ({ entry, derivation }: Reading): boolean =>
  entry !== undefined && !('standard' in derivation) && !PASSWORD_HASHES.includes(derivation.algorithm);

/**
 * Empty for a row with no salt of its own. A wrapped row gives the salt of the hash inside it. An upgrade
 * to Django's format gives its prefix, decoded.
 */
function saltOf(row: Row): Buffer {
  const reading = row.state === 'readable' ? row.readings[0] : undefined;
  if (!reading || !holdsItsSalt(reading) || mayReuseSalt(reading)) return Buffer.alloc(0);
  const salt = Buffer.from(reading.derivation.salt);
  const hexPrefix = reading.format === 'django' ? DJANGO_UPGRADE_SALT.exec(salt.toString())?.[1] : undefined;
  return hexPrefix ? Buffer.from(hexPrefix, 'hex') : salt;
}

const startsWith = (salt: Buffer, mark: Buffer): boolean => salt.subarray(0, mark.length).equals(mark);
const afterMark = (salt: Buffer): Buffer => salt.subarray(UPGRADE_MARK.length, PREFIX_BYTES);
const isFromRehash = (salt: Buffer): boolean =>
  startsWith(salt, UPGRADE_MARK) || startsWith(salt, UNSALTED_UPGRADE_MARK);

/** It comes from the salt alone. Anything made from the old digest would help to guess the password. */
function originOf(salt: Buffer): Buffer {
  if (startsWith(salt, UPGRADE_MARK)) return afterMark(salt);
  const firstSalt = startsWith(salt, UNSALTED_UPGRADE_MARK) ? Buffer.alloc(0) : salt;
  return digestOf('sha256', firstSalt).subarray(0, ORIGIN_BYTES);
}

function passwordIdOf(salt: Buffer): string | undefined {
  if (salt.length === 0) return undefined;
  const drawnId = startsWith(salt, UNSALTED_UPGRADE_MARK) ? afterMark(salt).toString('hex') : '';
  return originOf(salt).toString('hex') + drawnId;
}

/** The start of the salt for a hash that replaces this row with the same password. */
export function saltPrefixFor(row: Row): Buffer {
  const salt = saltOf(row);
  if (isFromRehash(salt)) return salt.subarray(0, PREFIX_BYTES);
  if (salt.length === 0) return Buffer.concat([UNSALTED_UPGRADE_MARK, randomBytes(ORIGIN_BYTES)]);
  return Buffer.concat([UPGRADE_MARK, originOf(salt)]);
}

/** Undefined for a row that cannot be read or has no password. */
export function lineageOf(row: Row): Lineage | undefined {
  if (row.state !== 'readable') return undefined;
  const salt = saltOf(row);
  const isWrapped = row.outer !== undefined;
  return {
    text: row.text,
    // A rehash may keep the costs, as from Argon2i to Argon2id, or from bcrypt's `$2b$` to `$2y$`.
    kind: `${kindOfRow(row)}|${isFromRehash(salt)}${hasPhpPrefix(row) ? '|2y' : ''}`,
    origin: originOf(salt).toString('hex'),
    passwordId: passwordIdOf(salt),
    isUpgrade: isWrapped || isFromRehash(salt),
    isSalted: isWrapped || (row.readings.every(holdsItsSalt) && row.customFormats.length === 0),
  };
}
