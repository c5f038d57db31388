import { SaltcellarError } from '@saltcellar/hasher';

export const EXIT = { yes: 0, no: 1, misuse: 2, interrupted: 130 } as const;

/** An error for a command that cannot run as it was given. The message should say what to do next. */
export const usageError = (message: string): SaltcellarError =>
  new SaltcellarError('SALTCELLAR_INVALID_ARGUMENT', message);

export const codeOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;

/**
 * Hides database passwords in a message. The argument parser, the file system and the drivers all quote a
 * mistyped argument, which may be a URL.
 */
export function withoutUrlPasswords(text: string): string {
  return text.replace(/(:\/\/[^:/\s]*:).*@/g, '$1***@').replace(/\b(password|pwd)=[^&;\s]+/gi, '$1=***');
}
