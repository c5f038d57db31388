// Makes and matches authenticator codes (RFC 6238) and recovery codes.
import { randomBytes, randomInt } from 'node:crypto';
import { digestOf, equalBytes } from '@saltcellar/hasher/internal';
import { DIGEST_BYTES } from '../store/old-factor.js';
import { USUAL_PARAMETERS, type TotpKey } from '../store/totp-key.js';

/** How a factor relates to the one that an old app keeps for the same account. */
export interface OldAppLink {
  /** The key is a copy of the old app's, and is replaced when that one is. */
  followsKey: boolean;
  /** The same for the recovery codes, until they are renewed here. */
  followsCodes: boolean;
  /** The digests of the old app's recovery codes that were used here. The old app does not know of that. */
  usedCodes: string[];
  /** The fingerprints of the old app's keys that were replaced or removed here. */
  retiredKeys: string[];
}

export interface Factor extends TotpKey {
  /** Digests in hex, or where the factor is shared, the codes themselves. */
  recoveryCodes: string[];
  /** Another app reads it too, so it stays in the clear. */
  isShared: boolean;
  /** New at each change that ends sessions. Empty for a key that was carried over. */
  generation: string;
  /** Set if the store had the option `oldSecondFactor` when the key was copied or set up. */
  oldApp?: OldAppLink | undefined;
  /** The account's further authenticators in the old app. They are never stored. */
  otherKeys?: TotpKey[];
}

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

export const digestOfCode = (code: string): string =>
  digestOf('sha256', Buffer.from(normalise(code))).toString('hex', 0, DIGEST_BYTES);

export const newGeneration = (): string => randomBytes(6).toString('base64url');

/** The key has 160 bits, as RFC 4226 recommends. */
export function newFactor(): Factor {
  return {
    key: randomText(BASE32, 32),
    parameters: USUAL_PARAMETERS,
    lastStep: 0,
    recoveryCodes: [],
    isShared: false,
    generation: '',
  };
}

/** Ten codes of 117 bits, for which a fast digest is enough. Shared ones have the shape that .NET gives them. */
export function withNewRecoveryCodes(factor: Factor): { factor: Factor; recoveryCodes: string[] } {
  const newCode = (): string =>
    Array.from({ length: factor.isShared ? 2 : 5 }, () => randomText(RECOVERY_ALPHABET, 5)).join('-');
  const recoveryCodes = Array.from({ length: 10 }, newCode);
  const kept = factor.isShared ? recoveryCodes : recoveryCodes.map(digestOfCode);
  const oldApp = factor.oldApp && { ...factor.oldApp, followsCodes: false, usedCodes: [] };
  return {
    factor: { ...factor, recoveryCodes: kept, generation: newGeneration(), oldApp },
    recoveryCodes,
  };
}

export async function uriOf({ key }: Factor, issuer: string, label: string): Promise<string> {
  const { TOTP } = await import('otpauth');
  return new TOTP({ issuer, label: label.replaceAll(':', ' '), secret: key }).toString();
}

/** The key with this code's step used up, or nothing if the code is wrong or was used. */
async function redeemTotp(
  { key, parameters, lastStep }: TotpKey,
  code: string,
): Promise<TotpKey | undefined> {
  const { algorithm, digits, period, epoch } = parameters;
  if (code.length !== digits || !/^\d+$/.test(code)) return undefined;
  const { HOTP, Secret } = await import('otpauth');
  const secret = Secret.fromBase32(key);
  const now = Math.floor((Date.now() / 1000 - epoch) / period);
  const matches = (counter: number): boolean =>
    equalBytes(Buffer.from(HOTP.generate({ secret, algorithm, digits, counter })), Buffer.from(code));
  // The latest step is tried first. If two steps happen to give the same digits, they must not work twice.
  const [step] = [now + 1, now, now - 1].filter(matches);
  return step !== undefined && step > lastStep ? { key, parameters, lastStep: step } : undefined;
}

function redeemRecoveryCode(factor: Factor, code: string): Factor | undefined {
  const { recoveryCodes, isShared, oldApp } = factor;
  const digest = digestOfCode(code);
  const remaining = recoveryCodes.filter(
    (each) => !equalBytes(Buffer.from(isShared ? digestOfCode(each) : each), Buffer.from(digest)),
  );
  if (code === '' || remaining.length === recoveryCodes.length) return undefined;
  const link = oldApp?.followsCodes ? { ...oldApp, usedCodes: [...oldApp.usedCodes, digest] } : oldApp;
  return { ...factor, recoveryCodes: remaining, oldApp: link };
}

/** The factor with this code used up, or nothing if the code is wrong or was used. */
export async function redeemCode(factor: Factor, typed: string): Promise<Factor | undefined> {
  const code = normalise(typed);
  for (const key of [factor, ...(factor.otherKeys ?? [])]) {
    const redeemed = await redeemTotp(key, code);
    if (redeemed) return { ...factor, ...redeemed };
  }
  // An old app's recovery codes may be all digits too.
  return redeemRecoveryCode(factor, code);
}
