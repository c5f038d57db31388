// Guesses from its appearance whether a value is a hash. This finds the hash column, and keeps hashes out of
// reports.
import type { Config } from './config.js';

export const UUID = /^\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?$/i;
const HEX = /^(0x)?[0-9a-f]{32,}$/i;
const BASE64 = /^(?=.*[a-z])(?=.*[A-Z])([\w+/-]{22,}={1,2}|(?=.*[\d+/])[\w+/-]{27,})$/;
const FORMAT_PREFIX = /^(\w{0,16}\$[\w-]{1,32}\$|\{[\w@.-]+\})\S{8}/;
const MAX_LENGTH = 8192;

/** Whether the text starts with a format's prefix, such as `$2b$` or `{SSHA}`. */
export const hasFormatPrefix = (text: string): boolean => FORMAT_PREFIX.test(text);

export function isHashShaped(text: string): boolean {
  if (text.length > MAX_LENGTH || UUID.test(text)) return false;
  return hasFormatPrefix(text) || text.split(/[:$.]/).some((part) => HEX.test(part) || BASE64.test(part));
}

/**
 * Whether an enabled format reads the value. Plaintext does not count, since nearly any value could be that.
 */
export function isRecognised({ hasher }: Config, text: string): boolean {
  const { format, grade } = hasher.inspect(text);
  return format !== undefined && format !== 'plaintext' && grade !== 'malformed';
}

export const isHashLike = (config: Config, text: string): boolean =>
  isHashShaped(text) || isRecognised(config, text);

/** Describes an unknown value for a report. It reveals nothing about one that may be a plaintext password. */
export function describeShape(text: string): string {
  if (HEX.test(text)) return `${text.replace(/^0x/, '').length} hex digits`;
  return text.length <= MAX_LENGTH && BASE64.test(text)
    ? `${text.length} characters of base64`
    : 'another shape';
}
