// Encrypts a finished hash under a pepper key, and decrypts it again. docs/stored-texts.md specifies the
// format.
import { fromBase64 } from '../support/encoding.js';
import { loadKeys, seal, SEAL_BYTES, unseal } from '../support/keys.js';
import { checkOptions, is } from '../support/options.js';
import { malformed, versionProblem, type Problem } from '../support/problem.js';

/** A key of 32 bytes, given as base64, as bytes, or as a `Secret` from `saltcellar/secrets`. */
export type PepperKey = string | Uint8Array | { reveal(): Uint8Array };

/**
 * The keys that encrypt finished hashes, so that a stolen table is useless alone. Keep them out of the
 * database. If a key is lost, so is every password that is stored under it.
 */
export interface PepperOptions {
  /**
   * The id of the key that encrypts new hashes. Without it, peppered rows are still read, and logins and
   * `harden` remove their pepper.
   */
  current?: string;
  /**
   * Every key that a stored hash may need, by id. An id is 1 to 32 letters, digits, dots, dashes or
   * underscores. Make a key with `saltcellar keygen`.
   */
  keys: Record<string, PepperKey>;
}

export const PEPPERED_PREFIX = '$scp$';

export interface Pepper {
  currentId: string | undefined;
  /** Encrypts a hash under the current key. Without a current key, it returns the hash unchanged. */
  apply(text: string): string;
  /** Decrypts a peppered value with the key that it names. */
  open(text: string): { text: string; keyId: string } | Problem;
}

const headerFor = (keyId: string): string => `${PEPPERED_PREFIX}v=1$${keyId}$`;

export function createPepper(options: PepperOptions = { keys: {} }): Pepper {
  checkOptions('pepper', options, { current: is.text, keys: is.required(is.object) });
  const keys = loadKeys('pepper', options);
  const currentId = options.current;
  const currentKey = keys.get(currentId ?? '');

  return {
    currentId,

    apply(text) {
      if (!currentId || !currentKey) return text;
      const header = headerFor(currentId);
      return header + seal(currentKey, header, Buffer.from(text));
    },

    open(stored) {
      const format = 'peppered';
      const problem = versionProblem(stored, format);
      if (problem) return problem;
      const [, keyId, encoded = ''] = /^\$scp\$v=1\$([\w.-]{1,32})\$([^$]+)$/.exec(stored) ?? [];
      const payload = fromBase64(encoded);
      if (!keyId || !payload || payload.length <= SEAL_BYTES) return malformed(format);

      const key = keys.get(keyId);
      if (!key) {
        const message = `This hash needs the pepper key "${keyId}". Add it to pepper.keys.`;
        return { code: 'SALTCELLAR_MISSING_PEPPER_KEY', grade: 'unknown', format, message };
      }
      const text = unseal(key, headerFor(keyId), payload)?.toString();
      if (text !== undefined) return { text, keyId };
      const message = `The pepper key "${keyId}" does not open this hash: the key is wrong, or the value is damaged.`;
      return { code: 'SALTCELLAR_WRONG_PEPPER_KEY', grade: 'malformed', format, message };
    },
  };
}
