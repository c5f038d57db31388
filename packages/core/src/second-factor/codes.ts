// Makes and matches authenticator codes (RFC 6238) and recovery codes.
import { randomBytes, randomInt } from 'node:crypto';
import { digestOf, equalBytes } from '@saltcellar/hasher/internal';

export interface Factor {
  /** In base32. */
  key: string;
  /** The step of the last code accepted. Only a later one passes. */
  lastStep: number;
  /** Digests in hex, or where the factor is shared, the codes themselves. */
  recoveryCodes: string[];
  /** Another app reads it too, so it stays in the clear. */
  isShared: boolean;
  /** New at each change that ends sessions. Empty for a key that was carried over. */
  generation: string;
}

export const DIGEST_BYTES = 10;
const STEP_MS = 30_000;
const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
/** ASP.NET Identity's, which has no vowels and nothing that looks like another character. */
const RECOVERY_ALPHABET = '23456789BCDFGHJKMNPQRTVWXY';

const randomText = (alphabet: string, length: number): string =>
  Array.from({ length }, () => alphabet.charAt(randomInt(alphabet.length))).join('');

/** People type codes in either case, in full-width characters, and with spaces or hyphens. */
const normalise = (code: string): string =>
  code
    .normalize('NFKC')
    .replace(/[\s\p{Pd}]/gu, '')
    .toUpperCase();

const digest = (code: string): string =>
  digestOf('sha256', Buffer.from(normalise(code))).toString('hex', 0, DIGEST_BYTES);

export const newGeneration = (): string => randomBytes(6).toString('base64url');

/** The key has 160 bits, as RFC 4226 recommends. */
export function newFactor(): Factor {
  return { key: randomText(BASE32, 32), lastStep: 0, recoveryCodes: [], isShared: false, generation: '' };
}

/** Ten codes of 117 bits, for which a fast digest is enough. Shared ones have the shape that .NET gives them. */
export function withNewRecoveryCodes(factor: Factor): { factor: Factor; recoveryCodes: string[] } {
  const newCode = (): string =>
    Array.from({ length: factor.isShared ? 2 : 5 }, () => randomText(RECOVERY_ALPHABET, 5)).join('-');
  const recoveryCodes = Array.from({ length: 10 }, newCode);
  const kept = factor.isShared ? recoveryCodes : recoveryCodes.map(digest);
  return {
    factor: { ...factor, recoveryCodes: kept, generation: newGeneration() },
    recoveryCodes,
  };
}

export async function uriOf({ key }: Factor, issuer: string, label: string): Promise<string> {
  const { TOTP } = await import('otpauth');
  return new TOTP({ issuer, label: label.replaceAll(':', ' '), secret: key }).toString();
}

/** The factor with this code used up, or nothing if the code is wrong or was used. */
export async function redeemCode(factor: Factor, typed: string): Promise<Factor | undefined> {
  const code = normalise(typed);
  if (/^\d{6}$/.test(code)) {
    const { HOTP, Secret } = await import('otpauth');
    const secret = Secret.fromBase32(factor.key);
    const now = Math.floor(Date.now() / STEP_MS);
    const matches = (counter: number): boolean =>
      equalBytes(Buffer.from(HOTP.generate({ secret, counter })), Buffer.from(code));
    // The latest step is tried first. If two steps happen to give the same digits, they must not work twice.
    const [step] = [now + 1, now, now - 1].filter(matches);
    return step !== undefined && step > factor.lastStep ? { ...factor, lastStep: step } : undefined;
  }
  const wanted = Buffer.from(digest(code));
  const remaining = factor.recoveryCodes.filter(
    (each) => !equalBytes(Buffer.from(factor.isShared ? digest(each) : each), wanted),
  );
  return code !== '' && remaining.length < factor.recoveryCodes.length
    ? { ...factor, recoveryCodes: remaining }
    : undefined;
}
