import { Router, type Request, type Response } from 'express';
import { requireUser, type RouteReply } from 'saltcellar/express';
import { config } from './config.js';
import { describeDemoRows } from './demo.js';
import { FORMS, type FormName } from './forms.js';

type Reply = RouteReply<Express.User>;

const FORM_NAMES = Object.keys(FORMS) as FormName[];

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

function showForm(
  res: Response,
  name: FormName,
  given: Record<string, unknown>,
  refusal: Reply['body'] = {},
): void {
  // A password is never sent back to the browser.
  const values = { username: textOf(given.username), email: textOf(given.email), token: textOf(given.token) };
  res.render('form', { forms: FORMS, name, values, refusal });
}

/** The form with which the user can get past a refusal. */
function formAfter({ route, body: { error } }: Reply): FormName {
  if (error === 'unauthenticated') return 'login';
  if (error === 'email-unconfirmed') return 'resend-confirmation';
  if (error === 'invalid-token') return route === 'confirm-email' ? 'resend-confirmation' : 'forgot-password';
  return route;
}

/** For `onReply`: a browser gets a page. Other clients are left unanswered here, and so get the JSON. */
export function replyWithPage(req: Request, res: Response, reply: Reply): void {
  if (req.accepts('json', 'html') !== 'html') return;
  if (reply.body.error) return showForm(res, formAfter(reply), req.body ?? {}, reply.body);
  const { next, notice } = FORMS[reply.route];
  res.redirect(303, notice ? `${next}?done=${reply.route}` : next);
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

pages.get('/', async (_req, res) => {
  res.render('home', { demoRows: config.isProduction ? undefined : await describeDemoRows() });
});

pages.get('/change-password', requireUser({ redirectTo: '/login' }));

// A mailed link only shows a form. Mail scanners open links, so nothing may change before the POST.
for (const name of FORM_NAMES) {
  pages.get(`/${name}`, (req, res) =>
    showForm(res, name, { token: req.query.token, username: req.user?.username }),
  );
}
