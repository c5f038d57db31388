// Decrypts what Laravel's `encrypt()` made of a string.
import { createDecipheriv, createHmac, timingSafeEqual } from 'node:crypto';
import { decryptGcm, parseJsonObject } from './decryption.js';

const PHP_STRING = /^s:(\d+):"(.*)";$/s;
const fromBase64 = (text: string): Buffer => Buffer.from(text, 'base64');

/** The MAC is checked first, because CBC alone does not notice a wrong key or a changed value. */
function decryptCbc(key: Buffer, iv: string, value: string, mac: string): string | undefined {
  const expected = createHmac('sha256', key).update(iv).update(value).digest();
  const given = Buffer.from(mac, 'hex');
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
  try {
    const decipher = createDecipheriv(`aes-${key.length * 8}-cbc`, key, fromBase64(iv));
    return Buffer.concat([decipher.update(fromBase64(value)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}

/** `encrypt()` serializes the string in PHP's way first. `encryptString()` does not. */
function unserialize(text: string): string {
  const [, length, inner] = PHP_STRING.exec(text) ?? [];
  return inner !== undefined && Buffer.byteLength(inner) === Number(length) ? inner : text;
}

/** Undefined if the payload is damaged, or none of the keys opens it. */
export function decryptLaravel(payload: string, keys: Buffer[]): string | undefined {
  const { iv, value, mac, tag } = parseJsonObject(fromBase64(payload).toString());
  if (typeof iv !== 'string' || typeof value !== 'string') return undefined;
  for (const key of keys) {
    // Only GCM has a tag.
    const text =
      typeof tag === 'string' && tag !== ''
        ? decryptGcm(key, fromBase64(iv), fromBase64(value), fromBase64(tag))
        : decryptCbc(key, iv, value, String(mac));
    if (text !== undefined) return unserialize(text);
  }
  return undefined;
}
