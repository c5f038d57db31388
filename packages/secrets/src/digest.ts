import { createReadStream } from 'node:fs';
import type { DigestAlgorithm } from '@saltcellar/hasher';
import {
  assertString,
  checkOptions,
  createDigest,
  DIGEST_ALGORITHMS,
  digestOf,
  encodeText,
  equalBytes,
  fromBase64,
  fromHex,
  hmacOf,
  invalidArgument,
  is,
  isDigestAlgorithm,
  type Schema,
} from '@saltcellar/hasher/internal';
import { assertTextOrBytes, toUtf8 } from './bytes.js';

/** The options of `digest` and `hmac`. `digestFile` takes `output` alone. */
export interface DigestOptions {
  /**
   * How `data` is converted to bytes when it is a string. The default is `utf8`. As in .NET, `ascii` writes
   * `?` for each character outside ASCII.
   */
  encoding?: 'utf8' | 'utf16le' | 'ascii';
  /** How the result is written. The default is `hex`, in lower case. */
  output?: 'hex' | 'hex-upper' | 'base64';
}

const SCHEMA: Schema<DigestOptions> = {
  encoding: is.oneOf('utf8', 'utf16le', 'ascii'),
  output: is.oneOf('hex', 'hex-upper', 'base64'),
};
const SHORTEST_DIGEST_BYTES = 16;

function assertAlgorithm(algorithm: unknown): void {
  if (!isDigestAlgorithm(algorithm))
    throw invalidArgument('algorithm', `one of ${DIGEST_ALGORITHMS.join(', ')}`);
}

function dataBytes(data: unknown, { encoding = 'utf8' }: DigestOptions): Uint8Array {
  assertTextOrBytes(data, 'data');
  return typeof data === 'string' ? encodeText(data, encoding) : data;
}

function formatDigest(bytes: Buffer, { output = 'hex' }: DigestOptions): string {
  return output === 'hex-upper' ? bytes.toString('hex').toUpperCase() : bytes.toString(output);
}

/** Computes the digest of a string or of bytes. Do not use it for passwords: it is fast and has no salt. */
export function digest(
  algorithm: DigestAlgorithm,
  data: string | Uint8Array,
  options: DigestOptions = {},
): string {
  assertAlgorithm(algorithm);
  checkOptions('digest', options, SCHEMA);
  return formatDigest(digestOf(algorithm, dataBytes(data, options)), options);
}

/**
 * Computes the HMAC of a string or of bytes. A string key is always encoded as UTF-8. Compare the result with
 * `digestsMatch`. Do not use it for passwords.
 */
export function hmac(
  algorithm: DigestAlgorithm,
  key: string | Uint8Array,
  data: string | Uint8Array,
  options: DigestOptions = {},
): string {
  assertAlgorithm(algorithm);
  assertTextOrBytes(key, 'key');
  checkOptions('hmac', options, SCHEMA);
  const keyBytes = typeof key === 'string' ? toUtf8(key) : key;
  return formatDigest(hmacOf(algorithm, keyBytes, dataBytes(data, options)), options);
}

/**
 * Computes the digest of a file of any size, reading it as a stream. Rejects with Node's own error if the
 * file cannot be read.
 */
export async function digestFile(
  algorithm: DigestAlgorithm,
  path: string | URL,
  options: Pick<DigestOptions, 'output'> = {},
): Promise<string> {
  assertAlgorithm(algorithm);
  if (typeof path !== 'string' && !(path instanceof URL))
    throw invalidArgument('path', 'a string or a file URL');
  checkOptions('digestFile', options, { output: SCHEMA.output });
  const stream = createDigest(algorithm);
  for await (const chunk of createReadStream(path)) stream.update(chunk as Buffer);
  return formatDigest(Buffer.from(stream.digest()), options);
}

function parseDigest(text: unknown, name: string): Buffer | undefined {
  assertString(text, name);
  // Hex is tried first, because every hex digest is also valid base64.
  const bytes = fromHex(text) ?? fromBase64(text);
  return bytes && bytes.length >= SHORTEST_DIGEST_BYTES ? bytes : undefined;
}

/**
 * Compares two digests or HMACs in constant time. Each may be hex, in either case, or base64. A string that
 * is not a digest, such as an empty one, matches nothing.
 */
export function digestsMatch(actual: string, expected: string): boolean {
  const actualBytes = parseDigest(actual, 'actual');
  const expectedBytes = parseDigest(expected, 'expected');
  return actualBytes !== undefined && expectedBytes !== undefined && equalBytes(actualBytes, expectedBytes);
}
