import type { Derivation } from '../recipes/recipe.js';
import { fromBase64 } from '../support/encoding.js';
import { is, isRecord } from '../support/options.js';
import type { FormatOptions } from './entries.js';
import {
  decodeHexOrBase64,
  decodeBase64,
  parseAfterPrefix,
  DAMAGED,
  withTrailingDigest,
  singleDigest,
  pbkdf2,
  saltThenDigest,
  scrypt,
  splitDigest,
  type ParseResult,
  type Formats,
} from './format.js';
import { parseWithFormula } from './formula-cache.js';
import { parseArgon2, parseBcrypt } from './standard.js';
import { parseLdap } from './unix.js';

const SPRING_PBKDF2 = { algorithm: 'sha1', iterations: 185_000, saltLength: 8 } as const;
const SPRING_PBKDF2_V5_8 = { algorithm: 'sha256', iterations: 310_000, saltLength: 16 } as const;
const V5_8 = '@SpringSecurity_v5_8';

/** The hex number packs log2(N), r and p. */
function parseSpringScrypt(text: string): ParseResult {
  const [, packed, saltText = ''] = /^\$([0-9a-f]{5,6})\$([^$]+)\$[^$]*$/.exec(text) ?? [];
  if (!packed) return undefined;
  const costs = Number.parseInt(packed, 16);
  const salt = fromBase64(saltText);
  const [head, digest] = splitDigest(text);
  return withTrailingDigest(head, decodeBase64(digest), (length) =>
    salt ? scrypt([2 ** (costs >> 16), (costs >> 8) & 255, costs & 255], salt, length) : undefined,
  );
}

/** Reads an optional `{salt}` followed by the digest. The salt is hashed together with its braces. */
function parseMessageDigest(text: string, digest: 'md5' | 'sha1' | 'sha256'): ParseResult {
  const salt = /^\{[^}]*\}/.exec(text)?.[0] ?? '';
  const blob = decodeHexOrBase64(text.slice(salt.length));
  return withTrailingDigest(salt, blob, (length) =>
    singleDigest(digest, length, Buffer.from(salt), 'suffix'),
  );
}

const SPRING_ENCODERS = new Map<string, (rest: string) => ParseResult>([
  ['{bcrypt}', parseBcrypt],
  ['{argon2}', parseArgon2],
  [`{argon2${V5_8}}`, parseArgon2],
  ['{scrypt}', parseSpringScrypt],
  [`{scrypt${V5_8}}`, parseSpringScrypt],
  ['{ldap}', parseLdap],
  ['{MD5}', (rest) => parseMessageDigest(rest, 'md5')],
  ['{SHA-1}', (rest) => parseMessageDigest(rest, 'sha1')],
  ['{SHA-256}', (rest) => parseMessageDigest(rest, 'sha256')],
]);

const markerOf = (text: string): string => /^\{[\w@-]+\}/.exec(text)?.[0] ?? '';

function parseSpring(text: string): ParseResult {
  const marker = markerOf(text);
  const encoder = SPRING_ENCODERS.get(marker);
  // An unsalted {MD5} value in base64 is also an LDAP hash, so it is left to the LDAP format.
  if (/^\{MD5\}[^{]{22}==$/.test(text)) return undefined;
  return encoder ? parseAfterPrefix(marker, text, encoder) : parseSpringScrypt(text);
}

/**
 * Without an entry, only a value of the default size is claimed, because another size means other settings.
 */
function parseSpringPbkdf2(text: string, entry?: FormatOptions['spring-pbkdf2']): ParseResult {
  const marker = markerOf(text);
  if (marker !== '{pbkdf2}' && marker !== `{pbkdf2${V5_8}}` && (marker || !entry)) return undefined;
  const whole = decodeHexOrBase64(text.slice(marker.length));
  const isNewer = marker ? marker.includes(V5_8) : whole?.bytes.length === 48;
  const defaults = isNewer ? SPRING_PBKDF2_V5_8 : SPRING_PBKDF2;
  const { algorithm = defaults.algorithm, iterations = defaults.iterations } = entry ?? {};
  const parsed = saltThenDigest(
    whole,
    { saltLength: entry?.saltLength ?? defaults.saltLength },
    (salt, length) => {
      const keyedSalt = Buffer.concat([salt, Buffer.from(entry?.secret ?? '')]);
      return (entry ? length >= 16 : length === 32)
        ? pbkdf2(algorithm, iterations, keyedSalt, length)
        : undefined;
    },
  );
  return parsed && { ...parsed, blanked: marker + parsed.blanked };
}

function parseSpringSha256(text: string, secret?: string): ParseResult {
  const formula = 'hex(repeat(1024, salt + secret + password, sha256(last)))';
  return parseWithFormula({ formula, layout: '{salt+hash}', saltLength: 8 }, { text, secret });
}

/**
 * Returns the value as an object, parsing it if it is JSON text. A Keycloak export nests JSON text inside
 * JSON, whereas a query over its two columns may give objects.
 */
export function jsonObject(value: unknown): Record<string, unknown> {
  try {
    const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return isRecord(parsed) ? parsed : {};
  } catch {
    return {};
  }
}

function keycloakDerivation(
  costs: Record<string, unknown>,
  salt: Buffer,
  length: number,
): Derivation | undefined {
  const iterations = typeof costs.hashIterations === 'number' ? costs.hashIterations : NaN;
  if (costs.algorithm === 'pbkdf2') return pbkdf2('sha1', iterations, salt, length);
  if (costs.algorithm === 'pbkdf2-sha256') return pbkdf2('sha256', iterations, salt, length);
  if (costs.algorithm === 'pbkdf2-sha512') return pbkdf2('sha512', iterations, salt, length);

  const [type, version, memory, parallelism] = ['type', 'version', 'memory', 'parallelism'].map((name) => {
    const list = jsonObject(costs.additionalParameters)[name];
    return Array.isArray(list) && typeof list[0] === 'string' ? list[0] : undefined;
  });
  if (costs.algorithm !== 'argon2' || (type !== 'id' && type !== 'i' && type !== 'd')) return undefined;
  if (version !== '1.3' && version !== '1.0') return undefined;
  return {
    algorithm: 'argon2',
    variant: `argon2${type}`,
    version: version === '1.3' ? 19 : 16,
    memoryCost: Number(memory),
    timeCost: iterations,
    parallelism: Number(parallelism),
    salt,
    length,
  };
}

function parseKeycloak(text: string): ParseResult {
  if (!text.startsWith('{') || !text.includes('"secretData"')) return undefined;
  const credential = jsonObject(text);
  const { value, salt: saltText } = jsonObject(credential.secretData);
  const credentialData = jsonObject(credential.credentialData);
  if (typeof value !== 'string' || typeof saltText !== 'string') return DAMAGED;
  const salt = fromBase64(saltText);
  const parsed = withTrailingDigest(
    '',
    decodeBase64(value),
    (length) => salt && keycloakDerivation(credentialData, salt, length),
  );
  if (!parsed) return DAMAGED;
  return {
    ...parsed,
    blanked: JSON.stringify({ secretData: { value: parsed.blanked, salt: saltText }, credentialData }),
  };
}

export const javaFormats: Formats<'keycloak' | 'spring' | 'spring-pbkdf2' | 'spring-sha256'> = {
  keycloak: { options: {}, parseListed: parseKeycloak },

  spring: { options: {}, parse: parseSpring },

  'spring-pbkdf2': {
    options: {
      algorithm: is.oneOf('sha1', 'sha256', 'sha512'),
      iterations: is.integer(1),
      saltLength: is.integer(1, 1024),
      secret: is.anyText,
    },
    parse: (text) => parseSpringPbkdf2(text),
    parseListed: parseSpringPbkdf2,
  },

  'spring-sha256': {
    options: { secret: is.anyText },
    parse: (text) => parseAfterPrefix('{sha256}', text, parseSpringSha256),
    parseListed: (text, { secret }) =>
      parseAfterPrefix('{sha256}', text, (rest) => parseSpringSha256(rest, secret)) ??
      parseSpringSha256(text, secret),
  },
};
