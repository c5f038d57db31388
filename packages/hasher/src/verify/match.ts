import { timingSafeEqual } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { outerPassword } from '../envelopes/wrap.js';
import type { CustomFormat } from '../formats/entries.js';
import { storedFor, type Reading } from '../read/claims.js';
import type { ReadableRow } from '../read/row.js';
import type { Derivation } from '../recipes/recipe.js';
import { isShapedLikePrehash, spell, type Spelled } from '../recipes/spelling.js';
import { SaltcellarError } from '../support/errors.js';

/** Runs one derivation within the caller's turn. */
export type Run = (derivation: Derivation, password: Uint8Array) => Promise<Uint8Array>;

/** One spelling of the password under one reading of the row. */
export interface Attempt extends Spelled {
  reading: Reading;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && timingSafeEqual(a, b);
}

const isSameCheck = (a: Reading, b: Reading): boolean =>
  isDeepStrictEqual(a.derivation, b.derivation) && equalBytes(a.digest, b.digest);

/** Whether the text could be what this reading makes of some other password, on the way to its digest. */
function mayBePrehashUnder({ spellings, derivation }: Reading, typed: string): boolean {
  if (derivation.algorithm !== 'formula') return spellings.some((each) => isShapedLikePrehash(typed, each));
  const pattern = derivation.standard ? derivation.standard.prehash : /^[0-9a-f]{32,}$/i;
  return pattern !== undefined && new RegExp(pattern).test(typed);
}

/** Every distinct computation that could match. */
export function attemptsOf(readings: readonly Reading[], password: string): Attempt[] {
  const attempts: Attempt[] = [];
  // Where a row may be pre-hashed, its plain reading also accepts the pre-hash, which is not the password.
  const mayBePrehash = readings.some((reading) => mayBePrehashUnder(reading, password));
  for (const reading of readings) {
    for (const spelling of reading.spellings) {
      const spelled = spell(password, spelling, reading.derivation);
      if (!spelled) continue;
      const hashesFirst = spelling.prehash || reading.derivation.algorithm === 'formula';
      if (mayBePrehash && !hashesFirst) spelled.provesTypedText = false;
      const twin = attempts.find(
        (other) =>
          other.bytes.equals(spelled.bytes) &&
          (other.reading === reading || isSameCheck(other.reading, reading)),
      );
      // The match cannot tell which of the two wrote the row, so the doubt of either one stands.
      if (twin) twin.provesTypedText &&= spelled.provesTypedText;
      else attempts.push({ ...spelled, reading });
    }
  }
  return attempts;
}

export async function findMatch(
  { readings, outer }: Pick<ReadableRow, 'readings' | 'outer'>,
  password: string,
  run: Run,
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
    // Exactly true: an object such as { valid: false } must not let anyone in.
    const answer: unknown = await format.verify(password, storedFor(row.text, row.salt));
    return answer === true;
  } catch {
    // Its error is left out, since it may quote the password or the hash.
    throw new SaltcellarError(
      'SALTCELLAR_CUSTOM_FORMAT_FAILED',
      `The verify function of "${format.id}" threw.`,
    );
  }
}
