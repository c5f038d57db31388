import type { PasswordTransform } from '../recipes/recipe.js';
import { CRYPT64 } from '../support/encoding.js';
import {
  withFields,
  parseAfterPrefix,
  DAMAGED,
  withTrailingDigest,
  decodeHex,
  singleDigest,
  type ParseResult,
  type Formats,
} from './format.js';
import { parseArgon2, parseBcrypt } from './standard.js';
import { withTrailingCrypt64 } from './unix.js';

// WordPress's forms add slashes to a password and trim it. A password that is set from code is only trimmed,
// and plain phpass does neither. All three are tried.
const WORDPRESS: PasswordTransform[] = [{ edit: 'wordpress' }, { edit: 'wordpress-unslashed' }, {}];

/** Reads phpass's portable format: a marker, a cost character, eight characters of salt, and the digest. */
function parsePortable(text: string, digest: 'md5' | 'sha512', length: number): ParseResult {
  const log2 = CRYPT64.indexOf(text.charAt(3));
  if (text.length !== 12 + length || log2 < 7 || log2 > 30 || !/^[./0-9A-Za-z]+$/.test(text.slice(12)))
    return DAMAGED;
  const salt = Buffer.from(text.slice(4, 12));
  return withTrailingCrypt64(text, { algorithm: 'phpass', digest, iterations: 2 ** log2, salt, length });
}

const parsePhpass = (text: string): ParseResult =>
  /^\$[PH]\$/.test(text) ? parsePortable(text, 'md5', 22) : undefined;
const parseDrupal = (text: string): ParseResult =>
  text.startsWith('$S$') ? parsePortable(text, 'sha512', 43) : undefined;
const parsePhp = (text: string): ParseResult => parsePhpass(text) ?? parseBcrypt(text) ?? parseArgon2(text);

/** WordPress 6.8 and later. */
function parseWordPressBcrypt(text: string): ParseResult {
  if (!text.startsWith('$wp$')) return undefined;
  const prehash = { digest: 'sha384', hmacKey: 'wp-sha384', output: 'base64' } as const;
  return withFields(parseAfterPrefix('$wp', text, parseBcrypt), {
    transforms: WORDPRESS.map((each) => ({ ...each, prehash })),
  });
}

export const phpFormats: Formats<'drupal' | 'phpass' | 'phpbb' | 'wordpress'> = {
  phpass: { options: {}, parse: parsePhpass },

  drupal: {
    options: {},
    parse(text) {
      if (!/^U\$[SPH]\$/.test(text))
        return withFields(parseDrupal(text), { transforms: [{ edit: 'php-trim' }] });
      // An account from Drupal 6. What was hashed is the MD5 that the old site stored, not the password.
      const claim = parseAfterPrefix('U', text, (rest) => parseDrupal(rest) ?? parsePhpass(rest));
      return withFields(claim, {
        transforms: [{ edit: 'php-trim', prehash: { digest: 'md5', output: 'hex' } }],
      });
    },
  },

  phpbb: {
    options: {},
    parseListed: (text) => withFields(parsePhp(text), { transforms: [{ edit: 'phpbb', normalize: 'NFC' }] }),
  },

  wordpress: {
    options: {},
    parse: parseWordPressBcrypt,
    parseListed: (text) =>
      parseWordPressBcrypt(text) ??
      withFields(
        parsePhp(text) ?? withTrailingDigest('', decodeHex(text), (length) => singleDigest('md5', length)),
        {
          transforms: WORDPRESS,
        },
      ),
  },
};
