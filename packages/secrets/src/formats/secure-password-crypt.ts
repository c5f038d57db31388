// The format of SecurePasswordCrypt 1.0.0: the base64 of the salt, nonce, tag and ciphertext, in that order.
import { randomBytes } from 'node:crypto';
import type { Derivation } from '@saltcellar/hasher/internal';
import { NONCE_BYTES, seal, TAG_BYTES, unseal } from '../aes.js';
import { fromCanonicalBase64, toUtf8 } from '../bytes.js';
import { decryptionFailed } from '../errors.js';
import { SALT_BYTES, withDerivedKey } from '../key.js';

const TAG_START = SALT_BYTES + NONCE_BYTES;
const CIPHERTEXT_START = TAG_START + TAG_BYTES;

function derivationOf(salt: Uint8Array): Derivation {
  return { algorithm: 'pbkdf2', digest: 'sha256', iterations: 100_000, salt, length: 32 };
}

export function encryptSecurePasswordCrypt(plaintext: Uint8Array, password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  return withDerivedKey(derivationOf(salt), toUtf8(password), (key) => {
    const { nonce, ciphertext, tag } = seal(key, plaintext);
    return Buffer.concat([salt, nonce, tag, ciphertext]).toString('base64');
  });
}

export async function decryptSecurePasswordCrypt(text: string, password: string): Promise<Buffer> {
  const bytes = fromCanonicalBase64(text, 'base64');
  if (!bytes || bytes.length < CIPHERTEXT_START) throw decryptionFailed();
  const sealed = {
    nonce: bytes.subarray(SALT_BYTES, TAG_START),
    tag: bytes.subarray(TAG_START, CIPHERTEXT_START),
    ciphertext: bytes.subarray(CIPHERTEXT_START),
  };
  return withDerivedKey(derivationOf(bytes.subarray(0, SALT_BYTES)), toUtf8(password), (key) =>
    unseal(key, sealed),
  );
}
