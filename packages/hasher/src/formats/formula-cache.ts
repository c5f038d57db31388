// Compiles and caches the formulas of named products. Each is compiled on first use, to keep start-up fast.
import { FormulaError } from '../recipes/formula/syntax.js';
import { DAMAGED, type ParseResult } from './format.js';
import {
  compile,
  parseWithCompiled,
  type ParseOptions,
  type FormulaRow,
  type CompiledFormula,
} from './formula.js';

export type FormulaSpec = string | ({ formula: string; layout?: string } & ParseOptions);

/**
 * The cache has a limit, because some formulas are built from a row's own fields and so have no fixed number.
 */
const MAX_CACHED = 256;
const cache = new Map<string, CompiledFormula>();

export function parseWithFormula(given: FormulaSpec, row: FormulaRow): ParseResult {
  const spec = typeof given === 'string' ? { formula: given } : given;
  const { formula, layout } = spec;
  const key = layout ? `${formula}\n${layout}` : formula;
  try {
    const compiled = cache.get(key) ?? compile(formula)(layout ?? '{hash}');
    if (cache.size === MAX_CACHED) cache.clear();
    cache.set(key, compiled);
    return parseWithCompiled(compiled, row, spec);
  } catch (error) {
    if (error instanceof FormulaError) return DAMAGED;
    throw error;
  }
}
