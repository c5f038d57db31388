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
  /** Only for a value that a .NET service must read. It is weaker than the default, and has no costs. */
  format?: 'secure-password-crypt';
  /** Argon2id memory in KiB. Default 65,536. */
  memoryCost?: number;
  /** Argon2id passes. Default 3. */
  timeCost?: number;
  /** Argon2id lanes. Default 1. */
  parallelism?: number;
  /** The limits that `decrypt` will be given. Costs above them are refused. Default: the hasher's. */
  limits?: Limits;
}

/** The options of `decrypt` and `decryptBytes`. None is required. */
export interface DecryptOptions {
  /** The .NET library that wrote the text. Leave it out for Saltcellar's own texts. */
  format?: 'secure-password-crypt' | 'hope';
  /** For `hope`: the entropy items that came after the password, in order. */
  extraEntropy?: readonly (string | Uint8Array)[];
  /** The most that the costs in a text may ask for. Default: the hasher's. */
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
      `encrypt: decrypt would refuse this text, because ${exceeded}. Lower the costs, or give both the same higher "limits".`,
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
