import { SaltcellarError, type ErrorCode } from './errors.js';

/**
 * Why a stored value cannot be read. It is not an Error, because capturing stacks would slow a large audit.
 */
export interface Problem {
  code: ErrorCode;
  grade: 'malformed' | 'unknown';
  format?: string;
  message: string;
  /** The algorithm is recognised, but no `legacy` entry can read it. */
  isUnsupported?: true | undefined;
}

export function malformed(format?: string): Problem {
  const message = `The stored ${format ?? 'password'} value is damaged or cut short.`;
  return { code: 'SALTCELLAR_MALFORMED_HASH', grade: 'malformed', format, message };
}

const UNSUPPORTED: [RegExp, string][] = [
  [/^(\{CRYPT\})?\$g?y\$/i, 'This is yescrypt'],
  [/^\{CRYPT\}[./0-9A-Z]{13}$/i, 'This is DES crypt'],
  [/^[./0-9A-Za-z]{12}[.26AEIMQUYcgkosw]$/, 'Unless this is clear text, it is DES crypt'],
];

export function unknown(text: string): Problem {
  const known = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1];
  const message = known
    ? `${known}, which Saltcellar cannot compute. Verify it in a format of your own, or have its owner reset the password.`
    : 'The stored value is in no enabled format. It needs a `legacy` entry, and its salt column if it has one. ' +
      '`saltcellar detect` finds the entry from one known password.';
  return {
    code: 'SALTCELLAR_UNKNOWN_FORMAT',
    grade: 'unknown',
    message,
    isUnsupported: known ? true : undefined,
  };
}

/** Checks the version of a wrapped or peppered value, which begins `$id$v=N$`. Only version 1 can be read. */
export function versionProblem(text: string, format: string): Problem | undefined {
  const version = Number(/^\$\w+\$v=(\d{1,9})\$/.exec(text)?.[1]);
  if (version === 1) return undefined;
  if (!(version > 1)) return malformed(format);
  const message = `This ${format} value has version ${version}, from a later release. Upgrade Saltcellar.`;
  return { code: 'SALTCELLAR_FUTURE_VERSION', grade: 'unknown', format, message };
}

export const toError = ({ code, message }: Problem): SaltcellarError => new SaltcellarError(code, message);
