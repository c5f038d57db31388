import { digestOf } from '../recipes/algorithms/digests.js';
import type { Digest } from '../recipes/recipe.js';
import { stripPadding } from '../support/encoding.js';
import { is } from '../support/options.js';
import { AS_TYPED, singleDigest, type Formats, type Parsed } from './format.js';

/** Words that tables store to mean "no password". They are matched after punctuation is removed. */
const PLACEHOLDER_WORD =
  /^(null|nil|none|undefined|nan|false|n|na|x+|0|lk|np|(account)?(locked|disabled)|deleted|deactivated|inactive|blocked|banned|suspended|expired|invalid|unusable|unset|empty|redacted|removed|external|sso|oauth2?|saml|ldap|nopassword|nologin|notset)$/i;

export function isPlaceholder(text: string): boolean {
  const word = text.replace(/[\0-/:-@[-`{-~]/g, '');
  // Text that is all punctuation is a placeholder if it has at most two distinct characters, as "********"
  // has.
  return word === ''
    ? new Set(text.trim()).size <= 2
    : PLACEHOLDER_WORD.test(word) || /^[-*]1\s*$/.test(text);
}

const HASH_PATTERNS = [
  /^[A-Za-z0-9_]{0,16}\$[\w-]{1,32}[$,].{8}/, // $id$..., and Django's name$cost$...
  /^\{[\w@.-]+\}./, // {SSHA}, {bcrypt}
  /^(pbkdf2|scrypt|argon2|bcrypt|plain|crypt|sha\d*|md\d)[\w-]*[$:]/i,
  /^\{\s*"/, // JSON
  /[0-9a-f]{32}/i,
  /([0-9a-f]{2}[-: ]){15}[0-9a-f]{2}/i, // .NET's BitConverter.ToString
  /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/i, // a GUID, as a placeholder
  /^(?=.*\d)(?=.*[a-f])[0-9a-f]{16}$/i, // MySQL before 4.1
  /[\w+/-]{22}==|[\w+/-]{27}=/,
];

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Random base64 keeps switching between capitals, small letters and digits, which words do not. */
function looksRandom(text: string): boolean {
  const [capitals, small] = [countOf(text, /[A-Z]/g), countOf(text, /[a-z]/g)];
  const runs = countOf(text, /[A-Z]+|[a-z]+|[^A-Za-z]+/g);
  return Math.min(capitals, small) >= text.length * 0.16 || (capitals > 0 && runs >= text.length * 0.45);
}

/** Long base64, an unpadded 16-byte digest, and the two forms of DES crypt. */
const RANDOM_SHAPES =
  /[\w+/.-]{27,}|^[\w+/-]{21}[AQgw]$|^[./0-9A-Za-z]{12}[.26AEIMQUYcgkosw]$|^_[./0-9A-Za-z]{19}$/g;

/**
 * Whether the text looks like a hash, even in a format that we cannot read. Such a value is never treated as
 * plaintext, or a stolen hash would work as the password.
 */
export function looksLikeHash(text: string): boolean {
  return (text.match(RANDOM_SHAPES) ?? []).some(looksRandom) || HASH_PATTERNS.some((mark) => mark.test(text));
}

/**
 * Describes a plaintext password by its SHA-256, so that the time of a comparison does not reveal its length.
 */
export function parsedPlaintext(password: string, blanked: string): Parsed {
  return {
    transforms: AS_TYPED,
    derivation: singleDigest('sha256', 32) as Digest,
    digest: digestOf('sha256', Buffer.from(password)),
    blanked,
  };
}

export const plaintextFormats: Formats<'plaintext'> = {
  plaintext: {
    options: { prefix: is.text },
    parseListed(text, { prefix }) {
      const isClaimed = prefix
        ? text.startsWith(prefix)
        : !isPlaceholder(text) && !looksLikeHash(stripPadding(text).trimStart());
      const password = text.slice(prefix?.length);
      return isClaimed && password !== ''
        ? { ...parsedPlaintext(password, ''), clearText: password }
        : undefined;
    },
  },
};
