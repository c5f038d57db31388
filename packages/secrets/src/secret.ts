import { generateKeySync, type KeyObject } from 'node:crypto';
import { seal, unseal, type Sealed } from './aes.js';
import { assertTextOrBytes, assertWellFormed, toUtf8 } from './bytes.js';

const PLACEHOLDER = '[Secret]';

/**
 * Holds a value encrypted in memory, so that logs, JSON and errors do not show it. It is no defence against
 * code in the same process or a dump of its memory, which holds the key too.
 */
export class Secret {
  readonly #key: KeyObject = generateKeySync('aes', { length: 256 });
  readonly #sealed: Sealed;

  /** Bytes are overwritten with zeros once they are held. Text is held as UTF-8, and cannot be wiped. */
  constructor(value: string | Uint8Array) {
    assertTextOrBytes(value, 'value');
    if (typeof value === 'string') assertWellFormed(value, 'value');
    const bytes = typeof value === 'string' ? toUtf8(value) : value;
    this.#sealed = seal(this.#key, bytes);
    bytes.fill(0);
  }

  /** A new copy of the value, which is the caller's to wipe. */
  reveal(): Buffer {
    return unseal(this.#key, this.#sealed);
  }

  /** Always `[Secret]`. */
  toString(): string {
    return PLACEHOLDER;
  }

  /** Always `[Secret]`. */
  toJSON(): string {
    return PLACEHOLDER;
  }

  /** What `console.log` shows: `[Secret]`. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return PLACEHOLDER;
  }
}
