// What the routes and guards do when a client hangs up, a body never ends, or a session cannot be stored.
import { once } from 'node:events';
import http from 'node:http';
import request from 'supertest';
import { describe, expect, test, vi } from 'vitest';
import { codeOf, secondFactor } from '../support/authenticator.js';
import { captureWarnings } from '../support/warnings.js';
import { ADA, bearer, hasher, NEW_PASSWORD, storeWithAda, TOKEN_SECRET } from './fixtures.js';
import { letServerRun, postUnfinished, startRequest } from './raw-requests.js';

/** Lets a test pause at a point in the server: `reached` resolves when the server calls `wait`. */
export function checkpoint() {
  let arrive, release;
  const reached = new Promise((resolve) => (arrive = resolve));
  const released = new Promise((resolve) => (release = resolve));
  function wait() {
    arrive();
    return released;
  }
  return { reached, release, wait };
}

/**
 * `start({ options, handler, beforeSend })` serves the routes, and GET /guarded behind the host's guard, where it
 * calls `handler`. If the host has a hook that can delay a reply, it awaits `beforeSend` there.
 */
export function hangUpContract(start, { canDelayReply = false } = {}) {
  describe('the client hangs up', () => {
    test('before a guard answers, and the handler does not run', async () => {
      const [store, handler, lookup] = [storeWithAda(), vi.fn(() => ({})), checkpoint()];
      const url = await start({ options: { store, bearer }, handler });
      const { body, headers: replied } = await request(url).post('/auth/login').send(ADA).expect(200);
      const headers = body.accessToken
        ? { Authorization: `Bearer ${body.accessToken}` }
        : { Cookie: replied['set-cookie'] };
      await request(url).get('/guarded').set(headers).expect(200);

      store.findById = () => lookup.wait().then(() => null);
      const client = startRequest(`${url}/guarded`, { headers });
      await lookup.reached;
      await client.hangUp();
      lookup.release();
      await letServerRun();
      expect(handler).toHaveBeenCalledTimes(1);
    });

    if (!canDelayReply) return;

    test.for([
      ['a guard', '/guarded', undefined, {}],
      ['a route', '/auth/login', ADA, {}],
      ['a refused login', '/auth/login', { ...ADA, password: 'wrong' }, {}],
      ['onLogin', '/auth/login', ADA, { onLogin: (_req, reply) => void reply.send({ next: 'terms' }) }],
    ] as const)(
      'while the answer of %s is being sent, and nothing else answers',
      async ([, path, body, options]) => {
        const [handler, sending] = [vi.fn(() => ({})), checkpoint()];
        const beforeSend = vi.fn(async () => {
          await sending.wait();
        });
        const url = await start({
          options: { store: storeWithAda(), bearer, ...options },
          handler,
          beforeSend,
        });
        const client = startRequest(url + path, { body });
        await sending.reached;
        await client.hangUp();
        sending.release();
        await letServerRun();
        expect([handler.mock.calls.length, beforeSend.mock.calls.length]).toEqual([0, 1]);
      },
    );
  });
}

/** For the hosts on which Saltcellar reads the body itself. `start()` serves the routes. */
export function largeBodyContract(start) {
  test.for([
    ['declares 1 GB of JSON', { 'Content-Type': 'application/json', 'Content-Length': 1e9 }, '{'],
    [
      'declares 1 GB of form',
      { 'Content-Type': 'application/x-www-form-urlencoded', 'Content-Length': 1e9 },
      'a',
    ],
    ['passes the limit in chunks', { 'Content-Type': 'application/json' }, ' '.repeat(110_000)],
  ] as const)('a body that %s is refused before the rest arrives', async ([, headers, text]) => {
    expect(await postUnfinished(`${await start()}/auth/login`, headers, text)).toEqual({
      status: 400,
      body: { error: 'invalid-request', message: 'The body is larger than 100 kB.' },
    });
  });
}

/** `breakSessions()` makes every later write to the session store fail. Tokens are broken through `sign`. */
export function lostSessionContract(setUp, breakSessions) {
  describe('when the login cannot be renewed after a change', () => {
    const currentPassword = ADA.password;

    async function signedIn() {
      const signer = { ...bearer };
      const store = storeWithAda({ emailConfirmed: true });
      const app = await setUp({ store, secondFactor, ...(!breakSessions && { bearer: signer }) });
      const browser = await app.signedIn();
      const post = (route, body) => browser.post(`/auth/${route}`).send(body);
      const { secret, token } = (await post('begin-totp', { currentPassword }).expect(200)).body;
      const warnings = captureWarnings();
      return {
        ...app,
        post,
        confirmTotp: () => post('confirm-totp', { token, code: codeOf(secret) }),
        fail: breakSessions ?? (() => (signer.sign = () => Promise.reject(new Error('down')))),
        expectReport() {
          expect(app.events.filter(({ type }) => type === 'misconfigured')).toMatchObject([{ id: 1 }]);
          expect(warnings).toEqual([expect.stringMatching(/has to log in again.*down/)]);
        },
      };
    }

    test.for(['confirm-totp', 'renew-recovery-codes'])('%s still shows codes that work', async (route) => {
      const { post, confirmTotp, fail, expectReport, store, url } = await signedIn();
      const code = route === 'confirm-totp' ? undefined : (await confirmTotp()).body.recoveryCodes[0];
      const restore = fail();
      const { body } = await (code ? post(route, { currentPassword, code }) : confirmTotp()).expect(200);
      expect(Object.keys(body)).toEqual(['user', 'recoveryCodes']);
      expectReport();

      if (breakSessions) restore();
      const site = request(breakSessions ? url : (await setUp({ store, secondFactor })).url);
      const { token } = (await site.post('/auth/login').send(ADA).expect(403)).body;
      await site.post('/auth/second-factor').send({ token, code: body.recoveryCodes[0] }).expect(200);
    });

    test('change-password still says that the password has changed', async () => {
      const { post, fail, expectReport } = await signedIn();
      fail();
      await post('change-password', { currentPassword, newPassword: NEW_PASSWORD }).expect(200);
      expectReport();
    });
  });
}

/** For the hosts that have a way to shut down. `start(options)` serves the routes, and gives `{ url, close }`. */
export function shutdownContract(start) {
  test('a shutdown waits for mail that was already answered with 202', async () => {
    const [sending, steps] = [checkpoint(), []];
    const sendToken = () => sending.wait().then(() => steps.push('sent'));
    const { url, close } = await start({
      store: storeWithAda(),
      hasher,
      tokenSecret: TOKEN_SECRET,
      sendToken,
    });
    await request(url).post('/auth/forgot-password').send({ username: 'ada' }).expect(202);
    await sending.reached;
    const closing = close().then(() => steps.push('closed'));
    await letServerRun();
    sending.release();
    await closing;
    expect(steps).toEqual(['sent', 'closed']);
  });
}

/** `start` serves POST /guarded, behind a body parser and then the guard. */
export function lateBodyContract(start) {
  test.for([
    ['goes on', () => {}, 200],
    ['has ended', ({ store }) => store.update(1, { stamp: 'renewed' }), 401],
    ['has expired', ({ verify }) => verify.mockRejectedValue(new Error('expired')), 401],
    ['has no user in the app', ({ loadUser }) => loadUser.mockReturnValue(null), 401],
  ] as const)(
    'a body that arrives late is served only if its login still holds: it %s',
    async ([, change, status]) => {
      const store = storeWithAda();
      const [verify, loadUser] = [vi.fn(bearer.verify), vi.fn((id): object | null => ({ id }))];
      const url = await start({ store, bearer: { ...bearer, verify }, loadUser });
      const { accessToken } = (await request(url).post('/auth/login').send(ADA)).body;
      loadUser.mockClear();
      const headers = { Authorization: `Bearer ${accessToken}`, 'Content-Type': 'application/json' };
      const client = http.request(`${url}/guarded`, { method: 'POST', headers, agent: false });
      client.write('{');
      await expect.poll(() => loadUser).toHaveBeenCalled();
      change({ store, verify, loadUser });
      const [reply] = await once(client.end('}'), 'response');
      expect(reply.resume().statusCode).toBe(status);
    },
  );
}
