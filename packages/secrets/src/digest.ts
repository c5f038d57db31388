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
  /** How `data` becomes bytes if it is text. Default `utf8`. As in .NET, `ascii` writes `?` for the rest. */
  encoding?: 'utf8' | 'utf16le' | 'ascii';
  /** Default `hex`, in lower case. */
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

function render(bytes: Buffer, { output = 'hex' }: DigestOptions): string {
  return output === 'hex-upper' ? bytes.toString('hex').toUpperCase() : bytes.toString(output);
}

/** The digest of text or bytes. Not for passwords: it is fast and has no salt. */
export function digest(
  algorithm: DigestAlgorithm,
  data: string | Uint8Array,
  options: DigestOptions = {},
): string {
  assertAlgorithm(algorithm);
  checkOptions('digest', options, SCHEMA);
  return render(digestOf(algorithm, dataBytes(data, options)), options);
}

/** The HMAC of text or bytes. A text key is always UTF-8. Not for passwords. Check it with `digestsMatch`. */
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
  return render(hmacOf(algorithm, keyBytes, dataBytes(data, options)), options);
}

/** The digest of a file of any size, read as a stream. Rejects with Node's own error if it cannot be read. */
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
  return render(Buffer.from(stream.digest()), options);
}

function readDigest(text: unknown, name: string): Buffer | undefined {
  assertString(text, name);
  // Hex first, because it is valid base64 too.
  const bytes = fromHex(text) ?? fromBase64(text);
  return bytes && bytes.length >= SHORTEST_DIGEST_BYTES ? bytes : undefined;
}

/**
 * Whether two digests or HMACs are the same, compared in constant time. Each may be hex in either case, or
 * base64. A text that is no digest, such as an empty one, matches nothing.
 */
export function digestsMatch(actual: string, expected: string): boolean {
  const actualBytes = readDigest(actual, 'actual');
  const expectedBytes = readDigest(expected, 'expected');
  return actualBytes !== undefined && expectedBytes !== undefined && equalBytes(actualBytes, expectedBytes);
}
