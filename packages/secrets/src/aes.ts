import { createCipheriv, createDecipheriv, randomBytes, type CipherKey, type Decipher } from 'node:crypto';
import { decryptionFailed } from './errors.js';

export const NONCE_BYTES = 12;
export const TAG_BYTES = 16;

/** The output of AES-GCM: everything that decryption needs except the key. */
export interface Sealed {
  nonce: Buffer;
  ciphertext: Buffer;
  tag: Buffer;
}

/** Encrypts with AES-256-GCM under a random nonce. The header is authenticated but not encrypted. */
export function seal(key: CipherKey, plaintext: Uint8Array, header: string = ''): Sealed {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(header));
  const ciphertext = Buffer.concat([cipher.update(plaintext), cipher.final()]);
  return { nonce, ciphertext, tag: cipher.getAuthTag() };
}

/** Decrypts what `seal` made. Throws if the key is wrong, or if the data or the header was changed. */
export function unseal(key: CipherKey, { nonce, ciphertext, tag }: Sealed, header: string = ''): Buffer {
  const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
  decipher.setAAD(Buffer.from(header)).setAuthTag(tag);
  return runDecipher(decipher, ciphertext);
}

/**
 * Runs a decipher to its end and returns the plaintext, in memory that no other Buffer shares. If decryption
 * fails, this wipes the partial plaintext and throws.
 */
export function runDecipher(decipher: Decipher, ciphertext: Uint8Array): Buffer {
  const start = decipher.update(ciphertext);
  let end: Buffer;
  try {
    end = decipher.final();
  } catch {
    start.fill(0);
    throw decryptionFailed();
  }
  const plaintext = Buffer.alloc(start.length + end.length);
  plaintext.set(start);
  plaintext.set(end, start.length);
  start.fill(0);
  end.fill(0);
  return plaintext;
}
