// What a request may hold. These limits apply before the store or the hasher sees anything.
import { because, fail, type Failure } from './results.js';

function isTextOf(value: unknown, maxBytes: number): value is string {
  return (
    typeof value === 'string' &&
    value !== '' &&
    value.length <= maxBytes &&
    Buffer.byteLength(value) <= maxBytes
  );
}

export const isPassword = (value: unknown): value is string => isTextOf(value, 4096);
export const isUsername = (value: unknown): value is string => isTextOf(value, 1024);
export const isToken = (value: unknown): value is string => isTextOf(value, 8192);

const INVISIBLE = /[\p{Cc}\p{Cs}\p{Cf}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]/u;

const JOINING_LETTER = String.raw`[\p{scx=Arabic}\p{scx=Syriac}\p{scx=Mongolian}\p{scx=Nko}]`;
/** The marks after which a joiner changes how an Indic script draws a consonant. */
const VIRAMA = String.raw`[\u094d\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca\u1039\u17d2]`;

/** The places where an invisible character changes how its neighbours are drawn, so that a name may need it. */
const NEEDED_INVISIBLES = new RegExp(
  [
    // A joiner in Persian and similar scripts, or in an Indic one (after RFC 5892, appendix A).
    String.raw`(?<=${JOINING_LETTER})[\u200c\u200d](?=${JOINING_LETTER})`,
    String.raw`(?<=${VIRAMA})[\u200c\u200d]|(?<=\u09b0)\u200d(?=\u09cd)`,
    // Emoji that are joined, or drawn in colour, and the flags of England, Scotland and Wales.
    String.raw`(?<=\p{Extended_Pictographic}[\ufe0f\p{Emoji_Modifier}]?)\u200d(?=\p{Extended_Pictographic})`,
    String.raw`(?<=\p{Extended_Pictographic})[\ufe0e\ufe0f]|(?<=[\d#*])\ufe0f(?=\u20e3)`,
    String.raw`(?<=\u{1f3f4})\u{e0067}\u{e0062}[\u{e0061}-\u{e007a}]{3}\u{e007f}`,
    // A variant form of a Chinese character or a Mongolian letter.
    String.raw`(?<=\p{Ideographic})[\ufe00-\ufe02\u{e0100}-\u{e01ef}]|(?<=(?=\p{L})\p{sc=Mongolian})[\u180b-\u180f]`,
  ].join('|'),
  'gu',
);

/** Whether a mailer could read the text as several recipients, or as a display name and another address. */
const isRecipientList = (text: string): boolean => /@.*[@,;<>]|[,;<>].*@/s.test(text.normalize('NFKC'));

/**
 * A new name must not pass for another by way of characters that do not show. Nor may it be a list of email
 * addresses, because many tables send their mail to the username.
 */
export function isNewUsername(value: unknown): value is string {
  if (!isUsername(value) || value !== value.trim() || isRecipientList(value)) return false;
  return !INVISIBLE.test(value.replace(NEEDED_INVISIBLES, ''));
}

/** One plain email address. A list or a line break would send the token to someone else too. */
export function isEmail(value: unknown): value is string {
  if (!isTextOf(value, 254) || INVISIBLE.test(value)) return false;
  // A mailer may turn a full-width comma or @ into the plain one.
  return [value, value.normalize('NFKC')].every(
    (text) => /^[^@]+@[^@]+$/.test(text) && !/[\s\p{C},;:<>()[\]"\\]/u.test(text),
  );
}

function faultOf(value: unknown): string {
  if (value == null || value === '') return 'is missing';
  if (typeof value !== 'string') return 'must be text';
  return value === value.trim() ? 'is too long or not valid' : 'is too long, or has a space at one end';
}

/** The refusal that names the first field whose value fails its test. */
export function checkFields(
  fields: Record<string, [value: unknown, isValid: (value: unknown) => boolean]>,
): Failure | undefined {
  for (const [field, [value, isValid]] of Object.entries(fields)) {
    if (!isValid(value)) return because(fail('invalid-request'), { field, fault: faultOf(value) });
  }
  return undefined;
}
