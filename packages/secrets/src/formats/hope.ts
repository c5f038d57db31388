// Hope.Security's AesEncryptor, and its SecureDataEncryptor off Windows: base64 of salt, IV and ciphertext.
import { isUtf8 } from 'node:buffer';
import { createDecipheriv } from 'node:crypto';
import { digestOf, type Derivation } from '@saltcellar/hasher/internal';
import { decipherWhole } from '../aes.js';
import { fromCanonical, toUtf8 } from '../bytes.js';
import { decryptionFailed } from '../failure.js';
import { SALT_BYTES, withKey } from '../key.js';

const BLOCK_BYTES = 16;
const CIPHERTEXT_START = SALT_BYTES + BLOCK_BYTES;

function chainEntropy(items: readonly (string | Uint8Array)[]): Uint8Array {
  return items.reduce<Uint8Array>(
    (chain, item) => digestOf('sha3-256', chain, typeof item === 'string' ? toUtf8(item) : item),
    new Uint8Array(),
  );
}

export async function readHope(
  text: string,
  password: string,
  extraEntropy: readonly (string | Uint8Array)[] = [],
): Promise<Buffer> {
  const bytes = fromCanonical(text, 'base64');
  if (!bytes || bytes.length <= CIPHERTEXT_START || bytes.length % BLOCK_BYTES !== 0)
    throw decryptionFailed();

  const salt = bytes.subarray(0, SALT_BYTES);
  const iv = bytes.subarray(SALT_BYTES, CIPHERTEXT_START);
  const derivation: Derivation = { algorithm: 'pbkdf2', digest: 'sha1', iterations: 1000, salt, length: 16 };
  // An empty password is no item, for the encryptors that had none or began with a byte array.
  const entropy = chainEntropy(password === '' ? extraEntropy : [password, ...extraEntropy]);
  const plaintext = await withKey(derivation, entropy, (key) =>
    decipherWhole(createDecipheriv('aes-128-cbc', key, iv), bytes.subarray(CIPHERTEXT_START)),
  );
  // One wrong key in 256 leaves valid padding. Hope encrypts text, so its encoding is a second check.
  if (isUtf8(plaintext)) return plaintext;
  plaintext.fill(0);
  throw decryptionFailed();
}
