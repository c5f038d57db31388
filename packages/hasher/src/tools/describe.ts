// What the command line reports of a row. Nothing here changes what a login accepts.
import { isDeepStrictEqual } from 'node:util';
import { PEPPERED_MARK } from '../envelopes/pepper.js';
import type { CustomFormat, LegacyEntry } from '../formats/entries.js';
import { derive } from '../pool/derive.js';
import type { Reading } from '../read/claims.js';
import type { ReadableRow } from '../read/row.js';
import { estimateMs } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import { findMatch } from '../verify/match.js';

/** Whether an entry's reading computes something that no built-in reading of the row does. */
function addsAnything({ derivation, spellings }: Reading, { readings }: ReadableRow): boolean {
  return !readings.some(
    (other) =>
      !other.entry &&
      spellings.every((spelling) => other.spellings.some((each) => isDeepStrictEqual(each, spelling))) &&
      isDeepStrictEqual(other.derivation, derivation),
  );
}

/** The `legacy` entries without which this row's owner might not log in. */
export function neededEntries(row: ReadableRow): (LegacyEntry | CustomFormat)[] {
  const needed: (LegacyEntry | CustomFormat)[] = [...row.customFormats];
  for (const reading of row.readings) {
    const { entry } = reading;
    if (entry && !needed.includes(entry) && addsAnything(reading, row)) needed.push(entry);
  }
  return needed;
}

/** The entries that a known password shows to be right. None, if it matches without any of them. */
export async function provedEntries(
  row: ReadableRow,
  password: string,
  { engine }: Settings,
): Promise<LegacyEntry[]> {
  const matchesThrough = async (entry: LegacyEntry | undefined): Promise<boolean> => {
    const readings = row.readings.filter((reading) => reading.entry === entry);
    const match = await findMatch(
      { readings, outer: row.outer },
      password,
      async (derivation, bytes) => (await derive({ derivation, password: bytes, engine })).digest,
    );
    return match !== undefined;
  };
  if (await matchesThrough(undefined)) return [];
  const proved: LegacyEntry[] = [];
  for (const entry of new Set(row.readings.map((reading) => reading.entry))) {
    if (entry && (await matchesThrough(entry))) proved.push(entry);
  }
  return proved;
}

/** A guess at the time of one wrong password, good for ranking rows of one algorithm. */
export function estimateFailureMs({ readings, outer }: ReadableRow): number {
  const outerMs = outer ? estimateMs(outer.derivation) : 0;
  return readings.reduce((sum, { derivation }) => sum + estimateMs(derivation) + outerMs, 0);
}

/** The id of the pepper key that a stored text names, whether or not that key opens it. */
export function namedKeyId(text: string): string | undefined {
  return text.startsWith(PEPPERED_MARK) ? text.split('$', 4)[3] : undefined;
}
