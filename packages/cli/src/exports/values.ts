// Converts a cell of an export back to the value that the database column held.
import type { Config } from '../config.js';

const NULL_TEXT = /^(NULL|null|Null|\\N|\(null\)|<null>|\[NULL\]|None|N\/?A|#N\/A)$/;
/** How PostgreSQL, SQL Server and MySQL write a binary column. */
const BINARY = /^(?:\\{1,2}x|0x)((?:[0-9a-fA-F]{2})*)$/;

export const isNullText = (cell: string): boolean => NULL_TEXT.test(cell);

/** Converts a cell to its value. Binary data stays hex, which is how a store returns a binary salt. */
export function plainValue(cell: string | undefined): string | null {
  const text = cell?.trim();
  return text === undefined || isNullText(text) ? null : (BINARY.exec(text)?.[1] ?? text);
}

/**
 * Converts a cell of the hash column. Binary data may be the text of a hash, an ASP.NET Identity hash
 * (returned as base64) or a raw digest (returned as hex).
 */
export function hashValue(cell: string | undefined, config: Config): string | null {
  const value = plainValue(cell);
  if (value === null || value === cell?.trim()) return value;
  const bytes = Buffer.from(value, 'hex');
  if (/^[ -~]+\0*$/.test(bytes.toString('latin1'))) return bytes.toString();
  const base64 = bytes.toString('base64');
  // The first byte of an Identity hash is its version, 0 or 1.
  return /^0[01]/.test(value) && config.hasher.inspect(base64).format === 'aspnet-identity' ? base64 : value;
}
