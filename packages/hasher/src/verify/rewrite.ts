// Decides what should replace a stored value, and computes it. The `plan` functions never hash.
import { isDeepStrictEqual } from 'node:util';
import { outerDerivation, outerPassword, writeWrapped, type InnerHash } from '../envelopes/wrap.js';
import { raiseCostsTo, writeHash, type WritableDerivation } from '../formats/writer.js';
import type { Reading } from '../read/claims.js';
import { isCurrent, readRow, strengthOf, type ReadableRow, type Row } from '../read/row.js';
import { exceededLimit, partsOf } from '../recipes/costs.js';
import { BCRYPT_MAX_BYTES } from '../recipes/password-transform.js';
import type { Settings } from '../settings.js';
import { SaltcellarError } from '../support/errors.js';
import { toError } from '../support/problem.js';
import { saltPrefixFor } from './lineage.js';
import type { Attempt, RunDerivation } from './match.js';
import { newSalt, placeholderSalt } from './salts.js';
import { isPasswordAltered, isUpgradedBy } from './shared-table.js';

export type Rewrite =
  | { action: 'hash'; derivation: WritableDerivation; password: Uint8Array; saltPrefix?: Uint8Array }
  | { action: 'wrap'; derivation: WritableDerivation; password: Uint8Array; inner: InnerHash }
  /** The same hash under the current pepper key, or under none. */
  | { action: 'repepper'; text: string };

export function newPasswordBytes(password: string, { normalize, sharedWith }: Settings): Buffer {
  return Buffer.from(normalize && !sharedWith ? password.normalize('NFC') : password);
}

/** Plans a new hash. Returns undefined if the algorithm is bcrypt and it cannot take this password. */
function planNewHash(
  password: string,
  settings: Settings,
  derivation: WritableDerivation = settings.current,
): Rewrite | undefined {
  const bytes = newPasswordBytes(password, settings);
  // bcrypt would truncate a longer password, and PHP's verifier would stop at a NUL.
  if (derivation.algorithm === 'bcrypt' && (bytes.length > BCRYPT_MAX_BYTES || bytes.includes(0)))
    return undefined;
  return { action: 'hash', derivation, password: bytes };
}

/** Marks a new hash as one of the same password as `row`, so that it ends no session. */
function markAsUpgrade(row: ReadableRow, rewrite: Rewrite | undefined): Rewrite | undefined {
  return rewrite?.action === 'hash' ? { ...rewrite, saltPrefix: saltPrefixFor(row) } : rewrite;
}

export const canHash = (password: string, settings: Settings): boolean =>
  planNewHash(password, settings) !== undefined;

export function planHash(password: string, settings: Settings): Rewrite {
  const rewrite = planNewHash(password, settings);
  if (rewrite) return rewrite;
  const message = 'bcrypt cannot hash a password of more than 72 bytes, or one with a NUL. Argon2 can.';
  throw new SaltcellarError('SALTCELLAR_UNHASHABLE_PASSWORD', message);
}

/** A rewrite that computes a hash. */
type Hashing = Exclude<Rewrite, { action: 'repepper' }>;

const saltPrefixOf = (rewrite: Hashing): Uint8Array | undefined =>
  rewrite.action === 'hash' ? rewrite.saltPrefix : undefined;

function textOf(rewrite: Hashing, salt: Uint8Array, digest: Uint8Array, settings: Settings): string {
  const hash = writeHash(settings, { ...rewrite.derivation, salt }, digest);
  return settings.pepper.apply(rewrite.action === 'wrap' ? writeWrapped(hash, rewrite.inner) : hash);
}

/** The text that a rewrite will give, with zeros for its salt and digest. It has the real length. */
export function preview(rewrite: Rewrite, settings: Settings): string {
  if (rewrite.action === 'repepper') return settings.pepper.apply(rewrite.text);
  const digest = new Uint8Array('length' in rewrite.derivation ? rewrite.derivation.length : 23);
  return textOf(rewrite, placeholderSalt(settings.format, saltPrefixOf(rewrite)), digest, settings);
}

export async function performRewrite(
  rewrite: Rewrite,
  settings: Settings,
  run: RunDerivation,
): Promise<string> {
  if (rewrite.action === 'repepper') return settings.pepper.apply(rewrite.text);
  const salt = newSalt(settings.format, saltPrefixOf(rewrite));
  const digest = await run({ ...rewrite.derivation, salt }, rewrite.password);
  return textOf(rewrite, salt, digest, settings);
}

/** Plans to wrap one reading of a row. Returns undefined if the row cannot be wrapped safely. */
function planWrap(row: ReadableRow, reading: Reading, settings: Settings): Rewrite | undefined {
  if (settings.sharedWith || row.outer || reading.clearText !== undefined) return undefined;
  // The salt column is kept even if the entry does not use it, so that the entry can be corrected later.
  const keepsSalt =
    row.readings.every(({ entry }) => entry) || row.readings.some((each) => each.usesSaltColumn);
  const rewrite: Rewrite = {
    action: 'wrap',
    derivation: outerDerivation(settings.current),
    password: outerPassword(reading.digest),
    inner: { blanked: reading.blanked, salt: keepsSalt ? row.salt : undefined },
  };

  // Wrapping cannot be undone, so first check that the result parses back to the same recipes.
  const reread = readRow(preview(rewrite, settings), settings);
  const survives = ({ derivation, transforms }: Reading): boolean =>
    reread.state === 'readable' &&
    reread.readings.some((other) =>
      isDeepStrictEqual([other.derivation, other.transforms], [derivation, transforms]),
    );
  return row.readings.filter(({ blanked }) => blanked === reading.blanked).every(survives)
    ? rewrite
    : undefined;
}

/** Plans to add, rotate or remove the pepper, if the row is not under the current key. */
function planRepepper(row: Row, { pepper }: Settings): Rewrite | undefined {
  if (row.state === 'unusable' || row.text === undefined || row.keyId === pepper.currentId) return undefined;
  // A peppered value is never read as plaintext, so adding a pepper would lock this user out.
  if (row.state === 'readable' && row.readings.some(({ clearText }) => clearText !== undefined))
    return undefined;
  return { action: 'repepper', text: row.text };
}

/** bcrypt is chosen as `current` so that another app can read the table, and no other app reads a wrapped hash. */
const writesPlainBcrypt = ({ format, pepper }: Settings): boolean =>
  format === 'bcrypt' && pepper.currentId === undefined;

/** Whether an app that shares the table may be reading this row. */
const isShared = (reading: Reading, settings: Settings): boolean =>
  settings.sharedWith
    ? reading.clearText === undefined
    : writesPlainBcrypt(settings) && reading.format === 'bcrypt';

/**
 * Plans what to store after a successful login. `match` is undefined if a custom format accepted the
 * password.
 */
export function planUpgrade(
  row: ReadableRow,
  match: Attempt | undefined,
  password: string,
  settings: Settings,
): Rewrite | undefined {
  if (isUpgradedBy(settings.sharedWith, row)) return planRepepper(row, settings);
  if (!match) return markAsUpgrade(row, planNewHash(password, settings)) ?? planRepepper(row, settings);
  const { reading, provesTypedText } = match;
  // The app that shares the table goes on altering the password in the same way, so a new hash would fail there.
  const isInSharedFormat =
    settings.sharedWith && row.readings.some(({ format }) => format === settings.format);
  if (isInSharedFormat && isPasswordAltered(match, password)) return planRepepper(row, settings);
  if (!row.outer && isCurrent(row, reading, settings)) return planRepepper(row, settings);

  // The typed text is hashed only if the match proves all of it. Otherwise the old hash is wrapped.
  if (provesTypedText) {
    const oldHashes = row.outer ? [reading, row.outer] : [reading];
    const oldDerivations = oldHashes.flatMap(({ derivation }) => partsOf(derivation));
    const raised = settings.allowDowngrade
      ? settings.current
      : oldDerivations.reduce(raiseCostsTo, settings.current);
    const rehash = exceededLimit(raised, settings.limits)
      ? undefined
      : planNewHash(password, settings, raised);
    if (rehash) return markAsUpgrade(row, rehash);
  }
  if (writesPlainBcrypt(settings)) return planRepepper(row, settings);
  const wrap = strengthOf(row, settings) === 'current' ? undefined : planWrap(row, reading, settings);
  return wrap ?? planRepepper(row, settings);
}

/** Plans to wrap a hash, or to hash a plaintext password. Returns undefined if neither is safe. */
function planWrapOrHash(row: ReadableRow, reading: Reading, settings: Settings): Rewrite | undefined {
  if (row.isAmbiguous) return undefined;
  if (reading.clearText === undefined) return planWrap(row, reading, settings);
  // With these options the stored text differs from what the user types, so it cannot be hashed.
  if (reading.entry?.appendedPepper || reading.entry?.normalize) return undefined;
  return markAsUpgrade(row, planHash(reading.clearText, settings));
}

/** Plans the best replacement that needs no password. Throws if the row is unreadable or ambiguous. */
export function planHardening(row: Row, settings: Settings): Rewrite | undefined {
  if (row.state === 'unusable') return undefined;
  // Rotating the pepper key loses nothing, so it is done even for a row that cannot be wrapped.
  const rotation = row.keyId === undefined ? undefined : planRepepper(row, settings);
  if (row.state === 'unreadable') {
    if (rotation) return rotation;
    throw toError(row.problem);
  }

  const [reading] = row.readings;
  const losesSaltColumn =
    settings.pepper.currentId !== undefined && row.readings.some((each) => each.usesSaltColumn);
  // A current hash is not wrapped, even if a stale salt column lets a `standard` formula claim it too.
  const strength = strengthOf(row, settings);
  const needsMore = strength === 'weak' || (strength === 'outdated' && losesSaltColumn);
  if (!reading || !needsMore || isShared(reading, settings)) return planRepepper(row, settings);

  const rewrite = planWrapOrHash(row, reading, settings) ?? rotation;
  if (rewrite) return rewrite;
  const formats = new Set([
    ...row.readings.map(({ format }) => format),
    ...row.customFormats.map(({ id }) => id),
  ]);
  throw new SaltcellarError(
    'SALTCELLAR_AMBIGUOUS_HASH',
    `This value can be read as ${[...formats].join(' and ')}, so it is not certain which part is the digest. ` +
      'Wrapping cannot be undone, so remove the wrong `legacy` entry or mark the right one `exclusive`.',
  );
}
