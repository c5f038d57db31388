import { randomBytes } from 'node:crypto';
import express, { type Express, type NextFunction, type Request, type Response } from 'express';
import session from 'express-session';
import passport from 'passport';
import { PasswordStrategy } from 'saltcellar/passport';
import { store } from './users.js';

export const isProduction = process.env.NODE_ENV === 'production';
if (isProduction && !process.env.SESSION_SECRET)
  throw new Error('Set SESSION_SECRET to 32 random characters.');

// In place of passport-local's Strategy and its verify callback.
const strategy = new PasswordStrategy({ store });
passport.use(strategy);
// These end a session when its account goes or its password changes.
passport.serializeUser(strategy.serializeUser);
passport.deserializeUser(strategy.deserializeUser);

export const app: Express = express();
// The proxy that ends TLS runs on this machine. Name yours here if it does not.
if (isProduction) app.set('trust proxy', 'loopback');
app.use(
  // JSON only, which another site's page cannot post. If you accept forms, add CSRF protection.
  express.json(),
  session({
    secret: process.env.SESSION_SECRET || randomBytes(32).toString('base64url'),
    resave: false,
    saveUninitialized: false,
    cookie: { sameSite: 'lax', secure: isProduction },
  }),
  passport.session(),
);

app.post('/auth/login', passport.authenticate('local'), (req, res) => res.json({ user: req.user }));

app.post('/auth/logout', (req, res, next) =>
  req.logout((error) => (error ? next(error) : res.sendStatus(204))),
);

app.get('/me', (req, res) => (req.user ? res.json({ user: req.user }) : res.sendStatus(401)));

// Express would log the error for broken JSON, and that quotes the body, password and all.
app.use((error: { type?: string }, _req: Request, res: Response, next: NextFunction) =>
  error.type === 'entity.parse.failed' ? res.sendStatus(400) : next(error),
);
