// Which of a Prisma model's fields a raw query can read, with the same result as the model.
import type { Column, Dialect } from '@saltcellar/sql/shared';
import type { Converter } from './sql-model.js';

const unchanged: Converter = (value) => value;
const toText: Converter = (value) => (typeof value === 'number' ? String(value) : value);

/** Whether the enum's values are stored under the names that the model gives them. */
function isUnmappedEnum(name: string, schemaText: string): boolean {
  const body = new RegExp(`^\\s*enum\\s+${name}\\s*\\{(.*?)^\\s*\\}`, 'ms').exec(schemaText)?.[1];
  return body !== undefined && !/(?<!@)@map/.test(body);
}

/** Turns a column's value, as the SQL store shows it, into the model's. Undefined if only the model can read it. */
export function rawConverter(
  field: { kind: string; type: string },
  { kind, type }: Column,
  dialect: Dialect,
  schemaText: string,
): Converter | undefined {
  // PostgreSQL's array types begin with an underscore.
  if (type.startsWith('_')) return undefined;
  if (field.kind === 'enum') return isUnmappedEnum(field.type, schemaText) ? unchanged : undefined;
  const isInteger = kind === 'integer' && type.includes('int');
  const converters: Record<string, Converter | false> = {
    String:
      (kind === 'text' || (kind === 'uuid' && ['postgres', 'mssql'].includes(dialect.name))) && unchanged,
    Boolean: unchanged,
    Int: isInteger && unchanged,
    BigInt: isInteger && toText,
    // SQLite has no type for times, so only the model knows how it stores them.
    DateTime: kind === 'time' && dialect.name !== 'sqlite' && unchanged,
  };
  return converters[field.type] || undefined;
}
