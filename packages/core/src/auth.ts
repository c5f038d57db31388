import { isRecord } from '@saltcellar/hasher/internal';
import { withTextId, type ObjectId } from './account-id.js';
import { createContext, createSharedState, type Caller, type Context, type SharedState } from './context.js';
import type { Credentials } from './flows/authenticate.js';
import {
  beginTotp,
  clearSecondFactor,
  confirmTotp,
  reencryptSecondFactor,
  removeSecondFactor,
  renewRecoveryCodes,
  type Proof,
  type WithCodes,
} from './flows/change-factor.js';
import { requestEmailChange, type EmailChangeRequest } from './flows/change-email.js';
import { verifySecondFactor } from './flows/check-code.js';
import { checkToken } from './flows/check-token.js';
import { confirmEmail } from './flows/confirm-email.js';
import { listDevices, logout, revokeDevice, type Device } from './flows/devices.js';
import { endSessions } from './flows/end-sessions.js';
import { loginById, type LoginByIdRequest } from './flows/login-by-id.js';
import { login } from './flows/login.js';
import { requestEmailConfirmation, requestPasswordReset } from './flows/mail.js';
import { MOVE_DEVICE, moveDevice } from './flows/move-device.js';
import { refresh } from './flows/refresh.js';
import { register, type Registration, type SignUp } from './flows/register.js';
import { resume } from './flows/resume.js';
import { flush } from './flows/send-token.js';
import { changePassword, resetPassword, setPassword } from './flows/set-password.js';
import { verifyPassword } from './flows/verify-password.js';
import { checkAuthOptions, type AuthOptions, type TokenKind } from './options.js';
import { fail, type Failure, type Login } from './results.js';
import type { AccountId } from './store/contract.js';

type Flow<Request, Success> = (request: Request & Caller) => Promise<Success | Failure>;
type WithId<Request, Id> = Omit<Request, 'id'> & { id: Id };

/** The account flows. A refusal is a result with a `reason`; misuse and outages throw coded errors. */
export interface Auth<User, Id = AccountId> {
  /** Checks a password, and rehashes the row if it is out of date. */
  login: Flow<Credentials, Login<User>>;
  /** Whether the session or JWT that holds this `id` and `tag` is still good. */
  resume: Flow<{ id: Id; tag: string }, { ok: true; user: User }>;
  /** Creates an account, and signs it in unless its email address must be confirmed first. */
  register: Flow<SignUp, Registration<User>>;
  /** Ends the account's sessions. The new `tag` carries on the caller's own. */
  changePassword: Flow<{ id: Id; currentPassword: string; newPassword: string }, Login<User>>;
  /** For an administrator or a script. Never expose it as a route. */
  setPassword: Flow<{ id: Id; newPassword: string }, { ok: true; user: User }>;
  /** Calls `sendToken` if the account exists, and answers the same either way. */
  requestPasswordReset: Flow<{ username: string }, { ok: true }>;
  /** Ends the account's sessions, and does not sign the user in. */
  resetPassword: Flow<{ token: string; newPassword: string }, { ok: true; user: User }>;
  /** Calls `sendToken` if the account's address is unconfirmed, and answers the same either way. */
  requestEmailConfirmation: Flow<{ username: string }, { ok: true }>;
  /** Confirms the email address that the token was mailed to. If that is a new one, it makes the change. */
  confirmEmail: Flow<{ token: string }, { ok: true; user: User }>;
}

/** The flows of the `secondFactor` option. A `code` is from the authenticator, or is a recovery code. */
export interface SecondFactorFlows<User, Id = AccountId> {
  /** Ends a login that was refused with `second-factor-required`. */
  verifySecondFactor: Flow<{ token: string; code: string }, Login<User>>;
  /** Makes a key, which is not stored until `confirmTotp`. Replacing one needs a `code` from the old one. */
  beginTotp: Flow<WithId<Proof, Id>, { ok: true; secret: string; uri: string; token: string }>;
  /** Switches the second factor on, and ends the other sessions. Show `recoveryCodes` once. */
  confirmTotp: Flow<{ id: Id; token: string; code: string }, WithCodes<User>>;
  /** Switches the second factor off, and ends the other sessions. It needs the password and a code. */
  removeSecondFactor: Flow<WithId<Required<Proof>, Id>, Login<User>>;
  /** Replaces all recovery codes, and ends the other sessions. It needs the password and a code. */
  renewRecoveryCodes: Flow<WithId<Required<Proof>, Id>, WithCodes<User>>;
  /** Removes a lost factor with no proof. For an administrator or a script: never expose it as a route. */
  clearSecondFactor: Flow<{ id: Id }, { ok: true; user: User }>;
  /** Encrypts the account's key under `current`, so that an older key can be dropped. */
  reencryptSecondFactor: Flow<{ id: Id }, { ok: true }>;
}

/** What an app's own routes and scripts can do with an account. None of these checks who is calling. */
export interface AccountFlows<User, Id = AccountId> {
  /**
   * Signs in someone whom your app has identified itself, as by OAuth or a passkey. It makes every check of
   * `login` but the password. Never give it an id that came from the client.
   */
  loginById: Flow<WithId<LoginByIdRequest, Id>, Login<User>>;
  /** Checks a signed-in user's password again, before a dangerous action. Wrong guesses are rate-limited. */
  verifyPassword: Flow<{ id: Id; password: string }, { ok: true; user: User }>;
  /** Says whether a mailed link still works, without using it up. */
  checkToken: Flow<{ kind: TokenKind; token: string }, { ok: true; user: User }>;
  /** Ends every session, token and link of the account. It needs a stamp, or the `devices` option. */
  endSessions: Flow<{ id: Id }, { ok: true }>;
  /** Mails a link to the new email address. Nothing changes until `confirmEmail` is given its token. */
  requestEmailChange: Flow<WithId<EmailChangeRequest, Id>, { ok: true }>;
  /** Resolves when every `sendToken` call that was started has ended. Await it before the process exits. */
  flush(): Promise<void>;
}

/** The flows of the `devices` option. A device is one login: a session, or a chain of refresh tokens. */
export interface DeviceFlows<User, Id = AccountId> {
  /** Trades a refresh token for the next one. Using an old one again revokes its device. */
  refresh: Flow<{ refreshToken: string }, Login<User>>;
  /** Revokes one login at once, on every instance. The account's other devices stay signed in. */
  logout: Flow<{ id: Id; tag: string } | { refreshToken: string }, { ok: true }>;
  /** The account's devices, the most recently used first. `tag` says which of them is the current one. */
  listDevices: Flow<{ id: Id; tag?: string }, { ok: true; devices: Device[] }>;
  /** Revokes the device whose `id` came from `listDevices`. */
  revokeDevice: Flow<{ id: Id; device: string }, { ok: true }>;
}

type FlowsTaking<User, Id> = Auth<User, Id> &
  SecondFactorFlows<User, Id> &
  AccountFlows<User, Id> &
  DeviceFlows<User, Id>;

/** What `createAuth` returns. Where a flow takes an `id`, it takes a MongoDB ObjectId too. */
export interface AllFlows<User> extends FlowsTaking<User, AccountId | ObjectId> {}

/** Where an `Auth` keeps its options, for adapters to see which flows it can run. */
export const OPTIONS: unique symbol = Symbol.for('saltcellar.auth.options');

function bind<User>(options: AuthOptions<User>, shared: SharedState): AllFlows<User> {
  function flow<Request, Success>(
    run: (context: Context<User>, request: Request) => Promise<Success | Failure>,
  ): Flow<Request, Success> {
    return async (request) => {
      if (!isRecord(request)) return fail('invalid-request');
      return run(createContext(options, shared, request), withTextId(request));
    };
  }

  const auth: FlowsTaking<User, AccountId> = {
    login: flow(login),
    resume: flow(resume),
    register: flow(register),
    changePassword: flow(changePassword),
    setPassword: flow(setPassword),
    requestPasswordReset: flow(requestPasswordReset),
    resetPassword: flow(resetPassword),
    requestEmailConfirmation: flow(requestEmailConfirmation),
    confirmEmail: flow(confirmEmail),
    verifySecondFactor: flow(verifySecondFactor),
    beginTotp: flow(beginTotp),
    confirmTotp: flow(confirmTotp),
    removeSecondFactor: flow(removeSecondFactor),
    renewRecoveryCodes: flow(renewRecoveryCodes),
    clearSecondFactor: flow(clearSecondFactor),
    reencryptSecondFactor: flow(reencryptSecondFactor),
    loginById: flow(loginById),
    verifyPassword: flow(verifyPassword),
    checkToken: flow(checkToken),
    endSessions: flow(endSessions),
    requestEmailChange: flow(requestEmailChange),
    flush: () => flush(shared),
    refresh: flow(refresh),
    logout: flow(logout),
    listDevices: flow(listDevices),
    revokeDevice: flow(revokeDevice),
  };
  // `flow` turns an ObjectId into text, so each flow takes more than its own function does.
  return Object.assign(auth as AllFlows<User>, { [OPTIONS]: () => options, [MOVE_DEVICE]: flow(moveDevice) });
}

/** For a store that lives for one request: each `Auth` shares the first one's hasher, throttle and timings. */
export function createAuthFactory(): <User>(options: AuthOptions<User>) => AllFlows<User> {
  let shared: SharedState | undefined;
  return (options) => {
    checkAuthOptions(options);
    shared ??= createSharedState(options);
    return bind({ ...options }, shared);
  };
}

/** Makes the account flows over your user store. Make one and share it: it holds the throttle's counts. */
export function createAuth<User>(options: AuthOptions<User>): AllFlows<User> {
  return createAuthFactory()(options);
}
