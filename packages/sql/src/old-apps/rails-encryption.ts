// Decrypts the two ways in which devise-two-factor has stored a key.
import { pbkdf2 } from 'node:crypto';
import { promisify } from 'node:util';
import { isRecord } from '@saltcellar/core/internal';
import { decryptGcm, GCM_TAG_BYTES, parseJsonObject } from './decryption.js';

const KEY_BYTES = 32;
const ACTIVE_RECORD_ITERATIONS = 65_536;
const ATTR_ENCRYPTED_ITERATIONS = 2000;

const deriveKey = promisify(pbkdf2);
const fromBase64 = (text: string): Buffer => Buffer.from(text, 'base64');

/** Rails 7.0 derives its key with SHA-1, and later versions with SHA-256. A row may date from either. */
export function deriveActiveRecordKeys(primaryKeys: string[], salt: string): Promise<Buffer[]> {
  return Promise.all(
    primaryKeys.flatMap((primaryKey) =>
      ['sha256', 'sha1'].map((digest) =>
        deriveKey(primaryKey, salt, ACTIVE_RECORD_ITERATIONS, KEY_BYTES, digest),
      ),
    ),
  );
}

/** For Active Record Encryption, from version 5. Undefined if it is damaged, or none of the keys opens it. */
export function decryptActiveRecord(message: string, keys: Buffer[]): string | undefined {
  const { p: ciphertext, h: headers } = parseJsonObject(message);
  const { iv, at: tag } = isRecord(headers) ? headers : {};
  if (typeof ciphertext !== 'string' || typeof iv !== 'string' || typeof tag !== 'string') return undefined;
  return keys
    .map((key) => decryptGcm(key, fromBase64(iv), fromBase64(ciphertext), fromBase64(tag)))
    .find((text) => text !== undefined);
}

/** For the attr_encrypted gem, up to version 4. Undefined if it is damaged, or the key does not open it. */
export async function decryptAttribute(
  { value, iv, salt }: { value: string; iv: string; salt: string },
  encryptionKey: string,
): Promise<string | undefined> {
  // An underscore marks a salt that is in base64.
  const saltBytes = salt.startsWith('_') ? fromBase64(salt.slice(1)) : Buffer.from(salt);
  const key = await deriveKey(encryptionKey, saltBytes, ATTR_ENCRYPTED_ITERATIONS, KEY_BYTES, 'sha1');
  const bytes = fromBase64(value);
  return decryptGcm(key, fromBase64(iv), bytes.subarray(0, -GCM_TAG_BYTES), bytes.subarray(-GCM_TAG_BYTES));
}
