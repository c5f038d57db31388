// The second factor through the routes, on every host and however a login is kept.
import request from 'supertest';
import { describe, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { ADA, NEW_PASSWORD, storeWithAda } from './fixtures.js';

const KEY = 'JBSWY3DPEHPK3PXP';
const currentPassword = ADA.password;
const post = (browser, route, body) => browser.post(`/auth/${route}`).send(body);
const tokenFor = async (browser, credentials = ADA) =>
  (await post(browser, 'login', credentials).expect(403, /second-factor-required/)).body.token;

export function secondFactorContract(setUp) {
  describe('a second factor', () => {
    const start = (account = {}, options = {}) =>
      setUp({ store: storeWithAda({ emailConfirmed: true, ...account }), secondFactor, ...options });

    test('is set up, asked for, renewed and removed, and each change ends the other sessions', async () => {
      const { signedIn, newBrowser } = await start();
      const [here, there] = [await signedIn(), await signedIn()];
      await post(newBrowser(), 'begin-totp', { id: 1, currentPassword }).expect(401, /unauthenticated/);
      await post(here, 'begin-totp', { currentPassword: 'wrong' }).expect(401, /invalid-credentials/);
      const { secret, token, uri } = (
        await post(here, 'begin-totp', { currentPassword, code: '' })
          .expect(200)
          .expect('Cache-Control', 'no-store')
      ).body;
      expect(uri).toContain(secret);
      await there.get('/me').expect(200);
      const { recoveryCodes } = (
        await post(here, 'confirm-totp', { token, code: codeOf(secret) }).expect(200)
      ).body;
      await here.get('/me').expect(200);
      await there.get('/me').expect(401);

      await post(there, 'second-factor', { token: await tokenFor(there), code: recoveryCodes[0] }).expect(
        200,
      );
      await there.get('/me').expect(200);
      const renewed = (
        await post(here, 'renew-recovery-codes', { currentPassword, code: recoveryCodes[1] }).expect(200)
      ).body;
      await there.get('/me').expect(401);

      await post(here, 'remove-second-factor', { currentPassword }).expect(400, /"code\\" is missing/);
      await post(here, 'remove-second-factor', { currentPassword, code: renewed.recoveryCodes[0] }).expect(
        200,
      );
      await here.get('/me').expect(200);
      await signedIn();
    });

    test('leaves no session while the code is pending, and onLogin waits for it', async () => {
      const logins = [];
      const { url, browser } = await start(
        { secondFactor: KEY },
        { onLogin: () => void logins.push('seen') },
      );
      const token = await tokenFor(browser);
      await post(browser, 'second-factor', { token, code: 'AAAAA-AAAAA' }).expect(401, /invalid-code/);
      await browser.get('/me').expect(401);
      await request(url).get('/me').auth(token, { type: 'bearer' }).expect(401);
      await post(browser, 'change-password', { token, currentPassword, newPassword: NEW_PASSWORD }).expect(
        401,
      );
      expect(logins).toEqual([]);

      const code = codeOf(KEY);
      await post(browser, 'second-factor', { token, code }).expect(200);
      await browser.get('/me').expect(200, { id: 1, username: 'ada' });
      await post(browser, 'second-factor', { token, code: codeOf(KEY, 1) }).expect(400, /invalid-token/);
      await post(browser, 'second-factor', { token: await tokenFor(browser), code }).expect(
        401,
        /invalid-code/,
      );
      expect(logins).toEqual(['seen']);
    });

    test('is not skipped by a reset, which does not lift the limit on guesses either', async () => {
      const { browser, mail } = await start({ secondFactor: KEY });
      const token = await tokenFor(browser);
      const guesses = await Promise.all(
        Array.from({ length: 12 }, () => post(browser, 'second-factor', { token, code: 'AAAAA-AAAAA' })),
      );
      expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
      await post(browser, 'forgot-password', ADA).expect(202);
      await post(browser, 'reset-password', {
        token: (await mail(1)).token,
        newPassword: NEW_PASSWORD,
      }).expect(200, {});
      await browser.get('/me').expect(401);
      const next = await tokenFor(browser, { ...ADA, password: NEW_PASSWORD });
      await post(browser, 'second-factor', { token: next, code: codeOf(KEY) })
        .expect(429)
        .expect('Retry-After', /^\d+$/);
    });

    test('cannot be changed by a user whose password has expired', async () => {
      const { store, signedIn } = await start({}, { policy: { maxAgeDays: 30 } });
      const agent = await signedIn();
      store.update(1, { passwordChangedAt: new Date(0) });
      await post(agent, 'begin-totp', { currentPassword }).expect(401, /unauthenticated/);
    });
  });
}
