// What a derivation costs: its limits, its strength against OWASP's minimum, and its expected time.
import { usableMemoryKiB } from '../support/machine.js';
import { checkOptions, defined, is, type Schema } from '../support/options.js';
import { isJavaScriptDigest, digestLength, type DigestAlgorithm } from './algorithms/digests.js';
import type { Derivation, Formula, Pbkdf2 } from './recipe.js';

/**
 * The highest costs that a stored value may ask for. Costs come from the database, so they are untrusted. A
 * value above a limit is `malformed`. The limits never exclude `current`.
 */
export interface Limits {
  /**
   * The most memory for Argon2 and scrypt, in KiB. The default is 1,048,576 (1 GiB), or half of the
   * container's memory if that is less.
   */
  memoryKiB?: number;
  /**
   * The most work for Argon2 and scrypt: the memory in KiB times the passes over it. The default is
   * 4,194,304.
   */
  workKiB?: number;
  /** The highest bcrypt cost. The default is 16. */
  bcryptCost?: number;
  /** The most PBKDF2 iterations, multiplied by the number of output blocks. The default is 10,000,000. */
  pbkdf2Iterations?: number;
  /** The most rounds for phpass, Unix crypt and the digests of a formula. The default is 1,048,576. */
  cryptRounds?: number;
}

type ResolvedLimits = Required<Limits>;

export const DEFAULT_LIMITS: ResolvedLimits = {
  memoryKiB: 2 ** 20,
  workKiB: 2 ** 22,
  bcryptCost: 16,
  pbkdf2Iterations: 10_000_000,
  cryptRounds: 2 ** 20,
};
const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
const LIMITS_SCHEMA: Schema = Object.fromEntries(LIMIT_NAMES.map((name) => [name, is.integer(1)]));

// From the OWASP Password Storage Cheat Sheet: the least memory in KiB for each number of passes.
const OWASP_ARGON2 = { 1: 47104, 2: 19456, 3: 12288, 4: 9216, 5: 7168 };
const OWASP_SCRYPT = { 1: 131072, 2: 65536, 3: 32768, 5: 16384, 10: 8192 };
const OWASP_BCRYPT_COST = 10;

export function owaspIterations(digest: DigestAlgorithm): number {
  if (digest === 'sha512') return 220_000;
  return digest === 'sha1' || digest === 'md5' ? 1_400_000 : 600_000;
}

/** For a formula, the slow functions in it. For any other derivation, that derivation alone. */
export function partsOf(derivation: Derivation): Derivation[] {
  return derivation.algorithm === 'formula' ? derivation.parts.map((part) => part.derivation) : [derivation];
}

export function memoryKiB(derivation: Derivation): number {
  if (derivation.algorithm === 'formula') return Math.max(0, ...partsOf(derivation).map(memoryKiB));
  if (derivation.algorithm === 'argon2') return derivation.memoryCost;
  return derivation.algorithm === 'scrypt' ? (derivation.cost * derivation.blockSize) / 8 : 0;
}

function passes(derivation: Derivation): number {
  if (derivation.algorithm === 'argon2') return derivation.timeCost;
  return derivation.algorithm === 'scrypt' ? derivation.parallelization : 0;
}

function pbkdf2Work({ digest, iterations, length }: Pbkdf2): number {
  const slowdown = isJavaScriptDigest(digest) ? 10 : 1;
  return iterations * Math.ceil(length / digestLength(digest)) * slowdown;
}

/** Work is added up over a formula's parts. Memory is not, since the parts run one after another. */
function formulaResources(formula: Formula): Limits {
  const sum = (name: keyof Limits): number =>
    formula.parts.reduce(
      (total, { derivation, times }) => total + times * (resourcesOf(derivation)[name] ?? 0),
      0,
    );
  return {
    memoryKiB: memoryKiB(formula),
    workKiB: sum('workKiB'),
    bcryptCost: sum('bcryptCost'),
    pbkdf2Iterations: sum('pbkdf2Iterations'),
    cryptRounds: formula.rounds,
  };
}

function resourcesOf(derivation: Derivation): Limits {
  switch (derivation.algorithm) {
    case 'formula':
      return formulaResources(derivation);
    case 'argon2':
    case 'scrypt':
      return { memoryKiB: memoryKiB(derivation), workKiB: memoryKiB(derivation) * passes(derivation) };
    case 'bcrypt':
      return { bcryptCost: derivation.cost };
    case 'pbkdf2':
      return { pbkdf2Iterations: pbkdf2Work(derivation) };
    default:
      return { cryptRounds: derivation.iterations };
  }
}

/**
 * Applies the defaults, and raises each limit to what `current` needs, since a hasher must read what it
 * writes.
 */
export function resolveLimits(limits: Limits = {}, current?: Derivation): ResolvedLimits {
  checkOptions('limits', limits, LIMITS_SCHEMA);
  // A single row must not be able to make a small container run out of memory.
  const affordableKiB = Math.min(DEFAULT_LIMITS.memoryKiB, Math.floor(usableMemoryKiB() / 2));
  const resolved = { ...DEFAULT_LIMITS, memoryKiB: affordableKiB, ...defined(limits) };
  const own = current ? resourcesOf(current) : {};
  for (const name of LIMIT_NAMES) resolved[name] = Math.max(resolved[name], own[name] ?? 0);
  return resolved;
}

/** Says which limit the derivation exceeds, if any. */
export function exceededLimit(derivation: Derivation, limits: ResolvedLimits): string | undefined {
  const needed = resourcesOf(derivation);
  const name = LIMIT_NAMES.find((each) => (needed[each] ?? 0) > limits[each]);
  return name && `it asks for ${needed[name]}, and limits.${name} is ${limits[name]}`;
}

/** Whether the algorithm can run with these parameters at all. */
export function isRunnable(derivation: Derivation): boolean {
  const isBetween = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max;
  if (derivation.salt.length > 2048) return false;
  switch (derivation.algorithm) {
    case 'formula':
      return partsOf(derivation).every(isRunnable);
    case 'argon2': {
      const { memoryCost, timeCost, parallelism, salt } = derivation;
      return (
        isBetween(parallelism, 1, 255) &&
        isBetween(memoryCost, 8 * parallelism, 2 ** 32 - 1) &&
        isBetween(timeCost, 1, 2 ** 32 - 1) &&
        salt.length >= 8
      );
    }
    case 'scrypt': {
      const { cost, blockSize, parallelization } = derivation;
      // RFC 7914, section 2: N is a power of two below 2^(16r).
      const isCostValid = isBetween(Math.log2(cost), 1, Math.min(16 * blockSize - 1, 63));
      return isCostValid && isBetween(blockSize, 1, 255) && isBetween(parallelization, 1, 255);
    }
    case 'bcrypt':
      return isBetween(derivation.cost, 4, 31) && derivation.salt.length === 16;
    default:
      return isBetween(derivation.iterations, 1, 2 ** 32 - 1);
  }
}

export function isBelowOwasp(derivation: Derivation): boolean {
  switch (derivation.algorithm) {
    case 'formula':
      return derivation.isWeak;
    case 'argon2':
    case 'scrypt': {
      const isArgon2 = derivation.algorithm === 'argon2';
      // Argon2i needs three passes against trade-off attacks (RFC 9106, section 7.2).
      if (isArgon2 && derivation.variant === 'argon2i' && derivation.timeCost < 3) return true;
      return !Object.entries(isArgon2 ? OWASP_ARGON2 : OWASP_SCRYPT).some(
        ([least, memory]) => passes(derivation) >= Number(least) && memoryKiB(derivation) >= memory,
      );
    }
    case 'bcrypt':
      return derivation.cost < OWASP_BCRYPT_COST;
    case 'pbkdf2':
      return derivation.iterations < owaspIterations(derivation.digest);
    default:
      return true;
  }
}

/** Measures of what a guess costs an attacker. They can be compared only within one algorithm. */
function strengths(derivation: Derivation): number[] {
  if (derivation.algorithm === 'bcrypt') return [derivation.cost];
  if (derivation.algorithm === 'pbkdf2') return [derivation.iterations / owaspIterations(derivation.digest)];
  // The two measures are time, and time multiplied by chip area. So more memory can make up for fewer passes.
  const work = memoryKiB(derivation) * passes(derivation);
  return [work, work * memoryKiB(derivation)];
}

/** Compares a derivation's cost with that of the current one. Undefined if their algorithms differ. */
export function compareCost(
  derivation: Derivation,
  current: Derivation,
): 'less' | 'equal' | 'more' | undefined {
  if (derivation.algorithm !== current.algorithm) return undefined;
  if (isBelowOwasp(derivation) && !isBelowOwasp(current)) return 'less';
  const wanted = strengths(current);
  const differences = strengths(derivation).map((strength, index) => strength - (wanted[index] ?? 0));
  if (differences.some((difference) => difference > 0)) return 'more';
  return differences.every((difference) => difference === 0) ? 'equal' : 'less';
}

/**
 * A key that is equal for derivations that take the same time. It names the algorithm and costs, not the
 * salt.
 */
export function kindOf(derivation: Derivation): string {
  switch (derivation.algorithm) {
    case 'formula': {
      const parts = derivation.parts.map((part) => ` ${kindOf(part.derivation)} ${part.times}`);
      return `formula ${derivation.rounds} ${Math.round(derivation.roundsPerByte)}${parts.join('')}`;
    }
    case 'argon2': {
      const { memoryCost, timeCost, parallelism, data } = derivation;
      return `argon2 ${memoryCost} ${timeCost} ${parallelism}${data ? ' data' : ''}`;
    }
    case 'scrypt':
      return `scrypt ${derivation.cost} ${derivation.blockSize} ${derivation.parallelization}`;
    case 'bcrypt':
      return `bcrypt ${derivation.cost}`;
    case 'pbkdf2':
      return `pbkdf2 ${derivation.digest} ${pbkdf2Work(derivation)}`;
    default:
      return `${derivation.algorithm} ${derivation.digest} ${derivation.iterations}`;
  }
}

/** A rough estimate of the time on one server core, for use until there is a measurement. */
export function estimateMs(derivation: Derivation, passwordBytes: number = 0): number {
  switch (derivation.algorithm) {
    case 'formula':
      return derivation.parts.reduce(
        (ms, part) => ms + part.times * estimateMs(part.derivation),
        (derivation.rounds + derivation.roundsPerByte * passwordBytes) / 500,
      );
    case 'argon2':
      return (memoryKiB(derivation) * passes(derivation)) / 3000;
    case 'scrypt':
      return (memoryKiB(derivation) * passes(derivation)) / 350;
    case 'bcrypt':
      return 2 ** derivation.cost / 18;
    case 'pbkdf2':
      return pbkdf2Work(derivation) / 2500;
    default:
      return (derivation.iterations / 500) * (1 + passwordBytes / 500);
  }
}
