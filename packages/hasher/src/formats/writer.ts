// Checks the `current` option, and writes new hashes in its format.
import { compareCost, isBelowOwasp, isRunnable, memoryKiB, owaspIterations } from '../recipes/costs.js';
import type { Argon2, Bcrypt, Derivation, Pbkdf2, Scrypt } from '../recipes/recipe.js';
import { toBcrypt64, toUnpaddedBase64 } from '../support/encoding.js';
import { invalidOption } from '../support/errors.js';
import { checkOptions, didYouMean, is, type Schema } from '../support/options.js';
import { IDENTITY_DIGESTS } from './dotnet.js';

/** The format and costs of new hashes. Whatever is left out has a safe default. */
export type CurrentFormat =
  | {
      /** Argon2id, which is the default and the best choice for a new table. */
      format: 'argon2';
      /** The memory for one hash, in KiB. The default is 65,536 (64 MiB). */
      memoryCost?: number;
      /** The number of passes over that memory. The default is 3. */
      timeCost?: number;
      /** The number of lanes. The default is 1. */
      parallelism?: number;
    }
  | {
      /** scrypt, written as `$scrypt$ln=…`, which passlib also reads. */
      format: 'scrypt';
      /** scrypt's N, a power of two. The default is 131,072. */
      cost?: number;
      /** scrypt's r. The default is 8. */
      blockSize?: number;
      /** scrypt's p. The default is 1. */
      parallelization?: number;
    }
  | {
      /** PBKDF2, for when FIPS compliance is required. */
      format: 'pbkdf2';
      /** The digest inside the HMAC. The default is `sha256`. */
      algorithm?: 'sha256' | 'sha512';
      /** The default is OWASP's minimum: 600,000 for `sha256`, and 220,000 for `sha512`. */
      iterations?: number;
    }
  | {
      /** bcrypt. It refuses a password of more than 72 bytes, or one that contains a NUL. */
      format: 'bcrypt';
      /** The base-2 logarithm of the number of rounds, from 4 to 31. The default is 12. */
      cost?: number;
      /**
       * The label that begins each hash. The default is `2b`. Use `2y` for a table shared with Laravel, which
       * refuses any other. A `2y` hash is never normalised, wrapped or peppered, and a login does not rehash it.
       */
      prefix?: '2b' | '2y';
    }
  | {
      /**
       * Django's `pbkdf2_sha256$…`, for a table shared with Django. It is never normalised, wrapped or
       * peppered, and a login does not rehash what Django wrote.
       */
      format: 'django';
      /**
       * Use the count of your Django version, since Django rehashes any other. The default is 1,200,000, as in
       * Django 6.0.
       */
      iterations?: number;
    }
  | {
      /** ASP.NET Identity V3, for a table shared with .NET. It is never normalised, wrapped or peppered. */
      format: 'aspnet-identity';
      /** The digest inside PBKDF2. The default is `sha512`. */
      algorithm?: 'sha256' | 'sha512';
      /** The default is OWASP's minimum: 220,000 for `sha512`, and 600,000 for `sha256`. */
      iterations?: number;
    };

/** A derivation that `current` can name. */
export type WritableDerivation = Argon2 | Scrypt | Pbkdf2 | Bcrypt;

const PBKDF2_OPTIONS = { algorithm: is.oneOf('sha256', 'sha512'), iterations: is.integer(1) };
const OPTIONS: Record<CurrentFormat['format'], Schema> = {
  argon2: { memoryCost: is.integer(8), timeCost: is.integer(1), parallelism: is.integer(1, 255) },
  scrypt: { cost: is.integer(2), blockSize: is.integer(1, 255), parallelization: is.integer(1, 255) },
  pbkdf2: PBKDF2_OPTIONS,
  bcrypt: { cost: is.integer(4, 31), prefix: is.oneOf('2b', '2y') },
  django: { iterations: is.integer(1) },
  'aspnet-identity': PBKDF2_OPTIONS,
};

export const SALT_BYTES = 16;
const DJANGO_ITERATIONS = 1_200_000;
let hasWarnedOfCheapCosts = false;

function derivationOf(current: CurrentFormat): WritableDerivation {
  const salt = new Uint8Array(SALT_BYTES);
  switch (current.format) {
    case 'argon2': {
      const { memoryCost = 65536, timeCost = 3, parallelism = 1 } = current;
      return {
        algorithm: 'argon2',
        variant: 'argon2id',
        version: 19,
        memoryCost,
        timeCost,
        parallelism,
        salt,
        length: 32,
      };
    }
    case 'scrypt': {
      const { cost = 2 ** 17, blockSize = 8, parallelization = 1 } = current;
      return { algorithm: 'scrypt', cost, blockSize, parallelization, salt, length: 32 };
    }
    case 'bcrypt':
      return { algorithm: 'bcrypt', cost: current.cost ?? 12, salt };
    case 'django': {
      const { iterations = DJANGO_ITERATIONS } = current;
      return { algorithm: 'pbkdf2', digest: 'sha256', iterations, salt, length: 32 };
    }
    default: {
      const digest = current.algorithm ?? (current.format === 'pbkdf2' ? 'sha256' : 'sha512');
      return {
        algorithm: 'pbkdf2',
        digest,
        iterations: current.iterations ?? owaspIterations(digest),
        salt,
        length: 32,
      };
    }
  }
}

/** Checks `current`, and returns its derivation with a salt of zeros as a placeholder. */
export function resolveCurrent(current: CurrentFormat): WritableDerivation {
  const format: unknown = current.format;
  if (typeof format !== 'string' || !Object.hasOwn(OPTIONS, format)) {
    const names = Object.keys(OPTIONS);
    throw invalidOption(
      `current.format must be one of ${names.join(', ')}. ${didYouMean(String(format), names)}`,
    );
  }
  checkOptions(`current (${format})`, current, { format: is.text, ...OPTIONS[current.format] });

  const derivation = derivationOf(current);
  if (!isRunnable(derivation)) {
    throw invalidOption(
      format === 'argon2'
        ? 'current: "memoryCost" must be at least 8 times "parallelism".'
        : 'current: "cost" must be a power of two, below 2^(16 * blockSize).',
    );
  }
  if (isBelowOwasp(derivation) && !hasWarnedOfCheapCosts) {
    hasWarnedOfCheapCosts = true;
    process.emitWarning(
      "The costs in `current` are below OWASP's minimum. Use them only in tests.",
      'SaltcellarWarning',
    );
  }
  return derivation;
}

/** The same algorithm at its lowest cost, for test mode. */
export function cheapest(current: WritableDerivation): WritableDerivation {
  if (current.algorithm === 'argon2') return { ...current, memoryCost: 8, timeCost: 1, parallelism: 1 };
  if (current.algorithm === 'scrypt') return { ...current, cost: 2, parallelization: 1 };
  return current.algorithm === 'bcrypt' ? { ...current, cost: 4 } : { ...current, iterations: 1 };
}

/**
 * Returns the current derivation, raised to the old one's costs where those are higher, so that an upgrade
 * never weakens a hash.
 */
export function raiseCostsTo(current: WritableDerivation, old: Derivation): WritableDerivation {
  if (compareCost(old, current) !== 'more') return current;
  if (current.algorithm === 'argon2' && old.algorithm === 'argon2') {
    return {
      ...current,
      memoryCost: Math.max(old.memoryCost, current.memoryCost),
      timeCost: Math.max(old.timeCost, current.timeCost),
    };
  }
  if (current.algorithm === 'scrypt' && old.algorithm === 'scrypt') {
    const { cost, blockSize } = memoryKiB(old) > memoryKiB(current) ? old : current;
    return {
      ...current,
      cost,
      blockSize,
      parallelization: Math.max(old.parallelization, current.parallelization),
    };
  }
  if (current.algorithm === 'bcrypt' && old.algorithm === 'bcrypt') return { ...current, cost: old.cost };
  if (current.algorithm === 'pbkdf2' && old.algorithm === 'pbkdf2') {
    const iterations = Math.ceil(
      (old.iterations * owaspIterations(current.digest)) / owaspIterations(old.digest),
    );
    return { ...current, iterations };
  }
  return current;
}

function identityV3({ digest: prf, iterations, salt }: Pbkdf2, digest: Uint8Array): string {
  const header = Buffer.alloc(13, 1);
  header.writeUInt32BE(
    IDENTITY_DIGESTS.findIndex((each) => each === prf),
    1,
  );
  header.writeUInt32BE(iterations, 5);
  header.writeUInt32BE(salt.length, 9);
  return Buffer.concat([header, salt, digest]).toString('base64');
}

/** Django's salt is text, so it is written as it is and not in base64. */
function django({ iterations, salt }: Pbkdf2, digest: Uint8Array): string {
  return `pbkdf2_sha256$${iterations}$${Buffer.from(salt).toString()}$${Buffer.from(digest).toString('base64')}`;
}

export function writeHash(
  { format, bcryptPrefix }: { format: CurrentFormat['format']; bcryptPrefix: string },
  derivation: WritableDerivation,
  digest: Uint8Array,
): string {
  const tail = `${toUnpaddedBase64(derivation.salt)}$${toUnpaddedBase64(digest)}`;
  switch (derivation.algorithm) {
    case 'argon2':
      // PHP's verifier needs the parameters in this order.
      return `$argon2id$v=19$m=${derivation.memoryCost},t=${derivation.timeCost},p=${derivation.parallelism}$${tail}`;
    case 'scrypt':
      return `$scrypt$ln=${Math.log2(derivation.cost)},r=${derivation.blockSize},p=${derivation.parallelization}$${tail}`;
    case 'bcrypt':
      return `$${bcryptPrefix}$${String(derivation.cost).padStart(2, '0')}$${toBcrypt64(derivation.salt)}${toBcrypt64(digest)}`;
    case 'pbkdf2':
      if (format === 'aspnet-identity') return identityV3(derivation, digest);
      if (format === 'django') return django(derivation, digest);
      return `$pbkdf2-${derivation.digest}$i=${derivation.iterations}$${tail}`;
  }
}
