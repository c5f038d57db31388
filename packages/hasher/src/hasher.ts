import { inspectRow, readRow, type Grade, type Stored } from './read/row.js';
import { resolveSettings, type HasherOptions } from './settings.js';
import { assertString } from './support/errors.js';
import { createInternals, INTERNALS } from './verify/internals.js';
import { planHardening, planHash } from './verify/rewrite.js';
import { Verifier, type CheckResult } from './verify/verifier.js';

/** Turns passwords into stored text, and checks them against stored text of any known format. */
export interface Hasher {
  /** Hashes a password in the `current` format, with a new random salt. Returns the text to store. */
  hash(password: string): Promise<string>;
  /**
   * Checks a password against a stored value. Rejects with a `SaltcellarError` if the value is malformed or
   * in an unknown format.
   */
  verify(password: string, stored: Stored): Promise<boolean>;
  /**
   * Checks a password as `verify` does. If it matches and the stored value is out of date, the result has an
   * `upgrade` to store in its place.
   */
  check(password: string, stored: Stored): Promise<CheckResult>;
  /**
   * Strengthens a stored value without its password: it wraps a weak hash, hashes plaintext, or changes the
   * pepper. Returns undefined if there is nothing to improve. Wrapping cannot be undone.
   */
  harden(stored: Stored): Promise<string | undefined>;
  /** Reports the format and the grade of a stored value. It hashes nothing and never throws. */
  inspect(stored: Stored): { format?: string; grade: Grade };
}

/**
 * Creates a hasher. With no options it writes Argon2id, and reads every self-describing format. List other
 * formats in `legacy`. Throws if an option is wrong.
 */
export function createHasher(options: HasherOptions = {}): Hasher {
  const settings = resolveSettings(options);
  const verifier = new Verifier(settings);

  const hasher: Hasher = {
    async hash(password) {
      assertString(password, 'password');
      return verifier.write(planHash(password, settings));
    },

    async verify(password, stored) {
      assertString(password, 'password');
      return (await verifier.check(readRow(stored, settings), password, false)).valid;
    },

    async check(password, stored) {
      assertString(password, 'password');
      return verifier.check(readRow(stored, settings), password, true);
    },

    async harden(stored) {
      const rewrite = planHardening(readRow(stored, settings), settings);
      return rewrite && verifier.write(rewrite);
    },

    inspect(stored) {
      try {
        return inspectRow(readRow(stored, settings), settings);
      } catch {
        // The argument is not a string or `{ hash, salt }`.
        return { grade: 'malformed' };
      }
    },
  };
  // The internals are behind a function, so that logging the hasher does not print the secrets in `legacy`.
  const internals = createInternals(settings, verifier);
  return Object.assign(hasher, { [INTERNALS]: () => internals });
}
