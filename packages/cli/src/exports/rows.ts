// Separates the data rows of a text table from remarks, totals and repeated headers.
import type { Config } from '../config.js';
import { usageError } from '../errors.js';
import { isHashLike } from '../shapes.js';
import { filledCount, isBlank, type Layout } from './layout.js';
import type { Cells } from './splitters.js';
import { isNullText } from './values.js';

const TOTAL = /^((grand |sub-?)?totals?|sum|count|average):?$/i;
const AMOUNT = /^[-\p{Sc}\d\s.,'%]{0,20}$/u;
const UNIT = /^([-%]?|\(.{1,20}\)|\[.{1,20}\])$/;

/**
 * Whether a record holds totals or units. If the data rows start with a number, such a record may have any
 * word as its label, or no label.
 */
function isTotalsOrUnits(cells: Cells, { isNumbered }: Layout, isUnderHeader: boolean): boolean {
  const label = cells[0] ?? '';
  if (/\d/.test(label) || isNullText(label)) return false;
  if ((isNumbered || TOTAL.test(label)) && cells.slice(1).every((cell) => AMOUNT.test(cell))) return true;
  return (
    isUnderHeader && cells.every((cell) => UNIT.test(cell) || (isNumbered && /^[^\d@]{1,12}$/.test(cell)))
  );
}

/** Yields the data rows. Throws on a row with too many cells, because its columns may have shifted. */
export async function* dataRows(
  chunks: AsyncIterable<string>,
  layout: Layout,
  config: Config,
  notes: string[],
): AsyncGenerator<Cells[]> {
  const { splitter, header, width, skip } = layout;
  const isHeader = (cells: Cells): boolean =>
    width > 1 && header !== undefined && header.every((name, index) => name === cells[index]);
  const isRemark = (cells: Cells): boolean =>
    filledCount(cells) === 1 &&
    (cells.length < width || /\s/.test(cells[0] ?? '')) &&
    !isHashLike(config, cells[0] ?? '');
  let position = 0;
  let remarks = 0;

  for await (const batch of splitter.read(chunks)) {
    const rows: Cells[] = [];
    for (const record of batch) {
      const cells = record.map((cell) => cell.trim());
      position++;
      if (position <= skip || isBlank(cells) || isHeader(cells)) continue;
      if (cells.length > width && filledCount(cells.slice(width)) > 0) {
        throw usageError(
          `Record ${position} has ${cells.length} columns where ${width} were expected. ` +
            'A value probably contains the separator. Export with quotes around values, or as TSV.',
        );
      }
      const isUnderHeader = skip > 0 && position === skip + 1;
      if (width > 1 && (isRemark(cells) || isTotalsOrUnits(cells, layout, isUnderHeader))) remarks++;
      else rows.push(cells);
    }
    yield rows;
  }
  if (remarks > 0) notes.push(`Lines taken for remarks, totals or units, and not counted: ${remarks}.`);
}
