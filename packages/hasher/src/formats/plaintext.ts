import { digestOf } from '../algorithms/digests.js';
import { is } from '../options.js';
import { AS_TYPED, NO_SALT, type Formats, type Parsed } from './format.js';

/** What tables hold in place of a password to say that there is none, less any punctuation. */
const MARKER_WORD =
  /^(null|nil|none|undefined|nan|false|n|na|x+|0|lk|np|(account)?(locked|disabled)|deleted|deactivated|inactive|blocked|banned|suspended|expired|invalid|unusable|unset|empty|redacted|removed|external|sso|oauth2?|saml|ldap|nopassword|nologin|notset)$/i;

function isMarker(text: string): boolean {
  const word = text.replace(/[\0-/:-@[-`{-~]/g, '');
  // Punctuation alone is a marker if it is like "-", "--" or "********".
  return word === '' ? new Set(text.trim()).size <= 2 : MARKER_WORD.test(word) || /^[-*]1\s*$/.test(text);
}

const HASH_MARKS = [
  /^[A-Za-z0-9_]{0,16}\$[\w-]{1,32}[$,].{8}/, // $id$..., and Django's name$cost$...
  /^\{[\w@.-]+\}./, // {SSHA}, {bcrypt}
  /^(pbkdf2|scrypt|argon2|bcrypt|plain|crypt|sha\d*|md\d)[\w-]*[$:]/i,
  /^\{\s*"/, // JSON
  /[0-9a-f]{32}/i,
  /^(?=.*\d)(?=.*[a-f])[0-9a-f]{16}$/, // MySQL before 4.1
  /[A-Za-z0-9+/]{22}==|[A-Za-z0-9+/]{27}=/,
];

const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Random base64 is about 40% capitals and 40% small letters, and passphrases are not. */
function looksRandom(text: string): boolean {
  return Math.min(countOf(text, /[A-Z]/g), countOf(text, /[a-z]/g)) >= text.length * 0.15;
}

/** A stolen hash must not be a password, whether or not we can read its format. */
function looksLikeHash(text: string): boolean {
  const isDesCrypt = /^[./0-9A-Za-z]{12}[.26AEIMQUYcgkosw]$/.test(text) && countOf(text, /[A-Z]/g) >= 3;
  const runs = text.match(/[\w+/.-]{27,}|^[A-Za-z0-9+/]{21}[AQgw]$|^_[./0-9A-Za-z]{19}$/g) ?? [];
  return isDesCrypt || runs.some(looksRandom) || HASH_MARKS.some((mark) => mark.test(text));
}

/** Compares digests of the two texts, so that the time taken does not show the stored length. */
export function clearTextAs(password: string, blanked: string): Parsed {
  return {
    spellings: AS_TYPED,
    derivation: {
      algorithm: 'digest',
      digest: 'sha256',
      iterations: 1,
      salt: NO_SALT,
      saltPosition: 'prefix',
    },
    digest: digestOf('sha256', Buffer.from(password)),
    blanked,
  };
}

export const plaintextFormats: Formats<'plaintext'> = {
  plaintext: {
    options: { prefix: is.text },
    parseListed(text, { prefix }) {
      const isClaimed = prefix ? text.startsWith(prefix) : !isMarker(text) && !looksLikeHash(text);
      const password = text.slice(prefix?.length);
      return isClaimed && password !== '' ? { ...clearTextAs(password, ''), clearText: password } : undefined;
    },
  },
};
