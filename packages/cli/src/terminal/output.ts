/** The options that every command has. */
export interface GlobalOptions {
  config?: string;
  json?: boolean;
}

export const widthOf = (stream: NodeJS.WriteStream): number => (stream.isTTY && stream.columns) || Infinity;

/**
 * Wraps lines at spaces, since a terminal would break inside a word. A word that is too long for a line, such
 * as a hash, is left whole.
 */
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

/** Prints a command's result. Nothing else goes to standard output. */
export function printResult({ json }: GlobalOptions, data: unknown, lines: string[]): void {
  process.stdout.write(`${json ? JSON.stringify(data, null, 2) : wrap(lines.join('\n'), process.stdout)}\n`);
}

export function printNote(text: string): void {
  process.stderr.write(`${wrap(text, process.stderr)}\n`);
}

export const formatCount = (number: number): string => number.toLocaleString('en-US');
export const formatRows = (number: number): string =>
  `${formatCount(number)} ${number === 1 ? 'row' : 'rows'}`;

/** Replaces control characters, so that text from a table cannot move the cursor or forge a line. */
export const printable = (text: string | number): string =>
  String(text).replace(/[\p{Cc}\p{Bidi_Control}]/gu, '?');

/** The first few ids, and how many more there are. */
export function formatIds(ids: (string | number)[], total: number): string {
  const shown = ids.slice(0, 10);
  const more = total > shown.length ? ` and ${formatCount(total - shown.length)} more` : '';
  return shown.map(printable).join(', ') + more;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.round(seconds))} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** The width of a bar that fits on one line beside `text`. */
export const barWidth = (stream: NodeJS.WriteStream, text: string): number =>
  Math.max(1, Math.min(30, widthOf(stream) - text.length));

export function bar(share: number, width: number): string {
  const filled = share > 0 ? Math.max(1, Math.min(width, Math.floor(share * width))) : 0;
  return '█'.repeat(filled) + '·'.repeat(width - filled);
}
