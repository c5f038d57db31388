// Formats that apps build by hand from a digest, PBKDF2 or scrypt. Their settings are in the app's source
// code and not in the value, so the `legacy` entry gives them.
import type { Derivation } from '../recipes/recipe.js';
import { encodeText, fromBase64, fromHex } from '../support/encoding.js';
import { is } from '../support/options.js';
import type { FormatOptions } from './entries.js';
import {
  withFields,
  decodeHexOrBase64,
  withTrailingDigest,
  isDigestName,
  singleDigest,
  pbkdf2,
  saltThenDigest,
  scrypt,
  type ParseResult,
  type Formats,
} from './format.js';
import { parsePbkdf2, parseScrypt } from './standard.js';

type Layout = Pick<FormatOptions['pbkdf2'], 'layout' | 'saltLength' | 'saltEncoding'>;

export const LAYOUTS = [
  'salt:hash',
  'hash:salt',
  'salt.hash',
  'hash.salt',
  'salt$hash',
  'hash$salt',
] as const;
const SALT_DECODERS = {
  utf8: (text: string): Buffer => Buffer.from(text),
  hex: fromHex,
  base64: fromBase64,
};

const LAYOUT_OPTIONS = {
  layout: is.oneOf(...LAYOUTS),
  saltLength: is.integer(1, 1024),
  saltEncoding: is.oneOf(...Object.keys(SALT_DECODERS)),
};

/**
 * Finds the salt and the digest, which may be in one run of bytes, on two sides of a separator, or in two
 * columns.
 */
export function parseSaltAndDigest(
  text: string,
  { layout, saltLength, saltEncoding = 'utf8' }: Layout,
  saltColumn: string | undefined,
  derivation: (salt: Buffer, length: number) => Derivation,
): ParseResult {
  if (saltLength && !layout) return saltThenDigest(decodeHexOrBase64(text), { saltLength }, derivation);
  // "salt" and "hash" both have four letters, so the separator is always the fifth character.
  const separator = layout?.charAt(4);
  const fields = separator ? text.split(separator) : [saltColumn, text];
  const isDigestFirst = layout?.startsWith('hash');
  const [saltText, digestText] = isDigestFirst ? fields.toReversed() : fields;
  if (fields.length !== 2 || !saltText || !digestText) return undefined;

  const salt = SALT_DECODERS[saltEncoding](saltText);
  const parsed = withTrailingDigest(
    '',
    decodeHexOrBase64(digestText),
    (length) => salt && derivation(salt, length),
  );
  if (!parsed || !separator) return withFields(parsed, { usesSaltColumn: true });
  const blanked = isDigestFirst ? [parsed.blanked, saltText] : [saltText, parsed.blanked];
  return { ...parsed, blanked: blanked.join(separator) };
}

export const handWrittenFormats: Formats<'pbkdf2' | 'scrypt' | 'digest'> = {
  pbkdf2: {
    options: {
      algorithm: is.required(isDigestName),
      iterations: is.required(is.integer(1)),
      ...LAYOUT_OPTIONS,
    },
    parse: parsePbkdf2,
    parseListed: (text, entry, saltColumn) =>
      parsePbkdf2(text) ??
      parseSaltAndDigest(text, entry, saltColumn, (salt, length) =>
        pbkdf2(entry.algorithm, entry.iterations, salt, length),
      ),
  },

  scrypt: {
    options: {
      cost: is.rule(
        'a power of two',
        (value) => is.integer(2).accepts(value) && Math.log2(Number(value)) % 1 === 0,
      ),
      blockSize: is.integer(1, 255),
      parallelization: is.integer(1, 255),
      ...LAYOUT_OPTIONS,
    },
    parse: parseScrypt,
    parseListed(text, entry, saltColumn) {
      // The defaults of Node's crypto.scrypt.
      const { cost = 16384, blockSize = 8, parallelization = 1 } = entry;
      return (
        parseScrypt(text) ??
        parseSaltAndDigest(text, entry, saltColumn, (salt, length) =>
          scrypt([cost, blockSize, parallelization], salt, length),
        )
      );
    },
  },

  digest: {
    options: {
      algorithm: is.required(isDigestName),
      encoding: is.oneOf('utf8', 'utf16le', 'ascii'),
      saltPosition: is.oneOf('prefix', 'suffix'),
    },
    parseListed(text, { algorithm, encoding = 'utf8', saltPosition }, saltColumn) {
      // A salted row is not claimed without its salt column, or `harden` could wrap it beyond recovery.
      if (saltPosition && saltColumn === undefined) return undefined;
      const salt = encodeText((saltPosition && saltColumn) ?? '', encoding);
      // SQL Server exports a binary column as 0x and hex.
      const blob = decodeHexOrBase64(text.replace(/^0x(?=[0-9a-fA-F]+$)/, ''));
      const parsed = withTrailingDigest('', blob, (length) =>
        singleDigest(algorithm, length, salt, saltPosition),
      );
      return withFields(parsed, { transforms: [{ encoding }], usesSaltColumn: saltPosition !== undefined });
    },
  },
};
