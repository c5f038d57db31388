// AES-256-GCM under the app's named keys, for the pepper and for second factors.
import { createCipheriv, createDecipheriv, createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import { fromBase64, toUnpaddedBase64 } from './encoding.js';
import { invalidOption } from './errors.js';
import { isRecord } from './options.js';

const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
export const SEAL_BYTES: number = NONCE_BYTES + TAG_BYTES;

/** Returns a copy of the key's bytes, which the caller should wipe. */
function keyBytes(key: unknown): Uint8Array | undefined {
  if (typeof key === 'string') return fromBase64(key.trim());
  if (ArrayBuffer.isView(key)) return Uint8Array.from(key as Uint8Array);
  if (!isRecord(key) || typeof key.reveal !== 'function') return undefined;
  const held = (key as { reveal(): Uint8Array }).reveal();
  // A `Secret` may hold the key's base64 text and not its bytes.
  return keyBytes(held.length === KEY_BYTES ? held : new TextDecoder().decode(held));
}

/** Checks the keys and loads them. `where` is the option's name, for error messages. */
export function loadKeys(
  where: string,
  { current, keys }: { current?: string; keys: Record<string, unknown> },
): Map<string, KeyObject> {
  const loaded = new Map<string, KeyObject>();
  for (const [id, key] of Object.entries(keys)) {
    if (!/^[\w.-]{1,32}$/.test(id)) {
      throw invalidOption(`${where}.keys: an id is 1 to 32 letters, digits, dots, dashes or underscores.`);
    }
    // This message must not suggest a new key, because the table may be encrypted with the missing one.
    if (!key) throw invalidOption(`${where}.keys.${id} is empty. Is its environment variable set?`);
    const bytes = keyBytes(key);
    if (bytes?.length !== KEY_BYTES) {
      throw invalidOption(
        `${where}.keys.${id} must be 32 bytes in base64. Make one with: npx saltcellar keygen`,
      );
    }
    loaded.set(id, createSecretKey(bytes));
    bytes.fill(0);
  }
  if (current !== undefined && !loaded.has(current)) {
    // A longer value is probably a key in the wrong place, so it is not shown.
    const shown = current.length <= 32 ? ` ("${current}")` : '';
    throw invalidOption(`${where}.current${shown} must be the id of a key in ${where}.keys.`);
  }
  return loaded;
}

/**
 * Encrypts, and returns the nonce, ciphertext and tag as unpadded base64. `associatedData` is authenticated,
 * but is not part of the result.
 */
export function seal(key: KeyObject, associatedData: string, plaintext: Uint8Array): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(Buffer.from(associatedData));
  return toUnpaddedBase64(
    Buffer.concat([nonce, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()]),
  );
}

/**
 * Decrypts what `seal` made. Returns undefined if the key or the associated data is wrong, or the payload is
 * damaged.
 */
export function unseal(key: KeyObject, associatedData: string, payload: Buffer): Buffer | undefined {
  if (payload.length <= SEAL_BYTES) return undefined;
  const decipher = createDecipheriv('aes-256-gcm', key, payload.subarray(0, NONCE_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAAD(Buffer.from(associatedData)).setAuthTag(payload.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(payload.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
  } catch {
    return undefined;
  }
}
