// What a value looks like, for finding the hash column and for keeping hashes out of reports.
import type { Config } from './config.js';

export const UUID = /^\{?[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\}?$/i;
const HEX = /^(0x)?[0-9a-f]{32,}$/i;
const BASE64 = /^(?=.*[a-z])(?=.*[A-Z])([\w+/-]{22,}={1,2}|(?=.*[\d+/])[\w+/-]{27,})$/;
const MARKED = /^(\w{0,16}\$[\w-]{1,32}\$|\{[\w@.-]+\})\S{8}/;
const MAX_LENGTH = 8192;

export const isMarked = (text: string): boolean => MARKED.test(text);

export function isHashShaped(text: string): boolean {
  if (text.length > MAX_LENGTH || UUID.test(text)) return false;
  return isMarked(text) || text.split(/[:$.]/).some((part) => HEX.test(part) || BASE64.test(part));
}

/** Whether a format reads the value. Clear text does not count, since nearly anything is that. */
export function isRecognised({ hasher }: Config, text: string): boolean {
  const { format, grade } = hasher.inspect(text);
  return format !== undefined && format !== 'plaintext' && grade !== 'malformed';
}

export const isHashLike = (config: Config, text: string): boolean =>
  isHashShaped(text) || isRecognised(config, text);

/** Tells apart the kinds of unknown value, and gives away nothing of one that may be clear text. */
export function shapeOf(text: string): string {
  if (HEX.test(text)) return `${text.replace(/^0x/, '').length} hex digits`;
  return text.length <= MAX_LENGTH && BASE64.test(text)
    ? `${text.length} characters of base64`
    : 'another shape';
}
