// What to select for a list of reads, and how to convert each row that comes back.
import type { FieldRead } from '../mapping/row-source.js';
import type { Column, Dialect } from './dialects/dialect.js';
import type { Fragment } from './fragment.js';
import { selectionOf } from './read-values.js';

export interface SelectPlan {
  /** Each expression once, even if several reads need it. */
  expressions: Fragment[];
  /** Converts a row of `expressions` to the values of the reads. */
  convert: (row: unknown[]) => unknown[];
}

/** A caller that passes the same list again gets the same plan, and so the same statement. */
const plans = new WeakMap<FieldRead<Column>[], SelectPlan>();

function makePlan(dialect: Dialect, reads: FieldRead<Column>[]): SelectPlan {
  const expressions: Fragment[] = [];
  const positions = new Map<string, number>();
  const readers = reads.map((each) => {
    const { select, read } = selectionOf(dialect, each);
    const text = JSON.stringify(select.parts);
    const position = positions.get(text) ?? expressions.push(select) - 1;
    positions.set(text, position);
    return (row: unknown[]) => read(row[position]);
  });
  return { expressions, convert: (row) => readers.map((read) => read(row)) };
}

export function selectPlan(dialect: Dialect, reads: FieldRead<Column>[]): SelectPlan {
  let plan = plans.get(reads);
  if (!plan) plans.set(reads, (plan = makePlan(dialect, reads)));
  return plan;
}
