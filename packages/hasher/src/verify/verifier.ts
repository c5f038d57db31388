// Runs checks and rewrites in turns of the hashing queue.
import { refusal, takeTurn, tryTurn, type Busy, type Demand, type Request } from '../pool/queue.js';
import { execute } from '../pool/threads.js';
import type { ReadableRow, Row } from '../read/row.js';
import { memoryKiB } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import type { SaltcellarError } from '../support/errors.js';
import { toError } from '../support/problem.js';
import { FailureCosts, paddingSteps } from './failure-costs.js';
import { findMatch, matchesCustom, type Run } from './match.js';
import { perform, planUpgrade, type Rewrite } from './rewrite.js';
import { Timings } from './timings.js';

/** The result of `check`. */
export interface CheckResult {
  valid: boolean;
  /** A better value to store in place of the one checked. Only ever given with `valid: true`. */
  upgrade?: string;
}

export interface LoginCheck extends CheckResult {
  /** Why the row could not be checked, or why its upgrade could not be made. */
  error?: SaltcellarError;
  waitMs: number;
  /** The time spent in the algorithms themselves. */
  workMs: number;
}

export interface LoginOptions extends Request {
  upgrade: boolean;
}

/** How far one turn moves the running average by which the queue judges its wait. */
const SMOOTHING = 0.2;

export class Verifier {
  readonly failureCosts: FailureCosts;
  readonly #timings = new Timings();
  readonly #settings: Settings;
  #averageLoginMs: number | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.failureCosts = new FailureCosts(settings, this.#timings);
  }

  #runner(spent: { ms: number } = { ms: 0 }): Run {
    return async (derivation, password) => {
      const { digest, ms } = await execute({ derivation, password, engine: this.#settings.engine });
      this.#timings.record(derivation, password.length, ms);
      spent.ms += ms;
      return digest;
    };
  }

  #expectedMs(): number {
    return this.#averageLoginMs ?? this.#timings.expectedMs(this.#settings.current);
  }

  /** The time asked for never depends on the row, or `busy` would tell rows apart. */
  #demand(row?: ReadableRow): Demand {
    const recipes = [...(row?.readings ?? []), ...(row?.outer ? [row.outer] : [])];
    const derivations = [this.#settings.current, ...recipes.map(({ derivation }) => derivation)];
    return { expectedMs: this.#expectedMs(), memoryKiB: Math.max(...derivations.map(memoryKiB)) };
  }

  /** Runs before the turn: a format that called a hasher from inside one could wait for itself. */
  async #matchesCustom(
    row: ReadableRow,
    password: string,
    spent: { ms: number } = { ms: 0 },
  ): Promise<boolean> {
    for (const format of row.customFormats) {
      const start = performance.now();
      const isMatch = await matchesCustom(format, row, password);
      const ms = performance.now() - start;
      this.failureCosts.recordCustom(format.id, ms);
      spent.ms += ms;
      if (isMatch) return true;
    }
    return false;
  }

  /** Resolves to false, or to what should be stored now that the password is known. */
  async #match(
    row: ReadableRow,
    password: string,
    isCustomMatch: boolean,
    run: Run,
  ): Promise<false | { rewrite?: Rewrite }> {
    const match = isCustomMatch ? undefined : await findMatch(row, password, run);
    if (!match && !isCustomMatch) return false;
    return { rewrite: planUpgrade(row, match, password, this.#settings) };
  }

  busy(rank?: number): Busy | undefined {
    return refusal(this.#expectedMs(), rank);
  }

  write(rewrite: Rewrite): Promise<string> {
    const work = (): Promise<string> => perform(rewrite, this.#settings, this.#runner());
    return rewrite.action === 'repepper' ? work() : takeTurn(this.#demand(), work);
  }

  tryWrite(rewrite: Rewrite, request: Request): Promise<string | Busy> {
    return tryTurn(this.#demand(), request, () => perform(rewrite, this.#settings, this.#runner()));
  }

  async check(row: Row, password: string, upgrade: boolean): Promise<CheckResult> {
    if (row.state === 'unusable') return { valid: false };
    if (row.state === 'unreadable') throw toError(row.problem);
    const isCustomMatch = await this.#matchesCustom(row, password);
    return takeTurn(this.#demand(row), async () => {
      const run = this.#runner();
      const matched = await this.#match(row, password, isCustomMatch, run);
      if (!matched || !matched.rewrite || !upgrade) return { valid: matched !== false };
      return { valid: true, upgrade: await perform(matched.rewrite, this.#settings, run) };
    });
  }

  /** A check in one turn that does at least the current work, whatever the row is or lacks. */
  async login(row: Row, password: string, { upgrade, ...request }: LoginOptions): Promise<LoginCheck | Busy> {
    const readable = row.state === 'readable' ? row : undefined;
    const spent = { ms: 0 };
    const run = this.#runner(spent);
    let error = row.state === 'unreadable' ? toError(row.problem) : undefined;
    const keepError = (thrown: unknown): undefined => void (error = thrown as SaltcellarError);

    if (readable) this.failureCosts.remember(readable);
    const isCustomMatch = readable && (await this.#matchesCustom(readable, password, spent).catch(keepError));

    return tryTurn(this.#demand(readable), request, async (waitMs) => {
      const start = performance.now();
      const matched = readable && (await this.#match(readable, password, isCustomMatch ?? false, run));
      let upgraded: string | undefined;
      if (!matched) {
        for (const step of paddingSteps(readable, password, this.#settings))
          await run(step.derivation, step.password);
      } else if (matched.rewrite && upgrade) {
        upgraded = await perform(matched.rewrite, this.#settings, run).catch(keepError);
      }
      const expectedMs = this.#expectedMs();
      this.#averageLoginMs = expectedMs + SMOOTHING * (performance.now() - start - expectedMs);
      return { valid: Boolean(matched), upgrade: upgraded, error, waitMs, workMs: spent.ms };
    });
  }
}
