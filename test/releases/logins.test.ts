// The sessions, tags and tokens that earlier releases issued still open.
import cookieSession from 'cookie-session';
import express from 'express';
import session from 'express-session';
import { Passport } from 'passport';
import { createAuth, createHasher, createMemoryStore } from 'saltcellar';
import { passwordAuth } from 'saltcellar/express';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CHEAP } from '../../packages/hasher/test/vectors.js';
import { NEW_PASSWORD, serve } from '../adapters/fixtures.js';
import logins from '../fixtures/logins-v1.json' with { type: 'json' };
import loginsV2 from '../fixtures/logins-v2.json' with { type: 'json' };

const { secret } = logins;
const hasher = createHasher({ current: CHEAP, legacy: [{ format: 'digest', algorithm: 'md5' }] });

const authOver = (account, options = {}) =>
  createAuth({ store: createMemoryStore([account]), hasher, tokenSecret: secret, ...options });

describe.for([...logins.cases, ...loginsV2.cases])(
  '%#: what was issued for an account with $name',
  (given) => {
    const { id, scope } = given.account;

    test.for([true, false])('its tag and tokens are good (upgrade: %s)', async (upgrade) => {
      vi.useFakeTimers({ toFake: ['Date'], now: logins.time });
      onTestFinished(() => void vi.useRealTimers());
      const auth = authOver(given.account, { upgrade });
      const reset = () => auth.resetPassword({ token: given.resetToken, newPassword: NEW_PASSWORD, scope });
      const resume = () => auth.resume({ id, tag: given.tag, scope });
      const results = [
        await resume(),
        await auth.confirmEmail({ token: given.confirmationToken, scope }),
        await reset(),
      ];
      expect([...results, await reset(), await resume()].map(({ ok }) => ok)).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
    });
  },
);

test('a session that gave no code is refused once an old app has turned a second factor on', async () => {
  const [{ account, tag }] = loginsV2.cases;
  const resumeWith = async (more) =>
    (await authOver({ ...account, ...more }).resume({ id: account.id, tag, scope: account.scope })).ok;
  expect([await resumeWith({}), await resumeWith({ secondFactorEnabled: true })]).toEqual([true, false]);
});

describe.for(logins.cases)('the sessions of an account with $name', (given) => {
  const { id, scope } = given.account;

  test.for(['expressSession', 'cookieSession', 'passport'])('its %s is good', async (kind) => {
    const { cookie, sessions } = given[kind];
    const options = { auth: authOver(given.account), ...(scope && { scope: () => scope }) };
    const store = Object.assign(new session.MemoryStore(), { sessions: { ...sessions } });
    const app = express().use(
      sessions
        ? session({ secret, store, resave: false, saveUninitialized: false })
        : cookieSession({ secret }),
    );
    const passport = new Passport();
    passport.deserializeUser(new PasswordStrategy(options).deserializeUser);
    app.use(kind === 'passport' ? passport.session() : passwordAuth(options), (req, res) =>
      res.json(req.user),
    );
    await request(await serve(app))
      .get('/')
      .set('Cookie', cookie)
      .expect(200, { id, username: 'ada' });
  });
});
