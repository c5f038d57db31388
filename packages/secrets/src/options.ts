import type { Limits } from '@saltcellar/hasher';
import {
  checkOptions,
  defined,
  exceededLimit,
  invalidOption,
  is,
  isBelowOwasp,
  isRunnable,
  resolveCurrent,
  resolveLimits,
  type Argon2,
  type Schema,
} from '@saltcellar/hasher/internal';
import { isTextOrBytes } from './bytes.js';

/** The options of `encrypt` and `encryptBytes`. None is required. */
export interface EncryptOptions {
  /**
   * Writes the format of the .NET library SecurePasswordCrypt. Use it only for a value that a .NET service
   * must read: it is weaker than the default, and its cost cannot be set.
   */
  format?: 'secure-password-crypt';
  /** The memory that Argon2id uses to derive the key, in KiB. The default is 65,536 (64 MiB). */
  memoryCost?: number;
  /** The number of passes that Argon2id makes over its memory. The default is 3. */
  timeCost?: number;
  /** The number of Argon2id lanes, from 1 to 255. The default is 1. */
  parallelism?: number;
  /**
   * The limits that `decrypt` will be given. Costs above them are refused, so that the result can be
   * decrypted. The defaults are the hasher's.
   */
  limits?: Limits;
}

/** The options of `decrypt` and `decryptBytes`. None is required. */
export interface DecryptOptions {
  /** The .NET library that wrote the text. Leave it out for Saltcellar's own texts. */
  format?: 'secure-password-crypt' | 'hope';
  /** Only for the `hope` format: the entropy items that the encryptor got after the password, in order. */
  extraEntropy?: readonly (string | Uint8Array)[];
  /** The highest costs that an encrypted text may ask for. The defaults are the hasher's. */
  limits?: Limits;
}

export type Costs = Pick<Argon2, 'memoryCost' | 'timeCost' | 'parallelism'>;

const ENCRYPT_SCHEMA: Schema<EncryptOptions> = {
  format: is.rule(
    '"secure-password-crypt" or left out ("hope" is unauthenticated, so it is only read)',
    (value) => value === 'secure-password-crypt',
  ),
  memoryCost: is.integer(8),
  timeCost: is.integer(1),
  parallelism: is.integer(1, 255),
  limits: is.object,
};

const DECRYPT_SCHEMA: Schema<DecryptOptions> = {
  format: is.oneOf('secure-password-crypt', 'hope'),
  extraEntropy: is.listOf(is.rule('a string, Buffer or Uint8Array', isTextOrBytes)),
  limits: is.object,
};

let hasWarnedOfCheapCosts = false;

const hasherDefault = (): Argon2 => resolveCurrent({ format: 'argon2' }) as Argon2;

export function resolveEncryptOptions(
  options: EncryptOptions,
): Pick<EncryptOptions, 'format'> & { costs: Costs } {
  checkOptions('encrypt', options, ENCRYPT_SCHEMA);
  const { format, memoryCost, timeCost, parallelism } = options;
  const chosen = defined<Partial<Costs>>({ memoryCost, timeCost, parallelism });
  const costs = { ...hasherDefault(), ...chosen };
  const exceeded = exceededLimit(costs, resolveLimits(options.limits));

  if (format) {
    const [cost] = Object.keys(chosen);
    if (cost) throw invalidOption(`encrypt: "${cost}" does not apply to "${format}", whose cost is fixed.`);
    return { format, costs };
  }
  if (!isRunnable(costs))
    throw invalidOption('encrypt: "memoryCost" must be at least 8 times "parallelism".');
  if (exceeded) {
    throw invalidOption(
      `encrypt: decrypt would refuse this text, because ${exceeded}. Lower the costs, or give encrypt and decrypt the same higher "limits".`,
    );
  }
  if (isBelowOwasp(costs) && !hasWarnedOfCheapCosts) {
    hasWarnedOfCheapCosts = true;
    process.emitWarning(
      "The costs given to encrypt are below OWASP's minimum. Use them only in tests.",
      'SaltcellarWarning',
    );
  }
  return { costs };
}

export function resolveDecryptOptions(
  options: DecryptOptions,
): DecryptOptions & { limits: Required<Limits> } {
  checkOptions('decrypt', options, DECRYPT_SCHEMA);
  const { format, extraEntropy, limits } = options;
  if (extraEntropy && format !== 'hope') throw invalidOption('decrypt: "extraEntropy" needs format "hope".');
  return { format, extraEntropy, limits: resolveLimits(limits) };
}
