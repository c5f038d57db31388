// Finds the database's own error inside the one that an ORM throws.
import type { DriverError } from '@saltcellar/sql/shared';

interface PrismaMeta {
  driverAdapterError?: { cause?: { kind?: string; originalCode?: string; originalMessage?: string } };
  /** For a raw query that Prisma's own engine ran: the database's code and message. */
  code?: string;
  message?: string;
  /** For a duplicate that Prisma's own engine reports: the columns, or the name of the index. */
  target?: string | string[];
}

interface OrmError extends DriverError {
  /** TypeORM. */
  driverError?: DriverError;
  /** Sequelize. */
  parent?: DriverError;
  meta?: PrismaMeta;
}

const PRISMA_DUPLICATE = 'P2002';
const MSSQL_DUPLICATE_KEY = 2627;

/** Prisma's engine drops the database's error for a duplicate, so this makes one that every dialect recognises. */
function duplicateError(target: PrismaMeta['target'], idColumn: string): DriverError {
  const index = String(target ?? '');
  const isOnId = index === idColumn || /^PRIMARY$|_pkey$|^PK_/.test(index);
  const message = `UNIQUE constraint failed: ${isOnId ? 'PRIMARY KEY' : index}`;
  return { code: '23505', errno: 1062, number: MSSQL_DUPLICATE_KEY, message };
}

export function driverErrorOf(error: unknown, idColumn: string): DriverError {
  const { driverError, parent, code, meta = {} } = error as OrmError;
  const wrapped = driverError ?? parent;
  if (wrapped) return wrapped;

  const { kind, originalCode, originalMessage } = meta.driverAdapterError?.cause ?? {};
  if (originalMessage) {
    // Prisma leaves out the number of SQL Server's error.
    const number = kind === 'UniqueConstraintViolation' ? MSSQL_DUPLICATE_KEY : undefined;
    return { code: originalCode, errno: Number(originalCode), number, message: originalMessage };
  }
  if (code === PRISMA_DUPLICATE) return duplicateError(meta.target, idColumn);
  if (meta.code === undefined) return error as OrmError;
  return { code: meta.code, errno: Number(meta.code), number: Number(meta.code), message: meta.message };
}
