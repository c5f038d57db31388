// Requests that supertest cannot make: one that hangs up, and one whose body never ends.
import { once } from 'node:events';
import http from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';

/** Sends a request. Its `hangUp` resolves once the server, which is in this process, has seen the socket close. */
export function startRequest(url, { headers, body }: { headers?: object; body?: object }) {
  const client = http.request(url, {
    method: body ? 'POST' : 'GET',
    headers: { ...headers, ...(body && { 'Content-Type': 'application/json' }) },
    agent: false,
  });
  client.on('error', () => undefined).end(body && JSON.stringify(body));
  return {
    async hangUp() {
      client.destroy();
      await letServerRun();
    },
  };
}

/** Gives the server time to act. Being too short could hide a fault, but cannot fail a correct server. */
export const letServerRun = () => setTimeout(50);

/** Posts `text` as the start of a body, and resolves to the reply that comes while the rest is still owed. */
export async function postUnfinished(url, headers, text) {
  const client = http.request(url, { method: 'POST', headers, agent: false });
  onTestFinished(() => void client.destroy());
  client.on('error', () => undefined).write(text);
  const [reply] = await once(client, 'response');
  return { status: reply.statusCode, body: await json(reply) };
}
