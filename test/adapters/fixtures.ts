import { once } from 'node:events';
import { createHasher, createMemoryStore } from 'saltcellar';
import { onTestFinished } from 'vitest';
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
