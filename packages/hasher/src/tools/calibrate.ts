import { resolveCurrent } from '../formats/writer.js';
import { derive } from '../pool/derive.js';
import { poolSettings } from '../pool/settings.js';
import { DEFAULT_LIMITS } from '../recipes/costs.js';
import { checkOptions, is } from '../support/options.js';

/** The time and memory that one hash may take. */
export interface CalibrateOptions {
  /** How long one hash should take, in milliseconds, from 1 to 10,000. The default is 100. */
  targetMs?: number;
  /**
   * The most memory for one hash, in KiB, and at least 7,168. The default is 256 MiB, or one thread's share
   * of the pool's memory if that is less.
   */
  maxMemoryKiB?: number;
}

/** Argon2id costs, ready to pass as `current`. */
export interface Calibration {
  /** Always `argon2`, which writes Argon2id. */
  format: 'argon2';
  /** The memory for one hash, in KiB. */
  memoryCost: number;
  /** The number of passes over that memory. */
  timeCost: number;
  /** The number of lanes, which is always 1. */
  parallelism: number;
}

/** OWASP's minimums, as memory in KiB and passes. */
const MINIMUMS = [
  [19456, 2],
  [12288, 3],
  [9216, 4],
  [7168, 5],
] as const;
const MIN_MEMORY_KIB = 7168;
const WANTED_PASSES = 3;

const costs = (memoryCost: number, timeCost: number): Calibration => ({
  format: 'argon2',
  memoryCost,
  timeCost,
  parallelism: 1,
});

async function medianMs(candidate: Calibration): Promise<number> {
  const job = { derivation: resolveCurrent(candidate), password: Buffer.from('calibration') };
  const times = [(await derive(job)).ms, (await derive(job)).ms, (await derive(job)).ms];
  return times.sort((a, b) => a - b)[1] ?? 0;
}

/** Chooses costs for an amount of work. Memory is raised before passes, since it costs an attacker more. */
function costsForWork(workKiB: number, maxMemoryKiB: number, least: Calibration): Calibration {
  const memoryCost = Math.min(maxMemoryKiB, Math.floor(workKiB / WANTED_PASSES / 1024) * 1024);
  if (memoryCost < least.memoryCost) return least;
  return costs(memoryCost, Math.max(least.timeCost, Math.floor(workKiB / memoryCost)));
}

/**
 * Measures this machine, and returns Argon2id costs that fit the budget and are never below OWASP's minimum.
 * Run it once and keep the result: instances that each calibrated would keep rehashing each other's rows.
 */
export async function calibrate(options: CalibrateOptions = {}): Promise<Calibration> {
  checkOptions('calibrate', options, {
    targetMs: is.integer(1, 10_000),
    maxMemoryKiB: is.integer(MIN_MEMORY_KIB),
  });
  const pool = poolSettings();
  const share = Math.max(MIN_MEMORY_KIB, Math.floor(pool.memoryKiB / pool.threads));
  const { targetMs = 100, maxMemoryKiB = Math.min(262144, share) } = options;
  const [memoryCost, timeCost] = MINIMUMS.find(([memory]) => memory <= maxMemoryKiB) ?? MINIMUMS[3];
  const least = costs(memoryCost, timeCost);

  // Time is not quite linear in memory, because of caches, so the first guess is measured and corrected.
  let best = least;
  for (let round = 0; round < 3; round++) {
    const workKiB = (best.memoryCost * best.timeCost * targetMs) / (await medianMs(best));
    best = costsForWork(
      Math.min(workKiB, DEFAULT_LIMITS.workKiB),
      Math.min(maxMemoryKiB, DEFAULT_LIMITS.memoryKiB),
      least,
    );
  }
  return best;
}
