// The ways in which a line of text can hold several columns.
import Papa from 'papaparse';
import { misuse } from '../errors.js';
import { MAX_RECORD_LENGTH, readLines, recordTooLong } from './text.js';

export type Cells = string[];

export interface Splitter {
  kind: string;
  /** Column names that the kind itself implies. */
  names?: string[];
  /** Splits the start of a file, and never throws. */
  sample(head: string): Cells[];
  read(chunks: AsyncIterable<string>): AsyncIterable<Cells[]>;
}

const RULER = /^-+( +-+)+ *$/m;

/** Tools that quote nothing split an Argon2 or scrypt hash at the commas between its costs. */
function rejoinCosts(cells: Cells): void {
  for (let index = cells.length - 1; index > 0; index--) {
    const [before = '', cell = ''] = [cells[index - 1], cells[index]];
    if (/^[a-z]{1,5}=/.test(cell) && /(^|\$)[a-z]{1,5}=\d+$/.test(before))
      cells.splice(index - 1, 2, `${before},${cell}`);
  }
}

function delimited(kind: string, delimiter: string, head: string): Splitter {
  // The parser takes a quote that follows a space for an ordinary character.
  const hasSpacedQuotes = head.includes(`${delimiter} "`) || /^ +"/m.test(head);
  const spacedQuote = new RegExp(`(^|[${delimiter}]) +"`, 'gm');
  const tidy = (text: string): string => (hasSpacedQuotes ? text.replace(spacedQuote, '$1"') : text);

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
    sample: (text) => parse(tidy(text), false).data,
    async *read(chunks) {
      let unread = '';
      let recordCount = 0;
      const take = (chunk: string, isUnfinished: boolean): Cells[] => {
        const text = tidy(unread + chunk);
        const { data, errors, meta } = parse(text, isUnfinished);
        // A stray quote swallows the rows after it, so it cannot be passed over.
        const fault = errors.find(({ row = 0 }) => row < data.length);
        if (fault) {
          const place = recordCount + (fault.row ?? 0) + 1;
          throw misuse(
            `Record ${place} has a quote that is never closed, or one inside quotes that is not doubled.`,
          );
        }
        recordCount += data.length;
        unread = text.slice(meta.cursor);
        if (unread.length > MAX_RECORD_LENGTH) throw recordTooLong(`position ${recordCount + 1}`);
        return data;
      };
      for await (const chunk of chunks) yield take(chunk, true);
      yield take('\n', false);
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

/** A spreadsheet quotes a lone value that has a comma in it. */
function wholeLine(line: string): Cells {
  const text = line.trim();
  return [/^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text];
}

/** `name:hash`, where more fields may follow and Werkzeug's hashes have colons of their own. */
function passwordFileLine(line: string): Cells {
  const match = /^([^:]*):\s*((?:pbkdf2|scrypt):[^$]*\$[^:]*|[^:]*)/.exec(line);
  return match ? match.slice(1) : [line];
}

/** sqlcmd and Management Studio line columns up over a row of dashes. */
function aligned(ruler: string): Splitter {
  const starts = [...ruler.matchAll(/-+/g)].map(({ index }) => index);
  return byLine('aligned text', (line) => starts.map((start, each) => line.slice(start, starts[each + 1])));
}

/** In order of preference, where two explain a file equally well. */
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
