import type { AccountId } from '../account-id.js';

export type { AccountId };

/** One row of your user table, as Saltcellar needs to see it. */
export interface Account<User> {
  id: AccountId;
  /** All that an adapter ever shows. It must not hold the hash. */
  user: User;
  /** Exactly as stored, padding included. */
  hash: string | null;
  salt?: string | null;
  /** Changes with the password, and not with a rehash. Sessions and tokens are bound to it. */
  stamp?: string | null;
  /** Refuses logins and reset links, and ends the account's sessions. */
  disabled?: boolean;
  /** A passing lockout. Logins and sessions are refused until then, and work again afterwards. */
  lockedUntil?: Date | null;
  /** Lets the policy refuse a new password that is made of the name. */
  username?: string;
  email?: string | null;
  emailConfirmed?: boolean;
  /** A null never expires. */
  passwordChangedAt?: Date | null;
  /** The password alone is not enough. Left out, a value in `secondFactor` means yes. */
  secondFactorEnabled?: boolean;
  /** The text that `replaceSecondFactor` stored, or a bare base32 key. Never put it in `user`. */
  secondFactor?: string | null;
  /** The app asks for the code itself, so without the `secondFactor` option the password is enough here. */
  appChecksSecondFactor?: boolean;
  /**
   * `user` shows the flag, and the app has not said who asks for the code. The SQL and ORM stores set this.
   * The password is then enough only where the app's own code can still ask, and a warning says so.
   */
  userShowsSecondFactor?: boolean;
  /** Exactly the text that `replaceDevices` stored, or null if there is none. Never put it in `user`. */
  devices?: string | null;
}

/** Passed to every store method. */
export interface StoreCall {
  /** The tenant's name, if the app has tenants. */
  scope?: string;
}

/** An earlier password, as it was stored. */
export interface RetiredHash {
  hash: string;
  salt?: string | null;
}

/** What `create` inserts. Leave out whatever the table has no column for. */
export interface NewAccount {
  username: string;
  hash: string;
  stamp: string;
  passwordChangedAt: Date;
  email?: string;
  /** The app's own columns. */
  profile?: Record<string, unknown>;
}

/** What `setPassword` writes, in one statement. Leave a salt column as it is. */
export interface PasswordChange {
  id: AccountId;
  from: string | null;
  to: string;
  stamp: string;
  passwordChangedAt: Date;
  /** With `policy.history`: the whole new list, newest first. */
  history?: RetiredHash[];
}

/** What `replaceSecondFactor` writes, in one statement. */
export interface SecondFactorChange {
  id: AccountId;
  from: string | null;
  to: string | null;
  /** Given when a factor is set up, renewed or removed. Store it, and set any flag as `enabled` says. */
  stamp?: string;
  /**
   * Given as `false` when `to` only records a removal, which an account without a stamp needs. Left out, the
   * flag is `to !== null`.
   */
  enabled?: boolean;
}

/** What `replaceDevices` writes. No other column changes. */
export interface DevicesChange {
  id: AccountId;
  from: string | null;
  to: string | null;
}

/** What `changeEmail` writes, in one statement. */
export interface EmailChange {
  id: AccountId;
  /** The email address that the row must still hold. */
  from: string | null;
  to: string;
  /** The hash that the row must still hold, so that a change which races a password reset loses. */
  hash: string | null;
}

type Found<User> = Promise<Account<User> | null | undefined>;

/** Your user table. Two methods are enough to log in, and each of the others switches a flow on. */
export interface UserStore<User> {
  findByUsername(username: string, call: StoreCall): Found<User>;
  /** Writes `to` only if the row still holds exactly `from`, and says whether it did. */
  replaceHash(change: { id: AccountId; from: string; to: string }, call: StoreCall): Promise<boolean>;

  /** The width of the hash column. Without it, the first write is read back to see that it fitted. */
  maxHashLength?: number | ((call: StoreCall) => Promise<number | undefined>);
  /** The statement that would widen the hash column, for the error that says it is too short. */
  howToWiden?(length: number, call: StoreCall): Promise<string>;

  /** For sessions, and for every flow that changes an account. */
  findById?(id: AccountId, call: StoreCall): Found<User>;
  /** For sign-up. Resolves to null if the name or address is taken, which a unique index must decide. */
  create?(account: NewAccount, call: StoreCall): Found<User>;
  /** Whether `create` needs an address. A sign-up without one is then an `invalid-request`. */
  requiresEmail?(call: StoreCall): Promise<boolean>;
  /** The username is where mail goes, so a sign-up's name must be an address, and no other may be given. */
  usernameIsEmail?: boolean;
  /** For change and reset. Writes only if the row still holds exactly `from`, and says whether it did. */
  setPassword?(change: PasswordChange, call: StoreCall): Promise<boolean>;
  /** Marks the address confirmed only if the row holds exactly it, unconfirmed, and says whether it did. */
  confirmEmail?(change: { id: AccountId; email: string }, call: StoreCall): Promise<boolean>;
  /** For `policy.history`: the list that `setPassword` was last given. */
  passwordHistory?(id: AccountId, call: StoreCall): Promise<RetiredHash[]>;
  /** For `secondFactor`. Writes only if the row still holds exactly `from`, and says whether it did. */
  replaceSecondFactor?(change: SecondFactorChange, call: StoreCall): Promise<boolean>;
  /**
   * Called under the `secondFactor` option, before a login and before an authenticator is set up. It rejects,
   * naming the cause, if the table cannot do that safely. It must not depend on any one account.
   */
  checkSecondFactorSupport?(purpose: 'login' | 'enrolment', call: StoreCall): Promise<void>;
  /**
   * Called after each complete login, for a table in which another app counts failed ones. An error is
   * reported as an event, and does not fail the login.
   */
  resetFailedLogins?(id: AccountId, call: StoreCall): Promise<void>;
  /** After `create` resolved to null: the field whose value another account has, such as `'email'`, if known. */
  findTakenField?(account: NewAccount, call: StoreCall): Promise<string | undefined>;
  /** For `endSessions`. Writes only the stamp, only if it is still `from`, and says whether it did. */
  replaceStamp?(
    change: { id: AccountId; from: string | null; to: string },
    call: StoreCall,
  ): Promise<boolean>;
  /** For `devices`. Writes only if the row still holds exactly `from`, and says whether it did. */
  replaceDevices?(change: DevicesChange, call: StoreCall): Promise<boolean>;
  /** The width of the devices column, `Infinity` if it has no limit, or undefined if it is not known. */
  maxDevicesLength?(call: StoreCall): Promise<number | undefined>;
  /**
   * For a change of email address. One conditional write stores the new address as confirmed, and also as the
   * username if that was the old address. Resolves to false if the row has changed, or the address is taken.
   */
  changeEmail?(change: EmailChange, call: StoreCall): Promise<boolean>;
}
