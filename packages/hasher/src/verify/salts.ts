// Makes the salts of new hashes. The salt of an upgrade begins with a prefix, which lineage.ts explains.
import { randomBytes, randomInt } from 'node:crypto';
import { SALT_BYTES, type CurrentFormat } from '../formats/writer.js';

type Format = CurrentFormat['format'];

const NO_PREFIX = new Uint8Array(0);
const DJANGO_ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
/** Django rehashes a row whose salt is shorter than this. */
export const DJANGO_SALT_LENGTH = 22;

/** Django's salt is letters and digits, so the prefix is written in hex. */
function djangoSalt(prefix: Uint8Array, nextCharacter: () => string): Buffer {
  const characters = Array.from({ length: DJANGO_SALT_LENGTH }, nextCharacter);
  return Buffer.from(Buffer.from(prefix).toString('hex') + characters.join(''));
}

/** A salt that begins with `prefix`. The rest, at least 80 bits, is random. */
export function newSalt(format: Format, prefix: Uint8Array = NO_PREFIX): Buffer {
  if (format === 'django')
    return djangoSalt(prefix, () => DJANGO_ALPHABET.charAt(randomInt(DJANGO_ALPHABET.length)));
  return Buffer.concat([prefix, randomBytes(SALT_BYTES - prefix.length)]);
}

/** A salt of the length that `newSalt` would give, with nothing random in it. */
export function placeholderSalt(format: Format, prefix: Uint8Array = NO_PREFIX): Uint8Array {
  return format === 'django' ? djangoSalt(prefix, () => '0') : new Uint8Array(SALT_BYTES);
}
