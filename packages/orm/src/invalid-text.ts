// SQLite stores any bytes as text, and libsql ends the whole process when it reads text that is not UTF-8.
import { isUtf8 } from 'node:buffer';
import { sql, type Column, type Fragment, type Table } from '@saltcellar/sql/shared';

/** The columns in which a matching row holds such text. The model must not be asked to read those. */
export async function columnsWithInvalidText(
  table: Table,
  columns: Column[],
  where: Fragment[],
): Promise<Set<Column>> {
  if (columns.length === 0) return new Set();
  // A database in UTF-16 converts its text on the way out, so that text is always valid.
  const isUtf8Database = sql`length(cast('a' as blob)) = 1`;
  const asHex = columns.map(
    ({ ref }) => sql`case when typeof(${ref}) = 'text' and ${isUtf8Database} then hex(${ref}) else '' end`,
  );
  const rows = (await table.rows(asHex, where)) as string[][];
  const isInvalid = (hex: string = ''): boolean => !isUtf8(Buffer.from(hex, 'hex'));
  return new Set(columns.filter((_column, index) => rows.some((row) => isInvalid(row[index]))));
}
