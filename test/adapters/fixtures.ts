import { once } from 'node:events';
import session from 'express-session';
import { jwtVerify, SignJWT } from 'jose';
import { createHasher, createMemoryStore } from 'saltcellar';
import request from 'supertest';
import { expect, onTestFinished, vi } from 'vitest';
import { CHEAP, vectorOf } from '../../packages/hasher/test/vectors.js';

export const hasher = createHasher({ current: CHEAP });

/** A row that ASP.NET Identity itself wrote. */
const vector = vectorOf('aspnet-identity-v2', ({ password }) => password === 'Indigo2404#velvet');
export const OLD_HASH = vector.hash;
export const ADA = { username: 'ada', password: vector.password };
export const NEW_PASSWORD = 'plum kettle on the ferry';
export const TOKEN_SECRET = 'a test secret of at least thirty-two characters';

export const storeWithAda = (account = {}) =>
  createMemoryStore([{ id: 1, username: 'ada', hash: OLD_HASH, email: 'ada@example.com', ...account }]);

export const hashOf = async (store, id = 1) => (await store.findById(id, {})).hash;

/** Serves an Express app on loopback until the test ends. */
export async function serve(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

export const answerErrors = (error, _req, res, _next) =>
  res.status(error.status ?? 500).json({ caught: error.message, code: error.code });

/** A session store for express-session or @fastify/session. */
export const sessionStore = new session.MemoryStore().setMaxListeners(0);

/** Makes that store's writes fail until the test ends, or until the function that this returns is called. */
export function breakSessionStore() {
  const spies = (['set', 'destroy'] as const).map((method) =>
    vi.spyOn(sessionStore, method).mockImplementation((...given) => given.at(-1)(new Error('down'))),
  );
  const restore = () => spies.forEach((spy) => spy.mockRestore());
  onTestFinished(restore);
  return restore;
}

const key = Buffer.from(TOKEN_SECRET);
export const bearer = {
  sign: (claims) => new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(key),
  verify: async (token) => (await jwtVerify<Record<string, never>>(token, key)).payload,
};

/** A client that keeps its cookies, and the last access token that it was given. */
export function browserAt(url) {
  let token;
  return request.agent(url).use((call) => {
    if (token) call.set('Authorization', `Bearer ${token}`);
    call.on('response', ({ body }) => (token = body.accessToken ?? token));
  });
}

/** Makes the set-up of a test of the routes. */
export const routesAt =
  (start, keeps) =>
  async ({ store = storeWithAda(), ...options } = {}) => {
    const [sent, events] = [[], []];
    const url = await start({
      store,
      hasher,
      tokenSecret: TOKEN_SECRET,
      sendToken: (message) => sent.push(message),
      onEvent: (event) => events.push(event),
      ...(keeps === 'bearer' && { bearer }),
      ...options,
    });
    return {
      url,
      store,
      events,
      browser: browserAt(url),
      newBrowser: () => browserAt(url),
      /** The mail of that number, once it has been sent. */
      mail: (count) => vi.waitFor(() => expect(sent).toHaveLength(count), 300_000).then(() => sent.at(-1)),
      async signedIn(credentials = ADA) {
        const browser = browserAt(url);
        await browser.post('/auth/login').send(credentials).expect(200);
        return browser;
      },
    };
  };
