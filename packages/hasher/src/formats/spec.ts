// The formulas of named products. Each is parsed when a row first needs it, so start-up pays nothing.
import { Mistake } from '../recipes/formula/syntax.js';
import { DAMAGED, type Claim } from './format.js';
import { compile, readBy, type Row, type Scheme } from './formula.js';

export type Spec =
  string | { formula: string; layout?: string; saltLength?: number; parseStandard?: Scheme['parseStandard'] };

/** Some formulas are put together from a row's own fields, so there is no end of them. */
const MAX_KEPT = 256;
const schemes = new Map<string, Scheme>();

export function read(spec: Spec, row: Row): Claim {
  const {
    formula,
    layout = '{hash}',
    saltLength,
    parseStandard,
  }: Exclude<Spec, string> = typeof spec === 'string' ? { formula: spec } : spec;
  const key = `${formula}\n${layout}`;
  try {
    const scheme = schemes.get(key) ?? compile(formula)(layout, undefined);
    if (schemes.size === MAX_KEPT) schemes.clear();
    schemes.set(key, scheme);
    return readBy({ ...scheme, parseStandard }, { ...row, saltLength });
  } catch (error) {
    if (error instanceof Mistake) return DAMAGED;
    throw error;
  }
}
