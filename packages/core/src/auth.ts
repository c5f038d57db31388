import { isRecord } from '@saltcellar/hasher/internal';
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
import { verifySecondFactor } from './flows/check-code.js';
import { login } from './flows/login.js';
import { confirmEmail, requestEmailConfirmation, requestPasswordReset } from './flows/mail.js';
import { register, type Registration, type SignUp } from './flows/register.js';
import { resume } from './flows/resume.js';
import { changePassword, resetPassword, setPassword } from './flows/set-password.js';
import { checkAuthOptions, type AuthOptions } from './options.js';
import { fail, type Failure, type Login } from './results.js';
import type { AccountId } from './store/contract.js';

type Flow<Request, Success> = (request: Request & Caller) => Promise<Success | Failure>;

/** The account flows. A refusal is a result with a `reason`; misuse and outages throw coded errors. */
export interface Auth<User> {
  /** Checks a password, and rehashes the row if it is out of date. */
  login: Flow<Credentials, Login<User>>;
  /** Whether the session or JWT that holds this `id` and `tag` is still good. */
  resume: Flow<{ id: AccountId; tag: string }, { ok: true; user: User }>;
  register: Flow<SignUp, Registration<User>>;
  /** Ends the account's sessions. The new `tag` carries on the caller's own. */
  changePassword: Flow<{ id: AccountId; currentPassword: string; newPassword: string }, Login<User>>;
  /** For an administrator or a script. Never expose it as a route. */
  setPassword: Flow<{ id: AccountId; newPassword: string }, { ok: true; user: User }>;
  /** Calls `sendToken` if the account exists, and answers the same either way. */
  requestPasswordReset: Flow<{ username: string }, { ok: true }>;
  /** Ends the account's sessions, and does not sign the user in. */
  resetPassword: Flow<{ token: string; newPassword: string }, { ok: true; user: User }>;
  /** Calls `sendToken` if the account's address is unconfirmed, and answers the same either way. */
  requestEmailConfirmation: Flow<{ username: string }, { ok: true }>;
  confirmEmail: Flow<{ token: string }, { ok: true; user: User }>;
}

/** The flows of the `secondFactor` option. A `code` is from the authenticator, or is a recovery code. */
export interface SecondFactorFlows<User> {
  /** Ends a login that was refused with `second-factor-required`. */
  verifySecondFactor: Flow<{ token: string; code: string }, Login<User>>;
  /** Makes a key, which is not stored until `confirmTotp`. Replacing one needs a `code` from the old one. */
  beginTotp: Flow<Proof, { ok: true; secret: string; uri: string; token: string }>;
  /** Switches the second factor on, and ends the other sessions. Show `recoveryCodes` once. */
  confirmTotp: Flow<{ id: AccountId; token: string; code: string }, WithCodes<User>>;
  removeSecondFactor: Flow<Required<Proof>, Login<User>>;
  renewRecoveryCodes: Flow<Required<Proof>, WithCodes<User>>;
  /** Removes a lost factor with no proof. For an administrator or a script: never expose it as a route. */
  clearSecondFactor: Flow<{ id: AccountId }, { ok: true; user: User }>;
  /** Encrypts the account's key under `current`, so that an older key can be dropped. */
  reencryptSecondFactor: Flow<{ id: AccountId }, { ok: true }>;
}

type AllFlows<User> = Auth<User> & SecondFactorFlows<User>;

/** Where an `Auth` keeps its options, for adapters to see which flows it can run. */
export const OPTIONS: unique symbol = Symbol.for('saltcellar.auth.options');

function bind<User>(options: AuthOptions<User>, shared: SharedState): AllFlows<User> {
  const flow =
    <Request, Success>(
      run: (context: Context<User>, request: Request) => Promise<Success | Failure>,
    ): Flow<Request, Success> =>
    async (request) =>
      isRecord(request) ? run(createContext(options, shared, request), request) : fail('invalid-request');

  const auth: AllFlows<User> = {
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
  };
  return Object.assign(auth, { [OPTIONS]: () => options });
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
export function createAuth<User>(options: AuthOptions<User>): Auth<User> & SecondFactorFlows<User> {
  return createAuthFactory()(options);
}
