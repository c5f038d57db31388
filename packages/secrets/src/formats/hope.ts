// Reads the output of Hope.Security's AesEncryptor, and of its SecureDataEncryptor on systems other than
// Windows. The text is the base64 of the salt, the IV and the ciphertext.
import { isUtf8 } from 'node:buffer';
import { createDecipheriv } from 'node:crypto';
import { digestOf, type Derivation } from '@saltcellar/hasher/internal';
import { runDecipher } from '../aes.js';
import { fromCanonicalBase64, toUtf8 } from '../bytes.js';
import { decryptionFailed } from '../errors.js';
import { SALT_BYTES, withDerivedKey } from '../key.js';

const BLOCK_BYTES = 16;
const CIPHERTEXT_START = SALT_BYTES + BLOCK_BYTES;

/**
 * Hope derives its key from a list of "entropy" items, each hashed together with the digest of those before.
 */
function chainEntropy(items: readonly (string | Uint8Array)[]): Uint8Array {
  return items.reduce<Uint8Array>(
    (chain, item) => digestOf('sha3-256', chain, typeof item === 'string' ? toUtf8(item) : item),
    new Uint8Array(),
  );
}

export async function decryptHope(
  text: string,
  password: string,
  extraEntropy: readonly (string | Uint8Array)[] = [],
): Promise<Buffer> {
  const bytes = fromCanonicalBase64(text, 'base64');
  if (!bytes || bytes.length <= CIPHERTEXT_START || bytes.length % BLOCK_BYTES !== 0)
    throw decryptionFailed();

  const salt = bytes.subarray(0, SALT_BYTES);
  const iv = bytes.subarray(SALT_BYTES, CIPHERTEXT_START);
  const derivation: Derivation = { algorithm: 'pbkdf2', digest: 'sha1', iterations: 1000, salt, length: 16 };
  // An empty password is left out of the list. That reads the output of encryptors that had no password, or
  // whose first item was a byte array.
  const entropy = chainEntropy(password === '' ? extraEntropy : [password, ...extraEntropy]);
  const plaintext = await withDerivedKey(derivation, entropy, (key) =>
    runDecipher(createDecipheriv('aes-128-cbc', key, iv), bytes.subarray(CIPHERTEXT_START)),
  );
  // One wrong key in 256 leaves valid padding. Hope encrypts only text, so valid UTF-8 is a second check.
  if (isUtf8(plaintext)) return plaintext;
  plaintext.fill(0);
  throw decryptionFailed();
}
