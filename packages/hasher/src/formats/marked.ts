// Products whose values start with a marker, and so need no `legacy` entry. Most are defined by a formula.
import { digestOf } from '../recipes/algorithms/digests.js';
import { fromBase64, fromHex } from '../support/encoding.js';
import { is } from '../support/options.js';
import type { MarkedOptions } from './entries.js';
import {
  AS_TYPED,
  decodeBase64,
  parseAfterPrefix,
  DAMAGED,
  withTrailingDigest,
  pbkdf2,
  scrypt,
  type ParseResult,
  type Format,
  type Formats,
} from './format.js';
import { jsonObject } from './java.js';
import { parseWithFormula, type FormulaSpec } from './formula-cache.js';
import { parseArgon2, parseBcrypt, parseScrypt } from './standard.js';

/**
 * Makes a format from a `pattern` that matches the marker. `specOf` gets its groups, and returns the formula
 * for the rest of the value.
 */
function marked(pattern: RegExp, specOf: (...groups: string[]) => FormulaSpec): Format<object> {
  return {
    options: {},
    parse(text) {
      const [mark, ...groups] = pattern.exec(text) ?? [];
      return mark === undefined
        ? undefined
        : parseAfterPrefix(mark, text, (rest) => parseWithFormula(specOf(...groups), { text: rest }));
    },
  };
}

const pbkdf2Fields = (digest: string, bytes: string): FormulaSpec => ({
  formula: `pbkdf2-${digest}(password, unbase64(salt), n, ${bytes})`,
  layout: `{n}:${bytes}:{salt}:{hash}`,
});

/**
 * The template comes from the row and is untrusted. Its text enters the formula as hex, so it cannot inject
 * terms.
 */
function oryFormula(digest: string, template: string): string {
  const pieces = (fromBase64(template)?.toString('latin1') ?? '')
    .split(/\{(SALT|PASSWORD)\}/)
    .map((piece, index) => {
      if (index % 2 === 1) return piece === 'SALT' ? 'unbase64(salt)' : 'password';
      return `unhex('${Buffer.from(piece, 'latin1').toString('hex')}')`;
    });
  return `${digest}(${pieces.join(' + ')})`;
}

function parseNextcloud(text: string): ParseResult {
  const mark = /^[123]\|(?=\$(2[aby]\$|argon2))/.exec(text)?.[0];
  return mark === undefined
    ? undefined
    : parseAfterPrefix(mark, text, (rest) => parseBcrypt(rest) ?? parseArgon2(rest));
}

/** Reads a value of Ruby's scrypt gem. Authlogic appends its salt column to the password first. */
function parseRubyScrypt(text: string, saltColumn?: string): ParseResult {
  const [, head = '', ...fields] =
    /^(([0-9a-f]{1,8})\$([0-9a-f]{1,2})\$([0-9a-f]{1,2})\$([0-9a-f]{16,64}))\$[0-9a-f]{32,}$/.exec(text) ??
    [];
  const saltText = fields.pop();
  if (!saltText) return undefined;
  const costs = fields.map((field) => Number.parseInt(field, 16)).join(', ');
  const input = saltColumn ? 'password + salt' : 'password';
  const isOld = saltText.length === 40;
  const formula = isOld
    ? `sha1(scrypt(${input}, secret, ${costs}, 256))`
    : `scrypt(${input}, secret, ${costs})`;
  // The formula's `salt` is the column, so the gem's own salt is passed as `secret`.
  const secret = isOld ? Buffer.from(head) : fromHex(saltText.replace(/^(00)+/, ''));
  return (
    secret &&
    parseAfterPrefix(`${head}$`, text, (rest) =>
      parseWithFormula(formula, { text: rest, salt: saltColumn, secret }),
    )
  );
}

/** The value is a header with the costs and the salt, then its checksum, then an HMAC of both. */
function parseScryptKdf(text: string): ParseResult {
  if (!text.startsWith('c2NyeXB0A')) return undefined;
  const whole = decodeBase64(text);
  if (whole?.bytes.length !== 96) return DAMAGED;
  const { bytes } = whole;
  if (!digestOf('sha256', bytes.subarray(0, 48)).subarray(0, 16).equals(bytes.subarray(48, 64)))
    return DAMAGED;
  const costs = [2 ** bytes.readUInt8(7), bytes.readUInt32BE(8), bytes.readUInt32BE(12)];
  const derivation = { ...scrypt(costs, bytes.subarray(16, 48), 64), signs: bytes.subarray(0, 64) };
  return { transforms: AS_TYPED, derivation, digest: bytes.subarray(64), blanked: whole.blank(64) };
}

function parseCredential(text: string): ParseResult {
  if (!text.startsWith('{') || !text.includes('"hashMethod"')) return undefined;
  const { hash, salt, keyLength, hashMethod, iterations } = jsonObject(text);
  if (typeof hash !== 'string' || typeof salt !== 'string' || hashMethod !== 'pbkdf2') return DAMAGED;
  const parsed = withTrailingDigest('', decodeBase64(hash), (length) =>
    length === keyLength && typeof iterations === 'number'
      ? pbkdf2('sha1', iterations, Buffer.from(salt), length)
      : undefined,
  );
  if (!parsed) return DAMAGED;
  return {
    ...parsed,
    blanked: JSON.stringify({ hash: parsed.blanked, salt, keyLength, hashMethod, iterations }),
  };
}

export const markedFormats: Formats<keyof MarkedOptions> = {
  'atlassian-pkcs5s2': marked(/^\{PKCS5S2\}/, () => ({
    formula: 'base64(pbkdf2-sha1(password, salt, 10000, 32))',
    layout: '{salt+hash}',
    saltLength: 16,
  })),
  'defuse-pbkdf2': marked(/^(sha(?:1|256|512)):(?=\d+:(\d+):[^:]+:[^:]+$)/, pbkdf2Fields),
  'mediawiki-b': marked(/^:B:(?=[^:]+:[0-9a-f]{32}$)/, () => ({
    formula: "hex(md5(salt + '-' + hex(md5(password))))",
    layout: '{salt}:{hash}',
  })),
  'mediawiki-pbkdf2': marked(/^:pbkdf2:(sha(?:1|256|512)):(?=\d+:(\d+):)/, pbkdf2Fields),
  'mssql-pwdencrypt': marked(/^0x0(?:(1)00(?=[0-9A-F]{48}$)|200(?=[0-9A-F]{136}$))/i, (isOld) => ({
    formula: `hex(${isOld ? 'sha1' : 'sha512'}(utf16le(password) + salt))`,
    layout: '{salt+hash}',
  })),
  'mysql-password': marked(/^\*(?=[0-9A-F]{40}$)/i, () => 'hex(sha1(sha1(password)))'),
  // Older values of this package have no count. They equal Werkzeug's HMAC values, so that format reads them.
  'npm-password-hash': marked(/^(md5|sha(?:1|224|256|384|512))\$(?=[^$]+\$\d+\$[0-9a-f]+$)/, (digest) => ({
    formula: `repeat(n, password, hex(hmac-${digest}(salt, last)))`,
    layout: '{salt}${n}${hash}',
  })),
  'npm-password-hash-and-salt': marked(/^pbkdf2\$(?=\d+\$[0-9a-f]{128}\$[0-9a-f]{128}$)/, () => ({
    formula: 'hex(pbkdf2-sha1(password, unhex(salt), n))',
    layout: '{n}${hash}${salt}',
  })),
  'ory-salted': marked(/^\$(md5|sha(?:1|256|512))\$pf=([^$]*)\$/, (digest, template) => ({
    formula: oryFormula(digest, template),
    layout: '{salt}${hash}',
  })),
  shiro1: marked(/^\$shiro1\$(MD5|SHA-(?:1|256|384|512))\$/, (name) => ({
    formula: `repeat(n, unbase64(salt) + password, ${name.replace('-', '').toLowerCase()}(last))`,
    layout: '{n}${salt}${hash}',
  })),

  nextcloud: {
    options: { secret: is.anyText },
    parse: parseNextcloud,
    parseListed: (text, { secret }) =>
      parseNextcloud(text) ??
      (secret
        ? parseWithFormula(
            { formula: 'standard(password + secret)', parseStandard: parseBcrypt },
            { text, secret },
          )
        : undefined) ??
      parseWithFormula('hex(sha1(password))', { text }),
  },
  'npm-credential': { options: {}, parse: parseCredential },
  'ory-scrypt': { options: {}, parseListed: parseScrypt },
  'ruby-scrypt': {
    options: {},
    parse: parseRubyScrypt,
    parseListed: (text, _, salt) => parseRubyScrypt(text, salt),
  },
  'scrypt-kdf': { options: {}, parse: parseScryptKdf },
};
