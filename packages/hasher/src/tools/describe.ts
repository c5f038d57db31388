// Facts about a row that the command line reports. Nothing here affects what a login accepts.
import { isDeepStrictEqual } from 'node:util';
import { wasDecrypted } from '../formats/dotnet.js';
import { PEPPERED_PREFIX } from '../envelopes/pepper.js';
import type { CustomFormat, LegacyEntry } from '../formats/entries.js';
import { derive } from '../pool/derive.js';
import type { Reading } from '../read/claims.js';
import type { ReadableRow } from '../read/row.js';
import { estimateMs } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import { findMatch } from '../verify/match.js';

/** Whether an entry's reading computes something that no built-in reading of the row does. */
function addsAnything({ derivation, transforms }: Reading, { readings }: ReadableRow): boolean {
  return !readings.some(
    (other) =>
      !other.entry &&
      transforms.every((transform) => other.transforms.some((each) => isDeepStrictEqual(each, transform))) &&
      isDeepStrictEqual(other.derivation, derivation),
  );
}

/** The `legacy` entries that this row may need in order to verify. */
export function neededEntries(row: ReadableRow): (LegacyEntry | CustomFormat)[] {
  const needed: (LegacyEntry | CustomFormat)[] = [...row.customFormats];
  for (const reading of row.readings) {
    const { entry } = reading;
    if (entry && !needed.includes(entry) && addsAnything(reading, row)) needed.push(entry);
  }
  return needed;
}

/**
 * A hashed row says nothing about a `decryptionKey`. Under a wrong key, an encrypted row may be taken for a hash,
 * and wrapping it would lock its owner out. With SHA-1 or MD5 that cannot happen, since the lengths differ.
 */
function provesAllOf(entry: LegacyEntry, { readings }: ReadableRow): boolean {
  if (entry.format !== 'aspnet-membership' || !entry.decryptionKey) return true;
  if (/sha1|md5/.test(entry.algorithm ?? 'sha1')) return true;
  return readings.some((reading) => reading.entry === entry && wasDecrypted(reading));
}

/** The entries under which a known password matches. The list is empty if it matches without any entry. */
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
    if (entry && provesAllOf(entry, row) && (await matchesThrough(entry))) proved.push(entry);
  }
  return proved;
}

/** Estimates the time of one wrong password. It is good enough to rank the rows of one algorithm. */
export function estimateFailureMs({ readings, outer }: ReadableRow): number {
  const outerMs = outer ? estimateMs(outer.derivation) : 0;
  return readings.reduce((sum, { derivation }) => sum + estimateMs(derivation) + outerMs, 0);
}

/** The id of the pepper key that a stored text names, whether or not that key opens it. */
export function namedKeyId(text: string): string | undefined {
  return text.startsWith(PEPPERED_PREFIX) ? text.split('$', 4)[3] : undefined;
}
