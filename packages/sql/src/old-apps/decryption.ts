// What the readers of the old apps' encrypted values share.
import { createDecipheriv } from 'node:crypto';
import { isRecord } from '@saltcellar/core/internal';

export const GCM_TAG_BYTES = 16;

/** An old app's value cannot be read. The message says why, and never quotes the value. */
export class UnreadableValue extends Error {}

/** Undefined if the text is not JSON. The parser's own error would quote it. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Empty unless the text is a JSON object. */
export function parseJsonObject(text: string): Record<string, unknown> {
  const value = parseJson(text);
  return isRecord(value) ? value : {};
}

export function isListOfText(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string');
}

/** Undefined if the key is wrong or the data was changed. */
export function decryptGcm(key: Buffer, iv: Buffer, ciphertext: Buffer, tag: Buffer): string | undefined {
  try {
    const cipher = key.length === 16 ? 'aes-128-gcm' : 'aes-256-gcm';
    const decipher = createDecipheriv(cipher, key, iv, { authTagLength: GCM_TAG_BYTES }).setAuthTag(tag);
    return Buffer.concat([decipher.update(ciphertext), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
