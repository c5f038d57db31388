import { createPepper, type Pepper, type PepperOptions } from './envelopes/pepper.js';
import type { CustomFormat, LegacyEntry } from './formats/entries.js';
import { checkEntry, isCustom, parserFor, SELF_DESCRIBING_PARSERS, type Parser } from './formats/index.js';
import { cheapest, resolveCurrent, type CurrentFormat, type WritableDerivation } from './formats/writer.js';
import { resolveLimits, type Limits } from './recipes/costs.js';
import type { Argon2Engine } from './recipes/recipe.js';
import { invalidOption } from './support/errors.js';
import { checkOptions, is, type Schema } from './support/options.js';
import { isTestMode } from './support/test-mode.js';

/** The options of `createHasher`. None is required. */
export interface HasherOptions {
  /** The algorithm and costs of new hashes. The default is Argon2id with 64 MiB and three passes. */
  current?: CurrentFormat;
  /**
   * The formats in your table that are not self-describing, such as bare MD5. `saltcellar detect` finds the
   * entry from one known password.
   */
  legacy?: readonly (LegacyEntry | CustomFormat)[];
  /**
   * Keys that encrypt each stored hash, so that a stolen table is useless alone. The default is no pepper.
   */
  pepper?: PepperOptions;
  /** The highest costs that a stored value may ask for, so that one row cannot exhaust the server. */
  limits?: Limits;
  /**
   * Whether to hash passwords in Unicode NFC, so that every keyboard gives the same bytes. The default is
   * true. Turning it off later locks out users whose keyboards send decomposed accents. It does not apply
   * to a `current` format that another app reads.
   */
  normalize?: boolean;
  /** Whether a login also rehashes a row that is more costly than `current`. The default is false. */
  allowDowngrade?: boolean;
  /**
   * The package that computes Argon2. The default is `@node-rs/argon2`, which is faster for the same output.
   */
  engine?: Argon2Engine;
}

export type OtherApp = '.NET' | 'Django' | 'Laravel';

export interface Settings {
  format: CurrentFormat['format'];
  bcryptPrefix: '2b' | '2y';
  current: WritableDerivation;
  parsers: Parser[];
  customFormats: CustomFormat[];
  pepper: Pepper;
  limits: Required<Limits>;
  normalize: boolean;
  allowDowngrade: boolean;
  engine: Argon2Engine | undefined;
  /** The app that reads the same table. If there is one, no hash may be wrapped, peppered or normalised. */
  sharedWith: OtherApp | undefined;
}

const SCHEMA: Schema<HasherOptions> = {
  current: is.object,
  legacy: is.rule('an array of entries', Array.isArray),
  pepper: is.object,
  limits: is.object,
  normalize: is.boolean,
  allowDowngrade: is.boolean,
  engine: is.oneOf('@node-rs/argon2', 'argon2'),
};

/**
 * The order in which parsers run. Plaintext is last, and plaintext without a prefix is last of all, because
 * it is tried only if nothing else claims the value.
 */
function rankOf({ entry, yieldsToCustom }: Parser): number {
  if (entry?.format !== 'plaintext') return yieldsToCustom ? 1 : 0;
  return entry.prefix ? 2 : 3;
}

/** The app for which this `current` format exists, if there is one. */
function otherAppOf(current: CurrentFormat): OtherApp | undefined {
  if (current.format === 'aspnet-identity') return '.NET';
  if (current.format === 'django') return 'Django';
  return current.format === 'bcrypt' && current.prefix === '2y' ? 'Laravel' : undefined;
}

const SHARED_FORMAT_NAMES: Record<OtherApp, string> = {
  '.NET': 'current "aspnet-identity"',
  Django: 'current "django"',
  Laravel: 'the bcrypt prefix "2y"',
};

/** Refuses the options that would write a hash which the other app cannot check. */
function checkSharedTable(app: OtherApp, { normalize }: HasherOptions, pepper: Pepper): void {
  const format = SHARED_FORMAT_NAMES[app];
  if (pepper.currentId) {
    throw invalidOption(
      `pepper.current cannot be used with ${format}: ${app} could not read the rows. ` +
        `Leave it out for as long as the ${app} app checks these passwords.`,
    );
  }
  // Existing apps pass `normalize: true` with "aspnet-identity", where it affects only the reading of old rows.
  if (normalize && app !== '.NET') {
    throw invalidOption(
      `"normalize: true" cannot be used with ${format}: ${app} hashes a password exactly as it was typed. ` +
        'Remove the option.',
    );
  }
}

export function resolveSettings(options: HasherOptions): Settings {
  checkOptions('createHasher', options, SCHEMA);
  const { current: chosen = { format: 'argon2' }, legacy = [] } = options;
  legacy.forEach((entry, index) => checkEntry(entry, `legacy[${index}]`));
  const current = resolveCurrent(chosen);
  const limits = resolveLimits(options.limits, current);
  const listed = legacy.flatMap((entry, index) =>
    isCustom(entry) ? [] : [parserFor({ ...entry }, `legacy[${index}]`, limits)],
  );
  const pepper = createPepper(options.pepper);
  const sharedWith = otherAppOf(chosen);
  if (sharedWith) checkSharedTable(sharedWith, options, pepper);

  return {
    format: chosen.format,
    bcryptPrefix: (chosen.format === 'bcrypt' && chosen.prefix) || '2b',
    get current() {
      return isTestMode() ? cheapest(current) : current;
    },
    parsers: [...SELF_DESCRIBING_PARSERS, ...listed].sort((a, b) => rankOf(a) - rankOf(b)),
    customFormats: legacy.filter(isCustom),
    pepper,
    limits,
    normalize: options.normalize ?? true,
    allowDowngrade: options.allowDowngrade ?? false,
    engine: options.engine,
    sharedWith,
  };
}
