import { digestLength, type DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Crypt } from '../recipes/recipe.js';
import {
  AS_TYPED,
  decodeBase64,
  parseAfterPrefix,
  DAMAGED,
  singleDigest,
  type ParseResult,
  type Formats,
} from './format.js';
import { parseArgon2, parseBcrypt } from './standard.js';

/** Builds the result for a value that ends with `length` characters of the crypt alphabet. */
export function withTrailingCrypt64(text: string, derivation: Crypt): ParseResult {
  const { length } = derivation;
  const blanked = text.slice(0, -length) + '.'.repeat(length);
  return { transforms: AS_TYPED, derivation, digest: Buffer.from(text.slice(-length)), blanked };
}

function parseMd5Crypt(text: string): ParseResult {
  const [, id, salt = ''] = /^\$(1|apr1)\$([^$]{0,8})\$[./0-9A-Za-z]{22}$/.exec(text) ?? [];
  if (!id) return undefined;
  const algorithm = id === '1' ? 'md5-crypt' : 'apr1';
  return withTrailingCrypt64(text, {
    algorithm,
    digest: 'md5',
    iterations: 1000,
    salt: Buffer.from(salt),
    length: 22,
  });
}

function parseShaCrypt(text: string): ParseResult {
  const [, id, rounds = '5000', salt = '', found] =
    /^\$([56])\$(?:rounds=(\d{4,9})\$)?([^$]{0,16})\$([./0-9A-Za-z]+)$/.exec(text) ?? [];
  const [digest, length] = id === '5' ? (['sha256', 43] as const) : (['sha512', 86] as const);
  if (found?.length !== length) return undefined;
  const iterations = Number(rounds);
  return withTrailingCrypt64(text, {
    algorithm: 'sha-crypt',
    digest,
    iterations,
    salt: Buffer.from(salt),
    length,
  });
}

function parseCrypt(text: string): ParseResult {
  return /^\$(1|apr1|5|6)\$/.test(text) ? (parseMd5Crypt(text) ?? parseShaCrypt(text) ?? DAMAGED) : undefined;
}

export function parseLdap(text: string): ParseResult {
  const [marker, scheme = ''] = /^\{(S?(?:MD5|SHA(?:256|384|512)?)|CRYPT|ARGON2)\}/i.exec(text) ?? [];
  // In lower case, {sha256} and {argon2} are Spring's prefixes.
  if (!marker || scheme === 'sha256' || scheme === 'argon2') return undefined;
  const name = scheme.toLowerCase();
  if (name === 'argon2') return parseAfterPrefix(marker, text, parseArgon2);
  if (name === 'crypt') {
    const rest = text.slice(marker.length);
    const claim = parseCrypt(rest) ?? parseBcrypt(rest);
    // DES crypt and yescrypt must be reported as unknown, not as damaged.
    return claim && parseAfterPrefix(marker, text, () => claim);
  }

  return parseAfterPrefix(marker, text, (rest) => {
    const isSalted = /^s(sha|md5)/.test(name);
    const digest = name.slice(isSalted ? 1 : 0).replace(/^sha$/, 'sha1') as DigestAlgorithm;
    const length = digestLength(digest);
    const whole = decodeBase64(rest);
    if (!whole || (isSalted ? whole.bytes.length <= length : whole.bytes.length !== length)) return undefined;
    const derivation = singleDigest(digest, length, whole.bytes.subarray(length), 'suffix');
    const blanked = whole.blank(0, length);
    return (
      derivation && { transforms: AS_TYPED, derivation, digest: whole.bytes.subarray(0, length), blanked }
    );
  });
}

export const unixFormats: Formats<'ldap' | 'unix-crypt'> = {
  ldap: { options: {}, parse: parseLdap },
  'unix-crypt': { options: {}, parse: parseCrypt },
};
