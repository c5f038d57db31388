import { SaltcellarError } from '@saltcellar/hasher';
import { isRecord, messageOf } from '@saltcellar/hasher/internal';
import { isAccountId } from '../account-id.js';
import type { Emit } from '../events.js';
import { causeOf } from '../results.js';
import type {
  Account,
  AccountId,
  DevicesChange,
  EmailChange,
  NewAccount,
  PasswordChange,
  RetiredHash,
  SecondFactorChange,
  StoreCall,
  UserStore,
} from './contract.js';
import {
  isSwitchedOff,
  mayBeSwitchedOff,
  READ_OLD_FACTOR,
  type OldFactor,
  type ReadOldFactor,
} from './old-factor.js';
import { copyOfAccount } from './copy-account.js';

export type StoreMethod = Exclude<keyof UserStore<unknown>, 'maxHashLength' | 'usernameIsEmail'>;

const COLUMN_KEY_FOR: Partial<Record<StoreMethod, string>> = {
  confirmEmail: 'emailConfirmed',
  passwordHistory: 'history',
  replaceSecondFactor: 'secondFactor',
  replaceDevices: 'devices',
  changeEmail: 'email',
};

export function hasMethods(store: object, ...methods: StoreMethod[]): boolean {
  return methods.every((method) => typeof (store as UserStore<unknown>)[method] === 'function');
}

export function requireMethods(store: object, feature: string, ...methods: StoreMethod[]): void {
  const missing = methods.filter((method) => !hasMethods(store, method));
  if (missing.length === 0) return;
  const columnKeys = missing.flatMap((method) => COLUMN_KEY_FOR[method] ?? []);
  const advice =
    columnKeys.length > 0
      ? ` On an SQL or ORM store, map a column as \`${columnKeys.join('` and `')}\`.`
      : '';
  const message = `${feature} needs the store to have ${missing.map((name) => `${name}()`).join(' and ')}.${advice}`;
  throw new SaltcellarError('SALTCELLAR_STORE_METHOD_MISSING', message);
}

export function contractError(message: string): SaltcellarError {
  return new SaltcellarError('SALTCELLAR_STORE_CONTRACT', message);
}

/** Drivers quote the values of a failed write, whole or cut short. */
function redact(message: string, secrets: (string | null | undefined)[]): string {
  return secrets
    .reduce<string>((text, secret) => (secret ? text.replaceAll(secret, '[hidden]') : text), message)
    .replace(/\$[\w-]+\$\S+|[\w+/]{40,}=*/g, '[hidden]');
}

/** The app's store within one tenant, with its answers checked and its errors given a code. */
export class ScopedStore<User> {
  readonly #store: Required<UserStore<User>>;
  readonly #call: StoreCall;
  readonly #emit: Emit;

  constructor(store: UserStore<User>, scope: string | undefined, emit: Emit) {
    this.#emit = emit;
    // Each flow calls `requireMethods` before it uses an optional method.
    this.#store = store as Required<UserStore<User>>;
    this.#call = scope === undefined ? {} : { scope };
  }

  get usernameIsEmail(): boolean {
    return this.#store.usernameIsEmail === true;
  }

  has(method: StoreMethod): boolean {
    return hasMethods(this.#store, method);
  }

  requireMethods(feature: string, ...methods: StoreMethod[]): void {
    requireMethods(this.#store, feature, ...methods);
  }

  /** A write gives `secrets`, which are hidden in its error. The driver's error is dropped, as it holds the statement. */
  async #withErrorCode<Result>(
    work: () => Promise<Result>,
    secrets?: (string | null | undefined)[],
  ): Promise<Result> {
    try {
      return await work();
    } catch (cause) {
      // The store refused a value of a sign-up, which is no outage.
      if (isRecord(cause) && causeOf(cause)) throw cause;
      if (!secrets) throw new SaltcellarError('SALTCELLAR_STORE_FAILED', messageOf(cause), { cause });
      throw new SaltcellarError('SALTCELLAR_STORE_FAILED', redact(messageOf(cause), secrets));
    }
  }

  #checkedAccount(method: StoreMethod, found: Account<User> | null | undefined): Account<User> | undefined {
    if (found == null) return undefined;
    if (!isAccountId(found.id) || found.user == null) {
      throw contractError(
        `${method}() must resolve to null or to { id, user, hash }; id is a string or a number.`,
      );
    }
    // A missing hash is reported, not thrown: a 500 would show that the account exists.
    if (!Reflect.has(found, 'hash')) {
      const error = contractError(
        `${method}() gave an account with no \`hash\` field. Give the stored hash, or null.`,
      );
      this.#emit({ type: 'misconfigured', id: found.id, error });
    }
    return copyOfAccount(found);
  }

  #checkedBoolean(method: StoreMethod, answer: unknown): boolean {
    // A driver's result, such as { count: 0 }, would pass for true.
    if (typeof answer !== 'boolean') throw contractError(`${method}() must resolve to true or false.`);
    return answer;
  }

  /** A phone's keyboard may add a space. Both spellings are then looked up, so the time shows nothing. */
  async findByUsername(username: string): Promise<Account<User> | undefined> {
    const trimmed = username.trim();
    if (trimmed === username || trimmed === '') return this.#findExactly(username);
    const [asTyped, withoutSpaces] = await Promise.all([
      this.#findExactly(username),
      this.#findExactly(trimmed),
    ]);
    return asTyped ?? withoutSpaces;
  }

  async #findExactly(username: string): Promise<Account<User> | undefined> {
    // PostgreSQL throws on a NUL, and other drivers cut the name there.
    if (username.includes('\0')) return undefined;
    const found = await this.#withErrorCode(() => this.#store.findByUsername(username, this.#call));
    return this.#withRemovalApplied(this.#checkedAccount('findByUsername', found));
  }

  async findById(id: AccountId): Promise<Account<User> | undefined> {
    const found = await this.#withErrorCode(() => this.#store.findById(id, this.#call));
    return this.#withRemovalApplied(this.#checkedAccount('findById', found));
  }

  get readsOldFactors(): boolean {
    return READ_OLD_FACTOR in this.#store;
  }

  async readOldFactor(id: AccountId): Promise<OldFactor> {
    const read = Reflect.get(this.#store, READ_OLD_FACTOR) as ReadOldFactor | undefined;
    return read ? this.#withErrorCode(() => read(id, this.#call)) : { status: 'off' };
  }

  /** We never write to an old app's columns, so they go on showing a second factor that was removed here. */
  async #withRemovalApplied(account: Account<User> | undefined): Promise<Account<User> | undefined> {
    if (!account || !mayBeSwitchedOff(account)) return account;
    const old = await this.readOldFactor(account.id);
    return isSwitchedOff(account, old) ? { ...account, secondFactorEnabled: false } : account;
  }

  /** Reads a row again by whichever method the store has. */
  async reread(id: AccountId, username: string | undefined): Promise<Account<User> | undefined> {
    if (username === undefined || hasMethods(this.#store, 'findById')) return this.findById(id);
    const account = await this.findByUsername(username);
    return account?.id === id ? account : undefined;
  }

  async replaceHash(change: { id: AccountId; from: string; to: string }): Promise<boolean> {
    const answer = await this.#withErrorCode(
      () => this.#store.replaceHash(change, this.#call),
      [change.to, change.from],
    );
    return this.#checkedBoolean('replaceHash', answer);
  }

  async create(account: NewAccount): Promise<Account<User> | undefined> {
    const created = await this.#withErrorCode(
      () => this.#store.create(account, this.#call),
      [account.hash, account.stamp],
    );
    return this.#checkedAccount('create', created);
  }

  async requiresEmail(): Promise<boolean> {
    return (
      hasMethods(this.#store, 'requiresEmail') &&
      this.#withErrorCode(() => this.#store.requiresEmail(this.#call))
    );
  }

  async setPassword(change: PasswordChange): Promise<boolean> {
    const secrets = [change.to, change.from, change.stamp, ...(change.history ?? []).map(({ hash }) => hash)];
    return this.#checkedBoolean(
      'setPassword',
      await this.#withErrorCode(() => this.#store.setPassword(change, this.#call), secrets),
    );
  }

  async confirmEmail(change: { id: AccountId; email: string }): Promise<boolean> {
    return this.#checkedBoolean(
      'confirmEmail',
      await this.#withErrorCode(() => this.#store.confirmEmail(change, this.#call), []),
    );
  }

  async replaceSecondFactor(change: SecondFactorChange): Promise<boolean> {
    // A driver may quote any part of a text that is shared in the clear.
    const parts = [change.from, change.to].flatMap((text) => String(text).match(/[\w+/-]{8,}/g) ?? []);
    const write = (): Promise<boolean> => this.#store.replaceSecondFactor(change, this.#call);
    return this.#checkedBoolean(
      'replaceSecondFactor',
      await this.#withErrorCode(write, [...parts, change.stamp]),
    );
  }

  async replaceStamp(change: { id: AccountId; from: string | null; to: string }): Promise<boolean> {
    const write = (): Promise<boolean> => this.#store.replaceStamp(change, this.#call);
    return this.#checkedBoolean('replaceStamp', await this.#withErrorCode(write, [change.from, change.to]));
  }

  async replaceDevices(change: DevicesChange): Promise<boolean> {
    const write = (): Promise<boolean> => this.#store.replaceDevices(change, this.#call);
    return this.#checkedBoolean('replaceDevices', await this.#withErrorCode(write, []));
  }

  async changeEmail(change: EmailChange): Promise<boolean> {
    const write = (): Promise<boolean> => this.#store.changeEmail(change, this.#call);
    return this.#checkedBoolean('changeEmail', await this.#withErrorCode(write, [change.hash]));
  }

  async findTakenField(account: NewAccount): Promise<string | undefined> {
    const find = (): Promise<string | undefined> => this.#store.findTakenField(account, this.#call);
    return this.#withErrorCode(find, [account.hash, account.stamp]);
  }

  async maxDevicesLength(): Promise<number | undefined> {
    if (!this.has('maxDevicesLength')) return undefined;
    return this.#withErrorCode(() => this.#store.maxDevicesLength(this.#call));
  }

  /** The store's error names the cause and the fix, so it is passed on as it is. */
  async checkSecondFactorSupport(purpose: 'login' | 'enrolment'): Promise<void> {
    if (!this.has('checkSecondFactorSupport')) return;
    try {
      await this.#store.checkSecondFactorSupport(purpose, this.#call);
    } catch (cause) {
      if (isRecord(cause) && String(cause.code).startsWith('SALTCELLAR_')) throw cause;
      throw new SaltcellarError('SALTCELLAR_STORE_FAILED', messageOf(cause), { cause });
    }
  }

  /** Never rejects, since the login that calls it has already succeeded. */
  async resetFailedLogins(id: AccountId): Promise<void> {
    if (!this.has('resetFailedLogins')) return;
    try {
      await this.#store.resetFailedLogins(id, this.#call);
    } catch (cause) {
      const message = `The count of failed logins was not reset: ${redact(messageOf(cause), [])}`;
      this.#emit({
        type: 'misconfigured',
        id,
        error: new SaltcellarError('SALTCELLAR_STORE_FAILED', message),
      });
    }
  }

  passwordHistory(id: AccountId): Promise<RetiredHash[]> {
    return this.#withErrorCode(() => this.#store.passwordHistory(id, this.#call));
  }

  async maxHashLength(): Promise<number | undefined> {
    const width = this.#store.maxHashLength as UserStore<User>['maxHashLength'];
    return (
      (typeof width === 'function'
        ? await this.#withErrorCode(() => width.call(this.#store, this.#call))
        : width) ?? undefined
    );
  }

  async howToWiden(length: number): Promise<string | undefined> {
    if (!hasMethods(this.#store, 'howToWiden')) return undefined;
    return this.#withErrorCode(() => this.#store.howToWiden(length, this.#call));
  }
}
