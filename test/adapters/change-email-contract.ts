// The `changeEmail` option through the routes, on every host and however a login is kept.
import { describe, expect, test } from 'vitest';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { ADA, NEW_PASSWORD, storeWithAda } from './fixtures.js';

const CHANGE = { currentPassword: ADA.password, newEmail: 'ada@new.example' };
const emailIn = async (store) => (await store.findById(1, {})).email;

/** `setUpRoutes` is that of `routesContract`. */
export function changeEmailContract(setUpRoutes) {
  const setUp = (options = {}) => setUpRoutes({ changeEmail: true, ...options });

  describe('changeEmail', () => {
    test('needs the signed-in user and the password, and changes nothing until the link is used', async () => {
      const store = { ...storeWithAda(), confirmEmail: undefined };
      const { signedIn, browser: stranger, mail } = await setUp({ store });
      const browser = await signedIn();
      const change = (body) => browser.post('/auth/change-email').send({ ...CHANGE, ...body });
      await stranger
        .post('/auth/change-email')
        .send({ ...CHANGE, id: 1 })
        .expect(401, /unauthenticated/);
      await change({ currentPassword: 'wrong' }).expect(401, /The current password is wrong/);
      await change({ newEmail: 'a@example.com,b@example.com' }).expect(400, /newEmail/);
      await change({ code: '' }).expect(202, {});

      const { kind, to, token } = await mail(1);
      expect([kind, to, await emailIn(store)]).toEqual([
        'email-confirmation',
        CHANGE.newEmail,
        'ada@example.com',
      ]);
      await stranger.post('/auth/confirm-email').send({ token }).expect(200, {});
      expect(await emailIn(store)).toBe(CHANGE.newEmail);
      await browser.get('/me').expect(200);
      await stranger.get('/me').expect(401);
      await stranger.post('/auth/resend-confirmation').send(ADA).expect(404);
    });

    test('an email address that is taken gets the same answer, and is refused at confirmation', async () => {
      const { store, signedIn, browser: bob, mail } = await setUp({ register: true });
      await bob
        .post('/auth/register')
        .send({ username: CHANGE.newEmail, password: NEW_PASSWORD, email: CHANGE.newEmail })
        .expect(201);
      const browser = await signedIn();
      await browser.post('/auth/change-email').send(CHANGE).expect(202, {});
      await browser
        .post('/auth/confirm-email')
        .send({ token: (await mail(1)).token })
        .expect(409, /Another account/);
      expect(await emailIn(store)).toBe('ada@example.com');
    });

    test('needs a code if the account has a second factor', async () => {
      const key = 'JBSWY3DPEHPK3PXP';
      const { browser, mail } = await setUp({ store: storeWithAda({ secondFactor: key }), secondFactor });
      const { token } = (await browser.post('/auth/login').send(ADA)).body;
      await browser
        .post('/auth/second-factor')
        .send({ token, code: codeOf(key) })
        .expect(200);
      await browser
        .post('/auth/change-email')
        .send(CHANGE)
        .expect(400, /code.* is missing/);
      await browser
        .post('/auth/change-email')
        .send({ ...CHANGE, code: codeOf(key, 9) })
        .expect(401, /invalid-code/);
      await browser
        .post('/auth/change-email')
        .send({ ...CHANGE, code: codeOf(key, 1) })
        .expect(202);
      expect((await mail(1)).to).toBe(CHANGE.newEmail);
    });

    test('a missing need fails at start-up', async () => {
      await expect(setUp({ sendToken: undefined })).rejects.toThrow(/`changeEmail` needs `sendToken`/);
      const store = { ...storeWithAda(), changeEmail: undefined };
      await expect(setUp({ store })).rejects.toThrow(/`changeEmail`.*changeEmail\(\)/);
    });
  });
}
