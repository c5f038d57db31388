// Decides what should replace a stored value, and makes it. Deciding never hashes.
import { isDeepStrictEqual } from 'node:util';
import { outerDerivation, outerPassword, writeWrapped, type Remains } from '../envelopes/wrap.js';
import { atLeast, writeHash, type Writable } from '../formats/writer.js';
import type { Reading } from '../read/claims.js';
import { isCurrent, readRow, strengthOf, type ReadableRow, type Row } from '../read/row.js';
import { exceededLimit, partsOf } from '../recipes/costs.js';
import { BCRYPT_MAX_BYTES } from '../recipes/spelling.js';
import type { Settings } from '../settings.js';
import { SaltcellarError } from '../support/errors.js';
import { toError } from '../support/problem.js';
import { saltPrefixFor, withNewSalt } from './lineage.js';
import type { Attempt, Run } from './match.js';

export type Rewrite =
  | { action: 'hash'; derivation: Writable; password: Uint8Array; saltPrefix?: Uint8Array }
  | { action: 'wrap'; derivation: Writable; password: Uint8Array; remains: Remains }
  /** The same hash under the current pepper key, or under none. */
  | { action: 'repepper'; text: string };

export function newPasswordBytes(password: string, { normalize, isShared }: Settings): Buffer {
  return Buffer.from(normalize && !isShared ? password.normalize('NFC') : password);
}

function hashing(
  password: string,
  settings: Settings,
  derivation: Writable = settings.current,
): Rewrite | undefined {
  const bytes = newPasswordBytes(password, settings);
  // bcrypt would cut the first, and PHP's verifier would stop at the second.
  if (derivation.algorithm === 'bcrypt' && (bytes.length > BCRYPT_MAX_BYTES || bytes.includes(0)))
    return undefined;
  return { action: 'hash', derivation, password: bytes };
}

/** Marks a new hash as one of the same password as `row`, so that it ends no session. */
function replacing(row: ReadableRow, rewrite: Rewrite | undefined): Rewrite | undefined {
  return rewrite?.action === 'hash' ? { ...rewrite, saltPrefix: saltPrefixFor(row) } : rewrite;
}

export const canHash = (password: string, settings: Settings): boolean =>
  hashing(password, settings) !== undefined;

export function planHash(password: string, settings: Settings): Rewrite {
  const rewrite = hashing(password, settings);
  if (rewrite) return rewrite;
  const message = 'bcrypt cannot hash a password of more than 72 bytes, or one with a NUL. Argon2 can.';
  throw new SaltcellarError('SALTCELLAR_UNHASHABLE_PASSWORD', message);
}

function textOf(rewrite: Rewrite, digest: Uint8Array, settings: Settings): string {
  if (rewrite.action === 'repepper') return rewrite.text;
  const hash = writeHash(settings.format, rewrite.derivation, digest);
  return rewrite.action === 'wrap' ? writeWrapped(hash, rewrite.remains) : hash;
}

/** The text that a rewrite will give, but for its salt and digest. */
export function preview(rewrite: Rewrite, settings: Settings): string {
  const length =
    rewrite.action !== 'repepper' && 'length' in rewrite.derivation ? rewrite.derivation.length : 23;
  return settings.pepper.apply(textOf(rewrite, new Uint8Array(length), settings));
}

export async function perform(rewrite: Rewrite, settings: Settings, run: Run): Promise<string> {
  if (rewrite.action === 'repepper') return settings.pepper.apply(rewrite.text);
  const derivation = withNewSalt(
    rewrite.derivation,
    rewrite.action === 'hash' ? rewrite.saltPrefix : undefined,
  );
  const digest = await run(derivation, rewrite.password);
  return settings.pepper.apply(textOf({ ...rewrite, derivation }, digest, settings));
}

function wrapping(row: ReadableRow, reading: Reading, settings: Settings): Rewrite | undefined {
  if (settings.isShared || row.outer || reading.clearText !== undefined) return undefined;
  // The salt column is kept even if the entry does not use it, so that the entry can be corrected later.
  const keepsSalt =
    row.readings.every(({ entry }) => entry) || row.readings.some((each) => each.usesSaltColumn);
  const rewrite: Rewrite = {
    action: 'wrap',
    derivation: outerDerivation(settings.current),
    password: outerPassword(reading.digest),
    remains: { blanked: reading.blanked, salt: keepsSalt ? row.salt : undefined },
  };

  // Wrapping is for good, so first see that the result reads back as the same recipes.
  const reread = readRow(preview(rewrite, settings), settings);
  const survives = ({ derivation, spellings }: Reading): boolean =>
    reread.state === 'readable' &&
    reread.readings.some((other) =>
      isDeepStrictEqual([other.derivation, other.spellings], [derivation, spellings]),
    );
  return row.readings.filter(({ blanked }) => blanked === reading.blanked).every(survives)
    ? rewrite
    : undefined;
}

function repeppering(row: Row, { pepper }: Settings): Rewrite | undefined {
  if (row.state === 'unusable' || row.text === undefined || row.keyId === pepper.currentId) return undefined;
  // Clear text is never read from inside a pepper.
  if (row.state === 'readable' && row.readings.some(({ clearText }) => clearText !== undefined))
    return undefined;
  return { action: 'repepper', text: row.text };
}

/** What to store after a login. `match` is absent when a format of the app's own accepted the password. */
export function planUpgrade(
  row: ReadableRow,
  match: Attempt | undefined,
  password: string,
  settings: Settings,
): Rewrite | undefined {
  if (!match) return replacing(row, hashing(password, settings)) ?? repeppering(row, settings);
  const { reading, provesTypedText } = match;
  // The .NET app that shares the table goes on adding its pepper or first hash, and we would write none.
  const isAltered = reading.entry?.appendedPepper || reading.derivation.algorithm === 'formula';
  if (settings.isShared && isAltered && row.readings.some(({ format }) => format === 'aspnet-identity'))
    return undefined;
  if (!row.outer && isCurrent(reading, settings)) return repeppering(row, settings);

  if (provesTypedText) {
    const olds = settings.allowDowngrade ? [] : [reading, ...(row.outer ? [row.outer] : [])];
    const raised = olds.flatMap(({ derivation }) => partsOf(derivation)).reduce(atLeast, settings.current);
    const rehash = exceededLimit(raised, settings.limits) ? undefined : hashing(password, settings, raised);
    if (rehash) return replacing(row, rehash);
  }
  // bcrypt is chosen as `current` so that another app can read the table, and no other app reads a wrapped hash.
  if (settings.format === 'bcrypt' && settings.pepper.currentId === undefined)
    return repeppering(row, settings);
  const wrap = strengthOf(row, settings) === 'current' ? undefined : wrapping(row, reading, settings);
  return wrap ?? repeppering(row, settings);
}

function strengthening(row: ReadableRow, reading: Reading, settings: Settings): Rewrite | undefined {
  if (row.isAmbiguous) return undefined;
  if (reading.clearText === undefined) return wrapping(row, reading, settings);
  // With these options the stored text is not quite what the user types.
  if (reading.entry?.appendedPepper || reading.entry?.normalize) return undefined;
  return replacing(row, planHash(reading.clearText, settings));
}

/** The best value to be had without the password. */
export function planHardening(row: Row, settings: Settings): Rewrite | undefined {
  if (row.state === 'unusable') return undefined;
  // Changing a key loses nothing, so it is done even for a row that is refused anything more.
  const rotation = row.keyId === undefined ? undefined : repeppering(row, settings);
  if (row.state === 'unreadable') {
    if (rotation) return rotation;
    throw toError(row.problem);
  }

  const [reading] = row.readings;
  const losesSaltColumn =
    settings.pepper.currentId !== undefined && row.readings.some((each) => each.usesSaltColumn);
  // A current hash is left whole, though a `standard` formula over a stale salt column claims it too.
  const strength = strengthOf(row, settings);
  const needsMore = strength === 'weak' || (strength === 'outdated' && losesSaltColumn);
  if (!reading || !needsMore || (settings.isShared && reading.clearText === undefined))
    return repeppering(row, settings);

  const rewrite = strengthening(row, reading, settings) ?? rotation;
  if (rewrite) return rewrite;
  const formats = new Set([
    ...row.readings.map(({ format }) => format),
    ...row.customFormats.map(({ id }) => id),
  ]);
  throw new SaltcellarError(
    'SALTCELLAR_AMBIGUOUS_HASH',
    `This value is claimed by ${[...formats].join(' and ')}, and it is not certain which part is the digest. ` +
      'Wrapping cannot be undone, so remove the wrong `legacy` entry or mark the right one `exclusive`.',
  );
}
