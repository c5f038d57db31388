// `isUint8Array` is used in place of `instanceof`, which fails under Jest because Buffers come from another
// realm.
import { isUint8Array } from 'node:util/types';
import { assertString, invalidArgument } from '@saltcellar/hasher/internal';

export function isTextOrBytes(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || isUint8Array(value);
}

export function assertBytes(value: unknown, name: string): asserts value is Uint8Array {
  if (!isUint8Array(value)) throw invalidArgument(name, 'a Buffer or Uint8Array');
}

export function assertTextOrBytes(value: unknown, name: string): asserts value is string | Uint8Array {
  if (!isTextOrBytes(value)) throw invalidArgument(name, 'a string, Buffer or Uint8Array');
}

/** Rejects unpaired surrogates. UTF-8 cannot hold them, and encoders silently replace them with U+FFFD. */
export function assertWellFormed(value: unknown, name: string): asserts value is string {
  assertString(value, name);
  if (!value.isWellFormed()) throw invalidArgument(name, 'a string without unpaired surrogates');
}

/** Encodes a secret as UTF-8. `Buffer.from` would put it in the memory pool that small Buffers share. */
export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/**
 * Decodes base64, or returns undefined if the text is not the canonical encoding of its bytes. Node's decoder
 * skips characters that it does not understand, so several texts would otherwise give the same bytes.
 */
export function fromCanonicalBase64(text: string, alphabet: 'base64' | 'base64url'): Buffer | undefined {
  const bytes = Buffer.from(text, alphabet);
  return bytes.toString(alphabet) === text ? bytes : undefined;
}
