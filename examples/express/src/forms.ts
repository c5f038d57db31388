// The forms for the routes of `passwordAuth`: `GET /login` shows the form that posts to `/auth/login`.
import type { RouteReply } from 'saltcellar/express';

/** The list of devices is a page of its own, and a site with sessions has no `refresh` route. */
export type FormName = Exclude<
  RouteReply<unknown, true, true>['route'],
  'list-devices' | 'revoke-device' | 'refresh'
>;

interface Field {
  name: string;
  label: string;
  type: 'text' | 'email' | 'password';
  /** Tells a password manager what to fill in, and when to offer a new password. */
  autocomplete: 'username' | 'email' | 'current-password' | 'new-password' | 'one-time-code';
  hint?: string;
  isOptional?: boolean;
}

interface Form {
  title: string;
  fields: Field[];
  button: string;
  /** It is opened from a mailed link, or follows an earlier step. */
  hasToken?: boolean;
  links?: FormName[];
  /** Where success leads, and what that page then says. */
  next: string;
  notice?: string;
}

const username: Field = { name: 'username', label: 'Username', type: 'text', autocomplete: 'username' };
const email: Field = { name: 'email', label: 'E-mail address', type: 'email', autocomplete: 'email' };
const password: Field = {
  name: 'password',
  label: 'Password',
  type: 'password',
  autocomplete: 'current-password',
};
const newPassword: Field = {
  name: 'newPassword',
  label: 'New password',
  type: 'password',
  autocomplete: 'new-password',
};
const currentPassword: Field = { ...password, name: 'currentPassword', label: 'Current password' };
const code: Field = {
  name: 'code',
  label: 'Code',
  type: 'text',
  autocomplete: 'one-time-code',
  hint: 'The six digits in your authenticator app, or one of your recovery codes.',
};

export const FORMS: Record<FormName, Form> = {
  login: {
    title: 'Sign in',
    fields: [username, password],
    button: 'Sign in',
    links: ['forgot-password', 'register'],
    next: '/',
  },
  logout: { title: 'Sign out', fields: [], button: 'Sign out', next: '/', notice: 'You are signed out.' },
  register: {
    title: 'Sign up',
    fields: [username, email, { ...password, autocomplete: 'new-password' }],
    button: 'Create account',
    links: ['login'],
    next: '/login',
    // This notice and the next two must not tell a stranger who has an account.
    notice: 'Unless that name or address is taken, a link is on its way. Open it, then sign in.',
  },
  'resend-confirmation': {
    title: 'Get a new confirmation link',
    fields: [username],
    button: 'Send link',
    next: '/login',
    notice: 'If that account is waiting to be confirmed, a link is on its way.',
  },
  'forgot-password': {
    title: 'Forgot your password?',
    fields: [username],
    button: 'Send link',
    links: ['login'],
    next: '/login',
    notice: 'If that account exists, a link is on its way. It works for one hour.',
  },
  'confirm-email': {
    title: 'Confirm your address',
    fields: [],
    button: 'Confirm',
    hasToken: true,
    next: '/login',
    notice: 'Your email address is confirmed.',
  },
  'reset-password': {
    title: 'Reset your password',
    fields: [newPassword],
    button: 'Set password',
    hasToken: true,
    next: '/login',
    notice: 'Your password is set. Sign in with it.',
  },
  'change-password': {
    title: 'Change your password',
    fields: [currentPassword, newPassword],
    button: 'Change password',
    next: '/',
    notice: 'Your password is changed, and your other sessions have ended.',
  },
  'change-email': {
    title: 'Change your email address',
    fields: [
      currentPassword,
      { ...email, name: 'newEmail', label: 'New email address' },
      { ...code, isOptional: true, hint: 'Leave this empty unless you have set up an authenticator.' },
    ],
    button: 'Send link',
    next: '/',
    notice: 'A link is on its way to the new address. Nothing changes until you confirm it.',
  },
  'logout-everywhere': {
    title: 'Sign out everywhere',
    fields: [],
    button: 'Sign out everywhere',
    next: '/',
    notice: 'You are signed out on every device.',
  },
  'second-factor': { title: 'Enter your code', fields: [code], button: 'Sign in', hasToken: true, next: '/' },
  'begin-totp': {
    title: 'Set up an authenticator',
    fields: [currentPassword],
    button: 'Continue',
    next: '/',
  },
  'confirm-totp': {
    title: 'Scan this with your authenticator app',
    fields: [{ ...code, hint: 'The six digits that the app then shows.' }],
    button: 'Turn on',
    hasToken: true,
    next: '/',
  },
  'renew-recovery-codes': {
    title: 'Get new recovery codes',
    fields: [currentPassword, code],
    button: 'Replace my codes',
    next: '/',
  },
  'remove-second-factor': {
    title: 'Remove your authenticator',
    fields: [currentPassword, code],
    button: 'Remove',
    next: '/',
    notice: 'Your authenticator is removed, and your other sessions have ended.',
  },
};
