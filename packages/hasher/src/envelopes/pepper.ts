// The peppered text, as docs/stored-texts.md specifies it.
import { fromBase64 } from '../support/encoding.js';
import { loadKeys, seal, SEAL_BYTES, unseal } from '../support/keys.js';
import { checkOptions, is } from '../support/options.js';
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

export interface Pepper {
  currentId: string | undefined;
  /** Encrypts under the current key, if there is one. */
  apply(text: string): string;
  open(text: string): { text: string; keyId: string } | Problem;
}

const headerFor = (keyId: string): string => `${PEPPERED_MARK}v=1$${keyId}$`;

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
