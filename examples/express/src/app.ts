import { fileURLToPath } from 'node:url';
import express, { type Express } from 'express';
import helmet from 'helmet';
import type { AuthEvent } from 'saltcellar';
import { passwordAuth, redirectToHttps, requireUser } from 'saltcellar/express';
import { config, ISSUER } from './config.js';
import { mailAddressChanged, mailToken } from './mail.js';
import { pages, replyWithPage } from './pages.js';
import { sessions } from './sessions.js';
import { throttle } from './throttle.js';
import { hasher, store } from './users.js';

const folder = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'none'"],
      styleSrc: ["'self'"],
      formAction: ["'self'"],
      baseUri: ["'none'"],
      frameAncestors: ["'none'"],
    },
  },
  // Keeps a link's token out of the Referer header. So would "no-referrer", but with it browsers
  // post forms with "Origin: null", which is refused unless they also send Sec-Fetch-Site.
  referrerPolicy: { policy: 'strict-origin' },
});

async function onEvent({ error, previousEmail, ...event }: AuthEvent): Promise<void> {
  console.log(JSON.stringify({ ...event, error: error?.message }));
  if (event.type === 'email-changed' && previousEmail) await mailAddressChanged(previousEmail);
}

export function createApp(origin: string): Express {
  const app = express().set('views', folder('views')).set('view engine', 'ejs');
  if (config.isProduction) {
    // The proxy that ends TLS runs on this machine. Name yours here if it does not.
    app.set('trust proxy', 'loopback');
    app.use(redirectToHttps({ origin }));
  }
  app.use(securityHeaders, express.static(folder('public')), sessions);

  app.use(
    passwordAuth({
      store,
      hasher,
      throttle,
      register: true,
      requireConfirmedEmail: true,
      devices: true,
      changeEmail: true,
      policy: { words: ['saltcellar'] },
      tokenSecret: config.tokenSecret,
      secondFactor: { issuer: ISSUER, current: 'k1', keys: { k1: config.secondFactorKey } },
      sendToken: (message) => mailToken(origin, message),
      onReply: replyWithPage,
      onEvent,
    }),
  );

  app.get('/me', requireUser(), (req, res) => res.json({ user: req.user }));
  return app.use(pages);
}
