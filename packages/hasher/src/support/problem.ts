import { SaltcellarError, type ErrorCode } from './errors.js';

/** Why a stored value cannot be read. Not an Error, whose stack would slow an audit of a million rows. */
export interface Problem {
  code: ErrorCode;
  grade: 'malformed' | 'unknown';
  format?: string;
  message: string;
}

export function malformed(format?: string): Problem {
  const message = `The stored ${format ?? 'password'} value is damaged or cut short.`;
  return { code: 'SALTCELLAR_MALFORMED_HASH', grade: 'malformed', format, message };
}

/** For our own texts, which begin `$id$v=N$`: what is wrong unless the version is 1. */
export function versionProblem(text: string, format: string): Problem | undefined {
  const version = Number(/^\$\w+\$v=(\d{1,9})\$/.exec(text)?.[1]);
  if (version === 1) return undefined;
  if (!(version > 1)) return malformed(format);
  const message = `This ${format} value has version ${version}, from a later release. Upgrade Saltcellar.`;
  return { code: 'SALTCELLAR_FUTURE_VERSION', grade: 'unknown', format, message };
}

export const toError = ({ code, message }: Problem): SaltcellarError => new SaltcellarError(code, message);
