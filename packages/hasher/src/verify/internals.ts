// What core and the command line need from a hasher, beyond its public methods.
import type { Busy } from '../pool/queue.js';
import { readRow, type Row, type Stored } from '../read/row.js';
import type { Settings } from '../settings.js';
import { invalidOption } from '../support/errors.js';
import { cachedLineage } from './lineage-cache.js';
import { holdsItsSalt, type Lineage } from './lineage.js';
import { canHash, planHash } from './rewrite.js';
import type { LoginCheck, LoginOptions, Verifier } from './verifier.js';

/** A registered symbol, so that a hasher from the CommonJS build works with core from the other. */
export const INTERNALS: unique symbol = Symbol.for('saltcellar.hasher.internals');

export interface HasherInternals {
  settings: Settings;
  read(stored: Stored): Row;
  /** Returns `Busy` if the queue would refuse a login of this rank now. */
  busy(rank?: number): Busy | undefined;
  login(row: Row, password: string, options: LoginOptions): Promise<LoginCheck | Busy>;
  /** False if `current` is bcrypt, and bcrypt would truncate the password. */
  canHash(password: string): boolean;
  /** Hashes a password for a request. Unlike `hash`, it can be refused or abandoned. */
  tryHash(password: string, signal?: AbortSignal, rank?: number): Promise<string | Busy>;
  /** How long this wrong password would take on the slowest kind of row seen. */
  slowestFailure(password: string): { band: string; ms: number };
  /**
   * Whether the stored text contains enough randomness that a digest of it cannot be used to test a guess.
   */
  isSalted(stored: Stored): boolean;
  /** What tells an upgrade of this hash from a new password. Undefined if there is no readable hash. */
  lineage(stored: Stored): Lineage | undefined;
}

export function createInternals(settings: Settings, verifier: Verifier): HasherInternals {
  return {
    settings,
    read: (stored) => readRow(stored, settings),
    busy: (rank) => verifier.busy(rank),
    login: (row, password, options) => verifier.login(row, password, options),
    canHash: (password) => canHash(password, settings),
    tryHash: async (password, signal, rank) =>
      verifier.tryWrite(planHash(password, settings), { signal, rank }),
    slowestFailure: (password) => verifier.failureCosts.slowest(password),
    lineage: cachedLineage(settings),

    isSalted(stored) {
      const row = readRow(stored, settings);
      if (row.state !== 'readable') return false;
      if (row.keyId !== undefined || row.outer) return true;
      return row.readings.every(holdsItsSalt) && row.customFormats.length === 0;
    },
  };
}

export function internalsOf(hasher: unknown): HasherInternals {
  const internals = (hasher as { [INTERNALS]?: () => HasherInternals } | null | undefined)?.[INTERNALS]?.();
  if (!internals) throw invalidOption('"hasher" must be the result of createHasher(options).');
  return internals;
}
