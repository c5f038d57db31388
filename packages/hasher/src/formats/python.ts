import { digestLength, isDigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Derivation } from '../recipes/recipe.js';
import {
  withFields,
  decodeBase64,
  parseAfterPrefix,
  DAMAGED,
  withTrailingDigest,
  decodeHex,
  singleDigest,
  pbkdf2,
  scrypt,
  splitDigest,
  type ParseResult,
  type Formats,
} from './format.js';
import { bcryptParts, parseArgon2, parseBcrypt } from './standard.js';

function parseDjango(text: string): ParseResult {
  const name = /^(argon2|bcrypt(?:_sha256)?|pbkdf2_sha(?:1|256)|scrypt|sha1|md5)\$/.exec(text)?.[1];
  if (!name) return undefined;
  if (name === 'argon2') return parseAfterPrefix(name, text, parseArgon2);
  if (name === 'bcrypt') return parseAfterPrefix('bcrypt$', text, parseBcrypt);
  if (name === 'bcrypt_sha256') {
    const prehash = { digest: 'sha256', output: 'hex' } as const;
    return withFields(parseAfterPrefix('bcrypt_sha256$', text, parseBcrypt), { transforms: [{ prehash }] });
  }

  const [head, digest] = splitDigest(text);
  if (name === 'sha1' || name === 'md5') {
    const salt = /^\w+\$([^$]*)\$$/.exec(head)?.[1];
    if (salt === undefined) return DAMAGED;
    return (
      withTrailingDigest(head, decodeHex(digest), (length) =>
        singleDigest(name, length, Buffer.from(salt)),
      ) ?? DAMAGED
    );
  }

  const [, cost, saltText = '', r, p] = /^\w+\$(\d+)\$([^$]+)\$(?:(\d+)\$(\d+)\$)?$/.exec(head) ?? [];
  const salt = Buffer.from(saltText);
  const derivation = (length: number): Derivation | undefined => {
    if (name === 'scrypt') return length === 64 ? scrypt([cost, r, p].map(Number), salt, length) : undefined;
    const prf = name === 'pbkdf2_sha1' ? 'sha1' : 'sha256';
    return length === digestLength(prf) ? pbkdf2(prf, Number(cost), salt, length) : undefined;
  };
  return withTrailingDigest(head, decodeBase64(digest), derivation) ?? DAMAGED;
}

function werkzeugDerivation(method: string, salt: Buffer, length: number): Derivation | undefined {
  const [name = '', ...settings] = method
    .replaceAll('_', '-')
    .replace('blake2b', '$&-512')
    .replace('blake2s', '$&-256')
    .split(':');
  if (name === 'scrypt') return length === 64 ? scrypt(settings.map(Number), salt, length) : undefined;
  if (name === 'pbkdf2') {
    const [prf, iterations] = settings;
    const isWhole = isDigestAlgorithm(prf) && length === digestLength(prf);
    return isWhole ? pbkdf2(prf, Number(iterations), salt, length) : undefined;
  }
  return isDigestAlgorithm(name)
    ? singleDigest(name, length, salt, salt.length > 0 ? 'hmac-key' : 'prefix')
    : undefined;
}

/** Werkzeug's `sha1$` and `md5$` values look exactly like Django's, so both formats claim them. */
function parseWerkzeug(text: string): ParseResult {
  if (!/^(pbkdf2:|scrypt:|(md5|sha\d+|sha3_\d+|blake2[bs]|ripemd160|sm3)\$)/.test(text)) return undefined;
  const [head, digest] = splitDigest(text);
  const [, method = '', salt = ''] = /^([\w:]+)\$([^$]*)\$$/.exec(head) ?? [];
  return (
    withTrailingDigest(head, decodeHex(digest), (length) =>
      werkzeugDerivation(method, Buffer.from(salt), length),
    ) ?? DAMAGED
  );
}

/** Version 1 pre-hashes with SHA-256, and version 2 with an HMAC keyed by the salt's characters. */
function parsePasslibBcrypt(text: string): ParseResult {
  if (!text.startsWith('$bcrypt-sha256$')) return undefined;
  const [, version2, cost, salt = '', digest = ''] =
    /^\$bcrypt-sha256\$(?:2[ab],|(v=2,t=2b,r=))(\d\d?)\$([./A-Za-z0-9]{22})\$([./A-Za-z0-9]{31})$/.exec(
      text,
    ) ?? [];
  if (!cost) return DAMAGED;
  const prehash = { digest: 'sha256', output: 'base64', ...(version2 && { hmacKey: salt }) } as const;
  return withFields(bcryptParts(text.slice(0, -31), cost, salt, digest), { transforms: [{ prehash }] });
}

export const pythonFormats: Formats<'django' | 'passlib' | 'werkzeug'> = {
  django: { options: {}, parse: parseDjango },
  passlib: { options: {}, parse: parsePasslibBcrypt },
  werkzeug: { options: {}, parse: parseWerkzeug },
};
