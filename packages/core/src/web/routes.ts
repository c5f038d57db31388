// Every route, once, for any host. All take POST.
import type { Auth, SecondFactorFlows } from '../auth.js';
import type { AuthOptions } from '../options.js';
import { hasMethods } from '../store/scoped-store.js';

/** The routes under `basePath`. All take POST. */
export type RouteName =
  | 'login'
  | 'logout'
  | 'register'
  | 'change-password'
  | 'forgot-password'
  | 'reset-password'
  | 'resend-confirmation'
  | 'confirm-email';

/** With those that the `secondFactor` option adds. */
export type AnyRouteName =
  | RouteName
  | 'second-factor'
  | 'begin-totp'
  | 'confirm-totp'
  | 'remove-second-factor'
  | 'renew-recovery-codes';

/** What decides which routes exist. An `Auth` that the app wrote itself shows no options. */
type Setup = Partial<AuthOptions<unknown>> & { register?: unknown };

export interface Route {
  summary: string;
  /** Logout has none. */
  flow?: keyof Auth<unknown> | keyof SecondFactorFlows<unknown>;
  /** All that the flow is given of the body. */
  fields: string[];
  /** The one of them that may be left out. */
  optional?: string;
  status: number;
  /** What the reply shows of the flow's result. */
  gives?: string[];
  /** The flow is given the signed-in user's id, and its `Login` carries that session on. */
  needsUser?: boolean;
  isOffered?(setup: Setup): unknown;
}

const canSetPassword = ({ store = {} }: Setup | { store?: object }): boolean =>
  hasMethods(store, 'findById', 'setPassword');
const canConfirm = ({ store, sendToken }: Setup): unknown =>
  sendToken && store && hasMethods(store, 'confirmEmail');

const FACTOR = { status: 200, isOffered: ({ secondFactor }: Setup): unknown => secondFactor };
const FACTOR_CHANGE = { ...FACTOR, fields: ['currentPassword', 'code'], needsUser: true };

export const ROUTES: Record<AnyRouteName, Route> = {
  login: { summary: 'Log in', flow: 'login', fields: ['username', 'password'], status: 200, gives: ['user'] },
  logout: { summary: 'Log out', fields: [], status: 204 },
  register: {
    summary: 'Sign up',
    flow: 'register',
    fields: ['username', 'password', 'email'],
    optional: 'email',
    status: 201,
    gives: ['user'],
    isOffered: ({ register }) => register,
  },
  'change-password': {
    summary: 'Change the password',
    flow: 'changePassword',
    fields: ['currentPassword', 'newPassword'],
    status: 200,
    gives: ['user'],
    needsUser: true,
    isOffered: canSetPassword,
  },
  'forgot-password': {
    summary: 'Mail a reset link',
    flow: 'requestPasswordReset',
    fields: ['username'],
    status: 202,
    isOffered: (setup) => setup.sendToken && canSetPassword(setup),
  },
  'reset-password': {
    summary: 'Set a password with a mailed token',
    flow: 'resetPassword',
    fields: ['token', 'newPassword'],
    status: 200,
    isOffered: (setup) => setup.tokenSecret && canSetPassword(setup),
  },
  'resend-confirmation': {
    summary: 'Mail a confirmation link',
    flow: 'requestEmailConfirmation',
    fields: ['username'],
    status: 202,
    isOffered: canConfirm,
  },
  'confirm-email': {
    summary: 'Confirm the address',
    flow: 'confirmEmail',
    fields: ['token'],
    status: 200,
    isOffered: canConfirm,
  },
  'second-factor': {
    ...FACTOR,
    summary: 'End a login with a code',
    flow: 'verifySecondFactor',
    fields: ['token', 'code'],
    gives: ['user'],
  },
  'begin-totp': {
    ...FACTOR_CHANGE,
    summary: 'Make an authenticator key',
    flow: 'beginTotp',
    optional: 'code',
    gives: ['secret', 'uri', 'token'],
  },
  'confirm-totp': {
    ...FACTOR_CHANGE,
    summary: 'Switch the second factor on',
    flow: 'confirmTotp',
    fields: ['token', 'code'],
    gives: ['user', 'recoveryCodes'],
  },
  'remove-second-factor': {
    ...FACTOR_CHANGE,
    summary: 'Remove the second factor',
    flow: 'removeSecondFactor',
    gives: ['user'],
  },
  'renew-recovery-codes': {
    ...FACTOR_CHANGE,
    summary: 'Replace the recovery codes',
    flow: 'renewRecoveryCodes',
    gives: ['user', 'recoveryCodes'],
  },
};

export function routesFor(setup: Setup): AnyRouteName[] {
  const names = Object.keys(ROUTES) as AnyRouteName[];
  return names.filter((name) => !ROUTES[name].isOffered || ROUTES[name].isOffered(setup));
}

/** The offered route that a POST to this path is for. */
export function routeAt(
  path: string,
  basePath: string,
  offered: readonly AnyRouteName[],
): AnyRouteName | undefined {
  const prefix = `${basePath.replace(/\/$/, '')}/`;
  const rest = path.startsWith(prefix) && path.slice(prefix.length).replace(/\/$/, '');
  return offered.find((name) => name === rest);
}
