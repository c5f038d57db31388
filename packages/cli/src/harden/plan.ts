// What `harden` will do with one row. The hasher decides; this only sorts its answer.
import { crc32 } from 'node:zlib';
import {
  inspectRow,
  messageOf,
  planHardening,
  preview,
  stripPadding,
  type Row,
} from '@saltcellar/hasher/internal';
import type { HashRow } from '@saltcellar/sql/internal';
import { reasonFor } from '../audit/summary.js';
import type { Config } from '../config.js';

export type Action = 'wrap' | 'hash' | 'addPepper' | 'rotatePepper' | 'removePepper';
export type Cause = 'unreadable' | 'unwrappable' | 'pepper-key' | 'refused' | 'too-long' | 'changed';

export interface Change {
  action: Action;
  /** The old value cannot be had back. */
  isForGood: boolean;
  removesPepper: boolean;
}

export interface Left {
  cause: Cause;
  reason: string;
  /** For `too-long`. */
  length?: number;
}

/** Counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** By the id alone, so that machines agree however the table changes between their runs. */
export const isInShard = ({ id }: HashRow, { index, count }: Shard): boolean =>
  crc32(String(id)) % count === index - 1;

function refusal(error: unknown, row: Row, stored: HashRow): Left {
  if (row.state !== 'unreadable') return { cause: 'refused', reason: messageOf(error) };
  const cause =
    row.problem.code === 'SALTCELLAR_MISSING_PEPPER_KEY' || row.problem.code === 'SALTCELLAR_WRONG_PEPPER_KEY'
      ? 'pepper-key'
      : 'unreadable';
  return { cause, reason: reasonFor(row, stripPadding(stored.hash ?? '')) };
}

/** Nothing, for a row that is as good as it can be made. */
export function planRow(
  stored: HashRow,
  row: Row,
  { settings }: Config,
  width: number,
): Change | Left | undefined {
  if (row.state === 'unusable') return undefined;
  try {
    const rewrite = planHardening(row, settings);
    if (!rewrite) {
      const isWeak = inspectRow(row, settings).grade === 'weak';
      const reason =
        'Weak, but a format of your own, or a table shared with .NET, cannot be wrapped. A login upgrades it.';
      return isWeak ? { cause: 'unwrappable', reason } : undefined;
    }
    if (stored.id === null) return { cause: 'refused', reason: 'Its id is null.' };
    const { length } = preview(rewrite, settings);
    if (length > width)
      return {
        cause: 'too-long',
        reason: `The new value would not fit the column's ${width} characters.`,
        length,
      };

    const hasPepper = row.keyId !== undefined;
    const removesPepper = hasPepper && settings.pepper.currentId === undefined;
    if (rewrite.action !== 'repepper') return { action: rewrite.action, isForGood: true, removesPepper };
    const action = removesPepper ? 'removePepper' : hasPepper ? 'rotatePepper' : 'addPepper';
    return { action, isForGood: false, removesPepper };
  } catch (error) {
    return refusal(error, row, stored);
  }
}
