// Time limits for the connections that we open ourselves, so that a stalled one holds nothing up for good.
import type { Socket } from 'node:net';

/** While a pool is closing, a connection may stay silent only this long. */
export const CLOSING_TIMEOUT_MS = 3_000;

/**
 * Destroys a pool's sockets when they fall silent. The driver then fails the query and drops the connection.
 * The drivers' own query timeouts would put the stalled connection back into the pool.
 */
export class SocketTimeouts {
  readonly #queryTimeoutMs: number;
  readonly #sockets = new Set<Socket>();
  #isClosing = false;

  constructor(queryTimeoutMs: number) {
    this.#queryTimeoutMs = queryTimeoutMs;
  }

  /** Call this once for each new connection. Its limit starts at once. */
  watch(socket: Socket): void {
    this.#sockets.add(socket);
    socket.once('close', () => this.#sockets.delete(socket));
    socket.on('timeout', () => {
      const seconds = (socket.timeout ?? 0) / 1000;
      socket.destroy(new Error(`The database did not answer within ${seconds} seconds.`));
    });
    this.start(socket);
  }

  start(socket: Socket): void {
    socket.setTimeout(this.#isClosing ? CLOSING_TIMEOUT_MS : this.#queryTimeoutMs);
  }

  /** For a connection that goes back to the pool, where silence is normal. */
  pause(socket: Socket): void {
    if (!this.#isClosing) socket.setTimeout(0);
  }

  /** Call this before ending the pool, which waits for every connection. */
  beginClosing(): void {
    this.#isClosing = true;
    for (const socket of this.#sockets) this.start(socket);
  }
}
