import { DIGEST_ALGORITHMS, digestLength, type DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Limits } from '../recipes/costs.js';
import type { Derivation, Digest, Recipe, Spelling } from '../recipes/recipe.js';
import { fromBase64, fromHex } from '../support/encoding.js';
import { is, type Rule, type Schema } from '../support/options.js';
import type { FormatId, FormatOptions } from './entries.js';

export interface Parsed extends Recipe {
  digest: Uint8Array;
  /** The same text with a constant in place of the digest. It must parse to the same recipe. */
  blanked: string;
  usesSaltColumn?: boolean;
  /** The stored text is the password itself. */
  clearText?: string;
}

/** The value bears this format's mark, but cannot be read. */
export const DAMAGED = 'damaged';

/** Nothing means that the value is not in this format. */
export type Claim = Parsed | typeof DAMAGED | undefined;

/** A format is a parser and nothing else. */
export interface Format<Options> {
  options: Schema<Options>;
  /** Reads the values that name themselves. They need no `legacy` entry. */
  parse?(text: string): Claim;
  /** Reads what a `legacy` entry adds. Without it, an entry claims what `parse` does. */
  parseListed?(text: string, options: Options, salt: string | undefined): Claim;
  /** In place of `parseListed`, for an entry that has work to do, or faults to find, at start-up. */
  prepare?(options: Options, where: string, limits: Required<Limits>): Parse;
}

export type Parse = (text: string, salt: string | undefined) => Claim;

export type Formats<Id extends FormatId> = { [Each in Id]: Format<FormatOptions[Each]> };

export const AS_TYPED: Spelling[] = [{}];
export const NO_SALT: Uint8Array = new Uint8Array(0);
export const isDigestName: Rule = is.oneOf(...DIGEST_ALGORITHMS);

/** A run of bytes that ends with the digest, and the way back to text. */
export interface Blob {
  bytes: Buffer;
  /** The text with the bytes from `start` up to `end` blanked. */
  blank(start?: number, end?: number): string;
}

function blob(bytes: Buffer | undefined, encoding: 'hex' | 'base64'): Blob | undefined {
  // Ones, not zeros: in base64 zeros are all "A", which would read as hex.
  return (
    bytes && { bytes, blank: (start, end) => Buffer.from(bytes).fill(0xff, start, end).toString(encoding) }
  );
}

export const hexBlob = (text: string): Blob | undefined => blob(fromHex(text), 'hex');
export const base64Blob = (text: string): Blob | undefined => blob(fromBase64(text), 'base64');
/** Hex is valid base64 too, so it is tested first. */
export const anyBlob = (text: string): Blob | undefined => hexBlob(text) ?? base64Blob(text);

/** A value that ends with its digest, after `head`. */
export function endingIn(
  head: string,
  digest: Blob | undefined,
  derivation: (length: number) => Derivation | undefined,
): Parsed | undefined {
  const derived = digest && derivation(digest.bytes.length);
  return (
    derived && {
      spellings: AS_TYPED,
      derivation: derived,
      digest: digest.bytes,
      blanked: head + digest.blank(),
    }
  );
}

/** A value made of `skip` bytes of header, a salt and a digest, in one run of hex or base64. */
export function saltThenDigest(
  whole: Blob | undefined,
  { skip = 0, saltLength }: { skip?: number; saltLength: number },
  derivation: (salt: Buffer, length: number) => Derivation | undefined,
): Parsed | undefined {
  const start = skip + saltLength;
  if (!whole || whole.bytes.length <= start) return undefined;
  const digest = whole.bytes.subarray(start);
  const derived = derivation(whole.bytes.subarray(skip, start), digest.length);
  return derived && { spellings: AS_TYPED, derivation: derived, digest, blanked: whole.blank(start) };
}

/** One pass of a digest, if it gives `length` bytes. */
export function onePass(
  digest: DigestAlgorithm,
  length: number,
  salt: Uint8Array = NO_SALT,
  saltPosition: Digest['saltPosition'] = 'prefix',
): Digest | undefined {
  if (length !== digestLength(digest)) return undefined;
  return { algorithm: 'digest', digest, iterations: 1, salt, saltPosition };
}

export function pbkdf2(
  digest: DigestAlgorithm,
  iterations: number,
  salt: Uint8Array,
  length: number,
): Derivation {
  return { algorithm: 'pbkdf2', digest, iterations, salt, length };
}

export function scrypt(
  [cost = 0, blockSize = 0, parallelization = 0]: number[],
  salt: Uint8Array,
  length: number,
): Derivation {
  return { algorithm: 'scrypt', cost, blockSize, parallelization, salt, length };
}

/** Changes the claim in place, which is safe because each parse makes a new one. */
export function amend(claim: Claim, change: Partial<Parsed>): Claim {
  return typeof claim === 'object' ? Object.assign(claim, change) : claim;
}

/** Reads another format's value from behind a marker. */
export function behind(marker: string, text: string, parse: (rest: string) => Claim): Claim {
  if (!text.startsWith(marker)) return undefined;
  const claim = parse(text.slice(marker.length));
  return typeof claim === 'object' ? { ...claim, blanked: marker + claim.blanked } : DAMAGED;
}

/** Splits a text at its last `$`, which stays with the head. */
export function splitDigest(text: string): [head: string, digest: string] {
  const start = text.lastIndexOf('$') + 1;
  return [text.slice(0, start), text.slice(start)];
}
