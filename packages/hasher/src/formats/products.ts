// Products whose values are not self-describing. Each is a list of formulas, and the first that fits is used.
import { is, type Schema } from '../support/options.js';
import type { FormatOptions, ProductOptions } from './entries.js';
import { withFields, isDigestName, type ParseResult, type Format, type Formats } from './format.js';
import { parseWithFormula, type FormulaSpec } from './formula-cache.js';
import { parseArgon2, parseBcrypt, parsePbkdf2 } from './standard.js';

function product<Options extends object>(
  specsOf: FormulaSpec[] | ((entry: Options, salt: string | undefined) => FormulaSpec[]),
  options: Partial<Schema<Options>> = {},
): Format<Options> {
  return {
    options: options as Schema<Options>,
    parseListed(text, entry, salt) {
      const { secret } = entry as { secret?: string };
      for (const spec of Array.isArray(specsOf) ? specsOf : specsOf(entry, salt)) {
        const claim = parseWithFormula(spec, { text, salt, secret });
        if (claim) return claim;
      }
      return undefined;
    },
  };
}

const SECRET = { secret: is.required(is.text) };
const ITERATIONS = { iterations: is.integer(1) };
const DIGEST = { algorithm: isDigestName, ...ITERATIONS };
const FLASK = 'standard(base64(hmac-sha512(secret, password)))';
const SQL_SERVER = ['md5', 'sha1', 'sha256', 'sha512'];
/** Later releases of Magento 1 wrote bcrypt. Magento 2 keeps those hashes, and appends a version. */
const MAGENTO_BCRYPT: FormulaSpec = {
  formula: 'standard(password)',
  layout: '{hash}:0',
  parseStandard: parseBcrypt,
};

const overBcrypt = (formula: string): FormulaSpec => ({ formula, parseStandard: parseBcrypt });
const giteaSalt = (salt: string | undefined): string => (salt?.length === 10 ? 'salt' : 'unhex(salt)');

function jasypt(digest: string, count: number, saltLength: number): Format<object> {
  const formula = `base64(repeat(${count}, salt + password, ${digest}(last)))`;
  const parse = (text: string): ParseResult =>
    parseWithFormula({ formula, layout: '{salt+hash}', saltLength }, { text });
  return {
    options: {},
    parseListed: (text) => withFields(parse(text), { transforms: [{ normalize: 'NFC' }, {}] }),
  };
}

/**
 * Reads `digest:salt:versions`. Each version names a hash that was applied to the result of the one before.
 */
function parseMagento2(text: string): ParseResult {
  const [, saltText, versions] = /^[0-9a-f]+:([^:]+)((?::(?:[012]|3_\d+_\d+_\d+))+)$/.exec(text) ?? [];
  if (!saltText || !versions) return parseWithFormula(MAGENTO_BCRYPT, { text });
  const formula = versions
    .split(':')
    .slice(1)
    .reduce((inner, version) => {
      if (version < '2') return `hex(${version === '0' ? 'md5' : 'sha256'}(salt + ${inner}))`;
      const [, bytes = 32, passes = 2, memory = 2 ** 26] = version.split('_').map(Number);
      return `hex(argon2id(${inner}, secret, ${Math.floor(memory / 1024)}, ${passes}, 1, ${bytes}))`;
    }, 'password');
  // Argon2 gets the salt cut or repeated to 16 bytes. That is passed as `secret`, which Magento does not use.
  return parseWithFormula(
    { formula, layout: `{hash}:{salt}${versions}` },
    { text, secret: Buffer.alloc(16, saltText) },
  );
}

export const productFormats: Formats<keyof ProductOptions> = {
  joomla: product([{ formula: 'hex(md5(password + salt))', layout: '{hash}:{salt}' }]),
  magento1: product([
    { formula: 'hex(md5(salt + password))', layout: '{hash}:{salt}' },
    { formula: 'hex(sha256(salt + password))', layout: '{hash}:{salt}' },
    MAGENTO_BCRYPT,
  ]),
  magento2: { options: {}, parseListed: parseMagento2 },
  mybb: product(['hex(md5(hex(md5(salt)) + hex(md5(password))))']),
  opencart: product(['hex(sha1(salt + hex(sha1(salt + hex(sha1(password))))))', 'hex(md5(password))']),
  'prestashop-md5': product(['hex(md5(secret + password))'], SECRET),
  'symfony-digest': product<FormatOptions['symfony-digest']>(
    ({ algorithm = 'sha512', iterations = 5000 }, salt) => [
      `repeat(${iterations}, '', ${algorithm}(last + password${salt ? " + '{' + salt + '}'" : ' + salt'}))`,
    ],
    DIGEST,
  ),
  vbulletin: product(['hex(md5(hex(md5(password)) + salt))']),
  'vbulletin5-bcrypt': product([
    {
      formula: 'standard(hex(md5(password)))',
      parseStandard: (text) => parseBcrypt(text) ?? parseArgon2(text),
    },
  ]),

  'authlogic-sha512': product<FormatOptions['authlogic-sha512']>(
    ({ iterations = 20, version = 1 }) => [
      `repeat(${iterations}, password + salt, ${version === 1 ? 'hex(sha512(last))' : 'sha512(last)'})`,
    ],
    { ...ITERATIONS, version: is.oneOf(1, 2) },
  ),
  'clearance-sha1': product(["hex(sha1('--' + salt + '--' + password + '--'))"]),
  devise: product([overBcrypt('standard(password + secret)')], SECRET),
  redmine: product(['hex(sha1(salt + hex(sha1(password))))']),
  'restful-authentication': product<FormatOptions['restful-authentication']>(
    ({ iterations = 10 }) => [
      `repeat(${iterations}, secret, hex(sha1(last + '--' + salt + '--' + password + '--' + secret)))`,
    ],
    { ...ITERATIONS, secret: is.required(is.anyText) },
  ),
  'sorcery-bcrypt': product<FormatOptions['sorcery-bcrypt']>(
    [overBcrypt('standard(password + salt + secret)')],
    { secret: is.anyText },
  ),

  'flask-security-bcrypt': product([overBcrypt(FLASK)], SECRET),
  'flask-security-pbkdf2': product([{ formula: FLASK, parseStandard: parsePbkdf2 }], SECRET),

  'commerce-server': product(
    SQL_SERVER.map((digest) => ({
      formula: `hex(${digest}(salt + utf16le(password)))`,
      layout: '{salt+hash}',
      saltLength: 4,
    })),
  ),
  'dotnet-hmacsha512': product([
    'hmac-sha512(unhex(salt), password)',
    'hmac-sha512(unbase64(salt), password)',
  ]),
  'hashbytes-binary-salt': product(SQL_SERVER.map((digest) => `${digest}(utf16le(password) + unhex(salt))`)),
  'hashbytes-varchar': product(SQL_SERVER.map((digest) => `${digest}(latin1(password))`)),
  'secure-password-crypt': product([
    { formula: 'base64(pbkdf2-sha256(password, salt, 100000, 32))', layout: '{salt+hash}', saltLength: 16 },
  ]),

  'digest-binary-salt': product<FormatOptions['digest-binary-salt']>(
    ({ algorithm = 'sha512', iterations = 1 }) => [
      `repeat(${iterations}, password + unbase64(salt), ${algorithm}(last))`,
    ],
    DIGEST,
  ),
  'gitea-argon2': product((_, salt) => [`hex(argon2id(password, ${giteaSalt(salt)}, 65536, 2, 8, 50))`]),
  'gitea-pbkdf2': product<FormatOptions['gitea-pbkdf2']>(
    ({ iterations = 10_000 }, salt) => [
      `hex(pbkdf2-sha256(password, ${giteaSalt(salt)}, ${iterations}, 50))`,
    ],
    ITERATIONS,
  ),
  'jasypt-basic': jasypt('md5', 1000, 8),
  'jasypt-strong': jasypt('sha256', 100_000, 16),
};
