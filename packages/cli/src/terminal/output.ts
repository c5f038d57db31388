/** The options that every command has. */
export interface GlobalOptions {
  config?: string;
  json?: boolean;
}

export const widthOf = (stream: NodeJS.WriteStream): number => (stream.isTTY && stream.columns) || Infinity;

/** A terminal would break a line inside a word. One that is too long, such as a hash, is left whole. */
function wrap(text: string, stream: NodeJS.WriteStream): string {
  const width = widthOf(stream);
  return text.replace(/^( *)(.+)/gm, (line, indent: string, words: string) => {
    if (line.length <= width || /^\{".*\}$/.test(line)) return line;
    const pieces = words.match(
      new RegExp(`\\S.{0,${Math.max(0, width - indent.length - 1)}}(?= |$)|\\S+`, 'g'),
    );
    return pieces?.map((piece) => indent + piece.trimEnd()).join('\n') ?? line;
  });
}

/** Standard output gets the result and nothing else. */
export function printResult({ json }: GlobalOptions, data: unknown, lines: string[]): void {
  process.stdout.write(`${json ? JSON.stringify(data, null, 2) : wrap(lines.join('\n'), process.stdout)}\n`);
}

export function printNote(text: string): void {
  process.stderr.write(`${wrap(text, process.stderr)}\n`);
}

export const count = (number: number): string => number.toLocaleString('en-US');
export const rows = (number: number): string => `${count(number)} ${number === 1 ? 'row' : 'rows'}`;

/** Text from a table must not be able to move the cursor or forge a line. */
export const printable = (text: string | number): string =>
  String(text).replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?');

/** The first few ids, and how many more there are. */
export function someIds(ids: (string | number)[], total: number): string {
  const shown = ids.slice(0, 10);
  const more = total > shown.length ? ` and ${count(total - shown.length)} more` : '';
  return shown.map(printable).join(', ') + more;
}

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** As much as fits on a line beside `text`. */
export const barWidth = (stream: NodeJS.WriteStream, text: string): number =>
  Math.max(1, Math.min(30, widthOf(stream) - text.length));

export function bar(share: number, width: number): string {
  const filled = share > 0 ? Math.max(1, Math.min(width, Math.floor(share * width))) : 0;
  return '█'.repeat(filled) + '·'.repeat(width - filled);
}
