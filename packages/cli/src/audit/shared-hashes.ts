// Finds rows with the same hash, in eight bytes a row and a compressed list of ids.
import { hash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { RowId } from '../source.js';

export interface Sharing {
  rows: number;
  hashes: number;
  /** The most widely shared, each with its first ids. */
  groups: { rows: number; ids: RowId[] }[];
}

/** Some rows: the start of each one's SHA-256, and their ids. */
export interface Block {
  prints: BigUint64Array;
  packedIds: Uint8Array;
}

const MAX_GROUPS = 100;
const MAX_GROUP_IDS = 100;

export function toBlock(texts: string[], ids: RowId[]): Block {
  const prints = new BigUint64Array(texts.length);
  Buffer.from(prints.buffer).write(texts.map((text) => hash('sha256', text).slice(0, 16)).join(''), 'hex');
  // Copied, because zlib's result keeps the whole of a larger buffer alive.
  return { prints, packedIds: new Uint8Array(deflateRawSync(JSON.stringify(ids), { level: 1 })) };
}

function sortedPrints(blocks: Block[]): BigUint64Array {
  const all = new BigUint64Array(blocks.reduce((sum, { prints }) => sum + prints.length, 0));
  let offset = 0;
  for (const { prints } of blocks) {
    all.set(prints, offset);
    offset += prints.length;
  }
  return all.sort();
}

export function findShared(blocks: Block[]): Sharing {
  const sorted = sortedPrints(blocks);
  const totals = { rows: 0, hashes: 0 };
  let largest: { print: bigint; rows: number }[] = [];
  const trim = (): void => void (largest = largest.sort((a, b) => b.rows - a.rows).slice(0, MAX_GROUPS));
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    const print = sorted[start] ?? 0n;
    while (sorted[end] === print) end++;
    if (end - start === 1) continue;
    totals.rows += end - start;
    totals.hashes++;
    if (largest.push({ print, rows: end - start }) > 10 * MAX_GROUPS) trim();
  }
  trim();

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
