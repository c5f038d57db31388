// Runs password checks and rewrites through the hashing queue, and records how long they take.
import {
  refuseIfFull,
  takeTurn,
  tryTurn,
  type Busy,
  type TurnCost,
  type QueueOptions,
} from '../pool/queue.js';
import { execute } from '../pool/threads.js';
import type { ReadableRow, Row } from '../read/row.js';
import { memoryKiB } from '../recipes/costs.js';
import type { Settings } from '../settings.js';
import type { SaltcellarError } from '../support/errors.js';
import { toError } from '../support/problem.js';
import { FailureCosts, dummyHashes } from './failure-costs.js';
import { findMatch, matchesCustom, type RunDerivation } from './match.js';
import { performRewrite, planUpgrade, type Rewrite } from './rewrite.js';
import { Timings } from './timings.js';

/** The result of `check`. */
export interface CheckResult {
  /** Whether the password matches. */
  valid: boolean;
  /**
   * A stronger value to store in place of the one that was checked. It is set only when `valid` is true.
   * Store it only if the row still holds the value that was checked.
   */
  upgrade?: string;
}

export interface LoginCheck extends CheckResult {
  /** Why the row could not be checked, or why its upgrade could not be made. */
  error?: SaltcellarError;
  waitMs: number;
  /** The time spent in the algorithms themselves. */
  workMs: number;
}

export interface LoginOptions extends QueueOptions {
  upgrade: boolean;
}

/** The weight of each login in the moving average from which the queue estimates its wait. */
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

  /** Makes a function that runs derivations, records their timings, and adds their time to `spent`. */
  #runner(spent: { ms: number } = { ms: 0 }): RunDerivation {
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

  /** The expected time must not depend on the row, or a `busy` answer would reveal what kind of row it is. */
  #turnCost(row?: ReadableRow): TurnCost {
    const recipes = [...(row?.readings ?? []), ...(row?.outer ? [row.outer] : [])];
    const derivations = [this.#settings.current, ...recipes.map(({ derivation }) => derivation)];
    return { expectedMs: this.#expectedMs(), memoryKiB: Math.max(...derivations.map(memoryKiB)) };
  }

  /** Custom formats run before the turn starts. One that called a hasher during a turn could deadlock. */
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

  /** Resolves to false if the password is wrong. Otherwise it gives the rewrite to store, if one is due. */
  async #match(
    row: ReadableRow,
    password: string,
    isCustomMatch: boolean,
    run: RunDerivation,
  ): Promise<false | { rewrite?: Rewrite }> {
    const match = isCustomMatch ? undefined : await findMatch(row, password, run);
    if (!match && !isCustomMatch) return false;
    return { rewrite: planUpgrade(row, match, password, this.#settings) };
  }

  busy(rank?: number): Busy | undefined {
    return refuseIfFull(this.#expectedMs(), rank);
  }

  write(rewrite: Rewrite): Promise<string> {
    const work = (): Promise<string> => performRewrite(rewrite, this.#settings, this.#runner());
    return rewrite.action === 'repepper' ? work() : takeTurn(this.#turnCost(), work);
  }

  tryWrite(rewrite: Rewrite, request: QueueOptions): Promise<string | Busy> {
    return tryTurn(this.#turnCost(), request, () => performRewrite(rewrite, this.#settings, this.#runner()));
  }

  async check(row: Row, password: string, upgrade: boolean): Promise<CheckResult> {
    if (row.state === 'unusable') return { valid: false };
    if (row.state === 'unreadable') throw toError(row.problem);
    const isCustomMatch = await this.#matchesCustom(row, password);
    return takeTurn(this.#turnCost(row), async () => {
      const run = this.#runner();
      const matched = await this.#match(row, password, isCustomMatch, run);
      if (!matched || !matched.rewrite || !upgrade) return { valid: matched !== false };
      return { valid: true, upgrade: await performRewrite(matched.rewrite, this.#settings, run) };
    });
  }

  /**
   * Checks a password for a login. A failure does at least the work of a current hash, even if the row is
   * cheaper, unreadable or missing.
   */
  async login(row: Row, password: string, { upgrade, ...request }: LoginOptions): Promise<LoginCheck | Busy> {
    const readable = row.state === 'readable' ? row : undefined;
    const spent = { ms: 0 };
    const run = this.#runner(spent);
    let error = row.state === 'unreadable' ? toError(row.problem) : undefined;
    const keepError = (thrown: unknown): undefined => {
      error = thrown as SaltcellarError;
      return undefined;
    };

    if (readable) this.failureCosts.remember(readable);
    const isCustomMatch = readable && (await this.#matchesCustom(readable, password, spent).catch(keepError));

    return tryTurn(this.#turnCost(readable), request, async (waitMs) => {
      const start = performance.now();
      const matched = readable && (await this.#match(readable, password, isCustomMatch ?? false, run));
      let upgraded: string | undefined;
      if (!matched) {
        for (const step of dummyHashes(readable, password, this.#settings))
          await run(step.derivation, step.password);
      } else if (matched.rewrite && upgrade) {
        upgraded = await performRewrite(matched.rewrite, this.#settings, run).catch(keepError);
      }
      const expectedMs = this.#expectedMs();
      this.#averageLoginMs = expectedMs + SMOOTHING * (performance.now() - start - expectedMs);
      return { valid: Boolean(matched), upgrade: upgraded, error, waitMs, workMs: spent.ms };
    });
  }
}
