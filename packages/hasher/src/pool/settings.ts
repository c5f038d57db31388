import { usableCores, usableMemoryKiB } from '../support/machine.js';
import { checkOptions, defined, is, type Schema } from '../support/options.js';

/** The settings of the hashing pool, which every hasher in the process shares. */
export interface PoolOptions {
  /** How many hashes may run at once. The default is the number of cores that the container may use. */
  threads?: number;
  /**
   * The memory that running hashes may use together, in KiB. The default is half of the container's memory.
   */
  memoryKiB?: number;
  /** A login that would wait longer than this many milliseconds is answered `busy`. The default is 5,000. */
  maxWaitMs?: number;
}

const SCHEMA: Schema<PoolOptions> = {
  threads: is.integer(1, 1024),
  memoryKiB: is.integer(1, Number.MAX_SAFE_INTEGER),
  maxWaitMs: is.integer(0),
};

let settings: Required<PoolOptions> | undefined;

export function poolSettings(): Required<PoolOptions> {
  return (settings ??= {
    threads: usableCores(),
    memoryKiB: Math.floor(usableMemoryKiB() / 2),
    maxWaitMs: 5000,
  });
}

/** Changes the given settings of the process's hashing pool. Call it at start-up. */
export function configurePool(options: PoolOptions): void {
  checkOptions('configurePool', options, SCHEMA);
  settings = { ...poolSettings(), ...defined(options) };
}
