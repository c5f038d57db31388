// One form for each route of `passwordAuth`: `GET /login` shows the form that posts to `/auth/login`.
import type { RouteReply } from 'saltcellar/express';

export type FormName = RouteReply<unknown>['route'];

interface Field {
  name: string;
  label: string;
  type: 'text' | 'email' | 'password';
  /** Tells a password manager what to fill in, and when to offer a new password. */
  autocomplete: 'username' | 'email' | 'current-password' | 'new-password';
}

interface Form {
  title: string;
  fields: Field[];
  button: string;
  /** It is opened from a mailed link. */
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
    notice: 'Your address is confirmed. You can sign in.',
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
    fields: [{ ...password, name: 'currentPassword', label: 'Current password' }, newPassword],
    button: 'Change password',
    next: '/',
    notice: 'Your password is changed, and your other sessions have ended.',
  },
};
