import type { ReadableRow } from '../read/row.js';
import { kindOf } from '../recipes/costs.js';

export type RowShape = Pick<ReadableRow, 'readings' | 'outer' | 'customFormats'>;

/**
 * A key for a row's formats and costs. Any one wrong password takes the same time on all rows with the same
 * key.
 */
export function kindOfRow({ readings, outer, customFormats }: RowShape): string {
  return [
    ...readings.map(
      ({ format, derivation, transforms }) => `${format} ${kindOf(derivation)} ${transforms.length}`,
    ),
    ...customFormats.map(({ id }) => id),
    outer ? kindOf(outer.derivation) : '',
  ].join('|');
}
