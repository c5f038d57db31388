// How the adapters fit an app that has its own user object, other ways to sign in, or two kinds of user.
import { createAuth } from 'saltcellar';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { ADA, bearer, browserAt, hasher, NEW_PASSWORD, storeWithAda } from './fixtures.js';

/** Stands for an ORM's model: it has a method, and a field that must never reach a client through our routes. */
export class UserModel {
  secret = 'only for the app';
  constructor(readonly id) {}
  toJSON() {
    return { model: this.id, secret: this.secret };
  }
}
export const ADA_MODEL = new UserModel(1).toJSON();

const CHANGE = { currentPassword: ADA.password, newPassword: NEW_PASSWORD };

/** `setUp` is that of `routesContract`. POST /sign-in hands its body to the host's `signIn`, and sends the result. */
export function appUserContract(setUp, keeps) {
  describe('loadUser', () => {
    test("gives the request's user, while the routes go on showing the store's", async () => {
      const loadUser = vi.fn(async (id) => new UserModel(id));
      const { browser } = await setUp({
        store: storeWithAda({ scope: 'acme' }),
        scope: () => 'acme',
        loadUser,
      });
      const user = { id: 1, username: 'ada' };
      expect((await browser.post('/auth/login').send(ADA).expect(200)).body.user).toEqual(user);
      loadUser.mockClear();
      await browser.get('/me').expect(200, ADA_MODEL);
      expect(loadUser.mock.calls).toEqual([[1, { scope: 'acme' }]]);
      expect((await browser.post('/auth/change-password').send(CHANGE).expect(200)).body.user).toEqual(user);
    });

    test('is not called for a login that has ended', async () => {
      const loadUser = vi.fn((id) => new UserModel(id));
      const { store, signedIn } = await setUp({ loadUser });
      const browser = await signedIn();
      store.update(1, { disabled: true });
      loadUser.mockClear();
      await browser.get('/me').expect(401);
      expect(loadUser).not.toHaveBeenCalled();
    });

    test('means no user when it returns null, and an outage when it throws', async () => {
      const loadUser = vi.fn((id) => new UserModel(id));
      const { signedIn, newBrowser } = await setUp({ loadUser, register: true });
      const browser = await signedIn();
      loadUser.mockRejectedValueOnce(new Error('down'));
      await browser.get('/me').expect(500);

      loadUser.mockReturnValue(null);
      await browser.get('/me').expect(401);
      await browser
        .post('/auth/change-password')
        .send(CHANGE)
        .expect(401, /unauthenticated/);
      const stranger = newBrowser();
      await stranger
        .post('/auth/login')
        .send(ADA)
        .expect(401, /invalid-credentials/);
      await stranger.post('/auth/register').send({ username: 'bob', password: NEW_PASSWORD }).expect(201);

      loadUser.mockImplementation((id) => new UserModel(id));
      await stranger.get('/me').expect(401);
      await browser.get('/me').expect(200);
    });
  });

  describe('signIn', () => {
    test("signs in a login from the app's own route, and a password change ends it", async () => {
      const { store, browser } = await setUp();
      const auth = createAuth({ store, hasher });
      const { body } = await browser
        .post('/sign-in')
        .send(await auth.login(ADA))
        .expect(200);
      expect('accessToken' in body).toBe(keeps === 'bearer');
      await browser.get('/me').expect(200, { id: 1, username: 'ada' });
      await auth.setPassword({ id: 1, newPassword: NEW_PASSWORD });
      await browser.get('/me').expect(401);
    });

    test('signs in the result of loginById, until the account gets a first password', async () => {
      const { store, browser } = await setUp({ store: storeWithAda({ hash: null }) });
      const auth = createAuth({ store, hasher });
      await browser
        .post('/sign-in')
        .send(await auth.loginById({ id: 1 }))
        .expect(200);
      await browser.get('/me').expect(200, { id: 1, username: 'ada' });
      await auth.setPassword({ id: 1, newPassword: ADA.password });
      await browser.get('/me').expect(401);

      await browser
        .post('/sign-in')
        .send(await auth.loginById({ id: 1 }))
        .expect(200);
      await browser.post('/auth/change-password').send(CHANGE).expect(200);
      await browser.get('/me').expect(200);
    });

    test('throws for a refusal', async () => {
      const { browser } = await setUp();
      await browser.post('/sign-in').send({ ok: false, reason: 'second-factor-required' }).expect(500);
      await browser.get('/me').expect(401);
    });
  });
}

/** Two tables whose rows give the same tag, so that only the realm can tell their logins apart. */
export async function twinStores() {
  const account = { hash: await hasher.hash(ADA.password), stamp: 'the-same-random-stamp-in-both' };
  return {
    members: storeWithAda({ ...account, profile: { kind: 'member' } }),
    admins: storeWithAda({ ...account, profile: { kind: 'admin' } }),
  };
}

/**
 * `start(members, admins)` serves the first options under /auth and the second, which have a realm, under
 * /admin/auth. GET /me and GET /admin/me each need their kind of user. POST /admin/sign-in is as /sign-in above.
 */
export function realmContract(start, keeps) {
  describe('two kinds of user', () => {
    async function setUp() {
      const { members, admins } = await twinStores();
      const shared = { hasher, ...(keeps === 'bearer' && { bearer }) };
      const url = await start({ store: members, ...shared }, { store: admins, realm: 'admin', ...shared });
      return { url, admins, browser: browserAt(url) };
    }
    const kindsOf = async (browser) => [
      (await browser.get('/me')).body.kind,
      (await browser.get('/admin/me')).body.kind,
    ];

    test.for([
      ['/auth', ['member', undefined], '/admin/auth'],
      ['/admin/auth', [undefined, 'admin'], '/auth'],
    ] as const)('a login at %s is no login for the other kind', async ([own, kinds, other]) => {
      const { browser } = await setUp();
      await browser.post(`${own}/login`).send(ADA).expect(200);
      expect(await kindsOf(browser)).toEqual(kinds);
      await browser
        .post(`${other}/change-password`)
        .send(CHANGE)
        .expect(401, /unauthenticated/);
      expect(await kindsOf(browser)).toEqual(kinds);
    });

    test('signIn signs in the kind that it is asked to', async () => {
      const { browser, admins } = await setUp();
      const login = await createAuth({ store: admins, hasher }).login(ADA);
      await browser.post('/admin/sign-in').send(login).expect(200);
      expect(await kindsOf(browser)).toEqual([undefined, 'admin']);
    });

    if (keeps === 'bearer') return;

    test.for([
      ['/auth', '/admin/auth', [undefined, 'admin']],
      ['/admin/auth', '/auth', ['member', undefined]],
    ] as const)(
      'one session holds both, and a logout at %s leaves the other',
      async ([first, second, kinds]) => {
        const { url, browser } = await setUp();
        await browser.post(`${first}/login`).send(ADA).expect(200);
        await browser.post(`${second}/login`).send(ADA).expect(200);
        const { headers } = await browser.post(`${second}/change-password`).send(CHANGE).expect(200);
        expect(await kindsOf(browser)).toEqual(['member', 'admin']);

        await browser.post(`${first}/logout`).expect(204);
        expect(await kindsOf(browser)).toEqual(kinds);
        if (keeps === 'store')
          expect(
            await kindsOf({ get: (path) => request(url).get(path).set('Cookie', headers['set-cookie']) }),
          ).toEqual([undefined, undefined]);
        await browser.post(`${second}/logout`).expect(204);
        expect(await kindsOf(browser)).toEqual([undefined, undefined]);
      },
    );
  });
}
