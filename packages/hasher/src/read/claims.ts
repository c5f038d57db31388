// Offers a stored value to every enabled format, and decides which results to try. A format "claims" a value
// when it can parse it. Several formats may claim the same value, and each result is called a reading.
import type { CustomFormat, FormatId, LegacyEntry } from '../formats/entries.js';
import { DAMAGED, type Parsed } from '../formats/format.js';
import type { Parser } from '../formats/index.js';
import { exceededLimit, isRunnable } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import { stripPadding } from '../support/encoding.js';
import { malformed, unknown, type Problem } from '../support/problem.js';

/** A stored value as one format parsed it. */
export interface Reading extends Parsed {
  format: FormatId;
  /** The `legacy` entry that enabled the format. Undefined for a self-describing value. */
  entry: LegacyEntry | undefined;
}

export interface Claims {
  readings: Reading[];
  customFormats: CustomFormat[];
  /** The formats that claim the value disagree on which part of it is the digest. */
  isAmbiguous: boolean;
}

export interface StoredValue {
  text: string;
  salt: string | undefined;
  /**
   * The text before its padding was removed. It is set only for a value that is neither wrapped nor peppered,
   * since only such a value may be plaintext.
   */
  unstripped?: string;
}

const MIN_DIGEST_BYTES = 16;
const MAX_DIGEST_BYTES = 1024;

const PHC_FORMATS: FormatId[] = ['argon2', 'scrypt', 'pbkdf2'];
/** The formats in which a hasher may have written a password in NFC. */
export const NORMALIZED_FORMATS: FormatId[] = [...PHC_FORMATS, 'bcrypt'];

/** Checks the digest's size and the costs before any work is done. Returns the problem, if there is one. */
export function checkLimits(parsed: Parsed, format: string, { limits }: Settings): Problem | undefined {
  const { digest, derivation } = parsed;
  if (digest.length < MIN_DIGEST_BYTES || digest.length > MAX_DIGEST_BYTES || !isRunnable(derivation)) {
    return malformed(format);
  }
  const exceeded = exceededLimit(derivation, limits);
  if (!exceeded) return undefined;
  const message = `The stored ${format} value is too costly: ${exceeded}.`;
  return { code: 'SALTCELLAR_COST_LIMIT', grade: 'malformed', format, message };
}

function customClaims({ customFormats }: Settings, { text, salt }: StoredValue): CustomFormat[] {
  return customFormats.filter((format) => {
    try {
      return format.claims(customFormatInput(text, salt));
    } catch {
      // A custom format that throws on another format's row must not lock that row's owner out.
      return false;
    }
  });
}

/** The argument that a custom format's functions get. */
export function customFormatInput(hash: string, salt: string | undefined): { hash: string; salt?: string } {
  return salt === undefined ? { hash } : { hash, salt: stripPadding(salt) };
}

/** The text to give to a parser, or undefined to skip that parser. */
function textFor({ format, entry }: Parser, value: StoredValue, isClaimed: boolean): string | undefined {
  if (format !== 'plaintext') return value.text;
  // Plaintext without a prefix is tried only if no other format recognises the value.
  return isClaimed && !(entry && 'prefix' in entry && entry.prefix) ? undefined : value.unstripped;
}

export function claimsOf(value: StoredValue, settings: Settings): Claims | Problem {
  // A salt's trailing spaces are nearly always padding, but the old app may have hashed them.
  const salts = value.salt === undefined ? [undefined] : [...new Set([stripPadding(value.salt), value.salt])];
  let customFormats = customClaims(settings, value);
  let found: Reading[] = [];
  let problem: Problem | undefined;

  for (const parser of settings.parsers) {
    const { format, entry } = parser;
    if (parser.yieldsToCustom && customFormats.length > 0) continue;
    const text = textFor(parser, value, found.length + customFormats.length > 0 || problem !== undefined);
    if (text === undefined) continue;
    for (const salt of salts) {
      const claim = parser.parse(text, salt);
      if (claim === DAMAGED) problem ??= malformed(format);
      if (typeof claim !== 'object') break;
      // A layout with no prefix can also match a short plaintext password, such as "Pa$word".
      if (entry && claim.digest.length < MIN_DIGEST_BYTES) break;
      const triesNfc = settings.normalize && !entry && NORMALIZED_FORMATS.includes(format);
      const transforms = triesNfc ? [{ normalize: 'NFC' } as const, ...claim.transforms] : claim.transforms;
      // The fields are listed because spreading objects of many shapes is slow, and an audit does this for
      // each row.
      const { derivation, digest, blanked, usesSaltColumn, clearText } = claim;
      found.push({ transforms, derivation, digest, blanked, usesSaltColumn, clearText, format, entry });
      if (!claim.usesSaltColumn) break;
    }
  }

  // An exclusive entry limits what is tried. But if the value also describes itself with another layout, it
  // is still ambiguous and must not be wrapped, so those readings are remembered here.
  const selfDescribed = found.filter(({ entry }) => !entry);
  if (found.some(({ entry }) => entry?.exclusive) || customFormats.some(({ exclusive }) => exclusive)) {
    // No entry may hide a format that we write, or once wrote, because its rows' owners would be locked out.
    const isOurs = (format: FormatId): boolean => format === settings.format || PHC_FORMATS.includes(format);
    found = found.filter(({ entry, format }) => (entry ? entry.exclusive : isOurs(format)));
    customFormats = customFormats.filter(({ exclusive }) => exclusive);
  }

  const readings = found.filter((reading) => {
    const refusal = checkLimits(reading, reading.format, settings);
    problem ??= refusal;
    return !refusal;
  });
  if (readings.length + customFormats.length === 0) return problem ?? unknown(value.text);

  const isAmbiguous =
    [...found, ...selfDescribed].some(({ blanked }) => blanked !== found[0]?.blanked) ||
    (readings.length > 0 && customFormats.length > 0);
  return { readings, customFormats, isAmbiguous };
}
