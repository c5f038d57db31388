// The two kinds of node-mssql pool: the app's, and one that we open from a connection string.
import type { EventEmitter } from 'node:events';
import { SaltcellarError } from '@saltcellar/core';
import { CLOSING_TIMEOUT_MS } from '../timeouts.js';
import type { ServerConfig } from './config.js';
import type { Pool, PoolSource } from './driver.js';

type ClosablePool = Pool & EventEmitter & { close(): Promise<unknown> };
type TediousConnection = EventEmitter & { close(): void };

/** The part of the package `mssql` that is used. */
export interface NodeMssql {
  ConnectionPool: new (config: object) => ClosablePool;
}

/** How long the server has to confirm that it gave up a query. After that the connection is dropped. */
const CANCEL_TIMEOUT_MS = 2_000;

/** Connects the app's pool if the app has not yet, but never opens it again once the app has closed it. */
export function borrowedPool(pool: Pool): PoolSource {
  let hasConnected = false;
  return {
    async connected() {
      if (!hasConnected && !pool.connected) await pool.connect();
      hasConnected = true;
      return pool;
    },
    close: () => Promise.resolve(),
  };
}

/** A new SQL Server has a certificate that it signed itself, so this is the first error that most people meet. */
function withCertificateHint(error: unknown): unknown {
  if (!(error instanceof Error) || !/certificate/i.test(error.message)) return error;
  return new SaltcellarError(
    'SALTCELLAR_STORE_FAILED',
    `SQL Server's certificate was not accepted: ${error.message}. Put the path of its issuer's certificate in ` +
      'NODE_EXTRA_CA_CERTS. On a network that you trust, TrustServerCertificate=True turns the check off.',
    { cause: error },
  );
}

/** Loads the driver and connects at the first query, and tries again at the next if that fails. */
export class OwnPool implements PoolSource {
  readonly #load: () => Promise<NodeMssql>;
  readonly #config: ServerConfig;
  readonly #queryTimeoutMs: number;
  readonly #connections = new Set<TediousConnection>();
  #opening: Promise<ClosablePool> | undefined;
  #isClosed = false;

  constructor(load: () => Promise<NodeMssql>, config: ServerConfig, queryTimeoutMs: number) {
    this.#load = load;
    this.#config = config;
    this.#queryTimeoutMs = queryTimeoutMs;
  }

  async #open(): Promise<ClosablePool> {
    const { ConnectionPool } = await this.#load();
    const { connectionTimeout, pool: size, options } = this.#config;
    const waitMs = connectionTimeout + this.#queryTimeoutMs;
    const pool = new ConnectionPool({
      ...this.#config,
      requestTimeout: this.#queryTimeoutMs,
      // The default sends SELECT 1 before every query. A connection that has ended is replaced without that.
      validateConnection: false,
      pool: { ...size, acquireTimeoutMillis: waitMs, createTimeoutMillis: waitMs },
      options: { ...options, cancelTimeout: CANCEL_TIMEOUT_MS },
      beforeConnect: (connection: TediousConnection) => {
        this.#connections.add(connection);
        connection.once('end', () => this.#connections.delete(connection));
      },
    });
    // The query that met the error fails by itself. An 'error' event with no listener would end the process.
    pool.on('error', () => undefined);
    await pool.connect();
    return pool;
  }

  connected(): Promise<Pool> {
    if (this.#isClosed)
      return Promise.reject(new SaltcellarError('SALTCELLAR_STORE_FAILED', 'The store has been closed.'));
    this.#opening ??= this.#open().catch((error: unknown) => {
      this.#opening = undefined;
      throw withCertificateHint(error);
    });
    return this.#opening;
  }

  /** The pool waits for every query that is under way, so connections that take too long are ended. */
  async close(): Promise<void> {
    this.#isClosed = true;
    const timer = setInterval(() => {
      for (const connection of this.#connections) connection.close();
    }, CLOSING_TIMEOUT_MS);
    try {
      const pool = await this.#opening?.catch(() => undefined);
      await pool?.close();
    } finally {
      clearInterval(timer);
    }
  }
}
