// Not instanceof: under Jest, a Buffer comes from another realm.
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

/** UTF-8 cannot hold an unpaired surrogate, and encoders replace it without a word. */
export function assertWellFormed(value: unknown, name: string): asserts value is string {
  assertString(value, name);
  if (!value.isWellFormed()) throw invalidArgument(name, 'a string without unpaired surrogates');
}

/** Not `Buffer.from`, which would put a secret in the slab that small Buffers share. */
export const toUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Node's decoder skips what it does not understand, so several texts would give the same bytes. */
export function fromCanonical(text: string, alphabet: 'base64' | 'base64url'): Buffer | undefined {
  const bytes = Buffer.from(text, alphabet);
  return bytes.toString(alphabet) === text ? bytes : undefined;
}
