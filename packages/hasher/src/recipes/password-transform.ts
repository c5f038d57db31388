// Turns a typed password into the bytes that the old app hashed: trimmed, escaped, normalised or pre-hashed.
import { encodeText, fromBase64, fromHex, toLatin1, trim } from '../support/encoding.js';
import { digestLength, digestOf, hmacOf } from './algorithms/digests.js';
import type { Crypt, Derivation, Formula, PasswordTransform } from './recipe.js';

export const BCRYPT_MAX_BYTES = 72;
/**
 * The crypt family's work grows with the password's length, so that is limited. WordPress has the same limit.
 */
const CRYPT_MAX_BYTES = 4096;
/**
 * The limit on rounds times password bytes. At passlib's 656,000 rounds it allows 818 bytes, which is more
 * than libxcrypt's 512.
 */
const CRYPT_MAX_WORK = 2 ** 29;

const PHP_WHITESPACE = ' \t\n\r\0\v';
const DOTNET_WHITESPACE =
  '\t\n\v\f\r \u0085\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000';

interface Edited {
  text: string;
  /** Whether no other typed text would have given this one. */
  isLossless: boolean;
}

function trimmed(typed: string, whitespace: string): Edited {
  const text = trim(typed, whitespace);
  return { text, isLossless: text === typed };
}

const EDITS: Record<NonNullable<PasswordTransform['edit']>, (typed: string) => Edited> = {
  'dotnet-trim': (typed) => trimmed(typed, DOTNET_WHITESPACE),
  'php-trim': (typed) => trimmed(typed, PHP_WHITESPACE),
  wordpress: (typed) => trimmed(typed.replace(/['"\\]/g, '\\$&').replaceAll('\0', '\\0'), PHP_WHITESPACE),
  'wordpress-unslashed': (typed) => {
    const { text, isLossless } = trimmed(typed, PHP_WHITESPACE);
    // A typed backslash may stand for one that WordPress added.
    return { text, isLossless: isLossless && !typed.includes('\\') };
  },
  phpbb: (typed) => {
    const kept = trim(typed.replace(/\r\n?/g, '\n').replace(/[\0\ufeff]/g, ''), PHP_WHITESPACE);
    const text = kept
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('"', '&quot;');
    return { text, isLossless: kept === typed };
  },
};

/** Meteor's SHA-256 encodes each half of a surrogate pair on its own. */
function toCesu8(text: string): Buffer {
  return Buffer.concat(
    text.split(/([\ud800-\udfff])/).map((part, index) => {
      if (index % 2 === 0) return Buffer.from(part);
      const unit = part.charCodeAt(0);
      return Buffer.of(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63));
    }),
  );
}

function encode(text: string, encoding: PasswordTransform['encoding'] = 'utf8'): Buffer | undefined {
  if (encoding === 'cesu8') return toCesu8(text);
  return encoding === 'latin1' ? toLatin1(text) : encodeText(text, encoding);
}

function prehashed(bytes: Buffer, prehash: NonNullable<PasswordTransform['prehash']>): Buffer {
  const { digest, hmacKey, output, afterNul } = prehash;
  const message = afterNul ? Buffer.concat([bytes, Buffer.of(0)]) : bytes;
  const hash =
    hmacKey === undefined ? digestOf(digest, message) : hmacOf(digest, Buffer.from(hmacKey), message);
  return output === 'raw' ? hash : Buffer.from(hash.toString(output));
}

/** Whether the text could be what this pre-hash makes of some other password. */
export function isShapedLikePrehash(typed: string, { prehash }: PasswordTransform): boolean {
  if (!prehash || prehash.output === 'raw') return false;
  return (prehash.output === 'hex' ? fromHex : fromBase64)(typed)?.length === digestLength(prehash.digest);
}

/**
 * Whether the algorithm tells this text from every other. bcrypt stops at 72 bytes and repeats its key after
 * a NUL. HMAC pads its key with NULs, so PBKDF2 and scrypt ignore trailing ones.
 */
function readsAllOf(text: string, derivation: Derivation): boolean {
  const { algorithm } = derivation;
  if (algorithm === 'formula')
    return Buffer.byteLength(text) <= derivation.provedBytes && !(derivation.dropsNul && text.includes('\0'));
  if (algorithm === 'bcrypt') return Buffer.byteLength(text) < BCRYPT_MAX_BYTES && !text.includes('\0');
  return !((algorithm === 'pbkdf2' || algorithm === 'scrypt') && text.endsWith('\0'));
}

export function growsWithPassword(derivation: Derivation): derivation is Crypt | Formula {
  return ['formula', 'phpass', 'md5-crypt', 'apr1', 'sha-crypt'].includes(derivation.algorithm);
}

function maxPasswordBytes(derivation: Crypt | Formula): number {
  if (derivation.algorithm === 'formula') return derivation.maxPasswordBytes;
  return Math.min(CRYPT_MAX_BYTES, Math.max(512, CRYPT_MAX_WORK / derivation.iterations));
}

export interface TransformedPassword {
  bytes: Buffer;
  /** Whether a match shows that the typed text, all of it, is the password. */
  provesTypedText: boolean;
}

/**
 * Returns the bytes that the old app would have hashed, or undefined if it would have refused this password.
 */
export function transformPassword(
  typed: string,
  transform: PasswordTransform,
  derivation: Derivation,
): TransformedPassword | undefined {
  const edited = transform.edit ? EDITS[transform.edit](typed) : { text: typed, isLossless: true };
  const text = transform.normalize ? edited.text.normalize(transform.normalize) : edited.text;
  const encoded = encode(text + (transform.append ?? ''), transform.encoding);
  if (!encoded) return undefined;

  const bytes = transform.prehash ? prehashed(encoded, transform.prehash) : encoded;
  if (growsWithPassword(derivation) && bytes.length > maxPasswordBytes(derivation)) return undefined;

  const provesTypedText =
    edited.isLossless &&
    (text === edited.text || text.normalize('NFC') === edited.text.normalize('NFC')) &&
    // A typed "?" may stand for any character that ASCII lacks.
    !(transform.encoding === 'ascii' && /[?\u0080-\uffff]/.test(text)) &&
    (transform.prehash !== undefined || readsAllOf(text, derivation));
  return { bytes, provesTypedText };
}
