// A wrapped value is a strong (outer) hash of a weak (inner) hash's digest, stored with what is needed to
// compute that digest again. docs/stored-texts.md specifies the format.
import type { Parsed } from '../formats/format.js';
import { parseArgon2, parseBcrypt, parsePbkdf2, parseScrypt } from '../formats/standard.js';
import type { WritableDerivation } from '../formats/writer.js';
import { digestOf } from '../recipes/algorithms/digests.js';
import { malformed, versionProblem, type Problem } from '../support/problem.js';

export const WRAPPED_PREFIX = '$scw$';
export const MAX_STORED_LENGTH = 8192;
const HEADER = `${WRAPPED_PREFIX}v=1`;

/** What a wrapped value keeps of the inner hash: its text with the digest blanked, and its salt column. */
export interface InnerHash {
  blanked: string;
  salt: string | undefined;
}

export interface Wrapped extends InnerHash {
  outer: Parsed;
}

/** The input of the outer hash. It is text of a fixed length, so that bcrypt can be the outer hash too. */
export function outerPassword(oldDigest: Uint8Array): Buffer {
  return Buffer.from(digestOf('sha256', oldDigest).toString('base64'));
}

/**
 * The outer digest has 24 bytes, not 32, so that a wrapped and peppered Identity V3 hash fits 255 characters.
 */
export function outerDerivation(current: WritableDerivation): WritableDerivation {
  return current.algorithm === 'bcrypt' ? current : { ...current, length: 24 };
}

/**
 * Percent-encodes everything except visible ASCII, and then compresses runs of one character, such as the
 * blanked digest.
 */
function pack(field: string): string {
  const escaped = field
    .toWellFormed()
    .replace(/[^!-}]|[%|]/gu, (character) =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  return escaped.replace(/(.)\1{7,}/g, (run, character: string) => `~${character}${run.length}~`);
}

/**
 * Reverses `pack`. Returns undefined if the field is damaged, or would expand past the longest stored value.
 */
function unpack(field: string): string | undefined {
  let length = field.length;
  const expanded = field.replace(/~(.)(\d{1,4})~/g, (_, character: string, count: string) => {
    length += Number(count);
    return length > MAX_STORED_LENGTH ? '~' : character.repeat(Number(count));
  });
  try {
    return expanded.includes('~') ? undefined : decodeURIComponent(expanded);
  } catch {
    return undefined;
  }
}

export function writeWrapped(outerHash: string, { blanked, salt }: InnerHash): string {
  return [HEADER + outerHash, pack(blanked), ...(salt === undefined ? [] : [pack(salt)])].join('|');
}

export function parseWrapped(text: string): Wrapped | Problem {
  const problem = versionProblem(text, 'wrapped');
  if (problem) return problem;
  const [hash = '', ...packed] = text.slice(HEADER.length).split('|');
  const outer = parseArgon2(hash) ?? parseScrypt(hash) ?? parsePbkdf2(hash) ?? parseBcrypt(hash);
  const fields = packed.length > 2 ? [] : packed.map(unpack);
  const [blanked, salt] = fields;
  if (typeof outer !== 'object' || !blanked || fields.includes(undefined)) return malformed('wrapped');
  return { outer, blanked, salt };
}
