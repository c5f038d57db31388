// Works out from the start of a text file how it is split, and where its header and its rows begin.
import { isHashName } from '../columns.js';
import type { Config } from '../config.js';
import { usageError } from '../errors.js';
import { isHashLike, isHashShaped, isRecognised, UUID } from '../shapes.js';
import { splittersFor, type Cells, type Splitter } from './splitters.js';
import { isNullText } from './values.js';

export interface Layout {
  splitter: Splitter;
  header: Cells | undefined;
  width: number;
  /** How many records come before the first row. */
  skip: number;
  /** Whether the rows start with a number or a UUID. */
  isNumbered: boolean;
}

const SAMPLE_RECORDS = 300;
const MAX_TITLE_RECORDS = 20;
/** Matches the rulers, row counts and other lines that database shells print around their rows. */
const DECORATION =
  /^[-+=| ]{3,}$|^\(\d+ rows?( affected)?\)$|^\d+ rows? (in set|selected)|^Completion time:|^sep=.?$/;

const UNSUPPORTED_FILES: [signature: RegExp, advice: string][] = [
  [
    /^(INSERT INTO|CREATE TABLE|COPY \S+ \()/im,
    'a SQL dump. Load it and use --db and --table, or export the table as CSV',
  ],
  [/^-\[ RECORD \d+ \]/m, "psql's expanded display. Run the query again with `psql --csv`"],
  [/^\*+ \d+\. row \*+$/m, "mysql's vertical display. Run the query again with `mysql --batch` and no \\G"],
  [/^\s*<(\?xml|!doctype|html|table)/i, 'XML or HTML. Export the table as CSV or JSON'],
];

export const filledCount = (cells: Cells): number =>
  cells.reduce((sum, cell) => sum + Number(cell !== ''), 0);
export const isBlank = (cells: Cells): boolean =>
  cells.every((cell) => cell === '' || cell === '--' || DECORATION.test(cell));

function mostCommon(numbers: number[]): number {
  const tally = new Map<number, number>();
  for (const number of numbers) tally.set(number, (tally.get(number) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

const isName = (cell: string): boolean => /^[\p{L}_#[\ufffd][^@$]{0,63}$/u.test(cell) && !isNullText(cell);

/**
 * Returns the index of the header, or -1. The header is the record with a known column name. Failing that, it
 * is a record above the first hash that holds only names.
 */
function findHeader(
  records: Cells[],
  firstHash: number,
  width: number,
  isWanted: (name: string) => boolean,
): number {
  const above = records.slice(0, Math.min(firstHash < 0 ? Infinity : firstHash, MAX_TITLE_RECORDS));
  const isAllNames = (cells: Cells): boolean =>
    !isBlank(cells) && cells.every((cell) => cell === '' || isName(cell));
  const mayBeHeader = (cells: Cells): boolean =>
    filledCount(cells) >= Math.min(width, 2) && isAllNames(cells);
  const isKnown = (cells: Cells = []): boolean =>
    mayBeHeader(cells) && cells.some((cell) => isWanted(cell) && !/[,;\t|]/.test(cell));
  // A title may contain a known name too. In that case the next record that is not blank is the real header.
  const known = above.findIndex(
    (cells, index) => isKnown(cells) && !isKnown(above.slice(index + 1).find((next) => !isBlank(next))),
  );
  if (known >= 0 || firstHash < 0 || width === 1) return known;
  const hashAt = records[firstHash]?.findIndex(isHashShaped) ?? -1;
  return above.findIndex((cells) => mayBeHeader(cells) && cells.length >= width && cells[hashAt] !== '');
}

/** Reads the start of the file with one splitter, and scores how well that splitter explains it. */
function scoreLayout(
  splitter: Splitter,
  head: string,
  config: Config,
  hashColumn?: string,
): Layout & { score: number } {
  const records = splitter
    .sample(head)
    .slice(0, SAMPLE_RECORDS)
    .map((cells) => cells.map((cell) => cell.trim()));
  const filled = records.filter((cells) => !isBlank(cells));
  const withHash = filled.filter((cells) => cells.some((cell) => isHashLike(config, cell)));
  const width =
    splitter.names?.length ??
    mostCommon((withHash.length > 0 ? withHash : filled).map(({ length }) => length));
  const isWanted = (name: string): boolean =>
    isHashName(name) || name.toLowerCase() === hashColumn?.toLowerCase();
  const firstHash = withHash[0] ? records.indexOf(withHash[0]) : -1;
  const headerAt = splitter.names ? -1 : findHeader(records, firstHash, width, isWanted);
  const header = records[headerAt];

  // Without a header, a title is recognised by having several words or too few cells. Any other record above
  // the first hash is a row.
  const isTitle = (cells: Cells): boolean =>
    width === 1
      ? /\S\s+\S/.test(cells[0] ?? '')
      : cells.length < width || (filledCount(cells) === 1 && /\s/.test(cells.join('')));
  const firstRow = records.findIndex(
    (cells, index) => index >= firstHash || !(isBlank(cells) || isTitle(cells)),
  );

  const cellScore = (cell: string): number =>
    isRecognised(config, cell) ? 2 : Number(isHashShaped(cell) && !/[\s,;]/.test(cell));
  const hashScore = withHash.reduce(
    (sum, cells) => sum + (cells.length < width ? 0 : Math.max(...cells.slice(0, 500).map(cellScore))),
    0,
  );
  // A known header outweighs everything else. Otherwise the splitter that isolates the most hashes wins.
  const headerScore = header?.some(isWanted) ? 2 * SAMPLE_RECORDS * Math.min(filledCount(header), 2) : 0;
  return {
    splitter,
    header: header ?? splitter.names,
    width: header?.length ?? width,
    skip: header ? headerAt + 1 : Math.max(firstRow, 0),
    isNumbered:
      withHash.length > 0 && withHash.every(([first = '']) => /^\d+$/.test(first) || UUID.test(first)),
    score: hashScore + headerScore,
  };
}

/** Whether the file has one field on each line, so that `name: hash` appears more than once. */
function isVertical(head: string, config: Config): boolean {
  const fields = [...head.matchAll(/^[ -]{0,64}(\w+) *[|:=] *['"]?([^\s'"]+)/gm)];
  return (
    fields.filter(([, name = '', value = '']) => isHashName(name) && isHashLike(config, value)).length > 1
  );
}

export function findLayout(head: string, config: Config, hashColumn: string | undefined): Layout {
  const [, advice] = UNSUPPORTED_FILES.find(([signature]) => signature.test(head)) ?? [];
  if (advice) throw usageError(`This is ${advice}.`);
  if (isVertical(head, config))
    throw usageError('This has one field a line, like YAML or a vertical display. Export it as CSV or JSON.');
  if (/^\s*(```|\/\/|\/\*|#)[^]{0,2000}?^\s*(\[\s*\{|\{\s*")/m.test(head.slice(0, 4000))) {
    throw usageError(
      'This is JSON with a comment or a Markdown fence above it. Remove everything before the JSON.',
    );
  }
  const layouts = splittersFor(head).map((splitter) => scoreLayout(splitter, head, config, hashColumn));
  const rank = (layout: (typeof layouts)[number]): number => {
    if (layout.score > 0) return layout.score;
    if (hashColumn === undefined || layout.splitter.names) return 0;
    // Nothing looks like a hash, but the user gave a column. The split with the most columns then wins,
    // with a rank that stays below any real score.
    return layout.width / 1e6;
  };
  const best = layouts.reduce((best, layout) => (rank(layout) > rank(best) ? layout : best));
  if (rank(best) > 0) return best;
  throw usageError(
    'Nothing at the start of the file looks like a hash, and no column is named for a password. ' +
      'Say which column it is with --hash-column, by name or by position counted from 1.',
  );
}
