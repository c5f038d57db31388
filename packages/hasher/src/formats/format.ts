// What every format is made of: the result of parsing a stored value, and helpers for writing a parser.
import { DIGEST_ALGORITHMS, digestLength, type DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Limits } from '../recipes/costs.js';
import type { Derivation, Digest, Recipe, PasswordTransform } from '../recipes/recipe.js';
import { fromBase64, fromHex } from '../support/encoding.js';
import { is, type Rule, type Schema } from '../support/options.js';
import type { FormatId, FormatOptions } from './entries.js';

/** A stored value as one format understands it: how to compute the digest, and the digest to compare with. */
export interface Parsed extends Recipe {
  digest: Uint8Array;
  /** The stored text with a constant in place of the digest. It must parse to the same recipe. */
  blanked: string;
  usesSaltColumn?: boolean;
  /** The password itself, if the stored text does not hide it. */
  clearText?: string;
}

/** The result for a value that has this format's prefix, but cannot be parsed. */
export const DAMAGED = 'damaged';

/** A parser's answer. Undefined means that the value is not in this format. */
export type ParseResult = Parsed | typeof DAMAGED | undefined;

/** A format only parses. It describes the computation as a recipe, and never hashes. */
export interface Format<Options> {
  options: Schema<Options>;
  /** Parses a self-describing value, which needs no `legacy` entry. */
  parse?(text: string): ParseResult;
  /** Parses a value when `legacy` lists the format. Without this method, `parse` is used. */
  parseListed?(text: string, options: Options, salt: string | undefined): ParseResult;
  /** Replaces `parseListed` for a format that compiles or checks its entry at start-up. */
  prepare?(options: Options, where: string, limits: Required<Limits>): Parse;
}

export type Parse = (text: string, salt: string | undefined) => ParseResult;

export type Formats<Id extends FormatId> = { [Each in Id]: Format<FormatOptions[Each]> };

/** The password is hashed exactly as it was typed, in UTF-8. */
export const AS_TYPED: PasswordTransform[] = [{}];
export const NO_SALT: Uint8Array = new Uint8Array(0);
export const isDigestName: Rule = is.oneOf(...DIGEST_ALGORITHMS);

/** Bytes that were decoded from hex or base64. */
export interface DecodedBytes {
  bytes: Buffer;
  /** Encodes the bytes again, with those from `start` up to `end` replaced by a constant. */
  blank(start?: number, end?: number): string;
}

function decodedBytes(bytes: Buffer | undefined, encoding: 'hex' | 'base64'): DecodedBytes | undefined {
  // The filler is 0xff. Zero bytes in base64 are all "A", which would later be read as hex.
  return (
    bytes && { bytes, blank: (start, end) => Buffer.from(bytes).fill(0xff, start, end).toString(encoding) }
  );
}

export const decodeHex = (text: string): DecodedBytes | undefined => decodedBytes(fromHex(text), 'hex');
export const decodeBase64 = (text: string): DecodedBytes | undefined =>
  decodedBytes(fromBase64(text), 'base64');
/** Hex is valid base64 too, so it is tested first. */
export const decodeHexOrBase64 = (text: string): DecodedBytes | undefined =>
  decodeHex(text) ?? decodeBase64(text);

/** Builds the result for a value that is `head` followed by its digest. */
export function withTrailingDigest(
  head: string,
  digest: DecodedBytes | undefined,
  derivation: (length: number) => Derivation | undefined,
): Parsed | undefined {
  const derived = digest && derivation(digest.bytes.length);
  return (
    derived && {
      transforms: AS_TYPED,
      derivation: derived,
      digest: digest.bytes,
      blanked: head + digest.blank(),
    }
  );
}

/** Builds the result for one run of hex or base64 that holds `skip` bytes of header, a salt and a digest. */
export function saltThenDigest(
  whole: DecodedBytes | undefined,
  { skip = 0, saltLength }: { skip?: number; saltLength: number },
  derivation: (salt: Buffer, length: number) => Derivation | undefined,
): Parsed | undefined {
  const start = skip + saltLength;
  if (!whole || whole.bytes.length <= start) return undefined;
  const digest = whole.bytes.subarray(start);
  const derived = derivation(whole.bytes.subarray(skip, start), digest.length);
  return derived && { transforms: AS_TYPED, derivation: derived, digest, blanked: whole.blank(start) };
}

/** The derivation for a single pass of a digest. Undefined if that digest does not have `length` bytes. */
export function singleDigest(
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

/**
 * Sets fields on a parser's result. It does so in place, which is safe because each parse makes a new object.
 */
export function withFields(claim: ParseResult, change: Partial<Parsed>): ParseResult {
  return typeof claim === 'object' ? Object.assign(claim, change) : claim;
}

/** Parses what follows a prefix with another format's parser. If that fails, the value is damaged. */
export function parseAfterPrefix(
  marker: string,
  text: string,
  parse: (rest: string) => ParseResult,
): ParseResult {
  if (!text.startsWith(marker)) return undefined;
  const claim = parse(text.slice(marker.length));
  return typeof claim === 'object' ? { ...claim, blanked: marker + claim.blanked } : DAMAGED;
}

/** Splits a text after its last `$`. */
export function splitDigest(text: string): [head: string, digest: string] {
  const start = text.lastIndexOf('$') + 1;
  return [text.slice(0, start), text.slice(start)];
}
