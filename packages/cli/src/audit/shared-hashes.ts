// Finds rows that have the same hash. To save memory, it keeps only an eight-byte fingerprint of each hash
// and a compressed list of the ids.
import { hash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { RowId } from '../source.js';

export interface SharedHashes {
  rows: number;
  hashes: number;
  /** The hashes that the most rows share, each with the ids of its first rows. */
  groups: { rows: number; ids: RowId[] }[];
}

/** One batch of rows: the first eight bytes of the SHA-256 of each hash, and the ids as deflated JSON. */
export interface FingerprintBlock {
  prints: BigUint64Array;
  packedIds: Uint8Array;
}

const MAX_GROUPS = 100;
const MAX_GROUP_IDS = 100;

export function toFingerprintBlock(texts: string[], ids: RowId[]): FingerprintBlock {
  const prints = new BigUint64Array(texts.length);
  const hex = texts.map((text) => hash('sha256', text).slice(0, 16)).join('');
  Buffer.from(prints.buffer).write(hex, 'hex');
  // The result is copied, because zlib returns a view that keeps a larger buffer alive.
  return { prints, packedIds: new Uint8Array(deflateRawSync(JSON.stringify(ids), { level: 1 })) };
}

function sortedFingerprints(blocks: FingerprintBlock[]): BigUint64Array {
  const all = new BigUint64Array(blocks.reduce((sum, { prints }) => sum + prints.length, 0));
  let offset = 0;
  for (const { prints } of blocks) {
    all.set(prints, offset);
    offset += prints.length;
  }
  return all.sort();
}

export function findSharedHashes(blocks: FingerprintBlock[]): SharedHashes {
  const sorted = sortedFingerprints(blocks);
  const totals = { rows: 0, hashes: 0 };
  let largest: { print: bigint; rows: number }[] = [];
  const keepLargest = (): void => {
    largest = largest.sort((a, b) => b.rows - a.rows).slice(0, MAX_GROUPS);
  };
  // After sorting, equal fingerprints are adjacent. Each turn of the loop takes one run of them.
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const print = sorted[start] ?? 0n;
    while (sorted[end] === print) end++;
    if (end - start === 1) continue;
    totals.rows += end - start;
    totals.hashes++;
    largest.push({ print, rows: end - start });
    if (largest.length > 10 * MAX_GROUPS) keepLargest();
  }
  keepLargest();

  // A second pass collects the ids. A block's ids are inflated only if one of its rows is in a group.
  const groups = new Map(largest.map(({ print, rows }) => [print, { rows, ids: [] as RowId[] }]));
  for (const { prints, packedIds } of groups.size > 0 ? blocks : []) {
    let ids: RowId[] | undefined;
    prints.forEach((print, index) => {
      const group = groups.get(print);
      if (!group || group.ids.length === MAX_GROUP_IDS) return;
      ids ??= JSON.parse(inflateRawSync(packedIds).toString()) as RowId[];
      group.ids.push(ids[index] ?? '');
    });
  }
  return { ...totals, groups: [...groups.values()] };
}
