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

/** A new name must not pass for another by way of characters that do not show. */
export function isNewUsername(value: unknown): value is string {
  const invisible = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u00ad\u200b\u2060\ufeff]/u;
  return isUsername(value) && value === value.trim() && !invisible.test(value);
}

/** One plain address: a list or a line break would send the token to someone else too. */
export function isEmail(value: unknown): value is string {
  return isTextOf(value, 254) && /^[^@]+@[^@]+$/.test(value) && !/[\s\p{C},;:<>()[\]"\\]/u.test(value);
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
