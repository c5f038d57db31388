import type { HashRow } from '@saltcellar/sql/internal';
import { Findings, shownId, type Source } from '../source.js';
import type { Action, Cause, Change, Left } from './plan.js';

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
  readonly left = new Findings<{ cause: Cause }>();
  readonly #table: Pick<Source, 'columns'>;

  constructor(table: Pick<Source, 'columns'>) {
    this.#table = table;
  }

  get changes(): number {
    return Object.values(this.actions).reduce((sum, number) => sum + number);
  }

  /** The changes that each take a hash. */
  get hashes(): number {
    return this.actions.wrap + this.actions.hash;
  }

  record(stored: HashRow, result: Change | Left | undefined): void {
    this.total++;
    if (!result) return;
    if ('action' in result) {
      this.actions[result.action]++;
      return;
    }
    this.neededWidth = Math.max(this.neededWidth, result.length ?? 0);
    const ids = [shownId(stored, this.total, this.#table)];
    this.left.add({ cause: result.cause, reason: result.reason, rows: 1, ids });
  }
}
