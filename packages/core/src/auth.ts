import { isRecord } from '@saltcellar/hasher/internal';
import { createContext, createMemory, type Caller, type Context, type Memory } from './context.js';
import type { Credentials } from './flows/attempt.js';
import type { Proof, WithCodes } from './flows/change-factor.js';
import { login, resume } from './flows/login.js';
import type { Registration, SignUp } from './flows/register.js';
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

// Each file costs a new process about a millisecond, so those that a login does not need wait for their first use.
const signUp = () => import('./flows/register.js');
const passwords = () => import('./flows/set-password.js');
const mail = () => import('./flows/mail.js');
const codes = () => import('./flows/check-code.js');
const factors = () => import('./flows/change-factor.js');

function bind<User>(options: AuthOptions<User>, memory: Memory): AllFlows<User> {
  const flow =
    <Request, Success>(
      run: (context: Context<User>, request: Request) => Promise<Success | Failure>,
    ): Flow<Request, Success> =>
    async (request) =>
      isRecord(request) ? run(createContext(options, memory, request), request) : fail('invalid-request');

  const auth: AllFlows<User> = {
    login: flow(login),
    resume: flow(resume),
    register: flow(async (...call) => (await signUp()).register(...call)),
    changePassword: flow(async (...call) => (await passwords()).changePassword(...call)),
    setPassword: flow(async (...call) => (await passwords()).setPassword(...call)),
    requestPasswordReset: flow(async (...call) => (await mail()).requestPasswordReset(...call)),
    resetPassword: flow(async (...call) => (await passwords()).resetPassword(...call)),
    requestEmailConfirmation: flow(async (...call) => (await mail()).requestEmailConfirmation(...call)),
    confirmEmail: flow(async (...call) => (await mail()).confirmEmail(...call)),
    verifySecondFactor: flow(async (...call) => (await codes()).verifySecondFactor(...call)),
    beginTotp: flow(async (...call) => (await factors()).beginTotp(...call)),
    confirmTotp: flow(async (...call) => (await factors()).confirmTotp(...call)),
    removeSecondFactor: flow(async (...call) => (await factors()).removeSecondFactor(...call)),
    renewRecoveryCodes: flow(async (...call) => (await factors()).renewRecoveryCodes(...call)),
    clearSecondFactor: flow(async (...call) => (await factors()).clearSecondFactor(...call)),
    reencryptSecondFactor: flow(async (...call) => (await factors()).reencryptSecondFactor(...call)),
  };
  return Object.assign(auth, { [OPTIONS]: () => options });
}

/** For a store that lives for one request: each `Auth` shares the first one's hasher, throttle and timings. */
export function createAuthFactory(): <User>(options: AuthOptions<User>) => AllFlows<User> {
  let memory: Memory | undefined;
  return (options) => {
    checkAuthOptions(options);
    memory ??= createMemory(options);
    return bind({ ...options }, memory);
  };
}

/** Makes the account flows over your user store. Make one and share it: it holds the throttle's counts. */
export function createAuth<User>(options: AuthOptions<User>): Auth<User> & SecondFactorFlows<User> {
  return createAuthFactory()(options);
}
