import { timingSafeEqual } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { outerPassword } from '../envelopes/wrap.js';
import type { CustomFormat } from '../formats/entries.js';
import { customFormatInput, type Reading } from '../read/claims.js';
import type { ReadableRow } from '../read/row.js';
import type { Derivation } from '../recipes/recipe.js';
import {
  isShapedLikePrehash,
  transformPassword,
  type TransformedPassword,
} from '../recipes/password-transform.js';
import { SaltcellarError } from '../support/errors.js';

/** Runs one derivation, during a turn of the queue that the caller already has. */
export type RunDerivation = (derivation: Derivation, password: Uint8Array) => Promise<Uint8Array>;

/** One transform of the password, to be tried against one reading of the row. */
export interface Attempt extends TransformedPassword {
  reading: Reading;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && timingSafeEqual(a, b);
}

const isSameCheck = (a: Reading, b: Reading): boolean =>
  isDeepStrictEqual(a.derivation, b.derivation) && equalBytes(a.digest, b.digest);

/** Whether the typed text could be this reading's pre-hash of some other password. */
function mayBePrehashUnder({ transforms, derivation }: Reading, typed: string): boolean {
  if (derivation.algorithm !== 'formula') return transforms.some((each) => isShapedLikePrehash(typed, each));
  const pattern = derivation.standard ? derivation.standard.prehash : /^[0-9a-f]{32,}$/i;
  return pattern !== undefined && new RegExp(pattern).test(typed);
}

/** Lists every distinct computation that could match the row. */
export function attemptsOf(readings: readonly Reading[], password: string): Attempt[] {
  const attempts: Attempt[] = [];
  // If a row was pre-hashed, its plain reading accepts the pre-hash itself. Such a match must not count as
  // proof of the password.
  const mayBePrehash = readings.some((reading) => mayBePrehashUnder(reading, password));
  for (const reading of readings) {
    for (const transform of reading.transforms) {
      const transformed = transformPassword(password, transform, reading.derivation);
      if (!transformed) continue;
      const hashesFirst = transform.prehash || reading.derivation.algorithm === 'formula';
      if (mayBePrehash && !hashesFirst) transformed.provesTypedText = false;
      const duplicate = attempts.find(
        (other) =>
          other.bytes.equals(transformed.bytes) &&
          (other.reading === reading || isSameCheck(other.reading, reading)),
      );
      // A match cannot tell which of two equal attempts wrote the row, so it is proof only if both would be.
      if (duplicate) duplicate.provesTypedText &&= transformed.provesTypedText;
      else attempts.push({ ...transformed, reading });
    }
  }
  return attempts;
}

export async function findMatch(
  { readings, outer }: Pick<ReadableRow, 'readings' | 'outer'>,
  password: string,
  run: RunDerivation,
): Promise<Attempt | undefined> {
  for (const attempt of attemptsOf(readings, password)) {
    const inner = await run(attempt.reading.derivation, attempt.bytes);
    const computed = outer ? await run(outer.derivation, outerPassword(inner)) : inner;
    if (equalBytes(computed, (outer ?? attempt.reading).digest)) return attempt;
  }
  return undefined;
}

export async function matchesCustom(
  format: CustomFormat,
  row: ReadableRow,
  password: string,
): Promise<boolean> {
  try {
    // Only `true` is a match. A truthy object such as { valid: false } must not let anyone in.
    const answer: unknown = await format.verify(password, customFormatInput(row.text, row.salt));
    return answer === true;
  } catch {
    // The original error is left out, since it may quote the password or the hash.
    throw new SaltcellarError(
      'SALTCELLAR_CUSTOM_FORMAT_FAILED',
      `The verify function of "${format.id}" threw.`,
    );
  }
}
