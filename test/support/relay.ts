import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import { onTestFinished } from 'vitest';

/** A TCP relay to a Redis. Stopping it is an outage for its clients, and for nobody else. */
export async function startRedisRelay(redisUrl: string, atEnd = onTestFinished) {
  const target = new URL(redisUrl);
  const clients = new Set<Socket>();
  const server = createServer((client) => {
    clients.add(client);
    pipeline(client, connect(Number(target.port || 6379), target.hostname), client, () =>
      clients.delete(client),
    );
  });
  const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    for (const client of clients) client.destroy();
  };
  await listen(0);
  atEnd(stop);

  const { port } = server.address() as AddressInfo;
  const url = Object.assign(new URL(target), { host: `127.0.0.1:${port}` }).href;
  return { url, stop, restart: () => listen(port) };
}
