// The table of routes that every adapter serves. All of them take POST.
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

/** Every route, including those that the `secondFactor` option adds. */
export type AnyRouteName =
  | RouteName
  | 'second-factor'
  | 'begin-totp'
  | 'confirm-totp'
  | 'remove-second-factor'
  | 'renew-recovery-codes';

/** The options that decide which routes exist. They are all absent if the app wrote its own `Auth`. */
type Setup = Partial<AuthOptions<unknown>> & { register?: unknown };

export interface Route {
  /** One line for the OpenAPI document. */
  summary: string;
  /** The flow that the route runs. Logout runs none. */
  flow?: keyof Auth<unknown> | keyof SecondFactorFlows<unknown>;
  /** The body fields that are passed to the flow. No other part of the body reaches it. */
  fields: string[];
  /** The one field, if any, that may be left out. */
  optional?: string;
  /** The HTTP status of a success. */
  status: number;
  /** The fields of the flow's result that are sent in the reply. */
  replyFields?: string[];
  /** The route is for a signed-in user. The flow gets that user's id, and any `Login` it returns renews the session. */
  needsUser?: boolean;
  /** Whether the route exists under these options. A route without this always exists. */
  isOffered?(setup: Setup): unknown;
}

const canSetPassword = ({ store = {} }: Setup | { store?: object }): boolean =>
  hasMethods(store, 'findById', 'setPassword');
const canConfirm = ({ store, sendToken }: Setup): unknown =>
  sendToken && store && hasMethods(store, 'confirmEmail');

const FACTOR = { status: 200, isOffered: ({ secondFactor }: Setup): unknown => secondFactor };
const FACTOR_CHANGE = { ...FACTOR, fields: ['currentPassword', 'code'], needsUser: true };

export const ROUTES: Record<AnyRouteName, Route> = {
  login: {
    summary: 'Log in',
    flow: 'login',
    fields: ['username', 'password'],
    status: 200,
    replyFields: ['user'],
  },
  logout: { summary: 'Log out', fields: [], status: 204 },
  register: {
    summary: 'Sign up',
    flow: 'register',
    fields: ['username', 'password', 'email'],
    optional: 'email',
    status: 201,
    replyFields: ['user'],
    isOffered: ({ register }) => register,
  },
  'change-password': {
    summary: 'Change the password',
    flow: 'changePassword',
    fields: ['currentPassword', 'newPassword'],
    status: 200,
    replyFields: ['user'],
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
    replyFields: ['user'],
  },
  'begin-totp': {
    ...FACTOR_CHANGE,
    summary: 'Make an authenticator key',
    flow: 'beginTotp',
    optional: 'code',
    replyFields: ['secret', 'uri', 'token'],
  },
  'confirm-totp': {
    ...FACTOR_CHANGE,
    summary: 'Switch the second factor on',
    flow: 'confirmTotp',
    fields: ['token', 'code'],
    replyFields: ['user', 'recoveryCodes'],
  },
  'remove-second-factor': {
    ...FACTOR_CHANGE,
    summary: 'Remove the second factor',
    flow: 'removeSecondFactor',
    replyFields: ['user'],
  },
  'renew-recovery-codes': {
    ...FACTOR_CHANGE,
    summary: 'Replace the recovery codes',
    flow: 'renewRecoveryCodes',
    replyFields: ['user', 'recoveryCodes'],
  },
};

export function routesFor(setup: Setup): AnyRouteName[] {
  const names = Object.keys(ROUTES) as AnyRouteName[];
  return names.filter((name) => !ROUTES[name].isOffered || ROUTES[name].isOffered(setup));
}

/** The route that serves a POST to this path, if it is one of those offered. */
export function routeAt(
  path: string,
  basePath: string,
  offered: readonly AnyRouteName[],
): AnyRouteName | undefined {
  const prefix = `${basePath.replace(/\/$/, '')}/`;
  const rest = path.startsWith(prefix) && path.slice(prefix.length).replace(/\/$/, '');
  return offered.find((name) => name === rest);
}
