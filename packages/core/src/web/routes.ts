// The table of routes that every adapter serves. All of them take POST.
import { invalidOption } from '@saltcellar/hasher/internal';
import type { AllFlows } from '../auth.js';
import type { AuthOptions } from '../options.js';
import { hasMethods, requireMethods } from '../store/scoped-store.js';
import type { Refusal } from './replies.js';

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

/** The routes that the `secondFactor` option adds. */
export type FactorRouteName =
  'second-factor' | 'begin-totp' | 'confirm-totp' | 'remove-second-factor' | 'renew-recovery-codes';

/** The routes that the `devices` and `changeEmail` options add. */
export type AccountRouteName =
  'refresh' | 'list-devices' | 'revoke-device' | 'logout-everywhere' | 'change-email';

export type AnyRouteName = RouteName | FactorRouteName | AccountRouteName;

/** The options that decide which routes exist. They are all absent if the app wrote its own `Auth`. */
type Setup = Partial<AuthOptions<unknown>> & { register?: unknown; bearer?: unknown; changeEmail?: unknown };

export interface Route {
  /** One line for the OpenAPI document. */
  summary: string;
  /** The flow that the route runs. Logout runs none. */
  flow?: keyof AllFlows<unknown>;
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
  /** The reasons for which its flow may refuse. `refusalsOf` adds those that all routes have. */
  refusals?: Refusal['reason'][];
  /** Whether the route exists under these options. A route without this always exists. */
  isOffered?(setup: Setup): unknown;
}

const canSetPassword = ({ store = {} }: Setup | { store?: object }): boolean =>
  hasMethods(store, 'findById', 'setPassword');
const canConfirm = ({ store, sendToken }: Setup): unknown =>
  sendToken && store && hasMethods(store, 'confirmEmail');

/** Any flow that hashes a password may be refused for these reasons. */
const HASHING = ['throttled', 'busy'] as const;
const CODE = ['invalid-code', 'throttled'] as const;
const ACCOUNT_STATUS = ['email-unconfirmed', 'password-expired'] as const;

const FACTOR = { status: 200, isOffered: ({ secondFactor }: Setup): unknown => secondFactor };
const FACTOR_CHANGE = { ...FACTOR, fields: ['currentPassword', 'code'], needsUser: true };
const DEVICES = {
  fields: [],
  status: 204,
  needsUser: true,
  isOffered: ({ devices }: Setup): unknown => devices,
};

export const ROUTES: Record<AnyRouteName, Route> = {
  login: {
    summary: 'Log in',
    refusals: ['invalid-credentials', 'second-factor-required', ...ACCOUNT_STATUS, ...HASHING],
    flow: 'login',
    fields: ['username', 'password'],
    status: 200,
    replyFields: ['user'],
  },
  logout: { summary: 'Log out', fields: [], status: 204 },
  register: {
    summary: 'Sign up',
    refusals: ['username-taken', 'weak-password', ...HASHING],
    flow: 'register',
    fields: ['username', 'password', 'email'],
    optional: 'email',
    status: 201,
    replyFields: ['user'],
    isOffered: ({ register }) => register,
  },
  'change-password': {
    summary: 'Change the password',
    refusals: ['invalid-credentials', 'weak-password', ...HASHING],
    flow: 'changePassword',
    fields: ['currentPassword', 'newPassword'],
    status: 200,
    replyFields: ['user'],
    needsUser: true,
    isOffered: canSetPassword,
  },
  'forgot-password': {
    summary: 'Mail a reset link',
    refusals: ['throttled'],
    flow: 'requestPasswordReset',
    fields: ['username'],
    status: 202,
    isOffered: (setup) => setup.sendToken && canSetPassword(setup),
  },
  'reset-password': {
    summary: 'Set a password with a mailed token',
    refusals: ['invalid-token', 'weak-password', ...HASHING],
    flow: 'resetPassword',
    fields: ['token', 'newPassword'],
    status: 200,
    isOffered: (setup) => setup.tokenSecret && canSetPassword(setup),
  },
  'resend-confirmation': {
    summary: 'Mail a confirmation link',
    refusals: ['throttled'],
    flow: 'requestEmailConfirmation',
    fields: ['username'],
    status: 202,
    isOffered: canConfirm,
  },
  'confirm-email': {
    summary: 'Confirm the email address',
    refusals: ['invalid-token'],
    flow: 'confirmEmail',
    fields: ['token'],
    status: 200,
    isOffered: (setup) => setup.changeEmail || canConfirm(setup),
  },
  'second-factor': {
    ...FACTOR,
    summary: 'Complete a login with a code',
    refusals: ['invalid-token', ...CODE, ...ACCOUNT_STATUS],
    flow: 'verifySecondFactor',
    fields: ['token', 'code'],
    replyFields: ['user'],
  },
  'begin-totp': {
    ...FACTOR_CHANGE,
    summary: 'Make an authenticator key',
    refusals: ['invalid-credentials', 'email-unconfirmed', ...CODE, ...HASHING],
    flow: 'beginTotp',
    optional: 'code',
    replyFields: ['secret', 'uri', 'token'],
  },
  'confirm-totp': {
    ...FACTOR_CHANGE,
    summary: 'Switch the second factor on',
    refusals: ['invalid-token', ...CODE, 'busy'],
    flow: 'confirmTotp',
    fields: ['token', 'code'],
    replyFields: ['user', 'recoveryCodes'],
  },
  'remove-second-factor': {
    ...FACTOR_CHANGE,
    summary: 'Remove the second factor',
    refusals: ['invalid-credentials', ...CODE, ...HASHING],
    flow: 'removeSecondFactor',
    replyFields: ['user'],
  },
  'renew-recovery-codes': {
    ...FACTOR_CHANGE,
    summary: 'Replace the recovery codes',
    refusals: ['invalid-credentials', ...CODE, ...HASHING],
    flow: 'renewRecoveryCodes',
    replyFields: ['user', 'recoveryCodes'],
  },
  refresh: {
    summary: 'Trade a refresh token for new tokens',
    refusals: ['invalid-token', 'throttled', 'busy'],
    flow: 'refresh',
    fields: ['refreshToken'],
    status: 200,
    replyFields: ['user'],
    isOffered: ({ devices, bearer }) => devices && bearer,
  },
  'list-devices': {
    ...DEVICES,
    summary: 'List the devices that are signed in',
    flow: 'listDevices',
    status: 200,
    replyFields: ['devices'],
  },
  'revoke-device': {
    ...DEVICES,
    summary: 'Log one device out',
    refusals: ['busy'],
    flow: 'revokeDevice',
    fields: ['device'],
  },
  'logout-everywhere': {
    ...DEVICES,
    summary: 'Log every device out',
    refusals: ['busy'],
    flow: 'endSessions',
  },
  'change-email': {
    summary: 'Mail a link that changes the email address',
    refusals: ['invalid-credentials', 'second-factor-required', ...CODE, ...HASHING],
    flow: 'requestEmailChange',
    fields: ['currentPassword', 'newEmail', 'code'],
    optional: 'code',
    status: 202,
    needsUser: true,
    isOffered: ({ changeEmail }) => changeEmail,
  },
};

/** Every reason for which a route may refuse a request, when these routes are offered with it. */
export function refusalsOf(name: AnyRouteName, offered: readonly AnyRouteName[]): Refusal['reason'][] {
  const { flow, needsUser, refusals = [] } = ROUTES[name];
  const reasons = new Set<Refusal['reason']>(['invalid-request', ...refusals, 'cross-site-request']);
  if (flow) reasons.add('https-required');
  if (needsUser) reasons.add('unauthenticated');
  if (name === 'confirm-email' && offered.includes('change-email')) reasons.add('username-taken');
  if (name === 'logout' && offered.includes('revoke-device')) reasons.add('busy');
  if (name === 'logout' && offered.includes('refresh')) reasons.add('invalid-token').add('unauthenticated');
  return [...reasons];
}

/** Throws if an option asks for a route that could never work. */
function checkSetup({ store, sendToken, register, changeEmail }: Setup): void {
  if (register && store) requireMethods(store, '`register`', 'create');
  if (!changeEmail) return;
  if (!store) throw invalidOption('`changeEmail` needs an `auth` that createAuth made.');
  requireMethods(store, '`changeEmail`', 'findById', 'changeEmail');
  if (!sendToken) throw invalidOption('`changeEmail` needs `sendToken` and `tokenSecret`.');
}

export function routesFor(setup: Setup): AnyRouteName[] {
  checkSetup(setup);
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
