import type { HashRow } from '@saltcellar/sql/internal';
import { Findings, displayId, type Source } from '../source.js';
import type { Action, SkipCause, Change, Skip } from './plan.js';

/** What a pass over the table did, or would do. */
export class Outcome {
  total = 0;
  /** The length of the longest value that did not fit. */
  neededWidth = 0;
  readonly actions: Record<Action, number> = {
    wrap: 0,
    hash: 0,
    addPepper: 0,
    rotatePepper: 0,
    removePepper: 0,
  };
  readonly skipped = new Findings<{ cause: SkipCause }>();
  readonly #table: Pick<Source, 'columns'>;

  constructor(table: Pick<Source, 'columns'>) {
    this.#table = table;
  }

  get changes(): number {
    return Object.values(this.actions).reduce((sum, number) => sum + number);
  }

  /** The number of changes that need a new hash to be computed. */
  get hashes(): number {
    return this.actions.wrap + this.actions.hash;
  }

  record(stored: HashRow, result: Change | Skip | undefined): void {
    this.total++;
    if (!result) return;
    if ('action' in result) {
      this.actions[result.action]++;
      return;
    }
    this.neededWidth = Math.max(this.neededWidth, result.length ?? 0);
    const ids = [displayId(stored, this.total, this.#table)];
    this.skipped.add({ cause: result.cause, reason: result.reason, rows: 1, ids });
  }
}
