import { SaltcellarError } from '@saltcellar/hasher';

export const EXIT = { yes: 0, no: 1, misuse: 2, interrupted: 130 } as const;

/** The command cannot run as it was given. The message says what to do next. */
export const misuse = (message: string): SaltcellarError =>
  new SaltcellarError('SALTCELLAR_INVALID_ARGUMENT', message);

export const codeOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;

/** A mistyped command line is quoted back by the parser, the file system or a driver, URL and all. */
export function withoutUrlPasswords(text: string): string {
  return text.replace(/(:\/\/[^:/\s]*:).*@/g, '$1***@').replace(/\b(password|pwd)=[^&;\s]+/gi, '$1=***');
}
