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

  /**
   * Encrypts the value. Bytes that you pass are then overwritten with zeros. A string is stored as UTF-8, and
   * the original cannot be wiped.
   */
  constructor(value: string | Uint8Array) {
    assertTextOrBytes(value, 'value');
    if (typeof value === 'string') assertWellFormed(value, 'value');
    const bytes = typeof value === 'string' ? toUtf8(value) : value;
    this.#sealed = seal(this.#key, bytes);
    bytes.fill(0);
  }

  /** Returns a new copy of the value. Wipe it with `fill(0)` when you have finished with it. */
  reveal(): Buffer {
    return unseal(this.#key, this.#sealed);
  }

  /** Returns `[Secret]`, so that a template string does not show the value. */
  toString(): string {
    return PLACEHOLDER;
  }

  /** Returns `[Secret]`, so that `JSON.stringify` does not show the value. */
  toJSON(): string {
    return PLACEHOLDER;
  }

  /** Returns `[Secret]`, so that `console.log` does not show the value. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return PLACEHOLDER;
  }
}
