// Content management systems and account libraries for .NET and Java. Each needs a `legacy` entry.
import { isDigestAlgorithm } from '../recipes/algorithms/digests.js';
import { fromBase64, isGuid } from '../support/encoding.js';
import { is } from '../support/options.js';
import {
  decodeBase64,
  pbkdf2,
  saltThenDigest,
  singleDigest,
  withFields,
  withTrailingDigest,
  type Formats,
  type Parsed,
  type ParseResult,
} from './format.js';
import { parseWithFormula } from './formula-cache.js';

const HMAC_KEY_BYTES = 64;
/** Umbraco's `useLegacyEncoding`, which has no salt. */
const UMBRACO_LEGACY = 'base64(hmac-sha1(utf16le(password), utf16le(password)))';

const withHead = (head: string, parsed: Parsed | undefined): ParseResult =>
  parsed && { ...parsed, blanked: head + parsed.blanked };

/** The salt and the digest are each in padded base64, with nothing between them. */
function parseUmbraco(text: string): ParseResult {
  const [, saltText = '', digest] = /^([A-Za-z0-9+/]{22}==)(.{43}=)$/.exec(text) ?? [];
  const salt = fromBase64(saltText);
  if (!digest || !salt) return parseWithFormula(UMBRACO_LEGACY, { text });
  // As in Membership, the salt is repeated to fill the HMAC's key.
  const parsed = withTrailingDigest(saltText, decodeBase64(digest), (length) =>
    singleDigest('sha256', length, Buffer.alloc(HMAC_KEY_BYTES, salt), 'hmac-key'),
  );
  return withFields(parsed, { transforms: [{ encoding: 'utf16le' }] });
}

/** The iteration count in hex, a dot, and then a value with the layout of Identity V2. */
function parseMembershipReboot(text: string): ParseResult {
  const [, count, rest = ''] = /^([0-9A-Fa-f]{1,8})\.(A[A-P].{64}==)$/.exec(text) ?? [];
  if (!count) return undefined;
  const parsed = saltThenDigest(decodeBase64(rest), { skip: 1, saltLength: 16 }, (salt) =>
    pbkdf2('sha1', parseInt(count, 16), salt, 32),
  );
  return withHead(`${count}.`, parsed);
}

/** Kentico's PBKDF2 is the byte 0x00, the iteration count in little-endian, the salt and the key. */
function parseKenticoPbkdf2(text: string): ParseResult {
  const whole = text.length === 56 ? decodeBase64(text) : undefined;
  if (whole?.bytes.length !== 41 || whole.bytes[0] !== 0) return undefined;
  return saltThenDigest(whole, { skip: 5, saltLength: 16 }, (salt) =>
    pbkdf2('sha1', whole.bytes.readInt32LE(1), salt, 20),
  );
}

function parseKenticoSha2(text: string, secret: string | undefined, salt: string | undefined): ParseResult {
  // .NET writes a GUID in lower case, and SQL Server in capitals. A site may also choose another column.
  const saltTerm = isGuid(salt ?? '') ? 'lower(salt)' : 'salt';
  return parseWithFormula(`hex(sha256(password + ${saltTerm} + secret))`, { text, salt, secret });
}

/**
 * Liferay stores the key's size in bits and the iteration count, both big-endian, then the salt and the key.
 * Recent versions put the algorithm's name in front.
 */
function parseLiferay(text: string): ParseResult {
  const [, head = '', name = 'sha1', rest = ''] =
    /^(\{PBKDF2WithHmac(SHA\d+)\})?(AAA.{29,})$/i.exec(text) ?? [];
  const digest = name.toLowerCase();
  const whole = decodeBase64(rest);
  if (!whole || whole.bytes.length < 8 || !isDigestAlgorithm(digest)) return undefined;
  const [keyBytes, iterations] = [whole.bytes.readUInt32BE(0) / 8, whole.bytes.readUInt32BE(4)];
  const saltLength = whole.bytes.length - 8 - keyBytes;
  if (saltLength !== 8 && saltLength !== 16) return undefined;
  const parsed = saltThenDigest(whole, { skip: 8, saltLength }, (salt) =>
    pbkdf2(digest, iterations, salt, keyBytes),
  );
  return withHead(head, parsed);
}

export const cmsFormats: Formats<'kentico' | 'liferay' | 'membership-reboot' | 'umbraco'> = {
  kentico: {
    options: { secret: is.text },
    parseListed: (text, { secret }, salt) => parseKenticoPbkdf2(text) ?? parseKenticoSha2(text, secret, salt),
  },
  liferay: { options: {}, parseListed: parseLiferay },
  'membership-reboot': { options: {}, parseListed: parseMembershipReboot },
  umbraco: { options: {}, parseListed: parseUmbraco },
};
