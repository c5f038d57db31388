import { bar, barWidth, formatCount, formatDuration, formatRows, widthOf } from './output.js';

/** A terminal's line is redrawn in place. A log gets a new line now and then. */
const INTERVAL_MS = { terminal: 200, log: 10_000 };
const QUIET_MS = 1000;

/** Draws the progress line. It is cut to the terminal's width, because a wrapped line cannot be redrawn. */
function draw(text: string, share: number | undefined, elapsedMs: number): void {
  const { stderr } = process;
  const left = share && share < 1 ? `, ${formatDuration((elapsedMs / 1000 / share) * (1 - share))} left` : '';
  const width = barWidth(stderr, ` ${text}, 89 min left `);
  const line = share === undefined ? text : `${bar(share, width)} ${text}${left}`;
  stderr.write(stderr.isTTY ? `\r${line.slice(0, widthOf(stderr) - 1)}\x1b[K` : `${line}\n`);
}

/**
 * Passes the batches through. After a second it shows their progress on a terminal, and erases it at the end.
 */
export async function* withProgress<Row>(
  batches: AsyncIterable<Row[]>,
  fractionRead: () => number | undefined,
): AsyncGenerator<Row[]> {
  const startedAt = performance.now();
  let drawnAt = 0;
  let done = 0;
  try {
    for await (const batch of batches) {
      yield batch;
      done += batch.length;
      // A timer would not fire, because reading SQLite never yields to the event loop.
      const elapsedMs = performance.now() - startedAt;
      if (!process.stderr.isTTY || elapsedMs < Math.max(QUIET_MS, drawnAt + INTERVAL_MS.terminal)) continue;
      drawnAt = elapsedMs;
      draw(formatRows(done), fractionRead(), elapsedMs);
    }
  } finally {
    if (drawnAt > 0) process.stderr.write('\r\x1b[K');
  }
}

/** A bar with the time left, on standard error. */
export class Progress {
  readonly #total: number;
  readonly #startedAt = performance.now();
  readonly #timer: NodeJS.Timeout;
  #done = 0;

  constructor(total: number) {
    this.#total = total;
    this.#timer = setInterval(() => this.#draw(), INTERVAL_MS[process.stderr.isTTY ? 'terminal' : 'log']);
    this.#draw();
  }

  advance(): void {
    this.#done++;
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#draw();
    if (process.stderr.isTTY) process.stderr.write('\n');
  }

  #draw(): void {
    // The app may add rows while the job runs.
    const total = Math.max(this.#total, this.#done);
    draw(
      `${formatCount(this.#done)} of ${formatCount(total)}`,
      this.#done / total,
      performance.now() - this.#startedAt,
    );
  }
}
