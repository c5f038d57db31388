// The peppered text, as docs/stored-texts.md specifies it.
import { createCipheriv, createDecipheriv, createSecretKey, randomBytes, type KeyObject } from 'node:crypto';
import { fromBase64, toUnpaddedBase64 } from '../support/encoding.js';
import { invalidOption } from '../support/errors.js';
import { checkOptions, is, isRecord } from '../support/options.js';
import { malformed, versionProblem, type Problem } from '../support/problem.js';

/** 32 bytes: in base64, as bytes, or in a `Secret` from `saltcellar/secrets`. */
export type PepperKey = string | Uint8Array | { reveal(): Uint8Array };

/** Keys that encrypt finished hashes. Keep them out of the database. */
export interface PepperOptions {
  /** The id of the key for new values. Without it, rows are still read, and `harden` takes the pepper off. */
  current?: string;
  keys: Record<string, PepperKey>;
}

export const PEPPERED_MARK = '$scp$';
const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export interface Pepper {
  currentId: string | undefined;
  /** Encrypts under the current key, if there is one. */
  apply(text: string): string;
  open(text: string): { text: string; keyId: string } | Problem;
}

/** A copy, for the caller to wipe. */
function keyBytes(key: unknown): Uint8Array | undefined {
  if (typeof key === 'string') return fromBase64(key.trim());
  if (ArrayBuffer.isView(key)) return Uint8Array.from(key as Uint8Array);
  if (!isRecord(key) || typeof key.reveal !== 'function') return undefined;
  const held = (key as { reveal(): Uint8Array }).reveal();
  // A holder may have been given the key's base64 text.
  return keyBytes(held.length === KEY_BYTES ? held : new TextDecoder().decode(held));
}

function loadKeys({ current, keys }: PepperOptions): Map<string, KeyObject> {
  const loaded = new Map<string, KeyObject>();
  for (const [id, key] of Object.entries(keys)) {
    if (!/^[\w.-]{1,32}$/.test(id)) {
      throw invalidOption('pepper.keys: an id is 1 to 32 letters, digits, dots, dashes or underscores.');
    }
    // Advice to make a new key would be wrong here: the table may be under the one that is missing.
    if (!key) throw invalidOption(`pepper.keys.${id} is empty. Is its environment variable set?`);
    const bytes = keyBytes(key);
    if (bytes?.length !== KEY_BYTES) {
      throw invalidOption(`pepper.keys.${id} must be 32 bytes in base64. Make one with: saltcellar keygen`);
    }
    loaded.set(id, createSecretKey(bytes));
    bytes.fill(0);
  }
  if (current !== undefined && !loaded.has(current)) {
    // A longer value is more likely a key put in the wrong place than an id.
    const shown = current.length <= 32 ? ` ("${current}")` : '';
    throw invalidOption(`pepper.current${shown} must be the id of a key in pepper.keys.`);
  }
  return loaded;
}

const headerFor = (keyId: string): string => `${PEPPERED_MARK}v=1$${keyId}$`;

function decrypt(key: KeyObject, header: string, payload: Buffer): string | undefined {
  const decipher = createDecipheriv('aes-256-gcm', key, payload.subarray(0, NONCE_BYTES), {
    authTagLength: TAG_BYTES,
  });
  decipher.setAAD(Buffer.from(header)).setAuthTag(payload.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([
      decipher.update(payload.subarray(NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return undefined;
  }
}

export function createPepper(options: PepperOptions = { keys: {} }): Pepper {
  checkOptions('pepper', options, { current: is.text, keys: is.required(is.object) });
  const keys = loadKeys(options);
  const currentId = options.current;
  const currentKey = keys.get(currentId ?? '');

  return {
    currentId,

    apply(text) {
      if (!currentId || !currentKey) return text;
      const header = headerFor(currentId);
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv('aes-256-gcm', currentKey, nonce).setAAD(Buffer.from(header));
      return (
        header +
        toUnpaddedBase64(Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]))
      );
    },

    open(stored) {
      const format = 'peppered';
      const problem = versionProblem(stored, format);
      if (problem) return problem;
      const [, keyId, encoded = ''] = /^\$scp\$v=1\$([\w.-]{1,32})\$([^$]+)$/.exec(stored) ?? [];
      const payload = fromBase64(encoded);
      if (!keyId || !payload || payload.length <= NONCE_BYTES + TAG_BYTES) return malformed(format);

      const key = keys.get(keyId);
      if (!key) {
        const message = `This hash needs the pepper key "${keyId}". Add it to pepper.keys.`;
        return { code: 'SALTCELLAR_MISSING_PEPPER_KEY', grade: 'unknown', format, message };
      }
      const text = decrypt(key, headerFor(keyId), payload);
      if (text !== undefined) return { text, keyId };
      const message = `The pepper key "${keyId}" does not open this hash: the key is wrong, or the value is damaged.`;
      return { code: 'SALTCELLAR_WRONG_PEPPER_KEY', grade: 'malformed', format, message };
    },
  };
}
