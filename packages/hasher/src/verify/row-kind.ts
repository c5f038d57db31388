import type { ReadableRow } from '../read/row.js';
import { kindOf } from '../recipes/costs.js';

export type RowShape = Pick<ReadableRow, 'readings' | 'outer' | 'customFormats'>;

/** The same for rows on which any one wrong password takes the same time. */
export function kindOfRow({ readings, outer, customFormats }: RowShape): string {
  return [
    ...readings.map(
      ({ format, derivation, spellings }) => `${format} ${kindOf(derivation)} ${spellings.length}`,
    ),
    ...customFormats.map(({ id }) => id),
    outer ? kindOf(outer.derivation) : '',
  ].join('|');
}
