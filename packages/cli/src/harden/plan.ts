// Plans what `harden` will do with one row. The hasher makes the decision, and this file classifies it.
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
import { unreadableReason } from '../audit/summary.js';
import type { Config } from '../config.js';

export type Action = 'wrap' | 'hash' | 'addPepper' | 'rotatePepper' | 'removePepper';
export type SkipCause = 'unreadable' | 'unwrappable' | 'pepper-key' | 'refused' | 'too-long' | 'changed';

export interface Change {
  action: Action;
  /** Whether the old value is lost. Wrapping and hashing lose it; a change of pepper does not. */
  isIrreversible: boolean;
  removesPepper: boolean;
}

/** Why a row is left as it is. */
export interface Skip {
  cause: SkipCause;
  reason: string;
  /** For the cause `too-long`: the length of the value that did not fit. */
  length?: number;
}

/** Part `index` of `count` parts of the table, counted from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** A row's shard depends only on its id, so machines agree even if the table changes between their runs. */
export const isInShard = ({ id }: HashRow, { index, count }: Shard): boolean =>
  crc32(String(id)) % count === index - 1;

function skipForError(error: unknown, row: Row, stored: HashRow): Skip {
  if (row.state !== 'unreadable') return { cause: 'refused', reason: messageOf(error) };
  const cause =
    row.problem.code === 'SALTCELLAR_MISSING_PEPPER_KEY' || row.problem.code === 'SALTCELLAR_WRONG_PEPPER_KEY'
      ? 'pepper-key'
      : 'unreadable';
  return { cause, reason: unreadableReason(row, stripPadding(stored.hash ?? '')) };
}

/** Returns the change to make or the reason to skip the row, or undefined if the row needs no change. */
export function planRow(
  stored: HashRow,
  row: Row,
  { settings }: Config,
  width: number,
): Change | Skip | undefined {
  if (row.state === 'unusable') return undefined;
  try {
    const rewrite = planHardening(row, settings);
    if (!rewrite) {
      const isWeak = inspectRow(row, settings).grade === 'weak';
      const isBcrypt = row.state === 'readable' && row.readings[0]?.format === 'bcrypt';
      const sharedWith = settings.sharedWith ?? (isBcrypt ? 'an app that reads bcrypt' : undefined);
      const reason = sharedWith
        ? `The hash is weak, but it cannot be wrapped in a table shared with ${sharedWith}. A login upgrades it.`
        : 'The hash is weak, but a format of your own cannot be wrapped. A login upgrades it.';
      return isWeak ? { cause: 'unwrappable', reason } : undefined;
    }
    if (stored.id === null) return { cause: 'refused', reason: "The row's id is null." };
    const { length } = preview(rewrite, settings);
    if (length > width)
      return {
        cause: 'too-long',
        reason: `The new value would not fit the column's ${width} characters.`,
        length,
      };

    const hasPepper = row.keyId !== undefined;
    const removesPepper = hasPepper && settings.pepper.currentId === undefined;
    if (rewrite.action !== 'repepper') return { action: rewrite.action, isIrreversible: true, removesPepper };
    if (removesPepper) return { action: 'removePepper', isIrreversible: false, removesPepper };
    return { action: hasPepper ? 'rotatePepper' : 'addPepper', isIrreversible: false, removesPepper };
  } catch (error) {
    return skipForError(error, row, stored);
  }
}
