// Asks every enabled format about a value, and settles which of them are to be tried.
import type { CustomFormat, FormatId, LegacyEntry } from '../formats/entries.js';
import { DAMAGED, type Parsed } from '../formats/format.js';
import type { Parser } from '../formats/index.js';
import { exceededLimit, isRunnable } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import { stripPadding } from '../support/encoding.js';
import { malformed, unknown, type Problem } from '../support/problem.js';

/** One format's account of a stored value. */
export interface Reading extends Parsed {
  format: FormatId;
  /** Absent if the value names itself. */
  entry: LegacyEntry | undefined;
}

export interface Claims {
  readings: Reading[];
  customFormats: CustomFormat[];
  /** The formats that claim the value disagree on which part of it is the digest. */
  isAmbiguous: boolean;
}

export interface Value {
  text: string;
  salt: string | undefined;
  /** The text with its padding. Given only for a value straight from the table, which may be clear text. */
  unstripped?: string;
}

const MIN_DIGEST_BYTES = 16;
const MAX_DIGEST_BYTES = 1024;

const PHC_FORMATS: FormatId[] = ['argon2', 'scrypt', 'pbkdf2'];
/** The formats in which a hasher may have written a password in NFC. */
const NORMALIZED_FORMATS: FormatId[] = [...PHC_FORMATS, 'bcrypt'];

/** Why this must not be computed, if it must not. */
export function refuse(parsed: Parsed, format: string, { limits }: Settings): Problem | undefined {
  const { digest, derivation } = parsed;
  if (digest.length < MIN_DIGEST_BYTES || digest.length > MAX_DIGEST_BYTES || !isRunnable(derivation)) {
    return malformed(format);
  }
  const exceeded = exceededLimit(derivation, limits);
  if (!exceeded) return undefined;
  const message = `The stored ${format} value is too costly: ${exceeded}.`;
  return { code: 'SALTCELLAR_COST_LIMIT', grade: 'malformed', format, message };
}

function customClaims({ customFormats }: Settings, { text, salt }: Value): CustomFormat[] {
  return customFormats.filter((format) => {
    try {
      return format.claims(storedFor(text, salt));
    } catch {
      // A parser that trips over another format's row must not lock that row's owner out.
      return false;
    }
  });
}

export function storedFor(hash: string, salt: string | undefined): { hash: string; salt?: string } {
  return salt === undefined ? { hash } : { hash, salt: stripPadding(salt) };
}

function textFor({ format, entry }: Parser, value: Value, isClaimed: boolean): string | undefined {
  if (format !== 'plaintext') return value.text;
  // Bare clear text is what is left when nothing else recognises the value.
  return isClaimed && !(entry && 'prefix' in entry && entry.prefix) ? undefined : value.unstripped;
}

export function claimsOf(value: Value, settings: Settings): Claims | Problem {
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
      // A layout with no marker fits short clear text too, such as "Pa$word".
      if (entry && claim.digest.length < MIN_DIGEST_BYTES) break;
      const triesNfc = settings.normalize && !entry && NORMALIZED_FORMATS.includes(format);
      const spellings = triesNfc ? [{ normalize: 'NFC' } as const, ...claim.spellings] : claim.spellings;
      // Field by field: spreading objects of many shapes is slow, and an audit does this for every row.
      const { derivation, digest, blanked, usesSaltColumn, clearText } = claim;
      found.push({ spellings, derivation, digest, blanked, usesSaltColumn, clearText, format, entry });
      if (!claim.usesSaltColumn) break;
    }
  }

  // An exclusive entry decides what is tried, but is no licence to wrap a value that names another layout.
  const selfNamed = found.filter(({ entry }) => !entry);
  if (found.some(({ entry }) => entry?.exclusive) || customFormats.some(({ exclusive }) => exclusive)) {
    // No entry may hide hashes that we write, or once wrote: their owners would be locked out.
    const isOurs = (format: FormatId): boolean => format === settings.format || PHC_FORMATS.includes(format);
    found = found.filter(({ entry, format }) => (entry ? entry.exclusive : isOurs(format)));
    customFormats = customFormats.filter(({ exclusive }) => exclusive);
  }

  const readings = found.filter((reading) => {
    const refusal = refuse(reading, reading.format, settings);
    problem ??= refusal;
    return !refusal;
  });
  if (readings.length + customFormats.length === 0) return problem ?? unknown(value.text);

  const isAmbiguous =
    [...found, ...selfNamed].some(({ blanked }) => blanked !== found[0]?.blanked) ||
    (readings.length > 0 && customFormats.length > 0);
  return { readings, customFormats, isAmbiguous };
}
