// The formulas of named products. Each is parsed when a row first needs it, so start-up pays nothing.
import { Mistake } from '../recipes/formula/syntax.js';
import { DAMAGED, type Claim } from './format.js';
import { compile, readBy, type Reader, type Row, type Scheme } from './formula.js';

export type Spec = string | ({ formula: string; layout?: string } & Reader);

/** Some formulas are put together from a row's own fields, so there is no end of them. */
const MAX_KEPT = 256;
const schemes = new Map<string, Scheme>();

export function read(given: Spec, row: Row): Claim {
  const spec = typeof given === 'string' ? { formula: given } : given;
  const { formula, layout } = spec;
  const key = layout ? `${formula}\n${layout}` : formula;
  try {
    const scheme = schemes.get(key) ?? compile(formula)(layout ?? '{hash}');
    if (schemes.size === MAX_KEPT) schemes.clear();
    schemes.set(key, scheme);
    return readBy(scheme, row, spec);
  } catch (error) {
    if (error instanceof Mistake) return DAMAGED;
    throw error;
  }
}
