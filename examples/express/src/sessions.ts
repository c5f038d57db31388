import connectPgSimple from 'connect-pg-simple';
import type { RequestHandler } from 'express';
import session from 'express-session';
import { config } from './config.js';
import { postgres } from './database.js';

const PostgresStore = connectPgSimple(session);

export const sessions: RequestHandler = session({
  // Beside the users and not in Redis: nobody can log in while the session store is down.
  store: postgres ? new PostgresStore({ pool: postgres, tableName: 'sessions' }) : new session.MemoryStore(),
  secret: config.sessionSecret,
  resave: false,
  saveUninitialized: false,
  cookie: { httpOnly: true, sameSite: 'lax', secure: config.isProduction, maxAge: 12 * 60 * 60 * 1000 },
});
