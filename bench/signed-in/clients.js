// Starts one set-up's server, signs its clients in, and measures their requests.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { forSeconds, PASSWORD } from '../load.js';

const CLIENTS = 8;
const servers = [];

/** After a failure, the other servers are ended before the database, or their errors would bury its cause. */
export function killServers() {
  for (const server of servers) server.kill('SIGKILL');
}

/** Logs a user in, and returns the headers that its later requests need. */
async function logIn(port, username) {
  const response = await fetch(`http://127.0.0.1:${port}/auth/login`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ username, password: PASSWORD }),
  });
  if (response.status !== 200) throw new Error(`A login answered ${response.status}.`);
  const { accessToken } = await response.json();
  if (accessToken) return { Authorization: `Bearer ${accessToken}` };
  return { Cookie: response.headers.getSetCookie()[0].split(';')[0] };
}

/** `firstUser` gives each server accounts of its own, since a login with devices writes to its row. */
export async function startClients(settings, firstUser) {
  const child = fork(join(import.meta.dirname, 'server.js'), [JSON.stringify(settings)]);
  servers.push(child);
  const exited = once(child, 'exit');
  async function nextMessage() {
    const [message] = await Promise.race([once(child, 'message'), exited]);
    if (!child.connected) throw new Error(`The server for ${settings.label} stopped.`);
    return message;
  }
  const port = await nextMessage();
  const agent = new http.Agent({ keepAlive: true });
  const clients = [];
  for (let id = firstUser; id < firstUser + CLIENTS; id++)
    clients.push({ id, headers: await logIn(port, `user${id}`) });

  async function fetchUser({ id, headers }) {
    const [response] = await once(
      http.get({ host: '127.0.0.1', port, agent, path: '/me', headers }),
      'response',
    );
    // A refusal is quicker than an answer, so every reply is checked.
    if (response.statusCode !== 200 || (await json(response)).id !== id)
      throw new Error(`${settings.label} did not answer with its user (${response.statusCode}).`);
  }

  function usage() {
    child.send('usage');
    return nextMessage();
  }

  return {
    async measure(seconds) {
      const before = await usage();
      const start = performance.now();
      const isOn = forSeconds(seconds);
      let requests = 0;
      async function repeat(client) {
        for (; isOn(); requests++) await fetchUser(client);
      }
      await Promise.all(clients.map(repeat));
      const rate = (1000 * requests) / (performance.now() - start);
      const after = await usage();
      return {
        rate,
        cpuMicroseconds: (after.cpuMicroseconds - before.cpuMicroseconds) / requests,
        queries: (after.queries - before.queries) / requests,
      };
    },
    async stop() {
      agent.destroy();
      child.disconnect();
      await exited;
    },
  };
}
