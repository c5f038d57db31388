/** Every `code` that Saltcellar throws. Recognise errors by it: `instanceof` fails across installed copies. */
export type ErrorCode =
  | 'SALTCELLAR_INVALID_ARGUMENT'
  | 'SALTCELLAR_INVALID_OPTION'
  | 'SALTCELLAR_MALFORMED_HASH'
  | 'SALTCELLAR_UNKNOWN_FORMAT'
  | 'SALTCELLAR_COST_LIMIT'
  | 'SALTCELLAR_FUTURE_VERSION'
  | 'SALTCELLAR_AMBIGUOUS_HASH'
  | 'SALTCELLAR_MISSING_PEPPER_KEY'
  | 'SALTCELLAR_WRONG_PEPPER_KEY'
  | 'SALTCELLAR_UNHASHABLE_PASSWORD'
  | 'SALTCELLAR_CUSTOM_FORMAT_FAILED'
  | 'SALTCELLAR_HASHING_FAILED'
  | 'SALTCELLAR_DECRYPTION_FAILED'
  | 'SALTCELLAR_STORE_FAILED'
  | 'SALTCELLAR_STORE_METHOD_MISSING'
  | 'SALTCELLAR_STORE_CONTRACT'
  | 'SALTCELLAR_HASH_EXPOSED'
  | 'SALTCELLAR_COLUMN_TOO_SHORT'
  | 'SALTCELLAR_UNREADABLE_SECOND_FACTOR'
  | 'SALTCELLAR_BREACH_CHECK_FAILED';

/**
 * The error for misuse or an outage. A wrong password is a result, never an error. No message contains a
 * password, a hash or a key.
 */
export class SaltcellarError extends Error {
  override readonly name: string = 'SaltcellarError';
  /** What went wrong. Check this and not the message, which may change. docs/errors.md lists the codes. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

export function invalidOption(message: string): SaltcellarError {
  return new SaltcellarError('SALTCELLAR_INVALID_OPTION', message);
}

export function invalidArgument(name: string, expected: string): TypeError {
  const code: ErrorCode = 'SALTCELLAR_INVALID_ARGUMENT';
  return Object.assign(new TypeError(`${name} must be ${expected}.`), { code });
}

export function assertString(value: unknown, name: string): asserts value is string {
  if (typeof value !== 'string') throw invalidArgument(name, 'a string');
}

/**
 * The error for a native package that did not load. The usual cause is an install without optional
 * dependencies, which hold the binaries and the `argon2` package itself.
 */
export function notLoaded(name: string, cause?: unknown): Error {
  const advice = 'Install on the platform that runs the app, and without --omit=optional or --no-optional.';
  return new Error(`The package "${name}" or its binary did not load. ${advice}`, { cause });
}

/** Never throws, whatever was thrown: its callers report the errors of callbacks that nothing awaits. */
export function messageOf(error: unknown): string {
  try {
    // `instanceof Error` is avoided, because under Jest, Node's own errors come from another realm.
    const message = (error as { message?: unknown } | null | undefined)?.message;
    return typeof message === 'string' ? message : String(error);
  } catch {
    return 'an error with no readable message';
  }
}
