// A flow lists a device as soon as the password is proved. This keeps the list in step with what then becomes of
// that login. None of it may fail the request, so a problem is only reported.
import type { AccountId } from '../account-id.js';
import type { AllFlows } from '../auth.js';
import type { Caller } from '../context.js';
import type { AuthEvent } from '../events.js';
import { MOVE_DEVICE, type DeviceMove } from '../flows/move-device.js';
import type { Failure } from '../results.js';
import { deviceIn } from '../validity/tags.js';

interface ListedLogin {
  id: AccountId;
  tag: string;
  scope?: string | undefined;
}

type Outcome = Promise<{ ok: true } | Failure>;
type Report = (details: Omit<AuthEvent, 'type'>) => void;

export class DeviceUpkeep {
  readonly #auth: AllFlows<unknown>;
  readonly #report: Report;
  /** The tags of the logins whose `onLogin` is running, and has not called `signIn`. */
  readonly #undecided = new Set<string>();

  constructor(auth: AllFlows<unknown>, report: Report) {
    this.#auth = auth;
    this.#report = report;
  }

  /** Revokes the device of a login that no client will hold: one that was refused after all, or was replaced. */
  discard(login: ListedLogin): Promise<void> {
    const { id, tag, scope } = login;
    return this.#attempt(login, () => this.#auth.logout({ id, tag, scope }));
  }

  /**
   * `start` runs `onLogin`, and throws or gives nothing if the hook holds the login back. The app may still
   * complete such a login, so it stays listed, but as the next to be pushed out. Otherwise someone who knows only
   * the password could push out all the owner's devices.
   */
  async watchStart<Result>(
    login: ListedLogin,
    start: () => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    this.#undecided.add(login.tag);
    let result: Result | undefined;
    try {
      result = await start();
      return result;
    } finally {
      const wasUndecided = this.#undecided.delete(login.tag);
      if (wasUndecided && result === undefined) await this.#move(login, 'first');
    }
  }

  /** For a login that the app has completed itself. If it was held back, it takes its usual place again. */
  confirm(login: ListedLogin): Promise<void> {
    this.#undecided.delete(login.tag);
    return this.#move(login, 'last');
  }

  #move(login: ListedLogin, to: DeviceMove['to']): Promise<void> {
    const { id, tag, scope } = login;
    const move = Reflect.get(this.#auth, MOVE_DEVICE) as (request: DeviceMove & Caller) => Outcome;
    return this.#attempt(login, () => move({ id, tag, scope, to }));
  }

  async #attempt({ id, tag, scope }: ListedLogin, change: () => Outcome): Promise<void> {
    // A login from before the option names no device. Logging it out would end the account's other old sessions.
    if (typeof tag !== 'string' || deviceIn(tag) === undefined) return;
    try {
      await change();
    } catch (error) {
      this.#report({ id, ...(scope != null && { scope }), error: error as Error });
    }
  }
}
