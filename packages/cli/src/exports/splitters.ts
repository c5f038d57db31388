// The ways in which a line of text can hold several columns.
import Papa from 'papaparse';
import { usageError } from '../errors.js';
import { MAX_RECORD_LENGTH, readLines, recordTooLong } from './text.js';

export type Cells = string[];

export interface Splitter {
  kind: string;
  /** The column names, for a kind of file that has fixed columns and no header. */
  names?: string[];
  /** Splits the start of a file, and never throws. */
  sample(head: string): Cells[];
  read(chunks: AsyncIterable<string>): AsyncIterable<Cells[]>;
}

const RULER = /^-+( +-+)+ *$/m;

/** Rejoins an Argon2 or scrypt hash that was exported without quotes, and so was split at its commas. */
function rejoinCosts(cells: Cells): void {
  for (let index = cells.length - 1; index > 0; index--) {
    const [before = '', cell = ''] = [cells[index - 1], cells[index]];
    if (/^[a-z]{1,5}=/.test(cell) && /(^|\$)[a-z]{1,5}=\d+$/.test(before))
      cells.splice(index - 1, 2, `${before},${cell}`);
  }
}

function delimited(kind: string, delimiter: string, head: string): Splitter {
  // Papa Parse treats a quote after a space as an ordinary character, so those spaces are removed first.
  const hasSpacedQuotes = head.includes(`${delimiter} "`) || /^ +"/m.test(head);
  const spacedQuote = new RegExp(`(^|[${delimiter}]) +"`, 'gm');
  const trimBeforeQuotes = (text: string): string =>
    hasSpacedQuotes ? text.replace(spacedQuote, '$1"') : text;

  /** With `isUnfinished`, the last record is left unread, and `meta.cursor` says where it starts. */
  function parse(text: string, isUnfinished: boolean): Papa.ParseResult<Cells> {
    const result: Papa.ParseResult<Cells> = new Papa.Parser({ delimiter, newline: '\n' }).parse(
      text,
      0,
      isUnfinished,
    );
    if (delimiter === ',') result.data.forEach(rejoinCosts);
    return result;
  }

  return {
    kind,
    sample: (text) => parse(trimBeforeQuotes(text), false).data,
    async *read(chunks) {
      let unread = '';
      let recordCount = 0;
      const parseChunk = (chunk: string, isUnfinished: boolean): Cells[] => {
        const text = trimBeforeQuotes(unread + chunk);
        const { data, errors, meta } = parse(text, isUnfinished);
        // A stray quote would swallow the rows after it, so it is an error.
        const fault = errors.find(({ row = 0 }) => row < data.length);
        if (fault) {
          const place = recordCount + (fault.row ?? 0) + 1;
          throw usageError(
            `Record ${place} has a quote that is never closed, or one inside quotes that is not doubled.`,
          );
        }
        recordCount += data.length;
        unread = text.slice(meta.cursor);
        if (unread.length > MAX_RECORD_LENGTH) throw recordTooLong(`position ${recordCount + 1}`);
        return data;
      };
      for await (const chunk of chunks) yield parseChunk(chunk, true);
      yield parseChunk('\n', false);
    },
  };
}

function byLine(kind: string, split: (line: string) => Cells, names?: string[]): Splitter {
  const toCells = (line: string): Cells => (/^\s*#/.test(line) ? [] : split(line));
  return {
    kind,
    names,
    sample: (head) => head.split('\n').map(toCells),
    async *read(chunks) {
      for await (const lines of readLines(chunks)) yield lines.map(toCells);
    },
  };
}

/** Reads the line as one cell. A spreadsheet puts quotes around a value that contains a comma. */
function wholeLine(line: string): Cells {
  const text = line.trim();
  return [/^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text];
}

/** Splits `name:hash` and ignores any later fields. Werkzeug's hashes contain colons, which are kept. */
function passwordFileLine(line: string): Cells {
  const match = /^([^:]*):\s*((?:pbkdf2|scrypt):[^$]*\$[^:]*|[^:]*)/.exec(line);
  return match ? match.slice(1) : [line];
}

/** Splits fixed-width columns, which sqlcmd and Management Studio mark with a row of dashes. */
function aligned(ruler: string): Splitter {
  const starts = [...ruler.matchAll(/-+/g)].map(({ index }) => index);
  return byLine('aligned text', (line) => starts.map((start, each) => line.slice(start, starts[each + 1])));
}

/** The splitters to try on a file. If two explain it equally well, the earlier one wins. */
export function splittersFor(head: string): Splitter[] {
  const [ruler] = RULER.exec(head) ?? [];
  const delimiters = { TSV: '\t', CSV: ',', 'CSV with semicolons': ';', 'text with bars': '|' };
  return [
    byLine('one hash a line', wholeLine),
    ...(ruler ? [aligned(ruler)] : []),
    ...Object.entries(delimiters)
      .filter(([, delimiter]) => head.includes(delimiter))
      .map(([kind, delimiter]) => delimited(kind, delimiter, head)),
    byLine('htpasswd', passwordFileLine, ['username', 'hash']),
  ];
}
