// The `devices` option with Passport's own sessions.
import express from 'express';
import session from 'express-session';
import { Passport } from 'passport';
import { PasswordStrategy } from 'saltcellar/passport';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { authOver, labelsIn } from './devices-contract.js';
import { ADA, answerErrors, serve, storeWithAda } from './fixtures.js';

async function setUp(validate?) {
  const store = storeWithAda();
  const strategy = new PasswordStrategy({ auth: authOver(store) }, validate);
  const passport = new Passport().use(strategy);
  passport.serializeUser(strategy.serializeUser);
  passport.deserializeUser(strategy.deserializeUser);
  passport.serializeUser((_user, done) => done(null, 'of another strategy'));

  const app = express().use(express.json());
  app.use(session({ secret: 'test', resave: false, saveUninitialized: false }), passport.session());
  app.post('/login', passport.authenticate('local'), (_req, res) => res.end());
  app.post('/check', passport.authenticate('local', { session: false }), (_req, res) => res.end());
  app.post('/again', (req, res) => req.login({ ...req.user }, () => res.end()));
  app.post('/switch', (req, res) => req.login({ id: 2 }, () => res.end()));
  app.post('/logout', (req, res, next) => void strategy.signOut(req).then(() => res.end(), next));
  app.get('/me', (req, res) => res.sendStatus(req.user ? 200 : 401));
  const url = await serve(app.use(answerErrors));

  const logIn = (browser, agent) =>
    browser
      .post('/login')
      .set('User-Agent', agent)
      .send({ ...ADA, userAgent: 'body' });
  return { store, logIn, browser: request.agent(url), newBrowser: () => request.agent(url) };
}

describe('PasswordStrategy with devices', () => {
  test('signOut revokes the device, even during a lockout, and leaves the others', async () => {
    const { store, logIn, browser, newBrowser } = await setUp();
    await logIn(newBrowser(), 'other').expect(200);
    for (const lockedUntil of [null, new Date(Date.now() + 60_000)]) {
      await logIn(browser, 'here').expect(200);
      store.update(1, { lockedUntil });
      await browser.post('/logout').expect(200);
      await browser.get('/me').expect(401);
      expect(await labelsIn(store)).toEqual(['other']);
    }
    await newBrowser().post('/logout').expect(200);
  });

  test('a signOut that could not be stored throws, and leaves the user signed in', async () => {
    const { store, logIn, browser } = await setUp();
    await logIn(browser, 'here');
    vi.spyOn(store, 'replaceDevices').mockRejectedValueOnce(new Error('down'));
    await browser.post('/logout').expect(500, /SALTCELLAR_STORE_FAILED/);
    await browser.get('/me').expect(200);
  });

  test("a session's device is revoked when another login replaces it, and only then", async () => {
    const { store, logIn, browser } = await setUp();
    await logIn(browser, 'first');
    await logIn(browser, 'second');
    await browser.post('/again').expect(200);
    await browser.post('/check').set('User-Agent', 'no session').send(ADA).expect(200);
    await browser.get('/me').expect(200);
    expect(await labelsIn(store)).toEqual(['no session', 'second']);
    await browser.post('/switch').expect(200);
    expect(await labelsIn(store)).toEqual(['no session']);
  });

  test.for([
    ['refuses', (_user, done) => done(null, false), 401],
    ['fails', (_user, done) => done(new Error('no')), 500],
    ['throws', () => Promise.reject(new Error('no')), 500],
  ] as const)('a login whose callback %s leaves no device', async ([, validate, status]) => {
    const { store, logIn, browser } = await setUp(validate);
    await logIn(browser, 'here').expect(status);
    expect(await labelsIn(store)).toEqual([]);
  });
});
