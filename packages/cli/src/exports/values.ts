// From a cell of an export to the value that its column held.
import type { Config } from '../config.js';

const NULL_TEXT = /^(NULL|null|Null|\\N|\(null\)|<null>|\[NULL\]|None|N\/?A|#N\/A)$/;
/** How PostgreSQL, SQL Server and MySQL write a binary column. */
const BINARY = /^(?:\\{1,2}x|0x)((?:[0-9a-fA-F]{2})*)$/;

export const isNullText = (cell: string): boolean => NULL_TEXT.test(cell);

/** Bytes stay hex, which is how a store gives a binary salt. */
export function plainValue(cell: string | undefined): string | null {
  const text = cell?.trim();
  return text === undefined || isNullText(text) ? null : (BINARY.exec(text)?.[1] ?? text);
}

/** Bytes hold the text of a hash, a raw digest, or what ASP.NET Identity would write as base64. */
export function hashValue(cell: string | undefined, config: Config): string | null {
  const value = plainValue(cell);
  if (value === null || value === cell?.trim()) return value;
  const bytes = Buffer.from(value, 'hex');
  if (/^[ -~]+\0*$/.test(bytes.toString('latin1'))) return bytes.toString();
  const base64 = bytes.toString('base64');
  // Identity's first byte is its version.
  return /^0[01]/.test(value) && config.hasher.inspect(base64).format === 'aspnet-identity' ? base64 : value;
}
