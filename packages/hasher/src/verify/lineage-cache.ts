// Every request of a signed-in user asks for the lineage of the hash that was just read from the store. Parsing
// it each time is a large part of such a request's cost, so recent results are kept. They are looked up by the
// stored text itself, so a changed hash is never given an old answer.
import { columnsOf, readRow, type Stored } from '../read/row.js';
import type { Settings } from '../settings.js';
import { lineageOf, type Lineage } from './lineage.js';

/** This many entries take about 2 MB. */
const MAX_CACHED = 5000;

export function cachedLineage(settings: Settings): (stored: Stored) => Lineage | undefined {
  const cache = new Map<string, Lineage>();
  return (stored) => {
    const { hash, salt } = columnsOf(stored);
    // A salt column can change how the same text is read.
    if (salt !== undefined) return lineageOf(readRow(stored, settings));
    const cached = cache.get(hash);
    if (cached) return cached;

    const row = readRow(stored, settings);
    const lineage = lineageOf(row);
    // Only ordinary hashes are kept, so that no plaintext, legacy digest or decrypted hash lingers in memory.
    const isOrdinary =
      row.state === 'readable' && row.keyId === undefined && row.readings.every(({ entry }) => !entry);
    if (lineage?.isSalted && isOrdinary) {
      if (cache.size === MAX_CACHED) cache.clear();
      cache.set(hash, Object.freeze(lineage));
    }
    return lineage;
  };
}
