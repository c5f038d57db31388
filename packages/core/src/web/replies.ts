import { causeOf, type Failure, type PasswordProblem } from '../results.js';

/** A flow's failure, or a reason why the request was refused before any flow ran. */
export type Refusal =
  Failure | { ok: false; reason: 'https-required' | 'cross-site-request' | 'unauthenticated' };

/** What every adapter sends for a refusal. */
export interface ErrorBody {
  /** The reason, for your code to test. */
  error: Refusal['reason'];
  /** A sentence that can be shown to the user. */
  message: string;
  /** With `weak-password`: each rule that the password breaks. */
  problems?: PasswordProblem[];
  /** With `password-expired`, send it to `reset-password`. With `second-factor-required`, send it with the code. */
  token?: string;
}

/** An HTTP reply to a refused request. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: ErrorBody;
}

const REPLIES: Record<Refusal['reason'], [status: number, message: string]> = {
  'invalid-request': [400, 'A field is missing, too long or not valid.'],
  'invalid-token': [400, 'This link has expired or has been used. Ask for a new one.'],
  'invalid-credentials': [401, 'The username or password is wrong.'],
  'invalid-code': [401, 'That code is wrong or has been used.'],
  unauthenticated: [401, 'Sign in first.'],
  'email-unconfirmed': [403, 'Confirm your e-mail address first.'],
  'password-expired': [403, 'Your password has expired. Choose a new one.'],
  'second-factor-required': [403, 'This account needs a code from its authenticator as well.'],
  'cross-site-request': [403, 'This request came from another site.'],
  'https-required': [
    403,
    'Passwords are accepted only over HTTPS. If a proxy ends TLS, set "trust proxy" in the app.',
  ],
  'username-taken': [409, 'That username or email address is taken.'],
  'weak-password': [422, 'Choose a stronger password.'],
  throttled: [429, 'Too many attempts. Wait a while and try again.'],
  busy: [503, 'The server is busy. Try again shortly.'],
};

export const statusOf = (reason: Refusal['reason']): number => REPLIES[reason][0];

export const NO_STORE = { 'Cache-Control': 'no-store' };

/** The HTTP status, headers and JSON body for a flow's refusal. */
export function replyTo(refusal: Refusal): Reply {
  const [status, defaultMessage] = REPLIES[refusal.reason];
  const { field, fault = defaultMessage } = causeOf(refusal) ?? {};
  const message = field ? `The field "${field}" ${fault}.` : fault;
  return {
    status,
    headers: {
      ...NO_STORE,
      ...('retryAfter' in refusal && status !== 401 && { 'Retry-After': String(refusal.retryAfter) }),
    },
    body: {
      error: refusal.reason,
      message,
      ...('problems' in refusal && { problems: refusal.problems }),
      ...('token' in refusal && { token: refusal.token }),
    },
  };
}
