import { bar, count, duration } from './output.js';

/** A terminal's line is redrawn in place. A log gets a new line now and then. */
const INTERVAL_MS = { terminal: 200, log: 10_000 };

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
    const secondsEach = (performance.now() - this.#startedAt) / 1000 / this.#done;
    const left =
      this.#done > 0 && this.#done < total ? `, ${duration((total - this.#done) * secondsEach)} left` : '';
    const line = `${bar(this.#done / total, 30)} ${count(this.#done)} of ${count(total)}${left}`;
    process.stderr.write(process.stderr.isTTY ? `\r${line}\x1b[K` : `${line}\n`);
  }
}
