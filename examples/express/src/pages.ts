import { Router, type Request, type Response } from 'express';
import { requireUser, type RouteReply } from 'saltcellar/express';
import { config } from './config.js';
import { demoAuthenticator, describeDemoRows } from './demo.js';
import { FORMS, type FormName } from './forms.js';
import { showKey } from './qr.js';
import { store } from './users.js';

type Reply = RouteReply<Express.User, true, true>;

const FORM_NAMES = Object.keys(FORMS) as FormName[];

/** Where a new token comes from, for each form that takes one. */
const FIRST_STEPS: Partial<Record<FormName, FormName>> = {
  'confirm-email': 'resend-confirmation',
  'reset-password': 'forgot-password',
  'second-factor': 'login',
  'confirm-totp': 'begin-totp',
};

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

function showForm(
  res: Response,
  name: FormName,
  given: Record<string, unknown>,
  refusal: Reply['body'] = {},
): void {
  // A password is never sent back to the browser.
  const values = Object.fromEntries(
    ['username', 'email', 'newEmail', 'token', 'uri'].map((key) => [key, textOf(given[key])]),
  );
  const authenticator = name === 'confirm-totp' && showKey(textOf(given.uri));
  res.render('form', { forms: FORMS, name, values, refusal, authenticator });
}

/** The form with which the user can get past a refusal. */
function formAfter(route: FormName, { error }: Reply['body']): FormName {
  if (error === 'unauthenticated') return 'login';
  if (error === 'email-unconfirmed') return 'resend-confirmation';
  return (error === 'invalid-token' && FIRST_STEPS[route]) || route;
}

/** The list has no form to go back to, so a refusal is shown on the sign-in page. */
function replyWithDevices(res: Response, body: Reply['body']): void {
  if (body.error) showForm(res, 'login', {}, body);
  else if (body.devices) res.render('devices', { devices: body.devices });
  // A device has been revoked. With 307 the browser posts again, and so gets the list that remains.
  else res.redirect(307, '/auth/list-devices');
}

/** For `onReply`: a browser gets a page. Other clients are left unanswered here, and so get the JSON. */
export function replyWithPage(req: Request, res: Response, { route, body }: Reply): void {
  if (req.accepts('json', 'html') !== 'html' || route === 'refresh') return;
  if (route === 'list-devices' || route === 'revoke-device') return replyWithDevices(res, body);
  const { error, token, uri, recoveryCodes } = body;
  if (error === 'second-factor-required' && token)
    return showForm(res.status(200), 'second-factor', { token });
  if (error) return showForm(res, formAfter(route, body), req.body ?? {}, body);
  if (uri) return showForm(res, 'confirm-totp', { token, uri });
  if (recoveryCodes) return res.render('recovery-codes', { recoveryCodes });
  const { next, notice } = FORMS[route];
  res.redirect(303, notice ? `${next}?done=${route}` : next);
}

export const pages: Router = Router();

pages.use((req, res, next) => {
  // A page may hold a token or a user's name.
  res.set('Cache-Control', 'no-store');
  const done = FORM_NAMES.find((name) => name === req.query.done);
  res.locals.notice = done && FORMS[done].notice;
  res.locals.user = req.user;
  next();
});

pages.get('/', async (req, res) => {
  const account = req.user && (await store.findById(req.user.id, {}));
  const demoRows = config.isProduction ? undefined : await describeDemoRows();
  res.render('home', {
    email: account?.email,
    hasAuthenticator: Boolean(account?.secondFactor),
    demoRows,
    demoAuthenticator,
  });
});

pages.get(
  [
    '/change-password',
    '/change-email',
    '/logout-everywhere',
    '/begin-totp',
    '/renew-recovery-codes',
    '/remove-second-factor',
  ],
  requireUser({ redirectTo: '/login' }),
);

// Someone who has confirmed a change of email address may be signed in already.
pages.get('/login', (req, res, next) =>
  req.user && req.query.done === 'confirm-email' ? res.redirect(303, '/?done=confirm-email') : next(),
);

// A mailed link only shows a form. Mail scanners open links, so nothing may change before the POST.
for (const name of FORM_NAMES) {
  pages.get(`/${name}`, (req, res) =>
    showForm(res, name, { token: req.query.token, username: req.user?.username }),
  );
}
