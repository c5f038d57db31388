import type { DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Bcrypt } from '../recipes/recipe.js';
import { fromBase64 } from '../support/encoding.js';
import { is } from '../support/options.js';
import type { FormatOptions } from './entries.js';
import {
  withFields,
  decodeBase64,
  DAMAGED,
  withTrailingDigest,
  decodeHex,
  isDigestName,
  singleDigest,
  pbkdf2,
  saltThenDigest,
  type Parsed,
  type ParseResult,
  type Formats,
} from './format.js';
import { decryptPassword, isDecryptionKey } from './membership-encrypted.js';
import { parsedPlaintext } from './plaintext.js';
import { parseBcrypt } from './standard.js';

/** In the order of Identity's `prf` field. */
export const IDENTITY_DIGESTS = ['sha1', 'sha256', 'sha512'] as const;
export const MEMBERSHIP_ALGORITHMS = (['sha1', 'sha256', 'sha384', 'sha512', 'md5'] as const).flatMap(
  (name) => [name, `hmac-${name}`] as const,
);

/** Identity V2 is the byte 0x00, the salt and the key. */
function parseIdentityV2(text: string): ParseResult {
  if (!/^A[A-P].{64}==$/.test(text)) return undefined;
  return saltThenDigest(decodeBase64(text), { skip: 1, saltLength: 16 }, (salt) =>
    pbkdf2('sha1', 1000, salt, 32),
  );
}

/**
 * Identity V3 is the byte 0x01, three big-endian numbers (PRF, iterations, salt length), the salt and the
 * key.
 */
function parseIdentityV3(text: string): ParseResult {
  if (!text.startsWith('AQAAAA')) return undefined;
  const whole = decodeBase64(text);
  if (!whole || whole.bytes.length < 13) return DAMAGED;
  const [prf = 0, iterations = 0, saltLength = 0] = [1, 5, 9].map((at) => whole.bytes.readUInt32BE(at));
  const digest = IDENTITY_DIGESTS[prf];
  if (!digest || saltLength < 16) return DAMAGED;
  return (
    saltThenDigest(whole, { skip: 13, saltLength }, (salt, length) =>
      pbkdf2(digest, iterations, salt, length),
    ) ?? DAMAGED
  );
}

/** SqlMembershipProvider trims the password, but custom providers may not, so both are tried. */
const clearMembership = (password: string, tail: string): Parsed => ({
  ...parsedPlaintext(password, `-${tail}`),
  transforms: [{ edit: 'dotnet-trim' }, {}],
});

/** An encrypted row is wrapped as a clear one, with a dummy salt. It then no longer needs the machine key. */
const DECRYPTED_TAIL = '|0|AA==';

export const wasDecrypted = ({ blanked }: Parsed): boolean => blanked.endsWith(DECRYPTED_TAIL);

/**
 * Reads Membership's Password and PasswordSalt columns, or the two joined as `hash|1|salt` or `hash|salt`.
 */
function parseMembership(
  text: string,
  { algorithm = 'sha1', decryptionKey }: FormatOptions['aspnet-membership'],
  saltColumn: string | undefined,
): ParseResult {
  const [, password = text, tail = '', passwordFormat, saltText = saltColumn] =
    /^(.*?)((?:\|([012]))?\|([A-Za-z0-9+/]+={0,2}))$/s.exec(text) ?? [];
  const salt = saltText ? fromBase64(saltText) : undefined;
  if (!salt || !password) return undefined;
  if (passwordFormat === '0') return clearMembership(password, tail);

  const encrypted = decryptionKey && passwordFormat !== '1' ? fromBase64(password) : undefined;
  const decrypted = encrypted && decryptionKey && decryptPassword(encrypted, salt, decryptionKey);
  if (decrypted) return { ...clearMembership(decrypted, DECRYPTED_TAIL), usesSaltColumn: tail === '' };
  if (passwordFormat === '2') return undefined;

  const digest = algorithm.replace('hmac-', '') as DigestAlgorithm;
  const parsed = withTrailingDigest('', decodeBase64(password), (length) =>
    digest === algorithm
      ? singleDigest(digest, length, salt)
      : singleDigest(digest, length, Buffer.alloc(length > 32 ? 128 : 64, salt), 'hmac-key'),
  );
  return (
    parsed && {
      ...parsed,
      blanked: parsed.blanked + tail,
      usesSaltColumn: tail === '',
      transforms: [{ edit: 'dotnet-trim', encoding: 'utf16le' }, { encoding: 'utf16le' }],
    }
  );
}

function parseEnhancedBcrypt(text: string, entry: FormatOptions['bcrypt-net-enhanced']): ParseResult {
  const claim = parseBcrypt(text);
  if (typeof claim !== 'object') return claim;
  const { prehash = 'sha384' } = entry;
  const isRaw = prehash === 'legacy384';
  // Version 3 puts bcrypt's terminating NUL before the pre-hash, not after it.
  const isOld = isRaw || entry.version === 3;
  return {
    ...claim,
    transforms: [
      { prehash: { digest: isRaw ? 'sha384' : prehash, output: isRaw ? 'raw' : 'base64', afterNul: isOld } },
    ],
    derivation: { ...(claim.derivation as Bcrypt), unterminated: isOld },
  };
}

export const dotnetFormats: Formats<
  'aspnet-identity' | 'aspnet-membership' | 'bcrypt-net-enhanced' | 'hashing-manager' | 'hope-pbkdf2'
> = {
  'aspnet-identity': { options: {}, parse: (text) => parseIdentityV3(text) ?? parseIdentityV2(text) },

  'aspnet-membership': {
    options: { algorithm: is.oneOf(...MEMBERSHIP_ALGORITHMS), decryptionKey: isDecryptionKey },
    parseListed: parseMembership,
  },

  'bcrypt-net-enhanced': {
    options: { version: is.oneOf(3, 4), prehash: is.oneOf('sha256', 'sha384', 'sha512', 'legacy384') },
    parseListed: parseEnhancedBcrypt,
  },

  // The value is the version (1) and the iteration count in little-endian, then the salt and the key.
  'hashing-manager': {
    options: {},
    parseListed(text) {
      const whole = text.length === 72 ? decodeBase64(text) : undefined;
      if (whole?.bytes.length !== 54 || whole.bytes.readInt16LE(0) !== 1) return undefined;
      // Identity V3 also starts with the byte 1. If the value parses as Identity V3, it is taken to be that.
      if (typeof parseIdentityV3(text) === 'object') return undefined;
      const iterations = whole.bytes.readInt32LE(2);
      return saltThenDigest(whole, { skip: 6, saltLength: 16 }, (salt) =>
        pbkdf2('sha512', iterations, salt, 32),
      );
    },
  },

  'hope-pbkdf2': {
    options: { algorithm: isDigestName, iterations: is.integer(1), saltLength: is.integer(1, 1024) },
    parseListed(text, { algorithm = 'sha3-512', iterations = 50_000, saltLength = 64 }) {
      const whole = decodeHex(text) ? undefined : decodeBase64(text);
      // The library silently raises a smaller salt length, key length or iteration count to these minimums.
      const parsed = saltThenDigest(whole, { saltLength: Math.max(saltLength, 8) }, (salt, length) =>
        length >= 16 ? pbkdf2(algorithm, Math.max(iterations, 100), salt, length) : undefined,
      );
      return withFields(parsed, { transforms: [{ encoding: 'latin1' }] });
    },
  },
};
