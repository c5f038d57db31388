import type { DigestAlgorithm } from '../recipes/algorithms/digests.js';
import type { Bcrypt } from '../recipes/recipe.js';
import { fromBase64 } from '../support/encoding.js';
import { is } from '../support/options.js';
import type { FormatOptions } from './entries.js';
import {
  amend,
  base64Blob,
  DAMAGED,
  endingIn,
  hexBlob,
  isDigestName,
  onePass,
  pbkdf2,
  saltThenDigest,
  type Claim,
  type Formats,
} from './format.js';
import { clearTextAs } from './plaintext.js';
import { parseBcrypt } from './standard.js';

/** In the order of Identity's `prf` field. */
export const IDENTITY_DIGESTS = ['sha1', 'sha256', 'sha512'] as const;
export const MEMBERSHIP_ALGORITHMS = (['sha1', 'sha256', 'sha384', 'sha512', 'md5'] as const).flatMap(
  (name) => [name, `hmac-${name}`] as const,
);

/** 0x00, salt, key. */
function parseIdentityV2(text: string): Claim {
  if (!/^A[A-P].{64}==$/.test(text)) return undefined;
  return saltThenDigest(base64Blob(text), { skip: 1, saltLength: 16 }, (salt) =>
    pbkdf2('sha1', 1000, salt, 32),
  );
}

/** 0x01, then prf, iterations and salt length in big-endian, salt, key. */
function parseIdentityV3(text: string): Claim {
  if (!text.startsWith('AQAAAA')) return undefined;
  const whole = base64Blob(text);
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

/** The Password and PasswordSalt columns, or the two joined as `hash|1|salt` or `hash|salt`. */
function parseMembership(
  text: string,
  { algorithm = 'sha1' }: FormatOptions['aspnet-membership'],
  saltColumn: string | undefined,
): Claim {
  const [, password = text, tail = '', passwordFormat, saltText = saltColumn] =
    /^(.*?)((?:\|([012]))?\|([A-Za-z0-9+/]+={0,2}))$/s.exec(text) ?? [];
  const salt = saltText ? fromBase64(saltText) : undefined;
  if (!salt || !password || passwordFormat === '2') return undefined;
  if (passwordFormat === '0')
    return { ...clearTextAs(password, `-${tail}`), spellings: [{ edit: 'dotnet-trim' }] };

  const digest = algorithm.replace('hmac-', '') as DigestAlgorithm;
  const parsed = endingIn('', base64Blob(password), (length) =>
    digest === algorithm
      ? onePass(digest, length, salt)
      : onePass(digest, length, Buffer.alloc(length > 32 ? 128 : 64, salt), 'hmac-key'),
  );
  return (
    parsed && {
      ...parsed,
      blanked: parsed.blanked + tail,
      usesSaltColumn: tail === '',
      // SqlMembershipProvider trims; custom providers may not.
      spellings: [{ edit: 'dotnet-trim', encoding: 'utf16le' }, { encoding: 'utf16le' }],
    }
  );
}

function parseEnhancedBcrypt(text: string, entry: FormatOptions['bcrypt-net-enhanced']): Claim {
  const claim = parseBcrypt(text);
  if (typeof claim !== 'object') return claim;
  const { prehash = 'sha384' } = entry;
  const isRaw = prehash === 'legacy384';
  // Version 3 puts bcrypt's terminating NUL before the pre-hash, not after it.
  const isOld = isRaw || entry.version === 3;
  return {
    ...claim,
    spellings: [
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
    options: { algorithm: is.oneOf(...MEMBERSHIP_ALGORITHMS) },
    parseListed: parseMembership,
  },

  'bcrypt-net-enhanced': {
    options: { version: is.oneOf(3, 4), prehash: is.oneOf('sha256', 'sha384', 'sha512', 'legacy384') },
    parseListed: parseEnhancedBcrypt,
  },

  // Version 1 and the iterations in little-endian, salt, key.
  'hashing-manager': {
    options: {},
    parseListed(text) {
      const whole = text.length === 72 ? base64Blob(text) : undefined;
      if (whole?.bytes.length !== 54 || whole.bytes.readInt16LE(0) !== 1) return undefined;
      // Its first byte is also the mark of Identity V3, whose full structure is the stronger evidence.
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
      // The library silently raises small arguments to these floors.
      const whole = hexBlob(text) ? undefined : base64Blob(text);
      const parsed = saltThenDigest(whole, { saltLength: Math.max(saltLength, 8) }, (salt, length) =>
        length >= 16 ? pbkdf2(algorithm, Math.max(iterations, 100), salt, length) : undefined,
      );
      return amend(parsed, { spellings: [{ encoding: 'latin1' }] });
    },
  },
};
