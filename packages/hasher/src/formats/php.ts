import type { Spelling } from '../recipes/recipe.js';
import { CRYPT64 } from '../support/encoding.js';
import { amend, behind, DAMAGED, endingIn, hexBlob, onePass, type Claim, type Formats } from './format.js';
import { parseArgon2, parseBcrypt } from './standard.js';
import { endingInCrypt64 } from './unix.js';

// Its forms slash and trim; a password set from code is only trimmed; plain phpass does neither.
const WORDPRESS: Spelling[] = [{ edit: 'wordpress' }, { edit: 'wordpress-unslashed' }, {}];

/** A marker, a cost character, eight characters of salt, and the digest. */
function parsePortable(text: string, digest: 'md5' | 'sha512', length: number): Claim {
  const log2 = CRYPT64.indexOf(text.charAt(3));
  if (text.length !== 12 + length || log2 < 7 || log2 > 30 || !/^[./0-9A-Za-z]+$/.test(text.slice(12)))
    return DAMAGED;
  const salt = Buffer.from(text.slice(4, 12));
  return endingInCrypt64(text, { algorithm: 'phpass', digest, iterations: 2 ** log2, salt, length });
}

const parsePhpass = (text: string): Claim =>
  /^\$[PH]\$/.test(text) ? parsePortable(text, 'md5', 22) : undefined;
const parseDrupal = (text: string): Claim =>
  text.startsWith('$S$') ? parsePortable(text, 'sha512', 43) : undefined;
const parsePhp = (text: string): Claim => parsePhpass(text) ?? parseBcrypt(text) ?? parseArgon2(text);

/** WordPress 6.8 and later. */
function parseWordPressBcrypt(text: string): Claim {
  if (!text.startsWith('$wp$')) return undefined;
  const prehash = { digest: 'sha384', hmacKey: 'wp-sha384', output: 'base64' } as const;
  return amend(behind('$wp', text, parseBcrypt), {
    spellings: WORDPRESS.map((each) => ({ ...each, prehash })),
  });
}

export const phpFormats: Formats<'drupal' | 'phpass' | 'phpbb' | 'wordpress'> = {
  phpass: { options: {}, parse: parsePhpass },

  drupal: {
    options: {},
    parse(text) {
      if (!/^U\$[SPH]\$/.test(text)) return amend(parseDrupal(text), { spellings: [{ edit: 'php-trim' }] });
      // An upgraded Drupal 6 account, whose password is the MD5 that the old site stored.
      const claim = behind('U', text, (rest) => parseDrupal(rest) ?? parsePhpass(rest));
      return amend(claim, { spellings: [{ edit: 'php-trim', prehash: { digest: 'md5', output: 'hex' } }] });
    },
  },

  phpbb: {
    options: {},
    parseListed: (text) => amend(parsePhp(text), { spellings: [{ edit: 'phpbb', normalize: 'NFC' }] }),
  },

  wordpress: {
    options: {},
    parse: parseWordPressBcrypt,
    parseListed: (text) =>
      parseWordPressBcrypt(text) ??
      amend(parsePhp(text) ?? endingIn('', hexBlob(text), (length) => onePass('md5', length)), {
        spellings: WORDPRESS,
      }),
  },
};
