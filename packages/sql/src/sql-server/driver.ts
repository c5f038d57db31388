// Kysely over a node-mssql pool. Kysely's own dialect for SQL Server cannot use a pool that the app has.
import {
  MssqlAdapter,
  MssqlIntrospector,
  MssqlQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
} from 'kysely';

// The parts of node-mssql that are used. Its types are a package of their own, which may not be installed.
interface Request {
  stream: boolean;
  arrayRowMode: boolean;
  input(name: string, value: unknown): unknown;
  query(text: string): Promise<{ recordsets: unknown[][] }>;
}

interface Transaction {
  begin(): Promise<unknown>;
  commit(): Promise<unknown>;
  rollback(): Promise<unknown>;
  request(): Request;
}

export interface Pool {
  connected: boolean;
  connect(): Promise<unknown>;
  request(): Request;
  transaction(): Transaction;
}

/** Gives a pool that is connected, and closes it at the end if it is ours. */
export interface PoolSource {
  connected(): Promise<Pool>;
  close(): Promise<void>;
}

/** node-mssql lends a connection for each request, and holds one only for a transaction. */
class PoolConnection implements DatabaseConnection {
  readonly #pool: Pool;
  #transaction: Transaction | undefined;

  constructor(pool: Pool) {
    this.#pool = pool;
  }

  /** No count of rows is given, since the driver's is wrong under NOCOUNT and with triggers. */
  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const request = (this.#transaction ?? this.#pool).request();
    // The app may have configured its pool to give results in another form.
    request.stream = false;
    request.arrayRowMode = false;
    parameters.forEach((value, index) => request.input(String(index + 1), value));
    return { rows: (await request.query(sql)).recordsets.flat() as Row[] };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query);
  }

  async begin(): Promise<void> {
    const transaction = this.#pool.transaction();
    await transaction.begin();
    this.#transaction = transaction;
  }

  async commit(): Promise<void> {
    await this.#transaction?.commit();
  }

  /** This fails if the server has rolled back already. That must not hide the error which made it do so. */
  async rollback(): Promise<void> {
    await this.#transaction?.rollback().catch(() => undefined);
  }
}

export function dialectOver(source: PoolSource): Dialect {
  const driver: Driver = {
    init: () => Promise.resolve(),
    acquireConnection: async () => new PoolConnection(await source.connected()),
    beginTransaction: (connection: PoolConnection) => connection.begin(),
    commitTransaction: (connection: PoolConnection) => connection.commit(),
    rollbackTransaction: (connection: PoolConnection) => connection.rollback(),
    releaseConnection: () => Promise.resolve(),
    destroy: () => source.close(),
  };
  return {
    createDriver: () => driver,
    createAdapter: () => new MssqlAdapter(),
    createQueryCompiler: () => new MssqlQueryCompiler(),
    createIntrospector: (db) => new MssqlIntrospector(db),
  };
}
