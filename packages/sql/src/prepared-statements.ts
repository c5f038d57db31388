// Parsing and planning are most of what PostgreSQL does for a signed-in request, so a SELECT that runs often is
// prepared once on each connection. A pooler in transaction mode may move a client to another connection, where
// the statement is missing or exists already. The first such error turns preparing off, and the query runs again.
import { createHash } from 'node:crypto';
import type { PostgresPool, PostgresPoolClient } from 'kysely';

const USES_BEFORE_PREPARING = 20;
const MAX_STATEMENTS = 100;
/** A statement that timed out is not run a second time. */
const QUERY_CANCELLED = '57014';

interface Client {
  query(query: unknown, values?: unknown[]): Promise<unknown>;
  release(destroy?: boolean): void;
  on?(event: 'error', listener: () => void): unknown;
  off?(event: 'error', listener: () => void): unknown;
}

const isFromServer = (error: unknown): boolean =>
  typeof error === 'object' && error !== null && 'severity' in error;

/** An error from the server, as opposed to a lost connection. */
function mayComeFromPreparing(error: unknown): boolean {
  const { severity, code } = (error ?? {}) as { severity?: unknown; code?: unknown };
  return severity === 'ERROR' && code !== QUERY_CANCELLED;
}

class PreparedStatements {
  readonly #statements = new Map<string, { name: string; uses: number }>();
  #isSupported: boolean = true;

  /** The name is a digest of the text, so a statement that another client left under it is the same statement. */
  #nameOf(text: string): string | undefined {
    const known = this.#statements.get(text);
    if (known) return ++known.uses > USES_BEFORE_PREPARING ? known.name : undefined;
    if (text.startsWith('select ') && this.#statements.size < MAX_STATEMENTS) {
      const digest = createHash('sha256').update(text).digest('hex').slice(0, 32);
      this.#statements.set(text, { name: `saltcellar_${digest}`, uses: 1 });
    }
    return undefined;
  }

  async query(client: Client, text: string, values: unknown[] | undefined): Promise<unknown> {
    const name = this.#isSupported ? this.#nameOf(text) : undefined;
    if (name === undefined) return client.query(text, values);
    try {
      return await client.query({ name, text, values });
    } catch (error) {
      if (!mayComeFromPreparing(error)) throw error;
      const result = await client.query(text, values);
      this.#isSupported = false;
      return result;
    }
  }
}

export function withPreparedStatements(pool: PostgresPool): PostgresPool {
  const statements = new PreparedStatements();
  return {
    async connect() {
      const client = (await pool.connect()) as unknown as Client;
      let isFirstQuery = true;
      let isInDoubt = false;
      // After pg's `query_timeout` the server may still run the query. If that was part of a transaction, every
      // later write on this connection would seem to succeed and be lost, so it must not go back to the pool.
      function noteError(error: unknown): never {
        isInDoubt ||= !isFromServer(error);
        throw error;
      }
      // The pool does not listen to a client that it has lent, and an 'error' with no listener ends the process.
      function noteDrop(): void {
        isInDoubt = true;
      }
      client.on?.('error', noteDrop);
      const wrapped: Client = {
        query(query, values) {
          if (typeof query !== 'string') return client.query(query, values);
          // Kysely keeps a connection for several queries only in a transaction, which an error would abort.
          const mayPrepare = isFirstQuery;
          isFirstQuery = false;
          const result = mayPrepare ? statements.query(client, query, values) : client.query(query, values);
          return result.catch(noteError);
        },
        release(destroy) {
          client.release(destroy || isInDoubt);
          client.off?.('error', noteDrop);
        },
      };
      return wrapped as unknown as PostgresPoolClient;
    },
    end: () => pool.end(),
  };
}
