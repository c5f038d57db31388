import { inspectRow, readRow, type Grade, type Stored } from './read/row.js';
import { resolveSettings, type HasherOptions } from './settings.js';
import { assertString } from './support/errors.js';
import { createInternals, INTERNALS } from './verify/machinery.js';
import { planHardening, planHash } from './verify/rewrite.js';
import { Verifier, type CheckResult } from './verify/verifier.js';

/** Turns passwords into stored text, and checks them against stored text of any known format. */
export interface Hasher {
  /** A new hash in the `current` format. */
  hash(password: string): Promise<string>;
  /** Whether the password matches. Throws a coded error if the stored value is malformed or unknown. */
  verify(password: string, stored: Stored): Promise<boolean>;
  /** As `verify`, and gives a better value to store if there is one. */
  check(password: string, stored: Stored): Promise<CheckResult>;
  /** The best value to be had without the password, or nothing if `stored` is that already. */
  harden(stored: Stored): Promise<string | undefined>;
  /** The format and grade of a value. It hashes nothing and never throws. */
  inspect(stored: Stored): { format?: string; grade: Grade };
}

/** Makes a hasher. With no options it writes Argon2id, and reads every format that names itself. */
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
        // Not text at all.
        return { grade: 'malformed' };
      }
    },
  };
  // Behind a function, so that logging the hasher does not print the secrets of its `legacy` entries.
  const internals = createInternals(settings, verifier);
  return Object.assign(hasher, { [INTERNALS]: () => internals });
}
