// Node's decoders skip whatever they do not understand, so each of these checks the text first.

export type TextEncoding = 'utf8' | 'utf16le' | 'ascii';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const BCRYPT64 = './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
export const CRYPT64 = './0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** Encodes text as .NET does, which differs from Node for `ascii` and for unpaired surrogates. */
export function encodeText(text: string, encoding: TextEncoding): Buffer {
  if (encoding === 'ascii') return Buffer.from(text.replace(/[\u0080-\uffff]/g, '?'));
  return Buffer.from(text.toWellFormed(), encoding);
}

/**
 * Returns undefined for text outside Latin-1. Node would drop each high byte, so other passwords would match.
 */
export function toLatin1(text: string): Buffer | undefined {
  return /[\u0100-\uffff]/.test(text) ? undefined : Buffer.from(text, 'latin1');
}

export const isGuid = (text: string): boolean => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);

export function fromHex(text: string): Buffer | undefined {
  return text.length % 2 === 0 && /^[0-9a-f]*$/i.test(text) ? Buffer.from(text, 'hex') : undefined;
}

/** Reads the standard or the URL-safe alphabet, padded or not. */
export function fromBase64(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64');
  const canonical = bytes.toString('base64');
  const standard = /[-_]/.test(text) ? text.replaceAll('-', '+').replaceAll('_', '/') : text;
  const matches =
    standard === canonical || standard === canonical.slice(0, Math.ceil((bytes.length * 4) / 3));
  return matches ? bytes : undefined;
}

export function toUnpaddedBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('base64').replaceAll('=', '');
}

function translate(text: string, from: string, to: string): string {
  let translated = '';
  for (const character of text) translated += to.charAt(from.indexOf(character));
  return translated;
}

export const bcrypt64ToBase64 = (text: string): string => translate(text, BCRYPT64, BASE64);
export const toBcrypt64 = (bytes: Uint8Array): string => translate(toUnpaddedBase64(bytes), BASE64, BCRYPT64);

/** The crypt(3) encoding: groups of three bytes, little-endian, six bits at a time from the low end. */
export function toCrypt64(bytes: Buffer): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 3) {
    const size = Math.min(3, bytes.length - start);
    const group = bytes.readUIntLE(start, size);
    for (let index = 0; index <= size; index++) text += CRYPT64.charAt((group >> (6 * index)) & 63);
  }
  return text;
}

/**
 * This uses a loop, because a regular expression that is anchored at the end takes quadratic time on hostile
 * text.
 */
export function trimEnd(text: string, characters: string): string {
  let end = text.length;
  while (end > 0 && characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trim(text: string, characters: string): string {
  let start = 0;
  while (start < text.length && characters.includes(text.charAt(start))) start++;
  return trimEnd(text.slice(start), characters);
}

/** Removes what a fixed-width column or an export adds after a value. */
export const stripPadding = (text: string): string => trimEnd(text, ' \0\r\n');
