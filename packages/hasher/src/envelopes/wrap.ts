// The wrapped text, as docs/stored-texts.md specifies it.
import type { Parsed } from '../formats/format.js';
import { parseArgon2, parseBcrypt, parsePbkdf2, parseScrypt } from '../formats/standard.js';
import type { Writable } from '../formats/writer.js';
import { digestOf } from '../recipes/algorithms/digests.js';
import { malformed, versionProblem, type Problem } from '../support/problem.js';

export const WRAPPED_MARK = '$scw$';
export const MAX_STORED_LENGTH = 8192;
const HEADER = `${WRAPPED_MARK}v=1`;

/** What a wrapped row keeps of the old one. */
export interface Remains {
  blanked: string;
  salt: string | undefined;
}

export interface Wrapped extends Remains {
  outer: Parsed;
}

/** The outer hash takes text of one length, which suits bcrypt too. */
export function outerPassword(oldDigest: Uint8Array): Buffer {
  return Buffer.from(digestOf('sha256', oldDigest).toString('base64'));
}

/** 24 bytes of digest, not 32, so that Identity V3 still fits 255 characters once peppered. */
export function outerDerivation(current: Writable): Writable {
  return current.algorithm === 'bcrypt' ? current : { ...current, length: 24 };
}

/** Escapes all but visible ASCII, then shortens runs, of which the blanked digest is one. */
function pack(field: string): string {
  const escaped = field
    .toWellFormed()
    .replace(/[^!-}]|[%|]/gu, (character) =>
      Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
    );
  return escaped.replace(/(.)\1{7,}/g, (run, character: string) => `~${character}${run.length}~`);
}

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

export function writeWrapped(outerHash: string, { blanked, salt }: Remains): string {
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
